import { groundResponse } from "../../../scripts/tables/finite-volume/ground";
import { finiteVolumeModel } from "../../../scripts/tables/finite-volume/model";
import { sweep } from "../../../scripts/tables/finite-volume/sweep";
import { hottest } from "../../../src/cross-section/solver/solution";
import { atCurrent } from "../../../src/cross-section/solver/solve";
import { layeredModel } from "../../../src/cross-section/transient/layered";
import { block, call, column, down, expectNear, expectRelative, steps, value } from "../../support/call";
import { circuits, forAll } from "../../support/circuits";
import { studied } from "../../support/engine";
import { LIGHT_IN_DUCT } from "../../support/light-cable";
import { CASE_0_1 } from "../../support/published-cables";
import { stepResponse } from "../finite-difference";

const endOf = (model, preload, current, hours) => model(preload, Array(200).fill(current), 18 * hours).at(-1);

// 678 A and 124 °C are from radial finite volumes through cable, duct and soil, computed apart from the product.
describe("a light cable in a large duct", () => {
  const { rated, transient } = studied(LIGHT_IN_DUCT);
  const printed = block({ ...LIGHT_IN_DUCT, "duct capacity": "printed" });

  test("may carry 678 A for an hour, and reaches 124 °C at 808 A", () => {
    expectRelative(value("IEC_EMERGENCY", 1, 233, block(LIGHT_IN_DUCT)), 678, 0.03);
    expect(value("IEC_CHECK", "IEC_EMERGENCY", 1, 233, block(LIGHT_IN_DUCT))).toBe("OK");
    expectNear(call("IEC_PROFILE", down([0, 1]), 808, block(LIGHT_IN_DUCT), "preload", 233)[2][1], 124, 4);
    for (const model of [finiteVolumeModel(rated), layeredModel(transient)])
      expectNear(endOf(model, 233, 808, 1), 124, 2);
  });

  test("has the capacity of Appendix A: each section's, times the square of the part of TB outside it", () => {
    const { constants: c, long } = transient.response;
    const p = (x) => 1 / (2 * Math.log(x)) - 1 / (x * x - 1);
    const outer = c.T3 + c.Tg + c.Td;
    const beyond =
      c.Qs + c.Qf + p(c.xj) * c.Qj + (1 - p(c.xj)) * c.Qj * (1 - c.T3 / outer) ** 2 + (c.Qd / 2) * (c.Td / outer) ** 2;
    expectRelative(long.loop.QB, (1 - p(c.x)) * c.Qi + beyond / c.qs, 1e-6);
    const shown = steps("IEC_EMERGENCY", 1, 233, block(LIGHT_IN_DUCT)).steps;
    expect(shown.find(({ symbol }) => symbol === "QB").source).toMatch(/Appendix A/);
  });

  test("keeps equation 4-23 for audits, with a warning from every function", () => {
    expectNear(value("IEC_EMERGENCY", 1, 233, printed), 808, 1);
    expect(steps("IEC_EMERGENCY", 1, 233, printed).steps.find(({ symbol }) => symbol === "QB").source).toMatch(/e\)/);
    for (const args of [
      ["IEC_EMERGENCY", 1, 233],
      ["IEC_CYCLIC_M", 0.5],
      ["IEC_TRANSIENT", 1, 500],
      ["IEC_PROFILE", down([0, 2]), 500],
    ])
      expect(value("IEC_CHECK", ...args, printed)).toMatch(/equation 4-23.*overrates/);
  });

  test("warms as fast when its T4 is given as when it is computed", () => {
    const T4 = value("IEC_RESULT", "T4", block(LIGHT_IN_DUCT));
    const rating = (change) => value("IEC_EMERGENCY", 2, 233, block({ ...LIGHT_IN_DUCT, ...change }));
    expectRelative(rating({ T4 }), rating({}), 0.005);
  });
});

test("the meshed ground has the steady rise of a buried cylinder, and a hollow cylinder's rise on the way", () => {
  const ground = groundResponse({ centres: [{ x: 0, depth: 1 }], radius: 0.05, soil: { rho: 1, sigma: 2e6 } }, 1e5);
  expectRelative(ground.steady, Math.acosh(20) / (2 * Math.PI), 0.02);
  // At a Fourier number of 10, the expansion for long times is ½(L + (L + 1)/2Fo) with L = ln(4Fo) − γ.
  const L = Math.log(40) - 0.5772;
  expectRelative(ground.at(50_000), (L + (L + 1) / 20) / (4 * Math.PI), 0.03);
});

test("the model on a square grid agrees with the one on a bipolar grid", () => {
  const { rated } = studied({ ...CASE_0_1, formation: "single", lambda1: 0.1 });
  // So small a current leaves the resistance where it is.
  const model = finiteVolumeModel(rated);
  const rise = (hours) => endOf(model, 0, 50, hours) - endOf(model, 0, 0, hours);
  const [early, late] = stepResponse(1, [2, 100], {});
  expectRelative(rise(2) / rise(100), early / late, 0.03);
});

test("in a part of the sweep that transients.md states, no result is over 7 K too cool without a warning", () => {
  const margins = sweep(1);
  expect(new Set(margins.map(({ input }) => input.installation)).size).toBe(6);
  expect(margins.filter(({ over, warned }) => over > 7 && !warned)).toEqual([]);
  expect(margins.filter(({ over, warned }) => over < -3 && warned)).toEqual([]);
  const answers = margins.filter(({ kind }) => ["peak", "headroom", "time"].includes(kind));
  expect(answers.length).toBeGreaterThan(24);
  expect(answers.filter(({ over }) => over > 4)).toEqual([]);
});

test("the finer model ends at the solver's steady state, for every construction and installation", () => {
  forAll(
    circuits.filter(({ drying }) => !drying),
    60,
    (input) => {
      const { rated, transient } = studied(input);
      const end = layeredModel(transient)(0, Array(30).fill(rated.current), 1e12).at(-1);
      expectNear(end, hottest(atCurrent(rated.circuit, rated.current)), 0.1);
    },
  );
});

test("where a lossy sheath heats the conductor too soon for the standard, the check gives a current that is safe", () => {
  const input = { ...CASE_0_1, installation: "air", lambda1: 3 };
  const { rated } = studied(input);
  const model = finiteVolumeModel(rated);
  const rating = value("IEC_EMERGENCY", 2, 100, block(input));
  expect(endOf(model, 100, rating, 2)).toBeGreaterThan(94);
  const [, safe] = /finer model.*Keep to (\d+) A/.exec(value("IEC_CHECK", "IEC_EMERGENCY", 2, 100, block(input)));
  expectNear(endOf(model, 100, Number(safe), 2), 88.5, 2);
  for (const args of [
    ["IEC_TRANSIENT", 2],
    ["IEC_PROFILE", down([0, 2])],
  ])
    expect(value("IEC_CHECK", ...args, rating, block(input), "preload", 100)).toMatch(/errs cold here/);
  expect(
    column(call("IEC_TRANSIENT", 2, rating, block(input), "preload", 100), "Conductor temperature")[0],
  ).toBeLessThan(92);
});

test("a blank diffusivity, which arrives as 0, is the default", () => {
  expect(value("IEC_CYCLIC_BETA", 6, 120, 1000, 0)).toBe(value("IEC_CYCLIC_BETA", 6, 120, 1000, 0.5e-6));
});
