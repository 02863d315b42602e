/** A circuit as it is handed to a cross-section: its inputs, and where it lies. */
import { attempt, errorIn, InputError, refuseWith } from "../../findings";
import type { Resolved } from "../../inputs/resolved/resolved";
import type { Circuit } from "../circuit/build";

/** In a cross-section, or in a layout of parallel cables. */
export const MOST_CABLES = 200;

export interface Placement {
  /** What findings call it. Those of one cross-section differ, and a circuit on its own needs none. */
  name?: string;
  input: Resolved;
  /** Its middle, mm. Circuits that have none are laid side by side in their order. */
  x?: number;
  /** Degrees from the route, for a circuit that crosses it at `z` (mm). */
  angle?: number;
  z?: number;
  /** For cables at the user's own coordinates: builds the circuit, in place of the formation in its inputs. */
  build?: (input: Resolved) => Circuit;
}

/** Says which circuit any bad input that stops `work` belongs to. */
export function inCircuit<T>({ name }: Pick<Placement, "name">, work: () => T): T {
  if (name === undefined) return work();
  const result = attempt(work);
  if (!(result instanceof InputError)) return result;
  return refuseWith({ ...errorIn({ place: name, cause: result.finding }, { label: result.label }), circuit: name });
}
