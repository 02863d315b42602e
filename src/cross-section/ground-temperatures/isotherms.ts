/** Isotherms round solved circuits, as plain polylines for a drawing. */
import { contours } from "d3-contour";
import type { Work } from "../../numerics/work";
import { roundStep } from "../../numerics/round-step";
import type { Solution } from "../solver/solution";
import { groundOf, temperatureGrid, usualWindow, type Window } from "./grid";

export interface Isotherm {
  /** °C. */
  temperature: number;
  /** The soil dries inside it. */
  critical: boolean;
  /** mm. A closed line ends where it starts. */
  points: [x: number, depth: number][];
}

const COLUMNS = 81;
const ROWS = 61;
const MOST_LEVELS = 10;

const spread = (from: number, to: number, count: number): number[] =>
  Array.from({ length: count }, (_, i) => from + ((to - from) * i) / (count - 1));

/** The contours close along the grid's rim, half a step outside its points, and are cut there. */
function openAtRim(ring: number[][]): number[][][] {
  const lines: number[][][] = [[]];
  for (const [column, row] of ring) {
    if (column < 0.5 || column > COLUMNS - 0.5 || row < 0.5 || row > ROWS - 0.5) lines.push([]);
    else lines[lines.length - 1].push([(column - 0.5) / (COLUMNS - 1), (row - 0.5) / (ROWS - 1)]);
  }
  return lines.filter((line) => line.length > 1);
}

/** At round temperatures, and at the critical one. There are none for circuits that are not buried. */
export function* isotherms(solutions: readonly Solution[], window?: Window): Work<Isotherm[]> {
  if (!groundOf(solutions)) return [];
  const { left, right, top, bottom } = window ?? usualWindow(solutions);
  const { rows } = yield* temperatureGrid(solutions, spread(left, right, COLUMNS), spread(top, bottom, ROWS));
  const values = rows.flat();
  const [least, most] = [Math.min(...values), Math.max(...values)];
  if (most - least < 0.01) return [];
  const step = roundStep((most - least) / MOST_LEVELS);
  const { input, installation } = solutions[0].circuit;
  const critical = installation.drying ? input["critical temperature"] : undefined;
  const round = Array.from({ length: MOST_LEVELS }, (_, i) => (Math.floor(least / step + 1e-6) + i + 1) * step);
  const levels = new Set([...round.map((level) => Number(level.toPrecision(10))), critical ?? most]);
  return contours()
    .size([COLUMNS, ROWS])
    .thresholds([...levels].filter((level) => level > least && level < most))(values)
    .flatMap(({ value, coordinates }) =>
      coordinates
        .flat()
        .flatMap(openAtRim)
        .map((line) => ({
          temperature: value,
          critical: value === critical,
          points: line.map(([x, y]): [number, number] => [left + x * (right - left), top + y * (bottom - top)]),
        })),
    );
}
