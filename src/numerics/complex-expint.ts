const EULER = 0.5772156649015329;

/** e^w·E1(w) at w = x + iy, for y > 0. Abramowitz and Stegun, 5.1.11 and 5.1.22. */
export function scaledExpint(x: number, y: number): { re: number; im: number } {
  const size = Math.sqrt(x * x + y * y);
  // The series loses e^(|w| + x) of its precision, and the continued fraction converges as that grows.
  if (size + x < 8 && size < 70) {
    let [re, im] = [-EULER - Math.log(size), -Math.atan2(y, x)];
    for (let k = 1, a = x, b = y; Math.abs(a) + Math.abs(b) > 1e-16; k++) {
      re += a / k;
      im += b / k;
      const next = -(a * x - b * y) / (k + 1);
      b = -(a * y + b * x) / (k + 1);
      a = next;
    }
    const [cos, sin] = [Math.exp(x) * Math.cos(y), Math.exp(x) * Math.sin(y)];
    return { re: re * cos - im * sin, im: re * sin + im * cos };
  }
  let [a, b] = [x + 33, y];
  for (let k = 16; k >= 1; k--) {
    const ratio = (k * k) / (a * a + b * b);
    a = x + 2 * k - 1 - ratio * a;
    b = y + ratio * b;
  }
  return { re: a / (a * a + b * b), im: -b / (a * a + b * b) };
}
