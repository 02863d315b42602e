/**
 * ln((x − t)² + y²), averaged over t with the weight ½e^(−|t|). With w = x + iy that is the real part of
 * H(w) = 2·ln w + e^w·E1(w) + e^(−w)·E1(−w), which is slow to work out in full between the two limits below.
 */
import Complex from "complex.js";
import { scaledExpint } from "./complex-expint";

/** Within this of 0, in both x and y, the series for E1 is short. */
const NEAR = 2;
/** From here on, the asymptotic series errs by about e^−FAR. */
const FAR = 28;
/** Between them, H is a Taylor series in each square of this side, good to about 1e-11. */
const SIDE = 0.5;
const TERMS = 11;
const ACROSS = FAR / SIDE;

/** Each square's coefficients, real and imaginary in turn. They are worked out when it is first used. */
let squares: (Float64Array | undefined)[] | undefined;

/** H″ = H − 2·ln w gives every coefficient from the first two. */
function taylorSeries(x: number, y: number): Float64Array {
  const w = new Complex(x, y);
  const ahead = new Complex(scaledExpint(x, y));
  const behind = new Complex(scaledExpint(-x, y)).conjugate();
  const twiceLog = (n: number): Complex =>
    n === 0
      ? w.log().mul(2)
      : w
          .neg()
          .pow(-n)
          .mul(-2 / n);
  const terms = [twiceLog(0).add(ahead).add(behind), ahead.sub(behind)];
  for (let n = 0; n + 2 < TERMS; n++) terms.push(terms[n].sub(twiceLog(n)).div((n + 1) * (n + 2)));
  return new Float64Array(terms.flatMap(({ re, im }) => [re, im]));
}

function inSquare(x: number, y: number): number {
  const column = Math.floor(x / SIDE);
  const row = Math.floor(y / SIDE);
  const middleX = (column + 0.5) * SIDE;
  const middleY = (row + 0.5) * SIDE;
  squares ??= new Array<Float64Array | undefined>(ACROSS * ACROSS).fill(undefined);
  const terms = (squares[row * ACROSS + column] ??= taylorSeries(middleX, middleY));
  const dx = x - middleX;
  const dy = y - middleY;
  let re = 0;
  let im = 0;
  for (let at = 2 * TERMS - 2; at >= 0; at -= 2) {
    const next = re * dx - im * dy + terms[at];
    im = re * dy + im * dx + terms[at + 1];
    re = next;
  }
  return re;
}

/** H ≈ 2·ln w − 2·Σ(2k − 1)!/w^2k. Its terms shrink until 2k reaches |w|. */
function asymptotic(x: number, y: number): number {
  const square = x * x + y * y;
  const inverse = 1 / (square * square);
  const stepRe = (x * x - y * y) * inverse;
  const stepIm = -2 * x * y * inverse;
  let re = stepRe;
  let im = stepIm;
  let sum = re;
  for (let n = 2; n < FAR && re * re + im * im > 1e-22; n += 2) {
    const next = (re * stepRe - im * stepIm) * n * (n + 1);
    im = (re * stepIm + im * stepRe) * n * (n + 1);
    re = next;
    sum += re;
  }
  return Math.log(square) - 2 * sum;
}

/** For y > 0. */
export function smoothedLog(x: number, y: number): number {
  const across = Math.abs(x);
  if (across < NEAR && y < NEAR) return Math.log(x * x + y * y) + scaledExpint(x, y).re + scaledExpint(-x, y).re;
  return across < FAR && y < FAR ? inSquare(across, y) : asymptotic(across, y);
}
