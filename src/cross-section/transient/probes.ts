/** Temperatures outside the conductor, from the same two-section circuit. IEC 60853-2, 4.2.3 and equation B-4. */
import { attainment, oilMean } from "../../standards/iec60853-2/two-loop";
import { driedAt } from "./dry-zone";
import type { Curve } from "./modes";
import type { Transient } from "./response";

export const PROBES = ["sheath temperature", "surface temperature", "duct temperature"] as const;
export type ProbeName = (typeof PROBES)[number];

export interface Probe extends Curve {
  /** °C, with the dielectric loss but no load. */
  base: number;
}

export function probeOf({ rated, response, Wc }: Transient, name: ProbeName): Probe {
  const { governing } = rated;
  const { constants, long, surroundings, ground } = response;
  const { qa, qs, Tg, Td } = constants;
  const surface = qa * (Tg + Td + (surroundings.soil ? 0 : surroundings.T4));
  // From the probe outward as far as the soil, and the probe at the rating.
  const [T, theta] = {
    "sheath temperature": [surface + qa * governing.T3 + qs * governing.T2Outer, governing.sheathTemperature],
    "surface temperature": [surface, governing.surfaceTemperature],
    "duct temperature": [surface - (qa * Tg) / 2, governing.ductTemperature],
  }[name];
  const outer = oilMean(long.loop, long.modes);
  const steady = T + ground.steady;
  return { steady, base: theta - Wc * steady - driedAt(rated), at: (t) => T * attainment(outer, t) + ground.at(t) };
}
