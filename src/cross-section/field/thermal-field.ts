/** Circuits as discs in the ground, and the solution of its thermal field as the heating of their sites. */
import type { Disc } from "../../ground/domain";
import type { Field } from "../../ground/solve";
import { middle } from "../../numerics/middle";
import type { Work } from "../../numerics/work";
import type { Heating } from "../laying/heating";
import { centres, type Layout } from "../laying/layout";
import type { FieldGround } from "../laying/regions";
import { fieldOf } from "./cache";

/** A site's discs: three for a touching trefoil, otherwise one. Each gives off the heat of `cables`. */
interface Body {
  discs: number[];
  cables: number;
}

interface Shapes {
  discs: Disc[];
  /** One for each site in turn. */
  bodies: Body[];
}

/** The field's discs are the cables', and then those of the ground's heat sources. */
export interface ThermalField extends Shapes {
  ground: FieldGround;
  layouts: readonly Layout[];
  field: Field;
}

export function shapesOf(layouts: readonly Layout[]): Shapes {
  const shapes: Shapes = { discs: [], bodies: [] };
  for (const layout of layouts) {
    const points = centres(layout);
    const each = points.length / layout.sites.length;
    layout.sites.forEach(({ count }, site) => {
      const discs = Array.from({ length: each }, (_, at) => shapes.discs.length + each * site + at);
      shapes.bodies.push({ discs, cables: count / each });
    });
    shapes.discs.push(...points.map(({ x, depth }) => ({ x, depth, radius: layout.diameter / 2 })));
  }
  return shapes;
}

/** The x of the middle of a bank round these. */
export const middleOf = (layouts: readonly Layout[]): number =>
  middle(layouts.map(({ sites }) => middle(sites.map(({ x }) => x))));

export function* thermalField(ground: FieldGround, layouts: readonly Layout[]): Work<ThermalField> {
  const shapes = shapesOf(layouts);
  const { soil, regions, transfer } = ground;
  const sources = ground.sources.map(({ x, depth, radius }) => ({ x, depth, radius }));
  const field = yield* fieldOf({ soil, regions, transfer, discs: [...shapes.discs, ...sources] });
  return { ...shapes, ground, layouts, field };
}

/** A site's value is the mean of its discs', which touch and so hardly differ. */
export const meanOver = ({ discs }: Body, value: (disc: number) => number): number =>
  discs.reduce((sum, disc) => sum + value(disc), 0) / discs.length;

export function siteHeating({ bodies, field: { heating } }: ThermalField): Heating {
  return bodies.map((body) =>
    bodies.map(
      (other) => other.cables * other.discs.length * meanOver(body, (i) => meanOver(other, (j) => heating[i][j])),
    ),
  );
}

/** W/m in each of the field's discs, from that in each cable of each site. */
export const discHeats = ({ bodies, ground }: ThermalField, W: readonly number[]): number[] => [
  ...bodies.flatMap(({ discs, cables }, site) => discs.map(() => cables * W[site])),
  ...ground.sources.map(({ heat }) => heat),
];
