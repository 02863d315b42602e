/** The undisturbed ground through the year: a sine wave at the surface, damped and delayed with depth (conduction in a half-space). */
import { refuse } from "../../findings";
import type { Transient } from "./response";

/** h. */
const YEAR = 365.2425 * 24;

export interface Season {
  /** At the surface: K, and the day of the year. */
  surface: number;
  warmestDay: number;
  /** m: the depth at which the wave has fallen to 1/e. */
  damping: number;
  /** K at the cable, and the days by which it is late there. */
  amplitude: number;
  lag: number;
  /** K over the year's mean, at hours from the start of any 1 January. */
  at(hours: number): number;
}

/** `amplitude` (K) and `warmestDay` (1 for 1 January) are the surface's. */
export function seasonOf({ rated, response }: Transient, amplitude: number, warmestDay: number): Season {
  const { soil } = response.surroundings;
  if (!soil) return refuse("ambient amplitude", "is for cables in the ground. In air, give ambient as a column");
  const damping = Math.sqrt((soil.delta * 3600 * YEAR) / Math.PI);
  const x = rated.circuit.installation.depth / 1000 / damping;
  const damped = amplitude * Math.exp(-x);
  return {
    surface: amplitude,
    warmestDay,
    damping,
    amplitude: damped,
    lag: (x * YEAR) / 24 / (2 * Math.PI),
    at: (hours) => damped * Math.cos((2 * Math.PI * (hours - 24 * (warmestDay - 0.5))) / YEAR - x),
  };
}
