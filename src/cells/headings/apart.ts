/** A header given apart from its rows, so that a long schedule can be rated in parts. */
import { attempt, InputError, refuse } from "../../findings";
import { finish } from "../../numerics/work";
import { type Cell, type Grid, isSingle } from "../cell";
import type { Labels } from "../labels";
import { findHeader, firstRowUnder } from "./header";
import { HeaderRows } from "./header-rows";
import { isSchedule } from "./released";

export interface Rejoined {
  grid: Grid;
  inputs: Grid[];
  /** The rows of the header, if it was apart. */
  offset: number;
}

const MOST_HEADER_ROWS = 5;

const isHeaderName = (grid: Grid): boolean =>
  isSingle(grid) && typeof grid[0][0] === "string" && /^\s*(headers?|headings)\s*$/i.test(grid[0][0]);

/** Whether a range holds a header and nothing under it. */
export function isBareHeader(grid: Grid, labels: Labels): boolean {
  if (grid.length > MOST_HEADER_ROWS) return false;
  const header = attempt(() => finish(findHeader(grid, { labels, wide: true })));
  return !(header instanceof InputError) && header.found && firstRowUnder(header) === grid.length;
}

/** Whether a range is rows of circuits, and not a block of labels or a table with a header of its own. */
function isRows(grid: Grid, labels: Labels): boolean {
  const isLabel = (cell: Cell): boolean =>
    typeof cell === "string" && cell.length > 3 && labels.find(cell) !== undefined;
  const top = grid.slice(0, 10);
  if (top.filter((row) => isLabel(row[0])).length * 2 >= top.length) return false;
  // A circuit may run to a place called Screen, but no header holds a number or a cable's name.
  if (new HeaderRows(grid, labels).hasValue(grid[0])) return true;
  return !grid[0].some((cell) => isLabel(cell) && !/^(duct|solar|load)$/i.test(cell as string));
}

/** Takes `header, rows, …` and `rows, "header", header, …` as one table. */
export function rejoined(name: string, range: Grid, inputs: Grid[], labels: Labels): Rejoined {
  // Only IEC_SCHEDULE lays its results out for a header apart.
  if (!isSchedule(labels.specs)) return { grid: range, inputs, offset: 0 };
  const at = inputs.findIndex((grid, index) => isHeaderName(grid) && index + 1 < inputs.length);
  // A saved call may join a table on a column of that name.
  const isKey =
    at >= 0 && inputs.some((grid) => grid.length > 1 && grid[0][0] === inputs[at][0][0]) && isSingle(inputs[at + 1]);
  if (at >= 0 && !isKey) {
    const header = inputs[at + 1];
    if (header[0].length !== range[0].length)
      refuse("header", `has ${header[0].length} columns and the ${name} ${range[0].length}; wanted as many`);
    return { grid: header.concat(range), inputs: inputs.toSpliced(at, 2), offset: header.length };
  }
  const next = inputs.at(0);
  if (!next || next[0].length !== range[0].length) return { grid: range, inputs, offset: 0 };
  return isBareHeader(range, labels) && isRows(next, labels)
    ? { grid: range.concat(next), inputs: inputs.slice(1), offset: range.length }
    : { grid: range, inputs, offset: 0 };
}
