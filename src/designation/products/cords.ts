/**
 * Sheathed flexible cables of EN 50525-2-21 and -2-11. The walls are recalled. Those of H07RN-F give the greatest
 * diameters that a public catalogue lists, which lie a fifth above the nominal ones.
 */
import type { Description } from "../description";
import { banded, type Bands } from "./sheet";
import type { Dimensions } from "./standard";
import type { Product } from "./types";

/** mm: the insulation, and the sheath over one to five cores. */
type Row = readonly [area: number, insulation: number, ...sheaths: (number | undefined)[]];

const _ = undefined;

// prettier-ignore
const WALLS: Record<NonNullable<Description["cord"]>, readonly [source: string, rows: readonly Row[]]> = {
  "heavy rubber": ["H07RN-F (recalled)", [
    [1, 0.8, 1.4, 1.3, 1.4, 1.5, 1.6], [1.5, 0.8, 1.4, 1.5, 1.6, 1.7, 1.8], [2.5, 0.9, 1.4, 1.7, 1.8, 1.9, 2],
    [4, 1, 1.5, 1.8, 1.9, 2, 2.2], [6, 1, 1.6, 2, 2.1, 2.3, 2.5], [10, 1.2, 1.8, 3.1, 3.3, 3.4, 3.6],
    [16, 1.2, 1.9, 3.3, 3.5, 3.6, 3.9], [25, 1.4, 2, 3.6, 3.8, 4.1, 4.4], [35, 1.4, 2.2, _, 4.1, 4.4, 4.6],
    [50, 1.6, 2.4, _, 4.5, 4.8, 5.2], [70, 1.6, 2.6, _, 4.8, 5.2, 5.7], [95, 1.8, 2.8, _, 5.3, 5.9, 6.3],
    [120, 1.8, 3, _, 5.6, 6], [150, 2, 3.2, _, 6, 6.5], [185, 2.2, 3.4, _, 6.4, 7], [240, 2.4, 3.5, _, 7.1, 7.7],
    [300, 2.6, 3.6, _, 7.7, 8.4], [400, 2.8, 3.8], [500, 3, 4], [630, 3, 4.1],
  ]],
  "ordinary rubber": ["H05RR-F (recalled)", [
    [0.75, 0.6, _, 0.8, 0.9, 0.9, 1], [1, 0.6, _, 0.9, 0.9, 0.9, 1], [1.5, 0.8, _, 1, 1, 1.1, 1.1],
    [2.5, 0.9, _, 1.1, 1.1, 1.2, 1.3], [4, 1, _, 1.2, 1.2, 1.3, 1.4], [6, 1, _, _, 1.4, 1.4],
  ]],
  "ordinary PVC": ["H05VV-F (recalled)", [
    [0.75, 0.6, _, 0.8, 0.8, 0.8, 0.9], [1, 0.6, _, 0.8, 0.8, 0.9, 0.9], [1.5, 0.7, _, 0.8, 0.9, 1, 1.1],
    [2.5, 0.8, _, 1, 1.1, 1.1, 1.2], [4, 0.8, _, 1.1, 1.2, 1.2, 1.4],
  ]],
};

/** The nominal diameter (mm) of a flexible conductor, by area (mm²). IEC 60719, recalled. */
// prettier-ignore
const CONDUCTOR: Bands = [
  [0.75, 1.1], [1, 1.25], [1.5, 1.5], [2.5, 1.95], [4, 2.5], [6, 3], [10, 3.9], [16, 5], [25, 6.4], [35, 7.7], [50, 9.2],
  [70, 11], [95, 12.5], [120, 14.2], [150, 15.8], [185, 17.5], [240, 20.1], [300, 22.5], [400, 26], [500, 29], [630, 32.6],
];

/** Nothing for a cable that the tables lack. */
export function cordLayers({ name, area, cores, armour }: Product): Partial<Dimensions> | undefined {
  if (!name.cord || armour !== "none") return undefined;
  const [source, rows] = WALLS[name.cord];
  const row = rows.find(([size]) => size === area);
  if (!row) return undefined;
  const [, insulation, ...sheaths] = row;
  // Makers go beyond the standard's counts of cores; the nearest count of several stands in.
  const sheath = sheaths[Math.ceil(cores) - 1] ?? (cores === 1 ? undefined : sheaths[cores === 2 ? 2 : 3]);
  if (sheath === undefined) return undefined;
  return {
    conductor: [banded(CONDUCTOR, area), "a flexible conductor, IEC 60719 (recalled)"],
    insulation: [insulation, source],
    ...(cores > 1 && { lapped: true, bedding: [0, "the sheath lies straight on the cores"] }),
    oversheath: [sheath, source],
  };
}
