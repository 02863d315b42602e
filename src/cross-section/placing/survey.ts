/** Cables at the user's own coordinates in air, read as trefoils or rows, on one level or several. */
import { attempt, defineNote, InputError, type Warn } from "../../findings";
import { Resolved } from "../../inputs/resolved/resolved";
import type { Point } from "../../standards/iec60287-2-1/buried";
import { TRAY_SPACING } from "../../standards/iec60364-5-52/groups";
import type { Arrangement, Cooling } from "../laying/arrangement";
import { inFreeAir } from "../laying/free-air";
import { isOnTray } from "../../inputs/resolved/kinds";
import { distance } from "../laying/neighbours";
import { bunchFactor } from "../laying/trays";
import { clusters } from "./shapes";

/** Coordinates are typed rounded. Both are in diameters. */
const TOUCHING = 1.1;
const LEVEL = 0.3;

/** The middles of the trefoils, if every cable is in one. */
function trefoilsOf(points: readonly Point[], diameter: number): Point[] | undefined {
  const touch = (a: Point, b: Point): boolean => distance(a, b) < TOUCHING * diameter;
  const middles: Point[] = [];
  let left = [...points].sort((a, b) => a.x - b.x);
  while (left.length > 0) {
    const [first, ...rest] = left;
    const near = rest.filter((point) => touch(first, point));
    const pair = near.flatMap((a, i) => near.slice(0, i).map((b) => [a, b])).find(([a, b]) => touch(a, b));
    if (!pair) return undefined;
    middles.push({
      x: (first.x + pair[0].x + pair[1].x) / 3,
      depth: (first.depth + pair[0].depth + pair[1].depth) / 3,
    });
    left = rest.filter((point) => !pair.includes(point));
  }
  return middles;
}

/** The distances between neighbours along a line. */
function steps(places: number[]): number[] {
  const sorted = [...places].sort((a, b) => a - b);
  return sorted.slice(1).map((place, i) => place - sorted[i]);
}

/** `singly` counts the cables of a row one by one, and not by threes. `rise` is the least between levels, mm. */
function arrange(points: readonly Point[], diameter: number, singly: boolean): Arrangement & { rise: number } {
  const trefoils = trefoilsOf(points, diameter);
  const units = trefoils ?? points;
  const heights = units.map(({ depth }) => ({ x: 0, depth }));
  const levels = clusters(heights, (apart) => apart < LEVEL * diameter).map((level) => level.map((i) => units[i]));
  const [width, height] = trefoils ? [2, 1 + Math.sqrt(3) / 2] : [1, 1];
  const gaps = levels.map((level) => steps(level.map(({ x }) => x)).map((step) => step / diameter - width));
  const each = trefoils || singly ? 1 : 3;
  const least = (between: boolean): number =>
    Math.min(...gaps.flatMap((row) => row.filter((_, i) => ((i + 1) % each === 0) === between)));
  const rise = Math.min(...steps(levels.map(([{ depth }]) => depth)));
  return {
    formation: trefoils ? "trefoil" : singly ? "single" : "flat",
    gap: trefoils ? 0 : least(false),
    circuits: Math.ceil(Math.max(...levels.map(({ length }) => length)) / each),
    clearance: least(true),
    tiers: levels.length,
    tierClearance: rise / diameter - height,
    rise,
  };
}

const layoutRatedAsBunch = defineNote(
  "layout-rated-as-bunch",
  ({ circuits }: { circuits: number }) =>
    `No published arrangement fits the layout, so it is rated as a bunch of ${circuits} circuits.`,
  "layout",
);

function asBunch(cables: number, warn: Warn): Cooling {
  const circuits = Math.ceil(cables / 3);
  warn(layoutRatedAsBunch({ circuits }));
  return { mounting: "trefoil", factor: bunchFactor(circuits) };
}

export function surveyLayout(
  input: Resolved,
  points: readonly Point[],
  diameter: number,
  warn: Warn,
): Arrangement | Cooling {
  const { installation, mounting, trays = 1 } = input;
  const upright = mounting === "vertical" && isOnTray(installation);
  const laid = arrange(upright ? points.map(({ x, depth }) => ({ x: depth, depth: x })) : points, diameter, false);
  if (installation === "bunched") return { ...laid, circuits: Math.ceil(points.length / 3), tiers: 1 };
  if (isOnTray(installation)) {
    const layered = laid.rise < TRAY_SPACING[upright ? "vertical" : "horizontal"];
    return layered ? asBunch(points.length, warn) : { ...laid, tiers: Math.max(laid.tiers, trays) };
  }
  if (laid.tiers === 1) return laid;
  const cooling = attempt(() => inFreeAir(mounting, arrange(points, diameter, true), diameter, warn));
  return cooling instanceof InputError ? asBunch(points.length, warn) : cooling;
}
