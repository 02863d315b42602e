/** A history of load and temperature as lines to draw. */
import { FROM_EXCEL, type Grid, type Result } from "../../cells/cell";
import type { RecordOptions } from "../../cells/record/labels";
import { readRecord } from "../../cells/record/record";
import { attempt, ignoreWarnings, InputError } from "../../findings";
import type { Point, Series } from "../components/chart";

export interface Plot {
  /** Against hours from the oldest sample. */
  temperatures: Series[];
  /** In the record's own unit; undefined if the result is not of one record. */
  load?: { points: Point[]; unit: string };
  hottest: Point;
}

/** A pane is a few hundred pixels wide. */
const BUCKETS = 300;

/** Each stretch's lowest and highest points, so that no peak is lost in thinning. */
export function thinned(points: Point[]): Point[] {
  const size = Math.ceil(points.length / BUCKETS);
  if (size <= 2) return points;
  return Array.from({ length: Math.ceil(points.length / size) }, (_, at) => {
    const byValue = points.slice(at * size, (at + 1) * size).sort((a, b) => a[1] - b[1]);
    return [byValue[0], byValue[byValue.length - 1]].sort((a, b) => a[0] - b[0]);
  }).flat();
}

function loadOf(times: Grid, loads: Grid, options: RecordOptions): Plot["load"] {
  const record = attempt(() =>
    readRecord(times, loads, { name: "currents", options, origin: FROM_EXCEL, warn: ignoreWarnings }),
  );
  if (record instanceof InputError) return undefined;
  const { hours, values, unit } = record;
  // Each load holds until the next time.
  const steps = hours.flatMap((hour, at): Point[] => [hour, hours[at + 1] ?? hour].map((edge) => [edge, values[at]]));
  return {
    points: thinned(steps),
    unit: unit?.kind === "kW" || unit?.kind === "kVA" ? unit.kind : unit?.kind === "pu" ? "pu" : "A",
  };
}

/** `result` has the time in its first column and temperatures in the others. Undefined if it holds none. */
export function plotOf(
  result: Result,
  record?: { times: Grid; loads: Grid; options: RecordOptions },
): Plot | undefined {
  const [header, ...rows] = result;
  const lines = header.slice(1).flatMap((heading, at) => {
    if (typeof heading !== "string" || /\((?!°C).*\)$/.test(heading)) return [];
    const points = rows.flatMap((cells): Point[] => {
      const [hour, value] = [cells[0], cells[at + 1]];
      return typeof hour === "number" && typeof value === "number" ? [[hour, value]] : [];
    });
    return points.length > 0
      ? { name: heading.replace(" (°C)", ""), points: thinned(points.sort((a, b) => a[0] - b[0])) }
      : [];
  });
  if (lines.length === 0) return undefined;
  const hottest = lines.flatMap(({ points }) => points).reduce((a, b) => (b[1] > a[1] ? b : a));
  return { temperatures: lines, hottest, load: record && loadOf(record.times, record.loads, record.options) };
}
