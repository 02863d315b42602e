/** A long schedule as several calls, since Excel on the web fails one of over 5 MB. */
import type { Cell, Grid } from "../../cells/cell";
import type { Schedule } from "../../cells/schedule";
import { keyOf } from "../../cells/spelling";
import { attempt } from "../../findings";

/** Half the limit, as Excel's own encoding of a call is not published. */
export const CALL_BYTES = 2.5e6;
/** The results come back under the same limit, and a Status may be long. */
const MOST_ROWS = 5000;

/** Rows of the schedule's grid, from `first` up to `end`. */
export interface Part {
  first: number;
  end: number;
}

const encoder = new TextEncoder();
export const bytesOf = (cells: Grid | Cell[]): number => encoder.encode(JSON.stringify(cells)).length;

/** For each row, the last row that must be in the same call: of its trench, or of its route. */
function reaches(schedule: Schedule): number[] {
  const { grid, firstRow } = schedule.table;
  const ties = ["trench", "section"].filter((label) => schedule.offers(label));
  const last = new Map<string, number>();
  const keys = grid.map((_, row) => {
    const own = (row < firstRow ? [] : ties).flatMap((label) => {
      const value = attempt(() => schedule.valueOf(row, label));
      return typeof value === "string" ? `${label} ${keyOf(label === "trench" ? value : schedule.nameOf(row))}` : [];
    });
    for (const key of own) last.set(key, row);
    return own;
  });
  return keys.map((own, row) => Math.max(row, ...own.map((key) => last.get(key) as number)));
}

/** `others` is the size of the other arguments. Rows that are solved together are never parted, even if too many. */
export function partsOf(schedule: Schedule, others: number): Part[] {
  const { grid, firstRow } = schedule.table;
  const room = Math.max(CALL_BYTES - others - bytesOf(grid.slice(0, firstRow)), CALL_BYTES / 10);
  const reach = reaches(schedule);
  const parts: Part[] = [];
  let [first, bytes, tied] = [0, 0, firstRow];
  grid.forEach((cells, row) => {
    const size = bytesOf(cells);
    const isFull = bytes + size > room || row - first >= MOST_ROWS;
    // A part starts at a circuit, and leaves no header without one.
    if (isFull && row > tied && row > schedule.tableOf(row).firstRow && schedule.isCircuit(row)) {
      parts.push({ first, end: row });
      [first, bytes] = [row, 0];
    }
    bytes += size;
    tied = Math.max(tied, reach[row]);
  });
  return [...parts, { first, end: grid.length }];
}
