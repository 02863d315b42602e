/** A circuit through a record of its load and its ambient. */
import type { Work } from "../../numerics/work";
import type { Transient } from "./response";
import type { Stepper } from "./stepper";
import { conductorCurrent } from "./load";

export interface History {
  hours: readonly number[];
  /** One conductor's. Each holds until the next time. */
  currents: readonly number[];
  /** At each time, as the conductor feels it: K over the circuit's own. */
  ambient?: readonly number[];
}

/** Long work pauses after this many samples. */
export const PAUSE_EVERY = 1024;

/** Over the whole record. A record of one time has only its one current. */
export function rootMeanSquare({ hours, currents }: History): number {
  const last = hours.length - 1;
  let sum = 0;
  for (let at = 0; at < last; at++) sum += currents[at] ** 2 * (hours[at + 1] - hours[at]);
  return last > 0 ? Math.sqrt(sum / (hours[last] - hours[0])) : currents[0];
}

/** Ambients (°C) that change evenly between the times, as the conductor feels them: late, by the cable's own time constant. */
export function feltAmbient({ rated, response }: Transient, hours: readonly number[], ambients: number[]): number[] {
  const rate = 3600 * response.long.modes.b;
  let behind = 0;
  return ambients.map((theta, at) => {
    if (at > 0) {
      const x = rate * (hours[at] - hours[at - 1]);
      behind = behind * Math.exp(-x) - ((theta - ambients[at - 1]) * Math.expm1(-x)) / x;
    }
    return theta - behind - rated.circuit.installation.ambient;
  });
}

/** Steps the record × `scale` from the steady state at `preload`, and calls `reached` at each of its times. */
export function* follow(
  stepper: Stepper,
  { hours, currents, ambient }: History,
  { preload, scale = 1 }: { preload: number; scale?: number },
  reached: (index: number) => void,
): Work<void> {
  stepper.ambient = ambient?.[0] ?? 0;
  stepper.settle(preload);
  reached(0);
  // The inner loop is a plain function, which engines optimise better than a generator's body.
  const stretch = (from: number, to: number): void => {
    for (let index = from; index < to; index++) {
      if (ambient) stepper.ambient = ambient[index];
      stepper.hold(scale * currents[index - 1], 3600 * (hours[index] - hours[index - 1]));
      reached(index);
    }
  };
  for (let from = 1; from < hours.length; from += PAUSE_EVERY) {
    if (from > 1) yield from / hours.length;
    stretch(from, Math.min(from + PAUSE_EVERY, hours.length));
  }
}

/** The hours for which the conductor is over `limit`, taking its temperature to change evenly between the times. */
export function hoursOver(hours: readonly number[], temperatures: readonly number[], limit: number): number {
  let sum = 0;
  for (let at = 1; at < hours.length; at++) {
    const [low, high] = [Math.min, Math.max].map((pick) => pick(temperatures[at - 1], temperatures[at]));
    if (high > limit) sum += (hours[at] - hours[at - 1]) * (low >= limit ? 1 : (high - limit) / (high - low));
  }
  return sum;
}

/** A preload that stands for the record's own r.m.s. It is negative, as no current is. */
export const OWN_RMS = -1;

/** One conductor's steady current before the record. */
export function preloadOf({ rated }: Transient, history: History, given: number): number {
  return given === OWN_RMS ? rootMeanSquare(history) : conductorCurrent(rated, given);
}

export const hottestAt = (temperatures: readonly number[]): number =>
  temperatures.reduce((best, theta, at) => (theta > temperatures[best] ? at : best), 0);
