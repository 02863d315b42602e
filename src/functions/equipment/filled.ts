import type { Result } from "../../cells/cell";
import type { Filling } from "../../study/clauses/filled";

/** A header and one row, whose last cell says which values were filled. */
export function nameplateResult(
  headers: readonly string[],
  row: (number | string)[],
  filled: readonly Filling[],
): Result {
  const notes = new Set(filled.map(({ quantity: [symbol], name = symbol, source }) => `${name}: ${source}`));
  return [[...headers], [...row, [...notes].join("; ") || "nothing"]];
}
