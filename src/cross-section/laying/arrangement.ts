/** How circuits lie in air, in the terms of the published tables, and what that does to their cooling. */
import type { Mounting } from "../../standards/iec60287-2-1/air";
import type { GroupLaw } from "../../standards/iec60287-2-2/groups";
import type { GroupFactor } from "../../standards/iec60364-5-52/groups";
import { CABLES_IN, type Formation, type Layout } from "./layout";

/** Clearances are between surfaces, in diameters of a cable or its duct; Infinity where there is no neighbour. */
export interface Arrangement {
  /** "single" for one cable, or for one duct whatever it holds. */
  formation: Formation;
  /** Between the cables of one circuit. */
  gap: number;
  /** Side by side, in each tier or on each tray. */
  circuits: number;
  clearance: number;
  /** Tiers, or trays. */
  tiers: number;
  tierClearance: number;
  /** It is one circuit of a group in which each has its own x. */
  placed?: boolean;
}

/** The constants of one mounting, lowered by IEC 60287-2-2 or followed by a published factor. */
export interface Cooling {
  mounting: Mounting;
  /** hl/hg. */
  ratio?: { value: number; name: string; law: GroupLaw; clearance: number };
  factor?: GroupFactor;
}

export function arrangementOf(layout: Layout, perDuct: number): Arrangement {
  const { sites, diameter, tiers } = layout;
  const formation = perDuct > 1 ? "single" : layout.formation;
  const circuits = layout.standsFor ?? layout.units / tiers;
  let gap = formation === "trefoil" ? 0 : Infinity;
  if (formation !== "trefoil")
    for (let i = 1; i < CABLES_IN[formation]; i++) gap = Math.min(gap, (sites[i].x - sites[i - 1].x) / diameter - 1);
  return {
    formation,
    gap,
    circuits,
    clearance: circuits > 1 ? (layout.unitSpacing - layout.unitWidth) / diameter : Infinity,
    tiers,
    tierClearance: tiers > 1 ? (layout.tierSpacing - layout.unitHeight) / diameter : Infinity,
  };
}

/** Spacings are typed rounded, so a clearance may fall this little short of a table's. */
export const isClear = (clearance: number, least: number): boolean => clearance >= least - 0.02;
