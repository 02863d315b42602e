/** The arguments of IEC_CYCLIC_M and IEC_LOSS_LOAD_FACTOR, and the cycle that they describe. */
import { type Grid, isEmpty, isSingle } from "../../cells/cell";
import { readLabelled, refuseSweep } from "../../cells/labelled";
import { Labels } from "../../cells/labels";
import { readRange } from "../../cells/read-value";
import { daysOf, readCycle, resample } from "../../cells/record/cycle";
import { INTERVAL_LABEL, RECORD_LABELS } from "../../cells/record/labels";
import { resolve } from "../../cross-section/inputs/resolve";
import type { Cycle } from "../../cross-section/transient/cyclic";
import { defineWarning, refuse } from "../../findings";
import { CIRCUIT_LABELS } from "../../inputs/labels";
import { type Given, list, number } from "../../inputs/spec";
import { usualStep } from "../../numerics/intervals";
import type { Work } from "../../numerics/work";
import { highest } from "../../standards/iec60853-2/cyclic";
import { Study, studyOf } from "../../study/rating/study";
import { dailyCycle } from "../../study/transient/cycle";
import type { Context } from "../runtime/declaration";

export const CYCLIC_LABELS = {
  ...CIRCUIT_LABELS,
  ...RECORD_LABELS,
  ...INTERVAL_LABEL,
  "peak hour": number("", [0, 23], "The hour of Y0, counting the first as 0.", {
    integer: true,
    otherwise: "the hottest hour",
    released: true,
  }),
};

/** The load at equal intervals, and its peak. */
export function evenLoad(grid: Grid, { origin, warn }: Context): { load: number[]; peak: number } {
  const read = readCycle(grid, { name: "load", options: {}, origin, warn }, false);
  const { values, edges } = read;
  const peak = highest(values) || refuse("load", "is zero throughout");
  if (!edges || values.length === 1) return { load: values, peak };
  const span = edges[values.length] - edges[0];
  const count = Math.min(Math.round(span / usualStep(edges)), 2 * values.length);
  return { load: resample(read, edges[0], span / count, count), peak };
}

const RATIOS = { name: "response", spec: list(number("", [1e-4, 1], "The six ratios θR(i)/θR(∞).")) };

const isNumeric = (grid: Grid): boolean =>
  grid.flat().some((cell) => cell !== 0 && !isEmpty(cell)) &&
  grid.every((row) => row.every((cell) => typeof cell !== "string" || !/\p{L}{2}/u.test(cell)));

/** Six ratios come first, as one range or as six numbers; otherwise the response is a circuit's. */
function leadingRatios(rest: Grid[]): { ratios: number[] | undefined; labelled: Grid[] } {
  if (rest.length === 0 || !isNumeric(rest[0])) return { ratios: undefined, labelled: rest };
  const end = rest.findIndex((grid) => !isSingle(grid) || !isNumeric(grid));
  const count = isSingle(rest[0]) ? (end < 0 ? rest.length : end) : 1;
  const ratios = readRange(count > 1 ? [rest.slice(0, count).flat(2)] : rest[0], RATIOS) as number[];
  if (ratios.length !== 6) refuse("response", `has ${ratios.length} ratios; wanted six, for 1 to 6 hours`);
  if (ratios.some((ratio, i) => ratio < ratios[i - 1]))
    refuse("response", "has a ratio lower than the one before it; they rise from 1 to 6 hours");
  return { ratios, labelled: rest.slice(count) };
}

const circuitUnusedWithRatios = defineWarning(
  "circuit-unused-with-ratios",
  (_: void, label) => `The circuit's inputs, such as ${label}, are not used, as the six ratios are given.`,
);

const unusedWithLossLoadFactor = defineWarning(
  "unused-with-loss-load-factor",
  (_: void, label) => `${label} is not used, as load is a loss-load factor.`,
);

export function* cyclic(grid: Grid, context: Context): Work<{ cycle: Cycle; study?: Study }> {
  const { origin, warn } = context;
  if (context.rest.length === 0) refuse("response", "is needed: six ratios θR(i)/θR(∞), or a circuit's inputs");
  const { ratios, labelled } = leadingRatios(context.rest);
  const { values, sweeps } = readLabelled(labelled, { ...context, labels: Labels.of(CYCLIC_LABELS) });
  sweeps.forEach(refuseSweep);
  const input: Given<typeof CYCLIC_LABELS> = values;
  const reader = { name: "load", options: input, origin, warn };
  const load = readCycle(grid, reader, true);
  const days = load.values.length === 1 ? undefined : daysOf(load, reader);
  // A record's flow may reverse, but a loss-load factor has no sign to drop.
  const negative = days ? undefined : grid.flat().find((cell) => typeof cell === "number" && cell < 0);
  const study = ratios ? undefined : yield* studyOf(resolve(input));
  const factor = typeof negative === "number" ? [negative] : load.values;
  const daily = days ? { days, peakHour: input["peak hour"] } : { factor };
  const cycle = yield* dailyCycle(study?.transient ?? (ratios as number[]), daily, { ...context, power: undefined });
  const unused = study ? [] : Object.keys(input).filter((label) => label in CIRCUIT_LABELS);
  if (unused.length > 0) warn(circuitUnusedWithRatios(undefined, { label: unused[0] }));
  for (const label of ["peak hour", "sample interval"] as const)
    if (!days && input[label] !== undefined) warn(unusedWithLossLoadFactor(undefined, { label }));
  return { cycle, study };
}
