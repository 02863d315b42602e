/** How deep a layout lies, from `depth` to its axis or `cover` to its top. Lengths are mm. */
import { defineWarning, figure, type Warn } from "../../findings";
import { missing } from "../../inputs/resolved/missing";
import { Resolved } from "../../inputs/resolved/resolved";
import { isTouchingTrefoil, type Layout } from "./layout";

/** A depth and a cover agree within this, as drawings round both. */
const ROUNDING = 25;

/** The depth of the highest surface of a cable or duct. */
export function topOf(layout: Layout): number {
  let top = Infinity;
  for (const { depth } of layout.sites) top = Math.min(top, depth);
  const apex = isTouchingTrefoil(layout) ? layout.diameter / Math.sqrt(3) : 0;
  return top - apex - layout.diameter / 2;
}

const deeperOfTwoDepths = defineWarning(
  "deeper-of-two-depths",
  ({ covered, depth }: { covered: number; depth: number }) =>
    `Of two depths the deeper is used: cover puts the axis at ${figure(covered)} mm and depth at ${figure(depth)} mm.`,
  "cover",
);

/** The depth of the axis of a `layout` that is built about depth 0. Of a depth and a cover, the deeper counts. */
export function axisDepth({ depth, cover }: Resolved, layout: Layout, warn: Warn): number {
  if (cover === undefined) return depth ?? missing("depth");
  const covered = cover - topOf(layout);
  if (depth === undefined) return covered;
  warn(deeperOfTwoDepths({ covered, depth }, { severity: Math.abs(covered - depth) > ROUNDING ? "warning" : "note" }));
  return Math.max(covered, depth);
}
