/** The results of a schedule or a group as cells: a row beside each row of the table. */
import type { Work } from "../../numerics/work";
import type { ResultValue } from "../../study/assess/assess";
import type { Context } from "../runtime/declaration";
import { errorCell } from "../runtime/run";
import type { Result, ResultCell } from "../../cells/cell";
import { notPowerCable } from "../../cells/rows/findings";
import { statusOf } from "../../sentences";
import { type Finding, InputError, sentenceOf } from "../../findings";
import type { RowResult } from "../../study/schedule/row";
import { Schedule } from "../../cells/schedule";
import { headingOf } from "./outputs";
import type { Output } from "../../study/schedule/outputs";
import { RATING_HEADERS } from "../../cells/headings/own-results";

export const STATUS = RATING_HEADERS.indexOf("Status");

export const headersOf = (outputs: readonly Output[]): string[] => [...RATING_HEADERS, ...outputs.map(headingOf)];

/** The rows of a table that are to be rated. */
export function circuitRows(table: Schedule): number[] {
  const rows: number[] = [];
  for (let row = table.offset; row < table.grid.length; row++) if (table.isCircuit(row)) rows.push(row);
  return rows;
}

/** The results of a table, by its rows. Those that hold no circuit have none. */
export interface RatedTable {
  table: Schedule;
  outputs: readonly Output[];
  results: readonly (RowResult | undefined)[];
}

/** All that there is to say of a row: its own findings, and then its table's. */
export function findingsOfRow({ table, results }: RatedTable, row: number): readonly Finding[] {
  const own = results[row]?.findings;
  if (!own) return [table.setAside(row) ?? []].flat();
  const ofTable = table.findingsOf(row);
  return own.length === 0 ? ofTable : ofTable.length === 0 ? own : [...own, ...ofTable];
}

/** A row that is set aside has a Status only if it is a cable or a line. */
export function statusOfRow(rated: RatedTable, row: number): string {
  const findings = findingsOfRow(rated, row);
  return rated.results[row] ? statusOf(findings) : findings.filter(notPowerCable.is).map(sentenceOf).join(" ");
}

const cellOf = (value: ResultValue): ResultCell =>
  value instanceof InputError ? errorCell(value.finding) : (value ?? "");

function cellsOf({ rating, load, temperature, outputs }: RowResult, status: string): ResultCell[] {
  const percent = load === undefined || rating instanceof InputError ? "" : (100 * load) / rating;
  const cells = [cellOf(rating), percent, cellOf(temperature), status];
  for (const value of outputs) cells.push(cellOf(value));
  return cells;
}

/** Rows between offers to pause. */
const ROWS_A_STEP = 1024;

/** Whoever is checking gets every finding too, with its row in the result and its circuit's tag. */
export function* resultGrid(rated: RatedTable, { checking, warn }: Pick<Context, "checking" | "warn">): Work<Result> {
  const { table, results } = rated;
  const headers = headersOf(rated.outputs);
  const grid: Result = [];
  for (let row = table.offset; row < table.grid.length; row++) {
    if (row % ROWS_A_STEP === ROWS_A_STEP - 1) yield 1;
    const [result, status] = [results[row], statusOfRow(rated, row)];
    if (result) grid.push(cellsOf(result, status));
    else if (table.isHeader(row)) grid.push(headers.slice());
    else grid.push(headers.map((_, at) => (at === STATUS ? status : "")));
    if (!checking) continue;
    const circuit = table.tagOf(row);
    for (const finding of findingsOfRow(rated, row)) warn({ ...finding, row: row - table.offset, circuit });
  }
  return grid;
}
