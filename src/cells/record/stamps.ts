/** A column of timestamps as text. The whole of it decides which field is the day. */
import { defineNote, refuse, type Warn } from "../../findings";
import type { Work } from "../../numerics/work";
import { type Cell, isEmpty, show } from "../cell";
import { mapped } from "./paced";
import { type DateOrder, type Day, fullYear, midnightOf, type Stamp, stampParser } from "./stamp";
import { acrossMidnight } from "./steps";

/** Hours in the column's order: since 1970 began, unless they are plain. Local ones follow the clocks. */
export type Reading = [hours: number[], kind: "plain" | "local" | "universal", dayUnsure?: boolean];

export const place = (at: number): string => `times, value ${at + 1},`;

export const refuseBlank = (cell: Cell, at: number): undefined =>
  isEmpty(cell) ? refuse(place(at), "is blank: a gap in the list") : undefined;

export const refuseOrder = (): never =>
  refuse("times", 'has dates that may be day first or month first. Give "date order", or dates as 2024-01-31');

/** Each cell's day, and its hours since that began. */
interface Stamps {
  days: (Day | undefined)[];
  clocks: number[];
}

function hoursOf({ days, clocks }: Stamps, midnight: (day: Day) => number): Work<number[]> {
  let last: Day | undefined;
  let start = 0;
  return mapped(clocks, (hours, at) => {
    const day = days[at];
    if (day && day !== last) start = midnight((last = day));
    return start + hours;
  });
}

/** NaN if any is no date. */
function longestStep(hours: number[]): number {
  let most = 0 * hours[0];
  for (let at = 1; at < hours.length; at++) most = Math.max(most, Math.abs(hours[at] - hours[at - 1]));
  return most;
}

/** 24/01/31, for 2024. */
const yearFirst = ({ fields: [last, first, second] }: Day): number =>
  midnightOf({ fields: [fullYear(first), second, last % 100] }, "month first");

const readYearFirst = defineNote(
  "times-year-first",
  () => "times is read with the year first, as only then do its days follow one another.",
  "times",
);

function* eitherOrder(stamps: Stamps, warn: Warn): Work<[hours: number[], order: DateOrder, unsure?: boolean]> {
  const byDay = yield* hoursOf(stamps, (day) => midnightOf(day, "day first"));
  const byMonth = yield* hoursOf(stamps, (day) => midnightOf(day, "month first"));
  // Read the wrong way round, a record of several samples a day leaps a month at midnight, or a year.
  const [dayLeap, monthLeap] = [byDay, byMonth].map(longestStep);
  if (stamps.days[0]?.short && !(dayLeap < 24 * 364 || monthLeap < 24 * 364)) {
    const byYear = yield* hoursOf(stamps, yearFirst);
    if (longestStep(byYear) < 24 * 27) {
      warn(readYearFirst());
      return [byYear, "month first"];
    }
  }
  const [days, months] = [byDay, byMonth].map((hours) => hours.filter(Number.isNaN).length);
  if (days !== months || days > 0) return days <= months ? [byDay, "day first"] : [byMonth, "month first"];
  if (monthLeap < Math.min(dayLeap, 24)) return [byMonth, "month first"];
  const dotted = stamps.days[0]?.dotted;
  if (dayLeap >= 24 && !dotted) refuseOrder();
  return [byDay, "day first", !dotted && dayLeap === monthLeap && byDay[0] !== byMonth[0]];
}

export function* readStamps(cells: Cell[], given: DateOrder | undefined, warn: Warn): Work<Reading> {
  const parse = stampParser();
  let first: Stamp | undefined;
  let open = false;
  const days = new Array<Day | undefined>(cells.length);
  const clocks = yield* mapped(cells, (cell, at) => {
    const stamp =
      (typeof cell === "string" ? parse(cell) : undefined) ??
      refuseBlank(cell, at) ??
      // Excel turns into dates only the text that fits its own order, and may swap the day and the month in doing so.
      refuse(place(at), `is ${show(cell)}, among timestamps as text; wanted them all in one form`);
    first ??= stamp;
    if (!stamp.date !== !first.date || stamp.zoned !== first.zoned)
      refuse(place(at), `is ${show(cell)}; wanted the same form as the first, ${show(cells[0])}`);
    open ||= stamp.date !== undefined && !stamp.date.order;
    days[at] = stamp.date;
    return stamp.hours;
  });
  const stamps = { days, clocks };
  const [hours, order, unsure] =
    open && !given
      ? yield* eitherOrder(stamps, warn)
      : [yield* hoursOf(stamps, (day) => midnightOf(day, given ?? "day first")), given];
  if (hours.includes(NaN)) {
    const none = hours.findIndex(Number.isNaN);
    refuse(place(none), `is ${show(cells[none])}, which is no date when read ${days[none]?.order ?? order}`);
  }
  if (!days[0]) return [acrossMidnight(hours), "plain"];
  return [hours, first?.zoned ? "universal" : "local", unsure];
}
