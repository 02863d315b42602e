/** A record of loads against time, as a logger exports it. */
import { defineNote, ignoreWarnings, refuse, type Warn } from "../../findings";
import { finish, type Work } from "../../numerics/work";
import { type Cell, type Grid, isEmpty, isEmptyOrZero, type Origin } from "../cell";
import { type Column, columnsOf, firstRows, headerRows, isHeading, lengthOf, upright } from "./columns";
import type { RecordOptions } from "./labels";
import { headingUnit } from "./load-unit";
import { type Loads, readLoads } from "./loads";
import { fillMissing } from "./missing";
import { warnOfGaps } from "./steps";
import { readTimes, type Times } from "./times";

/** Oldest first, with nothing missing. Each load holds until the next time. */
export type LoadRecord = Times & Loads & { shape: { rows: number; headers: number } };

export interface Reader {
  /** What the loads' argument is called. */
  name: string;
  options: RecordOptions;
  origin: Origin;
  warn: Warn;
}

const loneZeros = defineNote(
  "record-lone-zeros",
  ({ count }: { count: number }, label) =>
    `${label} drops to 0 for a single sample, ${count} in all. If these are blanks, which Excel passes as 0, fill them.`,
);

/** Excel may pass a blank as 0. A lone one amid heavy load is likelier that than a true zero. */
export function noteLoneZeros(values: readonly number[], { name, origin, warn }: Reader): void {
  if (!origin.zeroIsBlank || warn === ignoreWarnings || values.length < 12) return;
  const heavy = values.reduce((most, value) => Math.max(most, value), 0) / 4;
  const lone = values.filter((value, at) => value === 0 && values[at - 1] > heavy && values[at + 1] > heavy).length;
  if (lone > 0) warn(loneZeros({ count: lone }, { label: name }));
}

/** The columns of a record's two ranges, and the rows that the times took up with their header. */
export interface RecordColumns {
  times: Column[];
  loads: Column[];
  shape: LoadRecord["shape"];
}

/** How many rows hold samples. */
function countOf({ times, loads }: RecordColumns, name: string): number {
  const given = lengthOf(loads);
  let count = lengthOf(times);
  // Blank rows selected below the record may arrive as zeros.
  const loaded = given === 1 ? 1 : lengthOf(loads, isEmptyOrZero);
  const timed = Math.max(lengthOf(times, isEmptyOrZero), loaded, 1);
  const endsAtZero = count > timed && leadsToZero(times[0].cells.slice(0, timed));
  count = Math.min(count, timed + (endsAtZero ? 1 : 0));
  const rows = loads[0].cells.length;
  if (count === 0 || (rows > 1 && (rows < count || loaded > count)))
    refuse(name, `has ${given} values, but times has ${count}`);
  return count;
}

const phaseMissing = defineNote(
  "record-phase-missing",
  ({ partial, count }: { partial: number; count: number }, label) =>
    `${label} lacks a phase in ${partial} of its ${count} samples; the highest of the others governs.`,
);

/** A record for each group of the columns of loads, on the same times. */
export function* recordsOf(
  laid: RecordColumns,
  groups: { name: string; columns: Column[] }[],
  reader: Reader,
): Work<LoadRecord[]> {
  const { options, warn } = reader;
  const count = countOf(laid, reader.name);
  const times = yield* readTimes(firstRows(laid.times, count), options, warn);
  const { hours, newestFirst } = times;
  const row = (at: number): number => (newestFirst ? count - at : at + 1);
  // One load for all times has no gaps: the times only say where to look.
  const constant = laid.loads[0].cells.length === 1;
  const records: LoadRecord[] = [];
  for (const [index, { name, columns }] of groups.entries()) {
    yield 0;
    const loads = yield* readLoads(firstRows(columns, count), name, options, warn);
    if (newestFirst) loads.values.reverse();
    const read = constant ? hours.map(() => loads.values[0]) : loads.values;
    const values = fillMissing(read, { name, allowed: options["allow missing"] ?? false, hours, row }, warn);
    if (index === 0 && !constant && warn !== ignoreWarnings) warnOfGaps(hours, row, warn);
    if (loads.partial > 0) warn(phaseMissing({ partial: loads.partial, count }, { label: name }));
    noteLoneZeros(values, { ...reader, name });
    records.push({ ...times, ...loads, values, shape: laid.shape });
  }
  return records;
}

export function* recordOf(laid: RecordColumns, reader: Reader): Work<LoadRecord> {
  return (yield* recordsOf(laid, [{ name: reader.name, columns: laid.loads }], reader))[0];
}

/** Hours that rise from below 0, or count down: the 0 after them is a time, not a blank. */
function leadsToZero(cells: Cell[]): boolean {
  const [last, before] = [cells.at(-1), cells.at(-2)];
  return (
    typeof last === "number" &&
    (last < 0 || (typeof before === "number" && last < before && last <= before - last + 1e-9))
  );
}

/** Whether a row of the times holds one. A 0 may be a blank, so it is a time only before other hours, and beside no unit. */
function holdsTime([times, loads]: Grid[], row: number): boolean {
  const [cell, next] = [times[row][0], times[row + 1][0]];
  if (cell !== 0) return !isEmpty(cell) && !isHeading(cell);
  const [load, ...others] = loads[row];
  const isUnit = others.length > 0 || (typeof load === "string" && headingUnit(load));
  return row > 0 && typeof next === "number" && next > 0 && next < 1e4 && !isUnit;
}

/** Side by side, the two share their header rows, and the times say where those end. Undefined if they are not level. */
function sharedHeaders(sides: Grid[], own: number[]): number | undefined {
  const [times, loads] = sides;
  if (times.length !== loads.length) return undefined;
  // A tag may look like a number.
  if (own[0] > own[1]) {
    const above = loads.slice(0, own[0]).flat();
    const unitless = own[1] > 0 && loads.slice(own[1], own[0]).flat().every(isEmptyOrZero);
    return unitless || above.every(isEmpty) || loads[own[0] - 1].some(isHeading) ? own[0] : undefined;
  }
  for (let row = own[0]; row < own[1]; row++) {
    // Text beside a time is a missing sample, unless it is the loads' only heading.
    if (holdsTime(sides, row)) return row > 0 ? row : undefined;
    if (own[0] === 0 && !times[row].every(isEmpty)) return undefined;
  }
  return own[1];
}

/** Both ranges have one sample a row. */
export function sideBySide(...sides: [times: Grid, loads: Grid]): RecordColumns {
  const own = sides.map(headerRows);
  const shared = sharedHeaders(sides, own);
  const [times, loads] = sides.map((rows, side) => columnsOf(rows, shared ?? own[side]));
  return { times, loads, shape: { rows: sides[0].length, headers: shared ?? own[0] } };
}

export const readingRecord = (times: Grid, loads: Grid, reader: Reader): Work<LoadRecord> =>
  recordOf(sideBySide(upright(times), upright(loads)), reader);

export const readRecord = (times: Grid, loads: Grid, reader: Reader): LoadRecord =>
  finish(readingRecord(times, loads, reader));
