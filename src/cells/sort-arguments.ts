/** What each of a call's `inputs…` is, before any of it is read. */
import { type Cell, type Grid, isEmptyOrZero, isSingle, type Origin } from "./cell";
import { isBareHeader } from "./headings/apart";
import { hasHeaderRow } from "./headings/shape";
import { hasWideHeader, lookupsAmong } from "./joins";
import type { Labels } from "./labels";
import { headsNames } from "./lookup";
import { keyOf } from "./spelling";
import { Table } from "./table";

/** A header with one row of values. */
export interface HeadedRow {
  kind: "row";
  grid: Grid;
  /** The row was an argument of its own. */
  isApart: boolean;
}

export type Argument =
  | { kind: "pair"; name: Cell; value: Grid | undefined }
  | { kind: "block"; grid: Grid }
  | { kind: "lookup"; grid: Grid; heading: string }
  | HeadedRow;

const NO_KEYS: ReadonlySet<string> = new Set();

/** `joined` holds the keys that a schedule offers, and `tableKeys` those of the lookup tables that were found. */
export function sortArguments(
  args: Grid[],
  { labels, origin }: { labels: Labels; origin: Origin },
  joined = NO_KEYS,
): { sorted: Argument[]; tableKeys: ReadonlySet<string> } {
  const { headings, isLookup, tableKeys } = lookupsAmong(args, labels, joined);
  const isKey = (cell: Cell): boolean => typeof cell === "string" && tableKeys.size > 0 && tableKeys.has(keyOf(cell));
  const isHeaded = (grid: Grid): boolean =>
    hasHeaderRow(grid, labels) || (grid[0].length > 2 && grid[0].some(isKey)) || hasWideHeader(grid, labels);
  // A catalogue that nothing is joined on is searched for the designation.
  const isCatalogue = (grid: Grid, heading: string): boolean =>
    grid.length > 2 &&
    headsNames(heading, labels) &&
    Table.of(grid, labels, origin, { keys: tableKeys, isTrial: true }).dataRows().length > 1;
  const sorted: Argument[] = [];
  for (let index = 0; index < args.length; index++) {
    const [grid, next, heading] = [args[index], args.at(index + 1), headings[index]];
    if (isSingle(grid)) {
      if (!isEmptyOrZero(grid[0][0])) sorted.push({ kind: "pair", name: grid[0][0], value: args.at(++index) });
    } else if (heading !== undefined && isLookup(index)) {
      sorted.push({ kind: "lookup", grid, heading });
    } else if (!isHeaded(grid)) {
      sorted.push({ kind: "block", grid });
    } else if (
      next?.length === 1 &&
      next[0].length === grid[0].length &&
      (grid.length === 1 || isBareHeader(grid, labels))
    ) {
      sorted.push({ kind: "row", grid: [...grid, args[++index][0]], isApart: true });
    } else {
      sorted.push(
        heading && isCatalogue(grid, heading)
          ? { kind: "lookup", grid, heading }
          : { kind: "row", grid, isApart: false },
      );
    }
  }
  return { sorted, tableKeys };
}
