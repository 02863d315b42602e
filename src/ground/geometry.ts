/** The lines along which one material meets another. */
import { type Disc, type Material, materialAt, type Domain } from "./domain";

/** A straight piece of boundary: at a depth and along x, or upright at an x and along the depth. */
export interface Edge {
  upright: boolean;
  at: number;
  from: number;
  to: number;
  /** Above it or to its left; undefined for the air over the surface. */
  before: Material | undefined;
  after: Material;
}

/** Two isotherms that touched would be one. Discs are thinned until this fraction of their radius is clear. */
const CLEARANCE = 0.01;

/** Edges that differ only by rounding must coincide. */
const snap = (mm: number): number => Math.round(mm * 1000) / 1000;

function thinned(disc: Disc, discs: readonly Disc[]): Disc {
  let room = disc.depth / disc.radius;
  for (const other of discs) {
    const apart = Math.hypot(disc.x - other.x, disc.depth - other.depth);
    if (other !== disc) room = Math.min(room, apart / (disc.radius + other.radius));
  }
  return { ...disc, radius: disc.radius * Math.min(1, room * (1 - CLEARANCE)) };
}

/** The cross-section as it is solved. */
export function tidied(domain: Domain): Domain {
  const regions = domain.regions.map((region) => {
    const [left, right, top, bottom] = [region.left, region.right, region.top, region.bottom].map(snap);
    return { ...region, left, right, top, bottom };
  });
  return { ...domain, regions, discs: domain.discs.map((disc) => thinned(disc, domain.discs)) };
}

/** How far (mm) from the origin a line without end is followed. What is cut off falls with the cube of this. */
export function reachOf({ soil, regions, discs, transfer = Infinity }: Domain): number {
  const film = 1000 / transfer / Math.min(soil.resistivity, ...regions.map(({ resistivity }) => resistivity));
  const xs = [...discs.map(({ x }) => x), ...regions.flatMap(({ left, right }) => [left, right])];
  const depths = [...discs.map(({ depth }) => depth), ...regions.flatMap(({ top, bottom }) => [top, bottom])];
  const most = (values: number[]): number => Math.max(...values.filter(Number.isFinite).map(Math.abs));
  return 2 * most(xs) + 100 * (most(depths) + film);
}

const alike = (a: Material | undefined, b: Material | undefined): boolean =>
  a?.resistivity === b?.resistivity && (a?.dry ?? a?.resistivity) === (b?.dry ?? b?.resistivity);

const sorted = (values: number[], least: number, most: number): number[] =>
  [...new Set([least, most, ...values.filter(Number.isFinite)])].sort((a, b) => a - b);

/** Every edge with unlike materials on its two sides, and the surface if it is not isothermal. */
export function edgesOf(domain: Domain, reach: number): Edge[] {
  const { regions, transfer } = domain;
  const xs = sorted(regions.flatMap(({ left, right }) => [left, right]), -reach, reach); // prettier-ignore
  const depths = sorted(regions.flatMap(({ top, bottom }) => [top, bottom]), 0, reach); // prettier-ignore
  const cells = xs.map((x) => depths.map((depth) => materialAt(domain, x, depth)));
  const edges: Edge[] = [];
  const add = (edge: Edge): void => {
    if (alike(edge.before, edge.after)) return;
    const last = edges.at(-1);
    const joins = last?.upright === edge.upright && last.at === edge.at && last.to === edge.from;
    if (joins && alike(last.before, edge.before) && alike(last.after, edge.after)) last.to = edge.to;
    else edges.push(edge);
  };
  for (let j = transfer === undefined ? 1 : 0; j < depths.length - 1; j++)
    for (let i = 0; i < xs.length - 1; i++)
      add({ upright: false, at: depths[j], from: xs[i], to: xs[i + 1], before: cells[i][j - 1], after: cells[i][j] });
  for (let i = 1; i < xs.length - 1; i++)
    for (let j = 0; j < depths.length - 1; j++)
      add({
        upright: true,
        at: xs[i],
        from: depths[j],
        to: depths[j + 1],
        before: cells[i - 1][j],
        after: cells[i][j],
      });
  return edges;
}

/** A point as an edge sees it: how far along its line, and how far off it. */
export function seenFrom({ upright, at }: Edge, x: number, depth: number): [along: number, off: number] {
  return upright ? [depth, x - at] : [x, depth - at];
}

export const pointOn = ({ upright, at }: Edge, along: number): [x: number, depth: number] =>
  upright ? [at, along] : [along, at];
