/** The ground round a row of cables or ducts, by finite volumes on a graded grid. Lengths are m and times s. */
import type { Outside } from "../../../src/cross-section/transient/shells";

export interface Medium {
  /** K·m/W, and J/(K·m³). */
  rho: number;
  sigma: number;
}

export interface Trench {
  /** The centres of the cables or ducts, each of which has one temperature all round. */
  centres: { x: number; depth: number }[];
  radius: number;
  soil: Medium;
  /** Later ones lie over earlier ones. */
  regions?: (Medium & { left: number; right: number; top: number; bottom: number })[];
}

const FAR = 60;
const GROWTH = 0.35;
/** The conductance (W/(K·m)) that makes the inside of a cable one temperature. */
const INSIDE = 1e4;

/** Cell edges from `from` to `to`: fine at the cables, wider away from them, and on every one of `stops`. */
function edges(from: number, to: number, centres: number[], radius: number, stops: number[]): number[] {
  const all = [from];
  for (let at = from; at < to; all.push(at)) {
    const away = Math.min(...centres.map((centre) => Math.max(Math.abs(at - centre) - radius, 0)));
    const next = at + radius / 4 + GROWTH * away;
    at = Math.min(next, to, ...stops.filter((stop) => stop > at + 1e-9));
  }
  return all;
}

/** Factorises a symmetric band matrix in place: element (i, i − k) is at i·(band + 1) + k. Gives its solver. */
function factoriseBand(a: Float64Array, band: number): (x: Float64Array) => Float64Array {
  const w = band + 1;
  const size = a.length / w;
  for (let i = 0; i < size; i++) {
    for (let k = i < band ? i : band; k >= 0; k--) {
      let sum = a[i * w + k];
      for (let m = 1, j = (i - k) * w, row = i * w + k; m <= band - k; m++) sum -= a[row + m] * a[j + m];
      a[i * w + k] = k === 0 ? Math.sqrt(sum) : sum / a[(i - k) * w];
    }
  }
  return (x) => {
    for (let i = 0; i < size; i++) {
      for (let k = i < band ? i : band; k > 0; k--) x[i] -= a[i * w + k] * x[i - k];
      x[i] /= a[i * w];
    }
    for (let i = size - 1; i >= 0; i--) {
      x[i] /= a[i * w];
      for (let k = i < band ? i : band; k > 0; k--) x[i - k] -= a[i * w + k] * x[i];
    }
    return x;
  };
}

/** The conductances as a band matrix, each cell's capacity, and a cell inside each cable. */
interface Mesh {
  matrix: Float64Array;
  band: number;
  capacity: number[];
  nodes: number[];
}

function mesh({ centres, radius, soil, regions = [] }: Trench): Mesh {
  const [across, down] = [centres.map(({ x }) => x), centres.map(({ depth }) => depth)];
  const xs = edges(
    -FAR,
    FAR,
    across,
    radius,
    regions.flatMap(({ left, right }) => [left, right]),
  );
  const ys = edges(
    0,
    FAR,
    down,
    radius,
    regions.flatMap(({ top, bottom }) => [top, bottom]),
  );
  const band = ys.length - 1;
  const cells = xs.slice(1).flatMap((right, i) =>
    ys.slice(1).map((bottom, j) => {
      const [x, depth] = [(xs[i] + right) / 2, (ys[j] + bottom) / 2];
      const round = regions.filter((one) => x > one.left && x < one.right && depth > one.top && depth < one.bottom);
      const { rho, sigma } = round.at(-1) ?? soil;
      const cable = centres.findIndex((centre) => Math.hypot(x - centre.x, depth - centre.depth) < radius);
      return { at: [x, depth], size: [right - xs[i], bottom - ys[j]], rho, sigma: cable < 0 ? sigma : 0, cable };
    }),
  );
  type Cell = (typeof cells)[number];
  const conductance = (a: Cell, b: Cell, axis: number): number => {
    if (a.cable >= 0 && b.cable >= 0) return a.cable === b.cable ? INSIDE : 0;
    const face = a.size[1 - axis];
    if (a.cable < 0 && b.cable < 0) return (2 * face) / (a.rho * a.size[axis] + b.rho * b.size[axis]);
    // From the soil's cell to the circle itself, so that a round cable does not become a staircase.
    const [outside, { cable }] = a.cable < 0 ? [a, b] : [b, a];
    const offset = [outside.at[0] - centres[cable].x, outside.at[1] - centres[cable].depth];
    const length = Math.abs(offset[axis]) - Math.sqrt(radius ** 2 - offset[1 - axis] ** 2);
    return face / (outside.rho * Math.max(length, radius / 1000));
  };
  const matrix = new Float64Array(cells.length * (band + 1));
  const link = (i: number, k: number, g: number): void => {
    matrix[i * (band + 1)] += g;
    matrix[(i - k) * (band + 1)] += g;
    matrix[i * (band + 1) + k] = -g;
  };
  cells.forEach((cell, i) => {
    if (i % band === 0) matrix[i * (band + 1)] += (2 * cell.size[0]) / (cell.rho * cell.size[1]);
    else link(i, 1, conductance(cell, cells[i - 1], 1));
    if (i >= band) link(i, band, conductance(cell, cells[i - band], 0));
  });
  const capacity = cells.map(({ sigma, size }) => sigma * size[0] * size[1]);
  return { matrix, band, capacity, nodes: centres.map((_, k) => cells.findIndex(({ cable }) => cable === k)) };
}

/** Implicit steps, which grow threefold after every `STEPS`. */
const STEPS = 16;

/** The rise of each cable or duct, up to the time `until`, after the first `heated` of them start to give 1 W/m each. */
export function groundResponses(trench: Trench, until: number, heated = trench.centres.length): Outside[] {
  const { matrix, band, capacity, nodes } = mesh(trench);
  const stepper = (dt: number): ((rises: Float64Array) => Float64Array) => {
    const whole = matrix.slice();
    capacity.forEach((Q, i) => (whole[i * (band + 1)] += Q / dt));
    const solve = factoriseBand(whole, band);
    return (rises) => {
      for (let i = 0; i < rises.length; i++) rises[i] *= capacity[i] / dt;
      for (const node of nodes.slice(0, heated)) rises[node] += 1;
      return solve(rises);
    };
  };
  const end = stepper(Infinity)(new Float64Array(capacity.length));
  const [times, values] = [[0], nodes.map(() => [0])];
  const rises = new Float64Array(capacity.length);
  for (let dt = 10, t = 0; t < until; dt *= 3) {
    const step = stepper(dt);
    for (let k = 0; k < STEPS; k++) {
      times.push((t += dt));
      step(rises);
      nodes.forEach((node, at) => values[at].push(rises[node]));
    }
  }
  return values.map((own, at) => ({
    steady: end[nodes[at]],
    at(t) {
      const k = Math.max(
        times.findIndex((time) => time >= t),
        1,
      );
      return own[k - 1] + ((own[k] - own[k - 1]) * (t - times[k - 1])) / (times[k] - times[k - 1]);
    },
  }));
}

/** That of the hottest, with all of them heated. */
export function groundResponse(trench: Trench, until: number): Outside {
  return groundResponses(trench, until).reduce((a, b) => (b.steady > a.steady ? b : a));
}
