/** The standard's fitted formulas against the physics that they approximate, worked out here from first principles. */
import Complex from "complex.js";
import { hollowKs, peripheralKs } from "../../../src/standards/iec60287-1-1/coefficients";
import { fieldLosses } from "../../../src/standards/iec60287-1-2/field";
import { call, column, expectNear, expectRelative, value } from "../../support/call";
import { factorise } from "../../support/linear";

const OMEGA = 100 * Math.PI;

/** R/R' of a round wire: the real part of (z/2)·I0(z)/I1(z), z = x√j, by the Bessel series. */
function exactSkin(x) {
  const quarter = new Complex(0, (x * x) / 4);
  let [term, i0, i1] = [Complex.ONE, Complex.ZERO, Complex.ZERO];
  for (let k = 0; k < 60; k++) {
    [i0, i1] = [i0.add(term), i1.add(term.div(k + 1))];
    term = term.mul(quarter).div((k + 1) ** 2);
  }
  return i0.div(i1).re;
}

test.each([0.5, 1.5, 2.8, 3.2, 3.8, 4.5, 6])(
  "regression bound: 2.1.2 and its later branches are within 0.6 per cent of the Bessel solution at xs = %d",
  (xs) => {
    expectRelative(1 + value("IEC_YS", (8e-7 * Math.PI * 50) / xs ** 2, 50), exactSkin(xs), 0.006);
  },
);

test("2.1.3 and 2.1.4 at low frequency are the eddy loss of a wire in its neighbours' field", () => {
  // A wire in the uniform field of a current s away has yp = x⁴/64·(dc/2s)²·2; a trefoil's field is 1.5 times in square.
  const [x, Rdc] = [0.6, (8e-7 * Math.PI * 50) / 0.36];
  expectRelative(value("IEC_YP", Rdc, 50, 10, 100, 1, "two"), (x ** 4 / 64) * 0.01, 0.04);
  expectRelative(value("IEC_YP", Rdc, 50, 10, 100), 1.5 * (x ** 4 / 64) * 0.01, 0.04);
  expectRelative(value("IEC_YP", Rdc, 50, 10, 12, 1, "sector"), (2 / 3) * value("IEC_YP", Rdc, 50, 10, 12), 1e-12);
});

test("2.1.5 as amended raises skin and proximity effects by half", () => {
  expectNear(value("IEC_RAC", 2e-5, 0.1, 0.05, true), 2.45e-5, 1e-18);
});

test("Table 2's formulas meet its rows at their ends", () => {
  expect(hollowKs(50, 0)).toBe(1);
  expectNear(hollowKs(50, 25), (1 / 3) * (4 / 3) ** 2, 1e-15);
  // With no peripheral strands the conductor is plain segments.
  [0.28, 0.19, 0.12].forEach((ks, at) => expectNear(peripheralKs(0, 4 + at), ks, 0.035));
  expect(peripheralKs(0.31, 4)).toBe(1);
});

const SHEATH = [3.95e-5, 2.06e-4, 67.7];

test("2.3.2 is the mean reactance of a transposed row, and 2.3.4 that of a route", () => {
  const trefoil = (s) => value("IEC_LAMBDA1", "trefoil", "both ends", ...SHEATH, s, 50);
  expectRelative(
    value("IEC_LAMBDA1", "flat transposed", "both ends", ...SHEATH, 200, 50),
    trefoil(Math.cbrt(200 * 200 * 400)),
    1e-12,
  );
  const route = value("IEC_LAMBDA1", "trefoil", "both ends", ...SHEATH, 100, 50, "lengths", [[300, 100]], "spacings", [
    [100, 1600],
  ]);
  expectRelative(route, trefoil(200), 1e-12);
  expectRelative(
    value("IEC_LAMBDA1", "trefoil", "both ends", ...SHEATH, 100, 50, "allowance", true),
    1.25 * trefoil(100),
    1e-12,
  );
});

const phase = (k) => new Complex({ abs: 1, arg: (-2 * Math.PI * k) / 3 });

test.each([0.1, 0.5, 1, 2])(
  "regression bound: 2.3.6.1 is within 6 per cent of the field of thin sheaths at m = %d",
  (m) => {
    const Rs = (OMEGA * 1e-7) / m;
    const ours = (formation, ...more) =>
      (value("IEC_LAMBDA1", formation, "single point", 1e-5, Rs, 60, 100, 50, ...more) * 1e-5) / Rs;
    const field = (points) => fieldLosses(points.map(([x, y], k) => ({ x, y, d: 60, m, current: phase(k) })));
    const row = field([
      [0, 0],
      [100, 0],
      [200, 0],
    ]);
    ["leading", "centre", "lagging"].forEach((cable, k) => expectRelative(ours("flat", "cable", cable), row[k], 0.06));
    expectRelative(
      ours("trefoil"),
      field([
        [0, 0],
        [100, 0],
        [50, 86.6],
      ])[0],
      0.06,
    );
  },
);

test("2.3.5: in trefoil, F is the square of the current that the sheaths leave uncancelled", () => {
  const args = [...SHEATH, 100, 50, "part", "eddy"];
  const shared = call(
    "IEC_SHARE",
    [
      ["x", "y", "phase"],
      [0, 0, "R"],
      [100, 0, "S"],
      [50, 50 * Math.sqrt(3), "T"],
    ],
    1,
    SHEATH[0],
    30,
    SHEATH[1],
    SHEATH[2],
    50,
  );
  const reduced = value("IEC_LAMBDA1", "trefoil", "both ends", ...args, "segmental", true);
  expectRelative(
    reduced / value("IEC_LAMBDA1", "trefoil", "single point", ...args),
    1 - column(shared, "Sheath current")[0] ** 2,
    1e-9,
  );
  expect(value("IEC_LAMBDA1", "trefoil", "both ends", ...args)).toBe(0);
});

test("2.3.6.2 has its printed allowances, and does not depend on which section is called the first", () => {
  const crossed = (...more) =>
    value("IEC_LAMBDA1", "trefoil", "cross bonded", ...SHEATH, 100, 50, "part", "circulating", ...more);
  const solid = value("IEC_LAMBDA1", "trefoil", "both ends", ...SHEATH, 100, 50);
  expect([crossed(), crossed("ducts", true)]).toEqual([0.03, 0.05]);
  expectRelative(crossed("edition", "2014"), 0.00390625 * solid, 1e-12);
  expectRelative(crossed("p", 1.25, "q", 1.5), 0.04 * solid, 1e-12);
  expectRelative(crossed("p", 0.8, "q", 1.2), 0.04 * solid, 1e-12);
});

/** λ1'' of a thin sheath of diameter d round line currents c from its axis, harmonic by harmonic. */
function enclosedLoss(cores, R, Rs, d, c) {
  const m = (OMEGA * 1e-7) / Rs;
  let loss = 0;
  for (let k = 1; k < 40; k++) {
    // Balanced currents excite one travelling wave where k ± 1 is a multiple of their number.
    const waves = [k - 1, k + 1].filter((order) => order % cores === 0).length;
    loss += (waves * cores ** 2 * ((2 * c) / d) ** (2 * k) * m * m) / (k * k + m * m);
  }
  return ((Rs / R) * loss) / cores;
}

test("regression bound: 2.3.7 and 2.3.8 are within 7 per cent of the field of line currents inside a thin sheath", () => {
  for (const Rs of [5e-5, 4e-4]) {
    expectRelative(
      value("IEC_LAMBDA1_MULTICORE", "three-core round", 1e-4, Rs, 70, 50, "c", 18),
      enclosedLoss(3, 1e-4, Rs, 70, 18),
      0.07,
    );
  }
  expectRelative(
    value("IEC_LAMBDA1_MULTICORE", "two-core round", 1e-4, 6e-4, 50, 50, "c", 11),
    enclosedLoss(2, 1e-4, 6e-4, 50, 11),
    0.07,
  );
});

test("2.3.9 tends to the fourfold loss of a perfect magnetic wall, and 2.3.10 is 1.5 times 2.3.1", () => {
  const args = ["three-core round", 1e-4, 4e-4, 70, 50, "c", 18];
  expectRelative(
    value("IEC_LAMBDA1_MULTICORE", ...args, "dA", 70.01, "delta", 8, "mu", 10_000),
    4 * value("IEC_LAMBDA1_MULTICORE", ...args),
    0.002,
  );
  expectRelative(
    value("IEC_LAMBDA1_MULTICORE", "SL", ...SHEATH, 50, "s", 75.5),
    1.5 * value("IEC_LAMBDA1", "trefoil", "both ends", ...SHEATH, 75.5, 50),
    1e-12,
  );
});

test("2.4.2.1 with wires that are not magnetic is 2.3.1 for sheath and armour in parallel", () => {
  const wires = ["RA", 2e-4, "Rs", 3e-4, "d", 70, "dA", 78, "df", 5, "n1", 40, "p", 900, "s", 12_000];
  const loss = value("IEC_LAMBDA2", "single-core wire", 4e-5, 50, ...wires, "mu e", 1, "mu t", 1, "gamma", "0");
  expectRelative(2 * loss, value("IEC_LAMBDA1", "trefoil", "both ends", 4e-5, 1.2e-4, 70, 12_000, 50), 1e-3);
});

test("2.4.2.1 takes the clause's own symbols s2 and β", () => {
  const wires = ["single-core wire", 4e-5, 50, "RA", 2e-4, "d", 70, "dA", 78, "df", 5, "n1", 40];
  expectRelative(
    value("IEC_LAMBDA2", ...wires, "s2", 12_000, "β", 45),
    value("IEC_LAMBDA2", ...wires, "s", 12_000, "p", 78 * Math.PI),
    1e-12,
  );
});

/** G of round cores in a sheath, by simulated charges: n·2π × a conductor's rise for 1 W/m in all, at ρ = 1. */
function fieldFactor(cores, dc, t1, t) {
  const c = (dc + t) / (2 * Math.sin(Math.PI / cores));
  const radius = c + dc / 2 + t1;
  const circle = (r) => Array.from({ length: 40 }, (_, k) => new Complex({ abs: r, arg: (Math.PI * k) / 20 }).add(c));
  const copies = (z) =>
    Array.from({ length: cores }, (_, k) => z.mul(new Complex({ abs: 1, arg: (2 * Math.PI * k) / cores })));
  const green = (z, w) =>
    Math.log(
      z
        .mul(w.conjugate())
        .sub(radius ** 2)
        .abs() /
        (radius * z.sub(w).abs()),
    );
  const matrix = circle(dc / 2).map((z) =>
    circle(0.42 * dc).map((w) => copies(w).reduce((sum, copy) => sum + green(z, copy), 0)),
  );
  return 1 / factorise(matrix)(matrix.map(() => 1)).reduce((sum, charge) => sum + charge);
}

test.each([2, 3])(
  "regression bound: the geometric factor of %d belted cores is within 3 per cent of the field solution",
  (cores) => {
    for (const [t1, t] of [
      [3, 6],
      [4, 4],
      [6, 8],
      [15, 20],
    ]) {
      const T1 = value(
        "IEC_T1",
        2 * Math.PI,
        10,
        t1,
        "construction",
        `${cores === 2 ? "two" : "three"}-core round`,
        "t",
        t,
      );
      expectRelative(T1, fieldFactor(cores, 10, t1, t), 0.03);
    }
  },
);
