/** The a.c. resistance of a conductor. IEC 60287-1-1, 2.1. Resistances are Ω/m and lengths mm. */

import { defineWarning, figure, type Warn } from "../../findings";

/** 2.1.2 and 2.1.3 hold up to this argument. */
export const ARGUMENT_LIMIT = 2.8;

/** The argument xs or xp, for d.c. resistance `Rdc` at `f` Hz with coefficient `k` (ks or kp). 2.1.2, 2.1.3. */
export function effectArgument(Rdc: number, f: number, k: number): number {
  return Math.sqrt((8e-7 * Math.PI * f * k) / Rdc);
}

function besselTerm(x: number): number {
  const x4 = x * x * x * x;
  return x4 / (192 + 0.8 * x4);
}

/** Skin effect factor ys. 2.1.2; above xs = 2.8, the branches of the 2014 amendment (second-hand). */
export function skinEffect(xs: number): number {
  if (xs <= ARGUMENT_LIMIT) return besselTerm(xs);
  return xs <= 3.8 ? -0.136 - 0.0177 * xs + 0.0563 * xs * xs : 0.354 * xs - 0.733;
}

export type Arrangement = "three" | "two" | "sector";

/**
 * Proximity effect factor yp of conductors `dc` in diameter, `s` apart. 2.1.3 (two), 2.1.4.1 (three) and 2.1.4.2
 * (sector, where dc is the equivalent diameter dx and s = dx + t).
 */
export function proximityEffect(xp: number, dc: number, s: number, arrangement: Arrangement): number {
  const F = besselTerm(xp);
  const ratio = (dc * dc) / (s * s);
  if (arrangement === "two") return F * ratio * 2.9;
  const yp = F * ratio * (0.312 * ratio + 1.18 / (F + 0.27));
  return arrangement === "sector" ? (2 / 3) * yp : yp;
}

/** R = R'(1 + ys + yp), with both effects half as great again inside a steel pipe. 2.1, and 2.1.5 as amended. */
export function acResistance(Rdc: number, ys: number, yp: number, pipe: boolean): number {
  return Rdc * (1 + (pipe ? 1.5 : 1) * (ys + yp));
}

const skinEffectBeyondRange = defineWarning(
  "skin-effect-beyond-range",
  ({ xs }: { xs: number }) =>
    `The skin effect is by the 2014 edition, as xs is ${figure(xs)}, beyond the 2.8 of 2.1.2.`,
);

export function checkSkinRange(xs: number, warn: Warn): void {
  if (xs > ARGUMENT_LIMIT) warn(skinEffectBeyondRange({ xs }));
}

const proximityEffectBeyondRange = defineWarning(
  "proximity-effect-beyond-range",
  ({ xp }: { xp: number }) =>
    `The proximity effect is uncertain: xp is ${figure(xp)}; the formula for yp holds up to 2.8.`,
);

export function checkProximityRange(xp: number, warn: Warn): void {
  if (xp > ARGUMENT_LIMIT) warn(proximityEffectBeyondRange({ xp }));
}
