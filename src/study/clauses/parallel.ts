/** The rating of single-core cables in parallel, each placed by a row of a layout. */
import { placementOfCables } from "../../cross-section/placing/cables";
import { LoadedCrossSection } from "../../cross-section/solver/loaded";
import { defineWarning, type Finding } from "../../findings";
import { isInAir } from "../../inputs/resolved/kinds";
import { Resolved } from "../../inputs/resolved/resolved";
import type { Work } from "../../numerics/work";
import type { Phase, Rotation } from "../../standards/iec60287-1-3/phases";
import type { Point } from "../../standards/iec60287-2-1/buried";
import { assess } from "../assess/assess";
import { Study, studyIn } from "../rating/study";
import { checkOverlap } from "./layout";

const placedByLayout = defineWarning(
  "placed-by-layout",
  (_: void, label) => `${label} is not used, as the layout gives each cable's depth.`,
);

interface CableLayout {
  /** In mm. */
  cables: (Point & { row: number })[];
  /** The depths are below the surface. Otherwise the middle of all the cables lies at the input depth. */
  byDepth: boolean;
  phases: Phase[];
  rotation: Rotation;
}

export function* rateCables(
  input: Resolved,
  { cables, byDepth, phases, rotation }: CableLayout,
): Work<{ study: Study; findings: Finding[] }> {
  const middle = cables.reduce((sum, { depth }) => sum + depth, 0) / cables.length;
  const points = cables.map(({ x, depth }) => ({ x, depth: depth - middle }));
  const ownDepth = byDepth && !isInAir(input.installation);
  const placed = ownDepth ? input.with({ depth: middle, cover: undefined }) : input;
  const check = (diameter: number): void =>
    checkOverlap(points.map(({ x, depth }, i) => ({ row: cables[i].row, x, y: depth, diameter })));
  const placement = placementOfCables(placed, { points, phases, rotation, check });
  const study = yield* studyIn(yield* LoadedCrossSection.of([placement]), 0);
  // The route's limits are not checked, as its figures are for a formation.
  const { findings } = yield* assess(study, { purposes: ["load", "fault"] });
  for (const label of ["depth", "cover"] as const)
    if (ownDepth && input[label] !== undefined && !input.sourceOf(label))
      findings.push(placedByLayout(undefined, { label }));
  return { study, findings };
}
