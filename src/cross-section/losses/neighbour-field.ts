/** Circulating losses are found from a circuit's own currents. Whether the field of its neighbours matters. */
import { atTemperature } from "../../standards/iec60287-1-1/metals";
import type { Conductor } from "../../cable/types";
import type { Parallel } from "./metals";

/** A neighbour that touches adds up to 80 % to λ1, which below this λ1 is about 1 % of the rating. */
const SLIGHT = 0.03;
/** °C. Cooler than a rated cable, which overstates λ1. */
const WARM = 60;

/** Whether the metals carry so little that no neighbour changes the rating much: a wire screen on a small cable. */
export function isSlight(
  { parts, X, Xm, factor }: Parallel & Record<"X" | "Xm" | "factor", number>,
  { R0, alpha20 }: Conductor,
): boolean {
  const Rs = 1 / parts.reduce((sum, part) => sum + 1 / atTemperature(part.R20, part.alpha20, WARM), 0);
  // X + Xm is that of a flat circuit's outer cables.
  return (factor * Rs) / atTemperature(R0, alpha20, WARM) / (1 + (Rs / (X + Xm)) ** 2) < SLIGHT;
}
