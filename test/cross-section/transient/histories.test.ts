import { finiteVolumeModel } from "../../../scripts/tables/finite-volume/model";
import { FROM_EXCEL } from "../../../src/cells/cell";
import { findFunction } from "../../../src/functions/registry";
import { start } from "../../../src/functions/runtime/run";
import { block, call, column, down, expectNear, expectRelative, refusal, steps, value } from "../../support/call";
import { circuits, forAll } from "../../support/circuits";
import { studied } from "../../support/engine";
import { LIGHT, LIGHT_IN_DUCT } from "../../support/light-cable";
import { CASE_0_1 } from "../../support/published-cables";

const light = block(LIGHT);
const range = (count) => Array.from({ length: count }, (_, at) => at);
const conductor = (...args) => column(call("IEC_PROFILE", ...args), "Conductor temperature");
const check = (...args) => value("IEC_CHECK", ...args);
const stepOf = (explanation, symbol) => explanation.steps.find((step) => step.symbol === symbol).value;
const WEEK = range(169);
const SOLAR = WEEK.map((hour) => Math.max(Math.sin((Math.PI * ((hour % 24) - 6)) / 12), 0));

// These figures are from radial finite volumes through cable, duct and soil, computed apart from the product.
describe("a light cable, against radial finite volumes", () => {
  test("ends at 61.6 °C in ground that warms month by month", () => {
    const months = [down([0, 730, 1460, 2190, 2920]), 400, light, "preload", 400];
    expectNear(conductor(...months, "ambient", down([15, 18.5, 21.06, 22, 22])).at(-1), 61.6, 2);
  });

  test("may carry 650 A for 17 to 32 hours after 300 A", () =>
    expectNear(value("IEC_TIME_TO_LIMIT", 650, 300, light), 24.4, 7.2));

  test("reaches 79.8 °C beside a second circuit", () => {
    // prettier-ignore
    const pair = [["Circuit", "x", "preload"], ["A", 0, 300], ["B", 1000, 300]];
    expectNear(column(call("IEC_GROUP_PROFILE", down([0, 200]), [[500, 500]], pair, light), "B")[1], 79.8, 3);
  });
});

test("under a steady record, every answer is the solver's, for any circuit and any soil", () => {
  forAll(circuits, 12, (input) => {
    const inputs = block(input);
    const rating = value("IEC_AMPACITY", inputs);
    expectRelative(value("IEC_PROFILE_RATING", down([0, 5, 10]), 7, inputs), rating, 0.002);
    expectRelative(value("IEC_HEADROOM", 3, down([0, 5]), rating, inputs), rating, 0.003);
    expect(value("IEC_TIME_TO_LIMIT", 0.99, 0.5, inputs)).toMatch(/^Never reaches/);
    const profile = call(
      "IEC_PROFILE",
      down([0, 9]),
      rating,
      inputs,
      "preload",
      "record",
      "outputs",
      "sheath, surface",
    );
    for (const name of ["Sheath temperature", "Surface temperature"])
      expectNear(
        profile[2][profile[0].findIndex((one) => one.toLowerCase().startsWith(name.toLowerCase()))],
        value("IEC_RESULT", name, inputs),
        0.05,
      );
    const load = 0.75 * rating;
    expectNear(conductor(down([0, 1e8]), load, inputs)[1], value("IEC_TEMPERATURE", load, inputs), 0.1);
  });
});

// The layered model takes a little off the shortest of them.
test("each answer, stepped again, ends at the limit and not over it", () => {
  const peak = value("IEC_PROFILE_RATING", down(WEEK), down(SOLAR), light);
  const loads = down(SOLAR.map((part) => part * peak));
  expectNear(Math.max(...conductor(down(WEEK), loads, light, "preload", "record")), 89.99, 0.01);
  const quiet = SOLAR.map((part) => 400 * part);
  const headroom = call(
    "IEC_HEADROOM",
    [["Hours"], [1], [4], ["90 min"]],
    down(WEEK),
    down(quiet),
    light,
    "preload",
    200,
  );
  expect(headroom[0]).toEqual(["Headroom (A)"]);
  [1, 4, 1.5].forEach((hours, at) => {
    const after = down([...quiet.slice(0, -1), headroom[at + 1][0], 0]);
    expectNear(conductor(down([...WEEK, 168 + hours]), after, light, "preload", 200).at(-1), 89.75, 0.25);
  });
  const hours = value("IEC_TIME_TO_LIMIT", 800, 300, light, "emergency temperature", 105);
  expectNear(conductor(down([0, hours]), 800, light, "preload", 300)[1], 105, 0.01);
});

test("where the standard errs cold, the one-number answers do not", () => {
  const input = { ...CASE_0_1, installation: "air", lambda1: 3 };
  const model = finiteVolumeModel(studied(input).rated);
  const endOf = (current, hours) => model(100, Array(200).fill(current), 18 * hours).at(-1);
  const standard = value("IEC_EMERGENCY", 2, 100, block(input));
  expect(endOf(standard, 2)).toBeGreaterThan(94);
  const args = [2, down([0, 1]), 100, block(input)];
  expectNear(endOf(value("IEC_HEADROOM", ...args), 2), 89, 3);
  expect(check("IEC_HEADROOM", ...args)).toMatch(/Note: The answer is that of a finer model/);
  expectNear(endOf(standard, value("IEC_TIME_TO_LIMIT", standard, 100, block(input))), 89, 3);
});

test("a record's rating does not depend on its scale, and a peak in its last row still counts", () => {
  const rating = (loads, ...more) =>
    value("IEC_PROFILE_RATING", down(range(loads.length)), down(loads), light, ...more);
  expectRelative(rating([3, 9, 5, 1]), rating([300, 900, 500, 100]), 1e-9);
  expect(rating([5, 5, 5, 10])).toBeLessThan(0.9 * 2 * rating([5, 5, 5, 5]));
  expect(rating([3, 9, 5, 1], "preload", 100)).toBeGreaterThan(rating([3, 9, 5, 1]));
  expect(refusal("IEC_PROFILE_RATING", down([0, 1]), down([0, 0]), light)).toMatch(/^currents is zero/);
  expect(refusal("IEC_PROFILE_RATING", down([0, 1]), 5, light, "preload", 900)).toMatch(/^preload is 900 A/);
});

test("headroom is capped, spills as its hours lie, and says when the record ends too hot", () => {
  const args = [[[0.2, 2, 20]], down([0, 1]), 50, block(CASE_0_1)];
  const [spill] = call("IEC_HEADROOM", ...args);
  expectRelative(spill[0], 2.5 * value("IEC_AMPACITY", block(CASE_0_1)), 1e-9);
  expect(spill).toEqual([...spill].sort((a, b) => b - a));
  expect(check("IEC_HEADROOM", ...args)).toMatch(/method's cap/);
  const hot = [2, down([0, 48]), 750, light, "preload", 400];
  expect(value("IEC_HEADROOM", ...hot)).toBe(0);
  expect(check("IEC_HEADROOM", ...hot)).toMatch(/^The record ends past a limit/);
  expect(value("IEC_TIME_TO_LIMIT", 700, 650, light)).toBe(0);
});

test("phases of several cables get several times the current, where nothing else changes", () => {
  const args = (name) => ({ IEC_PROFILE_RATING: [down(WEEK), down(SOLAR)], IEC_HEADROOM: [2, down([0, 1]), 0] })[name];
  for (const name of ["IEC_PROFILE_RATING", "IEC_HEADROOM"]) {
    const factored = [...args(name), light, "rating factor", 0.8];
    expectRelative(value(name, ...factored), 0.8 * value(name, ...args(name), light), 1e-3);
    expect(steps(name, ...factored).steps.at(-1).value).toBeCloseTo(value(name, ...factored), 6);
  }
});

describe("the ambient", () => {
  const times = down([0, 100, 200]);

  test("as a column lies beside the times, in their order and in its own unit", () => {
    const plain = conductor(times, 400, block({ ...LIGHT, ambient: 10 }));
    const fahrenheit = [["Soil (°F)"], [50], [50], [50]];
    conductor(times, 400, light, "ambient", fahrenheit).forEach((theta, at) => expectNear(theta, plain[at], 1e-9));
    const forward = conductor(times, 0, light, "ambient", down([-3, 0, 12]));
    forward.forEach((theta, at) => expectNear(theta, [-3, 0, 12][at], 0.2));
    expect(conductor(down([200, 100, 0]), 0, light, "ambient", down([12, 0, -3])).reverse()).toEqual(forward);
  });

  test.each([["Bad"], [-9999], [null], [0]])("holds its last value over %s, and says so", (missing) => {
    const args = [down(range(12)), 0, light, "ambient", down(range(12).map((at) => (at === 5 ? missing : 18)))];
    expectNear(conductor(...args)[5], conductor(...args)[4], 1e-9);
    expect(check("IEC_PROFILE", ...args)).toMatch(/^ambient lacks 1 of its 12/);
  });

  test("of the wrong length or range is refused", () => {
    expect(refusal("IEC_PROFILE", times, 400, light, "ambient", down([5, 6]))).toMatch(/^ambient has 2 values/);
    expect(refusal("IEC_PROFILE", times, 400, light, "ambient", down([5, 288, 6]))).toMatch(/^ambient, value 2/);
    expect(refusal("IEC_PROFILE", times, 400, light, "amplitude", 8)).toMatch(/^warmest day is needed/);
  });

  test("as a yearly wave is that of a column of soil, stepped by finite differences", () => {
    // 15 m of soil at 0.5e-6 m²/s, in cells of 0.2 m and steps of 6 hours, whose surface peaks at noon on day 200.
    let soil = Array(76).fill(15);
    const atCable = range(4 * 1461).map((step) => {
      const surface = 15 + 10 * Math.cos((2 * Math.PI * (step / 4 - 199.5)) / 365.25);
      const before = soil[4];
      soil = soil.map((theta, k) =>
        k === 0 ? surface : theta + 0.27 * (soil[k - 1] - 2 * theta + (soil[k + 1] ?? theta)),
      );
      return before;
    });
    const days = range(12).map((month) => 30 * month);
    const dates = down(days.map((day) => new Date(Date.UTC(2023, 0, 1 + day)).toISOString().slice(0, 10)));
    const args = [dates, 0, light, "ambient amplitude", 10, "warmest day", 200];
    conductor(...args).forEach((theta, at) => expectNear(theta, atCable[3 * 1461 + 4 * days[at]], 0.2));
    expectNear(stepOf(steps("IEC_PROFILE", ...args), "swing_L"), 7, 0.01);
  });
});

test("the outputs fall from the conductor outward, and lag it", () => {
  const outputs = ["outputs", "sheath temperature, surface, duct, current"];
  const [, ...rows] = call("IEC_PROFILE", down([0, 0.25, 2, 50]), 500, block(LIGHT_IN_DUCT), ...outputs);
  for (const [, ...temperatures] of rows.slice(1)) {
    expect(temperatures.pop()).toBe(500);
    expect(temperatures).toEqual([...temperatures].sort((a, b) => b - a));
  }
  const part = (at) => (rows[1][at] - 15) / (rows[3][at] - 15);
  expect(part(3)).toBeLessThan(part(1));
  expect(refusal("IEC_PROFILE", down([0, 1]), 500, light, "outputs", "duct")).toMatch(/installation is buried/);
});

describe("a group", () => {
  // prettier-ignore
  const trench = [["Circuit", "x", "depth", "preload", "load"], ["North", -900, 800, 450, 450], ["Mid", 0, 1200, 100, 100], ["South", 1000, 800, 350, 350]];
  const unloaded = trench.map((row) => row.slice(0, 4));

  test("starts and ends at the steady state of IEC_GROUP", () => {
    const trefoil = { ...LIGHT, formation: "trefoil", spacing: undefined };
    for (const input of [LIGHT, { ...LIGHT, bonding: "both ends" }, LIGHT_IN_DUCT, trefoil]) {
      const steady = column(call("IEC_GROUP", trench, block(input)), "Conductor temperature");
      const from = (rows) => call("IEC_GROUP_PROFILE", down([0, 1e7]), [[450, 100, 350]], rows, block(input));
      const cold = from(trench.map((row) => row.slice(0, 3)));
      for (const row of [from(unloaded)[1], cold[2]])
        steady.forEach((theta, at) => expectNear(row[at + 1], theta + 0.7, 1));
    }
  });

  test.each([
    ["by the standard", [], 0.1],
    ["round a bedding", ["soil regions", [["width", "top", "bottom", "resistivity"], [900, 600, 1000, 0.7]]], 3], // prettier-ignore
  ])("in soil that dries, %s, is no cooler than IEC_GROUP", (_, regions, most) => {
    const inputs = [light, "drying", "partial", "dry resistivity", 2.5, "critical temperature", 40, ...regions];
    const pair = [["Circuit", "x", "preload", "load"], ["A", 0, 350, 350], ["B", 800, 300, 300]]; // prettier-ignore
    const [, start] = call("IEC_GROUP_PROFILE", down([0, 1]), [[350, 300]], pair, ...inputs);
    column(call("IEC_GROUP", pair, ...inputs), "Conductor temperature").forEach((theta, at) =>
      expectNear(start[at + 1] - theta, most / 2, most / 2 + 0.05),
    );
  });

  test("of one circuit is IEC_PROFILE", () => {
    const loads = down(SOLAR.map((part) => 600 * part));
    const alone = conductor(down(WEEK), loads, light, "preload", 450);
    column(call("IEC_GROUP_PROFILE", down(WEEK), loads, unloaded.slice(0, 2), light), "North").forEach((theta, at) =>
      expectNear(theta, alone[at], 0.05),
    );
  });

  test("matches columns to circuits by name, each in its own unit", () => {
    const run = (...rows) => call("IEC_GROUP_PROFILE", [["h"], [0], [6]], [...rows, rows[1]], unloaded, light);
    const inOrder = run(["North", "Mid", "South"], [500, 200, 300]);
    expect(inOrder[0]).toEqual(["Time (h)", "North", "Mid", "South"]);
    expect(run(["South (kA)", "North load", "I Mid"], [0.3, 500, 200])).toEqual(inOrder);
    expect(run(["a", "b"], [1, 2])[0][0].message).toMatch(/^currents has 2 columns/);
  });
});

test("long calls pause, so that they can be cancelled", () => {
  const [times, loads] = [down(range(4200)), down(range(4200).map((at) => 300 + (at % 24)))];
  const pair = [["x"], [-900], [900]];
  for (const [name, ...args] of [
    ["IEC_PROFILE", times, loads],
    ["IEC_PROFILE_RATING", times, loads],
    ["IEC_HEADROOM", 2, times, loads],
    ["IEC_GROUP_PROFILE", times, loads.map(([load]) => [load, load]), pair],
  ])
    expect([...start(findFunction(name), [...args, light], FROM_EXCEL)].length).toBeGreaterThan(3);
});

test("a sample that lacks one of its phases is counted", () => {
  const phases = [
    [100, 200, 300],
    [100, "Bad", 150],
    [1, 2, 3],
  ];
  expect(check("IEC_PROFILE", down([0, 1, 2]), phases, light, "preload", 200)).toMatch(/lacks a phase in 1 of its 3/);
});
