/** What a circuit may still carry: IEC_PROFILE_RATING, IEC_HEADROOM and IEC_TIME_TO_LIMIT. */
import type { Grid } from "../../cells/cell";
import { upright } from "../../cells/record/columns";
import { readDurations } from "../../cells/record/durations";
import type { Answer } from "../../cross-section/transient/limits";
import { cyclicClause } from "../../explain/formulas/sources";
import { headroomSteps, peakSteps, timeSteps } from "../../explain/history";
import { refuse } from "../../findings";
import { CIRCUIT_LABELS } from "../../inputs/labels";
import { list, number } from "../../inputs/spec";
import { finish, type Work } from "../../numerics/work";
import { studyOf } from "../../study/rating/study";
import { type Headroom, headroomAfter, ratePeak, type Stepped } from "../../study/transient/record";
import { checkDuration, hoursToLimit } from "../../study/transient/step";
import { EXAMPLE_INPUTS } from "../circuit/example";
import { type Context, declare, inputs, rawInputs } from "../runtime/declaration";
import { amperesEach, HISTORY_LABELS, historyOf, powerOf, readCall, RECORD_PARAMETERS } from "./read-history";
import { CURRENT, PRELOAD } from "./step";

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

function* peakOf(args: Record, context: Context): Work<[Stepped, Answer]> {
  const { input, record, transient, weather } = yield* readCall(args, HISTORY_LABELS, context);
  if (record.hours.length < 2) refuse("times", "has one value; wanted a record of two or more");
  // Only the record's shape counts, so its unit does not.
  const history = historyOf(transient, record, 1, weather);
  return yield* ratePeak({ transient, weather, history, preload: input.preload }, { ...context, power: undefined });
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
    const [{ transient }, { value }] = yield* peakOf(args, context);
    return [[value * transient.rated.circuit.scale]];
  },
  explain: (args, _, context) => peakSteps(...finish(peakOf(args, context))),
});

const DURATION = number("h", [0, 1e6], "How long the current is to flow, from the record's last time.");

function* headroom(args: Record & { hours: Grid }, context: Context): Work<Headroom> {
  const hours = readDurations(args.hours, DURATION, context.warn);
  hours.forEach(checkDuration);
  const { input, record, transient, weather } = yield* readCall(args, HISTORY_LABELS, context);
  const history = historyOf(transient, record, amperesEach(record, transient.rated, context.warn), weather);
  const recorded = { transient, weather, history, preload: input.preload };
  return yield* headroomAfter(recorded, hours, { ...context, power: powerOf(record) });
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

export const IEC_TIME_TO_LIMIT = declare({
  name: "IEC_TIME_TO_LIMIT",
  group,
  help: "The hours for which a current may follow a steady preload before the conductor reaches its limit.",
  clause,
  notes: `Where the limit is never reached, the result is text that starts "Never". The limit is emergency temperature, or else max temperature. ${SAFE_SIDE}`,
  parameters: { current: CURRENT, preload: PRELOAD },
  rest: inputs(CIRCUIT_LABELS),
  example: [1000, 500, EXAMPLE_INPUTS],
  *value(args, input, context) {
    const { limit, answer, settles } = yield* hoursToLimit((yield* studyOf(input)).transient, args, context);
    if (settles === undefined) return answer.value;
    return `Never reaches ${limit} °C: the conductor settles at ${settles.toFixed(1)} °C.`;
  },
  *explain(args, input, context) {
    const { transient } = yield* studyOf(input);
    const { current, preload, answer } = yield* hoursToLimit(transient, args, { ...context, checking: false });
    return timeSteps(transient, current, preload, answer);
  },
});
