/** How far the rating moves with each uncertain input, changed alone by a stated amount. */
import { resolve } from "../../cross-section/inputs/resolve";
import { cableOf } from "../../cable/build";
import { type Label, labelsWhere, specOf } from "../../inputs/labels";
import { Resolved } from "../../inputs/resolved/resolved";
import { unitOf } from "../../inputs/spec";
import { attempting, type Work } from "../../numerics/work";
import { VDE_METHOD } from "../../standards/vde0276/daily-load";
import { Study } from "../rating/study";
import { causeOf, defineWarning, type Finding, InputError, sentenceOf } from "../../findings";
import { NAMED } from "../../designation/products/sheet";
import { ambientAtLimit } from "../../cross-section/circuit/build";
import { noRating } from "../../cross-section/solver/solution";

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

const VARIED = labelsWhere(({ varied }) => varied);
const CONDUCTOR: Change = [3, "%"];
const DIMENSION: Change = [10, "%"];

const IS_DIMENSION = /thickness$|diameter$|^screen area$|^filler resistivity$/;

interface Uncertainty {
  label: Label;
  value: number;
  change: Change;
  source: string;
}

function uncertaintiesOf(input: Resolved): Uncertainty[] {
  const uncertain = (label: Label, change: Change): Uncertainty[] => {
    const value = input[label];
    // What German practice supplies follows from the other inputs.
    const counts =
      typeof value === "number" && input.sourceOf(label) !== VDE_METHOD && (value !== 0 || change[1] === "K");
    return counts ? [{ label, value, change, source: input.sourceOf(label) ?? "given" }] : [];
  };
  const assumed = (Object.keys(input.origins.built ?? {}) as Label[]).filter(
    (label) => IS_DIMENSION.test(label) && input[label] && input.sourceOf(label) !== NAMED,
  );
  const uncertainties = [
    ...VARIED.flatMap((label) => uncertain(label, specOf(label).varied as Change)),
    ...assumed.flatMap((label) =>
      uncertain(label, /^(conductor|laid-up) diameter/.test(label) ? CONDUCTOR : DIMENSION),
    ),
  ];
  if (input["conductor diameter"] !== undefined) return uncertainties;
  const value = cableOf(input).conductor.diameter;
  return [
    ...uncertainties,
    { label: "conductor diameter", value, change: CONDUCTOR, source: "estimated, as if solid" },
  ];
}

/** The inputs with one changed. What was built on that one is built again. */
function changed({ given, designation, origins: { built } }: Resolved, label: Label, value: number): Resolved {
  // A thickness that is given would stop a cable with no designation from being built, so its other layers are kept.
  const kept = designation === undefined && built?.[label] !== undefined ? built : undefined;
  return resolve({ ...given, ...kept, [label]: value });
}

const leavesNoRating = (error: Finding): boolean => [noRating, ambientAtLimit].some((kind) => kind.is(causeOf(error)));

const notVaried = defineWarning(
  "not-varied",
  ({ cause }: { cause: Finding }, label) => `${label} could not be varied: ${sentenceOf(cause)}`,
);

/** What a circuit has in common with its neighbours, and so cannot change alone. */
const isOfSite = (label: Label): boolean =>
  specOf(label).stage === "surroundings" && label !== "depth" && label !== "cover";

function* ratingAt(study: Study, label: Label, value: number): Work<number> {
  const { rating } = yield* study.changed((input, isOwn) =>
    isOwn || (isOfSite(label) && input[label] !== undefined) ? changed(input, label, value) : input,
  );
  return rating;
}

/** Of a circuit where it lies: alone, in a trench or as a layout of cables. */
export function* sensitivity(study: Study): Work<Sensitivities> {
  const { rating } = study;
  const findings: Finding[] = [];
  const inputs: Sensitivity[] = [];
  for (const { label, value, change: by, source } of uncertaintiesOf(study.input)) {
    yield 0;
    const [amount, unit] = by;
    const step = unit === "%" ? (value * amount) / 100 : amount;
    const sides: (number | InputError)[] = [];
    for (const next of [value - step, value + step]) sides.push(yield* attempting(ratingAt(study, label, next)));
    const [low, high] = sides.map((side) =>
      side instanceof InputError ? (leavesNoRating(side.finding) ? 0 : undefined) : side,
    );
    const changes = [low, high].flatMap((side) => (side === undefined ? [] : side - rating));
    const refused = sides.find((side) => side instanceof InputError);
    if (refused && changes.length === 0) findings.push(notVaried({ cause: refused.finding }, { label }));
    if (changes.every((change) => Math.abs(change) < 1e-9 * rating)) continue;
    const change = `${low === undefined ? "+" : high === undefined ? "−" : "±"}${amount} ${unit}`;
    inputs.push({ label, value, unit: unitOf(specOf(label)), change, low, high, worst: Math.min(...changes), source });
  }
  return { rating, inputs: inputs.sort((a, b) => Math.abs(b.worst) - Math.abs(a.worst)), findings };
}
