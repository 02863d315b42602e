import type { CircuitInput } from "../../inputs/labels";
import { hottest, type Solution } from "../../cross-section/solver/solution";
import { asWarning, attempt, figure, type Finding, InputError } from "../../findings";
import type { Duty } from "../../route/duty";
import { isOverloaded } from "../../route/overload";

export interface Rated {
  /** As it was typed, with nothing laid under it. */
  input: CircuitInput;
  solution: Solution;
  /** A a phase. */
  rating: number;
  /** What the load comes to, in words, if one is given. */
  loading?: string;
  overloaded?: boolean;
  findings: Finding[];
}

/** A circuit at its rating, and at its load if it has one. `ofRating` are the findings of the rating. */
export function ratedOf(input: CircuitInput, study: Duty, ofRating: Finding[]): Rated {
  const { rated: solution, rating, load } = study;
  const findings = [...ofRating];
  if (load === undefined) return { input, solution, rating, findings };
  // A load too great to have a steady temperature still leaves the rating standing.
  const loaded = attempt(() => study.loaded as Solution);
  if (loaded instanceof InputError) findings.push(asWarning(loaded));
  const temperature = loaded instanceof InputError ? "" : `, ${hottest(loaded).toFixed(1)} °C`;
  const loading = `At ${figure(load)} A: ${((100 * load) / rating).toFixed(0)} %${temperature}`;
  return { input, solution, rating, loading, overloaded: isOverloaded(load, rating), findings };
}
