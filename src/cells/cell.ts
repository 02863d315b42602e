/** An error value in a cell, coming in or going out. */
export class CellError {
  constructor(
    readonly code: string,
    readonly message = "",
  ) {}
}

export type Cell = number | string | boolean | null | CellError;
export type Grid = Cell[][];

/** A result holds no null: Excel would show it as 0. */
export type ResultCell = Exclude<Cell, null>;
export type Result = ResultCell[][];

/** Where cells come from. Excel may hand over a blank cell as 0; a file or a program never does. */
export interface Origin {
  zeroIsBlank: boolean;
}
export const FROM_EXCEL: Origin = { zeroIsBlank: true };
export const FROM_FILE: Origin = { zeroIsBlank: false };

const PLACEHOLDER = /^[\s\u200b]*(?:[-–—]+|n\/a|n\.a\.)?[\s\u200b]*$/i;

/** Nothing, white space, or the dash or "n/a" that people type for nothing. */
export function isEmpty(cell: Cell | undefined): boolean {
  if (typeof cell !== "string") return cell === null || cell === undefined;
  // Most text starts with a letter that no placeholder starts with, which is far quicker to see.
  const first = cell.charCodeAt(0) | 0x20;
  return !(first >= 0x61 && first <= 0x7a && first !== 0x6e) && PLACEHOLDER.test(cell);
}

/** Empty, or the 0 that may stand for an empty cell. */
export function isEmptyOrZero(cell: Cell | undefined): boolean {
  return cell === 0 || isEmpty(cell);
}

/** A cell as plain text; an error value has none. */
export const plainText = (cell: Cell): string => (typeof cell === "object" ? "" : String(cell));

/** A key for a cache, which is the same for two ranges with the same cells. */
export function contentKey(grid: Grid): unknown[] {
  if (grid.length * grid[0].length > 60) return [JSON.stringify(grid)];
  const key: unknown[] = [grid.length, grid[0].length];
  for (const row of grid) for (const cell of row) key.push(cell);
  return key;
}

export function isSingle(grid: Grid): boolean {
  return grid.length === 1 && grid[0].length === 1;
}

/** A cell as a message quotes it, cut short so that the rest of the message survives. */
export function show(cell: Cell | undefined): string {
  if (cell === null || cell === undefined) return "a blank";
  if (typeof cell === "object") return `the error ${typeof cell.code === "string" ? cell.code : "value"}`;
  if (typeof cell === "number") return String(Number(cell.toPrecision(10)));
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  const trimmed = cell.trim();
  return `"${trimmed.length > 36 ? `${trimmed.slice(0, 35)}…` : trimmed}"`;
}
