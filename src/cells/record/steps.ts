/** The steps between a record's times, in hours: their order, changes of the clocks, and gaps. */
import { defineNote, defineWarning, figure, type Warn } from "../../findings";
import type { Work } from "../../numerics/work";
import { mapped } from "./paced";
import { stepsOf, usualStep } from "../../numerics/intervals";

export function mostlyFalls(hours: readonly number[]): boolean {
  let balance = 0;
  for (let at = 1; at < hours.length; at++) balance += Math.sign(hours[at] - hours[at - 1]);
  return balance < 0;
}

/** The first time that is not after the one before it; 0 if there is none. */
export function firstUnsorted(hours: readonly number[]): number {
  for (let at = 1; at < hours.length; at++) if (hours[at] <= hours[at - 1]) return at;
  return 0;
}

/** A record taken on change has no usual step; among this many samples, a step far longer than the rest is a gap. */
const MANY = 20;

/** Times of day, which start again at midnight. */
export function acrossMidnight(hours: readonly number[]): number[] {
  const forward = stepsOf(hours).filter((step) => step > 0).length >= (hours.length - 1) / 2;
  let shift = 0;
  return hours.map((hour, at) => {
    const back = (forward ? 1 : -1) * (hours[at - 1] - hour);
    // A small step back is a row out of order, and is refused later.
    if (back >= 12) shift += forward ? 24 : -24;
    return hour + shift;
  });
}

/** Clocks change by 4:00 on a Sunday, in spring and autumn. `hour` is since 1970 began. */
export function clocksMayChange(hour: number): boolean {
  const date = new Date(hour * 36e5);
  return date.getUTCDay() === 0 && hour % 24 < 4.01 && [2, 3, 8, 9, 10].includes(date.getUTCMonth());
}

/** Most clocks skip from 2:00 to 3:00. On the last Sunday of March, Europe's skip the hour before or after it too. */
function clocksMaySkip(from: number, to: number): boolean {
  const date = new Date(to * 36e5);
  const inEurope = date.getUTCMonth() === 2 && date.getUTCDate() > 24;
  return to % 24 >= 2 && (inEurope || (from % 24 >= 0.5 && to % 24 < 4));
}

const clocksChanged = defineNote(
  "times-clock-change",
  () => "An hour that repeats or is missing on a Sunday night is taken as the clocks' change.",
  "times",
);

/** Local times, oldest first, as elapsed ones: the hour that repeats or goes missing with the clocks is put right. */
export function* withoutClockChanges(hours: number[], warn: Warn): Work<number[]> {
  // In a few samples, the change itself may be the median step.
  const usual = usualStep(hours.length < MANY ? [...new Set(hours)] : hours);
  if (!(usual > 0 && usual < 1.001)) return hours;
  // Sorted by local time, the hour that repeats comes in pairs. They are spread over its two hours as they lie.
  const each = Math.round(1 / usual);
  const inPairs = (at: number): boolean =>
    each > 1 && Array.from({ length: each }, (_, k) => at + 2 * k).every((one) => hours[one] === hours[one - 1]);
  let [shift, changed, pairsEnd] = [0, -Infinity, 0];
  const elapsed = yield* mapped(hours, (hour, at) => {
    const step = at > 0 ? hour - hours[at - 1] : usual;
    const repeats = step <= 0 && step > -1;
    const skips = Math.abs(step - usual - 1) < usual / 10 && clocksMaySkip(hours[at - 1], hour);
    if ((repeats || skips) && hour - changed > 24 * 90 && clocksMayChange(hour)) {
      if (inPairs(at)) [pairsEnd, changed] = [at + 2 * each - 1, hour];
      // A row that is merely repeated is not the hour's repeat.
      else if (skips || Math.abs(step + 1 - usual) < usual) [shift, changed] = [shift + (repeats ? 1 : -1), hour];
    }
    if (at < pairsEnd && step === 0) shift += 1 / each;
    return hour + shift;
  });
  if (changed > -Infinity) warn(clocksChanged());
  return elapsed;
}

/** How many usual steps make a gap. The less even a record is, the longer a step must be to stand out. */
function stepsInGap(steps: readonly number[], usual: number): number {
  const share = (isAlike: (ratio: number) => boolean): number =>
    steps.filter((step) => isAlike(step / usual)).length / steps.length;
  if (steps.length < 3) return Infinity;
  if (share((ratio) => Math.abs(ratio - 1) <= 0.1) > 0.5) return 1.5;
  // Rounding makes even steps differ, but by a factor of two at most: ten minutes show as 0.1 h or 0.2 h.
  const nearlyEven = share((ratio) => ratio > 0.499 && ratio < 2.001);
  if (nearlyEven >= 0.75) return 4;
  return nearlyEven > 0.5 || steps.length >= MANY ? 8 : Infinity;
}

const gapsFound = defineWarning(
  "times-gaps",
  ({ count, longest, after }: { count: number; longest: number; after: number }) =>
    `times has ${count > 1 ? `${count} gaps, the longest` : "a gap"} of ${figure(longest)} h after value ${after}; the current before it is taken to hold.`,
  "times",
);

/** `row` gives a sample's place in the record as it came, from 1. */
export function warnOfGaps(hours: readonly number[], row: (at: number) => number, warn: Warn): void {
  const steps = stepsOf(hours);
  const usual = usualStep(hours);
  const least = stepsInGap(steps, usual) * usual;
  const gaps = steps.filter((step) => step > least);
  if (gaps.length === 0) return;
  const longest = gaps.reduce((most, gap) => Math.max(most, gap));
  warn(gapsFound({ count: gaps.length, longest, after: row(steps.indexOf(longest)) }));
}
