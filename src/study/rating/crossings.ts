/** Where IEC 60287-3-3 errs on the unsafe side. */
import type { HotSpot } from "../../cross-section/solver/member";
import type { Circuit } from "../../cross-section/circuit/build";
import { defineNote, defineWarning, figure, type Finding } from "../../findings";

/**
 * The method's Tr is that of a cable heated along its whole length. A short hot spot meets less of the soil's resistance,
 * so less of its heat runs off along the conductor. That is over 1 % of the rating from this part of the permitted rise.
 */
const SEVERE = 0.25;

const severeCrossing = defineNote(
  "severe-crossing",
  ({ rise }: { rise: number }) =>
    `The rating may be a little high: the crossing adds ${figure(rise)} K, and IEC 60287-3-3 may understate that by up to 9 %.`,
);

/** The standard counts the circuits alongside in Tr too, which cools a hot spot further than they can. */
const SEVERE_BESIDE_OTHERS = 0.15;

const severeCrossingOfSeveral = defineWarning(
  "severe-crossing-of-several",
  ({ rise }: { rise: number }) =>
    `The rating may be too high: the crossing adds ${figure(rise)} K, which IEC 60287-3-3 understates for several circuits. Give each a row of IEC_GROUP.`,
  "circuits",
);

export function crossingFindings({ limit, installation }: Circuit, spots: readonly HotSpot[]): Finding[] {
  const rise = Math.max(...spots.map((spot) => spot.rise));
  const part = rise / (limit - installation.ambient);
  if (installation.layout.units > 1 && part >= SEVERE_BESIDE_OTHERS) return [severeCrossingOfSeveral({ rise })];
  return part < SEVERE ? [] : [severeCrossing({ rise })];
}
