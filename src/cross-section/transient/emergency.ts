/** The emergency rating of a circuit, or of a group loaded alike. IEC 60853-2, clause 8. */
import { attempt, defineNote, defineWarning, figure, type Finding, InputError, refuse } from "../../findings";
import { finish } from "../../numerics/work";
import { type Emergency, emergencyMultiple, MOST_OVERLOAD } from "../../standards/iec60853-2/emergency";
import { driesSoil, hottest, resistanceAt } from "../solver/solution";
import { atCurrent } from "../solver/solve";
import { dryingFindings, transientFindings } from "./findings";
import { layeredModel, LAYERED_MARGIN } from "./layered";
import { type Answer, outlook, ROUNDED_PRELOAD } from "./limits";
import { conductorCurrent, preloadNotes } from "./load";
import type { Transient } from "./response";
import { OVERSHOOT, Stepper } from "./stepper";

export interface EmergencyRating extends Emergency {
  hours: number;
  hoursLabel: string;
  /** As it came: a phase's amperes, or a part of the rating. Every other current is one conductor's. */
  givenPreload: number;
  preload: number;
  /** The conductor at the preload, and its limit. °C. */
  start: number;
  limit: number;
  I2: number;
  /** I2 is 2.5 times the rating, beyond which the method does not hold. */
  capped: boolean;
  /** In soil that may dry, which equation 8-1 does not cover, I2 is found by stepping. */
  stepped: Answer | undefined;
}

export const emergencyLimit = ({ rated: { circuit } }: Transient): number =>
  circuit.input["emergency temperature"] ?? circuit.limit;

/** `subject` is the input that would allow more. */
export const cappedOverload = defineNote(
  "capped-overload",
  ({ subject }: { subject: string }) =>
    `${subject} would allow more, but ${MOST_OVERLOAD} times the continuous rating is the method's cap (IEC 60853-2, 8.1).`,
);

/** The conductor (°C) at a steady preload, which must leave it, and any soil that is to stay moist, within their limits. */
export function preloadTemperature({ rated }: Transient, preload: number, limit: number): number {
  const { circuit, current } = rated;
  // The solver refuses a load that runs away.
  const loaded = attempt(() => atCurrent(circuit, preload));
  const hot = loaded instanceof InputError || hottest(loaded) > limit + ROUNDED_PRELOAD;
  if (!hot && !(driesSoil(loaded) && preload > 1.001 * current)) return hottest(loaded);
  return refuse(
    "preload",
    `is ${figure(preload * circuit.scale)} A, which already ${hot ? `takes the conductor past ${limit} °C` : "dries the soil"}; the continuous rating is ${figure(current * circuit.scale)} A`,
  );
}

/** `hoursLabel` is what the caller calls the duration. */
export function emergencyRating(
  transient: Transient,
  hours: number,
  givenPreload: number,
  hoursLabel: string,
): EmergencyRating {
  const { rated, response, base, jouleRise } = transient;
  const { circuit, governing } = rated;
  const preload = conductorCurrent(rated, givenPreload);
  const limit = emergencyLimit(transient);
  const start = preloadTemperature(transient, preload, limit);
  const terms: Emergency = {
    IR: rated.current,
    h1: preload / rated.current,
    R1: resistanceAt(circuit, start),
    RR: governing.R,
    Rmax: resistanceAt(circuit, limit),
    r: (limit - base) / jouleRise,
    ratio: response.at(3600 * hours) / response.steady,
  };
  const stepped =
    circuit.installation.drying &&
    finish(outlook(transient, { hours: [0], currents: [preload] }, preload, limit)).headroom(hours);
  const multiple = emergencyMultiple(terms);
  const I2 = stepped?.value ?? rated.current * Math.min(multiple, MOST_OVERLOAD);
  const capped = stepped?.capped ?? multiple > MOST_OVERLOAD;
  return { ...terms, hours, hoursLabel, givenPreload, preload, start, limit, I2, capped, stepped };
}

/** The conductor (°C) at the end of the emergency, by stepping. */
export function steppedTemperature(transient: Transient, { preload, I2, hours }: EmergencyRating): number {
  const stepper = new Stepper(transient);
  stepper.settle(preload);
  return stepper.hold(I2, 3600 * hours);
}

const LAYERED_STEPS = 48;

const emergencyOverheatsFinerModel = defineWarning(
  "emergency-overheats-finer-model",
  ({ rating, end, limit, safeRating }: { rating: number; end: number; limit: number; safeRating: number }) =>
    `At the emergency rating of ${figure(rating)} A, a finer model, layer by layer, ends at ${end.toFixed(0)} °C, above the limit of ${limit} °C. Keep to ${Math.floor(safeRating)} A.`,
);

function layeredFindings(transient: Transient, { preload, I2, hours, start, limit }: EmergencyRating): Finding[] {
  const model = layeredModel(transient);
  const endAt = (current: number): number =>
    model(preload, new Array<number>(LAYERED_STEPS).fill(current), (3600 * hours) / LAYERED_STEPS)[LAYERED_STEPS - 1];
  const end = endAt(I2);
  if (!(end > limit + LAYERED_MARGIN)) return [];
  // The rise goes nearly as the square of the current; the resistance, which follows it, leaves this on the safe side.
  const safe = Math.sqrt(preload ** 2 + ((I2 ** 2 - preload ** 2) * Math.max(limit - start, 0)) / (end - start));
  const { scale } = transient.rated.circuit;
  return [emergencyOverheatsFinerModel({ rating: I2 * scale, end, limit, safeRating: safe * scale })];
}

const emergencyOverheats = defineWarning(
  "emergency-overheats",
  ({ rating, end, limit }: { rating: number; end: number; limit: number }) =>
    `At the emergency rating of ${figure(rating)} A, stepping ends at ${end.toFixed(1)} °C, above the limit of ${limit} °C.`,
);

/** Equation 8-1 usually errs cold; this says so where it does not. */
export function emergencyFindings(transient: Transient, emergency: EmergencyRating): Finding[] {
  const { rated } = transient;
  const findings = [
    ...transientFindings(transient),
    ...(emergency.stepped ? dryingFindings(transient) : layeredFindings(transient, emergency)),
  ];
  const end = steppedTemperature(transient, emergency);
  if (end > emergency.limit + OVERSHOOT) {
    findings.push(emergencyOverheats({ rating: emergency.I2 * rated.circuit.scale, end, limit: emergency.limit }));
  }
  return [
    ...findings,
    ...(emergency.capped ? [cappedOverload({ subject: emergency.hoursLabel })] : []),
    ...preloadNotes(rated, emergency.givenPreload),
  ];
}
