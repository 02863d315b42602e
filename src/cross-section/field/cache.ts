/** Solved ground, so that rows and cells with the same geometry share one solution. */
import { InputError } from "../../findings";
import type { Domain } from "../../ground/domain";
import { type Field, solveField } from "../../ground/solve";
import { attempting, type Work } from "../../numerics/work";

/** How many numbers are kept: about 30 MB. The last solution is kept whatever its size. */
const CAPACITY = 4e6;
/** What an entry's own objects cost, in numbers. */
const OVERHEAD = 2000;

/** The least recently used comes first. A refusal costs as much to find as a solution. */
const solved = new Map<string, Field | InputError>();
let held = 0;

const sizeOf = (one: Field | InputError): number =>
  OVERHEAD + (one instanceof InputError ? 0 : one.mesh.unknowns * (one.heated.length + one.dried.length));

export function* fieldOf(domain: Domain): Work<Field> {
  const key = JSON.stringify(domain);
  const field = solved.get(key) ?? (yield* attempting(solveField(domain)));
  if (!solved.delete(key)) held += sizeOf(field);
  for (const [oldest, one] of solved) {
    if (held <= CAPACITY) break;
    held -= sizeOf(one);
    solved.delete(oldest);
  }
  solved.set(key, field);
  if (field instanceof InputError) throw field;
  return field;
}
