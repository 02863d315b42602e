/** A record's times: hours, Excel's dates, times of day, Unix time or text. The whole column decides which. */
import { number } from "../../inputs/spec";
import { defineNote, defineWarning, refuse, unusedInput, type Warn } from "../../findings";
import { usualStep } from "../../numerics/intervals";
import type { Work } from "../../numerics/work";
import { type Cell, show } from "../cell";
import { parseNumber } from "../number-text";
import { readNumber } from "../read-value";
import { conversion } from "../units";
import { type Column, plainNumbers, unitWords } from "./columns";
import type { RecordOptions } from "./labels";
import { mapped } from "./paced";
import { midnightOf, parseStamp } from "./stamp";
import { place, type Reading, readStamps, refuseBlank } from "./stamps";
import { acrossMidnight, firstUnsorted, mostlyFalls, withoutClockChanges } from "./steps";

export interface Times {
  /** Oldest first. Dates count from the oldest. */
  hours: number[];
  newestFirst: boolean;
  /** The oldest, in hours since 1970 began, if they are dates. */
  start: number | undefined;
  /** The record lies within one day, whose date may be day first or month first. */
  dayUnsure: boolean | undefined;
}

/** Excel's serial numbers of 1 January 1970 and 2100. */
const DATES = [25_569, 73_051] as const;
/** Unix time is above this in seconds, from 1973 on. Milli-, micro- and nanoseconds are each a thousand times more. */
const UNIX = 1e8;
const ANY_TIME = number("h", [-1e20, 1e20], "");

export const isSerialDate = (cell: Cell): boolean => typeof cell === "number" && cell >= DATES[0] && cell < DATES[1];
const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < 0.02;

/** The hours in the unit that a heading names. A lone letter counts only in brackets or at the end. */
export function hoursPerUnit(heading: string): number | undefined {
  if (/h:mm/i.test(heading)) return 24;
  if (/\bof day\b|\bdate\b|\byy|\bdd\b/i.test(heading)) return undefined;
  const unit = unitWords(heading).find((word, at) => (at === 0 || word.length > 1) && conversion(word, "h"));
  return unit === undefined ? undefined : (conversion(unit, "h")?.(3600) ?? NaN) / 3600;
}

/** 202401150600, and the like with 8 to 14 digits. */
function compactDate(value: number): number {
  const [, year, month, day, h = 0, m = 0, s = 0] =
    /^(19[7-9]\d|20\d\d)(\d\d)(\d\d)([01]\d|2[0-4])?([0-5]\d)?(\d\d)?$/
      .exec(String(value))
      ?.map((input) => Number(input ?? 0)) ?? [];
  return midnightOf({ fields: [year, month, day] }, "month first") + h + m / 60 + s / 3600;
}

const SAY_WHICH = 'Give "time unit": "dates" for times of day, or "hours"';

const readAsTimesOfDay = defineNote(
  "times-of-day",
  () => 'times is read as times of day; "time unit" would settle it.',
  "times",
);

const mayBeTimesOfDay = defineWarning(
  "times-may-be-of-day",
  () => `times is read as hours, but may be times of day, which would last 24 times as long. ${SAY_WHICH}.`,
  "times",
);

/** A cell that shows 13:00 holds 0.54, a part of a day. */
function hoursOrTimesOfDay(values: number[], warn: Warn): number[] {
  const oneDay = values.every((value) => value >= 0 && value <= 1);
  const onClock = values.every((value) => isWhole(value * 1440));
  // Nobody lists hours that fall between minutes.
  const clockOnly = onClock && !values.every((value) => isWhole(value * 60));
  const ofDay = oneDay ? acrossMidnight(values.map((value) => 24 * value)) : [];
  if (oneDay && values.length > 2 && (clockOnly || (onClock && ofDay.some((hour) => hour > 24)))) {
    warn(readAsTimesOfDay());
    return ofDay;
  }
  if (oneDay && values.length > 7 && Math.abs(usualStep(values)) < 1 / 23)
    refuse("times", `ends at 1 or less, as times of day do. ${SAY_WHICH}`);
  if (clockOnly || (oneDay && onClock && (values.length > 2 || (values.length === 2 && values[0] > 0))))
    warn(mayBeTimesOfDay());
  return values;
}

/** `plain` is the column, if it holds only numbers. */
function* readNumbers(
  { heading, cells }: Column,
  plain: number[] | undefined,
  unit: RecordOptions["time unit"],
  warn: Warn,
): Work<Reading> {
  const stated = unit ? { hours: 1, dates: 24, minutes: 1 / 60, seconds: 1 / 3600 }[unit] : hoursPerUnit(heading);
  let ownUnits = false;
  const values =
    plain ??
    (yield* mapped(cells, (cell, at) => {
      if (typeof cell === "number") return cell;
      refuseBlank(cell, at);
      const parsed = typeof cell === "string" ? parseNumber(cell) : undefined;
      if (!parsed || /\d/.test(parsed.unit ?? ""))
        refuse(place(at), `is ${show(cell)}; wanted a number, a date, or a timestamp such as 2024-01-31 18:00`);
      ownUnits ||= Boolean(parsed.unit);
      return readNumber(cell, place(at), ANY_TIME);
    }));
  const hasUnit = (cell: Cell): unknown => typeof cell === "string" && parseNumber(cell)?.unit;
  if (ownUnits)
    return [yield* mapped(values, (value, at) => value * (hasUnit(cells[at]) ? 1 : (stated ?? 1))), "plain"];
  const times = (size: number, less = 0): number[] => values.map((value) => (value - less) * size);
  const [first] = values;
  // A heading of "Hour" is often put over dates; only the label, or a unit in brackets, outweighs them.
  if (isSerialDate(first) && (stated === undefined || stated === 24 || !(unit ?? /[([]/.test(heading))))
    return [times(24, DATES[0]), "local"];
  const compact = stated === undefined && compactDate(first) >= 0 ? yield* mapped(values, compactDate) : [NaN];
  if (!compact.includes(NaN)) return [compact, "local"];
  if (first > UNIX) return [times(1 / 3600 / 1000 ** Math.floor(Math.log10(first / UNIX) / 3)), "universal"];
  if (stated === undefined) return [hoursOrTimesOfDay(values, warn), "plain"];
  const hours = stated === 24 && values.every((value) => value <= 1) ? acrossMidnight(times(24)) : times(stated);
  return [hours, unit === "dates" ? "universal" : "plain"];
}

/** A column of dates beside one of times of day, or of whole hours. */
function* joined([dates, clock]: Column[]): Work<Column> {
  const whole = clock.cells.every((cell) => typeof cell === "number" && Number.isInteger(cell) && cell <= 24);
  const cells = yield* mapped(dates.cells, (date, at): Cell => {
    const time = whole ? `${clock.cells[at] as number}:00` : clock.cells[at];
    if (typeof date === "string" && typeof time === "string") return `${date} ${time}`;
    const part = typeof time === "string" ? (parseStamp(time)?.hours ?? NaN) / 24 : time;
    if (typeof part === "number" && part >= 0 && part <= 1) {
      if (typeof date === "number") return date + part;
      if (typeof date === "string") return `${date} ${new Date(Math.round(part * 864e5)).toISOString().slice(11, 19)}`;
    }
    return refuse(place(at), `is ${show(date)} and ${show(time)}; wanted one column, or a date and a time of day`);
  });
  return { heading: "", cells };
}

export function* readTimes(columns: Column[], options: RecordOptions, warn: Warn): Work<Times> {
  if (columns.length > 2) refuse("times", `has ${columns.length} columns; wanted one, or the date and the time of day`);
  const column = columns.length === 2 ? yield* joined(columns) : columns[0];
  const { cells } = column;
  const plain = plainNumbers(cells);
  // Where the first cells hold none, a later timestamp is refused as no number.
  const stamped = !plain && cells.slice(0, 5000).some((cell) => typeof cell === "string" && parseStamp(cell));
  const [read, kind, dayUnsure] = yield* stamped
    ? readStamps(cells, options["date order"], warn)
    : readNumbers(column, plain, options["time unit"], warn);
  if (stamped && options["time unit"] && options["time unit"] !== "dates")
    warn(unusedInput({ reason: "the times are text" }, { label: "time unit" }));
  if (!stamped && options["date order"])
    warn(unusedInput({ reason: "the times are not text" }, { label: "date order" }));
  const newestFirst = mostlyFalls(read);
  if (newestFirst) read.reverse();
  // A serial date holds a time to about a microsecond; rounding to milliseconds makes equal steps equal.
  const rounded = (hour: number): number => Math.round(hour * 36e5) / 36e5;
  const elapsed = kind === "local" ? yield* withoutClockChanges(yield* mapped(read, rounded), warn) : read;
  const hours = kind === "plain" ? elapsed : yield* mapped(elapsed, (hour) => rounded(hour - elapsed[0]));
  const back = firstUnsorted(hours);
  if (back > 0) {
    const at = newestFirst ? hours.length - back : back;
    const fault = `is ${show(cells[at])}, not ${newestFirst ? "earlier than" : "after"} the ${show(cells[at - 1])} before it; sort the times, and keep one of any pair`;
    refuse(place(at), cells[at] === 0 ? "is 0 or blank: a gap" : fault);
  }
  return { hours, newestFirst, start: kind === "plain" ? undefined : elapsed[0], dayUnsure };
}
