import type { CircuitInput } from "../../inputs/labels";
import { atPhaseLoad, phaseCurrent } from "../../cross-section/solver/phase";
import { hottest, type Solution } from "../../cross-section/solver/solution";
import { attempt, figure, InputError } from "../../findings";
import { overload } from "../../functions/circuit/loading";
import { sentencesOf } from "../../sentences";

export interface Rated {
  /** As it was typed, with nothing laid under it. */
  input: CircuitInput;
  solution: Solution;
  /** A a phase. */
  rating: number;
  /** What the load comes to, in words, if one is given. */
  loading?: string;
  overloaded?: boolean;
  warnings: string[];
}

/** A circuit at its rating, and at its load if it has one. `doubts` are those of the rating. */
export function ratedOf(input: CircuitInput, solution: Solution, doubts: string[]): Rated {
  const [rating, warnings] = [phaseCurrent(solution), [...doubts]];
  const { load } = solution.circuit.input;
  if (load === undefined) return { input, solution, rating, warnings };
  // A load too great to have a steady temperature still leaves the rating standing.
  const loaded = attempt(() => atPhaseLoad(solution.circuit, load));
  const over = overload(load, rating);
  warnings.unshift(...sentencesOf(over));
  if (loaded instanceof InputError) warnings.push(loaded.message);
  const temperature = loaded instanceof InputError ? "" : `, ${hottest(loaded).toFixed(1)} °C`;
  const loading = `At ${figure(load)} A: ${((100 * load) / rating).toFixed(0)} %${temperature}`;
  return { input, solution, rating, loading, overloaded: over.length > 0, warnings };
}
