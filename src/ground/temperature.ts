/** The temperature anywhere in a solved cross-section. */
import { dot } from "../numerics/lu";
import type { Work } from "../numerics/work";
import { DryZone } from "./drying";
import { strengthsOf } from "./form";
import { LEVELS, meshOf } from "./mesh";
import { Potential } from "./potential";
import { respond, type Response } from "./response";

/** The rise (K) at a point. Inside a disc it is that of the disc's surface. */
export type Rise = (x: number, depth: number) => number;

/** The most unknowns that are spent on a better picture. */
const AFFORDABLE = 800;

/** A point's temperature converges more slowly than a disc's, most of all on the surface and by a corner. */
function* refined(response: Response): Work<Response> {
  const { domain, level } = response.mesh;
  for (let finer = Math.min(level + 3, LEVELS - 1); finer > level; finer--) {
    const mesh = meshOf(domain, finer);
    if (mesh.unknowns <= AFFORDABLE) return yield* respond(mesh);
  }
  return response;
}

/** `heats` are W/m a disc, and `critical` is the rise above which the ground dries. */
export function* riseOf(solved: Response, heats: readonly number[], critical = Infinity): Work<Rise> {
  const response = yield* refined(solved);
  const { mesh } = response;
  const unknowns = yield* new DryZone(response, critical).settle(heats);
  const { gain, loss } = strengthsOf(mesh);
  const own = unknowns.map((value, j) => gain[j] * value - loss[j] * Math.max(value - critical, 0));
  const strengths = new Float64Array([...own, ...heats]);
  const potential = new Potential(mesh);
  return (x, depth) => {
    const ring = mesh.rings.find((one) => (x - one.x) ** 2 + (depth - one.depth) ** 2 <= one.radius ** 2);
    if (ring) return unknowns[ring.first];
    if (depth === 0 && mesh.domain.transfer === undefined) return 0;
    const { resistivity, dry = resistivity } = potential.moveTo(x, depth);
    const moist = resistivity * dot(potential.row, strengths);
    return moist + (dry / resistivity - 1) * Math.max(moist - critical, 0);
  };
}
