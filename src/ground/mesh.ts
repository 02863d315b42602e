/** How finely a cross-section is described at each level: panels along its edges, and harmonics round its discs. */
import { type Edge, edgesOf, pointOn, reachOf, seenFrom } from "./geometry";
import type { Disc, Domain } from "./domain";

export interface Ring extends Disc {
  harmonics: number;
  /** Its temperature's place among the unknowns. Two for each harmonic follow it. */
  first: number;
}

export interface Mesh {
  domain: Domain;
  level: number;
  reach: number;
  panels: Edge[];
  /** On each panel. Their temperatures are the first unknowns. */
  nodes: number;
  rings: Ring[];
  unknowns: number;
}

/** A place near which the temperature changes over a length of `size`. */
type Feature = [x: number, depth: number, size: number];

/** A panel's greatest length in asinh(along ÷ off) from any feature: far off, each is five times the last. */
const SPAN = 1.6;

const MOST_HARMONICS = [4, 7, 11, 17, 26, 40, 60];
export const LEVELS = MOST_HARMONICS.length;

function divide(edge: Edge, features: Feature[]): Edge[] {
  let worst = { span: SPAN * 1.001, start: 0, along: 0, scale: 0 };
  // This runs for every pair of a panel and a feature, so it builds nothing.
  for (let i = 0; i < features.length; i++) {
    const feature = features[i];
    const along = feature[edge.upright ? 1 : 0];
    const scale = Math.max(Math.abs(feature[edge.upright ? 0 : 1] - edge.at), feature[2]);
    // The span is at most the length ÷ the distance, which rules out most features cheaply.
    if (edge.to - edge.from <= worst.span * Math.max(scale, edge.from - along, along - edge.to)) continue;
    const start = Math.asinh((edge.from - along) / scale);
    const span = Math.asinh((edge.to - along) / scale) - start;
    if (span > worst.span) worst = { span, start, along, scale };
  }
  const { span, start, along, scale } = worst;
  if (scale === 0) return [edge];
  const parts = Math.ceil(span / SPAN);
  const cuts = Array.from({ length: parts - 1 }, (_, i) => along + scale * Math.sinh(start + (span * (i + 1)) / parts));
  return cutAt(edge, cuts).flatMap((part) => divide(part, features));
}

function cutAt(edge: Edge, cuts: number[]): Edge[] {
  const inside = cuts.filter((cut) => cut > edge.from + 1e-3 && cut < edge.to - 1e-3).sort((a, b) => a - b);
  const ends = [edge.from, ...inside.filter((cut, i) => i === 0 || cut > inside[i - 1] + 1e-3), edge.to];
  return ends.slice(1).map((to, i) => ({ ...edge, from: ends[i], to }));
}

/** The temperature along an edge has a kink where it enters a disc. */
function crossings(edge: Edge, discs: readonly Disc[]): number[] {
  return discs.flatMap(({ x, depth, radius }) => {
    const [along, off] = seenFrom(edge, x, depth);
    const half = Math.sqrt(radius ** 2 - off ** 2);
    return half > 0 ? [along - half, along + half] : [];
  });
}

/** Where an edge passes close by a disc or enters it, the heat crowds into a narrow place. */
function necks(edge: Edge, discs: readonly Disc[], fineness: number): Feature[] {
  return discs.flatMap((disc) => {
    const [along, off] = seenFrom(edge, disc.x, disc.depth);
    const half = Math.sqrt(Math.abs(off ** 2 - disc.radius ** 2));
    const places = Math.abs(off) < disc.radius ? crossings(edge, [disc]) : half < disc.radius / 2 ? [along] : [];
    const size = Math.max(Math.abs(off) < disc.radius ? 0 : half / 2, disc.radius * Math.max(fineness, 0.05));
    return places.filter((at) => at >= edge.from && at <= edge.to).map((at): Feature => [...pointOn(edge, at), size]);
  });
}

/** Each harmonic round a disc is smaller than the last by e to the power of this: 0 where an edge crosses it. */
function decayOf(disc: Disc, discs: readonly Disc[], edges: Edge[]): number {
  const { x, depth, radius } = disc;
  let least = depth;
  for (const other of discs) {
    const apart = Math.hypot(x - other.x, depth - other.depth);
    if (other !== disc) least = Math.min(least, (apart ** 2 + radius ** 2 - other.radius ** 2) / (2 * apart));
  }
  for (const edge of edges) {
    const [along, off] = seenFrom(edge, x, depth);
    least = Math.min(least, Math.hypot(off, Math.max(edge.from - along, along - edge.to, 0)));
  }
  return Math.acosh(Math.max(least / radius, 1));
}

/** `level` counts from 0. Each adds a node to every panel and harmonics to the discs, and closes in on the corners. */
export function meshOf(domain: Domain, level: number): Mesh {
  const { discs } = domain;
  const reach = reachOf(domain);
  const edges = edgesOf(domain, reach);
  const features = discs.map(({ x, depth, radius }): Feature => [x, depth, radius / 2]);
  const fineness = 0.4 ** (level + 1);
  features.push(...edges.flatMap((edge) => necks(edge, discs, fineness)));
  const ends = edges.flatMap((edge) => [pointOn(edge, edge.from), pointOn(edge, edge.to)]);
  for (const [x, depth] of new Map(ends.map((end) => [end.join(), end])).values()) {
    const away = Math.min(...discs.map((disc) => Math.max(Math.hypot(x - disc.x, depth - disc.depth), disc.radius)));
    if (Math.max(Math.abs(x), depth) < reach) features.push([x, depth, fineness * away]);
  }
  const panels = edges.flatMap((edge) => cutAt(edge, crossings(edge, discs))).flatMap((edge) => divide(edge, features));
  const nodes = level + 2;
  let unknowns = panels.length * nodes;
  const rings = discs.map((disc) => {
    // A disc so thin that the first harmonic is negligible has none.
    const harmonics = Math.min(MOST_HARMONICS[level], Math.ceil((level + 2) / decayOf(disc, discs, edges) - 0.25));
    const first = unknowns;
    unknowns += 1 + 2 * harmonics;
    return { ...disc, harmonics, first };
  });
  return { domain, level, reach, panels, nodes, rings, unknowns };
}
