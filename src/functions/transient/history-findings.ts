/** Findings about a record that is stepped. */
import { stepsOf } from "../../cells/record/steps";
import { type History, rootMeanSquare } from "../../cross-section/transient/history";
import { partNotes, preloadNotes } from "../../cross-section/transient/load";
import type { Transient } from "../../cross-section/transient/response";
import { OVERSHOOT } from "../../cross-section/transient/stepper";
import { defineNote, defineWarning, figure, type Finding } from "../../findings";
import { highest } from "../../standards/iec60853-2/cyclic";
import { MOST_OVERLOAD } from "../../standards/iec60853-2/emergency";
import { OWN_RMS } from "./read-history";

export const hottestAt = (temperatures: readonly number[]): number =>
  temperatures.reduce((best, theta, at) => (theta > temperatures[best] ? at : best), 0);

const recordStartsCold = defineWarning(
  "record-starts-cold",
  ({ rms, short }: { rms: number; short: number }) =>
    `With no preload the record starts cold. After its own r.m.s., ${figure(rms)} A, its peak would be about ${short.toFixed(0)} K hotter: give "preload", "record".`,
  "preload",
);

/** The ground remembers: a record that starts cold is too cool for months. */
function coldStartFinding({ rated, response, jouleRise }: Transient, history: History, peakAt: number): Finding {
  const { hours } = history;
  const before = rootMeanSquare(history);
  const left = 1 - response.at(3600 * (hours[peakAt] - hours[0])) / response.steady;
  const short = jouleRise * (before / rated.current) ** 2 * left;
  if (!(short > OVERSHOOT)) return preloadNotes(rated, undefined)[0];
  return recordStartsCold({ rms: before * rated.circuit.scale, short });
}

/** How a record whose temperatures are asked for starts. */
export function startFindings(transient: Transient, history: History, temperatures: number[]): Finding[] {
  const { preload } = transient.rated.circuit.input;
  if (preload === undefined) return [coldStartFinding(transient, history, hottestAt(temperatures))];
  return preload === OWN_RMS ? [] : preloadNotes(transient.rated, preload);
}

const startsFromOwnRms = defineNote(
  "starts-from-own-rms",
  () => "With no preload, the record starts from its own r.m.s.",
  "preload",
);

/** How a record that a rating rests on starts: never cold unasked. */
export function ratedStartNotes({ rated }: Transient): Finding[] {
  const { preload } = rated.circuit.input;
  if (preload === undefined) return [startsFromOwnRms()];
  return partNotes(rated, "preload", preload);
}

export const withinTenMinutes = defineNote(
  "within-ten-minutes",
  () => "Temperatures are less certain within 10 minutes of a change (IEC 60853-2).",
);

export const stepNotes = (hours: readonly number[]): Finding[] =>
  stepsOf(hours).some((step) => step < 0.166) ? [withinTenMinutes()] : [];

const recordBeyondRange = defineWarning(
  "record-beyond-range",
  () => "The temperature is less certain: a current is above 2.5 times the rating (IEC 60853-2).",
  "currents",
);

export function rangeFindings({ rated }: Transient, { hours, currents }: History): Finding[] {
  const beyond = highest(currents) > MOST_OVERLOAD * rated.current;
  return [...(beyond ? [recordBeyondRange()] : []), ...stepNotes(hours)];
}
