/** Circuits in one trench, each through a record of its own. */
import type { CrossSection } from "../../cross-section/placing/cross-section";
import { finerStepper } from "../../cross-section/transient/finer";
import { followGroup, type Loaded } from "../../cross-section/transient/group-history";
import { hottestAt } from "../../cross-section/transient/history";
import type { Work } from "../../numerics/work";
import type { InTime } from "../assess/in-time";
import { driesAt } from "./record";

/** Each circuit's temperatures, with what `assessInTime` needs to know of them when `checking`. */
export function* groupResponses(
  group: CrossSection,
  loaded: Loaded[],
  checking: boolean,
): Work<(InTime & { temperatures: number[] })[]> {
  const dries = loaded.map(() => false);
  const watch = (): void => loaded.forEach(({ stepper }, i) => (dries[i] ||= driesAt(stepper)));
  const temperatures = yield* followGroup(group, loaded, checking ? watch : undefined);
  const byFinerModel = (one: Loaded): Loaded => ({ ...one, stepper: finerStepper(one.stepper.transient) });
  const finer = checking ? yield* followGroup(group, loaded.map(byFinerModel)) : temperatures;
  const peakOf = (values: number[]): number => values[hottestAt(values)];
  return loaded.map(({ stepper: { transient }, history }, i) => ({
    transient,
    history,
    temperatures: temperatures[i],
    shortfall: peakOf(finer[i]) - peakOf(temperatures[i]),
    dries: dries[i],
  }));
}
