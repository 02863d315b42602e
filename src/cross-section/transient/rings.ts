/** Soil regions as the heat meets them on its way out from a cable: in rings, each of one resistivity. */
import { materialAt, type Domain } from "../../ground/domain";
import type { Point } from "../../standards/iec60287-2-1/buried";

/** Each ring is this many times as wide as the last, and is looked at in this many places. */
const [WIDER, PLACES] = [1.3, 24];

/** From each `radius` (mm) on, the resistivity is `rho`. The last ring lies under the surface. */
export function ringsRound(
  ground: Omit<Domain, "discs">,
  { x, depth }: Point,
  first: number,
): { radius: number; rho: number }[] {
  const count = Math.max(Math.floor(Math.log(depth / first) / Math.log(WIDER)), 1);
  return Array.from({ length: count }, (_, ring) => {
    const radius = first * WIDER ** ring;
    const middle = radius * Math.sqrt(WIDER);
    // Its parts carry the heat side by side, so their conductivities add.
    let conductivity = 0;
    for (let place = 0; place < PLACES; place++) {
      const angle = (2 * Math.PI * (place + 0.5)) / PLACES;
      conductivity +=
        1 / materialAt(ground, x + middle * Math.cos(angle), depth + middle * Math.sin(angle)).resistivity;
    }
    return { radius, rho: PLACES / conductivity };
  });
}
