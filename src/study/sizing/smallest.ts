/** The smallest standard size of one kind of cable. */
import { choose, nearestMiss, type Trial, trialOf } from "./choose";
import type { CircuitInput } from "../../inputs/labels";
import { missing } from "../../inputs/resolved/missing";
import { type Sizing, Study } from "../rating/study";
import { familyOf, sizeName } from "./family";
import { completeInput } from "../../designation/inputs";
import { attempt, InputError } from "../../findings";

export { isFamily } from "./family";

export type StudyOf = (completed: CircuitInput) => Study;

export interface Search {
  /** Rising, up to the first that passes all. */
  trials: Trial[];
  /** The sizes that could not be rated. */
  refused: { area: number; error: InputError }[];
  remarks: string[];
}

/** Size by size from the least, since a larger one may not fit its duct, or lose more in its sheath. */
export function searchFamily(row: CircuitInput, studyOf: StudyOf): Search {
  const family = familyOf(row, completeInput);
  const search: Search = { trials: [], refused: [], remarks: family.remarks };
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

/** The size just below the chosen one might have passed, if it could not be rated. */
export function passedOver({ trials, refused }: Search, chosen: number): string[] {
  const tried = trials.findLast(({ area }) => area < chosen)?.area ?? 0;
  const last = refused.findLast(({ area }) => area < chosen && area > tried);
  return last ? [`${sizeName(last.area)} could not be rated: ${last.error.message}`] : [];
}

/** Refuses a search in which nothing passes. */
export function refuseSearch({ trials, refused }: Search): never {
  const [criterion, message] = nearestMiss(trials);
  const next = refused.find(({ area }) => area > trials[trials.length - 1].area);
  throw new InputError(criterion, next ? `${message} At ${sizeName(next.area)}, ${next.error.message}` : message);
}

/** `row` may be as read or completed. Its `remarks` are about the choice; the chosen `study` has its own warnings. */
export function smallestSize(row: CircuitInput, studyOf: StudyOf = (input) => new Study(input)): Sizing {
  const search = searchFamily(row, studyOf);
  const { best, reason } = choose(search.trials) ?? refuseSearch(search);
  const waived =
    best.fails.length > 0 ? [`No size has a screen that withstands the fault; the size is for the rest.`] : [];
  const remarks = [...waived, ...passedOver(search, best.area), ...search.remarks, reason];
  return { area: best.area, study: best.study, remarks };
}
