import { type Cell, FROM_FILE, type Grid, isEmpty } from "../cells/cell";
import { findLaterHeaders } from "../cells/headings/header";
import { orientationOf } from "../cells/headings/shape";
import type { Labels } from "../cells/labels";
import { Table } from "../cells/table";
import { attempt, InputError } from "../findings";
import { finish } from "../numerics/work";

/** How a file's labels are laid out. */
export interface Shape {
  /** Down the first column, rather than across a header row. */
  isBlock: boolean;
  headerRow: number;
  /** Its first table, unless it is a block or cannot be read. Only the header and the columns hold for the whole file. */
  table?: Table;
  /** The tables under a second header or a later one. `wholeShapeOf` finds them. */
  later?: readonly Table[];
  /** How many different labels it has: none in a file that is about something else. */
  labels: number;
}

export interface Shaping {
  /** The labels that the file is expected to use. */
  labels: Labels;
  /** Reads a header as the call will, which depends on its other inputs. Otherwise every known heading counts. */
  open?: (rows: Grid) => readonly Table[];
}

/** A block has fewer labels than this, and a header shows itself within as many rows. */
export const SEARCH_ROWS = 300;

export const firstFilled = (row: Cell[]): number => row.findIndex((cell) => !isEmpty(cell));

function filledOut(rows: Grid): Grid {
  const width = rows.reduce((most, { length }) => Math.max(most, length), 0);
  return rows.map((row) => (row.length === width ? row : Array.from({ length: width }, (_, at) => row[at] ?? null)));
}

function tableOf(rows: Grid, { labels, open }: Shaping): Table | undefined {
  const grid = filledOut(rows);
  if (!grid[0]?.length) return undefined;
  const opened = open && attempt(() => open(grid)[0]);
  const table =
    opened instanceof Table ? opened : attempt(() => Table.of(grid, labels, FROM_FILE, { wide: labels.ofCircuit }));
  return table instanceof InputError ? undefined : table;
}

/** Whether a table has rows of cables. A record of loads against time has one input column too. */
export function isOfCables(table: Table): boolean {
  const names = new Set(table.columns.map(({ name }) => name));
  const isNamed = names.has("designation");
  const isTable = table.header.found ? isNamed || names.has("area") || names.size > 1 : table.headerRow < 0 && isNamed;
  return isTable && table.dataRows().length > 0;
}

/** Whether a sheet's name says that it lists types of cable, and not circuits. */
export const isCatalogue = (sheet: string): boolean => /[ck]at[aá]log|cable.*(type|data)|^types\b/i.test(sheet);

export function shapeOf(all: Grid, shaping: Shaping): Shape {
  const rows = all.slice(0, SEARCH_ROWS);
  const { way, row, across, down } = orientationOf(rows, shaping.labels);
  const table = tableOf(rows, shaping);
  const columns = new Set(table?.columns.map(({ name }) => name)).size;
  // A schedule's title block may hold a label or two, and its own headings none.
  const isBlock = way === "down" && columns <= Math.max(down, 1);
  if (isBlock || !table) return { isBlock, headerRow: row, labels: Math.max(down, across) };
  return { isBlock, headerRow: Math.max(table.headerRow, 0), table, labels: Math.max(down, across, columns) };
}

/** The same with its later tables, which takes a look at every row. */
export function wholeShapeOf(all: Grid, shaping: Shaping): Shape {
  const shape = shapeOf(all, shaping);
  const { table } = shape;
  const { labels, open } = shaping;
  if (!table || !open || !labels.ofCircuit) return shape;
  const grid = filledOut(all);
  const later = attempt(() =>
    finish(findLaterHeaders(grid, table.header, { labels, wide: table.wide })).length > 0 ? open(grid).slice(1) : [],
  );
  return later instanceof InputError ? shape : { ...shape, later };
}

/** Each table of a file of `rows` rows, with the row after its last. */
export function tablesOf({ table, later = [] }: Shape, rows: number): { table: Table; end: number }[] {
  return (table ? [table, ...later] : []).map((one, at) => ({ table: one, end: later.at(at)?.headerRows[0] ?? rows }));
}
