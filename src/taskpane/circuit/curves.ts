/** The numbers behind the two charts. They come from the cell functions, so a sheet gives the same. */
import { CellError, FROM_EXCEL, type Grid, type Result } from "../../cells/cell";
import type { CircuitInput } from "../../inputs/labels";
import { type Finding, InputError, isError, type Warn } from "../../findings";
import type { Declaration } from "../../functions/runtime/declaration";
import type { Work } from "../../numerics/work";
import { findFunction } from "../../functions/registry";
import { type Argument, start } from "../../functions/runtime/run";
import type { Point } from "../components/chart";
import { inputArguments, withoutLoad } from "./input-block";
import type { Rated } from "./rated";

const column = (values: readonly number[]): Grid => values.map((value) => [value]);

export function* call(
  name: string,
  args: Argument[],
  input: CircuitInput,
  warn: Warn,
  ...more: string[]
): Work<Result> {
  const errors: Finding[] = [];
  const result = yield* start(
    findFunction(name) as Declaration,
    [...args, ...inputArguments(withoutLoad(input)), ...more],
    FROM_EXCEL,
    (finding) => (isError(finding) ? errors.push(finding) : warn(finding)),
  );
  if (result.every(([cell]) => cell instanceof CellError)) throw new InputError(name, errors[0]);
  // What is refused of a result that still stands is said once.
  if (errors.length > 0) warn({ ...errors[0], severity: "warning", row: undefined });
  return result;
}

export interface Day {
  /** The cyclic rating factor. */
  M: number;
  peak: number;
  /** Against the hour, with the day's peak at `peak`. */
  current: Point[];
  temperature: Point[];
}

/** The ground starts at the day's mean heating, and the cable settles into its cycle over this many days. */
const DAYS = 4;
const POINTS_A_DAY = 96;

/** `load` is 24, 48 or 96 values in any scale. */
export function* dailyCycle({ input, rating }: Rated, load: readonly number[], warn: Warn): Work<Day> {
  const M = (yield* call("IEC_CYCLIC_M", [column(load)], input, warn))[0][0] as number;
  const peak = M * rating;
  const currents = load.map((value) => (peak * value) / Math.max(...load));
  const preload = Math.hypot(...currents) / Math.sqrt(load.length);
  const steps = Array.from({ length: DAYS * POINTS_A_DAY + 1 }, (_, step) => step);
  const hourOf = (step: number): number => (24 * step) / POINTS_A_DAY;
  const currentAt = (step: number): number => currents[Math.floor((step * load.length) / POINTS_A_DAY) % load.length];
  const args = [column(steps.map(hourOf)), column(steps.map(currentAt))];
  const lastDay = (yield* call("IEC_PROFILE", args, { ...input, preload }, warn)).slice(-POINTS_A_DAY - 1);
  return {
    M,
    peak,
    current: currents.flatMap((current, at) => [at, at + 1].map((edge): Point => [(24 * edge) / load.length, current])),
    temperature: lastDay.map(([, temperature], step) => [hourOf(step), temperature as number]),
  };
}

const DURATIONS = [0.25, 0.5, 0.75, 1, 1.5, 2, 3, 4, 6, 9, 12, 18, 24, 48, 100];

/** The emergency rating against hours. A duration that is refused is left out, with its reason as a warning. */
export function* emergencyCurve({ input }: Rated, preload: number, warn: Warn): Work<Point[]> {
  const ratings = yield* call("IEC_EMERGENCY", [column(DURATIONS), preload], { ...input, preload: undefined }, warn);

  return ratings.flatMap(([rating], at): Point[] => (typeof rating === "number" ? [[DURATIONS[at], rating]] : []));
}
