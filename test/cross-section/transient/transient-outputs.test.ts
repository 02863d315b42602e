import { regionMargins, TRENCH } from "../../../scripts/tables/finite-volume/regions";
import { block, call, down, expectNear, value } from "../../support/call";
import { studied } from "../../support/engine";
import { LIGHT, LIGHT_IN_DUCT } from "../../support/light-cable";
import { radialRises } from "./radial-model";

const HOURS = [0.5, 2, 8, 24, 100];
const ALONE = { formation: "single", spacing: undefined, lambda1: 0, Wd: 0 };
const ABOVE = { depth: undefined, "soil resistivity": undefined };

// The least and greatest differences (K) are those that docs/histories.md states.
test.each([
  ["buried", LIGHT, [0, 3.2]],
  ["in a duct", LIGHT_IN_DUCT, [-3.5, -0.3]],
  ["in air", { ...LIGHT, ...ABOVE, installation: "air" }, [-1.3, 0]],
  ["in a duct in air", { ...LIGHT_IN_DUCT, ...ABOVE, installation: "ducts in air" }, [-0.1, 2.4]],
])(
  "regression bound: %s, each output follows radial finite volumes after a step to the rating",
  (_, laid, [low, high]) => {
    const input = { ...laid, ...ALONE };
    const { circuit, governing, current } = studied(input).rated;
    const { duct, air } = circuit.installation;
    const outer = governing.localT4 - governing.ductGap - (duct?.wall ?? 0);
    const { diameter } = circuit.cable;
    const model = radialRises(
      {
        diameter,
        current,
        resistance: (rise) => (governing.R * (243 + rise)) / 318,
        // IEC 60287-2-1's constants for a plastic duct, and free convection's quarter power.
        gap: duct && ((__, mean) => 1.87 / (1 + 0.1 * (0.312 + 0.0037 * (15 + mean)) * diameter)),
        air: air && ((rise) => outer * ((outer * governing.W) / Math.max(rise, 0.1)) ** 0.25),
      },
      HOURS,
    );
    const outputs = duct ? "sheath, surface, duct" : "sheath, surface";
    const [, , ...rows] = call("IEC_PROFILE", down([0, ...HOURS]), current, block(input), "outputs", outputs);
    const differences = rows.map(([, ...thetas], at) => thetas.map((theta, k) => theta - 15 - model[at][k]));
    for (const difference of differences.flat()) expectNear(difference, 0, 4);
    // The standard's line source warms a duct too slowly for days; elsewhere the two meet.
    if (air || !duct) for (const difference of differences.at(-1)) expectNear(difference, 0, 0.2);
    expectNear(Math.min(...differences.flat()), low, 0.1);
    expectNear(Math.max(...differences.flat()), high, 0.1);
  },
);

describe("among soil regions, against finite volumes", () => {
  const ROCK = { ...TRENCH, area: 630, depth: 1500, soil: 2.5, below: 0.4 };

  test.each([
    ["over rock that conducts well", ROCK],
    ["in a poor bedding under a road", { ...TRENCH, depth: 1500, soil: 0.7, road: 1.2, bedding: 2, preload: 0.5 }],
  ])("the headroom %s keeps to the limit", (__, trench) => {
    for (const over of regionMargins(trench, [6, 100])) expectNear(over, 0, 2);
  });

  test("an emergency says where the scaled response is too slow, and only there", () => {
    const check = (...region) => {
      const regions = [["top", "bottom", "resistivity"], region];
      const deep = block({ ...LIGHT, depth: 1500, "soil resistivity": 2.5 });
      return value("IEC_CHECK", "IEC_EMERGENCY", 24, 50, deep, "soil regions", regions);
    };
    expect(check(1900, 20_000, 0.4)).toMatch(/^At the emergency rating.*Keep to/);
    expect(check(0, 300, 3)).toMatch(/^OK\. Note/);
  });
});
