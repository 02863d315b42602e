/** Cables in free air and in unfilled troughs. IEC 60287-2-1, second-hand. */
import { defineWarning, figure, type Warn } from "../../findings";

export interface AirConstants {
  Z: number;
  E: number;
  g: number;
  /** How many cables the arrangement has. */
  cables: number;
  /** The largest diameter (mm) that it holds for. */
  maxDe: number;
}

export const AIR_CONSTANTS = {
  single: { Z: 0.21, E: 3.94, g: 0.6, cables: 1, maxDe: 150 },
  "two touching horizontal": { Z: 0.29, E: 2.35, g: 0.5, cables: 2, maxDe: 150 },
  trefoil: { Z: 0.96, E: 1.25, g: 0.2, cables: 3, maxDe: 150 },
  "three touching horizontal": { Z: 0.62, E: 1.95, g: 0.25, cables: 3, maxDe: 150 },
  "two touching vertical": { Z: 1.42, E: 0.86, g: 0.25, cables: 2, maxDe: 150 },
  "two spaced vertical": { Z: 0.75, E: 2.8, g: 0.3, cables: 2, maxDe: 150 },
  "three touching vertical": { Z: 1.61, E: 0.42, g: 0.2, cables: 3, maxDe: 150 },
  "three spaced vertical": { Z: 1.31, E: 2, g: 0.2, cables: 3, maxDe: 150 },
  "single clipped to a wall": { Z: 1.69, E: 0.63, g: 0.25, cables: 1, maxDe: 80 },
  "trefoil clipped to a wall": { Z: 0.94, E: 0.79, g: 0.2, cables: 3, maxDe: 80 },
} as const satisfies Record<string, AirConstants>;

export type Mounting = keyof typeof AIR_CONSTANTS;

const cableTooWideForMounting = defineWarning(
  "cable-too-wide-for-mounting",
  ({ mounting, maxDe, De }: { mounting: Mounting; maxDe: number; De: number }) =>
    `The rating is less certain: the constants for "${mounting}" hold up to ${maxDe} mm; the cable is ${figure(De)} mm.`,
  "mounting",
);

export function checkMountingRange(mounting: Mounting, De: number, warn: Warn): void {
  const { maxDe } = AIR_CONSTANTS[mounting];
  if (De > maxDe) warn(cableTooWideForMounting({ mounting, maxDe, De }));
}

/** Bare metal sheds this fraction of a black surface's heat. */
export const BARE_METAL_FACTOR = 0.88;

/** Cables side by side cool as single ones from this clearance, in diameters. */
export const FREE_CLEARANCE = 0.75;

/** The heat dissipation coefficient h (W/m²·K^1.25) of a cable `De` mm across. */
export function dissipation({ Z, E, g }: AirConstants, De: number): number {
  return Z / (De * 1e-3) ** g + E;
}

/** T4 (K·m/W) with the surface `deltaThetaS` K above the air. */
export function airResistance(De: number, h: number, deltaThetaS: number): number {
  return 1 / (Math.PI * De * 1e-3 * h * Math.sqrt(Math.sqrt(deltaThetaS)));
}

/** The surface's rise (K) at which it sheds `W` W/m: the same law solved for Δθs = W·T4. */
export function surfaceRise(De: number, h: number, W: number): number {
  return Math.exp(0.8 * Math.log(W / (Math.PI * De * 1e-3 * h)));
}

/** The rise of a trough's air (K) for each W/m in it. `p` (mm) is the perimeter that is not in the sun. */
export function troughResistance(p: number): number {
  return 1 / (3 * p * 1e-3);
}
