/** Thermal resistances inside a cable (K·m/W). IEC 60287-2-1, second-hand. Lengths are mm; ρ is K·m/W. */
import { defineWarning, type Warn } from "../../findings";

/** A tube between the diameters `d` and `D`: T1 of a single core, T2, T3 and a duct's wall. */
export function ring(rho: number, D: number, d: number): number {
  return (rho / (2 * Math.PI)) * Math.log(D / d);
}

/** A polynomial's coefficients, constant first. */
export type Fit = readonly number[];

export function polynomial(fit: Fit, x: number): number {
  return fit.reduceRight((sum, coefficient) => sum * x + coefficient, 0);
}

/** The parabola through `a`, `b` and `c` at x = 0, ½ and 1. */
export function throughThree([a, b, c]: readonly number[], x: number): number {
  return a + x * (-3 * a + 4 * b - c) + x * x * (2 * a - 4 * b + 2 * c);
}

/** Gs at Y = 0, ½ and 1, as fits in X = t1/dc. */
export const G_FITS: Readonly<Record<2 | 3, readonly Fit[]>> = {
  2: [
    [1.06019, -0.0671778, 0.0179521],
    [1.06798, -0.0651648, 0.0158125],
    [1.067, -0.0557156, 0.0123212],
  ],
  3: [
    [1.09414, -0.0944045, 0.0234464],
    [1.09605, -0.0801857, 0.0176917],
    [1.09831, -0.0720631, 0.0145909],
  ],
};

/** Geometric factor G of belted round conductors, `t` from each other and `t1` from the sheath. T1 = ρG/2π. */
export function roundFactor(cores: 2 | 3, dc: number, t1: number, t: number): number {
  const X = t1 / dc;
  const Y = (2 * t1) / t - 1;
  const v = X / (1 + Y);
  const w = (2 / Math.sqrt(3)) * (1 + 2 * v);
  const alpha = cores === 2 ? (1 + X / (1 + v)) ** -2 : (1 + (2 * X) / (1 + w)) ** -3;
  const beta = alpha * (cores === 2 ? (v - 0.5) / (v + 1.5) : (w - 3) / (w + 3));
  const mie = Math.log((1 - alpha * beta + Math.sqrt((1 - alpha * alpha) * (1 - beta * beta))) / (alpha - beta));
  // Beyond Y = 1 the parabola would run away, while Gs itself hardly moves.
  return (
    mie *
    throughThree(
      G_FITS[cores].map((fit) => polynomial(fit, X)),
      Math.min(Y, 1),
    )
  );
}

const geometricFactorBeyondRange = defineWarning(
  "geometric-factor-beyond-range",
  () => "The rating may be low: G is fitted for t1/dc up to 3, and beyond that it overstates T1.",
);

/** Finite elements bear G out under a belt of any thickness; beyond t1/dc = 3 it grows too fast. */
export function checkRoundFactorRange(dc: number, t1: number, warn: Warn): void {
  if (t1 > 3 * dc) warn(geometricFactorBeyondRange());
}

/** G of belted sectors: `da` over the belt, `r1` round the conductors, `dx` of the equivalent round conductor. */
export function sectorFactor(cores: 2 | 3, { da, r1, dx, t }: Record<"da" | "r1" | "dx" | "t", number>): number {
  const F = 1 + ((cores === 2 ? 2.2 : 3) * t) / (2 * Math.PI * (dx + t) - t);
  return cores * F * Math.log(da / (2 * r1));
}

/** What fillers of resistivity `rhoF` add to T1 of three belted round cores. */
export function fillerResistance(rhoF: number, rhoI: number, t1: number, dc: number): number {
  return 0.031 * (rhoF - rhoI) * Math.exp((0.67 * t1) / dc);
}

/** T1 of a three-core oil-filled cable with insulation `ti` thick, under metallised paper or metal tape. */
export function oilFilledResistance(rho: number, dc: number, ti: number, metalTape: boolean): number {
  return metalTape ? 0.35 * rho * (0.923 - dc / (dc + 2 * ti)) : (0.385 * rho * 2 * ti) / (dc + 2 * ti);
}

/** Ḡ/2π up to X = 0.03, and from there to 0.15. */
const FILLER_FITS = {
  touching: [
    [0.00022619, 2.11429, -20.4762],
    [0.0142108, 1.17533, -4.49737, 10.6352],
  ],
  apart: [
    [0.00020238, 2.03214, -21.6667],
    [0.0126529, 1.101, -4.56104, 11.5093],
  ],
} as const;

export const FILLER_FIT_LIMIT = 0.15;

/** The diameter over three touching cores, in core diameters. */
export const THREE_CORES = 2.1547;

export function fillerFit(X: number, touching = true): Fit {
  return FILLER_FITS[touching ? "touching" : "apart"][X <= 0.03 ? 0 : 1];
}

/** T2 = ρḠ/6π between three separate sheaths and their armour. X = the thickness between them ÷ a core's diameter. */
export function separateSheathResistance(rho: number, X: number, touching = true): number {
  const fitted = Math.min(X, FILLER_FIT_LIMIT);
  // Beyond its end the cubic runs away, while more bedding adds no more than its ring.
  const beyond = ring(rho, THREE_CORES + 2 * X, THREE_CORES + 2 * fitted);
  return (rho / 3) * polynomial(fillerFit(X, touching), fitted) + beyond;
}

/** The length of a helix of diameter `d` and lay `lay`, for each unit length of cable. */
export function helixFactor(d: number, lay: number): number {
  return Math.sqrt(1 + ((Math.PI * d) / lay) ** 2);
}

/** The helix that a core's axis follows, in core diameters, by number of cores. The 2023 edition's Annex A. */
export const LAY_UP_HELIX: Readonly<Record<number, number>> = { 2: 1.16, 3: 1.29 };
