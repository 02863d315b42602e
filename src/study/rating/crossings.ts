/** Where IEC 60287-3-3 errs on the unsafe side. */
import type { HotSpot } from "../../cross-section/solver/member";
import type { Circuit } from "../../cross-section/circuit/build";
import { defineNote, figure, type Finding } from "../../findings";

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

export function crossingFindings({ limit, installation }: Circuit, spots: readonly HotSpot[]): Finding[] {
  const rise = Math.max(...spots.map((spot) => spot.rise));
  if (rise < SEVERE * (limit - installation.ambient)) return [];
  return [severeCrossing({ rise })];
}
