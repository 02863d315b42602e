import { type Cell, FROM_FILE, type Grid, isEmpty } from "../cells/cell";
import { lieOf } from "../cells/headings/shape";
import type { Labels } from "../cells/labels";
import { Table } from "../cells/table";
import { attempt, InputError } from "../findings";

/** How a file's labels are laid out. */
export interface Shape {
  /** Down the first column, rather than across a header row. */
  isBlock: boolean;
  headerRow: number;
  /** The header's rows and its input columns, unless it is a block or cannot be read. */
  table?: Pick<Table, "headerRows" | "firstRow" | "columns" | "wide">;
  /** How many different labels it has: none in a file that is about something else. */
  labels: number;
}

export interface Shaping {
  /** The labels that the file is expected to use. */
  labels: Labels;
  /** Reads a header as the call will, which depends on its other inputs. Otherwise every known heading counts. */
  open?: (rows: Grid) => Table;
}

/** A block has fewer labels than this, and a header shows itself within as many rows. */
const SEARCH_ROWS = 300;

export const firstFilled = (row: Cell[]): number => row.findIndex((cell) => !isEmpty(cell));

function tableOf(rows: Grid, { labels, open }: Shaping): Table | undefined {
  const width = Math.max(0, ...rows.map((row) => row.length));
  if (width === 0) return undefined;
  const grid = rows.map((row) => Array.from({ length: width }, (_, at) => row[at] ?? null));
  const opened = open && attempt(() => open(grid));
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
  const { way, row, across, down } = lieOf(rows, shaping.labels);
  const table = tableOf(rows, shaping);
  const columns = new Set(table?.columns.map(({ name }) => name)).size;
  // A schedule's title block may hold a label or two, and its own headings none.
  const isBlock = way === "down" && columns <= Math.max(down, 1);
  if (isBlock || !table) return { isBlock, headerRow: row, labels: Math.max(down, across) };
  return { isBlock, headerRow: Math.max(table.headerRow, 0), table, labels: Math.max(down, across, columns) };
}
