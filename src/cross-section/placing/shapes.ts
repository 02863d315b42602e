/** The groups that cables at the user's own coordinates form. */
import type { Point } from "../../standards/iec60287-2-1/buried";
import { distance } from "../laying/neighbours";

/** The sets of points that `near` links, as indices. */
export function clusters(points: readonly Point[], near: (apart: number) => boolean): number[][] {
  const left = new Set(points.keys());
  const found: number[][] = [];
  for (const first of left) {
    const cluster = [first];
    left.delete(first);
    for (const i of cluster)
      for (const j of left) if (near(distance(points[i], points[j])) && left.delete(j)) cluster.push(j);
    found.push(cluster);
  }
  return found;
}

export function shapeOf(points: Point[], diameter: number): "trefoil" | "horizontal" | "vertical" | "other" {
  const spread = (values: number[]): number => Math.max(...values) - Math.min(...values);
  if (spread(points.map(({ depth }) => depth)) < 0.05 * diameter) return "horizontal";
  if (spread(points.map(({ x }) => x)) < 0.05 * diameter) return "vertical";
  const sides = points.map((point, i) => distance(point, points[(i + 1) % points.length]));
  return points.length === 3 && spread(sides) < 0.05 * diameter ? "trefoil" : "other";
}
