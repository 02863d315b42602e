/** A circuit through a record of loads: its temperatures, and what it may still carry. */
import { emergencyLimit, preloadTemperature } from "../../cross-section/transient/emergency";
import { dryingFindings } from "../../cross-section/transient/findings";
import { finerStepper } from "../../cross-section/transient/finer";
import {
  follow,
  type History,
  hottestAt,
  OWN_RMS,
  preloadOf,
  rootMeanSquare,
} from "../../cross-section/transient/history";
import { type Answer, outlook, peakRating } from "../../cross-section/transient/limits";
import { type ProbeName, probeOf } from "../../cross-section/transient/probes";
import type { Transient } from "../../cross-section/transient/response";
import type { Season } from "../../cross-section/transient/season";
import { OVERSHOOT, Stepper } from "../../cross-section/transient/stepper";
import { defineFailure, defineNote, figure, refuse } from "../../findings";
import { usualStep } from "../../numerics/intervals";
import type { Work } from "../../numerics/work";
import { highest } from "../../standards/iec60853-2/cyclic";
import { report, type Reporter } from "../assess/in-time";

export interface Weather {
  /** °C at each time, where it changes. */
  ambients: number[] | undefined;
  season: Season | undefined;
  /** The season's K over its mean, at hours after the record's end. */
  later: ((hours: number) => number) | undefined;
}

/** What is stepped. Currents are one conductor's. */
export interface Stepped {
  transient: Transient;
  season: Season | undefined;
  history: History;
  preload: number;
}

/** A record as it was read. `preload` is as it was given. */
export interface Recorded {
  transient: Transient;
  weather: Weather;
  history: History;
  preload: number | undefined;
}

/** Whether the soil is past its critical temperature by more than rounding. */
export const driesAt = (stepper: Stepper): boolean => stepper.pastCritical > OVERSHOOT / 10;

function* finerPeak({ transient, history, preload }: Stepped): Work<number> {
  const stepper = finerStepper(transient);
  let peak = -Infinity;
  yield* follow(stepper, history, { preload }, () => (peak = Math.max(peak, stepper.temperature)));
  return peak;
}

/** The conductor (°C) at each time, oldest first, and a column for each of `probed`. */
export function* temperaturesThrough(
  { transient, weather, history, preload: given = 0 }: Recorded,
  probed: ProbeName[],
  reporter: Reporter,
): Work<Stepped & { temperatures: number[]; columns: number[][] }> {
  const { checking } = reporter;
  const stepped = { transient, season: weather.season, history, preload: preloadOf(transient, history, given) };
  const probes = probed.map((name) => probeOf(transient, name));
  const stepper = new Stepper(transient, undefined, probes);
  const [temperatures, ...columns] = [stepper, ...probes].map(() => new Array<number>(history.hours.length));
  let dries = false;
  yield* follow(stepper, history, { preload: stepped.preload }, (at) => {
    temperatures[at] = stepper.temperature;
    for (let k = 0; k < probes.length; k++) columns[k][at] = probes[k].base + stepper.probe(k);
    dries ||= checking && driesAt(stepper);
  });
  const shortfall = checking ? (yield* finerPeak(stepped)) - temperatures[hottestAt(temperatures)] : 0;
  yield* report({ transient, history, temperatures, shortfall, dries }, ["preload"], reporter);
  return { ...stepped, temperatures, columns };
}

/** A record's last sample has no duration. If it is the peak it is given one step, or it would heat nothing. */
function withPeakHeld(history: History): History {
  const { hours, currents, ambient } = history;
  const last = hours.length - 1;
  if (currents[last] <= highest(currents.slice(0, last))) return history;
  return {
    hours: [...hours, hours[last] + usualStep(hours)],
    currents: [...currents, 0],
    ambient: ambient && [...ambient, ambient[last]],
  };
}

const lastPeakHeld = defineNote(
  "last-peak-held",
  () => "The last sample is the peak, so it is held for one more step.",
  "currents",
);

/** The highest peak to which the record may be scaled. */
export function* ratePeak(recorded: Recorded, reporter: Reporter): Work<[Stepped, Answer]> {
  const { transient, weather, preload: typed = OWN_RMS } = recorded;
  const peak = highest(recorded.history.currents) || refuse("currents", "is zero throughout");
  const history = withPeakHeld(recorded.history);
  const given = typed === OWN_RMS ? undefined : preloadOf(transient, history, typed);
  if (given !== undefined && !weather.ambients) preloadTemperature(transient, given, transient.rated.circuit.limit);
  const answer = yield* peakRating(transient, history, given);
  if (answer.value === 0)
    refuse(given ? "preload" : "ambient", "takes the cable to its limit during the record, even with no load");
  const findings = history === recorded.history ? [] : [lastPeakHeld()];
  const limits = { answers: [answer], subject: "The record" };
  yield* report({ transient, history, anyScale: true, findings, limits }, ["preload"], reporter);
  const preload = given ?? (rootMeanSquare(history) * answer.value) / peak;
  return [{ transient, season: weather.season, history, preload }, answer];
}

export interface Headroom {
  stepped: Stepped;
  /** The conductor (°C) at the record's end. */
  start: number;
  hours: number[];
  answers: Answer[];
}

const recordEndsPastLimit = defineFailure(
  "record-ends-past-limit",
  ({ temperature }: { temperature: number }) =>
    `The record ends past a limit, with the conductor at ${temperature.toFixed(1)} °C. The result cools it within 10 minutes, or is 0 if nothing can.`,
);

const ambientHeld = defineNote(
  "ambient-held",
  ({ ambient }: { ambient: number }) => `The ambient is taken to stay at ${figure(ambient)} °C.`,
  "ambient",
);

/** The current that may flow for each of `hours` from the record's end. */
export function* headroomAfter(recorded: Recorded, hours: number[], reporter: Reporter): Work<Headroom> {
  const { transient, weather, history } = recorded;
  const preload = preloadOf(transient, history, recorded.preload ?? OWN_RMS);
  const ahead = yield* outlook(transient, history, preload, emergencyLimit(transient));
  const last = weather.ambients?.at(-1);
  const held = last === undefined ? undefined : (): number => last - transient.rated.circuit.installation.ambient;
  const answers: Answer[] = [];
  for (const duration of hours) {
    yield answers.length / hours.length;
    answers.push(ahead.headroom(duration, weather.later ?? held));
  }
  const findings = [
    ...(ahead.over ? [recordEndsPastLimit({ temperature: ahead.start })] : []),
    ...(ahead.dried ? dryingFindings(transient, true) : []),
    ...(last !== undefined && !weather.later ? [ambientHeld({ ambient: last })] : []),
  ];
  const limits = { answers, subject: "hours" };
  yield* report({ transient, history, findings, limits }, ["preload", "emergency limit"], reporter);
  return { stepped: { transient, season: weather.season, history, preload }, start: ahead.start, hours, answers };
}
