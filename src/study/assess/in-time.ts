/** What `assess` finds of a circuit, and what its response in time adds. Every transient function reports through here. */
import { type Cycle, cycleFindings } from "../../cross-section/transient/cyclic";
import { cappedOverload, emergencyFindings, type EmergencyRating } from "../../cross-section/transient/emergency";
import { dryingFindings, shortfallFindings, transientFindings } from "../../cross-section/transient/findings";
import { type History, hottestAt, OWN_RMS, rootMeanSquare } from "../../cross-section/transient/history";
import type { Answer } from "../../cross-section/transient/limits";
import { partNotes, preloadNotes } from "../../cross-section/transient/load";
import type { Transient } from "../../cross-section/transient/response";
import { OVERSHOOT } from "../../cross-section/transient/stepper";
import { defineNote, defineWarning, figure, type Finding, type Warn } from "../../findings";
import { type Power, powerPurposes } from "../../inputs/resolved/power";
import type { Purposes } from "../../inputs/situation";
import { stepsOf } from "../../numerics/intervals";
import type { Work } from "../../numerics/work";
import { highest } from "../../standards/iec60853-2/cyclic";
import { MOST_OVERLOAD } from "../../standards/iec60853-2/emergency";
import { type Asked, assess, type Assessment } from "./assess";

const recordStartsCold = defineWarning(
  "record-starts-cold",
  ({ rms, short }: { rms: number; short: number }) =>
    `With no preload the record starts cold. After its own r.m.s., ${figure(rms)} A, its peak would be about ${short.toFixed(0)} K hotter: give "preload", "record".`,
  "preload",
);

/** The ground takes months to warm, so a record that starts cold understates its peak. */
function coldStartFinding({ rated, response, jouleRise }: Transient, history: History, peakAt: number): Finding {
  const { hours } = history;
  const before = rootMeanSquare(history);
  const left = 1 - response.at(3600 * (hours[peakAt] - hours[0])) / response.steady;
  const short = jouleRise * (before / rated.current) ** 2 * left;
  if (!(short > OVERSHOOT)) return preloadNotes(rated, undefined)[0];
  return recordStartsCold({ rms: before * rated.circuit.scale, short });
}

const startsFromOwnRms = defineNote(
  "starts-from-own-rms",
  () => "With no preload, the record starts from its own r.m.s.",
  "preload",
);

export const withinTenMinutes = defineNote(
  "within-ten-minutes",
  () => "Temperatures are less certain within 10 minutes of a change (IEC 60853-2).",
);

const recordBeyondRange = defineWarning(
  "record-beyond-range",
  () => "The temperature is less certain: a current is above 2.5 times the rating (IEC 60853-2).",
  "currents",
);

/** A finer answer this much lower than the standard's is worth a note. */
const NOTICEABLE = 0.995;

const answerByFinerModel = defineNote(
  "answer-by-finer-model",
  () => "The answer is that of a finer model, layer by layer, as IEC 60853-2 errs cold here.",
);

/** A response in time, with whatever was asked of it. */
export interface InTime {
  transient: Transient;
  /** What was found while it was worked out. */
  findings?: Finding[];
  /** A step's current and preload as they were given. Without them, the preload is that of the inputs. */
  step?: { current: number; preload: number | undefined };
  history?: History;
  /** The history is in no unit: only its shape counts. */
  anyScale?: boolean;
  /** The conductor (°C) at each time of the history. */
  temperatures?: number[];
  /** How much hotter (K) the finer model is. */
  shortfall?: number;
  /** The soil passes its critical temperature. */
  dries?: boolean;
  /** The limits that were searched for, and the input to name if one is capped. */
  limits?: { answers: Answer[]; subject: string };
  emergency?: EmergencyRating;
  cycle?: Cycle;
}

/** Temperatures start cold unless a preload is given, but a rating never does. */
function startFindings({ transient, step, history, temperatures }: InTime): Finding[] {
  const { rated } = transient;
  if (step) return [...partNotes(rated, "current", step.current), ...preloadNotes(rated, step.preload)];
  const { preload } = rated.circuit.input;
  if (preload !== undefined) return preload === OWN_RMS ? [] : preloadNotes(rated, preload);
  return [history && temperatures ? coldStartFinding(transient, history, hottestAt(temperatures)) : startsFromOwnRms()];
}

function findingsInTime(response: InTime): Finding[] {
  const { transient, history, limits, emergency, cycle } = response;
  if (emergency) return emergencyFindings(transient, emergency);
  if (cycle) return cycleFindings(cycle.day, cycle, transient);
  const findings = [...(response.findings ?? []), ...transientFindings(transient), ...startFindings(response)];
  if (history && !response.anyScale && highest(history.currents) > MOST_OVERLOAD * transient.rated.current)
    findings.push(recordBeyondRange());
  if (history && stepsOf(history.hours).some((step) => step < 0.166)) findings.push(withinTenMinutes());
  findings.push(...shortfallFindings(response.shortfall ?? 0));
  if (limits?.answers.some(({ value, standard }) => value < NOTICEABLE * standard)) findings.push(answerByFinerModel());
  if (limits?.answers.some(({ capped }) => capped)) findings.push(cappedOverload({ subject: limits.subject }));
  return [...findings, ...dryingFindings(transient, response.dries)];
}

/** `power` is a load that was given as one. */
export function* assessInTime(response: InTime, asked: Asked, power?: Power): Work<Assessment> {
  const purposes: Purposes = ["transient", ...asked.purposes, ...powerPurposes(power)];
  const { values, findings } = yield* assess(response.transient.rated, { ...asked, purposes });
  return { values, findings: [...findings, ...findingsInTime(response)] };
}

/** Where a call's findings go. Those that are costly to find are sought only when `checking`. */
export interface Reporter {
  warn: Warn;
  checking: boolean;
  /** A load that was given as a power. */
  power?: Power;
}

export function* report(response: InTime, purposes: Purposes, { checking, warn, power }: Reporter): Work<void> {
  if (checking) (yield* assessInTime(response, { purposes }, power)).findings.forEach(warn);
}
