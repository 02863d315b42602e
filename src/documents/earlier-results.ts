import type { Cell } from "../cells/cell";
import { ownResults } from "../cells/headings/own-results";
import type { FileTable } from "../files/file-table";
import { isOutput } from "../functions/circuit/outputs";

/** A schedule without the columns that an earlier rating added. */
export function withoutEarlierResults(table: FileTable): FileTable {
  const header = table.cells[table.shape.headerRow];
  const earlier = ownResults(table.cells, table.shape.headerRow, isOutput).whole;
  if (earlier.size === 0 || earlier.size === header.length) return table;
  const wanted = [...header.keys()].filter((column) => !earlier.has(column));
  const kept = (row: Cell[]): Cell[] => wanted.map((column) => row[column]);
  const { csv } = table;
  const cells = table.cells.map(kept);
  const shown = table.shown.map((row, at) => (row === table.cells[at] ? cells[at] : kept(row)));
  return { ...table, cells, shown, csv: csv && { ...csv, typed: csv.typed.map(kept) } };
}
