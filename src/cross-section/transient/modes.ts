/** A response in time as decaying exponentials, each of which carries its own history. Times are s. */
import { leastSquares, nonnegativeFit } from "../../numerics/nonnegative-fit";

/** The rise (K) for each W/m, at a time after a step and in the end. */
export interface Curve {
  at(t: number): number;
  steady: number;
}

export interface Mode {
  tau: number;
  T: number;
}

const decades = (first: number, count: number, perDecade: number): number[] =>
  Array.from({ length: Math.ceil(count * perDecade) + 1 }, (_, k) => first * 10 ** (k / perDecade));

/** From a small conductor's few seconds to deep ground's centuries. */
const TIME_CONSTANTS = decades(3, 10, 3);
const SAMPLE_TIMES = decades(10, 10, 6);
const shapeOf = (tau: number): number[] => SAMPLE_TIMES.map((t) => -Math.expm1(-t / tau));
const SHAPES = TIME_CONSTANTS.map(shapeOf);

/** A fit may miss by this part of the rise before modes of both signs are tried. */
const MISFIT = 0.01;

/**
 * A conductor's own response. `own` are the cable's time constants: they make most of the rise, and would fall between
 * the others. A `smooth` curve is followed where it steepens too, as it does when a lossy sheath's heat arrives.
 */
export function fitModes(curve: Curve, own: number[], smooth = false): Mode[] {
  const samples = SAMPLE_TIMES.map((t) => curve.at(t) / curve.steady);
  // Relative error matters, as an overload magnifies the small early rise.
  const weights = samples.map((sample) => 1 / Math.max(sample, 0.03));
  const columns = [...own.map(shapeOf), ...SHAPES].map((shape) => shape.map((value, i) => value * weights[i]));
  const target = samples.map((sample, i) => sample * weights[i]);
  let parts = nonnegativeFit(columns, target);
  const misses = (wanted: number, i: number): boolean =>
    Math.abs(parts.reduce((left, part, k) => left - part * columns[k][i], wanted)) > MISFIT;
  if (smooth && target.some(misses)) parts = [...own.map(() => 0), ...leastSquares(columns.slice(own.length))(target)];
  const total = parts.reduce((sum, part) => sum + part, 0);
  return [...own, ...TIME_CONSTANTS]
    .map((tau, k) => ({ tau, T: (parts[k] / total) * curve.steady }))
    .filter(({ T }) => T !== 0);
}

/** Heat that comes from elsewhere starts late, which takes modes of both signs. Every such curve has these same ones. */
export const LATE_TIME_CONSTANTS = decades(100, 7, 2.5);
let fitLate: ((target: number[]) => number[]) | undefined;

export function fitLateModes(curve: Curve): Mode[] {
  fitLate ??= leastSquares(LATE_TIME_CONSTANTS.map(shapeOf));
  const parts = fitLate(SAMPLE_TIMES.map((t) => curve.at(t)));
  // The slowest makes up the steady rise exactly.
  parts[parts.length - 1] += parts.reduce((left, part) => left - part, curve.steady);
  return LATE_TIME_CONSTANTS.map((tau, k) => ({ tau, T: parts[k] }));
}

/** What a stretch of time does to each mode, if the loss changes linearly across it. */
export interface Weights {
  decay: number[];
  fromStart: number[];
  fromEnd: number[];
  endTotal: number;
}

/** One rise as the loss drives it. A stretch is begun with the loss at its start, and ended once that at its end is known. */
export class Channel {
  readonly rises: Float64Array;

  constructor(private readonly modes: Mode[]) {
    this.rises = new Float64Array(modes.length);
  }

  get rise(): number {
    let sum = 0;
    for (let k = 0; k < this.rises.length; k++) sum += this.rises[k];
    return sum;
  }

  settle(loss: number): void {
    this.modes.forEach(({ T }, k) => (this.rises[k] = T * loss));
  }

  weights(length: number): Weights {
    const gone = this.modes.map(({ tau }) => -Math.expm1(-length / tau));
    const fromEnd = this.modes.map(({ tau, T }, k) => (length > 0 ? T * (1 - (gone[k] * tau) / length) : 0));
    return {
      decay: gone.map((part) => 1 - part),
      fromStart: this.modes.map(({ T }, k) => T * gone[k] - fromEnd[k]),
      fromEnd,
      endTotal: fromEnd.reduce((sum, T) => sum + T, 0),
    };
  }

  /** The rise at the stretch's end, less `endTotal` × the loss then. */
  begin({ decay, fromStart }: Weights, loss: number): number {
    const { rises } = this;
    let known = 0;
    for (let k = 0; k < rises.length; k++) known += rises[k] = rises[k] * decay[k] + loss * fromStart[k];
    return known;
  }

  end({ fromEnd }: Weights, loss: number): void {
    const { rises } = this;
    for (let k = 0; k < rises.length; k++) rises[k] += loss * fromEnd[k];
  }
}
