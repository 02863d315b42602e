/** What a circuit may still carry: IEC_PROFILE_RATING, IEC_HEADROOM and IEC_TIME_TO_LIMIT. */
import type { Grid } from "../../cells/cell";
import { upright } from "../../cells/record/columns";
import { readDurations } from "../../cells/record/durations";
import { usualStep } from "../../cells/record/steps";
import { atCurrent } from "../../cross-section/solver/solve";
import { CIRCUIT_LABELS } from "../../inputs/labels";
import { hottest } from "../../cross-section/solver/solution";
import { list, number } from "../../inputs/spec";
import { studyOf } from "../../study/rating/study";
import { dryingFindings, transientFindings } from "../../cross-section/transient/findings";
import { cappedOverload, emergencyLimit, preloadTemperature } from "../../cross-section/transient/emergency";
import { type History, rootMeanSquare } from "../../cross-section/transient/history";
import { type Answer, outlook, peakRating, timeToLimit } from "../../cross-section/transient/limits";
import { conductorCurrent, partNotes, preloadNotes } from "../../cross-section/transient/load";
import type { Transient } from "../../cross-section/transient/response";
import { defineFailure, defineNote, defineWarning, figure, type Finding, refuse } from "../../findings";
import { cyclicClause } from "../../explain/formulas/sources";
import { headroomSteps, peakSteps, type Stepped, timeSteps } from "../../explain/history";
import { finish, type Work } from "../../numerics/work";
import { highest } from "../../standards/iec60853-2/cyclic";
import { MOST_OVERLOAD, SHORTEST_HOURS } from "../../standards/iec60853-2/emergency";
import { EXAMPLE_INPUTS } from "../circuit/example";
import { type Context, declare, inputs, rawInputs } from "../runtime/declaration";
import { circuitFindings } from "./findings";
import { rangeFindings, ratedStartNotes, stepNotes } from "./history-findings";
import {
  amperesEach,
  HISTORY_LABELS,
  historyOf,
  OWN_RMS,
  powerOf,
  preloadOf,
  readCall,
  RECORD_PARAMETERS,
} from "./read-history";
import { checkDuration, CURRENT, PRELOAD } from "./step";

const group = "Cyclic, emergency and transient ratings";
const clause = cyclicClause("4");
const EXAMPLE_RECORD = [
  [[0], [6], [12], [18], [24]],
  [[200], [600], [700], [400], [200]],
];
const SAFE_SIDE = "The answer is the lower of the standard's and a finer, layered model's.";

interface Record {
  times: Grid;
  currents: Grid;
}

/** A finer answer this much lower than the standard's is worth a note. */
const NOTICEABLE = 0.995;

const answerByFinerModel = defineNote(
  "answer-by-finer-model",
  () => "The answer is that of a finer model, layer by layer, as IEC 60853-2 errs cold here.",
);

function answerNotes(transient: Transient, answers: Answer[], cause: string): Finding[] {
  const finer = answers.some(({ value, standard }) => value < NOTICEABLE * standard);
  return [
    ...transientFindings(transient),
    ...(finer ? [answerByFinerModel()] : []),
    ...(answers.some(({ capped }) => capped) ? [cappedOverload({ subject: cause })] : []),
    ...dryingFindings(transient),
  ];
}

/** A last sample never holds. If it is the peak, the rest would be scaled as if it did no harm; so it holds for one step. */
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

function* ratePeak(args: Record, context: Context): Work<[Stepped, Answer]> {
  const { input, record, transient, weather } = yield* readCall(args, HISTORY_LABELS, context);
  const { rated } = transient;
  if (record.hours.length < 2) refuse("times", "has one value; wanted a record of two or more");
  // Only the record's shape counts, so its unit does not.
  const read = historyOf(transient, record, 1, weather);
  const peak = highest(read.currents) || refuse("currents", "is zero throughout");
  const history = withPeakHeld(read);
  const given = (input.preload ?? OWN_RMS) === OWN_RMS ? undefined : preloadOf(transient, history, input.preload ?? 0);
  if (given !== undefined && !weather.ambients) preloadTemperature(transient, given, rated.circuit.limit);
  const answer = yield* peakRating(transient, history, given);
  if (answer.value === 0)
    refuse(given ? "preload" : "ambient", "takes the cable to its limit during the record, even with no load");
  if (context.checking) {
    [
      ...(yield* circuitFindings(rated, ["preload"])),
      ...ratedStartNotes(transient),
      ...(input.preload === 0 ? preloadNotes(rated, 0) : []),
      ...stepNotes(record.hours),
      ...(history === read ? [] : [lastPeakHeld()]),
      ...answerNotes(transient, [answer], "The record"),
    ].forEach(context.warn);
  }
  const preload = given ?? (rootMeanSquare(history) * answer.value) / peak;
  return [{ transient, season: weather.season, history, preload }, answer];
}

export const IEC_PROFILE_RATING = declare({
  name: "IEC_PROFILE_RATING",
  group,
  help: "The highest peak, in A, to which a record of loads may be scaled within the temperature limit.",
  clause,
  notes: `This sizes a wind, solar or battery connection. The record may be in any scale. It starts from its own scaled r.m.s., unless a preload is given. ${SAFE_SIDE}`,
  parameters: RECORD_PARAMETERS,
  rest: rawInputs(HISTORY_LABELS),
  example: [...EXAMPLE_RECORD, EXAMPLE_INPUTS],
  *table(args, _, context) {
    const [{ transient }, { value }] = yield* ratePeak(args, context);
    return [[value * transient.rated.circuit.scale]];
  },
  explain: (args, _, context) => peakSteps(...finish(ratePeak(args, context))),
});

const DURATION = number("h", [0, 1e6], "How long the current is to flow, from the record's last time.");

interface Headroom {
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

function* headroom(args: Record & { hours: Grid }, context: Context): Work<Headroom> {
  const { checking, warn } = context;
  const hours = readDurations(args.hours, DURATION, warn);
  hours.forEach(checkDuration);
  const { input, record, transient, weather } = yield* readCall(args, HISTORY_LABELS, context);
  const { rated } = transient;
  const history = historyOf(transient, record, amperesEach(record, rated, warn), weather);
  const preload = preloadOf(transient, history, input.preload ?? OWN_RMS);
  const limit = emergencyLimit(transient);
  const ahead = yield* outlook(transient, history, preload, limit);
  const last = weather.ambients?.at(-1);
  const held = last === undefined ? undefined : (): number => last - rated.circuit.installation.ambient;
  const answers: Answer[] = [];
  for (const duration of hours) {
    yield answers.length / hours.length;
    answers.push(ahead.headroom(duration, weather.later ?? held));
  }
  if (checking) {
    [
      ...(yield* circuitFindings(rated, ["preload", "emergency limit"], powerOf(record))),
      ...(ahead.over ? [recordEndsPastLimit({ temperature: ahead.start })] : []),
      ...(ahead.dried ? dryingFindings(transient, true) : []),
      ...ratedStartNotes(transient),
      ...(input.preload === 0 ? preloadNotes(rated, 0) : []),
      ...rangeFindings(transient, history),
      ...(last !== undefined && !weather.later ? [ambientHeld({ ambient: last })] : []),
      ...answerNotes(transient, answers, "hours"),
    ].forEach(warn);
  }
  return { stepped: { transient, season: weather.season, history, preload }, start: ahead.start, hours, answers };
}

export const IEC_HEADROOM = declare({
  name: "IEC_HEADROOM",
  group,
  help: "The current, in A, that may flow for so many hours from the end of a record of loads.",
  clause,
  notes: `It is the whole current, not what may be added. A range of hours spills. The limit is emergency temperature, or else max temperature. The record starts from its own r.m.s., unless a preload is given. ${SAFE_SIDE}`,
  parameters: { hours: list(DURATION, { raw: true }), ...RECORD_PARAMETERS },
  rest: rawInputs(HISTORY_LABELS),
  example: [4, ...EXAMPLE_RECORD, EXAMPLE_INPUTS],
  *table(args, _, context) {
    const { stepped, answers } = yield* headroom(args, context);
    const cells: (number | string)[] = answers.map(({ value }) => value * stepped.transient.rated.circuit.scale);
    // Each result lies level with its hours, past any heading.
    const given = upright(args.hours).map(([cell]) => cell);
    const headings =
      given.length - cells.length - [...given].reverse().findIndex((cell) => cell !== null && cell !== "");
    for (let at = 0; at < headings; at++) cells.unshift(at === headings - 1 ? "Headroom (A)" : "");
    return args.hours[0].length > args.hours.length ? [cells] : cells.map((cell) => [cell]);
  },
  explain(args, _, context) {
    const { stepped, start, hours, answers } = finish(headroom(args, context));
    return headroomSteps(stepped, start, hours[0], answers[0]);
  },
});

function timeOf(transient: Transient, given: { current: number; preload: number }): [number, number, Answer] {
  const [current, preload] = [given.current, given.preload].map((one) => conductorCurrent(transient.rated, one));
  return [current, preload, timeToLimit(transient, current, preload, emergencyLimit(transient))];
}

const preloadAtLimit = defineFailure(
  "preload-at-limit",
  () => "The preload has already taken the cable to its limit.",
  "preload",
);

const timeBeyondRange = defineWarning(
  "time-beyond-range",
  () => "The time is less certain: IEC 60853-2 holds from 10 minutes, and up to 2.5 times the rating.",
);

export const IEC_TIME_TO_LIMIT = declare({
  name: "IEC_TIME_TO_LIMIT",
  group,
  help: "The hours for which a current may follow a steady preload before the conductor reaches its limit.",
  clause,
  notes: `Where the limit is never reached, the result is text that starts "Never". The limit is emergency temperature, or else max temperature. ${SAFE_SIDE}`,
  parameters: { current: CURRENT, preload: PRELOAD },
  rest: inputs(CIRCUIT_LABELS),
  example: [1000, 500, EXAMPLE_INPUTS],
  *value(args, input, { checking, warn, power }) {
    const { rated, transient } = yield* studyOf(input);
    const [current, , answer] = timeOf(transient, args);
    const limit = emergencyLimit(transient);
    if (checking) {
      const beyond = current > MOST_OVERLOAD * rated.current || answer.value < SHORTEST_HOURS;
      [
        ...(yield* circuitFindings(rated, ["emergency limit"], power)),
        ...(answer.value === 0 ? [preloadAtLimit()] : beyond ? [timeBeyondRange()] : []),
        ...partNotes(rated, "current", args.current),
        ...preloadNotes(rated, args.preload),
        ...answerNotes(transient, [answer], "current"),
      ].forEach(warn);
    }
    if (answer.value < Infinity) return answer.value;
    return `Never reaches ${limit} °C: the conductor settles at ${hottest(atCurrent(rated.circuit, current)).toFixed(1)} °C.`;
  },
  *explain(args, input) {
    const { transient } = yield* studyOf(input);
    return timeSteps(transient, ...timeOf(transient, args));
  },
});
