/** Kersting's method in full, wire by wire, as a check on the closed forms. Lengths are m and impedances Ω/m. */
import Complex from "complex.js";

/**
 * `wires` are { x, y, R, gmr } with the phases first. A tube has a `radius`, which is its distance from anything inside.
 * Gives the matrix of the first `kept`, with all the others earthed.
 */
export function reduced(wires, kept, f, rho = 100) {
  const omega = 2 * Math.PI * f;
  const depth = 658.5 * Math.sqrt(rho / f);
  const Z = wires.map((a) =>
    wires.map((b) => {
      const apart = a === b ? a.gmr : Math.max(Math.hypot(a.x - b.x, a.y - b.y), a.radius ?? 0, b.radius ?? 0);
      return new Complex(Math.PI ** 2 * f * 1e-7 + (a === b ? a.R : 0), 2e-7 * omega * Math.log(depth / apart));
    }),
  );
  for (let k = wires.length - 1; k >= kept; k--)
    for (let i = 0; i < k; i++) for (let j = 0; j < k; j++) Z[i][j] = Z[i][j].sub(Z[i][k].mul(Z[k][j]).div(Z[k][k]));
  return Z.slice(0, kept).map((row) => row.slice(0, kept));
}

/** Of equal circuits in parallel, three rows each, that share the current equally. */
export function sequences(Z) {
  const mean = (turn) =>
    Z.flatMap((row, i) => row.map((z, j) => z.mul(new Complex({ abs: 1, arg: (turn * (i - j) * 2 * Math.PI) / 3 }))))
      .reduce((sum, z) => sum.add(z))
      .mul(3 / Z.length ** 2);
  return { Z0: mean(0), Z1: mean(1) };
}
