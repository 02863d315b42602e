/** Sizes for several circuits of one cross-section, each of which names a family. */
import type { LoadedCrossSection } from "../../cross-section/solver/loaded";
import { InputError } from "../../findings";
import { attempting, type Work } from "../../numerics/work";
import { smallestSize } from "./smallest";

const MOST_SWEEPS = 6;

/** They start at the size that each needs alone, and are sized in turn beside the others until none changes. */
export function* sizeSeveral(first: LoadedCrossSection, families: readonly number[]): Work<LoadedCrossSection> {
  let crossSection = first;
  for (let sweep = 0, before; before !== crossSection && sweep < MOST_SWEEPS; sweep++) {
    before = crossSection;
    for (const index of families) {
      const { input } = crossSection.placements[index];
      const sizing = yield* attempting(smallestSize(input.given, { crossSection, index }));
      if (!(sizing instanceof InputError) && sizing.area !== input.area) crossSection = sizing.study.crossSection;
    }
  }
  return crossSection;
}
