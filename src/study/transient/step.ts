/** A step of load: the temperatures after it, and the time that it takes to reach the limit. */
import { hottest } from "../../cross-section/solver/solution";
import { atCurrent } from "../../cross-section/solver/solve";
import { emergencyLimit } from "../../cross-section/transient/emergency";
import { steppingFindings } from "../../cross-section/transient/findings";
import { type Answer, timeToLimit } from "../../cross-section/transient/limits";
import { conductorCurrent } from "../../cross-section/transient/load";
import type { Transient } from "../../cross-section/transient/response";
import { afterStep, type Instant } from "../../cross-section/transient/step";
import { defineFailure, defineWarning, figure, refuse } from "../../findings";
import type { Work } from "../../numerics/work";
import { type Emergency, emergencyCurrent, MOST_OVERLOAD, SHORTEST_HOURS } from "../../standards/iec60853-2/emergency";
import { type InTime, report, type Reporter, withinTenMinutes } from "../assess/in-time";

/** Refuses less than ten minutes, but not ten minutes rounded to 0.166 h. */
export function checkDuration(hours: number): void {
  if (hours < SHORTEST_HOURS - 1e-3)
    refuse(
      "hours",
      `is ${figure(hours)}; IEC 60853-2 holds from 10 minutes (0.167 h). A cell that shows a time holds days: multiply it by 24`,
    );
}

const stepBeyondRange = defineWarning(
  "step-beyond-range",
  () => "The temperature is less certain: the current is above 2.5 times the rating (IEC 60853-2).",
  "current",
);

/** The finer model checks the step at this many of the times asked for, in this many parts each. */
const [TIMES_CHECKED, PARTS] = [12, 48];

/** As they were given: a phase's amperes, or parts of the rating. */
type Step = NonNullable<InTime["step"]>;

/** The cable at each of `hours` after the step. */
export function* stepResponse(
  transient: Transient,
  { hours, energised, ...step }: Step & { hours: number[]; energised: boolean },
  reporter: Reporter,
): Work<Instant[]> {
  const { rated } = transient;
  const [current, preload] = [step.current, step.preload ?? 0].map((given) => conductorCurrent(rated, given));
  if (current > MOST_OVERLOAD * rated.current) reporter.warn(stepBeyondRange());
  if (hours.some((hour) => hour > 0 && hour < SHORTEST_HOURS - 1e-3))
    reporter.warn(withinTenMinutes(undefined, { severity: "warning" }));
  const at = afterStep(transient, current, preload, energised);
  const states = [];
  for (const hour of hours) {
    yield (states.length + 1) / (hours.length + 1);
    states.push(at(hour));
  }
  if (!reporter.checking) return states;
  const held = new Array<number>(PARTS).fill(current);
  const tried = hours.filter((hour, k) => hour > 0 && k % Math.ceil(hours.length / TIMES_CHECKED) === 0);
  const findings = steppingFindings(transient, preload, held, ...tried.map((hour) => (3600 * hour) / PARTS));
  const dries = states.some(({ pastCritical }) => pastCritical > 0.1);
  yield* report({ transient, step, findings, dries }, ["preload"], reporter);
  return states;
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

/** The currents are one conductor's. Where the limit is never reached, `settles` is the conductor's steady °C. */
export function* hoursToLimit(
  transient: Transient,
  step: Step,
  reporter: Reporter,
): Work<{ current: number; preload: number; limit: number; answer: Answer; settles?: number }> {
  const { rated } = transient;
  const [current, preload] = [step.current, step.preload ?? 0].map((given) => conductorCurrent(rated, given));
  const limit = emergencyLimit(transient);
  const answer = timeToLimit(transient, current, preload, limit);
  const beyond = current > MOST_OVERLOAD * rated.current || answer.value < SHORTEST_HOURS;
  const findings = answer.value === 0 ? [preloadAtLimit()] : beyond ? [timeBeyondRange()] : [];
  const limits = { answers: [answer], subject: "current" };
  yield* report({ transient, step, findings, limits }, ["emergency limit"], reporter);
  const settles = answer.value < Infinity ? undefined : hottest(atCurrent(rated.circuit, current));
  return { current, preload, limit, answer, settles };
}

/** Equation 8-1 of IEC 60853-2, from its own terms. */
export function checkedEmergencyCurrent(terms: Emergency): number {
  const { h1, R1, RR, r } = terms;
  if (h1 * h1 * R1 > r * RR * 1.001)
    refuse("h1", `is ${h1}, a preload that already takes the conductor past the emergency limit`);
  return emergencyCurrent(terms, "ratio");
}
