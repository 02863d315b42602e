/** What an auditor should know about a formula even when its stored result is right. */
import { type Cell, CellError, type Grid, isEmpty, isSingle } from "../cells/cell";
import { hasHeaderRow } from "../cells/headings/shape";
import { Labels } from "../cells/labels";
import { isError, isNote } from "../findings";
import { cellAddress, onSheet } from "../formula/address";
import { type BookSheet, type FormulaCell } from "../formula/book";
import type { Call, Evaluation } from "../formula/evaluate";
import type { Reference } from "../formula/references";
import { firstFilled } from "../files/table-shape";
import type { Finding, Kind } from "./finding";
import { byRow, sentencesOf } from "../sentences";

const LISTED_BLANKS = 5;

const addressIn = (source: Reference, row: number, column: number): string =>
  onSheet(source.sheet.name, cellAddress(source.row + row, source.column + column));

/** The blank values of a block of labels. A header and its row are passed over: blanks are usual there. */
function blanksInBlock(grid: Grid, source: Reference, labels: Labels): string[] {
  if (grid[0].length < 2 || hasHeaderRow(grid, labels)) return [];
  return grid.flatMap((cells, row) => {
    const at = firstFilled(cells);
    const match = labels.find(cells[at]);
    const how = match && at + 1 < cells.length ? blankness(cells[at + 1], labels, cells[at]) : undefined;
    return match && how ? `${addressIn(source, row, at + 1)} (${match.name}) ${how}` : [];
  });
}

function blankness(value: Cell, labels: Labels, label: Cell): string | undefined {
  if (isEmpty(value)) return "is blank";
  const spec = labels.find(label)?.spec;
  return value === 0 && spec?.kind === "number" && !spec.coordinate ? "is 0, which counts as not given" : undefined;
}

function blankInputs({ declaration: { parameters, rest }, args, sources }: Call): string[] {
  const named = Object.entries(parameters);
  const labels = Labels.of(rest?.specs ?? {});
  return args.flatMap((grid, index) => {
    const source = sources[index];
    if (!grid || !source) return [];
    if (index < named.length) {
      const [name, { kind }] = named[index];
      if (kind === "range" && !isSingle(grid)) return [];
      const row = grid.findIndex((cells) => cells.includes(null));
      return row < 0 ? [] : `${addressIn(source, row, grid[row].indexOf(null))} (${name}) is blank`;
    }
    if (!isSingle(grid)) return blanksInBlock(grid, source, labels);
    const label = index > named.length ? (args[index - 1]?.[0][0] ?? null) : null;
    const how = blankness(grid[0][0], labels, label);
    return how ? `${addressIn(source, 0, 0)} (${labels.find(label)?.name ?? rest?.name}) ${how}` : [];
  });
}

/** A table's rows carry their own warnings and reasons, under Status. */
function statuses({
  declaration,
  result,
  findings,
}: Call): { row: number; column: number; kind: Kind; message: string }[] {
  const column = ("headers" in declaration ? declaration.headers : undefined)?.indexOf("Status") ?? -1;
  if (column < 0) return [];
  return [...byRow(findings)].flatMap(([row, own]) =>
    own.every(isNote)
      ? []
      : { row, column, kind: own.some(isError) ? "error" : "warning", message: result[row][column] as string },
  );
}

/** Errors, warnings and blank inputs, each at the cell where it shows. */
export function findingsOfCalls(sheet: BookSheet, formula: FormulaCell, { result, calls }: Evaluation): Finding[] {
  const found: Finding[] = [];
  const said = new Set<string>();
  function add(kind: Kind, message: string, down = 0, across = 0): void {
    const [row, column] = [formula.row + down, formula.column + across];
    if (!said.has(`${row} ${message}`)) found.push({ sheet: sheet.name, row, column, kind, message });
    said.add(`${row} ${message}`);
  }
  for (const call of calls) {
    // Where the formula reshapes a call's result, its cells cannot be told apart.
    const direct = call.result.length === result.length && call.result[0].length === result[0].length;
    const rows = statuses(call);
    for (const { row, column, kind, message } of rows) add(kind, message, direct ? row : 0, direct ? column : 0);
    for (let row = 0; row < call.result.length && rows.length === 0; row++) {
      call.result[row].forEach((cell, column) => {
        if (cell instanceof CellError) add("error", cell.message, direct ? row : 0, direct ? column : 0);
      });
    }
    const others = call.findings.filter((one) => one.row === undefined && !isNote(one) && !isError(one));
    for (const sentence of sentencesOf(others)) add("warning", sentence);
    const blanks = blankInputs(call);
    const more = blanks.length > LISTED_BLANKS ? `; and ${blanks.length - LISTED_BLANKS} more` : "";
    if (blanks.length > 0) add("blank input", `${blanks.slice(0, LISTED_BLANKS).join("; ")}${more}.`);
  }
  const [[first]] = result;
  if (first instanceof CellError && !found.some(({ kind }) => kind === "error"))
    add("error", `It gives ${first.code}.`);
  return found;
}
