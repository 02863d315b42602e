import { crossingRise } from "../../../src/standards/iec60287-3-3/crossing";
import { hottestPoint } from "../../../src/standards/iec60287-3-3/hottest-point";
import {
  ANNEX_SOIL,
  CABLE_10,
  CABLE_132,
  crossings,
  LOWER,
  OVER_LOWER,
  UNDER_UPPER,
  UPPER,
} from "../../../src/documents/verification/published/heat";
import { block, call, column, expectNear, expectRelative, refusal, value } from "../../support/call";
import { SOIL, sources, tableOf, worked } from "./support";

const ALONE = { ...CABLE_132, ...SOIL };
const PIPE = {
  x: 600,
  depth: 1200,
  temperature: 130,
  diameter: 219,
  "lagging diameter": 315,
  "lagging resistivity": 33,
};
const rating = (inputs, ...named) => value("IEC_AMPACITY", block(inputs), ...named);
const status = (inputs, ...named) =>
  call("IEC_CHECK", block(inputs), ...named)
    .flat()
    .join(" ");

describe("sources alongside", () => {
  test("a line source counts as that much more ambient, by its image", () => {
    const rise = (60 / (2 * Math.PI)) * Math.log(Math.hypot(500, 2400) / Math.hypot(500, 400));
    expectRelative(
      rating(ALONE, ...sources({ x: 500, depth: 1400, heat: 60 })),
      rating({ ...ALONE, ambient: 20 + rise }),
      1e-9,
    );
  });

  test("a lagged pipe gives the figures worked apart from the engine", () => {
    const steps = worked(ALONE, ...sources(PIPE));
    for (const [symbol, expected] of Object.entries({ Tp_h2: 2.34196, W_h2: 46.9691, Tm_h2: 0.204112, I: 515.593 }))
      expectRelative(steps[symbol], expected, 2e-5);
  });

  test("a bare pipe holds the soil at its own surface at its own temperature", () => {
    const { W_h2, L_h2 } = worked(ALONE, ...sources({ x: 2000, depth: 1000, temperature: 60, diameter: 1000 }));
    for (const depth of [500, 1500])
      expectNear(20 + (W_h2 / (2 * Math.PI)) * Math.log((depth + L_h2) / Math.abs(depth - L_h2)), 60, 1e-9);
  });

  test("a cold pipe earns no credit, and Status says so", () => {
    const cold = sources({ ...PIPE, temperature: 5 });
    expectRelative(rating(ALONE, ...cold), rating(ALONE), 1e-12);
    expect(status(ALONE, ...cold)).toMatch(/no credit/);
  });

  test.each([
    ["soil", {}],
    ["backfill", { installation: "backfill", "bank width": 1500, "bank height": 900, "bank resistivity": 0.7 }],
    ["drying soil", { drying: "partial", "dry resistivity": 2.5, "critical temperature": 40 }],
  ])("in %s a source heats as a circuit of the same loss does", (_, more) => {
    const site = { ...ALONE, ...more, depth: undefined };
    const rows = tableOf({ x: -250, depth: 1000, load: 300 }, { x: 250, depth: 1000, load: 400 });
    const [, heated] = column(call("IEC_GROUP", rows, block(site)), "Conductor temperature");
    // The given R is at 85 °C, and falls with the conductor's temperature.
    const R = (6.15e-5 * (1 + 0.00393 * (heated - 20))) / (1 + 0.00393 * 65);
    const source = sources({ x: 500, depth: 1000, heat: 3 * (400 ** 2 * R * 1.135 + 2.01) });
    const [first] = column(call("IEC_GROUP", rows, block(site)), "Conductor temperature");
    expectNear(value("IEC_TEMPERATURE", 300, block({ ...site, depth: 1000 }), ...source), first, 0.15);
  });
});

describe("crossings", () => {
  test.each([
    ["10 kV", LOWER, OVER_LOWER, { TL: 8.66667, Tr: 1.745, T_x: 1.88126, gamma_x: 2.04652, Delta_theta_h: 14.1331 }],
    ["132 kV", UPPER, UNDER_UPPER, { TL: 6.5, Tr: 2.44, T_x: 2.65667, gamma_x: 1.53379, Delta_theta_h: 18.5775 }],
  ])("IEC 60287-3-3, Annex A, %s: the intermediate values, recomputed by quadrature", (_, inputs, named, expected) => {
    const steps = worked(inputs, ...named);
    for (const symbol in expected) expectRelative(steps[symbol], expected[symbol], 2e-4);
  });

  test("the hottest point may lie between two sources", () => {
    const steps = worked(UPPER, ...crossings([0, 1200, 60, 90], [-1000, 1200, 60, 90]));
    expectNear(steps.z_x, -500, 5);
    expectNear(steps.I / rating(UPPER), 0.82954, 1e-4);
  });

  test.each([0.05, 0.5, 2, 15])("the closed form solves θ'' = γ²(θ − θu) by finite differences, at γ = %d", (gamma) => {
    const cable = { depth: 1, rho: 1.2, gamma };
    const lines = [
      { W: 80, depth: 1.15, z: 0.3, sine: 1 },
      { W: 30, depth: 0.6, z: -0.9, sine: 0.3 },
      { W: 70, depth: 0.85, z: 6, sine: 0.8 },
    ];
    const [dz, half] = [0.004, 50_000];
    const soil = (z) =>
      lines.reduce((sum, { W, depth, z: at, sine }) => {
        const x = (z - at) * sine;
        return sum + ((1.2 * W) / (4 * Math.PI)) * Math.log(((1 + depth) ** 2 + x * x) / ((1 - depth) ** 2 + x * x));
      }, 0);
    const k = (gamma * dz) ** 2;
    const [upper, theta] = [[0], [0]];
    for (let i = 1; i < 2 * half; i++) {
      upper[i] = 1 / (2 + k - upper[i - 1]);
      theta[i] = (k * soil((i - half) * dz) + theta[i - 1]) * upper[i];
    }
    for (let i = 2 * half - 2; i > 0; i--) theta[i] += upper[i] * theta[i + 1];
    for (const z of [-3, 0, 0.3, 5, 40])
      expectNear(crossingRise(cable, lines, z), theta[half + Math.round(z / dz)], 0.005);
    const hottest = theta.reduce((a, b) => Math.max(a, b));
    expectNear(crossingRise(cable, lines, hottestPoint(cable, lines)), hottest, 0.005);
  });

  test.each([
    ["NYY 4x16 0.6/1 kV", {}, [0]],
    ["NA2XS2Y 1x240 12/20 kV", { formation: "flat", spacing: 80 }, [0, 80, 80]],
    ["2XS(FL)2Y 1x2000 220/380 kV", { formation: "flat", spacing: 300 }, [0, 300, 300]],
  ])("%s: conduction in three dimensions gives up to 9 %% more, and Status says so", (designation, more, apart) => {
    const inputs = { ...SOIL, designation, bonding: "single point", ...more };
    const source = crossings([0, 1300, 120, 90]);
    const { De, T4, Tr, n, gamma_x, Delta_theta_h } = worked(inputs, ...source);
    const K0 = (x) => {
      let sum = Math.exp(-x) / 2;
      for (let t = 0.25; x * Math.cosh(t) < 30; t += 0.25) sum += Math.exp(-x * Math.cosh(t));
      return 0.25 * sum;
    };
    // Each wave number k along the cable meets a soil resistance of its own.
    let exact = 0;
    for (let k = 0.025; k < 40; k += 0.05) {
      const images = apart.map((x) => K0((k * Math.max(x, De / 2)) / 1000) - K0(k * Math.hypot(x / 1000, 2)));
      const across = Tr + n * (images.reduce((a, b) => a + b) / (2 * Math.PI) - T4);
      const soil = (120 / (2 * Math.PI * k)) * (Math.exp(-0.3 * k) - Math.exp(-2.3 * k));
      exact += (0.05 * soil) / (1 + (k * k * across) / (gamma_x ** 2 * Tr));
    }
    expectNear(exact / Delta_theta_h, 1.045, 0.045);
    expect(status(inputs, ...source)).toMatch(/understate that by up to 9 %/);
  });

  test("the rating falls as the crossing flattens, to that beside a source", () => {
    const at = (angle) => rating(ALONE, ...sources({ x: 0, depth: 1400, heat: 60, angle }));
    const ratings = [90, 60, 30, 5, 0.05].map(at);
    expect(ratings).toEqual([...ratings].sort((a, b) => b - a));
    expectRelative(ratings[4], at(0), 1e-5);
    for (const same of [-30, 150]) expectRelative(at(same), at(30), 1e-9);
  });

  test("a circuit with an angle crosses the others as a source of its loss does", () => {
    const rows = tableOf(
      { ...CABLE_10, R: undefined, Rac: CABLE_10.R, Wd: "0", depth: 1200, load: 500 },
      { ...CABLE_132, R: undefined, Rac: CABLE_132.R, depth: 900, load: 450, angle: 60, z: 3000 },
    );
    const [lower, upper] = column(
      call("IEC_GROUP", rows, block(ANNEX_SOIL), "columns", "auto"),
      "Conductor temperature",
    );
    const R = (6.15e-5 * (1 + 0.00393 * (upper - 20))) / (1 + 0.00393 * 65);
    const source = crossings([0, 900, 3 * (450 ** 2 * R * 1.135 + 2.01), 60]);
    expectNear(value("IEC_TEMPERATURE", 500, block({ ...LOWER, T4: undefined }), ...source), lower, 0.05);
  });
});

test.each([
  [{}, { x: 0, depth: 1000, heat: 60 }, /heat sources row 2: The source touches the cable/],
  [{}, { ...PIPE, x: 0 }, /touches the cable/],
  [{}, { depth: 1030, heat: 60, angle: 45, z: 9000 }, /touches the cable/],
  [{}, { x: 200, depth: 1000, heat: 400 }, /heat sources leave the cable no rating/],
  [{}, { x: 200, depth: 1000, heat: 4000 }, /heat sources/],
  [{}, { x: 500, depth: 1000 }, /heat is needed/],
  [{}, { depth: 1500, heat: 20 }, /x is needed/],
  [{}, { ...PIPE, heat: 20 }, /both given/],
  [{}, { ...PIPE, "lagging resistivity": undefined }, /lagging resistivity is needed/],
  [{}, { ...PIPE, depth: 100 }, /above the ground/],
  [{ drying: "avoid", "critical temperature": 30 }, { x: 300, depth: 1000, heat: 60 }, /critical temperature/],
  [{ drying: "avoid", "critical temperature": 50 }, { depth: 1500, heat: 9, angle: 90 }, /not cover with drying/],
  [{ T4: 0.6, depth: undefined }, PIPE, /depth is needed with heat sources/],
])("with %j, the source %j is refused", (more, source, message) => {
  expect(refusal("IEC_AMPACITY", block({ ...ALONE, ...more }), ...sources(source))).toMatch(message);
});
