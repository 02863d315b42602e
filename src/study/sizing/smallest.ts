/** The smallest standard size of one kind of cable. */
import { type Sizing, Study, studyIn, studyOf } from "../rating/study";
import { resolve } from "../../cross-section/inputs/resolve";
import { isOverLimit } from "../../cross-section/solver/solution";
import { LoadedCrossSection } from "../../cross-section/solver/loaded";
import { Resolved } from "../../inputs/resolved/resolved";
import { attempting, type Work } from "../../numerics/work";
import { choose, nearestMiss, type Trial, trialOf } from "./choose";
import type { CircuitInput } from "../../inputs/labels";
import { missing } from "../../inputs/resolved/missing";
import { familyOf, sizeName } from "./family";
import {
  attempt,
  defineError,
  defineWarning,
  type Finding,
  InputError,
  listed,
  refuse,
  refuseWith,
  sentenceOf,
} from "../../findings";

export type StudyOf = (input: Resolved) => Work<Study>;

export interface Search {
  /** Rising, up to the first that passes all. */
  trials: Trial[];
  /** The sizes that could not be rated. */
  refused: { area: number; error: InputError }[];
  findings: Finding[];
}

/** Size by size from the least, since a larger one may not fit its duct, or lose more in its sheath. */
export function* searchFamily(row: CircuitInput, studyOf: StudyOf): Work<Search> {
  const family = familyOf(row);
  const search: Search = { trials: [], refused: [], findings: family.findings };
  for (const area of family.areas) {
    yield 0;
    const input = attempt(() => resolve(family.at(area)));
    const study = input instanceof InputError ? input : yield* attempting(studyOf(input));
    if (study instanceof InputError) {
      search.refused.push({ area, error: study });
      continue;
    }
    if (study.load === undefined) missing("load", "to choose a size");
    const trial = yield* trialOf(study, sizeName(area));
    search.trials.push(trial);
    if (trial.fails.length === 0) break;
  }
  if (search.trials.length === 0) throw search.refused[Math.floor(search.refused.length / 2)].error;
  return search;
}

const sizeNotRated = defineWarning(
  "size-not-rated",
  ({ area, cause }: { area: number; cause: Finding }) => `${sizeName(area)} could not be rated: ${sentenceOf(cause)}`,
);

/** The size just below the chosen one might have passed, if it could not be rated. */
export function passedOver({ trials, refused }: Search, chosen: number): Finding[] {
  const tried = trials.findLast(({ area }) => area < chosen)?.area ?? 0;
  const last = refused.findLast(({ area }) => area < chosen && area > tried);
  return last ? [sizeNotRated({ area: last.area, cause: last.error.finding })] : [];
}

const norNextSize = defineError(
  "nor-next-size",
  ({ cause, area, error }: { cause: Finding; area: number; error: Finding }) =>
    `${sentenceOf(cause)} At ${sizeName(area)}, ${sentenceOf(error)}`,
);

/** Refuses a search in which nothing passes. */
export function refuseSearch({ trials, refused }: Search): never {
  const cause = nearestMiss(trials);
  const next = refused.find(({ area }) => area > trials[trials.length - 1].area);
  return refuseWith(
    next ? norNextSize({ cause, area: next.area, error: next.error.finding }, { label: cause.label }) : cause,
  );
}

const noScreenWithstands = defineWarning(
  "no-screen-withstands",
  () => `No size has a screen that withstands the fault; the size is for the rest.`,
  "fault current",
);

/** One circuit of a cross-section. */
type Position = Pick<Study, "crossSection" | "index">;

function* overLimit(crossSection: LoadedCrossSection): Work<boolean[]> {
  const solutions = yield* crossSection.atLoads();
  return crossSection.circuits.map((_, at) => solutions instanceof InputError || isOverLimit(solutions[at]));
}

/** A circuit with another cable. A smaller one gives more heat, which must not take a neighbour over its limit. */
function* withCable({ crossSection, index }: Position, cable: Resolved): Work<Study> {
  const other = yield* crossSection.changed((input, at) => (at === index ? cable : input));
  const study = yield* studyIn(other, index);
  if (other.circuits.length === 1 || (study.load ?? 0) > study.rating) return study;
  const [before, after] = [yield* overLimit(crossSection), yield* overLimit(other)];
  const harmed = other.circuits.filter((_, at) => at !== index && after[at] && !before[at]);
  if (harmed.length > 0) refuse("Its heat", `would take ${listed(harmed.map(({ name = "" }) => name))} over the limit`);
  return study;
}

/** On its own, or at a `position`. The findings are about the choice; the chosen study has its own. */
export function* smallestSize(row: CircuitInput, position?: Position): Work<Sizing> {
  const search = yield* searchFamily(row, position ? (cable) => withCable(position, cable) : studyOf);
  const { best, reason } = choose(search.trials) ?? refuseSearch(search);
  const waived = best.fails.length > 0 ? [noScreenWithstands()] : [];
  const findings = [...waived, ...passedOver(search, best.area), ...search.findings, reason];
  return { area: best.area, study: best.study, findings };
}
