import fc from "fast-check";
import { resolve } from "../../../src/cross-section/inputs/resolve";
import { crossSectionOf } from "../../../src/cross-section/placing/cross-section";
import { hottest, phaseCurrent } from "../../../src/cross-section/solver/solution";
import { atCurrent, rate, solve } from "../../../src/cross-section/solver/solve";
import { circuitWorking } from "../../../src/explain/circuit";
import { finish } from "../../../src/numerics/work";
import { expectNear, expectRelative } from "../../support/call";
import { circuits, forAll } from "../../support/circuits";
import { circuitOf, explained, explainedAt } from "../../support/engine";

const valueOf = ({ steps }, symbol) => steps.find((step) => step.symbol === symbol).value;
const buried = circuits.filter(({ installation }) =>
  ["buried", "ducts", "backfill", "duct bank"].includes(installation),
);
const isCrossable = (input) => !input.drying && !input["bank width"];

const heated = fc
  .tuple(buried, fc.constantFrom(0.4, 0.7, 1), fc.constantFrom(0, 20, 90), fc.boolean())
  .map(([input, m, angle, piped]) => {
    const depth = input.depth + 1500;
    const pipe = { x: -300, depth, temperature: 90, diameter: 100, "lagging diameter": 200, "lagging resistivity": 30 };
    const rows = [{ x: 200, depth, heat: 6, angle: isCrossable(input) ? angle : 0 }, ...(piped ? [pipe] : [])];
    return {
      ...input,
      T4: undefined,
      "load factor": m,
      "heat sources": rows.map((values, k) => ({ row: k + 2, values })),
    };
  })
  .filter(({ voltage, drying }) => voltage < 200 && drying !== "avoid");

const tunnelled = fc
  .tuple(
    circuits.filter(({ installation }) => installation === "buried"),
    fc.record({
      "tunnel length": fc.constantFrom(20, 2000),
      "air speed": fc.constantFrom(0.1, 0.5, 1, 4),
      "inlet temperature": fc.constantFrom(5, 25, 45),
    }),
  )
  .map(([input, air]) => ({
    ...input,
    ...air,
    T4: undefined,
    installation: "tunnel",
    depth: 12_000,
    "tunnel width": 15_000,
    "tunnel height": 6000,
  }));

test.each([
  ["heat sources and a load factor", heated],
  ["a tunnel", tunnelled],
])("with %s, the rating takes the conductor to its limit, and the steps agree", (_, inputs) => {
  forAll(inputs, 50, (input) => {
    const circuit = circuitOf(input);
    const { current } = rate(circuit);
    expectNear(hottest(atCurrent(circuit, current)), circuit.limit, 2e-3);
    expectRelative(valueOf(explained(input), "I"), current, 1e-6);
    for (const load of [0, 0.6 * current])
      expectNear(valueOf(explainedAt(input, load), "theta_c"), hottest(atCurrent(circuit, load)), 1e-4);
  });
});

test("a source never raises a rating, and a load factor never lowers one", () => {
  forAll(heated, 50, (input) => {
    const rating = (more) => rate(circuitOf({ ...input, ...more })).current;
    expect(rating({})).toBeLessThan(rating({ "heat sources": undefined }));
    expect(rating({})).toBeGreaterThanOrEqual(rating({ "load factor": 1 }));
  });
});

test("at the equal rating one circuit is at its limit and none is over, whether they cross or not", () => {
  const plain = heated.filter((input) => isCrossable(input) && input.circuits === 1);
  forAll(fc.tuple(plain, plain, fc.constantFrom(0, 40, 90)), 25, ([a, b, angle]) => {
    const site = { T4: undefined, ambient: 15, "soil resistivity": 1, "heat sources": undefined };
    const group = finish(
      crossSectionOf([
        { name: "A", x: 0, input: resolve({ ...a, ...site, depth: 900, "rating factor": 0.9 }) },
        { name: "B", x: 500, angle, input: resolve({ ...b, ...site, depth: 2200 }) },
      ]),
    );
    const equal = phaseCurrent(finish(solve(group, { rated: "all" }))[0]);
    const loads = [equal, equal];
    const excess = finish(solve(group, { loads })).map((solution) => hottest(solution) - solution.circuit.limit);
    expectNear(Math.max(...excess), 0, 2e-3);
    const solution = finish(solve(group, { loads, rated: 1 }))[1];
    if (solution.neighbourRises) expectRelative(circuitWorking(solution).value("I"), solution.current, 1e-6);
  });
});
