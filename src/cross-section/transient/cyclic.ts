/** The cyclic rating factor of a load cycle. IEC 60853-2, clauses 5 and 7, and IEC 60853-1. */
import { defineWarning, figure, type Finding, refuse } from "../../findings";
import {
  cyclicFactor,
  highest,
  hottestHour,
  hourlyLosses,
  HOURS,
  lossesBefore,
  type Ratio,
  riseRatio,
  SIX_HOURS,
} from "../../standards/iec60853-2/cyclic";
import { MOST_OVERLOAD } from "../../standards/iec60853-2/emergency";
import { soilFraction } from "../../standards/iec60853-2/soil";
import { attainment } from "../../standards/iec60853-2/two-loop";
import { transientFindings } from "./findings";
import { type DriedCycle, driedCycle } from "./dried-cycle";
import { finerModel } from "./finer";
import { LAYERED_MARGIN } from "./layered";
import type { Transient } from "./response";
import { OVERSHOOT, Stepper } from "./stepper";

/** k of equation 7-3, or k1 of 7-10: the ground's part of the steady Joule rise. */
export function groundShare({ response }: Transient): number {
  return response.long.soil / response.steady;
}

/** IEC 60853-1 neglects the cable's heat capacity. */
export const isPartOne = ({ rated }: Transient): boolean => rated.circuit.input["cyclic method"] === "IEC 60853-1";

const alphaOf = (transient: Transient, hours: number): number =>
  isPartOne(transient) ? 1 : attainment(transient.response.long.modes, 3600 * hours);

/** θR(i)/θR(∞) by clause 7. In air the standard allows no more than the continuous rating (1.2), so it is 1. */
export function circuitRatio(transient: Transient): Ratio {
  const { soil } = transient.response.surroundings;
  if (!soil) return () => 1;
  const k = groundShare(transient);
  return (hours) => riseRatio(k, soilFraction(soil.grouped, soil.delta, 3600 * hours), alphaOf(transient, hours));
}

export interface Cycle {
  /** The day that governs, as parts of the peak; empty where only μ is known. */
  day: number[];
  mu: number;
  /** Y0 to Y5; all 1 where only μ is known. */
  Y: number[];
  /** The hour of Y0, counting the first as 0. */
  hour: number | undefined;
  ratios: number[];
  /** The peak ÷ the continuous rating. */
  M: number;
  /** Where the soil may dry: how M comes from that of moist soil. */
  dried?: DriedCycle;
}

/** Turns a cycle in moist soil into the circuit's own. */
export type Soil = (moist: Cycle) => Cycle;

export function soilOf(transient: Transient): Soil | undefined {
  if (!transient.rated.circuit.installation.drying) return undefined;
  const alphas = SIX_HOURS.map((hours) => alphaOf(transient, hours));
  const dry = driedCycle(transient);
  return (moist) => {
    const dried = dry({ ...moist, k: groundShare(transient), alphas });
    return { ...moist, M: dried.peak / transient.rated.current, dried };
  };
}

/** For a loss-load factor, or for a day's currents. */
export function circuitCycle(transient: Transient, load: readonly number[]): Cycle {
  const moist = cycleOf(load, circuitRatio(transient));
  return soilOf(transient)?.(moist) ?? moist;
}

/** `load` is a day's currents, or the loss-load factor alone. */
export function cycleOf(load: readonly number[], ratio: Ratio, peakHour?: number): Cycle {
  if (load.length !== 1) return heaviestCycle([load], ratio, peakHour);
  const [mu] = load;
  if (!(mu > 0 && mu <= 1))
    refuse("load", `is the single number ${mu}; wanted a loss-load factor above 0 and up to 1, or a day's currents`);
  const ratios = SIX_HOURS.map(ratio);
  const Y = ratios.map(() => 1);
  return { day: [], mu, Y, hour: undefined, ratios, M: cyclicFactor(Y, mu, ratios) };
}

/** The method is for one day, repeated. Of several, the one that allows least governs, which is on the safe side. */
export function heaviestCycle(
  days: readonly (readonly number[])[],
  anyRatio: Ratio,
  peakHour?: number,
  soil?: Soil,
): Cycle {
  const peak = highest(days.map(highest)) || refuse("load", "is zero all day");
  const known: number[] = [];
  const ratio: Ratio = (hours) => (known[hours] ??= anyRatio(hours));
  const ratios = SIX_HOURS.map(ratio);
  const cycles = days.map((load): Cycle => {
    const day = load.map((current) => current / peak);
    const hourly = hourlyLosses(day, 1);
    const mu = hourly.reduce((sum, loss) => sum + loss, 0) / HOURS;
    const hour = peakHour ?? hottestHour(hourly, ratio);
    const Y = lossesBefore(hourly, hour);
    // A cable that follows its load at once is held to the day's highest current, which hourly means would hide.
    return { day, mu, Y, hour, ratios, M: ratios[0] === 1 ? 1 : cyclicFactor(Y, mu, ratios) };
  });
  return (soil ? cycles.map(soil) : cycles).reduce((least, cycle) => (cycle.M < least.M ? cycle : least));
}

/** The cycle is stepped for this many days from the steady state of its r.m.s. load. */
const DAYS_STEPPED = 3;

const shortPeak = defineWarning(
  "short-peak",
  () => "The peak lasts under an hour, which M does not resolve: it may overheat a small cable.",
  "load",
);

const shortPeakOverheats = defineWarning(
  "short-peak-overheats",
  ({ peak, limit }: { peak: number; limit: number }) =>
    `The cyclic rating overheats the cable: its peak lasts under an hour, and stepping reaches ${peak.toFixed(0)} °C, above the limit of ${limit} °C.`,
  "load",
);

/** Hourly means hide a short peak, which a small cable follows. Stepping shows it; without a circuit, only its shape. */
function shortPeakFindings({ day, M, mu }: Cycle, transient: Transient | undefined): Finding[] {
  if (highest(hourlyLosses(day)) > 0.95) return [];
  if (!transient) return [shortPeak()];
  const { current, circuit } = transient.rated;
  const stepper = new Stepper(transient);
  stepper.settle(M * current * Math.sqrt(mu));
  let peak = 0;
  for (let count = 0; count < DAYS_STEPPED; count++) {
    peak = Math.max(...day.map((part) => stepper.hold(M * current * part, (3600 * HOURS) / day.length)));
  }
  if (peak <= circuit.limit + OVERSHOOT) return [];
  return [shortPeakOverheats({ peak, limit: circuit.limit })];
}

const STEPS_AN_HOUR = 4;

const cycleOverheats = defineWarning(
  "cycle-overheats",
  ({ peak, limit }: { peak: number; limit: number }) =>
    `The cyclic rating overheats the cable: a finer model, layer by layer, reaches ${peak.toFixed(0)} °C, above the limit of ${limit} °C.`,
);

function layeredFindings({ day, M, mu }: Cycle, transient: Transient): Finding[] {
  const { current, circuit } = transient.rated;
  // μ alone stands for six hours at the peak (5.2.3), and the rest of the day's loss spread evenly.
  const flatTop = Array.from({ length: HOURS }, (_, hour) => (hour < 18 ? Math.max(4 * mu - 1, 0) / 3 : 1));
  const hourly = day.length > 0 ? [...hourlyLosses(day, 1), ...hourlyLosses(day, 1)] : flatTop;
  const currents = hourly.flatMap((loss) => new Array<number>(STEPS_AN_HOUR).fill(M * current * Math.sqrt(loss)));
  const temperatures = finerModel(transient)(M * current * Math.sqrt(mu), currents, 3600 / STEPS_AN_HOUR);
  const peak = Math.max(...temperatures.slice(-HOURS * STEPS_AN_HOUR));
  if (!(peak > circuit.limit + LAYERED_MARGIN)) return [];
  return [cycleOverheats({ peak, limit: circuit.limit })];
}

/** kV: IEC 60853-1 is for any cycle up to 18/30 (36) kV. */
const PART_ONE_VOLTAGE = 36;

const cycleNotFlatTopped = defineWarning(
  "cycle-not-flat-topped",
  ({ least }: { least: number }) =>
    `The cyclic rating may be too high: above 18/30 kV, IEC 60853-1 holds only for a flat-topped cycle with a loss-load factor of ${least} or more.`,
  "cyclic method",
);

/** Above that it holds only for flat-topped cycles. */
function partOneFindings({ Y, mu }: Cycle, { rated: { circuit } }: Transient): Finding[] {
  const least = circuit.cable.insulation === "oil-filled paper" ? 0.4 : 0.65;
  const flat = Y[0] + Y[1] + Y[2] >= 3 * 0.9 && Y[3] + Y[4] + Y[5] >= 3 * 0.7 && mu >= least;
  if (flat || (circuit.input.voltage ?? 0) <= PART_ONE_VOLTAGE) return [];
  return [cycleNotFlatTopped({ least })];
}

const cyclicFactorBeyondRange = defineWarning(
  "cyclic-factor-beyond-range",
  ({ M }: { M: number }) =>
    `The cyclic rating is uncertain: M is ${figure(M)}; IEC 60853-2 holds up to ${MOST_OVERLOAD}.`,
);

/** `load` is the day that `cycle` is for, or μ alone. */
export function cycleFindings(load: readonly number[], cycle: Cycle, transient: Transient | undefined): Finding[] {
  const { M } = cycle;
  return [
    ...(M > MOST_OVERLOAD ? [cyclicFactorBeyondRange({ M })] : []),
    ...(transient && isPartOne(transient) && M > 1 ? partOneFindings(cycle, transient) : []),
    ...(load.length > HOURS ? shortPeakFindings(cycle, transient) : []),
    ...(transient && M > 1 ? [...transientFindings(transient), ...layeredFindings(cycle, transient)] : []),
  ];
}
