import fc from "fast-check";
import { smoothedLog } from "../../src/numerics/smoothed-log";
import { expectNear } from "../support/call";
import { forAll } from "../support/circuits";

/** The definition by Simpson's rule, in u = asinh((t − x)/y), on each side of the weight's kink. */
function byQuadrature(x, y) {
  const steps = 20_000;
  let sum = 0;
  for (const end of [-40, 40]) {
    const [from, to] = [Math.asinh(-x / y), Math.asinh((end - x) / y)];
    for (let i = 0; i <= steps; i++) {
      const u = from + ((to - from) * i) / steps;
      const distance = y * Math.cosh(u);
      const weight = (i === 0 || i === steps ? 1 : i % 2 ? 4 : 2) * Math.abs((to - from) / (3 * steps));
      sum += weight * Math.exp(-Math.abs(x + y * Math.sinh(u))) * Math.log(distance) * distance;
    }
  }
  return sum;
}

test("the smoothed logarithm is its defining integral, near, far and between", () => {
  const size = fc.integer({ min: -150, max: 250 }).map((n) => 10 ** (n / 100));
  forAll(fc.tuple(size, size, fc.constantFrom(1, -1)), 100, ([x, y, side]) =>
    expectNear(smoothedLog(side * x, y), byQuadrature(side * x, y), 1e-8),
  );
});

test("it has no step where one series takes over from another, which would keep the solver from settling", () => {
  for (let edge = 2; edge <= 28; edge += 0.5) {
    for (const other of [0.01, 0.5, 1.99, 7, 15, 27.9]) {
      expectNear(smoothedLog(edge - 1e-13, other), smoothedLog(edge, other), 2e-10);
      expectNear(smoothedLog(other, edge - 1e-13), smoothedLog(other, edge), 2e-10);
    }
  }
});
