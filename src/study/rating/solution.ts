/** Where a solution passes its limit, or the methods that gave it may err. */
import type { Circuit } from "../../cross-section/circuit/build";
import { type EddyPlan, thinLossesByField } from "../../cross-section/losses/eddy";
import { checkProximityRange, checkSkinRange, effectArgument } from "../../standards/iec60287-1-1/resistance";
import { crossingFindings } from "./crossings";
import { groundFindings } from "./ground";
import { studyOf } from "./study";
import type { Work } from "../../numerics/work";
import { driesSoil, hottest, phaseCurrent, type Solution } from "../../cross-section/solver/solution";
import { defineFailure, defineWarning, figure, type Finding, type Warn } from "../../findings";

/** The field method must lower the rating by more than this to be worth a warning. */
const FIELD_MARGIN = 0.005;

const eddyTablesAboveField = defineWarning(
  "eddy-tables-above-field",
  ({ table, field, alone }: { table: number; field: number; alone: boolean }) =>
    `The rating may be too high: ${alone ? "" : "for this row alone, "}the tables of IEC 60287-1-2 give ${figure(table)} A, but the field method gives ${figure(field)} A.`,
  "eddy method",
);

export const usesEddyTables = ({ circuit, rated }: Solution): boolean =>
  rated && !circuit.parallel && circuit.losses.circulation?.eddy?.method === "table";

/** The most that the field method's losses could take from the rating, as a part of it: I² goes as 1/(1 + λ1) at worst. */
function mostLostByField({ circuit, states }: Solution): number {
  const plan = circuit.losses.circulation?.eddy as EddyPlan;
  const losses = thinLossesByField(plan, circuit.omega, circuit.installation.layout.sites, states);
  const parts = states.map(({ eddy, thinLoss, lambda1 }, at) => (eddy * (losses[at] / thinLoss - 1)) / (1 + lambda1));
  return Math.max(...parts) / 2;
}

/** Among others, the two methods are compared on the circuit alone. */
export function* eddyTableFindings(solution: Solution, alone: boolean): Work<Finding[]> {
  // Try the cheap estimate first; rate by the field method only if it may matter.
  if (alone && mostLostByField(solution) < 0.8 * FIELD_MARGIN) return [];
  const { input } = solution.circuit;
  const table = alone ? phaseCurrent(solution) : (yield* studyOf(input)).rating;
  const field = (yield* studyOf(input.with({ "eddy method": "field" }))).rating;
  return field < table * (1 - FIELD_MARGIN) ? [eddyTablesAboveField({ table, field, alone })] : [];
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

export const overTemperature = defineFailure(
  "over-temperature",
  ({ theta, limit }: { theta: number; limit: number }) =>
    `The conductor reaches ${figure(theta)} °C, above its limit of ${limit} °C.`,
);

/** `circuits` are all those of its cross-section. */
export function solutionFindings(solution: Solution, circuits: readonly Circuit[]): Finding[] {
  const findings: Finding[] = [];
  const warn: Warn = (finding) => void findings.push(finding);
  const { circuit, governing, hotSpots } = solution;
  const { conductor } = circuit.cable;
  if (circuit.installation.field ?? circuit.installation.ground?.bank) groundFindings(solution, circuits).forEach(warn);
  if (hotSpots) crossingFindings(circuit, hotSpots).forEach(warn);
  if (governing.R < 0.97 * governing.Rdc) warn(resistanceBelowDc());
  if (circuit.known.R === undefined) {
    const { frequency, edition } = circuit;
    if (!edition.laterCoefficients) checkSkinRange(effectArgument(governing.Rdc, frequency, conductor.ks), warn);
    if (governing.yp > 0) checkProximityRange(effectArgument(governing.Rdc, frequency, conductor.kp), warn);
  }
  return findings;
}

/** Of a circuit at its load. */
export const dryingFindings = (loaded: Solution): Finding[] => (driesSoil(loaded) ? [soilDriesAtLoad()] : []);

/** A current that is typed from a rounded rating is not an overload. */
export function temperatureFindings(solution: Solution): Finding[] {
  const [theta, { limit }] = [hottest(solution), solution.circuit];
  return theta > limit + 0.5 ? [overTemperature({ theta, limit })] : [];
}
