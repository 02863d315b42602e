import type { TableSpec, Value } from "../inputs/spec";
import { refuse } from "../findings";
import { type Cell, type Grid, isEmptyOrZero, type Origin, show } from "./cell";
import { type Choices, isColumnsName } from "./plan/choices";
import { labelColumn } from "./headings/shape";
import { namedInputOf, isDescriptive, type Labels } from "./labels";
import { startsWithNumber } from "./number-text";
import { findWord, isBlank, readCell, readRange, takesRange } from "./read-value";
import { isTotal } from "./rows/data-rows";
import { wordKey } from "./spelling";
import { readRows, type Values } from "./table";
import { isUnit } from "./units";

const REMARK = /^(assumed|typical|measured|default|given|datasheet|estimated|nominal|required|optional)$/;

/** The third column holds units, or remarks. One unknown word is likelier a unit, and is refused as such. */
function statedUnit(name: string, cell: Cell | undefined): string | undefined {
  if (isEmptyOrZero(cell)) return undefined;
  if (typeof cell !== "string") refuse(name, `has ${show(cell)} in its third column, where a unit is wanted`);
  if (isUnit(cell)) return cell;
  const isPhrase = /\S\s+\S/.test(cell) && !/^\S+\s+\S+\/\S+$/.test(cell);
  return isPhrase || REMARK.test(wordKey(cell)) ? undefined : cell;
}

/** Reads labels down the first column, values in the second and units in any third, over `into`. A fourth holds remarks. */
export function readBlock(grid: Grid, labels: Labels, origin: Origin, into: Values, choices?: Choices): void {
  const first = labelColumn(grid);
  if (first === grid[0].length - 1 && grid.some((row) => !isEmptyOrZero(row[first]))) {
    refuse("A range of one column", `starts with ${show(grid[0][first])}; wanted labels with their values beside them`);
  }
  for (let at = 0; at < grid.length; at++) {
    const row = grid[at];
    const [label, value] = [row[first], row[first + 1]];
    const match = labels.find(label);
    if (match?.spec.kind === "table") {
      // Its header stands beside or under the label, and its rows run on as far as the next label.
      const start = at;
      while (at + 1 < grid.length && isEmptyOrZero(grid[at + 1][first])) at++;
      const cells = grid.slice(start, at + 1).map((one) => one.slice(first + 1));
      const rows = readNamedTable(cells, match.name, match.spec, origin);
      if (rows) into[match.name] = rows;
      continue;
    }
    if (row.length > first + 2) checkBeside(row, first, labels);
    if (labels.ofCircuit && isColumnsName(label)) {
      choices?.add([[value]], labels);
    } else if (!match) {
      if (!isSkipped(label, value)) throw unlabelled(label, value, labels);
    } else if (isBlank(value, match.spec, origin)) {
      continue;
    } else if (takesRange(match.spec)) {
      const cells = row.slice(first + 1).filter((cell) => !isEmptyOrZero(cell));
      const last = cells.at(-1);
      const unit = match.spec.kind === "list" && typeof last === "string" && isUnit(last) ? last : undefined;
      into[match.name] = readRange([unit ? cells.slice(0, -1) : cells], namedInputOf(match, unit));
    } else {
      const unit = match.spec.kind === "number" ? statedUnit(match.name, row[first + 2]) : undefined;
      const input = namedInputOf(match, unit);
      into[input.name] = readCell(value, input);
    }
  }
}

/** The value of a label that takes a table; undefined if its range is blank. */
export function readNamedTable(grid: Grid, name: string, spec: TableSpec, origin: Origin): Value | undefined {
  if (grid.every((row) => row.every(isEmptyOrZero))) return undefined;
  if (grid.length === 1)
    refuse(name, `is a table: give it as "${name}", then a range with a header row and rows under it`);
  return readRows(grid, origin, {
    ...spec,
    name,
    specs: spec.columns,
    required: spec.requiredColumns,
  }) as unknown as Value;
}

/** Refuses inputs to the right of a block's columns, which would otherwise be lost. */
function checkBeside(row: Cell[], first: number, labels: Labels): void {
  const own = labels.find(row[first]);
  if (own && takesRange(own.spec)) return;
  if (own && isEmptyOrZero(row[first + 1]) && isNumeric(row[first + 2])) {
    refuse(
      own.name,
      `has a blank beside it and ${show(row[first + 2])} after that; the value belongs in the next column`,
    );
  }
  for (let at = first + 2; at < row.length - 1; at++) {
    const [match, value] = [labels.find(row[at]), row[at + 1]];
    if (!match || (at === first + 2 && isUnit(row[at] as string))) continue;
    if (match.spec.kind === "word" ? findWord(value, match.spec) : isNumeric(value) || value === true) {
      refuse(match.name, "stands in a second block within one range; give each block as a range of its own");
    }
  }
}

const isNumeric = (cell: Cell): boolean =>
  typeof cell === "string" ? startsWithNumber(cell) : typeof cell === "number" && cell !== 0;

/** Titles, blank rows, notes, totals and a "Label | Value" heading. */
function isSkipped(label: Cell, value: Cell): boolean {
  if (isEmptyOrZero(value)) return true;
  if (isEmptyOrZero(label)) return typeof value === "string";
  if (typeof label !== "string") return false;
  if (isTotal(label) || (typeof value === "string" && /^values?$/.test(wordKey(value)))) return true;
  return isDescriptive(label) && !/^(core|loads|lead|phases?|rating|conductortemp|length)/.test(wordKey(label));
}

function unlabelled(label: Cell, value: Cell, labels: Labels): Error {
  return isEmptyOrZero(label) ? refuse(`The value ${show(value)}`, "has no label beside it") : labels.unknown(label);
}
