/** Where a circuit's cables lie. Lengths are mm; x runs across the route and depth downward. */
import { defineWarning, figure, refuse, type Warn } from "../../findings";
import { Resolved } from "../../inputs/resolved/resolved";
import { type Role, ROLES } from "../../standards/iec60287-1-1/circulating";
import { cableRoles } from "../../standards/iec60287-1-2/double-circuit";
import type { Point } from "../../standards/iec60287-2-1/buried";
import type { Cable } from "../../cable/types";
import type { Label } from "../../inputs/labels";
import { missing } from "../../inputs/resolved/missing";
import type { Duct } from "./duct";
import { centreDistance } from "../../inputs/words/gap";
import { isBunched, isFactored } from "../../inputs/resolved/kinds";

export type Formation = Exclude<Resolved["formation"], "flat transposed" | undefined>;

/** One cable, or several that are alike and share a place: a touching trefoil, a bundle in a duct. */
export interface Site extends Point {
  count: number;
  role: Role;
}

export interface Layout {
  /** "single" for a multicore cable. */
  formation: Formation;
  /** Between a circuit's conductors; their geometric mean if unequal, and Infinity for one cable alone. */
  spacing: number;
  /** The diameter of what is laid: a cable, or its duct. */
  diameter: number;
  /** A unit is what repeats: a circuit, or a duct of several cables. These are all of them, in every tier. */
  units: number;
  unitSpacing: number;
  unitWidth: number;
  unitHeight: number;
  tiers: number;
  tierSpacing: number;
  /** On a tray or in a bunch one unit is laid, and stands for this many side by side. */
  standsFor?: number;
  /** The cables or ducts of a unit touch one another. */
  touching: boolean;
  /** The sites are the user's own coordinates, not a formation. */
  custom: boolean;
  /** Each unit's sites in turn, from the left of the top tier. */
  sites: Site[];
}

export const CABLES_IN: Readonly<Record<Formation, number>> = { single: 1, two: 2, trefoil: 3, flat: 3 };

/** Spacings are typed rounded, and a computed diameter differs a little from the data sheet's. */
export const OVERLAP_ALLOWED = 0.98;

export function isTouching(spacing: number, diameter: number): boolean {
  return spacing <= diameter * 1.001 + 0.05;
}

/** The most circuits side by side, with each cable of a phase counted as one. */
const MOST_CIRCUITS = 60;

/** The distance between the centres of things that are `least` wide, made of cables or ducts of `diameter`. */
function apart(label: Label, given: number | string | undefined, [least, diameter]: number[], what: string): number {
  const mm = centreDistance(given ?? 0, least, diameter);
  if (mm && mm < least * OVERLAP_ALLOWED) {
    refuse(
      label,
      `is ${typeof given === "string" ? given : `${mm} mm`} between centres, but ${what} ${figure(least)} mm across, so they overlap`,
    );
  }
  return isTouching(mm, least) ? least : mm;
}

/** The corners of a trefoil of side `s`, apex up, about its centre. */
export function trefoilPoints({ x, depth }: Point, s: number): Point[] {
  const drop = s / (2 * Math.sqrt(3));
  return [
    { x, depth: depth - 2 * drop },
    { x: x - s / 2, depth: depth + drop },
    { x: x + s / 2, depth: depth + drop },
  ];
}

/** The units side by side in one tier. */
function unitCount(input: Resolved, multicore: boolean, formation: Formation, perDuct: number): number {
  const each = perDuct === 1 ? 1 : perDuct / CABLES_IN[formation];
  if (!multicore && perDuct > 1 && (formation === "flat" || !Number.isInteger(each))) {
    refuse(
      "cables per duct",
      `is ${perDuct} with formation ${formation}; wanted 1, or a multiple of 2 with "two" or of 3 with "trefoil"`,
    );
  }
  const runs = input["cables per phase"] ?? 1;
  const circuits = input.circuits === undefined ? Math.max(runs, each) : input.circuits * runs;
  if (circuits > MOST_CIRCUITS && !isFactored(input))
    refuse(
      "cables per phase",
      `is ${runs}, which makes ${circuits} circuits side by side; the limit is ${MOST_CIRCUITS}`,
    );
  if (circuits % each !== 0)
    refuse("cables per duct", `is ${perDuct}, which does not divide the ${circuits} circuits evenly`);
  return circuits / each;
}

const noTierSpacing = defineWarning(
  "no-tier-spacing",
  () => "No tier spacing is given, so the tiers are taken to touch.",
  "tier spacing",
);

/** How many tiers there are of `columns` units, and the distance between their centres. */
function tiersOf(input: Resolved, columns: number, [height, diameter]: number[], warn: Warn): [number, number] {
  const { tiers = 1, "tier spacing": given } = input;
  if (tiers === 1) return [1, height];
  if (isFactored(input))
    refuse("tiers", `is ${tiers}, but the factors are for one layer. Give trays, or count all the circuits of a bunch`);
  if (tiers * columns > MOST_CIRCUITS)
    refuse("tiers", `is ${tiers}, which makes ${tiers * columns} circuits; the limit is ${MOST_CIRCUITS}`);
  if (given === undefined) warn(noTierSpacing());
  return [tiers, apart("tier spacing", given, [height, diameter], "each tier is")];
}

const noCircuitSpacing = defineWarning(
  "no-circuit-spacing",
  () => "No circuit spacing is given, so the circuits are taken as close as they can lie.",
  "circuit spacing",
);

function warnOfNoSpacing(input: Resolved, warn: Warn): void {
  if (isBunched(input)) return;
  // Cables in parallel usually do lie together, and so do those of the published factors.
  const usual = (input.circuits ?? 1) === 1 || isFactored(input) || input["reference method"] !== undefined;
  warn(noCircuitSpacing(undefined, { severity: usual ? "note" : "warning" }));
}

export function buildLayout(
  input: Resolved,
  cable: Pick<Cable, "cores" | "diameter">,
  duct: Duct | undefined,
  centre: Point,
  warn: Warn,
): Layout {
  const multicore = cable.cores !== undefined;
  const given = input.formation === "flat transposed" ? "flat" : input.formation;
  const formation = multicore ? "single" : (given ?? missing("formation", "for single-core cables"));
  const perDuct = duct?.cables ?? 1;
  const columns = unitCount(input, multicore, formation, perDuct);
  const diameter = duct?.outer ?? cable.diameter;
  const what = duct ? "the ducts are" : "the cables are";
  const lone = formation === "single" || perDuct > 1;
  const sections = input["section spacings"];
  const first = lone
    ? diameter
    : apart("spacing", input.spacing ?? (sections && Math.min(...sections)), [diameter, diameter], what);
  const second =
    formation === "flat" && input["second spacing"]
      ? apart("second spacing", input["second spacing"], [diameter, diameter], what)
      : first;
  const span = lone ? 0 : formation === "flat" ? first + second : first;
  const touching = !lone && first === diameter && second === diameter;

  let unitSpacing = span + diameter;
  if (columns > 1) {
    const between = input["circuit spacing"] ?? (lone ? input.spacing : undefined);
    if (between === undefined) warnOfNoSpacing(input, warn);
    unitSpacing =
      between === undefined
        ? span + first
        : apart("circuit spacing", between, [span + diameter, diameter], "each circuit is");
  }

  const unitHeight = diameter + (formation === "trefoil" && !lone ? (first * Math.sqrt(3)) / 2 : 0);
  const [tiers, tierSpacing] = tiersOf(input, columns, [unitHeight, diameter], warn);
  const factored = isFactored(input);
  const across = factored ? 1 : columns;
  const units = across * tiers;
  const roles = formation === "flat" && units > 1 ? cableRoles(input["phase order"] ?? "RSTTSR") : ROLES;
  const sites: Site[] = [];
  for (let unit = 0; unit < units; unit++) {
    const x = centre.x + ((unit % across) - (across - 1) / 2) * unitSpacing;
    const depth = centre.depth + Math.floor(unit / across) * tierSpacing;
    if (lone || (formation === "trefoil" && touching)) {
      sites.push({ x, depth, count: lone ? perDuct : 3, role: "centre" });
    } else if (formation === "trefoil") {
      for (const point of trefoilPoints({ x, depth }, first)) sites.push({ ...point, count: 1, role: "centre" });
    } else {
      for (let at = 0; at < CABLES_IN[formation]; at++) {
        const offset = at === 0 ? 0 : at === 1 ? first : span;
        sites.push({ x: x - span / 2 + offset, depth, count: 1, role: roles[(3 * unit + at) % roles.length] });
      }
    }
  }
  const spacing = formation === "single" ? Infinity : perDuct > 1 ? cable.diameter : Math.sqrt(first * second);
  return {
    formation,
    spacing,
    diameter,
    units,
    unitSpacing,
    unitWidth: span + diameter,
    unitHeight,
    tiers,
    tierSpacing,
    standsFor: factored ? columns : undefined,
    touching,
    custom: false,
    sites,
  };
}

export function isTouchingTrefoil({ formation, touching }: Layout): boolean {
  return touching && formation === "trefoil";
}

/** The units side by side in each tier. */
export const columnsOf = ({ units, tiers }: Layout): number => units / tiers;

export function cablesIn({ sites }: Layout): number {
  let cables = 0;
  for (const { count } of sites) cables += count;
  return cables;
}

/** The centre of each cable, or of each duct. */
export function centres(layout: Layout): Point[] {
  if (!isTouchingTrefoil(layout)) return layout.sites;
  const points: Point[] = [];
  for (const site of layout.sites) for (const point of trefoilPoints(site, layout.diameter)) points.push(point);
  return points;
}
