import { atCurrent, rate } from "../../src/cross-section/solver/solve";
import { losses, temperatureDrops } from "../../src/study/results/breakdown";
import { hottest } from "../../src/cross-section/solver/solution";
import { expectNear, expectRelative } from "../support/call";
import { circuits, forAll } from "../support/circuits";
import { circuitOf } from "../support/engine";

const rating = (input) => rate(circuitOf(input)).current;
const total = (portions) => portions.reduce((sum, { value }) => sum + value, 0);

test("the solver converges, and the temperature at the rating is the maximum temperature", () => {
  forAll(circuits, 1500, (input) => {
    const circuit = circuitOf(input);
    const { current, governing } = rate(circuit);
    const temperature = hottest(atCurrent(circuit, current));
    const soilAtItsLimit =
      input.drying === "avoid" && Math.abs(input.ambient + governing.sharedRise - input["critical temperature"]) < 1e-5;
    if (soilAtItsLimit) expect(temperature).toBeLessThanOrEqual(circuit.limit + 1e-6);
    else expectNear(temperature, circuit.limit, 1e-6);
  });
});

test("heat balances: the losses sum to what leaves the cable, and the drops to the conductor's rise", () => {
  forAll(circuits, 500, (input) => {
    const solution = rate(circuitOf(input));
    const { n, R, Wd, lambda1, lambda2, conductorTemperature, armourTemperature, surfaceTemperature, T3 } =
      solution.governing;
    const made = n * (solution.current ** 2 * R * (1 + lambda1 + lambda2) + Wd);
    expectRelative(total(losses(solution)), made, 1e-8);
    expectNear(armourTemperature - surfaceTemperature, made * T3, 1e-8);
    expectNear(total(temperatureDrops(solution)), conductorTemperature - input.ambient, 1e-7);
  });
});

test("the rating falls as the ambient rises", () => {
  forAll(circuits, 500, (input) =>
    expect(rating({ ...input, ambient: input.ambient + 2 })).toBeLessThan(rating(input)),
  );
});

test("the rating falls as the soil's resistivity rises", () => {
  const buried = circuits.filter(({ installation, T4 }) => installation !== "air" && installation !== "trough" && !T4);
  forAll(buried, 500, (input) =>
    expect(rating(input)).toBeLessThan(rating({ ...input, "soil resistivity": 0.9 * input["soil resistivity"] })),
  );
});

test("the temperature rises with the current", () => {
  forAll(circuits, 300, (input) => {
    const circuit = circuitOf(input);
    const { current } = rate(circuit);
    const temperatures = [0, 0.3, 0.7, 1, 1.1].map((part) => hottest(atCurrent(circuit, part * current)));
    expect(temperatures[0]).toBeGreaterThanOrEqual(input.ambient);
    expect(temperatures).toEqual([...temperatures].sort((a, b) => a - b));
  });
});

test("a circuit is never rated higher for having neighbours", () => {
  const several = circuits.filter((input) => input.circuits > 1 && !input.T4);
  forAll(several, 300, (input) =>
    expect(rating(input)).toBeLessThanOrEqual(rating({ ...input, circuits: 1 }) * (1 + 1e-9)),
  );
});
