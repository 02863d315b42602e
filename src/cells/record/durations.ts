/** Times after a change of load. */
import type { NumberSpec } from "../../inputs/spec";
import { defineWarning, figure, refuse, type Warn } from "../../findings";
import { type Grid, isEmpty } from "../cell";
import { readNumber } from "../read-value";
import { columnsOf, lengthOf, upright } from "./columns";
import { parseStamp } from "./stamp";
import { hoursPerUnit } from "./times";

const mayBeClockTime = defineWarning(
  "hours-as-clock-time",
  ({ hours }: { hours: number }) =>
    `hours is ${figure(hours)}, as a cell that shows ${figure(24 * hours)} h as a time is. If so, multiply it by 24.`,
  "hours",
);

/** A cell that shows 5:00 holds 0.208: as hours that falls between minutes, and as a part of a day on a half hour. */
export function warnOfClockTime(hours: number, warn: Warn): void {
  const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < 1e-6;
  if (hours < 1 && isWhole(48 * hours) && !isWhole(60 * hours)) warn(mayBeClockTime({ hours }));
}

/** Hours, from numbers, from text such as "30 min" or "1:30", and in any unit that their heading names. */
export function readDurations(grid: Grid, spec: NumberSpec, warn: Warn): number[] {
  const columns = columnsOf(upright(grid));
  if (columns.length > 1) refuse("hours", `has ${columns.length} columns; wanted one row or one column`);
  const [{ heading, cells }] = columns;
  const size = hoursPerUnit(heading);
  return cells.slice(0, lengthOf(columns)).map((cell, at) => {
    const name = cells.length > 1 ? `hours, value ${at + 1},` : "hours";
    if (isEmpty(cell)) refuse(name, "is blank: a gap in the list");
    const stamp = typeof cell === "string" ? parseStamp(cell) : undefined;
    if (stamp && !stamp.date) return stamp.hours;
    const hours = readNumber(cell, name, spec, size === undefined ? undefined : (value) => value * size);
    if (size === undefined && typeof cell === "number") warnOfClockTime(hours, warn);
    return hours;
  });
}
