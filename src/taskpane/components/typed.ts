/** Values as the pane shows them. */
import type { TableRow, Value } from "../../inputs/spec";

/** What is typed in a form's fields, by label. */
export type Texts = Readonly<Record<string, string | undefined>>;

export const isTable = (value: Value | TableRow[]): value is TableRow[] =>
  Array.isArray(value) && typeof value[0] === "object";

/** A table's columns that hold anything, and then its rows. */
export function tableCells(rows: TableRow[]): [header: string[], ...rows: (Value | undefined)[][]] {
  const header = [
    ...new Set(rows.flatMap(({ values }) => Object.keys(values).filter((name) => values[name] !== undefined))),
  ];
  return [header, ...rows.map(({ values }) => header.map((name) => values[name] as Value | undefined))];
}

/** A value as its field shows it. */
export function textOf(value: Value | TableRow[]): string {
  if (isTable(value))
    return tableCells(value)
      .map((cells) => cells.map((cell) => textOf(cell ?? "")).join("; "))
      .join("\n");
  if (Array.isArray(value)) return value.join("; ");
  if (typeof value === "boolean") return value ? "yes" : "no";
  return typeof value === "number" && value !== 0 && Math.abs(value) < 1e-3 ? value.toExponential() : String(value);
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function amperes(current: number): string {
  return `${current.toFixed(current < 100 ? 1 : 0)} A`;
}

/** "1 row", "12 rows". */
export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;
