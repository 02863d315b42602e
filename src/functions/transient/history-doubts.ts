/** Doubts about a record that is stepped. */
import { stepsOf } from "../../cells/record/steps";
import { type History, rootMeanSquare } from "../../cross-section/transient/history";
import { partNotes, preloadNotes } from "../../cross-section/transient/load";
import type { Transient } from "../../cross-section/transient/response";
import { OVERSHOOT } from "../../cross-section/transient/stepper";
import { figure, note } from "../../findings";
import { highest } from "../../standards/iec60853-2/cyclic";
import { MOST_OVERLOAD } from "../../standards/iec60853-2/emergency";
import { OWN_RMS } from "./read-history";

export const hottestAt = (temperatures: readonly number[]): number =>
  temperatures.reduce((best, theta, at) => (theta > temperatures[best] ? at : best), 0);

/** The ground remembers: a record that starts cold is too cool for months. */
function coldStartWarning({ rated, response, jouleRise }: Transient, history: History, peakAt: number): string {
  const { hours } = history;
  const before = rootMeanSquare(history);
  const left = 1 - response.at(3600 * (hours[peakAt] - hours[0])) / response.steady;
  const short = jouleRise * (before / rated.current) ** 2 * left;
  if (!(short > OVERSHOOT)) return preloadNotes(rated, undefined)[0];
  return `With no preload the record starts cold. After its own r.m.s., ${figure(before * rated.circuit.scale)} A, its peak would be about ${short.toFixed(0)} K hotter: give "preload", "record".`;
}

/** How a record whose temperatures are asked for starts. */
export function startWarnings(transient: Transient, history: History, temperatures: number[]): string[] {
  const { preload } = transient.rated.circuit.input;
  if (preload === undefined) return [coldStartWarning(transient, history, hottestAt(temperatures))];
  return preload === OWN_RMS ? [] : preloadNotes(transient.rated, preload);
}

/** How a record that a rating rests on starts: never cold unasked. */
export function ratedStartNotes({ rated }: Transient): string[] {
  const { preload } = rated.circuit.input;
  if (preload === undefined) return [note("With no preload, the record starts from its own r.m.s.")];
  return partNotes(rated, "preload", preload);
}

export const stepNotes = (hours: readonly number[]): string[] =>
  stepsOf(hours).some((step) => step < 0.166)
    ? [note("Temperatures are less certain within 10 minutes of a change (IEC 60853-2).")]
    : [];

export function rangeWarnings({ rated }: Transient, { hours, currents }: History): string[] {
  const beyond = highest(currents) > MOST_OVERLOAD * rated.current;
  return [
    ...(beyond ? ["The temperature is less certain: a current is above 2.5 times the rating (IEC 60853-2)."] : []),
    ...stepNotes(hours),
  ];
}
