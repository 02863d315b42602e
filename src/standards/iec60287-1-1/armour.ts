/** Loss in armour and steel pipes. IEC 60287-1-1, 2.4. Lengths are mm, areas mm² and resistances Ω/m. */
import { defineWarning, refuse, type Warn } from "../../findings";

/** The a.c. to d.c. ratio of steel wire `df` thick: 1.2 at 2 mm and 1.4 at 5 mm (2.4.2.1), on a line as in TB 880. */
export function steelWireRatio(df: number): number {
  return 1.2 + (0.2 * (df - 2)) / 3;
}

/** What 2.4.2.1 takes for steel wires of 4 to 6 mm: permeability along and across them, and the flux lag in degrees. */
export const STEEL_WIRE = { muE: 400, muTouching: 10, muSeparated: 1, gamma: 45 } as const;

/** 2.4.2.1 is meant for cables this far apart (mm). */
export const STEEL_WIRE_SPACING = 10_000;

export interface SingleCoreWire {
  omega: number;
  /** Sheath and armour in parallel. */
  Re: number;
  /** The spacing; in flat formation, the geometric mean of the three. */
  s: number;
  /** The mean diameter of sheath and armour. */
  d: number;
  dA: number;
  /** The diameter, number and length of lay of the wires. */
  df: number;
  n1: number;
  p: number;
  muE: number;
  muT: number;
  /** Degrees. */
  gamma: number;
}

/** The loss in sheath and steel wire armour together, ÷ I² (Ω/m). λ1' = λ2 = half of this ÷ R. 2.4.2.1. */
export function singleCoreWireLoss({ omega, Re, s, d, dA, df, n1, p, muE, muT, gamma }: SingleCoreWire): number {
  if (s === Infinity) return Re;
  const beta = Math.atan((Math.PI * dA) / p);
  const lag = (gamma * Math.PI) / 180;
  const Hs = 2e-7 * Math.log((2 * s) / d);
  const along = 1e-7 * Math.PI * muE * ((n1 * df * df) / (p * dA)) * Math.sin(beta);
  const H3 = 0.4e-6 * (muT - 1) * (df / dA) * Math.cos(beta) ** 2;
  const B1 = omega * (Hs + along * Math.cos(lag) + H3);
  const B2 = omega * along * Math.sin(lag);
  return (Re * (B2 * B2 + B1 * B1 + Re * B2)) / ((Re + B2) ** 2 + B1 * B1);
}

export interface Wires {
  omega: number;
  R: number;
  RA: number;
  /** The armour's mean diameter. */
  dA: number;
}

/** 2.4.2.2 and 2.4.2.3 neglect uneven current in conductors, which holds up to this area. */
export const WIRE_ARMOUR_AREA_LIMIT = 400;

/** λ2 of two cores under steel wires of area `A`. `r1` encloses the conductors, which are `t` apart. 2.4.2.2. */
export function twoCoreWire({ omega, R, RA, dA }: Wires, A: number, r1: number, t: number): number {
  const hysteresis = ((3.82e-5 * A * omega) / R) * ((1.48 * r1 + t) / (dA * dA + 95.7 * A)) ** 2;
  return (0.62e-14 * omega * omega) / (R * RA) + hysteresis;
}

function threeCore({ omega, R, RA, dA }: Wires, radius: number): number {
  return ((RA / R) * ((2 * radius) / dA) ** 2) / (((2.77e6 * RA) / omega) ** 2 + 1);
}

/** λ2 of three round conductors, `c` from the axis, under steel wires. 2.4.2.3.1. */
export function threeCoreWire(wires: Wires, c: number): number {
  return 1.23 * threeCore(wires, c);
}

/** λ2 of three sectors within the radius `r1`, under steel wires. 2.4.2.3.2. */
export function threeCoreSectorWire(wires: Wires, r1: number): number {
  return 0.358 * threeCore(wires, r1);
}

export interface Tape {
  f: number;
  R: number;
  /** Between conductor axes. */
  s: number;
  dA: number;
  /** Equivalent thickness, A/(π·dA). */
  delta: number;
  mu: number;
}

/** λ2 of steel tape: hysteresis and eddy currents. 2.4.2.4, for tapes of 0.3 to 1 mm. */
export function steelTape({ f, R, s, dA, delta, mu }: Tape): number {
  const k = 1 / (1 + dA / (mu * delta));
  return ((s * s * k * k) / (R * dA)) * (1e-7 / delta + 2.25e-8 * delta) * (f / 50) ** 2;
}

const tapeBeyondRange = defineWarning(
  "tape-beyond-range",
  () => "The armour loss is uncertain: its formula is for steel tapes of 0.3 to 1 mm each (2.4.2.4).",
  "armour thickness",
);

/** `delta` is the thickness of one tape or of two together. */
export function checkTapeRange(delta: number, warn: Warn): void {
  if (delta < 0.3 || delta > 2) warn(tapeBeyondRange());
}

/** The factor on λ2 for the screening that separate sheaths give. 2.4.2.5 as amended. */
export function sheathScreening(lambda1: number, R: number, Rs: number): number {
  return 1 - (lambda1 * R) / Rs;
}

export type PipeConfiguration = "triangular" | "cradled" | "mean";

/** The pipe formulas are empirical at 60 Hz, and 2.4.3 converts them to 50 Hz only. */
export function pipeFrequencyFactor(f: number): number {
  return f === 60
    ? 1
    : f === 50
      ? 0.76
      : refuse("frequency", `is ${f} Hz; 2.4.3 gives steel pipe loss at 50 and 60 Hz only`);
}

/** The loss in a steel pipe of bore `dd` round cores `s` apart, at 60 Hz, ÷ 3I² (Ω/m): λ2·R. 2.4.3. */
export function pipeLoss(configuration: PipeConfiguration, s: number, dd: number): number {
  // The triangular fit goes below zero in a very wide pipe.
  const triangular = Math.max(0.0115 * s - 0.001485 * dd, 0) * 1e-5;
  const cradled = (0.00438 * s + 0.00226 * dd) * 1e-5;
  return configuration === "mean" ? (triangular + cradled) / 2 : configuration === "cradled" ? cradled : triangular;
}

/** The factor on the resistance of non-magnetic tapes, as a tube of equal mass, by how they are laid. 2.4.1. */
export const TAPE_LAY = {
  longitudinal: 1,
  "54 degrees": 2,
  "short lay": Infinity,
  "short lay, two layers": 2,
} as const;
