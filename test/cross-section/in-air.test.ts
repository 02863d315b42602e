/** Groups in air, ducts in air, trays and reference methods. */
import { hottest } from "../../src/cross-section/solver/solution";
import { atCurrent, rate } from "../../src/cross-section/solver/solve";
import { outerResistance } from "../../src/cross-section/solver/temperatures";
import { drawInstallation } from "../../src/explain/drawing";
import { AIR_CONSTANTS, airResistance, dissipation } from "../../src/standards/iec60287-2-1/air";
import { dissipationRatio, GROUP_LAWS } from "../../src/standards/iec60287-2-2/groups";
import { block, call, column, down, expectNear, expectRelative, refusal, steps, value } from "../support/call";
import { forAll, groupedCircuits } from "../support/circuits";
import { circuitOf, explained, explainedAt } from "../support/engine";

const MULTICORE = { designation: "4C 95mm2 Cu/XLPE/SWA/PVC 0.6/1 kV", ambient: 30 };
const SINGLE = { designation: "1x240 Cu/XLPE/PVC 0.6/1 kV", "diameter over oversheath": 28, ambient: 30 };
const TREFOIL = { ...SINGLE, formation: "trefoil" };
const FLAT = { ...SINGLE, formation: "flat" };

const rating = (input) => value("IEC_AMPACITY", block(input));
const status = (input) =>
  column(
    call(
      "IEC_SCHEDULE",
      [
        ["Circuit", "ambient"],
        ["F1", 30],
      ],
      block(input),
    ),
    "Status",
  )[0];
const factor = (cable, laid) => rating({ ...cable, ...laid }) / rating({ ...cable, installation: "air" });
const stepOf = (input, symbol) => steps("IEC_AMPACITY", block(input)).steps.find((step) => step.symbol === symbol);

describe("the factors of IEC 60364-5-52", () => {
  test.each([
    [MULTICORE, { installation: "tray", circuits: 6 }, 0.76],
    [MULTICORE, { installation: "tray", circuits: 5 }, 0.76],
    [MULTICORE, { installation: "tray", circuits: 40 }, 0.72],
    [MULTICORE, { installation: "tray", circuits: 3, "cables per phase": 2 }, 2 * 0.76],
    [MULTICORE, { installation: "tray", circuits: 6, "circuit spacing": "one diameter clear" }, 0.91],
    [MULTICORE, { installation: "tray", circuits: 6, "circuit spacing": "3 D clear" }, 1],
    [MULTICORE, { installation: "tray", circuits: 9, "circuit spacing": "one diameter clear" }, 0.73],
    [MULTICORE, { installation: "tray", circuits: 4, trays: 2, mounting: "vertical" }, 0.76],
    [MULTICORE, { installation: "solid tray", circuits: 9, trays: 4 }, 0.58],
    [MULTICORE, { installation: "ladder", circuits: 9, trays: 3 }, 0.7],
    [MULTICORE, { installation: "bunched", circuits: 10 }, 0.45],
    [MULTICORE, { installation: "air", circuits: 4 }, 0.8],
    [FLAT, { installation: "tray", circuits: 1 }, 0.98],
    [FLAT, { installation: "ladder", circuits: 3, trays: 3 }, 0.86],
    [TREFOIL, { installation: "tray", circuits: 3, trays: 2, "circuit spacing": "2 D clear" }, 0.89],
    [TREFOIL, { installation: "tray", "cables per phase": 4 }, 4 * 0.77],
  ])("%#: a group is rated as one circuit times its factor", (cable, laid, expected) => {
    expectRelative(factor(cable, laid), expected, 1e-7);
  });

  test("a wall, a ceiling and a conduit multiply the rating of one circuit in the same place", () => {
    const clipped = rating({ ...MULTICORE, installation: "clipped direct" });
    expectRelative(rating({ ...MULTICORE, "reference method": "C", circuits: 4 }), 0.75 * clipped, 1e-7);
    expectRelative(rating({ ...MULTICORE, installation: "under ceiling", circuits: 3 }), 0.72 * clipped, 1e-7);
    const enclosed = { ...MULTICORE, installation: "trunking" };
    expectRelative(rating({ ...enclosed, circuits: 3 }), 0.7 * rating(enclosed), 1e-7);
  });

  test("no further circuit or tray raises a rating", () => {
    for (const cable of [MULTICORE, TREFOIL, FLAT])
      for (const installation of ["tray", "solid tray", "ladder"])
        for (const between of ["touching", "1 D clear", "2 D clear"]) {
          const of = (circuits, trays) =>
            rating({ ...cable, installation, circuits, trays, "circuit spacing": between });
          const table = [1, 2, 3].map((trays) => [1, 2, 3, 4, 6, 7, 10].map((circuits) => of(circuits, trays)));
          const raised = table.flatMap((row, t) =>
            row.filter((I, c) => I > Math.min(row[c - 1] ?? I, table[t - 1]?.[c] ?? I) * (1 + 1e-7)),
          );
          expect([installation, between, raised]).toEqual([installation, between, []]);
        }
  });

  test("the steps call the factor published, and the conductor is at its limit at the rating", () => {
    const input = { ...MULTICORE, installation: "tray", circuits: 6 };
    expect(stepOf(input, "F_group")).toMatchObject({
      value: 0.76,
      source: expect.stringMatching(/published.*B\.52\.20/),
    });
    expectNear(value("IEC_TEMPERATURE", rating(input), block(input)), 90, 1e-4);
  });
});

/** The figures of these two blocks are computed apart from the product; no worked example is published. */
describe("IEC 60287-2-2", () => {
  const known = {
    ...MULTICORE,
    "diameter over oversheath": 70,
    R: 1e-4,
    Wd: 0,
    lambda1: 0.02,
    lambda2: 0,
    T1: 0.45,
    T2: 0,
    T3: 0.08,
  };
  const cable = { ...known, designation: "3x240 Cu/XLPE/PVC 0.6/1 kV", installation: "air" };

  test("two cables, one a clear diameter above the other", () => {
    const stacked = { ...cable, tiers: 2, "tier spacing": "one diameter clear" };
    expectRelative(rating(cable), 573.021, 1e-5);
    expectRelative(stepOf(cable, "T4").value, 0.370099, 1e-5);
    expectRelative(stepOf(stacked, "h_ratio").value, 1.085, 1e-9);
    expectRelative(stepOf(stacked, "T4").value / 0.370099, 1.0775, 1e-4);
    expectRelative(rating(stacked), 559.735, 1e-5);
  });

  test("lowering h agrees with the standard's factor on a known rating", () => {
    const alone = { ...TREFOIL, installation: "air" };
    const k1 = (stepOf(alone, "theta_e").value - 30) / 60;
    let r = 1.25;
    for (let round = 0; round < 40; round++) r = 1.25 * ((1 - k1) / r + k1) ** 0.25;
    const laid = { installation: "air", circuits: 3, "circuit spacing": "touching" };
    expectRelative(factor(TREFOIL, laid), 1 / Math.sqrt(1 - k1 + k1 * r), 1e-5);
    expectRelative(factor(TREFOIL, { ...laid, "circuit spacing": "1.5 D clear" }), 1, 1e-7);
  });

  test("each power law ends at 1", () => {
    for (const law of Object.values(GROUP_LAWS).filter((one) => "power" in one))
      expectNear(dissipationRatio(law, law.free - 1e-6), 1, 5e-4);
  });
});

describe("ducts in air", () => {
  const inDuct = {
    ...{ voltage: 11, conductor: "copper", area: 240, insulation: "XLPE", "insulation thickness": 6 },
    ...{ "conductor diameter": 18.3, oversheath: "PE", "diameter over oversheath": 36, formation: "trefoil" },
    ...{ R: 1e-4, Wd: 0, lambda1: 0.02, T1: 0.35, T3: 0.08, ambient: 30, installation: "ducts in air" },
    ...{ duct: "PVC", "duct resistivity": 6, "duct inner diameter": 140, "duct outer diameter": 150 },
    "cables per duct": 3,
  };

  test("three cables in 150 mm of PVC", () => {
    const { circuit, governing, current } = rate(circuitOf(inDuct));
    expectRelative(governing.ductGap / 3, 0.352931, 1e-5);
    expectRelative(circuit.installation.duct.wall, 0.0658833, 1e-5);
    expectRelative(outerResistance(circuit, governing) / 3, 0.226482, 1e-5);
    expectNear(governing.ductTemperature, 65.773, 1e-3);
    expectRelative(current, 499.355, 1e-5);
  });

  test("the sun's heat does not cross the duct", () => {
    const { governing } = atCurrent(circuitOf({ ...inDuct, "solar radiation": 1000 }), 0);
    const h = 0.21 / 0.15 ** 0.6 + 3.94;
    expectNear(governing.conductorTemperature, 30 + ((0.6 * 1000) / (Math.PI * h)) ** 0.8, 1e-5);
  });

  /** Neher and McGrath (1957), in SI: a surface `D` m across, `rise` K over air at 30 °C. */
  const stillAir = (D, rise) => 0.1208 / (D * (0.3992 * (rise / D) ** 0.25 + 1.52 * (1 + 0.0167 * (30 + rise / 2))));

  test("up to 250 mm the constants cool a duct no better than Neher and McGrath's formula", () => {
    for (const mm of [150, 200, 250])
      for (const rise of [10, 20, 40])
        expect(airResistance(mm, dissipation(AIR_CONSTANTS.single, mm), rise)).toBeGreaterThan(
          0.99 * stillAir(mm / 1000, rise),
        );
  });

  test("regression bound: many cables in one duct come within 0.02 of Table B.52.17", () => {
    const cable = { designation: "3x16 Cu/XLPE/PVC 0.6/1 kV", ambient: 30, installation: "ducts in air" };
    const of = (count) => rating({ ...cable, duct: "140 mm PVC", "cables per duct": count });
    for (const [count, listed] of [
      [6, 0.57],
      [9, 0.5],
      [12, 0.45],
      [20, 0.38],
    ])
      expectNear(of(count) / of(1), listed, 0.02);
  });
});

describe("words", () => {
  test.each([
    ["perforated tray", { installation: "tray" }],
    ["On perforated cable tray, spaced", { installation: "tray", "circuit spacing": "1 D clear" }],
    ["on tray touching", { installation: "tray" }],
    ["Kabelrinne", { installation: "tray" }],
    ["tray / ladder", { installation: "tray" }],
    ["Cable Ladder", { installation: "ladder" }],
    ["E - ladder rack", { installation: "ladder" }],
    ["non-perforated tray", { installation: "solid tray" }],
    ["vertical tray", { installation: "tray", mounting: "vertical" }],
    ["Method E", { installation: "air" }],
    ["Ref. method C", { installation: "air", mounting: "clipped" }],
    ["PVC trunking", { "reference method": "B2" }],
    ["Conduit (B2)", { "reference method": "B2" }],
  ])("%s", (installation, meant) => {
    expect(rating({ ...MULTICORE, circuits: 4, installation })).toBe(rating({ ...MULTICORE, circuits: 4, ...meant }));
  });

  test("conduit and trench are buried, and say so", () => {
    const site = { ...MULTICORE, conditions: "IEC 60364" };
    const duct = { ...site, duct: "110/100 PVC" };
    expect(rating({ ...duct, installation: "conduit" })).toBe(rating({ ...duct, installation: "ducts" }));
    expect(status({ ...duct, installation: "conduit" })).toMatch(
      /^OK\. Note: "conduit" is rated as buried ducts[^"]*"ducts in air"\.$/,
    );
    expect(status({ ...site, installation: "trench" })).toMatch(/^OK\. Note: "trench" is rated as buried/);
  });

  test("method G spaces single cores, and F lays them in trefoil", () => {
    expect(rating({ ...SINGLE, "reference method": "G" })).toBe(rating({ ...FLAT, installation: "air", spacing: 56 }));
    expect(rating({ ...SINGLE, "reference method": "F" })).toBe(rating({ ...TREFOIL, installation: "air" }));
  });
});

test.each([
  [{ "reference method": "A1" }, /^reference method is A1/],
  [{ installation: "Method A2" }, /^reference method is A2/],
  [{ installation: "covered tray" }, /^installation is a covered tray/],
  [{ installation: "bunched", circuits: 21 }, /^circuits makes a bunch of 21/],
  [{ installation: "tray", trays: 7 }, /^trays is 7/],
  [{ ...TREFOIL, installation: "ladder", trays: 4 }, /^trays is 4/],
  [{ installation: "tray", trays: 2, "tier spacing": 200 }, /^tier spacing must be 300 mm/],
  [{ installation: "tray", tiers: 2 }, /^tiers is 2/],
  [{ installation: "air", tiers: 2, circuits: 2 }, /^tiers needs cables 0.5 diameters clear/],
])("%j is refused by name", (laid, message) => {
  expect(refusal("IEC_AMPACITY", block({ ...MULTICORE, ...laid }))).toMatch(message);
});

test.each([
  [{ installation: "tray", circuits: 6, "solar radiation": 1000 }, /^In the sun the rating may be too high/],
  [{ installation: "tray", circuits: 2, "reference method": "D2" }, /^reference method is not used/],
  [{ installation: "air", trays: 2 }, /^trays is not used/],
])("%j is warned of", (laid, message) => {
  expect(call("IEC_CHECK", "IEC_AMPACITY", block({ ...MULTICORE, ...laid }))[0][0]).toMatch(message);
});

test("a plant's schedule rates without a warning", () => {
  const cables = ["4C 4mm2 Cu/XLPE/SWA/PVC", "3x185 Cu/XLPE/PVC", "1x300 Cu/XLPE/AWA/PVC"].map(
    (name) => `${name} 0.6/1 kV`,
  );
  const rows = [...cables, "NA2XS2Y 1x240/25 12/20 kV"].flatMap((cable) =>
    ["Perforated tray", "cable ladder", "Solid tray", "Method E", "Method F", "Clipped direct (C)", "Trunking"].flatMap(
      (laid) =>
        [
          [1, 1],
          [1, 4],
          [6, 2],
        ].map(([circuits, runs]) => [cable, laid, circuits, runs]),
    ),
  );
  const table = [["Cable", "Installation", "Circuits", "Cables per phase"], ...rows];
  const rated = call("IEC_SCHEDULE", table, "conditions", "IEC 60364", "bonding", "both ends");
  expect(column(rated, "Status").filter((said) => !said.startsWith("OK"))).toEqual([]);
});

describe("unlike circuits and layouts", () => {
  test("each row of a group on a tray takes the factor for them all", () => {
    const rows = [
      ["Circuit", "designation", "cables per phase"],
      ["A", MULTICORE.designation, 1],
      ["B", "3x70 Cu/XLPE/PVC 0.6/1 kV", 3],
    ];
    const [first] = column(call("IEC_GROUP", rows, block({ installation: "tray", ambient: 30 })), "Rating");
    expectRelative(first, 0.79 * rating({ ...MULTICORE, installation: "air" }), 1e-7);
  });

  test("in free air, rows that lie apart cool alone, and rows that overlap are refused", () => {
    const site = block({ ...MULTICORE, "diameter over oversheath": 44, installation: "air" });
    const at = (...xs) => [["Circuit", "x"], ...xs.map((x) => [`at ${x}`, x])];
    const ratings = column(call("IEC_GROUP", at(100, 144, 900), site), "Rating");
    expectRelative(ratings[0], value("IEC_AMPACITY", site, "circuits", 2), 1e-7);
    expectRelative(ratings[2], value("IEC_AMPACITY", site), 1e-7);
    expect(refusal("IEC_GROUP", at(100, 120), site)).toMatch(/overlap/);
  });

  test("a symmetric layout on a tray agrees with cables per phase", () => {
    const trefoil = (x, [a, b, c]) => [
      [x, 0, a],
      [x + 28, 0, b],
      [x + 14, 24.25, c],
    ];
    const row = [..."RSTTSR"].map((phase, at) => [28 * at, 0, phase]);
    for (const [layout, laid] of [
      [[...trefoil(0, "RST"), ...trefoil(112, "SRT")], { ...TREFOIL, "circuit spacing": 112 }],
      [[...trefoil(0, "RST"), ...trefoil(56, "SRT")], TREFOIL],
      [row, FLAT],
    ]) {
      const args = [[["x", "y", "phase"], ...layout], block({ ...SINGLE, installation: "tray" })];
      const [I] = column(call("IEC_PARALLEL", ...args), "Phase rating");
      expectRelative(I, rating({ ...laid, installation: "tray", "cables per phase": 2 }), 1e-4);
      expect(steps("IEC_PARALLEL", ...args).steps.map(({ symbol }) => symbol)).toContain("F_group");
    }
  });
});

describe("tiers in the ground", () => {
  const site = { ...MULTICORE, installation: "buried", "soil resistivity": 1.2, depth: 900 };

  test("agree with the same cables placed one by one", () => {
    const I = rating({ ...site, circuits: 3, "circuit spacing": 300, tiers: 2, "tier spacing": 250 });
    const rows = [900, 1150].flatMap((depth) => [100, 400, 700].map((x) => [x, depth, I]));
    const group = call("IEC_GROUP", [["x", "depth", "load"], ...rows], block({ ...site, depth: undefined }));
    // Alone, every cable's resistance is taken at the hottest one's temperature.
    const most = Math.max(...column(group, "Conductor temperature"));
    expect(most).toBeLessThanOrEqual(90);
    expectNear(most, 90, 1.5);
  });

  test("with no spacing are taken to touch, and say so", () => {
    expect(status({ ...site, tiers: 2 })).toMatch(/^No tier spacing is given/);
  });
});

test("every grouped circuit has steps that agree with the engine, a drawing, and its limit at its rating", () => {
  forAll(groupedCircuits, 70, (input) => {
    const { circuit, current } = rate(circuitOf(input));
    expect(explained(input).steps.find(({ symbol }) => symbol === "I").value).toBeCloseTo(current, 3);
    expect(explainedAt(input, 0.6 * current * circuit.scale).steps.length).toBeGreaterThan(20);
    expect(drawInstallation(circuit)).not.toMatch(/NaN|Infinity|undefined/);
    expect(hottest(atCurrent(circuit, current))).toBeLessThan(circuit.limit + 1e-4);
  });
});

test("every grouped circuit warms steadily towards its limit at its rating", () => {
  forAll(
    groupedCircuits.filter((input) => !input.drying && !input.T4),
    25,
    (input) => {
      const grid = call("IEC_TRANSIENT", down([0.5, 5, 1e6]), rating(input), block(input));
      const [early, later, last] = column(grid, "Conductor temperature");
      expect(early).toBeLessThanOrEqual(later);
      expectNear(last, circuitOf(input).limit, 0.5);
    },
  );
});
