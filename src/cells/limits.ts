import { figure, refuse } from "../findings";
import type { Grid } from "./cell";

/** Sizes beyond which a call is refused at once. docs/limits.md states them. */
export const LIMITS = {
  rows: 500_000,
  columns: 1_000,
  cells: 30_000_000,
  /** Results that one clause function may spill. */
  spill: 2_000_000,
} as const;

export function checkSize(name: string, grid: Grid): void {
  const columns = grid[0]?.length ?? 0;
  if (grid.length > LIMITS.rows) {
    refuse(name, `has ${grid.length} rows; the limit is ${LIMITS.rows}. Select the filled rows, not whole columns`);
  }
  if (columns > LIMITS.columns) refuse(name, `has ${columns} columns; the limit is ${LIMITS.columns}`);
  if (grid.length * columns > LIMITS.cells) {
    refuse(name, `has ${figure((grid.length * columns) / 1e6)} million cells; the limit is ${LIMITS.cells / 1e6}`);
  }
}
