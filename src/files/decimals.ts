/**
 * Decides for a whole file whether "1,250" and "1.250" are one and a quarter or over a thousand. Only the values of
 * numeric labels count as evidence, and only they are changed: circuit 1.250 keeps its name.
 */
import { type Cell, type Grid, show } from "../cells/cell";
import { namedInputOf, type Labels } from "../cells/labels";
import { type NamedInput, readCell } from "../cells/read-value";
import { isUnit } from "../cells/units";
import { attempt, InputError, refuse } from "../findings";
import { firstFilled, type Shape, tablesOf } from "./table-shape";

export type Decimal = "point" | "comma";

const DIGITS = /\d+(?:[\s'’]\d{3}(?!\d))*(?:[.,]\d+)+/g;
const EITHER = /^[1-9]\d{0,2}[.,]\d{3}$/;
const WITH: Readonly<Record<Decimal, RegExp>> = {
  point: /^[\d\s'’]+\.\d+$|^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/,
  comma: /^[\d\s'’]+,\d+$|^[1-9]\d{0,2}(\.\d{3})+(,\d+)?$/,
};
const PLAIN_NUMBER = /^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d{1,2})?\s*$/i;

/** The mark that these digits must be using, if only one will do. */
function markOf(digits: string): Decimal | undefined {
  if (EITHER.test(digits)) return undefined;
  return WITH.point.test(digits) ? "point" : WITH.comma.test(digits) ? "comma" : undefined;
}

/** Rewrites each number in a text with a decimal point and no thousands marks. */
function rewrite(text: string, mark: Decimal | undefined): string {
  return text.replace(DIGITS, (digits) => {
    const own = EITHER.test(digits) ? mark : markOf(digits);
    if (own === undefined) return digits;
    return own === "point" ? digits.replaceAll(",", "") : digits.replaceAll(".", "").replace(",", ".");
  });
}

const isNumeric = ({ spec }: Pick<NamedInput, "spec">): boolean => spec.kind === "number" || spec.kind === "list";

/** How a line of a block is read, if its label is numeric. */
function inputOfLine(label: Cell, unit: Cell | undefined, labels: Labels): NamedInput | undefined {
  const match = labels.find(label);
  if (!match || !isNumeric(match)) return undefined;
  const input = attempt(() => namedInputOf(match, typeof unit === "string" && isUnit(unit) ? unit : undefined));
  return input instanceof InputError ? undefined : input;
}

type Visit = (text: string, row: number, column: number, input: NamedInput) => void;

function eachMeasured(rows: Grid, shape: Shape, labels: Labels, visit: Visit): void {
  for (const { table, end } of tablesOf(shape, rows.length)) {
    const columns = table.columns.filter(isNumeric);
    for (let row = table.firstRow; row < end; row++) {
      for (const column of columns) {
        const cell = rows[row][column.index];
        if (typeof cell === "string") visit(cell, row, column.index, column);
      }
    }
  }
  for (let row = 0; shape.isBlock && row < rows.length; row++) {
    const cells = rows[row];
    const label = firstFilled(cells);
    const line = label < 0 ? undefined : inputOfLine(cells[label], cells[label + 2], labels);
    const end = line?.spec.kind === "number" ? label + 2 : cells.length;
    for (let column = label + 1; line && column < end; column++) {
      const cell = cells[column];
      if (typeof cell === "string") visit(cell, row, column, line);
    }
  }
}

function isPlausible(text: string, input: NamedInput): boolean {
  return !(attempt(() => readCell(text, input)) instanceof InputError);
}

/** With nothing else to go by, "1.250" takes the reading in its label's range. The functions do so for "1,250". */
function byRange(text: string, measured: NamedInput, place: string): string {
  const [small, large] = [rewrite(text, "point"), rewrite(text, "comma")];
  if (small === large || text.includes(",")) return rewrite(text, undefined);
  if (!isPlausible(large, measured)) return small;
  if (!isPlausible(small, measured)) return large;
  const fix = "Say which with --decimal point or --decimal comma";
  return refuse(place, `has ${measured.name} ${show(text)}, which is ambiguous: its point may mark thousands. ${fix}`);
}

export interface Decimals {
  file: string;
  shape: Shape;
  labels: Labels;
  given: Decimal | undefined;
  /** Spreadsheets that write decimal commas do not separate values with commas. */
  commaSeparated: boolean;
}

/** Turns the values of numeric labels into numbers, in place, and gives the file's decimal mark if it has one. */
export function readNumbers(rows: Grid, { file, shape, labels, given, commaSeparated }: Decimals): Decimal | undefined {
  const seen = new Set<Decimal | undefined>();
  eachMeasured(rows, shape, labels, (text) => {
    if (!text.includes(",") && (seen.has("point") || !text.includes("."))) return;
    // A voltage class or a size, such as 0,6/1 kV or 3x2.5, is copied from its maker in the maker's habit.
    if (/\d\s*[/x×]\s*\d/i.test(text)) return;
    for (const digits of text.match(DIGITS) ?? []) seen.add(markOf(digits));
  });
  seen.delete(undefined);
  const mark = given ?? (seen.size === 1 ? [...seen][0] : undefined);
  const pointIsDecimal = mark ? mark === "point" : commaSeparated && !seen.has("comma");
  const last: ({ text: string; input: NamedInput; value: Cell } | undefined)[] = [];
  eachMeasured(rows, shape, labels, (text, row, column, measured) => {
    const above = last[column];
    if (above?.text === text && above.input === measured) return void (rows[row][column] = above.value);
    let plain = text;
    if (text.includes(",") || (text.includes(".") && !pointIsDecimal)) {
      plain = mark ? rewrite(text, mark) : byRange(text, measured, `${file}, row ${row + 1},`);
    }
    rows[row][column] = PLAIN_NUMBER.test(plain) ? Number(plain) : plain;
    last[column] = { text, input: measured, value: rows[row][column] };
  });
  return mark;
}
