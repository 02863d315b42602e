import { readDurations, warnOfClockTime } from "../../cells/record/durations";
import { emergencyRating } from "../../cross-section/transient/emergency";
import { averaged } from "../../cross-section/transient/step";
import { circuitWorking } from "../../explain/circuit";
import { emergencyStep } from "../../explain/formulas/cyclic";
import { cyclicClause } from "../../explain/formulas/sources";
import { emergencySteps } from "../../explain/transient";
import { CIRCUIT_LABELS } from "../../inputs/labels";
import { POWERS } from "../../inputs/labels/power";
import { flag, list, number } from "../../inputs/spec";
import { emergencyCurrent } from "../../standards/iec60853-2/emergency";
import { report } from "../../study/assess/in-time";
import { studyOf } from "../../study/rating/study";
import { checkDuration, checkedEmergencyCurrent, stepResponse } from "../../study/transient/step";
import { EXAMPLE_INPUTS } from "../circuit/example";
import { declare, inputs } from "../runtime/declaration";
import { explainer, resistance } from "../runtime/symbols";

const group = "Cyclic, emergency and transient ratings";
export const CURRENT = number(
  "A",
  [0, 100_000],
  "The current in each phase, a power, or a part of the rating: 120 %.",
  {
    part: true,
    siblings: POWERS,
  },
);
export const PRELOAD = { ...CURRENT, help: "The steady current before it, a power, or a part of the rating: 70 %." };
const AFTER_STEP = number("h", [0, 1e7], "Times after the step.");

const TRANSIENT_LABELS = {
  ...CIRCUIT_LABELS,
  energised: flag("The voltage was on long before the step. FALSE switches it on with the load.", {
    default: true,
    aliases: ["energized"],
    released: true,
  }),
};
const TRANSIENT_HEADERS = ["Time (h)", "Rise (K)", "Corrected rise (K)", "Conductor temperature (°C)"] as const;

export const IEC_TRANSIENT = declare({
  name: "IEC_TRANSIENT",
  group,
  help: "The conductor's rise and temperature at times after a step of load.",
  clause: cyclicClause("4"),
  notes:
    "Rise is equation 4-71, with the losses at the maximum temperature. Corrected rise is 4-73, which holds only at the rated current. " +
    "The temperature is stepped, as in IEC_PROFILE, and it alone allows for soil that dries. The step starts from preload, or from no load. " +
    "Further columns give the dielectric's rise if energised is FALSE, and Appendix B's mean rise of oil-filled and oil-pressure cables.",
  parameters: { hours: list(AFTER_STEP, { raw: true }), current: CURRENT },
  rest: inputs(TRANSIENT_LABELS),
  headers: TRANSIENT_HEADERS,
  example: [[[1], [6], [24], [100]], 900, EXAMPLE_INPUTS],
  *table(args, input, context) {
    const hours = readDurations(args.hours, AFTER_STEP, context.warn);
    const { transient } = yield* studyOf(input);
    const energised = input.given.energised ?? true;
    const step = { hours, energised, current: args.current, preload: input.preload };
    const states = yield* stepResponse(transient, step, context);
    const kind = averaged(transient);
    return [
      [...TRANSIENT_HEADERS, ...(energised ? [] : ["Dielectric rise (K)"]), ...(kind ? [`Mean ${kind} rise (K)`] : [])],
      ...states.map(({ rise, corrected, temperature, dielectric, mean }, at) => [
        hours[at],
        rise,
        corrected,
        temperature,
        ...(dielectric === undefined ? [] : [dielectric]),
        ...(kind ? [mean ?? ""] : []),
      ]),
    ];
  },
});

export const IEC_EMERGENCY = declare({
  name: "IEC_EMERGENCY",
  group,
  help: "The emergency rating in A: the current that may follow a steady preload for some hours.",
  clause: cyclicClause("8"),
  notes:
    "The limit is the input emergency temperature, or else max temperature. The method holds from 10 minutes, and the result is capped at 2.5 times the continuous rating. In soil that may dry it is found by stepping.",
  parameters: {
    hours: number("h", [0, 1e7], "How long the emergency lasts."),
    preload: PRELOAD,
  },
  rest: inputs(CIRCUIT_LABELS),
  example: [6, 500, EXAMPLE_INPUTS],
  *value({ hours, preload }, input, context) {
    checkDuration(hours);
    const { rated, transient } = yield* studyOf(input);
    const emergency = emergencyRating(transient, hours, preload, "hours");
    warnOfClockTime(hours, context.warn);
    yield* report({ transient, emergency }, ["emergency limit"], context);
    return emergency.I2 * rated.circuit.scale;
  },
  *explain({ hours, preload }, input) {
    const { rated, transient } = yield* studyOf(input);
    const w = circuitWorking(rated);
    emergencySteps(w, transient, emergencyRating(transient, hours, preload, "hours"));
    return w.finish("Emergency rating", [], rated.circuit.edition.title);
  },
});

const I2 = {
  IR: number("A", [0.1, 100_000], "The continuous rating."),
  h1: number("", [0, 2.5], "The preload ÷ IR."),
  R1: resistance("A.c. resistance at the preload."),
  RR: resistance("A.c. resistance at the continuous limit."),
  Rmax: resistance("A.c. resistance at the emergency limit."),
  r: number("", [0.1, 6], "The Joule rise allowed in the emergency ÷ that at IR."),
  ratio: number("", [1e-4, 1], "θR(t)/θR(∞), not corrected for resistance."),
};

export const IEC_EMERGENCY_I2 = declare({
  name: "IEC_EMERGENCY_I2",
  group,
  help: "The emergency current of equation 8-1, in A, from its own terms.",
  clause: cyclicClause("equation 8-1"),
  parameters: I2,
  example: [1580, 0.756, 1.1625e-5, 1.2612e-5, 1.2612e-5, 1, 0.38],
  value: checkedEmergencyCurrent,
  explain: explainer("Emergency rating", [I2], (w, terms) =>
    emergencyStep(w, ["IR", "RR", "r"], emergencyCurrent(terms, "ratio")),
  ),
});
