import fc from "fast-check";
import { EXAMPLE_CIRCUITS, exampleInput } from "../../../src/study/examples/circuits";
import { reportHtml } from "../../../src/documents/reports";
import { evaluate } from "../../../src/explain/evaluate";
import { Equations } from "../../../src/explain/math/equation";
import { FUNCTIONS } from "../../../src/functions/registry";
import { explained } from "../../support/engine";
import { CABLE, calculate, FEEDER, SITE, substituted, traced, TRENCH } from "./reading";

const feeder = (...more) => traced("IEC_AMPACITY", [FEEDER, "load", 200, ...more]).explanation;
const laid = (pairs) =>
  traced("IEC_AMPACITY", [
    [["designation", CABLE], ["bonding", "both ends"], ["formation", "trefoil"], ["ambient", 20], ...pairs],
  ]).explanation;

const EXPLANATIONS = [
  ...EXAMPLE_CIRCUITS.map((circuit) => [circuit.name, () => explained(exampleInput(circuit))]),
  ...FUNCTIONS.filter(({ explain }) => explain).map(({ name, example }) => [
    name,
    () => traced(name, example).explanation,
  ]),
  ["a group", () => traced("IEC_GROUP", [TRENCH, SITE], 2).explanation],
  [
    "soil regions",
    () =>
      feeder("soil regions", [
        ["top", "bottom", "resistivity"],
        [0, 200, 2.5],
      ]),
  ],
  [
    "a source alongside and one that crosses",
    () =>
      feeder("heat sources", [
        ["x", "depth", "heat", "angle"],
        [700, 1200, 30, null],
        [null, 1500, 40, 90],
      ]),
  ],
  ["a load factor", () => feeder("load factor", 0.7)],
  ["a route", () => feeder("length", 2000, "max voltage drop", 3)],
  ["tiers", () => feeder("circuits", 2, "circuit spacing", 300, "tiers", 2, "tier spacing", 300)],
  [
    "a tray",
    () =>
      laid([
        ["installation", "tray"],
        ["circuits", 3],
      ]),
  ],
  [
    "a tunnel",
    () =>
      laid([
        ["installation", "tunnel"],
        ["soil resistivity", 1],
        ["depth", 4000],
        ["tunnel diameter", 3000],
        ["tunnel length", 1000],
        ["air speed", 2],
        ["inlet temperature", 20],
      ]),
  ],
];

const lastFigure = (value) => (value === 0 ? 1e-12 : 10 ** (Math.floor(Math.log10(Math.abs(value))) - 3));

test.each(EXPLANATIONS)(
  "%s: each equation, as printed, gives its printed result to 1 in the fourth figure",
  (_, explain) => {
    const explanation = explain();
    const lines = substituted(reportHtml({ explanation }));
    const wrong = lines.filter(({ worked, printed }) => !(Math.abs(worked - printed) <= 1.0001 * lastFigure(printed)));
    expect(wrong).toEqual([]);
    const valueOf = (symbol) => explanation.steps.find((step) => step.symbol === symbol).value;
    expect(lines.filter(({ symbol, printed }) => Math.abs(printed - valueOf(symbol)) > lastFigure(printed))).toEqual(
      [],
    );
    // Only a bare symbol or number has none put in, and the branch of an IF may be one.
    const worked = explanation.steps.filter(
      ({ formula = "" }) => /[*/^(]|[^e][+-]/.test(formula) && !formula.startsWith("IF("),
    );
    expect(lines.map(({ symbol }) => symbol)).toEqual(expect.arrayContaining(worked.map(({ symbol }) => symbol)));
  },
);

const inputs = (values) => Object.entries(values).map(([symbol, value]) => ({ symbol, value, input: true }));
const equationOf = (formula, values, room = 50) => {
  const step = { symbol: "y", formula, value: 0 };
  return new Equations([...inputs(values), step], room).of(step);
};
const xml = (boxes) => boxes.map((box) => box.xml).join("");

test("any formula reads back to its value, whole or broken over narrow lines", () => {
  const { formula } = fc.letrec((tie) => ({
    formula: fc.oneof(
      { maxDepth: 5, depthSize: "large" },
      fc.constantFrom("a", "b", "c", "2", "3e-7", "PI()"),
      ...["+", "-", "*", "/"].map((sign) =>
        fc.tuple(tie("formula"), tie("formula")).map(([x, y]) => `(${x})${sign}(${y})`),
      ),
      tie("formula").chain((x) =>
        fc.constantFrom(`-(${x})`, `-(${x})^2`, `(${x})^2`, `SQRT(1+(${x})^2)`, `MAX(${x},a)`),
      ),
    ),
  }));
  const values = { a: 1.5, b: -0.25, c: 4e-5 };
  fc.assert(
    fc.property(formula, fc.constantFrom(18, 50), (part, room) => {
      const text = `a+(${part})`;
      const exact = evaluate(text, (symbol) => values[symbol]);
      fc.pre(Math.abs(exact) < 1e9);
      const read = calculate(`<math>${xml(equationOf(text, values, room).numbers)}</math>`);
      expect(Math.abs(read - exact)).toBeLessThanOrEqual(1e-6 * Math.max(Math.abs(exact), 1));
    }),
    { seed: 287, numRuns: 400 },
  );
});

test("a difference of like numbers is given the figures that it needs", () => {
  expect(xml(equationOf("a-b", { a: 100 + Math.PI / 100, b: 100 }).numbers)).toContain("100.03142");
  expect(xml(equationOf("a*b", { a: Math.PI, b: 2 }).numbers)).toContain(">3.1416<");
});

test("only the branch that applies is set, with the tests that chose it", () => {
  const { general, conditions } = equationOf("IF(x<=2.8,11*x,IF(x<=3.8,22*x,33*x))", { x: 3 });
  expect(xml(general).match(/\d+(?=<)/g)).toEqual(["22"]);
  expect(conditions.map((box) => box.xml.replace(/<[^>]*>/g, ""))).toEqual(["x&gt;2.8", "x≤3.8"]);
});

test("symbols take their Greek letters and subscripts, and no two look alike", () => {
  const names = ["theta_max", "Delta_theta_x", "lambda1'", "duct_outer_diameter", "Rs", "R_s"];
  const equations = new Equations(inputs(Object.fromEntries(names.map((name) => [name, 1]))), 50);
  const looks = names.map((name) =>
    equations
      .symbol(name)
      .xml.replace(/(<[^>]*>)+/g, " ")
      .trim(),
  );
  expect(looks).toEqual(["θ max", "Δθ x", "λ ′ 1", "duct outer diameter", "R s", "R_s"]);
});
