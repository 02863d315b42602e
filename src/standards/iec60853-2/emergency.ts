/** Emergency ratings and the correction for changing resistance. IEC 60853-2, 8.1 and 4.4.2. */
import { figure, refuse } from "../../findings";

/** The methods hold from ten minutes (4.1.4), and up to this many times the continuous rating (8.1). */
export const SHORTEST_HOURS = 1 / 6;
export const MOST_OVERLOAD = 2.5;

export interface Emergency {
  /** The continuous rating, A. */
  IR: number;
  /** The preload ÷ IR. */
  h1: number;
  /** A.c. resistance at the preload, at IR, and at the emergency limit. */
  R1: number;
  RR: number;
  Rmax: number;
  /** The Joule rise allowed in the emergency ÷ that at IR. */
  r: number;
  /** θR(t)/θR(∞), with no correction for resistance. */
  ratio: number;
}

/** I2 ÷ IR. Equation 8-1. */
export function emergencyMultiple({ h1, R1, RR, Rmax, r, ratio }: Emergency): number {
  const used = (h1 * h1 * R1) / RR;
  return Math.sqrt((RR / Rmax) * (used + Math.max(r - used, 0) / ratio));
}

/** I2 (A). `culprit` is the input to name if it is beyond the method. */
export function emergencyCurrent(terms: Emergency, culprit: string): number {
  const { IR } = terms;
  const multiple = emergencyMultiple(terms);
  if (multiple > MOST_OVERLOAD) {
    refuse(
      culprit,
      `allows ${figure(multiple)} times the continuous rating, but equation 8-1 holds up to 2.5 times: ${figure(MOST_OVERLOAD * IR)} A`,
    );
  }
  return IR * multiple;
}

/** A rise `theta` corrected for the conductor's resistance, which starts at `thetaI` °C. Equation 4-73. */
export function correctedRise(theta: number, steady: number, beta: number, thetaI: number): number {
  return theta / (1 + (steady - theta) / (beta + thetaI));
}
