/** The cyclic rating factor of a daily load, for a circuit or for six ratios that stand for one. */
import {
  circuitRatio,
  type Cycle,
  cycleFindings,
  cycleOf,
  heaviestCycle,
  soilOf,
} from "../../cross-section/transient/cyclic";
import type { Transient } from "../../cross-section/transient/response";
import { defineWarning } from "../../findings";
import type { Work } from "../../numerics/work";
import { extendedRatios } from "../../standards/iec60853-2/cyclic";
import { report, type Reporter } from "../assess/in-time";

const notHottestHour = defineWarning(
  "not-hottest-hour",
  ({ hour, M }: { hour: number | undefined; M: number }) => `The hottest hour is ${hour}, where M is ${M.toFixed(3)}.`,
  "peak hour",
);

/** The days of a record, each as its hours' loads; or one loss-load factor. */
type DailyLoad = { days: readonly (readonly number[])[]; peakHour?: number } | { factor: number[] };

export function* dailyCycle(response: Transient | number[], load: DailyLoad, reporter: Reporter): Work<Cycle> {
  const transient = Array.isArray(response) ? undefined : response;
  const ratio = Array.isArray(response) ? extendedRatios(response) : circuitRatio(response);
  const soil = transient && soilOf(transient);
  const dried = (moist: Cycle): Cycle => soil?.(moist) ?? moist;
  const cycle =
    "days" in load ? heaviestCycle(load.days, ratio, load.peakHour, soil) : dried(cycleOf(load.factor, ratio));
  if (!reporter.checking) return cycle;
  if (transient) yield* report({ transient, cycle }, [], reporter);
  else cycleFindings(cycle.day, cycle, undefined).forEach(reporter.warn);
  if ("days" in load && load.peakHour !== undefined) {
    const { hour, M } = heaviestCycle(load.days, ratio, undefined, soil);
    if (cycle.M > M + 0.001) reporter.warn(notHottestHour({ hour, M }));
  }
  return cycle;
}
