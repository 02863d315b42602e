import { type Grid, show } from "../../cells/cell";
import { attempt, refuse } from "../../findings";
import { cellAddress } from "../../formula/address";
import { sameName, UNCALCULATED, usedColumns } from "../../formula/book";
import { readNumbers } from "../decimals";
import { checkTableSize } from "../limits";
import type { FileTable, ReadOptions } from "../file-table";
import { isCatalogue, isOfCables, SEARCH_ROWS, shapeOf, wholeShapeOf } from "../table-shape";
import { openXlsx, type SheetEntry } from "./read";
import type { StoredSheet } from "./read-sheet";

function tableOf(file: string, sheet: StoredSheet, options: ReadOptions): FileTable {
  const { labels, decimal: given } = options;
  const name = `${file}#${sheet.name}`;
  const width = usedColumns(sheet);
  checkTableSize(name, sheet.values.length, width);
  // The sheet's own rows are filled out, so that a large one is not held twice.
  const cells: Grid = Array.from(sheet.values, (values = []) => {
    for (let column = 0; column < width; column++) values[column] ??= null;
    return values;
  });
  const shape = wholeShapeOf(cells, options);
  const firstRow = shape.table?.firstRow ?? shape.headerRow + 1;
  for (const { row, column, rows, columns } of sheet.merged) {
    // A value merged down several circuits belongs to each, though only the first cell holds it.
    const isHeading = row < firstRow || shape.later?.some(({ headerRows }) => headerRows.includes(row));
    if (shape.isBlock || isHeading || columns > 1 || column >= width) continue;
    for (const below of cells.slice(row + 1, row + rows)) below[column] = cells[row][column];
  }
  // Numbers that were pasted in as text have the same ambiguities as those of a CSV file.
  if (cells.length > 0) readNumbers(cells, { file: name, shape, labels, given, commaSeparated: false });
  const shown = cells.map((values, row) => {
    const texts = sheet.shown.values[row];
    return texts ? values.map((value, column) => texts[column] ?? value) : values;
  });
  return { name, cells, shown, shape, faults: new Map() };
}

const listed = (sheets: SheetEntry[]): string => sheets.map(({ name }) => show(name)).join(", ");

function holdsSchedule(sheet: SheetEntry, { labels }: ReadOptions): boolean {
  if (isCatalogue(sheet.name)) return false;
  const holds = attempt(() => {
    const rows = Array.from(sheet.read().values.slice(0, SEARCH_ROWS), (cells = []) =>
      Array.from(cells, (cell) => cell ?? null),
    );
    const { table } = shapeOf(rows, { labels });
    return table !== undefined && isOfCables(table);
  });
  return holds === true;
}

/** A sheet called a schedule, or else the first with input labels; failing both, the first that holds anything. */
function likeliest(file: string, sheets: SheetEntry[], options: ReadOptions): FileTable {
  const visible = sheets.filter(({ hidden }) => !hidden);
  const called = visible.filter(({ name }) => /schedule/i.test(name));
  let best: FileTable | undefined;
  for (const sheet of new Set([...called, ...visible])) {
    const table = tableOf(file, sheet.read(), options);
    if (table.shape.labels > (best?.shape.labels ?? 0) || !best?.cells.length) best = table;
    // A cover sheet may well have a word or two that are labels.
    if (table.shape.labels > (table.shape.isBlock ? 3 : 1)) break;
  }
  if (!best) refuse(file, `has only hidden sheets; name one of ${listed(sheets)}`);
  if (visible.length > 1) options.warn(`Read ${best.name}, one of the sheets ${listed(visible)}.`);
  const { name } = best;
  const isSchedule = options.open !== undefined && options.labels.ofCircuit;
  const others = visible.filter(
    (sheet) => isSchedule && `${file}#${sheet.name}` !== name && holdsSchedule(sheet, options),
  );
  if (others.length > 0)
    options.warn(`Other sheets hold schedules, which were not read: ${listed(others)}. --sheet chooses one.`);
  return best;
}

export function readXlsxTable(file: string, bytes: Uint8Array, options: ReadOptions): FileTable {
  const { sheets } = openXlsx(file, bytes);
  const { sheet: wanted } = options;
  const named = sheets.find(({ name }) => sameName(name.trim(), wanted?.trim()));
  const chosen = named ?? (/^\d+$/.test(wanted ?? "") ? sheets[Number(wanted) - 1] : undefined);
  if (wanted !== undefined && !chosen) refuse(file, `has no sheet ${show(wanted)}; it has ${listed(sheets)}`);
  const table = chosen ? tableOf(file, chosen.read(), options) : likeliest(file, sheets, options);
  if (table.cells.length === 0) refuse(table.name, "is empty");
  const row = table.cells.findIndex((cells) => cells.includes(UNCALCULATED));
  if (row >= 0) {
    const cell = cellAddress(row, table.cells[row].indexOf(UNCALCULATED));
    options.warn(
      `${table.name} has formulas with no stored result, from ${cell}; open it in a spreadsheet and save it.`,
    );
  }
  return table;
}
