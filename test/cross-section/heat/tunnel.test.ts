import { TUNNEL } from "../../../src/documents/verification/published/heat";
import { block, call, column, expectNear, expectRelative, refusal, value } from "../../support/call";
import { sources, tableOf, worked } from "./support";

const rating = (more) => value("IEC_AMPACITY", block({ ...TUNNEL, ...more }));

// The annex rounds Kr to 0.9, where the view between its cables gives 0.9025.
// prettier-ignore
test.each([
  ["1 km", {}, { Te: 0.260506, Tas: 0.202462, Tat: 0.021318, Tst: 0.441223, L0: 4483.22, T4t: 0.304778, theta_air: 37.3337, theta_hot: 52.17, theta_t: 37.9304 }],
  ["10 km", { "tunnel length": 10_000 }, { Tst: 0.366715, L0: 4155.32, T4t: 0.866304, theta_out: 62.8092, theta_t: 60.912 }],
  ["warm inlet air", { ambient: 12, "inlet temperature": 30 }, { Delta_theta_0: 14.0258, theta_air: 42.3951, I: 2627.39 }],
  ["slow air", { "air speed": 0.2 }, { Tat: 0.139535, T4t: 0.979098, theta_air: 57.3628, I: 1905.53 }],
])("IEC 60287-2-3, Annex A, %s: the intermediate values, recomputed apart from the engine", (_, more, expected) => {
  const steps = worked({ ...TUNNEL, ...more });
  for (const symbol in expected) expectRelative(steps[symbol], expected[symbol], 0.003);
});

test("the air of a short tunnel carries away the cables' heat, less what the soil takes", () => {
  const { W_t, Cav, theta_t, Te } = worked({ ...TUNNEL, "tunnel length": 50 });
  const outlet = value("IEC_RESULT", "outlet temperature", block({ ...TUNNEL, "tunnel length": 50 }));
  expectRelative((outlet - 20) * Cav, 50 * (W_t - (theta_t - 20) / Te), 0.01);
});

test("where hot air cools on its way, the inlet sets the rating, whatever the length", () => {
  const hot = { "inlet temperature": 70, ambient: 10 };
  expectRelative(rating({ ...hot, "tunnel length": 8000 }), rating({ ...hot, "tunnel length": 10 }), 1e-7);
  expect(worked({ ...TUNNEL, ...hot }).theta_out).toBeLessThan(70);
});

test.each(["NYY 4x2.5 0.6/1 kV", "NA2XS2Y 1x240 12/20 kV", "2XS(FL)2Y 1x2000 220/380 kV"])(
  "%s carries more in faster air, and in slow air up to a tenth less than in free air",
  (designation) => {
    const cable = { designation, formation: "trefoil", bonding: "single point", ambient: 25 };
    const tunnel = { ...cable, installation: "tunnel", depth: 5000, "soil resistivity": 1, "inlet temperature": 25 };
    const at = (speed) =>
      value("IEC_AMPACITY", block({ ...tunnel, "tunnel diameter": 4000, "tunnel length": 1, "air speed": speed }));
    const ratings = [0.1, 0.2, 0.25, 0.5, 0.9, 1, 2, 2.5, 5, 10].map(at);
    expect(ratings).toEqual([...ratings].sort((a, b) => a - b));
    expectNear(ratings[0] / value("IEC_AMPACITY", block({ ...cable, installation: "air" })), 0.95, 0.05);
  },
);

test("the air settles as well as the cables in a long, crowded tunnel", () => {
  const cable = { designation: "NA2XS2Y 1x240 12/20 kV", formation: "trefoil", bonding: "both ends", circuits: 4 };
  const site = {
    installation: "tunnel",
    ambient: 5,
    depth: 6000,
    "soil resistivity": 0.7,
    "circuit spacing": "2 D clear",
  };
  const air = { "tunnel diameter": 2000, "tunnel length": 20_000, "air speed": 0.8006473, "inlet temperature": -10 };
  const { theta_air, Tt_star, Te, W_t } = worked({ ...cable, ...site, ...air });
  // So far in, the soil takes all the heat.
  expectNear(theta_air, 5 + (Tt_star + Te) * W_t, 1e-4);
});

test("two like rows of a group are two circuits in the tunnel", () => {
  const rows = tableOf({ circuit: "A", load: 1500 }, { circuit: "B", load: 1500 });
  const two = block({ ...TUNNEL, circuits: 2, "circuit spacing": 1500 });
  for (const theta of column(call("IEC_GROUP", rows, block(TUNNEL)), "Conductor temperature"))
    expectNear(theta, value("IEC_TEMPERATURE", 1500, two), 1e-5);
});

test.each([
  [{ "air speed": 0.01 }, /air speed .* laminar/],
  [{ "inlet temperature": undefined }, /inlet temperature/],
  [{ "tunnel width": 2000 }, /one shape/],
  [{ depth: 1400 }, /above the ground/],
  [{ "tunnel diameter": 800 }, /cables take/],
  [{ T4: 0.3 }, /T4 is given/],
])("a tunnel with %j is refused", (more, message) => {
  expect(refusal("IEC_AMPACITY", block({ ...TUNNEL, ...more }))).toMatch(message);
});

test("heat sources are refused in a tunnel", () => {
  expect(refusal("IEC_AMPACITY", block(TUNNEL), ...sources({ x: 900, depth: 4000, heat: 50 }))).toMatch(/in a tunnel/);
});
