/** The load of a cycle: values at equal intervals, or a record with its times in the first column. */
import { defineNote, defineWarning, figure, refuse, unusedInput } from "../../findings";
import { stepsOf, usualStep } from "../../numerics/intervals";
import { finish } from "../../numerics/work";
import type { Cell, Grid } from "../cell";
import { type Column, columnsOf, firstRows, lengthOf, upright } from "./columns";
import { readLoads } from "./loads";
import { fillMissing } from "./missing";
import { noteLoneZeros, type Reader, recordOf } from "./record";
import { parseStamp } from "./stamp";
import { clocksMayChange } from "./steps";
import { isSerialDate } from "./times";

export interface CycleLoad {
  values: number[];
  /** When each value starts, and when the last ends (h); undefined if nothing says. */
  edges: number[] | undefined;
}

/** Of three columns the first may be a phase, which does not rise or fall by even steps. */
function holdsTimes([{ heading, cells }, ...others]: Column[]): boolean {
  if (/time|date|hour(?!ly)/i.test(heading) || (typeof cells[0] === "string" && parseStamp(cells[0]))) return true;
  const steps = stepsOf(cells.slice(0, 12).map(Number));
  const even = others.length !== 2 || steps.every((step) => Math.abs(step / steps[0] - 1) < 0.1);
  return steps.length > 2 && even && (steps.every((step) => step > 0) || steps.every((step) => step < 0));
}

/** A date that stays for several rows, with a time of day beside it. */
function isSplit([dates, clock, ...loads]: Column[]): boolean {
  if (loads.length === 0) return false;
  if (/date/i.test(dates.heading) && /time|hour/i.test(clock.heading)) return true;
  const [first, second, third] = dates.cells;
  const dated = typeof first === "string" ? parseStamp(first)?.date : isSerialDate(first);
  const isClock = (cell: Cell): unknown => (typeof cell === "string" ? parseStamp(cell) : Number(cell) <= 24);
  return Boolean(dated) && (first === second || second === third) && clock.cells.slice(0, 12).every(isClock);
}

/** `labelled`: the function takes labels, so that a refusal may name one. */
export function readCycle(grid: Grid, reader: Reader, labelled: boolean): CycleLoad {
  const { name, options, warn } = reader;
  const columns = columnsOf(upright(grid));
  const interval = options["sample interval"];
  if (columns.length > 1 && (isSplit(columns) || holdsTimes(columns))) {
    const split = isSplit(columns) ? 2 : 1;
    const shape = { rows: columns[0].cells.length, headers: 0 };
    const { hours, values, start } = finish(
      recordOf({ times: columns.slice(0, split), loads: columns.slice(split), shape }, reader),
    );
    if (interval) warn(unusedInput({ reason: `${name} has its times` }, { label: "sample interval" }));
    const end = hours[hours.length - 1] + usualStep(hours);
    // The day on which the clocks go forward is whole at 23 hours.
    const short = Math.abs(end - 23) < 0.01 && start !== undefined && clocksMayChange(start + 2);
    return { values, edges: [...hours, short ? 24 : end] };
  }
  // Two columns of loads are no circuit's phases: the first is likelier times that could not be told.
  if (columns.length === 2) refuse(name, "has two columns; wanted the loads alone, times and loads, or three phases");
  for (const label of ["time unit", "date order"] as const)
    if (options[label]) warn(unusedInput({ reason: `${name} has no times` }, { label }));
  const read = finish(readLoads(firstRows(columns, lengthOf(columns)), name, options, warn)).values;
  const allowed = labelled ? (options["allow missing"] ?? false) : undefined;
  const values = fillMissing(read, { name, allowed, row: (at) => at + 1 }, warn);
  noteLoneZeros(values, reader);
  return { values, edges: interval ? [...values, 0].map((_, at) => at * interval) : undefined };
}

/** The r.m.s. load in each of `count` intervals of `step`, from the time `from`. `edges` has one more than `values`. */
export function resample({ values, edges = [] }: CycleLoad, from: number, step: number, count: number): number[] {
  let at = 0;
  return Array.from({ length: count }, (_, k) => {
    const [start, end] = [from + k * step, from + (k + 1) * step];
    while (edges[at + 1] <= start) at++;
    let sum = 0;
    for (let i = at; i < values.length && edges[i] < end; i++)
      sum += values[i] ** 2 * (Math.min(edges[i + 1], end) - Math.max(edges[i], start));
    return Math.sqrt(sum / step);
  });
}

/** Values a day, at the intervals that loggers use: an hour, and 30, 15, 10, 5 and 1 minutes. */
const A_DAY = [24, 48, 96, 144, 288, 1440];

/** How far values differ from those `lag` before them: 0 if they repeat, and about 1 if they are unrelated. */
function unlikeness(values: number[], lag: number): number {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  const spread = values.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  const change = values.reduce((sum, value, at) => sum + (value - values[(at + lag) % values.length]) ** 2, 0);
  return spread > 1e-12 * mean ** 2 ? change / spread / 2 : Infinity;
}

const daysGuessed = defineWarning(
  "cycle-interval-guessed",
  ({ count, each, repeats }: { count: number; each: number; repeats: boolean }, label) =>
    `${label} has ${count} values, read as ${each === count ? "one day" : `${count / each} days`} at ${figure(1440 / each)} minutes` +
    (repeats
      ? ', but they repeat as several days would. Give "sample interval".'
      : '. Give "sample interval" to settle it.'),
);

function valuesADay(values: number[], { name, warn }: Reader): number {
  const count = values.length;
  const fitting = A_DAY.filter((each) => count % each === 0 && each < count);
  if (count === 0 || count % 24 !== 0)
    refuse(name, `has ${count} values; wanted a day's 24, 48 or 96, or whole days of them`);
  // A smooth load is like itself after any short lag, so a true day's lag must also beat half of it.
  const repeats = (most: number): number | undefined =>
    fitting.find((each) => unlikeness(values, each) < Math.min(most, unlikeness(values, each / 2)));
  if (count <= 96 && A_DAY.includes(count)) {
    if (repeats(0.1)) warn(daysGuessed({ count, each: count, repeats: true }, { label: name }));
    return count;
  }
  const each = A_DAY.includes(count) ? (repeats(0.3) ?? count) : (repeats(0.7) ?? (1440 % count === 0 ? count : 24));
  if (each !== count || !A_DAY.includes(count)) warn(daysGuessed({ count, each, repeats: false }, { label: name }));
  return each;
}

const heaviestDay = defineNote(
  "cycle-heaviest-day",
  ({ days }: { days: number }) => `Of ${figure(days)} days, the heaviest is taken to repeat.`,
);

/** The cycle's days, each of a multiple of 24 values. */
export function daysOf(load: CycleLoad, reader: Reader): number[][] {
  const { values, edges } = load;
  if (!edges) {
    const each = valuesADay(values, reader);
    return Array.from({ length: values.length / each }, (_, day) => values.slice(day * each, (day + 1) * each));
  }
  const span = edges[values.length] - edges[0];
  if (span < 23.99) refuse(reader.name, `covers ${figure(span)} h; wanted a day or more`);
  if (span > 24 * 4000) refuse(reader.name, `covers ${figure(span / 24)} days; wanted ten years at most`);
  const each = 24 * Math.min(Math.ceil(1 / usualStep(edges) - 0.01) || 1, 60);
  const count = Math.ceil(span / 24 - 0.001);
  if (count > 1) reader.warn(heaviestDay({ days: span / 24 }, { label: reader.name }));
  // A last part of a day is filled out from the day before.
  return Array.from({ length: count }, (_, day) =>
    resample(load, edges[0] + Math.min(24 * day, span - 24), 24 / each, each),
  );
}
