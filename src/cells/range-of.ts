/** Values as the cells that would give them. */
import type { Cell, Grid } from "./cell";

/** A table that has been read holds each row's values apart from its number. */
const valuesOf = (row: object): Readonly<Record<string, Cell | undefined>> =>
  ("values" in row && typeof row.values === "object" ? row.values : row) as Record<string, Cell | undefined>;

/** One value, a list or a table, as a range. */
export function rangeOf(value: unknown): Grid {
  if (!Array.isArray(value)) return [[(value ?? null) as Cell]];
  const items = value as unknown[];
  if (items.length === 0) return [[null]];
  if (items.every(Array.isArray)) {
    const width = items.reduce((most, { length }) => Math.max(most, length), 1);
    return items.map((row) => Array.from({ length: width }, (_, at) => (row[at] ?? null) as Cell));
  }
  if (!items.every((item) => typeof item === "object" && item !== null)) return [items as Cell[]];
  const rows = items.map(valuesOf);
  const headings = [...new Set(rows.flatMap(Object.keys))];
  return [headings, ...rows.map((row) => headings.map((heading) => row[heading] ?? null))];
}
