import { atCurrent, rate } from "../../src/cross-section/solver/solve";
import { EXAMPLE_CIRCUITS, exampleInput } from "../../src/study/examples/circuits";
import { hottest } from "../../src/cross-section/solver/solution";
import { drawCable, drawInstallation } from "../../src/explain/drawing";
import { substitute } from "../../src/explain/step";
import { block, call, column, expectNear, expectRelative } from "../support/call";
import { circuits, forAll } from "../support/circuits";
import { circuitOf, explained, explainedAt } from "../support/engine";
import { CASE_0_1 } from "../support/published-cables";

const valueOf = ({ steps }, symbol) => steps.find((step) => step.symbol === symbol).value;

test("the steps, evaluated as formulas, give the solver's rating for every construction and installation", () => {
  forAll(circuits, 1000, (input) =>
    expectRelative(valueOf(explained(input), "I"), rate(circuitOf(input)).current, 1e-6),
  );
});

test("the steps give the solver's temperature at a load, and at none", () => {
  forAll(circuits, 250, (input) => {
    const circuit = circuitOf(input);
    for (const current of [0, 0.8 * rate(circuit).current]) {
      expectNear(valueOf(explainedAt(input, current), "theta_c"), hottest(atCurrent(circuit, current)), 1e-4);
    }
  });
});

test("cyclic and emergency steps follow, or a warning says why not", () => {
  forAll(circuits, 250, (input) => {
    for (const hours of [0.3, 8]) {
      const { steps, warnings } = explained({
        ...input,
        "loss-load factor": 0.5,
        "emergency hours": hours,
        preload: 0.8 * rate(circuitOf(input)).current,
      });
      const symbols = steps.map(({ symbol }) => symbol);
      expect(symbols).toContain("I_cyclic");
      if (!symbols.includes("I2")) expect(warnings.join()).toMatch(/2\.5 times/);
    }
  });
});

test("a varying route and unequal spacings have steps", () => {
  const route = {
    ...CASE_0_1,
    formation: "flat",
    "section lengths": [100, 20],
    "section spacings": [200, 600],
    "second spacing": 300,
  };
  expect(() => explained(route)).toThrow(/section spacings/);
  expectNear(
    valueOf(explained({ ...route, "second spacing": undefined }), "s_route"),
    200 ** (5 / 6) * 600 ** (1 / 6),
    1e-9,
  );
  expectNear(
    valueOf(explained({ ...CASE_0_1, formation: "flat", spacing: 200, "second spacing": 450 }), "s"),
    300,
    1e-9,
  );
});

test.each(EXAMPLE_CIRCUITS.map((example) => [example.name, exampleInput(example)]))(
  "%s: a formula refers only to steps above it, unless it is iterated",
  (_, input) => {
    const seen = new Set();
    for (const { symbol, formula, iterated, source } of explained(input).steps) {
      expect(source).not.toBe("");
      if (iterated) expect(formula).toBeDefined();
      else substitute(formula ?? "", (used) => (expect(seen).toContain(used), used));
      seen.add(symbol);
    }
    const circuit = circuitOf(input);
    expect(drawCable(circuit) + drawInstallation(circuit)).not.toMatch(/NaN|undefined|Infinity/);
  },
);

test("IEC_EXPLAIN tells what was given from what is a default, and names the edition and each clause", () => {
  const grid = call(
    "IEC_EXPLAIN",
    block({ ...CASE_0_1, frequency: undefined, "tan delta": undefined, "conductor diameter": undefined }),
  );
  const row = (symbol) => grid.find(([first]) => first === symbol).slice(2, 5);
  expect(grid[0]).toEqual(["Symbol", "Quantity", "Value", "Unit", "Source", "Formula"]);
  expect(row("L")).toEqual([1000, "mm", "given"]);
  expect(row("f")).toEqual([50, "Hz", "default"]);
  expect(row("edition")).toEqual(["2001", "", "default"]);
  expect(row("tan_delta")).toEqual([0.001, "", "default (IEC 60287-1-1, Table 3)"]);
  expect(row("ys")[2]).toBe("IEC 60287-1-1, 2.1.2");
  expect(column(grid, "Value").at(-1)).toMatch(/conductor diameter is estimated/);
});
