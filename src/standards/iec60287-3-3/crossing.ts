/** A cable that crosses heat sources. IEC 60287-3-3, second-hand. Lengths are m, and ρ is K·m/W. */
import { smoothedLog } from "../../numerics/smoothed-log";

/** Thermal resistivity (K·m/W) of a conductor along its length. */
export const CONDUCTOR_RHO = { copper: 0.0026, aluminium: 0.0049 } as const;

/** TL, K/(W·m), of a conductor of `area` mm². */
export const lengthwiseResistance = (rho: number, area: number): number => rho / (area * 1e-6);

/** ΔW (W/m/K): what a conductor's loss `Wc` at `theta` °C gains for each kelvin. */
export const lossPerKelvin = (Wc: number, alpha20: number, theta: number): number =>
  (Wc * alpha20) / (1 + alpha20 * (theta - 20));

/** 1 − ΔW·T is positive in any steady state, but may not be while one is sought. */
export const LEAST_STABILITY = 0.01;

/** γ (1/m): how fast a hot spot fades along the conductor. */
export function attenuation(dW: number, T: number, TL: number, Tr: number): number {
  return Math.sqrt((Math.max(1 - dW * T, LEAST_STABILITY) * TL) / Tr);
}

/** A source of `W` W/m, `depth` deep, that passes the cable at `z` along it, at an angle whose sine is `sine`. */
export interface Crossing {
  W: number;
  depth: number;
  z: number;
  sine: number;
}

export interface Crossed {
  depth: number;
  rho: number;
  gamma: number;
}

/**
 * The conductor's rise at `z` for each W/m of a source. The standard sums the soil's rise one way along the cable, which
 * holds only where the sources are symmetric about z. This is the integral both ways, in closed form.
 */
export function crossingResistance({ depth, rho, gamma }: Crossed, source: Crossing, z: number): number {
  const along = gamma * (source.z - z);
  const image = smoothedLog(along, (gamma * (depth + source.depth)) / source.sine);
  const direct = smoothedLog(along, (gamma * Math.abs(depth - source.depth)) / source.sine);
  return (rho / (4 * Math.PI)) * (image - direct);
}

/** θx (K) at `z`. */
export function crossingRise(cable: Crossed, sources: readonly Crossing[], z: number): number {
  let rise = 0;
  for (const source of sources) rise += source.W * crossingResistance(cable, source, z);
  return rise;
}
