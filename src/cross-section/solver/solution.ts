/** One circuit solved: its continuous rating, or its temperatures at a load. */
import { groundFindings } from "../../study/rating/ground";
import { defineError, defineWarning, figure, type Finding, InputError, refuse, type Warn } from "../../findings";
import { checkProximityRange, checkSkinRange, effectArgument } from "../../standards/iec60287-1-1/resistance";
import { buildCircuit, type Circuit } from "../circuit/build";
import { crossingFindings } from "./crossing-findings";
import { updateResistance } from "./losses";
import type { Member, Surroundings } from "./member";
import { member, solve } from "./solve";
import { CableState } from "../../cable/state";

export interface Solution extends Surroundings {
  circuit: Circuit;
  /** A a conductor. */
  current: number;
  /** Whether that is the rating, rather than a load that was given. */
  rated: boolean;
  /** One for each site of the layout. */
  states: CableState[];
  /** The cable nearest its limit. */
  governing: CableState;
}

export const noRating = defineError(
  "no-rating",
  ({ ambient, inSun, inTunnel }: { ambient: number; inSun: boolean; inTunnel: boolean }) => {
    const beside = inTunnel ? "the tunnel's air" : "its neighbours";
    const cause = inSun ? "the sun and dielectric loss" : `dielectric loss and ${beside}`;
    return `The cable can carry no current: at an ambient of ${ambient} °C, ${cause} alone take it to its limit.`;
  },
);

function refuseNoRating({ installation: { air, ambient }, sources, tunnel, limit }: Circuit, state: CableState): never {
  if (sources && state.outsideRise > state.sharedRise / 10) {
    const past = state.conductorTemperature < limit ? "the soil past its critical temperature" : "it to its limit";
    refuse("heat sources", `leave the cable no rating: they add ${figure(state.outsideRise)} K, which takes ${past}`);
  }
  throw new InputError("The cable", noRating({ ambient, inSun: Boolean(air?.sun), inTunnel: tunnel !== undefined }));
}

/** What a solved member has come to. */
export function solutionOf(one: Member, rated: boolean): Solution {
  const { circuit, states, current, tunnel, hotSpots, neighbourRises } = one;
  const { drying } = circuit.installation;
  const excess = (state: CableState): number =>
    Math.max(
      state.conductorTemperature - circuit.limit,
      rated && drying?.mode === "avoid" ? state.sharedRise - drying.rise : -Infinity,
    );
  let governing = states[0];
  // Mirror images differ only by rounding: the first of them governs.
  for (let i = 1; i < states.length; i++) if (excess(states[i]) > excess(governing) + 1e-9) governing = states[i];
  if (rated && current === 0) refuseNoRating(circuit, governing);
  return { circuit, current, rated, states, governing, tunnel, hotSpots, neighbourRises };
}

export function rate(circuit: Circuit): Solution {
  const one = member(circuit);
  solve([one], circuit.installation.heating, one);
  return solutionOf(one, true);
}

export function atLoad(circuit: Circuit, current: number): Solution {
  const one = member(circuit, current);
  solve([one], circuit.installation.heating);
  return solutionOf(one, false);
}

/** The field method must lower the rating by more than this to be worth a warning. */
const FIELD_MARGIN = 0.005;

const eddyTablesAboveField = defineWarning(
  "eddy-tables-above-field",
  ({ table, field, alone }: { table: number; field: number; alone: boolean }) =>
    `The rating may be too high: ${alone ? "" : "for this row alone, "}the tables of IEC 60287-1-2 give ${figure(table)} A, but the field method gives ${figure(field)} A.`,
  "eddy method",
);

/** Among others, the two methods are compared on the circuit alone. */
function eddyTableFindings({ circuit, current, rated }: Solution, alone: boolean): Finding[] {
  if (!rated || circuit.installation.layout.custom || circuit.losses.circulation?.eddy?.method !== "table") return [];
  const table = (alone ? current : rate(circuit).current) * circuit.scale;
  const field = rate(buildCircuit({ ...circuit.input, "eddy method": "field" })).current * circuit.scale;
  if (field >= table * (1 - FIELD_MARGIN)) return [];

  return [eddyTablesAboveField({ table, field, alone })];
}

/** Whether soil that is to stay moist passes its critical temperature. */
export function driesSoil({ circuit, states }: Solution): boolean {
  const { drying } = circuit.installation;
  return drying?.mode === "avoid" && states.some((state) => state.sharedRise > drying.rise + 1e-4);
}

const resistanceBelowDc = defineWarning(
  "resistance-below-dc",
  () =>
    "The rating is too high: R is less than the hot conductor's d.c. resistance. R is the a.c. value at max temperature; one at 20 °C is R0.",
  "R",
);

const soilDriesAtLoad = defineWarning(
  "soil-dries-at-load",
  () => "At this load the soil dries out, so the true temperature is higher.",
  "drying",
);

/** Every finding about a solution. `alone` is false for a circuit that was solved among others. */
export function findingsOf(solution: Solution, alone = true): Finding[] {
  const { circuit, governing, rated } = solution;
  const { conductor } = circuit.cable;
  const findings = circuit.findings.concat(eddyTableFindings(solution, alone));
  if (circuit.installation.field ?? circuit.installation.ground?.bank) findings.push(...groundFindings(solution));
  if (solution.hotSpots) findings.push(...crossingFindings(circuit, solution.hotSpots));
  if (governing.R < 0.97 * governing.Rdc) {
    findings.push(resistanceBelowDc());
  }
  if (circuit.known.R === undefined) {
    const warn: Warn = (finding) => void findings.push(finding);
    const argument = (k: number): number => effectArgument(governing.Rdc, circuit.frequency, k);
    if (!circuit.edition.laterCoefficients) checkSkinRange(argument(conductor.ks), warn);
    if (governing.yp > 0) checkProximityRange(argument(conductor.kp), warn);
  }
  if (!rated && driesSoil(solution)) {
    findings.push(soilDriesAtLoad());
  }
  return findings;
}

/** The conductor temperature (°C) of the hottest cable. */
export function hottest({ states }: Solution): number {
  let most = -Infinity;
  for (const state of states) most = Math.max(most, state.conductorTemperature);
  return most;
}

/** T4 as the rating equation has it: with ducts and neighbours, in moist soil, and without a trough's own rise or that of heat sources. Under a daily load it is the Joule losses'. */
export function externalResistance({ installation }: Circuit, state: CableState): number {
  return state.localT4 + (installation.air || state.W === 0 ? 0 : (state.sharedRise - state.fixedRise) / state.W);
}

/** The a.c. resistance (Ω/m) with the conductor at `theta` °C. */
export function resistanceAt(circuit: Circuit, theta: number): number {
  const state = new CableState(circuit.cable.n, 0);
  updateResistance(circuit, state, theta);
  return state.R;
}
