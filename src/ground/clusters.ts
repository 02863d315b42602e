/** A mesh's unknowns, halved again and again by where they lie. */
import type { Cluster } from "../numerics/clustered-lu";
import { pointOn } from "./geometry";
import type { Mesh } from "./mesh";

/** Up to this many unknowns are solved faster together than in halves. It is over twice any one part's, so no half is empty. */
const MOST_TOGETHER = 300;

/** A panel or a ring, whose unknowns stay together. */
interface Part {
  place: [x: number, depth: number];
  unknowns: number[];
}

const range = (first: number, count: number): number[] => Array.from({ length: count }, (_, i) => first + i);

/** The parts in order along one axis, where the middle unknown lies, and the distance that the middle half spans. */
function along(parts: readonly Part[], axis: 0 | 1): { sorted: Part[]; middle: number; spread: number } {
  const sorted = [...parts].sort((a, b) => a.place[axis] - b.place[axis]);
  const owners = sorted.flatMap(({ unknowns }, i) => unknowns.map(() => i));
  const [low, middle, high] = [1, 2, 3].map((quarters) => owners[(quarters * owners.length) >> 2]);
  return { sorted, middle, spread: sorted[high].place[axis] - sorted[low].place[axis] };
}

function split(parts: readonly Part[]): Cluster {
  const unknowns = parts.flatMap((part) => part.unknowns);
  if (unknowns.length <= MOST_TOGETHER) return unknowns;
  const [across, down] = [along(parts, 0), along(parts, 1)];
  const { sorted, middle } = across.spread >= down.spread ? across : down;
  return { halves: [split(sorted.slice(0, middle)), split(sorted.slice(middle))] };
}

export function clusterOf({ panels, nodes, rings, unknowns }: Mesh): Cluster {
  if (unknowns <= MOST_TOGETHER) return range(0, unknowns);
  return split([
    ...panels.map((panel, i): Part => ({
      place: pointOn(panel, (panel.from + panel.to) / 2),
      unknowns: range(i * nodes, nodes),
    })),
    ...rings.map(({ x, depth, first, harmonics }): Part => ({
      place: [x, depth],
      unknowns: range(first, 1 + 2 * harmonics),
    })),
  ]);
}
