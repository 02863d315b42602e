/** Cables with unloaded cores, one screen round three, tape armour; and what their dimensions must agree with. */
import fc from "fast-check";
import { rate } from "../../src/cross-section/solver/solve";
import { drawCable } from "../../src/explain/drawing";
import { block, call, expectNear, expectRelative, refusal, value } from "../support/call";
import { forAll } from "../support/circuits";
import { circuitOf, explained } from "../support/engine";

const AIR = { installation: "air", ambient: 30 };
const GROUND = { installation: "buried", depth: 1000, "soil resistivity": 1, ambient: 20 };
const COPPER = { conductor: "copper", "conductor type": "compacted", insulation: "XLPE" };
const PLAIN = {
  ...{ ...COPPER, ...AIR, voltage: 1, area: 95, "conductor diameter": 11.5, "insulation thickness": 1.1, cores: 3 },
  ...{ oversheath: "PVC", "oversheath thickness": 2.2 },
};
const SWA = { ...PLAIN, bedding: "PVC", "bedding thickness": 1.4, armour: "steel wire", "armour wire diameter": 2 };
const CORES = {
  ...{ ...COPPER, ...AIR, voltage: 10, area: 185, "conductor diameter": 16, "insulation thickness": 3.4, cores: 3 },
  ...{
    "conductor screen thickness": 0.6,
    "insulation screen thickness": 0.7,
    oversheath: "PVC",
    "oversheath thickness": 2.9,
  },
};
const TAPED = { ...CORES, "screen thickness": 0.1 };
const ARMOUR = { "bedding thickness": 1.7, armour: "steel wire", "armour wire diameter": 2.5 };
const SECTOR = { "conductor type": "sector", "conductor diameter": undefined };

const result = (name, input) => value("IEC_RESULT", name, block(input));
const rating = (input) => value("IEC_AMPACITY", block(input));
const status = (input) => value("IEC_CHECK", block(input));

describe("unloaded cores", () => {
  test.each([
    [4, 1 + Math.SQRT2],
    ["3C+E", 1 + Math.SQRT2],
    ["4G", 1 + Math.SQRT2],
    ["3 core + N", 1 + Math.SQRT2],
    [5, 2.7013],
    ["5G", 2.7013],
    ["4C & E", 2.7013],
    ...[3.5, "3.5C", "3½", "3,5 core"].map((cores) => [
      cores,
      ((1 + Math.SQRT2) * (13.7 - (11.5 * (1 - Math.SQRT1_2)) / 4)) / 13.7,
    ]),
  ])("%s cores have their true diameter and the rating of three", (cores, factor) => {
    expectNear(result("overall diameter", { ...SWA, cores }), factor * 13.7 + 11.2, 1e-3);
    expect(rating({ ...SWA, cores })).toBe(rating(SWA));
    expect(status({ ...SWA, cores })).toBe("OK");
  });

  test.each(["3G", "2C+E", "twin and earth"])("%s has the diameter of three and the rating of two", (cores) => {
    expectNear(result("overall diameter", { ...PLAIN, cores }), result("overall diameter", PLAIN), 1e-9);
    expect(rating({ ...PLAIN, cores })).toBe(rating({ ...PLAIN, cores: 2 }));
  });

  test("a data sheet's true diameters earn nothing either", () => {
    const laidUp = 13.7 * (1 + Math.SQRT2);
    const sheets = [{ "laid-up diameter": laidUp }, { "diameter over bedding": laidUp + 2.8 }];
    for (const sheet of [...sheets, { ...sheets[0], ...sheets[1], "bedding thickness": undefined }]) {
      expectRelative(rating({ ...SWA, cores: 4, ...sheet }), rating(SWA), 1e-9);
      expectNear(result("overall diameter", { ...SWA, cores: 4, ...sheet }), laidUp + 11.2, 1e-9);
    }
  });

  test.each([
    [{ cores: 2.5 }, /^cores is 2.5; wanted a whole number, or 3.5/],
    [{ "oversheath thickness": undefined, "overall diameter": 30 }, /^overall diameter is 30 mm, but the cable under/],
    [{ cores: "35C" }, /^cores/],
    [{ cores: 1, "loaded cores": 2 }, /^loaded cores is 2, but cores is 1/],
    [{ cores: 3.5, "reduced core area": 120 }, /^reduced core area is 120/],
    [{ "common screen": true }, /^screen area is needed for a common screen/],
  ])("%j is refused", (change, message) =>
    expect(refusal("IEC_AMPACITY", block({ ...SWA, ...change }))).toMatch(message),
  );
});

describe("an overall diameter", () => {
  const sum = 13.7 * (1 + Math.SQRT2) + 11.2;

  test("sets an oversheath of no given thickness", () => {
    const input = { ...SWA, cores: 4, "oversheath thickness": undefined, "overall diameter": sum };
    expectRelative(rating(input), rating(SWA), 1e-9);
    expect(status(input)).toBe("OK");
    expect(status({ ...input, "overall diameter": sum + 12 })).toMatch(/leaves 8.2 mm for the oversheath/);
  });

  test("stands as the cable's size, moves no rating, and warns where the layers contradict it", () => {
    const given = (overall) => ({ ...SWA, cores: 4, "overall diameter": overall });
    expect([result("overall diameter", given(45)), status(given(45))]).toEqual([45, "OK"]);
    for (const overall of [36, 52]) {
      expect(status(given(overall))).toMatch(/rated by its layers, which add up to 44.27 mm/);
      expect(rating(given(overall))).toBe(rating(SWA));
    }
  });
});

describe("ratings", () => {
  test("regression bound: 3 × 185 mm² with no bedding is just under the 455 A of IEC 60502-2, Table B.6, and thin bedding does not raise it", () => {
    expectNear(rating(TAPED) / 455, 0.98, 0.02);
    for (const thickness of [0.05, 0.3, 1]) {
      expect(rating({ ...TAPED, "bedding thickness": thickness })).toBeLessThan(1.02 * rating(TAPED));
    }
  });

  // The ranges are from hand calculation and plane finite elements, apart from the product.
  test("three cores with wire screens", () => {
    const wires = { "screen wires": 24, "screen wire diameter": 0.8, oversheath: "PE", "oversheath thickness": 3.1 };
    expectNear(rating({ ...CORES, ...ARMOUR, ...wires, voltage: 11, "conductor diameter": 16.1 }), 430, 8);
  });

  test("a low-voltage cable's bedding in t1", () => expectNear(rating(SWA), 304.5, 2.5));

  const SINGLE = {
    ...{ ...GROUND, voltage: 132, conductor: "copper", area: 1000, "conductor diameter": 39, insulation: "XLPE" },
    ...{ "insulation thickness": 15.5, "conductor screen thickness": 1.5, "insulation screen thickness": 1.3 },
    ...{
      "conductor screen resistivity": 2.5,
      "insulation screen resistivity": 2.5,
      sheath: "lead",
      "sheath thickness": 2.5,
    },
    ...{ "bedding thickness": 0.5, armour: "aluminium tape", "armour thickness": 1 },
    ...{ oversheath: "PE", "oversheath thickness": 3.5, bonding: "single point", formation: "trefoil" },
  };

  test("non-magnetic tapes share the sheath's eddy loss by conductance (2.4.1), unless their lay is short", () => {
    expectNear(rating(SINGLE), 1055, 10);
    const hot = (rho20, alpha, area, metal) =>
      (rho20 * (1 + alpha * (result(`${metal} temperature`, SINGLE) - 20))) / area;
    const ratio = hot(21.4e-8, 4e-3, 78.1 * 2.5, "sheath") / hot(2.84e-8, 4.03e-3, 82.6, "armour");
    expectRelative(result("lambda2", SINGLE) / result("lambda1", SINGLE), ratio, 1e-6);
    expect(result("lambda2", { ...SINGLE, "armour tape lay": "short lay" })).toBe(0);
  });

  test("so do tapes round screened cores, by 2.3.8", () => {
    const input = { ...TAPED, "bedding thickness": 1.5, armour: "aluminium tape", "armour thickness": 1 };
    const dA = 25.6 * (1 + 2 / Math.sqrt(3)) + 4;
    const RA = (2.84e-8 * (1 + 4.03e-3 * (result("armour temperature", input) - 20))) / (Math.PI * dA * 1e-6);
    const loss = ((3.2e-14 * (100 * Math.PI) ** 2) / (result("R", input) * RA)) * ((2 * 25.6) / Math.sqrt(3) / dA) ** 2;
    expectRelative(result("lambda2", input), loss, 1e-6);
  });
});

const STEEL_DUCT = {
  ...GROUND,
  installation: "ducts",
  duct: "steel",
  "duct outer diameter": 114,
  "duct inner diameter": 102,
};
const ONE_CORE = { ...TAPED, cores: 1, formation: "flat" };

test.each([
  [{ ...PLAIN, "conductor diameter": 18.4 }, /conductor diameter is 18.4 mm, large for 95 mm²/],
  [{ ...PLAIN, "conductor diameter": 12.9 }, /conductor diameter is 12.9 mm, large for 95 mm²/],
  [{ ...PLAIN, "conductor diameter": 14.3, "conductor type": undefined }, /large for 95 mm²/],
  [{ ...PLAIN, area: 120 }, /conductor diameter is 11.5 mm, small for 120 mm²/],
  [{ ...TAPED, "belt thickness": 0.3 }, /rated as belted.* because of its belt/],
  [{ ...TAPED, voltage: 3.3 }, /rated as belted.* because of its low voltage/],
  [{ ...TAPED, ...ARMOUR, "bedding thickness": undefined }, /No bedding is given under the armour/],
  [{ ...TAPED, ...ARMOUR, "bedding resistivity": 20 }, /^bedding resistivity is not used/],
  [{ ...PLAIN, ...STEEL_DUCT }, /too high: no loss is counted in the steel duct/],
  [{ ...PLAIN, sheath: "steel", "sheath thickness": 0.5 }, /steel sheath is rated as if it were not magnetic/],
  [
    { ...ONE_CORE, ...GROUND, bonding: "cross bonded", "section lengths": "100, 300", "section spacings": "40, 400" },
    /section spacings unbalance cross-bonding/,
  ],
])("warning %#", (input, message) => expect(status(input)).toMatch(message));

const CONCENTRIC = { ...PLAIN, "screen bedding thickness": 1.2, "screen area": 50, "screen wire diameter": 1.2 };
const COMMON = { ...CORES, "common screen": true, "screen bedding thickness": 0.5, "screen area": 50 };
const WIRES = { ...CORES, "screen area": 16 };

test.each([
  ["sectors", { ...SWA, ...SECTOR, cores: 4 }],
  ["two sectors", { ...SWA, ...SECTOR, cores: 2 }],
  ["two round cores", { ...SWA, cores: 2 }],
  ["1.1 kV", { ...SWA, cores: 3.5, voltage: 1.1 }],
  ["a concentric neutral", CONCENTRIC],
  ["one screen round three cores", COMMON],
  ["steel armour in a steel duct", { ...SWA, ...STEEL_DUCT }],
  ["direct current in a steel duct", { ...PLAIN, ...STEEL_DUCT, cores: 2, system: "dc" }],
  [
    "a corrugated sheath",
    {
      ...CORES,
      cores: 1,
      formation: "trefoil",
      bonding: "both ends",
      sheath: "aluminium",
      "sheath thickness": 1.5,
      "trough diameter": 26,
      "crest diameter": 33,
    },
  ],
])("%s: no warning", (_, input) => expect(status(input)).toBe("OK"));

const pick = (...values) => fc.constantFrom(...values);
const constructions = fc
  .tuple(
    pick(
      ...[PLAIN, SWA, CONCENTRIC].flatMap((cable) =>
        [{ cores: 2 }, {}, { cores: 3.5 }, { cores: 4 }, { cores: 5 }, { "loaded cores": 2 }].flatMap((cores) => [
          { ...cable, ...cores },
          { ...cable, ...cores, ...SECTOR },
        ]),
      ),
      ...[TAPED, WIRES, COMMON].flatMap((cable) =>
        Array(4)
          .fill([cable, { ...cable, ...ARMOUR }])
          .flat(),
      ),
      ...["solid paper", "oil-filled paper"].map((insulation) => ({
        ...{
          ...TAPED,
          insulation,
          "max temperature": 65,
          construction: "screened",
          sheath: "lead",
          "sheath thickness": 2,
        },
      })),
    ),
    pick(AIR, GROUND, { ...STEEL_DUCT, duct: "PE", "duct outer diameter": 160, "duct inner diameter": 140 }),
    pick({}, { "filler resistivity": 7 }, { "core lay": 1500 }, { "skin thickness": 0.3 }, { "bedding thickness": 5 }),
    pick(undefined, 0.97, 1.1, 1.34),
    pick("layers", "overall", "over"),
  )
  .map(([cable, site, more, wider, sizing]) => {
    const input = { ...cable, ...site, ...more };
    if (wider) input["laid-up diameter"] = wider * circuitOf(input).cable.cores.trueLaidUp;
    const { trueDiameter } = circuitOf(input).cable;
    if (sizing === "layers") return input;
    const label = sizing === "overall" ? "overall diameter" : "diameter over oversheath";
    return { ...input, "oversheath thickness": undefined, [label]: trueDiameter };
  });

test("every construction has steps that give its rating, and a drawing", () => {
  forAll(constructions, 600, (input) => {
    const circuit = circuitOf(input);
    expectRelative(explained(input).steps.find(({ symbol }) => symbol === "I").value, rate(circuit).current, 1e-6);
    expect(drawCable(circuit)).not.toMatch(/NaN|r="-/);
  });
});

test("every construction's transient at its rating rises to its limit", () => {
  forAll(constructions, 80, (input) => {
    const circuit = circuitOf(input);
    const rows = call("IEC_TRANSIENT", [[0.2], [2], [20], [80000]], rate(circuit).current, block(input));
    const at = rows[0].findIndex((heading) => /^Conductor/.test(heading));
    const temperatures = rows.slice(1).map((row) => row[at]);
    expect(temperatures).toEqual([...temperatures].sort((a, b) => a - b));
    expectNear(temperatures[3], circuit.limit, 0.5);
  });
});
