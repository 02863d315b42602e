/** H, N and J from their tables. IEC 60287-1-2, 6.2 to 6.4, whose interpolation is linear in each parameter. */
import { figure, refuse } from "../../findings";
import { corners, interpolate, locate, type Nested, type Bracket } from "../../numerics/interpolate";
import computedJ from "./computed-tables.json";
import * as printed from "./printed-tables";

/** The largest m = ω·10⁻⁷/Rs, z = d/2s and y = s/c that the tables hold. */
export const TABLE_LIMITS = { m: 3, z: 0.5, y: 1 } as const;

export type Parameter = keyof typeof TABLE_LIMITS;
export type Point = Partial<Record<Parameter, number>>;

/** One cable's part of a table. */
export interface CoefficientGrid {
  /** The table's number in the standard. */
  table: number;
  /** Made by the field model, as the printed table was not available. */
  computed: boolean;
  /** In the order in which `values` nests them. */
  axes: readonly { name: Parameter; points: readonly number[] }[];
  values: Nested;
}

const axes = (points: Partial<Record<Parameter, number[]>>): CoefficientGrid["axes"] =>
  Object.entries(points).map(([name, own]) => ({ name: name as Parameter, points: own }));

const grids = (tables: Nested[], on: CoefficientGrid["axes"], number: (index: number) => number): CoefficientGrid[] =>
  tables.map((values, index) => ({ table: number(index), computed: number(index) > 5, axes: on, values }));

const N_AXES = axes({ y: printed.N_Y_POINTS });
const J_AXES = axes({ y: printed.J_Y_POINTS, m: printed.M_POINTS, z: printed.J_Z_POINTS });
const REVERSE_J = grids(computedJ.reverse, J_AXES, (index) => 9 + index);

/** Each list starts at cable 1. H's three cables are the leading, the centre and the lagging one. */
export const H_GRIDS = grids(printed.PRINTED_H, axes({ m: printed.M_POINTS, z: printed.H_Z_POINTS }), () => 1);
export const N_GRIDS: Readonly<Record<printed.Sequence, CoefficientGrid[]>> = {
  forward: grids(printed.PRINTED_N.forward, N_AXES, () => 2),
  reverse: grids(printed.PRINTED_N.reverse, N_AXES, () => 2),
};
export const J_GRIDS: Readonly<Record<printed.Sequence, CoefficientGrid[]>> = {
  forward: grids([...printed.PRINTED_J, ...computedJ.forward], J_AXES, (index) => 3 + index),
  reverse: [...REVERSE_J, ...[...REVERSE_J].reverse()],
};

/** Below the first m, a coefficient keeps its value there: taking 1, as 4.3 allows, is not always safe. */
function places({ axes }: CoefficientGrid, point: Point): Bracket[] {
  return axes.map(({ name, points }) => {
    const value = point[name] as number;
    if (!(value <= TABLE_LIMITS[name] * (1 + 1e-9))) {
      refuse(name, `is ${figure(value)}; the tables of IEC 60287-1-2 end at ${name} = ${TABLE_LIMITS[name]}`);
    }
    return locate(points, value);
  });
}

/** Below the first y or z, a coefficient runs straight to 1 at zero. This is the share of its excess over 1 kept. */
function reach({ axes }: CoefficientGrid, point: Point): number {
  let share = 1;
  for (const { name, points } of axes) if (name !== "m") share *= Math.min(1, (point[name] as number) / points[0]);
  return share;
}

export function coefficient(grid: CoefficientGrid, point: Point): number {
  const share = reach(grid, point);
  return share * interpolate(grid.values, places(grid, point)) + (1 - share);
}

export interface Lookup {
  value: number;
  grid: CoefficientGrid;
  /** The cells interpolated, each with its index and its value on each of the grid's axes. */
  cells: { indices: number[]; at: Point; value: number; weight: number }[];
}

/** A coefficient with the cells that it came from. */
export function lookUp(grid: CoefficientGrid, point: Point): Lookup {
  const cells = corners(grid.values, places(grid, point)).map((corner) => ({
    ...corner,
    at: Object.fromEntries(grid.axes.map(({ name, points }, axis) => [name, points[corner.indices[axis]]])),
  }));
  return { value: coefficient(grid, point), grid, cells };
}
