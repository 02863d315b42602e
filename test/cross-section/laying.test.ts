import fc from "fast-check";
import { readGap } from "../../src/cells/gap";
import { topOf } from "../../src/cross-section/laying/depth";
import { rate } from "../../src/cross-section/solver/solve";
import { block, expectNear, expectRelative, refusal, steps, value } from "../support/call";
import { circuits, forAll } from "../support/circuits";
import { circuitOf, explained } from "../support/engine";
import {
  ARMOURED,
  ducts,
  expectOk,
  expectWarning,
  rating,
  result,
  SOIL,
  status,
  UNARMOURED,
  WIRE_SCREENED,
} from "../support/laid-cables";
import { CASE_0_1 } from "../support/published-cables";

const D = 33;
const TREFOIL = { ...WIRE_SCREENED, ...SOIL, formation: "trefoil" };
const FLAT = { ...TREFOIL, formation: "flat" };
const stepOf = (input, symbol) => steps("IEC_AMPACITY", block(input)).steps.find((step) => step.symbol === symbol);

describe("spacings in words", () => {
  test.each([
    ["one diameter clear", "1 D clear"],
    ["One cable diameter", "1 D clear"],
    ["spaced by one cable diameter", "1 D clear"],
    ["a diameter apart", "1 D clear"],
    ["1D", "1 D clear"],
    ["1 x De", "1 D clear"],
    ["half a diameter clear", "0.5 D clear"],
    ["two diameters clearance", "2 D clear"],
    ["2D", "2 D"],
    ["2,5 × OD", "2.5 D"],
    ["1 D centre to centre", 0],
    ["70 mm clear", "70 mm clear"],
    ["clear 7 cm", "70 mm clear"],
    ["70mm gap", "70 mm clear"],
    ["3 in clear", "76.2 mm clear"],
    ["200 mm centres", 200],
  ])("%s is %s, and reads back as itself", (text, gap) => {
    expect(readGap(text)).toBe(gap);
    if (typeof gap === "string") expect(readGap(gap)).toBe(gap);
  });

  test.each(["clear", "70 clear", "-5 mm clear", "2 kV clear", "2D clear between centres", "250 mm", "touching"])(
    "%s is no gap",
    (text) => expect(readGap(text)).toBeUndefined(),
  );

  test.each([
    [FLAT, "spacing", "one diameter clear", 2 * D],
    [FLAT, "spacing", "3D", 3 * D],
    [TREFOIL, "spacing", "70 mm clear", D + 70],
    [{ ...FLAT, ...ducts(63, 55) }, "spacing", "one diameter clear", 126],
    [{ ...TREFOIL, circuits: 2 }, "circuit spacing", "one diameter clear", 3 * D],
    [{ ...FLAT, spacing: "2D", circuits: 3 }, "circuit spacing", "250 mm clear", 5 * D + 250],
    [{ ...TREFOIL, ...ducts(110, 100), "cables per duct": 3, circuits: 2 }, "circuit spacing", "2D", 220],
  ])("case %# is the same as its millimetres, in the rating and the steps", (input, label, words, mm) => {
    const expected = rating({ ...input, [label]: mm });
    expectRelative(rating({ ...input, [label]: words }), expected, 1e-9);
    expectRelative(stepOf({ ...input, [label]: words }, "I").value, expected, 1e-6);
  });

  test("that overlap are refused", () => {
    expect(refusal("IEC_AMPACITY", block({ ...FLAT, circuits: 2, "circuit spacing": "2D" }))).toMatch(
      /^circuit spacing is 2 D between centres, but each circuit is 99 mm across/,
    );
  });
});

describe("cover", () => {
  test.each([
    ["a row", FLAT, D / 2],
    ["a trefoil", TREFOIL, D / 2 + D / Math.sqrt(3)],
    ["a spaced trefoil", { ...TREFOIL, spacing: 150 }, D / 2 + 150 / Math.sqrt(3)],
    ["one duct", { ...TREFOIL, ...ducts(160, 140), "cables per duct": 3 }, 80],
  ])("is to the top of %s", (_, input, toAxis) => {
    const covered = { ...input, depth: undefined, cover: 700 };
    expectRelative(rating(covered), rating({ ...input, depth: 700 + toAxis }), 1e-9);
    expectNear(stepOf(covered, "L").value, 700 + toAxis, 1e-9);
    expectOk(status(covered));
  });

  test("gives every buried circuit the rating of its depth, with steps", () => {
    const buried = circuits.filter((input) => !/air|trough/.test(input.installation) && input.T4 === undefined);
    forAll(buried, 100, (input) => {
      const circuit = circuitOf(input);
      const covered = { ...input, depth: undefined, cover: topOf(circuit.installation.layout) };
      const { value } = explained(covered).steps.find(({ symbol }) => symbol === "I");
      expectRelative(value, rate(circuit).current, 1e-6);
    });
  });

  test("replaces the depth of a set of conditions", () => {
    const input = {
      ...WIRE_SCREENED,
      formation: "flat",
      installation: "buried",
      conditions: "IEC 60502-2",
      cover: 500,
    };
    expectRelative(rating(input), rating({ ...FLAT, depth: 500 + D / 2 }), 1e-9);
  });

  test.each([
    [500, 800],
    [1200, 1200 + D / 2],
  ])("of %d mm beside a depth of 800 mm gives the deeper, and says so", (cover, depth) => {
    expectRelative(rating({ ...FLAT, cover }), rating({ ...FLAT, depth }), 1e-9);
    expectNear(stepOf({ ...FLAT, cover }, "L").value, depth, 1e-9);
    expectWarning(status({ ...FLAT, cover }), /the deeper is used/);
  });
});

describe("cables per phase", () => {
  test.each([
    [{ ...ARMOURED, ...SOIL, "circuit spacing": 300 }, 1],
    [{ ...TREFOIL, "circuit spacing": 300 }, 2],
    [{ ...ARMOURED, ...SOIL, ...ducts(160, 140), "cables per duct": 3 }, 1],
  ])("heat each other as circuits do: case %#", (input, count) => {
    const parallel = { ...input, circuits: count > 1 ? count : undefined, "cables per phase": 3 };
    expectRelative(rating(parallel), 3 * rating({ ...input, circuits: 3 * count }), 1e-9);
    expectOk(status(parallel));
  });
});

describe("cables that touch in a row", () => {
  const three = (u, constant) => 1.5 * (0.475 * Math.log(2 * u) - constant);
  const T4 = (input) => result("T4", { ...input, lambda1: "0", lambda2: "0" });

  test("with wire screens take the non-metallic T4", () => expectNear(T4(FLAT), three(1600 / D, 0.142), 1e-9));

  test("with a sheath or armour keep the metallic T4", () => {
    for (const input of [
      { ...CASE_0_1, ...SOIL, formation: "flat" },
      { ...ARMOURED, ...SOIL, circuits: 3, "circuit spacing": "touching" },
    ])
      expectNear(T4(input), three(1600 / result("overall diameter", input), 0.346), 1e-9);
  });

  test("with a screen on each core and none round them take the non-metallic T4", () => {
    const screens = { "screen wires": undefined, "screen wire diameter": undefined, "screen thickness": 0.1 };
    const input = { ...WIRE_SCREENED, ...screens, ...SOIL, cores: 3, circuits: 3, "circuit spacing": "touching" };
    expectNear(T4(input), three(1600 / result("overall diameter", input), 0.142), 1e-9);
  });

  test("33 kV 300 mm² aluminium carries 475 A, by hand calculation and finite elements apart from the product", () => {
    const input = {
      ...FLAT,
      ...{ voltage: 33, conductor: "aluminium", area: 300, "conductor diameter": 20.5, "insulation thickness": 8 },
      ...{ "conductor screen thickness": 0.7, "screen bedding thickness": 0.3, "screen wires": 44 },
      ...{ "screen wire diameter": 1, oversheath: "PE", "oversheath thickness": 2.5 },
      ...{ depth: 1000, "soil resistivity": 1 },
    };
    expectNear(rating(input), 475, 4);
    expectNear(stepOf(input, "I").value, 475, 4);
  });
});

describe("trefoils side by side", () => {
  const inDucts = { ...TREFOIL, ...ducts(56, 49.5), duct: "earthenware" };

  // Second-hand, for 2 to 8 circuits. The tables give one figure, to two places, for all sizes.
  test.each([
    ["B.19, touching", TREFOIL, "touching", [0.73, 0.6, 0.54, 0.49, 0.46, 0.43, 0.41]],
    ["B.19, 200 mm", TREFOIL, 200, [0.83, 0.73, 0.68, 0.63, 0.61, 0.58, 0.57]],
    ["B.19, 400 mm", TREFOIL, 400, [0.88, 0.79, 0.75, 0.72, 0.7, 0.68, 0.67]],
    ["B.21, touching", inDucts, "touching", [0.78, 0.66, 0.59, 0.55, 0.51, 0.48, 0.46]],
  ])("regression bound: derate as IEC 60502-2 Table %s", (_, input, spacing, factors) => {
    factors.forEach((factor, at) =>
      expectNear(rating({ ...input, circuits: at + 2, "circuit spacing": spacing }) / rating(input), factor, 0.012),
    );
  });

  test("carry more as they part, with no step", () => {
    const at = (spacing) => rate(circuitOf({ ...TREFOIL, circuits: 3, "circuit spacing": spacing })).current;
    forAll(fc.integer({ min: 2 * D, max: 6 * D }), 40, (spacing) => {
      const gain = at(spacing + 1) / at(spacing);
      expect(gain).toBeGreaterThan(1);
      expect(gain).toBeLessThan(1.01);
    });
  });

  test("that touch heat each other from one diameter, as the steps show", () => {
    const input = { ...TREFOIL, circuits: 2, "circuit spacing": "touching" };
    expectNear(stepOf(input, "s_t").value, D, 1e-9);
    expectNear(stepOf(input, "Tg_1_2").value, ((3 * 1.5) / (2 * Math.PI)) * Math.log(Math.hypot(D, 1600) / D), 1e-9);
  });
});

describe("a doubtful layout", () => {
  const inDuct = { ...ARMOURED, ...SOIL, ...ducts(178, 150), "cables per duct": 3 };
  const trough = { ...ARMOURED, installation: "trough", "trough perimeter": 900, ambient: 30 };
  const bank = { installation: "backfill", "bank width": 900, "bank height": 400, "soil resistivity": 0.5 };

  test.each([
    [{ ...TREFOIL, formation: "touching trefoil", spacing: 250 }, /formation says that the cables touch/],
    [{ ...TREFOIL, formation: "triplex", spacing: "2D" }, /formation says that the cables touch/],
    [{ ...FLAT, formation: "flat touching", "second spacing": 200 }, /formation says that the cables touch/],
    [{ ...TREFOIL, ...ducts(160, 140) }, /one duct would hold all 3/],
    [{ ...UNARMOURED, ...SOIL, cores: 1, formation: "two", ...ducts(63, 55) }, /one duct would hold all 2/],
    [{ ...inDuct, circuits: 3, "circuit spacing": 278 }, /All 3 circuits lie in one duct/],
    [
      { ...trough, mounting: "three touching horizontal" },
      /mounting is for 3 cables, but the trough is heated by only 1/,
    ],
    [{ ...TREFOIL, ...ducts(250, 220), "cables per duct": 1, depth: 500 }, /under 2.5 diameters/],
    [{ ...FLAT, ...bank, spacing: 400, "bank resistivity": 3 }, /far cables cool each other/],
  ])("warns: case %#", (input, message) => expectWarning(status(input), message));

  test.each([
    { ...TREFOIL, formation: "touching trefoil" },
    { ...TREFOIL, formation: "touching trefoil", spacing: D },
    { ...TREFOIL, ...ducts(160, 140), "cables per duct": 1 },
    { ...TREFOIL, ...ducts(160, 140), spacing: 250 },
    { ...TREFOIL, ...ducts(63, 55) },
    { ...inDuct, circuits: 3 },
    { ...inDuct, circuits: 9, "circuit spacing": 278 },
    { ...trough, mounting: "three touching horizontal", circuits: 3, "circuit spacing": "touching" },
    { ...FLAT, ...bank, spacing: 400, "soil resistivity": 2.5, "bank resistivity": 0.8 },
  ])("is not seen in an ordinary one: case %#", (input) => expectOk(status(input)));

  test("is questioned by IEC_T4 too", () => {
    const check = (...more) => value("IEC_CHECK", "IEC_T4", 1, 1000, 75, "formation", "touching trefoil", ...more);
    expectWarning(check("spacing", 250), /formation says that the cables touch/);
    expectOk(check());
  });

  test("a thin cable in a plastic duct says that the formula is past its range", () => {
    const thin = { area: 2.5, "conductor diameter": 2, "insulation thickness": 0.7 };
    expect(status({ ...UNARMOURED, ...thin, ...SOIL, ...ducts(63, 55) })).toMatch(/^OK\. .*better than free air/);
  });

  test("a duct must hold the fourth core too", () => {
    const input = { ...ARMOURED, ...SOIL, ...ducts(50, 42) };
    expectOk(status(input));
    expect(refusal("IEC_AMPACITY", block({ ...input, cores: 4 }))).toMatch(/^duct inner diameter is 42 mm/);
  });
});
