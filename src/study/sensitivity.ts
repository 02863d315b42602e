/** How far the rating moves with each uncertain input, changed alone by a stated amount. */
import type { CircuitInput, Label } from "../inputs/labels";
import { CIRCUIT_LABELS } from "../inputs/labels";
import { unitOf } from "../inputs/spec";
import { Study } from "./rating/study";
import { sourceOf } from "../inputs/resolved/supplied";
import { attempt, causeOf, defineWarning, type Finding, InputError, sentenceOf } from "../findings";
import { builtValues, withCable, withoutCable } from "../designation/complete";
import { completeInput } from "../designation/inputs";
import { NAMED } from "../designation/products/sheet";
import { ambientAtLimit } from "../cross-section/circuit/build";
import { noRating } from "../cross-section/solver/solution";

export interface Sensitivity {
  label: Label;
  value: number;
  unit: string;
  /** In words: "±20 %". */
  change: string;
  /** The rating (A) with the input lower and higher; undefined where it cannot be, as when cables would overlap. */
  low: number | undefined;
  high: number | undefined;
  /** The change of the rating (A) on the worse side. */
  worst: number;
  /** "given", or where the value comes from. */
  source: string;
}

export interface Sensitivities {
  /** A a phase. */
  rating: number;
  /** The largest change first. */
  inputs: Sensitivity[];
  findings: Finding[];
}

type Change = readonly [amount: number, unit: "%" | "K"];

/** These are our own round figures, stated with each result. They are not tolerances from a standard. */
const SITE: Readonly<Partial<Record<Label, Change>>> = {
  "soil resistivity": [20, "%"],
  "dry resistivity": [20, "%"],
  "bank resistivity": [20, "%"],
  "critical temperature": [5, "K"],
  ambient: [5, "K"],
  depth: [20, "%"],
  cover: [20, "%"],
  spacing: [10, "%"],
  "second spacing": [10, "%"],
  "circuit spacing": [10, "%"],
  "solar radiation": [20, "%"],
  "air speed": [20, "%"],
  "inlet temperature": [5, "K"],
};
const CONDUCTOR: Change = [3, "%"];
const DIMENSION: Change = [10, "%"];

const IS_DIMENSION = /thickness$|diameter$|^screen area$|^filler resistivity$/;

interface Uncertainty {
  label: Label;
  value: number;
  change: Change;
  source: string;
}

function uncertaintiesOf(input: CircuitInput): Uncertainty[] {
  const uncertain = (label: Label, change: Change): Uncertainty[] => {
    const value = input[label];
    const counts = typeof value === "number" && (value !== 0 || change[1] === "K");
    return counts ? [{ label, value, change, source: sourceOf(input, label) ?? "given" }] : [];
  };
  const assumed = (Object.keys(input) as Label[]).filter(
    (label) => IS_DIMENSION.test(label) && builtValues(input)?.values[label] && sourceOf(input, label) !== NAMED,
  );
  const uncertainties = [
    ...(Object.entries(SITE) as [Label, Change][]).flatMap(([label, change]) => uncertain(label, change)),
    ...assumed.flatMap((label) =>
      uncertain(label, /^(conductor|laid-up) diameter/.test(label) ? CONDUCTOR : DIMENSION),
    ),
  ];
  if (input["conductor diameter"] !== undefined) return uncertainties;
  const value = new Study(input).rated.circuit.cable.conductor.diameter;
  return [
    ...uncertainties,
    { label: "conductor diameter", value, change: CONDUCTOR, source: "estimated, as if solid" },
  ];
}

/** The inputs with one changed. What was built on that one is built again. */
function changed(input: CircuitInput, label: Label, value: number): CircuitInput {
  const built = builtValues(input)?.values[label] !== undefined;
  if (!built) return { ...input, [label]: value };
  const again = { ...withoutCable(input), [label]: value };
  // A thickness that is given would stop a cable with no designation from being built.
  return input.designation === undefined ? { ...input, [label]: value } : withCable(again);
}

const leavesNoRating = (error: Finding): boolean => [noRating, ambientAtLimit].some((kind) => kind.is(causeOf(error)));

const notVaried = defineWarning(
  "not-varied",
  ({ cause }: { cause: Finding }, label) => `${label} could not be varied: ${sentenceOf(cause)}`,
);

/** `given` may be as read or completed. `rate` stands in for the rating of a circuit on its own. */
export function sensitivity(
  given: CircuitInput,
  rate = (input: CircuitInput): number => new Study(input).rating,
): Sensitivities {
  const input = completeInput(given);
  const rating = rate(input);
  const findings: Finding[] = [];
  const inputs = uncertaintiesOf(input).flatMap(({ label, value, change: [amount, unit], source }): Sensitivity[] => {
    const step = unit === "%" ? (value * amount) / 100 : amount;
    const sides = [value - step, value + step].map((next) => attempt(() => rate(changed(input, label, next))));
    const [low, high] = sides.map((side) =>
      side instanceof InputError ? (leavesNoRating(side.finding) ? 0 : undefined) : side,
    );
    const changes = [low, high].flatMap((side) => (side === undefined ? [] : side - rating));
    const refused = sides.find((side) => side instanceof InputError);
    if (refused && changes.length === 0) findings.push(notVaried({ cause: refused.finding }, { label }));
    if (changes.every((change) => Math.abs(change) < 1e-9 * rating)) return [];
    const change = `${low === undefined ? "+" : high === undefined ? "−" : "±"}${amount} ${unit}`;
    const worst = Math.min(...changes);
    return [{ label, value, unit: unitOf(CIRCUIT_LABELS[label]), change, low, high, worst, source }];
  });
  return { rating, inputs: inputs.sort((a, b) => Math.abs(b.worst) - Math.abs(a.worst)), findings };
}
