import fc from "fast-check";
import { atCurrent } from "../../../src/cross-section/solver/solve";
import { CATALOGUE } from "../../../src/study/examples/catalogue";
import { hottest } from "../../../src/cross-section/solver/solution";
import { emergencyRating, steppedTemperature } from "../../../src/cross-section/transient/emergency";
import { Stepper } from "../../../src/cross-section/transient/stepper";
import { block, call, column, down, expectNear, expectRelative, refusal, steps, value } from "../../support/call";
import { circuits, forAll, SEED } from "../../support/circuits";
import { studied } from "../../support/engine";
import { APPENDIX_F, CASE_0_1 } from "../../support/published-cables";
import { stepResponse } from "../finite-difference";

const moist = circuits.filter(({ drying }) => !drying);
const HOURS = [1 / 6, 0.5, 1, 2, 6, 24, 100, 1000];

describe("regression bound: the step response against finite differences, as a part of the steady rise", () => {
  const alone = { ...CASE_0_1, formation: "single", lambda1: 0.1 };
  const duct = { installation: "ducts", duct: "PE", "duct outer diameter": 140, "duct inner diameter": 119.4 };

  // The least and greatest differences, in per cent, are those that docs/transients.md states.
  test.each([
    ["buried", {}, () => ({}), [-0.2, 4.7]],
    ["in a duct", duct, ({ ductGap }) => ({ gap: ductGap }), [-1, 3.1]],
    ["in air", { installation: "air" }, ({ localT4 }) => ({ air: localT4 }), [-2.7, 0.3]],
  ])("%s", (_, change, outside, [low, high]) => {
    const { rated, transient } = studied({ ...alone, ...change });
    const model = stepResponse(transient.Wc, HOURS, outside(rated.governing));
    const ours = column(call("IEC_TRANSIENT", down(HOURS), rated.current, block({ ...alone, ...change })), "Rise");
    const differences = ours.map((rise, at) => (rise - model[at]) / transient.jouleRise);
    expect(Math.max(...differences.map(Math.abs))).toBeLessThan(0.05);
    // The two methods must meet once the cable itself has settled.
    expectNear(differences.at(-1), 0, 0.001);
    expectNear(100 * Math.min(...differences), low, 0.1);
    expectNear(100 * Math.max(...differences), high, 0.1);
  });
});

test("the response never falls, and ends at the steady rise, leaving the ambient and the dielectric's rise", () => {
  forAll(moist, 80, (input) => {
    const { transient } = studied({ ...input, Wd: 0, "solar radiation": undefined });
    const rises = Array.from({ length: 120 }, (_, k) => transient.response.at(10 * 1.2 ** k));
    expect(rises).toEqual([...rises].sort((a, b) => a - b));
    expectRelative(transient.response.at(1e15), transient.response.steady, 1e-4);
    expectNear(transient.base, input.ambient, 1e-5);
  });
});

const allowed = (transient, hours, preload) => emergencyRating(transient, hours, preload, "hours");

test("the emergency rating never rises with duration, and ends at the continuous one", () => {
  forAll(fc.tuple(moist, fc.constantFrom(0, 0.5, 0.9)), 40, ([input, part]) => {
    const { transient, rated } = studied(input);
    const ratings = Array.from({ length: 30 }, (_, k) => allowed(transient, 1.56 ** k / 6, part * rated.current).I2);
    expect(ratings).toEqual([...ratings].sort((a, b) => (a === b ? 0 : b - a)));
    expectRelative(allowed(transient, 1e9, part * rated.current).I2, rated.current, 1e-3);
  });
});

test("stepping at the emergency rating ends near the limit, and wherever it is over by 1 K the check says so", () => {
  const duties = fc.sample(
    fc.tuple(
      moist,
      fc.constantFrom(0, 0.4, 0.7, 0.95),
      fc.constantFrom(0.25, 1, 3, 6, 24, 100),
      fc.constantFrom(0, 15),
    ),
    { seed: SEED, numRuns: 600 },
  );
  const margins = duties.flatMap(([circuit, part, hours, extra], at) => {
    const { rated } = studied(circuit);
    const preload = part * rated.current;
    const input = {
      ...circuit,
      "emergency temperature": rated.circuit.limit + extra,
      "emergency hours": hours,
      preload,
    };
    const { transient } = studied(input);
    const emergency = allowed(transient, hours, preload);
    // At the cap the conductor stays well under its limit.
    if (emergency.capped) return [];
    const end = steppedTemperature(transient, emergency);
    const over = end - emergency.limit;
    // The cells are asked wherever the end is near the threshold or past it, and in a sample of the rest.
    if (over < 0.7 && at % 40 > 0) return over;
    expectNear(call("IEC_PROFILE", down([0, hours]), down([emergency.I2, 0]), block(input))[2][1], end, 1e-9);
    const status = column(call("IEC_SCHEDULE", [["preload"], [String(preload)]], block(input)), "Status")[0];
    for (const text of [
      value("IEC_CHECK", block(input)),
      value("IEC_CHECK", "IEC_EMERGENCY", hours, preload, block(input)),
      status,
    ]) {
      expect(/stepping ends at/.test(text)).toBe(over > 1);
    }
    return over;
  });
  margins.sort((a, b) => a - b);
  // Equation 8-1 takes the final resistance throughout, so it usually errs cold.
  const quantile = (part) => margins[Math.floor(part * (margins.length - 1))];
  expectNear(quantile(0.5), -1, 1);
  expect([quantile(0) > -26, quantile(0.05) > -10, quantile(0.95) < 1, quantile(1) < 5]).toEqual([
    true,
    true,
    true,
    true,
  ]);
  expectNear(margins.filter((over) => over > 1).length / margins.length, 0.02, 0.005);
});

test("a load held for ever gives the steady-state temperature, below the rating too", () => {
  forAll(fc.tuple(moist, fc.constantFrom(0, 0.37, 0.81, 1)), 60, ([input, part]) => {
    const { transient, rated } = studied(input);
    const stepper = new Stepper(transient);
    stepper.settle(0.5 * rated.current);
    expectNear(stepper.hold(part * rated.current, 1e13), hottest(atCurrent(rated.circuit, part * rated.current)), 0.05);
  });
});

test("IEC_PROFILE agrees with a direct convolution of the standard's response", () => {
  const { transient, rated } = studied(APPENDIX_F);
  const loads = Array.from({ length: 72 }, (_, hour) => 1400 + 700 * Math.sin(hour / 3.8));
  const dt = 300;
  const weights = Array.from(
    { length: 12 * loads.length },
    (_, k) => transient.response.at((k + 1) * dt) - transient.response.at(k * dt),
  );
  const losses = [];
  const direct = [transient.base];
  weights.forEach((_, k) => {
    losses.push((loads[Math.floor(k / 12)] ** 2 * rated.governing.R * (234.5 + direct[k])) / (234.5 + 85));
    direct.push(losses.reduce((sum, loss, j) => sum + loss * weights[k - j], transient.base));
  });
  const ours = column(
    call("IEC_PROFILE", down(loads.map((_, hour) => hour)), down(loads), block(APPENDIX_F)),
    "Conductor temperature",
  );
  ours.forEach((temperature, hour) => expectNear(temperature, direct[12 * hour], 0.4));
});

test("cutting a record finer, or giving it as dates, changes nothing", () => {
  const end = (times) => call("IEC_PROFILE", down(times), down(times.map(() => 1000)), block(CASE_0_1)).at(-1);
  const [hours, temperature] = end([0, 48]);
  const quarters = Array.from({ length: 193 }, (_, k) => k / 4);
  expectNear(end(quarters)[1], temperature, 0.1);
  expect(end(quarters.map((hour) => 46_000 + hour / 24))).toEqual([hours, end(quarters)[1]]);
});

test.each([
  ["unsorted times", [0, 2, 1], [1, 1, 1], /times, value 3, is 1, not after/],
  ["a gap in the times", [0, null, 2], [1, 1, 1], /times, value 2, is blank/],
  ["too many gaps in the currents", [0, 1, 2], [1, "", 1], /currents lacks 1 of its 3 samples/],
  ["unequal lengths", [0, 1, 2], [1, 1], /currents has 2 values, but times has 3/],
  ["a load that melts the cable", [0, 100], [9000, 0], /current of 9000 A takes the conductor above 500/],
])("IEC_PROFILE refuses %s", (_, times, currents, message) => {
  expect(refusal("IEC_PROFILE", down(times), down(currents), block(CASE_0_1))).toMatch(message);
});

test("4.4.3: switched on with no load, the cable warms from the ambient by the dielectric's 19.3 K", () => {
  const grid = call("IEC_TRANSIENT", down([0, 6, 1e7]), 0, block(APPENDIX_F), "energised", false);
  const [start, later, end] = column(grid, "Conductor temperature");
  expectNear(start, 10, 1e-3);
  expectNear(end, 29.3, 0.05);
  expectNear(later - 10, column(grid, "Dielectric rise")[1], 1e-3);
  // The cable's time constant is about (Qc + pd·Qi)(T1 + 2·T3), and the ground has Table F3's 5.3 K for 32.4 W/m.
  const attained = 1 - Math.exp(-21_600 / ((7984 + 0.56 * 12_456) * (0.488 + 0.076)));
  expectNear(later - 10, attained * 13.35 * (0.244 + 0.038 + 5.3 / 32.4), 0.1);
});

test("Appendix B: the dielectric's mean rise tends to Wc(pTA + TB), and is not given within an hour", () => {
  const [early, late] = column(call("IEC_TRANSIENT", down([1, 100]), 1550, block(APPENDIX_F)), "Mean dielectric rise");
  expect(early).toBe("");
  expectNear(late, 30.3 * (0.4 * 0.488 + 0.04), 0.03);
});

test("M is 1 for a steady load and in air, at most 1/√μ, and the same for any scale or starting hour", () => {
  const day = fc.array(fc.integer({ min: 1, max: 100 }), { minLength: 24, maxLength: 24 });
  forAll(fc.tuple(moist, day), 40, ([input, loads]) => {
    const M = (load) => value("IEC_CYCLIC_M", down(load), block(input));
    expectNear(M(loads.map(() => 7)), 1, 1e-12);
    expectNear(M([...loads.slice(5), ...loads.slice(0, 5)].flatMap((load) => [3 * load, 3 * load])), M(loads), 1e-9);
    expect(M(loads)).toBeGreaterThanOrEqual(1);
    const flatTop = value("IEC_CYCLIC_M", 0.5, block(input));
    expect(flatTop).toBeLessThanOrEqual(Math.SQRT2);
    expect(flatTop === 1).toBe(input.installation === "air" || input.installation === "trough");
  });
});

test("a peak of under an hour is reported where it would overheat the cable", () => {
  const small = block({
    ...CATALOGUE.find(({ name }) => name.startsWith("1 kV 4x95")).input,
    installation: "buried",
    depth: 800,
    "soil resistivity": 1,
    ambient: 15,
  });
  const check = (load, response) => value("IEC_CHECK", "IEC_CYCLIC_M", down(load), response);
  const spike = Array.from({ length: 96 }, (_, at) => (at === 40 ? 1 : 0.3));
  expect(check(spike, small)).toMatch(/stepping reaches 1\d\d °C, above the limit of 90/);
  expect(check(spike, down([0.13, 0.22, 0.29, 0.33, 0.36, 0.38]))).toMatch(/peak lasts under an hour/);
  expect(
    check(
      spike.map((_, at) => (at >= 40 && at < 56 ? 1 : 0.3)),
      small,
    ),
  ).toBe("OK");
});

test("the limits of the methods are refused by name", () => {
  expect(refusal("IEC_EMERGENCY", 0.1, 500, block(CASE_0_1))).toMatch(/^hours is 0.1.*10 minutes/);
  expect(refusal("IEC_EMERGENCY", 6, 900, block(CASE_0_1))).toMatch(/^preload is 900 A/);
  expect(refusal("IEC_CYCLIC_M", down([1, 2, 3]), block(CASE_0_1))).toMatch(/^load has 3 values/);
  expect(refusal("IEC_CYCLIC_M", 0.5, down([0.1, 0.2, 0.3]))).toMatch(/^response has 3 ratios/);
  expect(refusal("IEC_CYCLIC_M", 0.5, block({ ...CASE_0_1, "load factor": 0.7 }))).toMatch(/^load factor is 0.7/);
});

test("a short emergency stops at 2.5 times the rating, and the check and the steps say so", () => {
  const args = ["IEC_EMERGENCY", 1 / 6, 400, block(CASE_0_1)];
  expectRelative(value(...args), 2.5 * 821.7763, 1e-6);
  expect(value("IEC_CHECK", ...args)).toMatch(/^OK.*2.5 times the continuous rating is the method's cap/);
  expect(steps(...args).steps.find(({ symbol }) => symbol === "I2").source).toMatch(/cap/);
});
