/**
 * Steady heat flow across a multicore cable, by linear finite elements. It shares nothing with the product.
 * By symmetry it solves half of one core's wedge, on rays from that core. Lengths are mm, resistivities K·m/W.
 */

/** A layer round one core (`core`) or round them all (`cable`), by the diameter over it. */
export type Shell = { rho: number; core?: number; cable?: number };

export interface Section {
  cores: number;
  /** A round conductor `c` from the axis, or a sharp sector within the radius `r1` and `t` from the next. */
  conductor: { dc: number; c: number } | { r1: number; t: number };
  shells: Shell[];
  /** K·m/W from the surface to the ambient, spread evenly. Without it the surface is isothermal. */
  outside?: number;
}

const RAYS = 150;
const STEPS = 6;
/** Layers that pinch out keep this thickness, so that no element is flat. */
const SLIVER = 1e-5;

/** Each ray's nodes, as distances from the origin `x0`, and whether its last lies on the cable's surface. */
function mesh({ cores, conductor, shells }: Section) {
  const half = Math.PI / cores;
  const x0 = "c" in conductor ? conductor.c : (conductor.r1 + conductor.t / 2 / Math.sin(half)) / 2;
  const rays = Array.from({ length: RAYS + 1 }, (_, k) => {
    const angle = (Math.PI * k) / RAYS;
    const toCircle = (radius: number) => Math.sqrt(radius ** 2 - (x0 * Math.sin(angle)) ** 2) - x0 * Math.cos(angle);
    const toWall = (inset: number) =>
      angle > half ? (x0 * Math.sin(half) - inset) / Math.sin(angle - half) : Infinity;
    const reach = ["c" in conductor ? conductor.dc / 2 : Math.min(toCircle(conductor.r1), toWall(conductor.t / 2))];
    for (const { core, cable } of shells) {
      const from = reach[reach.length - 1];
      const to = Math.max(Math.min(core ? core / 2 : toCircle(cable / 2), toWall(0)), from + SLIVER);
      for (let step = 1; step <= STEPS; step++) reach.push(from * (to / from) ** (step / STEPS));
    }
    const points = reach.map((r) => [x0 + r * Math.cos(angle), r * Math.sin(angle)]);
    return { points, surface: toCircle(shells[shells.length - 1].cable / 2) <= toWall(0) };
  });
  // Move the last ray that meets the surface into the wedge's corner, so that the surface has its whole length.
  const corner = rays.findLast((ray) => ray.surface).points;
  const radius = shells[shells.length - 1].cable / 2;
  corner[corner.length - 1] = [radius * Math.cos(half), radius * Math.sin(half)];
  return rays;
}

/** Solves a symmetric system whose row i holds the entries from column i rightward. */
function solveBanded(rows: Float64Array[], load: Float64Array): Float64Array {
  const width = rows[0].length;
  rows.forEach((row, i) => {
    for (let j = 1; j < width && i + j < rows.length; j++) {
      const factor = row[j] / row[0];
      const below = rows[i + j];
      for (let k = j; k < width; k++) below[k - j] -= factor * row[k];
      load[i + j] -= factor * load[i];
    }
  });
  for (let i = rows.length - 1; i >= 0; i--) {
    for (let j = 1; j < width && i + j < rows.length; j++) load[i] -= rows[i][j] * load[i + j];
    load[i] /= rows[i][0];
  }
  return load;
}

/** K·m/W from the conductors to the surface, for the heat of all the cores: T1/n + T2 + T3. */
export function internalResistance(section: Section): number {
  const rays = mesh(section);
  const depth = rays[0].points.length;
  const rows = Array.from({ length: rays.length * depth }, () => new Float64Array(depth + 2));
  const load = new Float64Array(rows.length);
  const add = (i: number, j: number, value: number) => j >= i && (rows[i][j - i] += value);
  const at = (node: number) => rays[Math.floor(node / depth)].points[node % depth];
  const triangle = (nodes: number[], rho: number) => {
    const sides = nodes.map((_, k) =>
      [0, 1].map((axis) => at(nodes[(k + 1) % 3])[axis] - at(nodes[(k + 2) % 3])[axis]),
    );
    const area = Math.abs(sides[0][0] * sides[1][1] - sides[0][1] * sides[1][0]) / 2;
    sides.forEach((p, i) =>
      sides.forEach((q, j) => add(nodes[i], nodes[j], (p[0] * q[0] + p[1] * q[1]) / (4 * area * rho))),
    );
  };
  // The conductor is held at 1 K and the ambient at 0, each through a stiff link.
  const STIFF = 1e12;
  const outside = section.outside ?? 0;
  const film = outside ? 1 / (outside * Math.PI * section.shells[section.shells.length - 1].cable) : STIFF;
  const cooling = new Float64Array(rows.length);
  rays.forEach((_, k) => {
    const first = k * depth;
    add(first, first, STIFF);
    load[first] = STIFF;
    if (k === RAYS) return;
    for (let node = first; node < first + depth - 1; node++) {
      const { rho } = section.shells[Math.floor((node - first) / STEPS)];
      triangle([node, node + 1, node + depth + 1], rho);
      triangle([node, node + depth, node + depth + 1], rho);
    }
    if (!rays[k + 1].surface) return;
    const ends = [first + depth - 1, first + 2 * depth - 1];
    const length = Math.hypot(at(ends[0])[0] - at(ends[1])[0], at(ends[0])[1] - at(ends[1])[1]);
    for (const end of ends) cooling[end] += (film * length) / 2;
  });
  cooling.forEach((link, node) => add(node, node, link));
  const heat = solveBanded(rows, load).reduce((sum, rise, node) => sum + rise * cooling[node], 0);
  return 1 / (2 * section.cores * heat) - outside;
}
