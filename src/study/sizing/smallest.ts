/** The smallest standard size of one kind of cable. */
import { choose, nearestMiss, type Trial, trialOf } from "./choose";
import type { CircuitInput } from "../../inputs/labels";
import { missing } from "../../inputs/resolved/missing";
import { type Sizing, Study } from "../rating/study";
import { familyOf, sizeName } from "./family";
import { completeInput } from "../../designation/inputs";
import { attempt, defineError, defineWarning, type Finding, InputError, refuseWith, sentenceOf } from "../../findings";

export { isFamily } from "./family";

export type StudyOf = (completed: CircuitInput) => Study;

export interface Search {
  /** Rising, up to the first that passes all. */
  trials: Trial[];
  /** The sizes that could not be rated. */
  refused: { area: number; error: InputError }[];
  findings: Finding[];
}

/** Size by size from the least, since a larger one may not fit its duct, or lose more in its sheath. */
export function searchFamily(row: CircuitInput, studyOf: StudyOf): Search {
  const family = familyOf(row, completeInput);
  const search: Search = { trials: [], refused: [], findings: family.findings };
  for (const area of family.areas) {
    const study = attempt(() => studyOf(completeInput(family.at(area))));
    if (study instanceof InputError) {
      search.refused.push({ area, error: study });
      continue;
    }
    if (study.load === undefined) missing("load", "to choose a size");
    const trial = trialOf(study, sizeName(area));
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

/** `row` may be as read or completed. Its `findings` are about the choice; the chosen `study` has its own. */
export function smallestSize(row: CircuitInput, studyOf: StudyOf = (input) => new Study(input)): Sizing {
  const search = searchFamily(row, studyOf);
  const { best, reason } = choose(search.trials) ?? refuseSearch(search);
  const waived = best.fails.length > 0 ? [noScreenWithstands()] : [];
  const findings = [...waived, ...passedOver(search, best.area), ...search.findings, reason];
  return { area: best.area, study: best.study, findings };
}
