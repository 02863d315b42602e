/** How buried cables heat themselves and each other through the ground. */
import { defineNote, defineWarning, type Warn } from "../../findings";
import {
  isolated,
  mutual,
  mutualAt,
  type Point,
  TOUCHING_MIN_U,
  touchingFlat,
  touchingTrefoil,
} from "../../standards/iec60287-2-1/buried";
import type { Ground } from "./ground";
import { cablesIn, columnsOf, isTouchingTrefoil, type Layout } from "./layout";
import { trefoilPitch } from "./trefoils";

/** Element [i][j] is the rise (K) at site i for each W/m in every cable of site j. */
export type Heating = number[][];

/** How many sites form each row that a touching-flat formula covers; 0 if none does. */
export function touchingRow(layout: Layout): number {
  const { formation, touching, sites, units, unitSpacing, diameter } = layout;
  const columns = columnsOf(layout);
  if (touching) return formation === "trefoil" ? 0 : sites.length / units;
  return sites.length === units && (columns === 2 || columns === 3) && unitSpacing === diameter ? columns : 0;
}

const shallowTouchingRow = defineWarning(
  "shallow-touching-row",
  () => "The rating is less certain: the formula for cables touching in a row holds from a depth of 2.5 diameters.",
  "depth",
);

/**
 * Images misjudge cables that touch. Scaling them so that equal losses give the touching formula keeps that formula,
 * and still weights each neighbour by its own loss.
 */
export function touchingScale(
  [first, second]: Point[],
  diameter: number,
  row: number,
  metallic: boolean,
  warn: Warn,
): number {
  const u = (2 * first.depth) / diameter;
  if (u < TOUCHING_MIN_U) warn(shallowTouchingRow());
  return touchingFlat(row, 1, u, metallic) / (isolated(1, u) + (row - 1) * mutual(1, first, second));
}

/** The distance (mm) from which each of a row of touching trefoils heats the next, if less than their spacing. */
export function closePitch(layout: Layout): number | undefined {
  if (columnsOf(layout) === 1 || !isTouchingTrefoil(layout)) return undefined;
  const pitch = trefoilPitch(layout.unitSpacing, layout.diameter);
  return pitch < layout.unitSpacing ? pitch : undefined;
}

/** In a bank that conducts worse than the soil, the correction is negative, and may outweigh a far cable's heat. */
export const coolingBank = defineWarning(
  "cooling-bank",
  () =>
    "The rating may be too high: the bank is so much more resistive than the soil that its formula has far cables cool each other.",
  "bank resistivity",
);

/** The formulas for two or three with no closed metal allow 1 to 2 % less than images do. */
export const touchingByImages = defineNote(
  "touching-by-images",
  () =>
    "The rating may be 1 to 2 % high: no formula covers these touching cables or ducts, so they are rated by images.",
);

/** Whether more lie touching in a row than a formula covers. */
function isLongRow(layout: Layout): boolean {
  const { touching, sites, units, unitSpacing, diameter } = layout;
  return !touching && sites.length === units && columnsOf(layout) > 3 && unitSpacing === diameter;
}

const shallowTouchingTrefoil = defineWarning(
  "shallow-touching-trefoil",
  () =>
    "The rating may be too high: the formula for a touching trefoil understates T4 at a depth of under 2.5 diameters.",
  "depth",
);

/** `metallic`: the touching formula for cables with a metal covering applies. */
export function groundHeating(layout: Layout, { rho, correction }: Ground, metallic: boolean, warn: Warn): Heating {
  const { sites, diameter } = layout;
  const row = touchingRow(layout);
  const columns = columnsOf(layout);
  const inTier = sites.length / layout.tiers;
  const scales: number[] = [];
  for (let tier = 0; row > 0 && tier < layout.tiers; tier++)
    scales.push(touchingScale(sites.slice(tier * inTier), diameter, row, metallic, warn));
  const trefoil = isTouchingTrefoil(layout);
  const pitch = closePitch(layout);
  if (trefoil && (2 * sites[0].depth) / diameter < TOUCHING_MIN_U) warn(shallowTouchingTrefoil());
  if (!metallic && isLongRow(layout)) warn(touchingByImages());
  if (correction < 0 && sites.length > 1 && mutual(rho, sites[0], sites[sites.length - 1]) < -correction)
    warn(coolingBank());
  const cables = cablesIn(layout);
  return sites.map((site, i) =>
    sites.map((other, j) => {
      const factor = row > 0 && Math.floor(i / row) === Math.floor(j / row) ? scales[Math.floor(i / inTier)] : 1;
      if (i !== j && pitch) {
        const apart = Math.hypot(((i % columns) - (j % columns)) * pitch, site.depth - other.depth);
        return other.count * mutualAt(rho, apart, site.depth, other.depth);
      }
      if (i !== j) return factor * other.count * mutual(rho, site, other);
      const u = (2 * site.depth) / diameter;
      const own = trefoil ? touchingTrefoil(rho, u, metallic) : factor * site.count * isolated(rho, u);
      return own + cables * correction;
    }),
  );
}
