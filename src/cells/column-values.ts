/** A table's input column, and its value in a row. */
import { plain } from "../inputs/words/phrase";
import type { Value } from "../inputs/spec";
import { refuse } from "../findings";
import { type Cell, isEmpty, isEmptyOrZero, type Origin } from "./cell";
import type { Medium } from "./headings/vocabulary";
import { type Field, isBlank, readCell } from "./read-value";

export interface Column extends Field {
  index: number;
  /** An earlier column has the same label. */
  repeated: boolean;
  /** It holds only for rows in the air, or in the ground. */
  medium: Medium | undefined;
  /** The columns that a designation, or a number and its unit, are joined from; each with the unit of a bare number in it. */
  pieces: { index: number; unit: string }[] | undefined;
  /** The last text read and its value, and others before it: a column repeats its few words down thousands of rows. */
  lastText: string | undefined;
  lastValue: Value | undefined;
  texts: Map<string, Value | undefined> | undefined;
}

const BARE = /^[\d.,/\s]+$/;
const MOST_TEXTS = 2000;

/** In place of a unit, the mark of a piece that says whether the cable is armoured. */
export const ARMOURED = "armoured";

/** A yes or a no under Armour, as a name would say it. */
export function armourWord(cell: Cell): Cell {
  if (typeof cell === "object") return cell;
  if (/^\s*(y(es)?|true|armou?red)\s*$/i.test(`${cell}`)) return "armoured";
  return /^\s*(n|no|none|false)\s*$/i.test(`${cell}`) ? "unarmoured" : cell;
}

/** One text from a type and a size, or a number and its unit. An error value in either is the whole's. */
function joinedText(row: Cell[], { pieces = [], spec, index: own }: Column): Cell {
  if (spec.kind === "number" && typeof row[own] !== "number" && !BARE.test(`${row[own] as string}`)) return row[own];
  if (spec.kind === "number" && isEmptyOrZero(row[own])) return row[own];
  let text = "";
  for (const { index, unit } of pieces) {
    const cell = unit === ARMOURED ? armourWord(row[index]) : row[index];
    if (isEmptyOrZero(cell)) continue;
    if (typeof cell === "object") return cell;
    text += `${text ? " " : ""}${cell}${unit && BARE.test(`${cell}`) ? ` ${unit}` : ""}`;
  }
  return text;
}

/** Undefined if the cell is blank. */
export function valueIn(row: Cell[], column: Column, origin: Origin): Value | undefined {
  const cell = column.pieces ? joinedText(row, column) : row[column.index];
  if (typeof cell !== "string") return isBlank(cell, column.spec, origin) ? undefined : readCell(cell, column);
  if (cell !== column.lastText) {
    let value = column.texts?.get(cell);
    if (value === undefined && !isEmpty(cell)) {
      value = readCell(cell, column);
      if (column.lastText !== undefined && (column.texts ??= new Map()).size < MOST_TEXTS)
        column.texts.set(cell, value);
    }
    column.lastValue = value;
    column.lastText = cell;
  }
  return column.lastValue;
}

/** Two columns for one label must agree. */
export function checkRepeated(
  row: Cell[],
  { name, medium }: Column,
  table: { columns: Column[]; origin: Origin },
  value: Value,
): void {
  for (const column of table.columns) {
    const other =
      column.name === name && column.medium === medium ? (valueIn(row, column, table.origin) ?? value) : value;
    if (other !== value && (plain(other) ?? String(other)) !== (plain(value) ?? String(value)))
      refuse(name, `has two columns, which hold ${String(other)} and ${String(value)}; keep one`);
  }
}
