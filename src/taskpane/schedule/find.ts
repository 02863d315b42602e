/** Finds the schedule on a sheet, and any catalogue of its cables on another. */
import { FROM_EXCEL, type Grid, isEmpty } from "../../cells/cell";
import { SEARCH_ROWS } from "../../cells/headings/header";
import { Labels } from "../../cells/labels";
import { keyHeading } from "../../cells/lookup";
import { Table } from "../../cells/table";
import { CIRCUIT_LABELS } from "../../inputs/labels";
import { attempt, InputError } from "../../findings";
import { isCatalogue, isOfCables, shapeOf } from "../../files/table-shape";
import { type Area, area, contains, overlap } from "../../formula/address";
import {
  type CellPlace,
  chunksOf,
  type Place,
  readChunks,
  type SheetSummary,
  type TableSummary,
  type Workbook,
} from "../workbook";

export interface Range {
  /** From its first header row to its last row that holds anything. */
  place: Place;
  grid: Grid;
}

export interface Located {
  place: Place;
  /** The Excel Table that it is, whose totals row `place` leaves out. */
  table?: TableSummary;
}

/** A header, its first circuits and the formula beside it lie within this many rows of the top of a sheet or a Table. */
const TOP_ROWS = SEARCH_ROWS + 20;
const MOST_CATALOGUE_ROWS = 5000;

const labels = (): Labels => Labels.of(CIRCUIT_LABELS);

function topOf(sheet: string, whole: Area): Place {
  return chunksOf({ ...whole, sheet, rows: Math.min(whole.rows, TOP_ROWS) })[0];
}

/** The headed columns of `whole`, from the header down, if its top rows are those of a table of cables. */
function headed(whole: Place, top: Grid): Place | undefined {
  if (shapeOf(top, { labels: labels() }).isBlock) return undefined;
  const table = attempt(() => Table.of(top, labels(), FROM_EXCEL, { wide: true }));
  if (table instanceof InputError || !isOfCables(table)) return undefined;
  if (table.headerRow < 0) return whole;
  const [first, last, row] = [table.readings[0].index, table.readings.at(-1)?.index ?? 0, table.headerRows[0] ?? 0];
  return { ...whole, ...area(whole.row + row, whole.column + first, whole.rows - row, last - first + 1) };
}

/** Without the blank rows at its foot. */
export function trimmed(whole: Place, grid: Grid): Range {
  const rows = Math.max(grid.findLastIndex((cells) => !cells.every(isEmpty)) + 1, 1);
  return { place: { ...whole, rows }, grid: grid.slice(0, rows) };
}

export async function readRange(workbook: Workbook, whole: Place): Promise<Range> {
  const grid: Grid = [];
  for await (const { values } of readChunks(workbook, whole)) for (const row of values) grid.push(row);
  return trimmed(whole, grid);
}

/** The first cell of each column of IEC_SCHEDULE formulas. */
export async function findFormulas(workbook: Workbook, sheet: string, used: Area): Promise<CellPlace[]> {
  const tables = (await workbook.tables()).filter(({ place }) => place.sheet === sheet);
  const found = new Map<number, CellPlace>();
  for (const row of new Set([used.row, ...tables.map(({ place }) => place.row)])) {
    const top = topOf(sheet, { ...used, row, rows: used.row + used.rows - row });
    for (const cell of await formulasIn(workbook, top)) if (!found.has(cell.column)) found.set(cell.column, cell);
  }
  return [...found.values()];
}

export async function formulasIn(workbook: Workbook, whole: Place): Promise<CellPlace[]> {
  const cells: CellPlace[] = [];
  for await (const { place, formulas } of readChunks(workbook, whole)) {
    formulas.forEach((texts, down) =>
      texts.forEach((text, across) => {
        if (text && /^=[\w.]*IEC_SCHEDULE\(/i.test(text))
          cells.push({ sheet: place.sheet, row: place.row + down, column: place.column + across });
      }),
    );
  }
  return cells;
}

const withoutTotals = ({ place, hasTotals }: TableSummary): Place => ({
  ...place,
  rows: place.rows - Number(hasTotals),
});

/** A Table of cables, the one at the selection first; or else the sheet's own header and all under it. */
export async function findTable(workbook: Workbook, selection: Place, used: Area): Promise<Located | undefined> {
  const { sheet } = selection;
  const tables = (await workbook.tables())
    .filter(({ place, hasHeader }) => place.sheet === sheet && hasHeader)
    .sort((a, b) => Number(contains(b.place, selection)) - Number(contains(a.place, selection)));
  for (const table of [...tables, undefined]) {
    const whole = table ? withoutTotals(table) : { ...used, sheet };
    const [{ values }] = await workbook.read([topOf(sheet, whole)]);
    const place = headed(whole, values);
    if (place) return table ? { place: whole, table } : { place };
  }
  return undefined;
}

/** The cells that the user chose. A part of a Table stands for all of it. */
export async function chosenTable(workbook: Workbook, chosen: Place, used: Area): Promise<Located | undefined> {
  const table = (await workbook.tables()).find(
    ({ place, hasHeader }) => hasHeader && place.sheet === chosen.sheet && overlap(place, chosen),
  );
  if (table) return { place: withoutTotals(table), table };
  const filled = overlap(chosen, used);
  return filled && filled.rows > 1 ? { place: { ...filled, sheet: chosen.sheet } } : undefined;
}

/** The tables of cables, each with a key first, on the other sheets whose names suggest one. */
export async function findCatalogues(workbook: Workbook, sheets: SheetSummary[]): Promise<Range[]> {
  const found: Range[] = [];
  for (const { name, used } of sheets) {
    if (!used || used.rows > MOST_CATALOGUE_ROWS || !(isCatalogue(name) || /^cables\b/i.test(name))) continue;
    const place = headed({ ...used, sheet: name }, (await workbook.read([topOf(name, used)]))[0].values);
    const range = place && (await readRange(workbook, place));
    if (range && keyHeading(range.grid, labels())) found.push(range);
  }
  return found;
}

/** Where the schedules of these sheets lie. A catalogue is none. */
export async function findSchedules(workbook: Workbook, sheets: SheetSummary[]): Promise<Place[]> {
  const found: Place[] = [];
  for (const { name, used } of sheets) {
    if (!used || isCatalogue(name)) continue;
    const place = headed({ ...used, sheet: name }, (await workbook.read([topOf(name, used)]))[0].values);
    if (place) found.push(place);
  }
  return found;
}

export async function holdsSchedule(workbook: Workbook, selection: Place, used: Area): Promise<boolean> {
  if (await findTable(workbook, selection, used)) return true;
  return (await findFormulas(workbook, selection.sheet, used)).length > 0;
}
