/** How a multicore cable's cores lie together. */
import { defineWarning, figure, refuse, type Warn } from "../findings";
import { isPaper } from "../inputs/words/insulations";
import type { Insulation } from "../standards/iec60287-1-1/dielectric";
import { helixFactor, LAY_UP_HELIX } from "../standards/iec60287-2-1/internal";
import type { CableInputs } from "../inputs/labels";
import { missing } from "../inputs/resolved/missing";
import { loadedCores, THREE_AND_A_HALF } from "../inputs/words/core-count";
import type { Conductor, Construction, Cores } from "./types";

/** Cables up to this voltage (kV) have no need of core screens. */
export const UNSCREENED_LIMIT = 3.6;

/** Helical cores that touch lay up to this much more than straight ones. */
export const LAY_ALLOWANCE = 1.02;

const ratedAsBelted = defineWarning(
  "rated-as-belted",
  ({ hasBelt }: { hasBelt: boolean }) =>
    `The cable is rated as belted, with no metal screen on each core, because of ${hasBelt ? "its belt" : "its low voltage"}. Give construction.`,
  "construction",
);

function usualConstruction(input: CableInputs, insulation: Insulation, kV: number, warn: Warn): Construction {
  const metal = input.screen !== "none" && (input["screen wires"] || input["screen area"] || input["screen thickness"]);
  const belt = input["belt thickness"] || input["diameter over belt"];
  const high = kV > UNSCREENED_LIMIT;
  if (high && !belt) {
    return metal && !isPaper(insulation) ? "screened" : missing("construction", "for this multicore cable");
  }
  const semiconducting = input["insulation screen thickness"] || input["diameter over insulation screen"];
  if (input["common screen"]) return semiconducting ? "screened" : "belted";
  if (semiconducting || (high && metal)) {
    warn(ratedAsBelted({ hasBelt: high }));
  }
  return "belted";
}

export function constructionOf(input: CableInputs, insulation: Insulation, kV: number, warn: Warn): Construction {
  const cores = input.cores ?? (input.construction === undefined ? 1 : missing("cores", "with a construction"));
  if (cores === 1) return "single-core";
  const construction = input.construction ?? usualConstruction(input, insulation, kV, warn);
  if (construction !== "belted" && loadedCores(input) === 2 && cores === 3) {
    refuse("loaded cores", `is 2 in a ${construction} cable, which IEC 60287 does not cover; it needs three`);
  }
  if (construction !== "belted" && cores !== 3) {
    refuse("construction", `is ${construction} with ${cores} cores, which IEC 60287 does not cover; it needs three`);
  }
  return construction;
}

/** The diameter over `cores` touching round cores, in core diameters. */
export function laidUpFactor(cores: number): number {
  return 1 + 1 / Math.sin(Math.PI / cores);
}

/** The radius of `n` sharp-cornered sectors, each as large as a circle `dx` across, with `t` between them. */
function sectorRadius(n: number, dx: number, t: number): number {
  const constant = (t * t) / (4 * Math.tan(Math.PI / n)) - (Math.PI / 4) * dx * dx;
  return (t + Math.sqrt(t * t - (4 * Math.PI * constant) / n)) / ((2 * Math.PI) / n);
}

/** The diameter over `count` touching cores, whose conductors are `dc` across and `t` apart. */
function touchingDiameter(count: number, sector: boolean, dc: number, t: number): number {
  return sector ? 2 * sectorRadius(count, dc, t) + t : laidUpFactor(count) * (dc + t);
}

/** The mean conductor of 3½ cores ÷ a full one: they lay up as four of their mean size (IEC 60502, Annex A). */
function meanSize(input: CableInputs, area: number): number {
  if (input.cores !== THREE_AND_A_HALF) return 1;
  const reduced = input["reduced core area"] ?? area / 2;
  if (reduced > area) refuse("reduced core area", `is ${reduced} mm²; wanted at most the area, ${figure(area)} mm²`);
  return (3 + Math.sqrt(reduced / area)) / 4;
}

/**
 * Lays up cores of the given `diameter`. 1.4.1 rates a cable with unloaded cores as the one of the same design
 * without them, so the surface that they add earns nothing.
 */
export function layUp(input: CableInputs, conductor: Conductor, diameter: number): Cores {
  const n = loadedCores(input);
  const { sector, diameter: dc } = conductor;
  const t = diameter - dc;
  const touching = touchingDiameter(n, sector, dc, t);
  const all = touchingDiameter(Math.ceil(input.cores ?? 1), sector, dc * meanSize(input, conductor.area), t);
  const given = input["laid-up diameter"];
  if (given !== undefined && (given < (sector ? 0.9 : 0.95) * all || given > 1.35 * all)) {
    refuse("laid-up diameter", `is ${given} mm, but these cores lay up to about ${figure(all)} mm`);
  }
  const laidUp = given === undefined ? touching : given * (touching / all);
  // Sectors have rounded corners, and may take as much room as round cores before any is left over.
  const slack = Math.max(laidUp - LAY_ALLOWANCE * laidUpFactor(n) * diameter, 0) / 2;
  const lay = input["core lay"];
  if (lay !== undefined && lay < 4 * laidUp) refuse("core lay", `is ${lay} mm, under four times the laid-up diameter`);
  return {
    diameter,
    laidUp,
    trueLaidUp: given ?? all,
    slack,
    s: diameter,
    c: (laidUp - diameter) / 2,
    t,
    r1: (laidUp - t) / 2 - (sector ? slack : 0),
    layUp: lay === undefined ? 1 : helixFactor(LAY_UP_HELIX[n] * diameter, lay),
  };
}
