/** Circuits as discs in one section of ground, and its solution as the heating of their sites. */
import { refuse } from "../../findings";
import type { Disc } from "../../ground/section";
import type { Field } from "../../ground/solve";
import { middle } from "../../numerics/middle";
import type { Heating } from "../laying/heating";
import { centres, type Layout } from "../laying/layout";
import { fieldOf } from "./cache";
import type { FieldGround } from "../laying/regions";

/** What is wanted of an installation. */
export interface Laid {
  layout: Layout;
  field?: FieldGround;
  group?: readonly Laid[];
}

/** A site's discs: three for a touching trefoil, otherwise one. Each gives off the heat of `cables`. */
interface Body {
  discs: number[];
  cables: number;
}

export interface Shapes {
  discs: Disc[];
  /** One for each site in turn. */
  bodies: Body[];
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

/** A site's value is the mean of its discs', which touch and so hardly differ. */
export const meanOver = ({ discs }: Body, value: (disc: number) => number): number =>
  discs.reduce((sum, disc) => sum + value(disc), 0) / discs.length;

export function siteHeating({ bodies }: Shapes, heating: number[][]): Heating {
  return bodies.map((body) =>
    bodies.map(
      (other) => other.cables * other.discs.length * meanOver(body, (i) => meanOver(other, (j) => heating[i][j])),
    ),
  );
}

/** The field's discs are the cables', and then the sources'. */
export interface Trench extends Shapes {
  ground: FieldGround;
  field: Field;
}

/** W/m in each of the field's discs, from that in each cable of each site. */
export const discHeats = ({ bodies, ground }: Trench, W: readonly number[]): number[] => [
  ...bodies.flatMap(({ discs, cables }, site) => discs.map(() => cables * W[site])),
  ...ground.sources.map(({ heat }) => heat),
];

export function trenchIn(ground: FieldGround, layouts: readonly Layout[]): Trench {
  const shapes = shapesOf(layouts);
  const { soil, regions, transfer } = ground;
  const sources = ground.sources.map(({ x, depth, radius }) => ({ x, depth, radius }));
  return { ...shapes, ground, field: fieldOf({ soil, regions, transfer, discs: [...shapes.discs, ...sources] }) };
}

const SHARED: readonly [label: string, part: (ground: FieldGround | undefined) => unknown][] = [
  ["thermal method", (ground) => !ground],
  ["surface transfer", (ground) => ground?.transfer],
  ["drying", (ground) => !ground?.soil.dry],
  ["dry resistivity", (ground) => ground?.soil.dry],
  ["soil regions", (ground) => JSON.stringify(ground?.regions)],
  ["heat sources", (ground) => JSON.stringify(ground?.sources)],
];

/** A group's array of installations is asked for its trench once for each of its circuits, or more. */
const found = new WeakMap<readonly Laid[], Trench>();

/** Undefined under the standard method. */
export function trenchOf(laid: readonly Laid[]): Trench | undefined {
  const ground = laid.find(({ field }) => field)?.field;
  if (!ground || found.has(laid)) return found.get(laid);
  for (const [label, part] of SHARED) {
    if (laid.some(({ field }) => field !== ground && part(field) !== part(ground)))
      refuse(label, "differs between the circuits of a group, but they share one field");
  }
  const trench = trenchIn(ground, laid.map(({ layout }) => layout)); // prettier-ignore
  found.set(laid, trench);
  return trench;
}

/** Where an installation's sites start and end among those of its group. */
export function ownSites(one: Laid): [first: number, end: number] {
  const before = one.group?.slice(0, one.group.indexOf(one)) ?? [];
  const first = before.reduce((sum, { layout }) => sum + layout.sites.length, 0);
  return [first, first + one.layout.sites.length];
}

/** The heating of every site of these installations in turn; undefined under the standard method. */
export function fieldHeating(laid: readonly Laid[]): Heating | undefined {
  const trench = trenchOf(laid);
  return trench && siteHeating(trench, trench.field.heating);
}
