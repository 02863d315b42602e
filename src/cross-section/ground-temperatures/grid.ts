/** The ground's temperature round solved circuits, on a grid. */
import { ignoreWarnings, refuse } from "../../findings";
import { riseOf } from "../../ground/temperature";
import type { Work } from "../../numerics/work";
import { discHeats, middleOf, shapesOf, thermalField } from "../field/thermal-field";
import type { Solution } from "../solver/solution";
import { criticalRise } from "../field/drying";
import { fieldGround, type FieldGround } from "../laying/regions";
import { withSources } from "../field/sources";

/** mm, on the circuits' own axis. */
export interface Window {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export interface TemperatureGrid {
  xs: number[];
  depths: number[];
  /** °C, a row for each depth. Inside a cable or duct it is that of its outer surface. */
  rows: number[][];
}

/** The soil, regions and sources of circuits that lie together, by either method; undefined if they are not buried. */
export function groundOf(solutions: readonly Solution[]): FieldGround | undefined {
  const { input, installation } = solutions[0].circuit;
  if (installation.field || !installation.ground || input.T4 !== undefined) return installation.field;
  const bankX = middleOf(solutions.map(({ circuit }) => circuit.installation.layout));
  const ground = fieldGround(input, installation.ground, bankX, ignoreWarnings);
  return withSources(ground, solutions[0].circuit.sources?.filter(({ angle }) => angle === 0) ?? []);
}

/** From the surface to as far below the cables as they lie deep, and as far to each side. */
export function usualWindow(solutions: readonly Solution[]): Window {
  const { discs } = shapesOf(solutions.map(({ circuit }) => circuit.installation.layout));
  const all = [...discs, ...(groundOf(solutions)?.sources ?? [])];
  const deepest = Math.max(...all.map(({ depth, radius }) => depth + radius));
  const xs = all.map(({ x }) => x);
  return { left: Math.min(...xs) - deepest, right: Math.max(...xs) + deepest, top: 0, bottom: 2 * deepest };
}

/** The field of the losses that the circuits were solved at. Where their ambients differ, the highest is taken. */
export function* temperatureGrid(
  solutions: readonly Solution[],
  xs: number[],
  depths: number[],
): Work<TemperatureGrid> {
  const laid = solutions.map(({ circuit }) => circuit.installation);
  const ground =
    groundOf(solutions) ??
    (laid[0].air || solutions[0].circuit.input.T4 === undefined
      ? refuse("installation", `is ${laid[0].kind}; a temperature field needs cables that are buried`)
      : refuse("T4", "is given, but a temperature field must be computed from the ground"));
  const thermal = yield* thermalField(ground, laid.map(({ layout }) => layout)); // prettier-ignore
  const heats = discHeats(thermal, solutions.flatMap(({ states }) => states.map(({ W }) => W))); // prettier-ignore
  const rise = yield* riseOf(thermal.field, heats, criticalRise(laid));
  const ambient = Math.max(...laid.map((one) => one.ambient));
  const rows: number[][] = [];
  for (const depth of depths) {
    rows.push(xs.map((x) => ambient + rise(x, depth)));
    yield rows.length / depths.length;
  }
  return { xs, depths, rows };
}
