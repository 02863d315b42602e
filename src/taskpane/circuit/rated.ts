import type { CircuitInput } from "../../inputs/labels";
import { atPhaseLoad, phaseCurrent } from "../../cross-section/solver/phase";
import { hottest, type Solution } from "../../cross-section/solver/solution";
import { asWarning, attempt, figure, type Finding, InputError } from "../../findings";
import { overload } from "../../functions/circuit/loading";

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
export function ratedOf(input: CircuitInput, solution: Solution, ofRating: Finding[]): Rated {
  const [rating, findings] = [phaseCurrent(solution), [...ofRating]];
  const { load } = solution.circuit.input;
  if (load === undefined) return { input, solution, rating, findings };
  // A load too great to have a steady temperature still leaves the rating standing.
  const loaded = attempt(() => atPhaseLoad(solution.circuit, load));
  const over = overload(load, rating);
  findings.unshift(...over);
  if (loaded instanceof InputError) findings.push(asWarning(loaded));
  const temperature = loaded instanceof InputError ? "" : `, ${hottest(loaded).toFixed(1)} °C`;
  const loading = `At ${figure(load)} A: ${((100 * load) / rating).toFixed(0)} %${temperature}`;
  return { input, solution, rating, loading, overloaded: over.length > 0, findings };
}
