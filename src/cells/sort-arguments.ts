/** What each of a call's `inputs…` is, before any of it is read. */
import { Memo } from "../numerics/memo";
import { type Cell, contentKey, type Grid, isEmptyOrZero, isSingle, type Origin } from "./cell";
import { isBareHeader } from "./headings/apart";
import { countDistinct, HeaderRows } from "./headings/header-rows";
import { Meanings } from "./meaning";
import { hasHeaderRow } from "./headings/shape";
import { isValueOfLabel, type Look, lookupsAmong } from "./joins";
import type { Labels } from "./labels";
import { headsNames, keyHeading } from "./lookup";
import { bareNumberIn } from "./plan/cell-tests";
import { isName } from "./cable-text";
import { keyOf } from "./spelling";
import { Table } from "./table";

/** A header with one row of values. */
export interface HeadedRow {
  kind: "row";
  grid: Grid;
  /** The last row is known to be the values, and those above it the header. */
  isParted: boolean;
}

export type Argument =
  | { kind: "pair"; name: Cell; value: Grid | undefined }
  | { kind: "block"; grid: Grid }
  | { kind: "lookup"; grid: Grid; heading: string }
  | HeadedRow;

interface RangeLook extends Look {
  /** Its labels run across a header, and not down a block. */
  isHeaded: boolean;
  /** It is a plain header over a row of values. */
  isParted: boolean;
}

/** A header that only the wide reading knows, over a row or apart from it. */
function hasWideHeader(grid: Grid, labels: Labels): boolean {
  if (!labels.ofCircuit || grid.some((row) => labels.narrow.find(row[0]))) return false;
  const known = grid[0].filter((cell) => typeof cell === "string" && Meanings.of(labels).find(cell).length > 0);
  return known.length >= 2 && !(grid[0].length === 2 && grid.length > 1 && grid.every((row) => labels.find(row[0])));
}

function lookAt(grid: Grid, labels: Labels, isParted = false): RangeLook {
  const [first] = grid[0];
  const hasLabels = hasHeaderRow(grid, labels);
  const isHeaded = hasLabels || hasWideHeader(grid, labels);
  // Keys such as T1 and T2 are labels too, and make a table look like a block.
  const isHeading = (cell: Cell): boolean => typeof cell === "string" && cell.length > 3 && !!labels.narrow.find(cell);
  // A newer label heads a lookup table too, unless its value is beside it.
  const isBlock = labels.narrow.find(first) ?? (labels.find(first) && !grid[0].some(isHeading) && !isHeaded);
  // A table's own first heading is its key, not a reference to another table.
  const names = grid.length === 1 || (grid.length === 2 && hasLabels) ? grid[0].slice(grid.length - 1) : [];
  const offered = names.flatMap((cell) => (typeof cell === "string" ? keyOf(cell) : []));
  return { heading: isBlock ? undefined : keyHeading(grid, labels), offered, isHeaded, isParted };
}

/** A formula that is copied down passes the same header and the same block each time. */
const looks = new Memo<RangeLook>();
/** Cells. A larger range is looked at afresh. */
const LARGEST_KEPT = 400;

const isNumber = (cell: Cell): boolean => typeof cell === "number" && cell !== 0;
const holdsValues = (row: Cell[]): boolean =>
  row.some(isNumber) || row.some((cell) => Boolean(bareNumberIn(cell)) || isName(cell));

/** The look of a row over any row of values, if it is a header whatever they are. */
function lookOverValues(row: Cell[], labels: Labels): RangeLook {
  const rows = new HeaderRows([row], labels);
  const isPlain = row.length > 2 && !rows.hasValue(row) && countDistinct(row, rows.isPlainlyKnown) > 2;
  const look = lookAt([row, row.map(() => 1)], labels, true);
  return { ...look, isParted: isPlain && look.isHeaded };
}

function lookOf(grid: Grid, labels: Labels): RangeLook {
  if (grid.length * grid[0].length > LARGEST_KEPT) return lookAt(grid, labels);
  if (grid.length === 2 && labels.ofCircuit && holdsValues(grid[1])) {
    const look = looks.get([labels, "over values", ...contentKey([grid[0]])], () => lookOverValues(grid[0], labels));
    if (look.isParted) return look;
  }
  return looks.get([labels, ...contentKey(grid)], () => lookAt(grid, labels));
}

const NO_KEYS: ReadonlySet<string> = new Set();
const NOTHING: RangeLook = { heading: undefined, offered: [], isHeaded: false, isParted: false };

const isRowUnder = (next: Grid | undefined, grid: Grid): next is Grid =>
  next?.length === 1 && next[0].length === grid[0].length;

function looksOf(args: Grid[], labels: Labels): RangeLook[] {
  const all: RangeLook[] = [];
  args.forEach((grid, at) => {
    if (isValueOfLabel(args, at, labels)) all.push(NOTHING);
    else if (isSingle(grid))
      all.push(
        typeof grid[0][0] === "string"
          ? { heading: undefined, offered: [keyOf(grid[0][0])], isHeaded: false, isParted: false }
          : NOTHING,
      );
    // The row under a lone header differs from call to call, and shows nothing.
    else if (at > 0 && all[at - 1].isHeaded && args[at - 1].length === 1 && isRowUnder(grid, args[at - 1]))
      all.push(NOTHING);
    else all.push(lookOf(grid, labels));
  });
  return all;
}

/** `joined` holds the keys that a schedule offers, and `tableKeys` those of the lookup tables that were found. */
export function sortArguments(
  args: Grid[],
  { labels, origin }: { labels: Labels; origin: Origin },
  joined = NO_KEYS,
): { sorted: Argument[]; tableKeys: ReadonlySet<string> } {
  const looks = looksOf(args, labels);
  const lookups = lookupsAmong(args, looks, joined);
  const tableKeys = lookups.some(Boolean)
    ? new Set(lookups.flatMap((heading) => (heading ? keyOf(heading) : [])))
    : NO_KEYS;
  const isKey = (cell: Cell): boolean => typeof cell === "string" && tableKeys.has(keyOf(cell));
  // A catalogue that nothing is joined on is searched for the designation.
  const isCatalogue = (grid: Grid, heading: string): boolean =>
    grid.length > 2 &&
    headsNames(heading, labels) &&
    Table.of(grid, labels, origin, { keys: tableKeys, isTrial: true }).dataRows().length > 1;
  const sorted: Argument[] = [];
  for (let index = 0; index < args.length; index++) {
    const grid = args[index];
    const next = args.at(index + 1);
    const { heading, isHeaded, isParted } = looks[index];
    if (isSingle(grid)) {
      if (!isEmptyOrZero(grid[0][0])) sorted.push({ kind: "pair", name: grid[0][0], value: args.at(++index) });
    } else if (heading !== undefined && lookups[index] !== undefined) {
      sorted.push({ kind: "lookup", grid, heading });
    } else if (!isHeaded && !(tableKeys.size > 0 && grid[0].length > 2 && grid[0].some(isKey))) {
      sorted.push({ kind: "block", grid });
    } else if (!isParted && isRowUnder(next, grid) && (grid.length === 1 || isBareHeader(grid, labels))) {
      sorted.push({ kind: "row", grid: [...grid, args[++index][0]], isParted: true });
    } else {
      sorted.push(
        heading && isCatalogue(grid, heading) ? { kind: "lookup", grid, heading } : { kind: "row", grid, isParted },
      );
    }
  }
  return { sorted, tableKeys };
}
