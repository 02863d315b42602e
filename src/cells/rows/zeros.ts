/** Excel may hand over a blank cell as 0, so a 0 is taken as blank. Some columns show that it may be meant. */
import type { Body } from "../plan/votes";
import type { Column } from "./data-rows";
import type { Values } from "./row-reader";

/** °C. A column of temperatures that comes this near to freezing may well reach it. */
const NEAR_ZERO = 5;

function mayMeanZero({ grid, firstRow, endRow }: Body, { index, spec }: Column): boolean {
  const values = new Set<number>();
  let [zeros, blanks, least] = [false, false, Infinity];
  for (let row = firstRow; row < endRow; row++) {
    const cell = grid[row][index];
    if (cell === 0) zeros = true;
    else if (cell === null || cell === "") blanks = true;
    else if (typeof cell === "number") {
      least = Math.min(least, cell);
      if (values.size < 50) values.add(cell);
    }
  }
  // Where some blanks come as blanks, a 0 was typed.
  if (!zeros || blanks) return zeros;
  const isSeries =
    values.size > 1 && [...values].sort((a, b) => a - b).every((value, at) => value === least * (at + 1));
  return spec.kind === "number" && spec.min < 0 && (least <= NEAR_ZERO || isSeries);
}

/** The columns in which a 0 could be a value, would change the result if it were, and may be meant. */
export function columnsWithZeros(table: Body & { columns: readonly Column[] }, shared: Values): Column[] {
  return table.columns.filter((column) => {
    const { name, spec } = column;
    if (spec.kind !== "number" || spec.coordinate) return false;
    const matters = spec.min <= 0 || (spec.zero === true && shared[name] !== undefined) || name === "preload";
    return matters && mayMeanZero(table, column);
  });
}
