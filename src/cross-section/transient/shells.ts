/** A cable as thin shells from its conductor outward, stepped by finite volumes. Times are s, and rises K. */

/** The rise outside the last shell in the end, and at a time after a step, for each W/m that leaves it. */
export interface Outside {
  steady: number;
  at(t: number): number;
}

export interface Layer {
  /** K·m/W, J/(K·m), and its ratio of diameters. */
  T: number;
  Q: number;
  x?: number;
  /** W/m made in it, whatever the load. */
  loss?: number;
}

/** The conductor's rise after each of `currents`, held for `dt` in turn, from the steady state at `preload`. */
export type Run = (preload: number, currents: readonly number[], dt: number) => number[];

/** In the steady state, then after each step: what other cables add to the rise outside, and the heat that leaves this one. */
export interface Neighbours {
  rises: number[];
  heats: number[];
}

const SHELLS = 6;
/** The steady state is iterated until it moves less than this (K). */
const SETTLED = 1e-3;

export class Shells {
  /** `T[i]` lies between nodes i and i + 1. `induced` losses are W/m for each A². */
  private readonly T: number[] = [];
  private readonly Q = [0];
  private readonly induced = [0];
  private readonly fixed = [0];
  private readonly gaps: [at: number, resistance: (inner: number, outer: number) => number][] = [];

  /** `resistance` is that of all the conductors (Ω/m) at their rise. */
  constructor(private readonly resistance: (rise: number) => number) {}

  /** Adds capacity and losses at the outermost node. */
  add(Q: number, induced = 0, fixed = 0): void {
    const at = this.T.length;
    this.Q[at] += Q;
    this.induced[at] += induced;
    this.fixed[at] += fixed;
  }

  private extend(T: number): void {
    this.T.push(T);
    for (const nodes of [this.Q, this.induced, this.fixed]) nodes.push(0);
  }

  layer({ T, Q, x = 1, loss = 0 }: Layer): void {
    if (!(T > 0)) return this.add(Q, 0, loss);
    const within = (k: number): number => (x > 1.0001 ? (x ** ((2 * k) / SHELLS) - 1) / (x * x - 1) : k / SHELLS);
    for (let k = 0; k < SHELLS; k++) {
      const half = (Q * (within(k + 1) - within(k))) / 2;
      this.add(half, 0, loss / SHELLS / 2);
      this.extend(T / SHELLS);
      this.add(half, 0, loss / SHELLS / 2);
    }
  }

  /** Air, whose resistance depends on the rises on its two sides. */
  gap(resistance: (inner: number, outer: number) => number): void {
    this.gaps.push([this.T.length, resistance]);
    this.extend(NaN);
  }

  /** One implicit step of `rises`. Outside, the rise is `past` + `Z` × the heat that leaves, which it gives. */
  private step(rises: number[], current: number, dt: number, [past, Z]: [number, number]): number {
    const { T, Q, induced, fixed } = this;
    for (const [at, resistance] of this.gaps) T[at] = resistance(rises[at], rises[at + 1]);
    const last = T.length;
    const square = current * current;
    const joule = square * this.resistance(rises[0]);
    // Outward, each node is written as rises[i] + follows[i] × the next; inward, they are solved.
    const follows = new Array<number>(last + 1);
    let out = 0;
    for (let i = 0; i <= last; i++) {
      const into = out;
      out = 1 / Math.max(i < last ? T[i] : Z, 1e-6);
      const heat = (Q[i] / dt) * rises[i] + fixed[i] + induced[i] * square + (i > 0 ? into * rises[i - 1] : joule);
      const diagonal = Q[i] / dt + out + (i > 0 ? into * (1 - follows[i - 1]) : 0);
      rises[i] = heat / diagonal;
      follows[i] = out / diagonal;
    }
    for (let i = last; i >= 0; i--) rises[i] += follows[i] * (i < last ? rises[i + 1] : past);
    return (rises[last] - past) * out;
  }

  /** `neighbours` is read and written by each run. */
  inside(outside: Outside, neighbours?: Neighbours): Run {
    return (preload, currents, dt) => {
      const rises = this.Q.map(() => 0);
      let steady = 0;
      for (let round = 0, before = NaN; round < 100 && !(Math.abs(rises[0] - before) < SETTLED); round++) {
        before = rises[0];
        steady = this.step(rises, preload, Infinity, [neighbours?.rises[0] ?? 0, outside.steady]);
      }
      if (neighbours) neighbours.heats = [steady];
      const reached = currents.map((_, k) => outside.at((k + 1) * dt));
      const pulses = reached.map((rise, k) => rise - (k > 0 ? reached[k - 1] : 0));
      const changes: number[] = [];
      return currents.map((current, k) => {
        let past = steady * (outside.steady - pulses[0]) + (neighbours?.rises[k + 1] ?? 0);
        for (let j = 0; j < k; j++) past += changes[j] * pulses[k - j];
        changes.push(this.step(rises, current, dt, [past, pulses[0]]) - steady);
        neighbours?.heats.push(steady + changes[k]);
        return rises[0];
      });
    };
  }
}
