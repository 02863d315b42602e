import { cyclicFactor } from "../../../src/standards/iec60853-2/cyclic";
import { driedFactor, surfaceShare } from "../../../src/standards/iec60853-2/drying";
import { block, call, column, down, expectNear, expectRelative, refusal, steps, value } from "../../support/call";
import { circuits, forAll } from "../../support/circuits";
import { studied } from "../../support/engine";
import { LIGHT } from "../../support/light-cable";
import { CASE_0_1 } from "../../support/published-cables";

const DRIES = { drying: "partial", "dry resistivity": 2.5, "critical temperature": 35 };
const stepOf = (explanation, symbol) => explanation.steps.find((step) => step.symbol === symbol).value;

describe("IEC 60853-3:2002, Annex A", () => {
  const Y = [0.992, 0.728, 0.64, 0.596, 0.593, 0.796];
  const alphas = [0.5513, 0.7975, 0.9086, 0.9588, 0.9814, 0.9916];
  const moist = {
    M: cyclicFactor(Y, 0.504, [0.2362, 0.3778, 0.4577, 0.5044, 0.5337, 0.554]),
    k: 0.631,
    Y,
    mu: 0.504,
    alphas,
  };

  test("M is 1.218, s is 0.534 and M1 is 1.27", () => {
    expectNear(moist.M, 1.218, 0.001);
    expectNear(surfaceShare(moist), 0.534, 0.001);
    expectNear(driedFactor(moist, surfaceShare(moist), 2.5), 1.27, 0.005);
  });
});

test("a cycle that dries nothing has the moist peak, and the two rules meet where it begins to dry", () => {
  const cyclic = { ...CASE_0_1, "loss-load factor": 0.4 };
  const peak = (critical, drying = "partial") =>
    value("IEC_RESULT", "cyclic rating", block({ ...cyclic, ...DRIES, drying, "critical temperature": critical }));
  const moist = value("IEC_RESULT", "cyclic rating", block(cyclic));
  const shown = steps("IEC_CYCLIC_M", 0.4, block({ ...CASE_0_1, ...DRIES, "critical temperature": 65 }));
  const threshold = 20 + stepOf(shown, "theta_peak");
  for (const drying of ["partial", "avoid"]) {
    expectRelative(peak(threshold + 1, drying), moist, 0.002);
    expectNear(peak(threshold - 2, drying) / moist, 0.985, 0.014);
  }
  expectRelative(stepOf(shown, "I_cyclic"), peak(65), 1e-9);
});

test("drying never raises a peak or an emergency, nor takes either below the continuous rating", () => {
  forAll(
    circuits.filter(({ drying }) => drying),
    8,
    (input) => {
      const duty = { ...input, "loss-load factor": 0.5, "emergency hours": 6, preload: 0.5 * studied(input).rating };
      const [dry, moist] = [duty, { ...duty, drying: undefined }].map((one) => studied(one));
      expect(dry.cycle.M).toBeGreaterThanOrEqual(1);
      expect(dry.cycle.M * dry.rating).toBeLessThan(1.01 * moist.cycle.M * moist.rating);
      expect(dry.emergency.I2).toBeGreaterThan(dry.rated.current);
      const record = [6, down([0, 1]), duty.preload];
      expect(dry.emergency.I2 * dry.rated.circuit.scale).toBeLessThan(
        1.02 * value("IEC_HEADROOM", ...record, block({ ...input, drying: undefined })),
      );
      expect(stepOf(steps("IEC_EMERGENCY", 6, duty.preload, block(input)), "I2")).toBeCloseTo(dry.emergency.I2, 6);
      expect(stepOf(steps("IEC_CYCLIC_M", 0.5, block(input)), "M")).toBeCloseTo(dry.cycle.M, 6);
    },
  );
});

/**
 * One cable as three nodes, in rings of soil out to twice its depth. A ring that passes the critical temperature is dry
 * for good. Gives the conductor after each hour's current, from cold.
 */
function ringModel(input, currents) {
  const { circuit, governing } = studied(input).rated;
  const { Qc, Qi, Qs, Qj } = studied(input).transient.response.constants;
  const radii = Array.from(
    { length: 61 },
    (_, k) => (circuit.cable.diameter / 2000) * ((4 * input.depth) / circuit.cable.diameter) ** (k / 60),
  );
  const ring = Math.log(radii[1] / radii[0]) / (2 * Math.PI);
  const T = [governing.T1, governing.T3, ...radii.slice(1).map(() => ring)];
  const Q = [
    Qc + 0.4 * Qi,
    0.6 * Qi + Qs + Qj / 2,
    ...radii.slice(1).map((r, k) => 2e6 * Math.PI * (r * radii[k] - radii[k] * (radii[k - 1] ?? r * 0.93))),
  ];
  Q[2] += Qj / 2;
  const rise = T.map(() => 0);
  return currents.map((current) => {
    for (let step = 0; step < 20; step++) {
      const loss = (current ** 2 * governing.R * (228 + 15 + rise[0])) / (228 + 90);
      const follows = [];
      T.forEach((resistance, i) => {
        const into = i > 0 ? 1 / T[i - 1] : 0;
        const diagonal = Q[i] / 180 + 1 / resistance + (i > 0 ? into * (1 - follows[i - 1]) : 0);
        rise[i] = ((Q[i] / 180) * rise[i] + (i > 0 ? into * rise[i - 1] : loss)) / diagonal;
        follows[i] = 1 / resistance / diagonal;
      });
      for (let i = T.length - 2; i >= 0; i--) rise[i] += follows[i] * rise[i + 1];
      for (let i = 2; i < T.length - 1; i++) if (15 + (rise[i] + rise[i + 1]) / 2 > 35) T[i] = 2.5 * ring;
    }
    return 15 + rise[0];
  });
}

test("a history in soil that dries for good is on the safe side of rings of such soil, and near them", () => {
  const input = { ...LIGHT, ...DRIES, formation: "single", spacing: undefined, lambda1: 0 };
  // Ten days of heavy load, five of none, and then peaks of four hours in the soil that was dried.
  const currents = Array.from({ length: 24 * 18 }, (_, hour) =>
    hour < 240 ? 620 : hour < 360 ? 0 : hour % 24 < 4 ? 700 : 200,
  );
  const args = [down([...currents, 0].map((_, hour) => hour)), down([...currents, 0]), block(input)];
  const stepped = column(call("IEC_PROFILE", ...args), "Conductor temperature").slice(1);
  const rings = ringModel(input, currents);
  const moist = column(call("IEC_PROFILE", ...args, "drying", "none"), "Conductor temperature").slice(1);
  for (const hour of [50, 239, 363, 411]) {
    expectNear(stepped[hour] - rings[hour], 3.5, 4);
    expect(rings[hour] - moist[hour]).toBeGreaterThan(4);
  }
  expect(value("IEC_CHECK", "IEC_PROFILE", ...args)).toMatch(/never to wet again/);
});

test("soil that must stay moist limits an emergency, and a history that dries it is warned of", () => {
  const input = block({ ...LIGHT, drying: "avoid", "critical temperature": 40 });
  const current = value("IEC_EMERGENCY", 24, 0.5, input);
  const [, , [, , surface]] = call("IEC_PROFILE", down([0, 24]), current, input, "preload", 0.5, "outputs", "surface");
  expectNear(surface, 39.5, 0.51);
  expect(value("IEC_CHECK", "IEC_PROFILE", down([0, 24]), 1.1 * current, input, "preload", 0.5)).toMatch(
    /^The soil passes/,
  );
  expect(refusal("IEC_EMERGENCY", 24, 1.1, input)).toMatch(/already dries the soil/);
});

test("IEC 60853-1 takes the cable to warm at once, so it allows less, and says where it does not hold", () => {
  const older = ["cyclic method", "IEC 60853-1"];
  const M = (...more) => value("IEC_CYCLIC_M", 0.5, block(CASE_0_1), ...more);
  expect(M(...older)).toBeLessThan(M());
  expect(stepOf(steps("IEC_CYCLIC_M", 0.5, block(CASE_0_1), ...older), "alpha_1")).toBe(1);
  expect(value("IEC_CHECK", "IEC_CYCLIC_M", 0.5, block(CASE_0_1), ...older)).toMatch(/too high: above 18\/30 kV/);
  expect(value("IEC_CHECK", "IEC_CYCLIC_M", 0.5, block(LIGHT), ...older)).toBe("OK");
  expect(value("IEC_CHECK", "IEC_EMERGENCY", 6, 300, block(LIGHT), ...older)).toMatch(/^cyclic method is not used/);
});
