import Complex from "complex.js";
import fc from "fast-check";
import { solve } from "../../numerics/solve";
import { call, expectNear, expectRelative, refusal, steps } from "../../support/call";
import { warnings } from "./warnings";

const HEADER = ["wire", "x", "y", "radius", "R", "mu", "bundle", "bundle radius"];
const PLACES = [
  [5, 30],
  [8, 23],
  [5.5, 16],
];
const circuit = (letter, side, bundle = 1) =>
  PLACES.map(([x, y], i) => [letter + (i + 1), side * x, y, 13, 0.08, 1, bundle, 280]);
const earthWire = (x, R = 0.5, mu = 1) => ["E", x, 38, 6, R, mu, 1, null];
const EARTH_WIRES = [[], [earthWire(0, 2.5, 75)], [earthWire(-4), earthWire(4)]];
const impedances = (rows, ...options) => call("IEC_LINE_Z", [HEADER, ...rows], ...options)[1];

/**
 * Z1 and Z0 from the full matrix of Carson's first terms in their textbook form, a row for every conductor of every
 * bundle. Earth wires and bundles are reduced numerically in each third of a transposition cycle.
 */
function byMatrix(rows, f, rho) {
  const conductors = rows.flatMap(([wire, x, y, radius, R, mu, n, ring]) =>
    Array.from({ length: n }, (_, k) => {
      const at = new Complex({ abs: n > 1 ? ring / 1000 : 0, arg: (2 * Math.PI * k) / n }).add(x, y);
      return { wire, at, R, gmr: (radius / 1000) * Math.exp(-mu / 4) };
    }),
  );
  const Z = conductors.map((a) =>
    conductors.map((b) => {
      const X = 4e-4 * Math.PI * f * Math.log((658.9 * Math.sqrt(rho / f)) / (a === b ? a.gmr : a.at.sub(b.at).abs()));
      return new Complex(Math.PI ** 2 * 1e-4 * f + (a === b ? a.R : 0), X);
    }),
  );
  const phases = rows.map(([wire]) => wire).filter((wire) => wire !== "E");
  const unit = (wire, names) => names.map((name) => new Complex(name === wire ? 1 : 0));
  const sum = (terms) => terms.reduce((total, term) => total.add(term));
  const admittance = phases.map((driven) => {
    const currents = solve(
      Z,
      unit(
        driven,
        conductors.map(({ wire }) => wire),
      ),
    );
    return phases.map((phase) => sum(currents.filter((_, k) => conductors[k].wire === phase)));
  });
  const reduced = phases.map((phase) => solve(admittance, unit(phase, phases)));
  const self = sum([0, 1, 2].map((i) => reduced[i][i])).div(3);
  const mutual = sum([0, 1, 2].map((i) => reduced[i][(i + 1) % 3])).div(3);
  return { Z1: self.sub(mutual), Z0: sum(reduced.flat()).div(phases.length) };
}

const arrangements = [1, 2].flatMap((circuits) =>
  [0, 1, 2].flatMap((wires) => [1, 2, 4].map((bundle) => [circuits, wires, bundle])),
);
const rowsOf = (circuits, wires, bundle) => [
  ...circuit("L", -1, bundle),
  ...(circuits > 1 ? circuit("M", 1, bundle) : []),
  ...EARTH_WIRES[wires],
];

test.each(arrangements)(
  "%d circuits, %d earth wires and bundles of %d agree with the full matrix",
  (...arrangement) => {
    const rows = rowsOf(...arrangement);
    const [R1, X1, R0, X0] = impedances(rows, "frequency", 60, "earth resistivity", 300);
    const { Z0 } = byMatrix(rows, 60, 300);
    // Equations 1 and 2 leave out the earth wires. They are exact for single conductors; a bundle is taken to share equally.
    const { Z1 } = byMatrix(
      rows.filter(([wire]) => wire !== "E"),
      60,
      300,
    );
    expect(new Complex(R1, X1).sub(Z1).abs() / Z1.abs()).toBeLessThan(arrangement[2] > 1 ? 0.001 : 1e-9);
    expectRelative(R0, Z0.re, 0.005);
    expectRelative(X0, Z0.im, 0.002);
    const worked = steps("IEC_LINE_Z", [HEADER, ...rows], "frequency", 60, "earth resistivity", 300).steps.at(-1);
    expectRelative(worked.value, X0, 1e-9);
    expect(worked.source).toBe(
      `IEC TR 60909-2 (${
        [
          [3, 4, 5],
          [6, 6, 7],
        ][arrangement[0] - 1][arrangement[1]]
      })`,
    );
  },
);

test("any single circuit with one earth wire has the matrix's Z0", () => {
  const place = (y) => fc.tuple(fc.integer({ min: -9, max: 9 }), fc.integer({ min: y, max: y + 4 }));
  fc.assert(
    fc.property(fc.tuple(place(10), place(15), place(20), place(25)), (places) => {
      const rows = [...circuit("L", 1), earthWire(0)].map(([wire, , , ...others], i) => [
        wire,
        ...places[i],
        ...others,
      ]);
      const { Z0 } = byMatrix(rows, 50, 100);
      expect(new Complex(...impedances(rows).slice(2)).sub(Z0).abs() / Z0.abs()).toBeLessThan(1e-4);
    }),
    { seed: 8, numRuns: 25 },
  );
});

test.each([
  [50, 930],
  [60, 850],
])("δ at %d Hz is the report's %d m", (f, depth) => {
  const worked = steps("IEC_LINE_Z", [HEADER, ...circuit("L", 1)], "frequency", f).steps;
  expectNear(worked.find(({ symbol }) => symbol === "δ").value, depth, 5);
});

test("R may come from the area, by the report's resistivities", () => {
  const layout = [
    ["wire", "x", "y", "radius", "area", "material"],
    ...PLACES.map((at, i) => [`L${i + 1}`, ...at, 10, 240, "Al"]),
  ];
  expectRelative(call("IEC_LINE_Z", layout)[1][0], 1000 / (34 * 240), 1e-12);
  expect(steps("IEC_LINE_Z", layout).steps.find(({ symbol }) => symbol === "R_L1").formula).toBe("1000*ρ_L1/q_L1");
});

test("layouts that strain the equations are warned of", () => {
  const warningsOf = (rows) => warnings("IEC_LINE_Z", [HEADER, ...rows]);
  expect(warningsOf(rowsOf(2, 2, 2))).toEqual([]);
  expect(warningsOf([...circuit("L", 1), earthWire(2), earthWire(9, 0.65)])).toEqual([
    expect.stringMatching(/earth wires \(rows 5 and 6\).* out by/),
  ]);
  expect(warningsOf([...circuit("L", 1).slice(0, 2), circuit("L", 1, 2)[2]])).toEqual([
    expect.stringMatching(/rows 2, 3 and 4 differ/),
  ]);
});

test.each([
  [[...circuit("L", 1), earthWire(-4), earthWire(4, 3, 75)], "unlike or unevenly placed earth wires (rows 5 and 6)"],
  [[...circuit("L", 1), ...circuit("M", -1, 2)], "two unlike circuits"],
  [[...circuit("L", 1), ...[-4, 0, 4].map((x) => earthWire(x))], "rows 5, 6 and 7; equations 4 to 7 take one or two"],
  [[...circuit("L", 1), ...circuit("L", -1)], "has L1 in rows 2 and 5"],
  [[...circuit("L", 1), ...circuit("M", -1).slice(1)], "has no wire M1"],
  [[...circuit("L", 1), ...circuit("M", 1)], "rows 2 and 5 overlap"],
  [circuit("L", 1, 2).map((cells) => cells.with(7, null)), "row 2: bundle radius is needed"],
  [circuit("L", 1, 4).map((cells) => cells.with(7, 15)), "the bundle's conductors overlap"],
  [circuit("L", 1).map((cells) => cells.with(4, null)), "row 2: R is needed, or area and material"],
  [circuit("L", 1000), "row 2: x is 5000"],
])("refusal %#", (rows, message) => expect(refusal("IEC_LINE_Z", [HEADER, ...rows])).toContain(message));
