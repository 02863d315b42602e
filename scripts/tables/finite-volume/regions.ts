/** Seeded random trenches of soil regions, and how hot the finite-volume model gets at the headroom found in them. */
import fc from "fast-check";
import { resolve } from "../../../src/cross-section/inputs/resolve";
import type { CircuitInput } from "../../../src/inputs/labels";
import { studyOf } from "../../../src/study/rating/study";
import { outlook } from "../../../src/cross-section/transient/limits";
import { finish } from "../../../src/numerics/work";
import { finiteVolumeModel } from "./model";

const pick = fc.constantFrom;
const choices = fc.record({
  area: pick(95, 240, 630),
  ducts: fc.boolean(),
  depth: pick(700, 1000, 1500),
  soil: pick(0.7, 1, 1.5, 2.5),
  // Each is a resistivity, or 0 where the trench has none such.
  road: pick(0, 1.2, 3),
  fill: pick(0, 0, 0.8, 1.5, 2.5),
  bedding: pick(0, 0.5, 0.8, 1.2, 2),
  below: pick(0, 0, 0.4, 3),
  margin: pick(100, 250),
  preload: pick(0, 0.5, 0.8),
});
type Choice = typeof choices extends fc.Arbitrary<infer Value> ? Value : never;

function assemble({ area, ducts, depth, soil, road, fill, bedding, below, margin }: Choice): CircuitInput {
  const width = 500 + 2 * margin;
  const regions = [
    { top: depth + 400, bottom: 20_000, resistivity: below },
    { width, top: 0, bottom: depth + margin, resistivity: fill },
    { width, top: depth - margin, bottom: depth + margin, resistivity: bedding },
    { top: 0, bottom: 350, resistivity: road },
  ].filter(({ resistivity }) => resistivity > 0);
  return {
    voltage: 20,
    area,
    conductor: "aluminium",
    insulation: "XLPE",
    "insulation thickness": 5.5,
    oversheath: "PE",
    "oversheath thickness": 2.5,
    installation: ducts ? "ducts" : "buried",
    ...(ducts && { duct: "PE", "duct outer diameter": 110, "duct inner diameter": 97 }),
    formation: "flat",
    spacing: 200,
    depth,
    ambient: 15,
    "soil resistivity": soil,
    "thermal method": "field",
    "soil regions": regions.length > 0 ? regions.map((values, row) => ({ row, values })) : undefined,
  };
}

/** Plain soil, to which a test adds its regions. */
export const TRENCH = { area: 240, ducts: false, road: 0, fill: 0, bedding: 0, below: 0, margin: 100, preload: 0 };

export const trenches = (count: number): Choice[] => fc.sample(choices, { seed: 60853, numRuns: count });

const STEPS = 100;

/** The K by which the model ends over the limit, at the headroom for each of `durations` (h). */
export function regionMargins(choice: Choice, durations = [1, 6, 24, 100]): number[] {
  const { rated, transient } = finish(studyOf(resolve(assemble(choice))));
  const { limit } = rated.circuit;
  const model = finiteVolumeModel(rated);
  const preload = choice.preload * rated.current;
  const ahead = finish(outlook(transient, { hours: [0], currents: [preload] }, preload, limit));
  return durations.map((hours) => {
    const held = new Array<number>(STEPS).fill(ahead.headroom(hours).value);
    return model(preload, held, (3600 * hours) / STEPS)[STEPS - 1] - limit;
  });
}
