/** The one steady-state solver: the circuits of a cross-section, each at its load or at the most that it can carry. */
import { defineError, refuse, refuseWith } from "../../findings";
import { finish, type Work } from "../../numerics/work";
import type { Circuit } from "../circuit/build";
import { criticalRise, type DryingPass, dryingPass } from "../field/drying";
import { thermalField } from "../field/thermal-field";
import { alone, type CrossSection } from "../placing/cross-section";
import { couple } from "./coupling";
import { Extrapolation } from "./extrapolation";
import type { Member } from "./member";
import { memberOf, pass, statesOf } from "./pass";
import { hasSettled, shareCurrent } from "./sharing";
import { type Solution, solutionOf } from "./solution";

export interface Goal {
  /** A a phase, one for each circuit. None is no load. */
  loads?: readonly (number | undefined)[];
  /**
   * The circuit that gets the greatest current which keeps its own cables within their limits. With "all", every
   * circuit gets the same current a phase: the greatest that keeps them all within theirs.
   */
  rated?: number | "all";
}

/** K. Ten times finer than the 1e-6 K that is promised, as the last change understates the error that is left. */
const TOLERANCE = 1e-7;
const MOST_PASSES = 2000;
/** Of sharing the current among cables in parallel, and heating them. */
const MOST_ROUNDS = 60;
/** With more sites than this, the solver offers to pause after every pass. */
const FEW_SITES = 24;

export const unsettled = defineError(
  "unsettled",
  () => `The temperatures did not settle in ${MOST_PASSES} iterations; check the loads and the surroundings.`,
);

/** Undefined unless the field method lets the soil dry. */
function* dryingOf({ circuits }: CrossSection): Work<DryingPass | undefined> {
  const installations = circuits.map(({ installation }) => installation);
  const [critical, prepared] = [criticalRise(installations), circuits[0].field?.thermal];
  if (!prepared || critical === Infinity) return undefined;
  // A circuit that is taken out of its cross-section dries the ground without its neighbours.
  const isWhole = prepared.layouts.length === circuits.length;
  const layouts = installations.map(({ layout }) => layout);
  return dryingPass(isWhole ? prepared : yield* thermalField(prepared.ground, layouts), critical);
}

/** A buried cable that is rated alone is at its limit from the start, and settles in four passes or so. */
const isQuick = ([{ states, circuit }, other]: Member[]): boolean =>
  !other && states.length === 1 && states[0].sought > 0 && !circuit.installation.air && !circuit.installation.duct;

/** Iterates losses and temperatures until they agree. */
function* settle(crossSection: CrossSection, members: Member[]): Work<void> {
  const states = statesOf(members);
  const coupling = couple(members, crossSection.heating);
  const heating = coupling?.heating ?? crossSection.heating;
  const dry = members[0].circuit.field && (yield* dryingOf(crossSection));
  const system = { members, states, heating, coupling };
  // A coupling and a dry zone have states of their own, which would not follow.
  const extrapolation = (coupling ?? dry) || isQuick(members) ? undefined : new Extrapolation(states);
  for (let count = 1; count <= MOST_PASSES; count++) {
    // The first passes start from guessed resistances, and may overshoot.
    const change = pass(system, count > 3);
    if (change < TOLERANCE) return coupling?.finish();
    extrapolation?.afterPass(change);
    if (dry) yield* dry(states);
    if (states.length > FEW_SITES) yield 0;
  }
  refuseWith(unsettled());
}

/** Cables in parallel share the current by their impedances, which follow their temperatures. IEC 60287-1-3. */
function* settleShares(crossSection: CrossSection, [member]: Member[]): Work<void> {
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const before = { current: member.current, temperatures: member.states.map((one) => one.conductorTemperature) };
    yield* shareCurrent(member);
    yield* settle(crossSection, [member]);
    if (hasSettled(member, before)) return;
    yield round / MOST_ROUNDS;
  }
  refuse("layout", `did not settle in ${MOST_ROUNDS} rounds of sharing and heating`);
}

/** One solution for each circuit. */
export function* solve(crossSection: CrossSection, { loads, rated }: Goal): Work<Solution[]> {
  const members = crossSection.circuits.map((circuit, at) =>
    rated === "all" || rated === at
      ? memberOf(circuit, 0, rated === at ? 1 : 1 / circuit.scale)
      : memberOf(circuit, (loads?.[at] ?? 0) / circuit.scale, 0),
  );
  yield* members[0].circuit.parallel ? settleShares(crossSection, members) : settle(crossSection, members);
  return members.map((member, at) => solutionOf(member, rated === at));
}

/** One circuit's rating with no heat from any other, without a pause. */
export const rate = (circuit: Circuit): Solution => finish(solve(alone(circuit), { rated: 0 }))[0];

/** The same at `current`, A a conductor. */
export const atCurrent = (circuit: Circuit, current: number): Solution =>
  finish(solve(alone(circuit), { loads: [current * circuit.scale] }))[0];
