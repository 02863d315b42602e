/** Dense real equations, factored once and solved for many right-hand sides. */
import type { Work } from "./work";

/** Replaces each right-hand side with its solution. */
export type Solver = (rights: readonly Float64Array[]) => void;

/** Takes rows `k` to `k + 3` from `row` in one pass, which is twice as fast as four. */
function eliminateFour(row: Float64Array, rows: Float64Array[], k: number): void {
  const [a, b, c, d] = [rows[k], rows[k + 1], rows[k + 2], rows[k + 3]];
  const p = (row[k] /= a[k]);
  const q = (row[k + 1] = (row[k + 1] - p * a[k + 1]) / b[k + 1]);
  const r = (row[k + 2] = (row[k + 2] - p * a[k + 2] - q * b[k + 2]) / c[k + 2]);
  const s = (row[k + 3] = (row[k + 3] - p * a[k + 3] - q * b[k + 3] - r * c[k + 3]) / d[k + 3]);
  for (let j = k + 4; j < row.length; j++) row[j] -= p * a[j] + q * b[j] + r * c[j] + s * d[j];
}

function eliminate(rows: Float64Array[], i: number): void {
  const row = rows[i];
  let k = 0;
  for (; k + 4 <= i; k += 4) eliminateFour(row, rows, k);
  for (; k < i; k++) {
    const above = rows[k];
    const factor = (row[k] /= above[k]);
    for (let j = k + 1; j < row.length; j++) row[j] -= factor * above[j];
  }
}

/** Swaps columns so that row `i` has its largest remaining element on the diagonal. */
function pivot(rows: Float64Array[], order: number[], i: number): void {
  const row = rows[i];
  let best = i;
  for (let j = i + 1; j < row.length; j++) if (Math.abs(row[j]) > Math.abs(row[best])) best = j;
  if (best === i) return;
  [order[i], order[best]] = [order[best], order[i]];
  for (const one of rows) {
    const held = one[i];
    one[i] = one[best];
    one[best] = held;
  }
}

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let j = 0; j < a.length; j++) sum += a[j] * b[j];
  return sum;
}

/** Solves for eight right-hand sides in one pass over `rows`, three times as fast as eight passes. `y` interleaves them. */
function substituteEight(rows: Float64Array[], y: Float64Array): void {
  const n = rows.length;
  for (let step = 0; step < 2 * n; step++) {
    // Down through the lower triangle, whose diagonal is 1, and back up through the upper.
    const down = step < n;
    const i = down ? step : 2 * n - 1 - step;
    const row = rows[i];
    const own = 8 * i;
    let a = y[own], b = y[own + 1], c = y[own + 2], d = y[own + 3]; // prettier-ignore
    let e = y[own + 4], f = y[own + 5], g = y[own + 6], h = y[own + 7]; // prettier-ignore
    for (let j = down ? 0 : i + 1, end = down ? i : n; j < end; j++) {
      const element = row[j];
      const at = j << 3;
      a -= element * y[at];
      b -= element * y[at + 1];
      c -= element * y[at + 2];
      d -= element * y[at + 3];
      e -= element * y[at + 4];
      f -= element * y[at + 5];
      g -= element * y[at + 6];
      h -= element * y[at + 7];
    }
    const scale = down ? 1 : 1 / row[i];
    y[own] = scale * a;
    y[own + 1] = scale * b;
    y[own + 2] = scale * c;
    y[own + 3] = scale * d;
    y[own + 4] = scale * e;
    y[own + 5] = scale * f;
    y[own + 6] = scale * g;
    y[own + 7] = scale * h;
  }
}

function substituteOne(rows: Float64Array[], y: Float64Array): void {
  const n = rows.length;
  for (let step = 0; step < 2 * n; step++) {
    const down = step < n;
    const i = down ? step : 2 * n - 1 - step;
    const row = rows[i];
    let sum = y[i];
    for (let j = down ? 0 : i + 1, end = down ? i : n; j < end; j++) sum -= row[j] * y[j];
    y[i] = down ? sum : sum / row[i];
  }
}

function substitute(rows: Float64Array[], order: number[], rights: readonly Float64Array[]): void {
  const width = rights.length > 2 ? 8 : 1;
  const y = new Float64Array(width * rows.length);
  for (let first = 0; first < rights.length; first += width) {
    const batch = rights.slice(first, first + width);
    batch.forEach((right, k) => {
      for (let i = 0; i < right.length; i++) y[width * i + k] = right[i];
    });
    (width === 8 ? substituteEight : substituteOne)(rows, y);
    batch.forEach((right, k) => {
      for (let i = 0; i < right.length; i++) right[order[i]] = y[width * i + k];
    });
  }
}

/** Factors `rows` in place. A singular matrix gives solutions that are not finite. */
export function* factor(rows: Float64Array[]): Work<Solver> {
  const order = rows.map((_, i) => i);
  for (let i = 0; i < rows.length; i++) {
    eliminate(rows, i);
    pivot(rows, order, i);
    if (i % 4 === 3 && i > 200) yield i / rows.length;
  }
  return (rights) => substitute(rows, order, rights);
}
