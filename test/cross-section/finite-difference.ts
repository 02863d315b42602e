/** A finite-volume model of one cable in the soil or in air. It shares no code or formula with IEC 60853-2. */
import { factorise } from "../support/linear";

/** A network of heat capacities and conductances; node −1 is the ambient. */
class Mesh {
  capacity = [];
  links = [];

  node(capacity = 0) {
    return this.capacity.push(capacity) - 1;
  }

  link(a, b, conductance) {
    this.links.push([a, b, conductance]);
  }

  /** Adds a tube outside node `from`, cut into thin shells, and gives its outer node. */
  tube(from, [inner, outer, rho, sigma], shells = 10) {
    let node = from;
    for (let k = 0; k < shells; k++) {
      const [a, b] = [k, k + 1].map((at) => (inner * (outer / inner) ** (at / shells)) / 2000);
      const half = (sigma * Math.PI * (b * b - a * a)) / 2;
      const next = this.node(half);
      this.capacity[node] += half;
      this.link(node, next, (2 * Math.PI) / (rho * Math.log(b / a)));
      node = next;
    }
    return node;
  }

  /** The half-space round a cylinder, on a bipolar grid whose first line is the cylinder and whose last is the surface. */
  soil(surface, diameter, depth, rho, diffusivity) {
    const [rings, sectors] = [36, 10];
    const u0 = Math.acosh((2 * depth) / diameter);
    const focus = (diameter / 2000) * Math.sinh(u0);
    const [du, dv] = [u0 / rings, Math.PI / sectors];
    const area = (i, j) => du * dv * (focus / (Math.cosh(u0 - (i + 0.5) * du) - Math.cos((j + 0.5) * dv))) ** 2;
    // One half is meshed; by symmetry every capacity and conductance counts twice.
    const cells = Array.from({ length: rings }, (_, i) =>
      Array.from({ length: sectors }, (__, j) => this.node((2 * area(i, j)) / (rho * diffusivity))),
    );
    cells.forEach((ring, i) =>
      ring.forEach((cell, j) => {
        this.link(cell, i === 0 ? surface : cells[i - 1][j], ((i === 0 ? 4 : 2) * dv) / du / rho);
        if (i === rings - 1) this.link(cell, -1, (4 * dv) / du / rho);
        if (j > 0) this.link(cell, ring[j - 1], (2 * du) / dv / rho);
      }),
    );
  }

  /** The rise of node 0 at each of `hours`, with `heat` W/m at each node, by implicit steps. */
  respond(heat, hours) {
    const STEPS = 80;
    let rises = this.capacity.map(() => 0);
    return hours.map((hour, at) => {
      const dt = (3600 * (hour - (hours[at - 1] ?? 0))) / STEPS;
      const matrix = this.capacity.map((capacity, i) => this.capacity.map((_, j) => (i === j ? capacity / dt : 0)));
      for (const [a, b, g] of this.links) {
        matrix[a][a] += g;
        if (b >= 0) [matrix[b][b], matrix[a][b], matrix[b][a]] = [matrix[b][b] + g, -g, -g];
      }
      const solve = factorise(matrix);
      for (let step = 0; step < STEPS; step++)
        rises = solve(rises.map((rise, i) => (rise * this.capacity[i]) / dt + (heat[i] ?? 0)));
      return rises[0];
    });
  }
}

/** TB 880's 132 kV cable, with `Wc` W/m in its conductor and a tenth as much in its sheath. */
export function stepResponse(Wc, hours, outside) {
  const mesh = new Mesh();
  let node = mesh.node(3.45e6 * 630e-6);
  for (const layer of [
    [30.3, 33.3, 2.5, 2.4e6],
    [33.3, 64.3, 3.5, 2.4e6],
    [64.3, 66.9, 2.5, 2.4e6],
  ])
    node = mesh.tube(node, layer);
  const sheath = node;
  mesh.capacity[sheath] += 2.5e6 * Math.PI * 67.7 * 0.8e-6;
  node = mesh.tube(node, [68.5, 75.5, 3.5, 2.4e6], 4);
  if (outside.air) mesh.link(node, -1, 1 / outside.air);
  if (outside.gap) {
    const wall = mesh.node();
    mesh.link(node, wall, 1 / outside.gap);
    node = mesh.tube(wall, [119.4, 140, 3.5, 2.4e6], 6);
  }
  if (!outside.air) mesh.soil(node, outside.gap ? 140 : 75.5, 1000, 1, 0.5e-6);
  return mesh.respond({ 0: Wc, [sheath]: 0.1 * Wc }, hours);
}
