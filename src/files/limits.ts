import { LIMITS } from "../cells/limits";
import { figure, refuse } from "../findings";

/** Sizes beyond which a file is refused before it is parsed. docs/command-line.md states them. */
export const FILE_LIMITS = {
  bytes: 200e6,
  /** Everything in an .xlsx file, unzipped. */
  expandedBytes: 1e9,
  /** Worksheets shrink 5 to 30 times. Only a file made to exhaust memory shrinks this much. */
  expansion: 200,
  /** A file that unzips to less than this is harmless, however much it shrank. */
  harmlessBytes: 20e6,
} as const;

export const megabytes = (bytes: number): string => `${figure(bytes / 1e6)} MB`;

export function checkFileSize(file: string, bytes: number): void {
  if (bytes > FILE_LIMITS.bytes) refuse(file, `is ${megabytes(bytes)}; the limit is ${megabytes(FILE_LIMITS.bytes)}`);
}

/** Refuses a table that no function would take, before room is made for it. */
export function checkTableSize(file: string, rows: number, columns: number): void {
  if (rows > LIMITS.rows) refuse(file, `has more than ${LIMITS.rows} rows, which is the limit`);
  if (columns > LIMITS.columns) refuse(file, `has ${columns} columns; the limit is ${LIMITS.columns}`);
  if (rows * columns > LIMITS.cells)
    refuse(file, `has more than ${LIMITS.cells / 1e6} million cells, which is the limit`);
}
