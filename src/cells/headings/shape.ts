/** Whether a range or a file has its labels across a header row, or down its first column. */
import { type Grid, isEmpty, isEmptyOrZero } from "../cell";
import { isDescriptive, type Labels } from "../labels";
import { startsWithNumber } from "../number-text";
import { findWord } from "../read-value";
import { fullestRow } from "./header";

export interface Orientation {
  /** "either" is left to the reader's expectation: an argument is then a block, and a file a schedule. */
  way: "across" | "down" | "either";
  /** The row with the most labels. */
  row: number;
  /** How many different labels stand in that row, and how many in the first column. */
  across: number;
  down: number;
}

/** The first column that holds anything: a block may be selected with a margin. */
export function labelColumn(grid: Grid): number {
  let first = Infinity;
  for (const row of grid) {
    const at = row.findIndex((cell) => !isEmptyOrZero(cell));
    if (at === 0) return 0;
    if (at > 0) first = Math.min(first, at);
  }
  return first === Infinity ? 0 : first;
}

function wayOf(
  grid: Grid,
  labels: Labels,
  first: number,
  { row, across, down }: Omit<Orientation, "way">,
): Orientation["way"] {
  if (across === 0) return "either";
  const match = labels.find(grid[row][first]);
  const beside = grid[row].at(first + 1);
  const width = grid[row].length;
  // "Circuit | depth" is a header, though the circuits under it may be called T1 and T2.
  if (match && down > across) return "down";
  if (match?.spec.kind === "word" && findWord(beside ?? null, match.spec)) {
    // "installation | duct" is a label and its value, unless an installation stands under it.
    return findWord(grid[row + 1]?.[first] ?? null, match.spec) === undefined ? "either" : "across";
  }
  // "depth | 1000" is a block of one line, and "depth | Remarks" a header.
  const isNumeric = typeof beside === "string" ? startsWithNumber(beside) : typeof beside === "number";
  if (match && (isNumeric || typeof beside !== "string")) return isNumeric && down === across ? "down" : "either";
  if (across >= 2) return across >= down ? "across" : "either";
  const isLast = (): boolean => grid.slice(row + 1).every((cells) => cells.every(isEmpty));
  if (match && /\d/.test(beside as string) && isLast()) return "down";
  const heads = down === 0 || (down === 1 && typeof beside === "string" && isDescriptive(beside));
  return width > 2 && heads ? "across" : "either";
}

export function orientationOf(grid: Grid, labels: Labels): Orientation {
  const first = labelColumn(grid);
  const down = new Set(grid.map((row) => labels.find(row[first])?.name).filter(Boolean)).size;
  // Most blocks show themselves by their length, and are read for every cell of a sheet.
  if (down > 2 && grid.every((row) => row.length < down) && labels.find(grid[0][first]))
    return { way: "down", row: 0, across: 1, down };
  const { row, count: across } = fullestRow(grid, (cell) => labels.find(cell) !== undefined);
  return { way: wayOf(grid, labels, first, { row, across, down }), row, across, down };
}

export const hasHeaderRow = (grid: Grid, labels: Labels): boolean => orientationOf(grid, labels).way === "across";
