/** The circuit behind some steps, for the verdict and the drawings of its report. */
import type { CircuitInput } from "../inputs/labels";
import type { Solved, Together } from "../functions/circuit/together";

/** Circuits that are solved together, with a name for each. */
export interface Trench {
  name: string;
  names: readonly string[];
  together: Together;
}

export interface Subject extends Solved {
  name?: string;
  trench?: Trench;
  /** Its rating (A) in the same company with other inputs. Absent for a circuit on its own. */
  rate?: (input: CircuitInput) => number;
  /** The name and phase of each of a layout's cables in parallel. */
  cables?: { name: string; phase: string }[];
}
