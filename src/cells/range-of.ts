/** Values as the cells that would give them. */
import type { Cell, Grid } from "./cell";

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
  const rows = items as Record<string, Cell | undefined>[];
  const headings = [...new Set(rows.flatMap(Object.keys))];
  return [headings, ...rows.map((row) => headings.map((heading) => row[heading] ?? null))];
}
