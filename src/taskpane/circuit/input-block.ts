/** A circuit's inputs as cells, and as the arguments of a function that refers to them. */
import type { Grid } from "../../cells/cell";
import { CIRCUIT_LABELS, type CircuitInput, type Label } from "../../inputs/labels";
import { type Spec, type TableSpec, unitOf, type Value } from "../../inputs/spec";
import type { Constant, Format, SheetCell } from "../../files/sheet";
import { type Area, area, areaAddress, onSheet, type Position } from "../../formula/address";
import { isTable, tableCells, textOf } from "../components/typed";
import { entriesOf, only } from "./form";

type Rows = (Constant | null)[][];

/** Empty rows inside a block's range, so that an input typed under the others is read. */
const SPARE_ROWS = 3;
const END_NOTE = "Type more inputs in the spare rows above. Cells from here down are not read.";

/** A bare 0 would be taken for a blank cell, so a true zero goes in as text. */
export function cellOf(spec: Spec, value: Value): Constant {
  if (value === 0 && !("coordinate" in spec)) return `0 ${unitOf(spec)}`.trim();
  return typeof value === "number" ? value : textOf(value);
}

/** Label, value and unit. Labels keep their own case, in which the symbols among them are known. */
function labelRows(input: CircuitInput): Rows {
  return entriesOf(input).flatMap(([label, value]) => {
    const spec = CIRCUIT_LABELS[label];
    return isTable(value) ? [] : [[label, cellOf(spec, value), unitOf(spec) || null]];
  });
}

/** The tables that are passed by name, each with its header. */
function namedTables(input: CircuitInput): [name: string, rows: Rows][] {
  return entriesOf(input).flatMap(([label, value]): [string, Rows][] => {
    if (!isTable(value)) return [];
    const { columns } = CIRCUIT_LABELS[label] as Spec as TableSpec;
    const [names, ...rows] = tableCells(value);
    const header = names.map((name) => (unitOf(columns[name]) ? `${name} (${unitOf(columns[name])})` : name));
    const cells = rows.map((row) =>
      row.map((cell, at) => (cell === undefined ? null : cellOf(columns[names[at]], cell))),
    );
    return [[label, [header, ...cells]]];
  });
}

/** For a function that has its own current, and would name the load as unused. */
export const withoutLoad = (input: CircuitInput): CircuitInput =>
  only(input, (label) => !["load", "active power", "apparent power"].includes(label));

/** What a function gets from the cells of `inputBlock`. */
export function inputArguments(input: CircuitInput): Grid[] {
  return [labelRows(input), ...namedTables(input).flatMap(([name, rows]) => [[[name]], rows])];
}

/** A block's top left cell. It names its sheet where formulas on another will refer to it. */
type Corner = Position & { sheet?: string };

export function addressOf({ sheet, row, column }: Corner, part: Area): string {
  const address = areaAddress({ ...part, row: row + part.row, column: column + part.column }, true);
  return sheet === undefined ? address : onSheet(sheet, address);
}

export interface InputBlock {
  rows: SheetCell[][];
  formats: Format[];
  /** The labels with their values and units, and the spare rows. */
  cells: Area;
  /** The arguments that refer to it all: `$A$5:$C$20, "heat sources", $A$24:$C$25`. */
  references: string;
  /** The cell that holds a label's value. */
  valueOf(label: string): string;
}

/** The inputs from row `top` of a block that starts at `corner`. */
export function inputBlock(input: CircuitInput, corner: Corner, top: number): InputBlock {
  const labelled = labelRows(input);
  const cells = area(top + 1, 0, labelled.length + SPARE_ROWS, 3);
  const spare = Array.from({ length: SPARE_ROWS }, () => []);
  const rows: SheetCell[][] = [["Input", "Value", "Unit"], ...labelled, ...spare, [END_NOTE]];
  const formats: Format[] = [
    { area: area(top, 0, 1, 3), style: "header" },
    { area: area(top + 1, 1, cells.rows), style: "input", align: "left" },
    { area: area(top + 1 + labelled.length, 0, SPARE_ROWS, 3), style: "input" },
    { area: area(top + rows.length - 1, 0), style: "note" },
  ];
  labelled.forEach(([label], at) => {
    const spec: Spec = CIRCUIT_LABELS[label as Label];
    if (spec.kind === "word") formats.push({ area: area(cells.row + at, 1), choices: Object.keys(spec.words) });
  });
  const references = [addressOf(corner, cells)];
  for (const [name, table] of namedTables(input)) {
    rows.push([], [name]);
    const place = area(top + rows.length, 0, table.length + SPARE_ROWS, table[0].length);
    rows.push(...table, ...spare, [END_NOTE.replace("inputs", "rows")]);
    formats.push(
      { area: place, style: "input" },
      { area: { ...place, rows: 1 }, style: "header" },
      { area: area(place.row + place.rows, 0), style: "note" },
    );
    references.push(`"${name}"`, addressOf(corner, place));
  }
  const valueOf = (label: string): string =>
    addressOf(corner, area(cells.row + labelled.findIndex(([own]) => own === label), 1));
  return { rows, formats, cells, references: references.join(", "), valueOf };
}
