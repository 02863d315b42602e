import { block, call, column, expectNear, expectRelative, refusal, value } from "../support/call";
import { circuits, forAll } from "../support/circuits";
import { CASE_0_1, CASE_1 } from "../support/published-cables";

const rating = (input) => value("IEC_AMPACITY", block(input));
const BLOCK = block(CASE_0_1);
const layout = (...cables) => [["x", "y", "phase"], ...cables];
const row = (phases, s) => layout(...[...phases].map((phase, at) => [at * s, 0, phase]));
const triangle = (s) => layout([0, (s * Math.sqrt(3)) / 2, "R"], [-s / 2, 0, "S"], [s / 2, 0, "T"]);
const phaseRating = (cables, input) => column(call("IEC_PARALLEL", cables, block(input)), "Phase rating")[0];

describe("IEC_GROUP", () => {
  test("of one row is IEC_AMPACITY, for every construction and installation", () => {
    forAll(circuits, 200, (input) =>
      expectRelative(
        call(
          "IEC_GROUP",
          [
            ["x", "load"],
            [0, 1],
          ],
          block(input),
        )[1][0],
        rating(input),
        1e-9,
      ),
    );
  });

  test("of equal circuits at their common rating is `circuits`", () => {
    const together = rating({ ...CASE_0_1, circuits: 2, "circuit spacing": 600 });
    const grid = call(
      "IEC_GROUP",
      [
        ["x", "load"],
        [0, together],
        [600, together],
      ],
      BLOCK,
    );
    for (const temperature of column(grid, "Conductor temperature")) expectNear(temperature, 90, 1e-5);
    for (const each of column(grid, "Rating")) expectRelative(each, together, 1e-7);
  });

  test("a neighbour's heat acts as a rise of the ambient, by the method of images", () => {
    const neighbour = { "max temperature": 90, R: 4e-5, Wd: 0.4, lambda1: 0.25 };
    const table = [
      ["x", "depth", "load", "R", "Wd", "lambda1"],
      [0, 1000, 300, 0, 0, 0],
      [800, 1600, 700, 4e-5, 0.4, 0.25],
    ];
    const grid = call("IEC_GROUP", table, BLOCK);
    const theta = column(grid, "Conductor temperature")[1];
    const heat = 3 * (700 ** 2 * neighbour.R * 1.25 * ((1 + 0.00393 * (theta - 20)) / (1 + 0.00393 * 70)) + 0.4);
    const rise = (heat / (2 * Math.PI)) * Math.log(Math.hypot(800, 2600) / Math.hypot(800, 600));
    expectNear(
      column(grid, "Conductor temperature")[0],
      value("IEC_TEMPERATURE", 300, BLOCK, "ambient", 20 + rise),
      1e-5,
    );
  });

  test("says when one circuit's rating would overheat another", () => {
    const status = column(
      call(
        "IEC_GROUP",
        [
          ["x", "load"],
          [0, 100],
          [400, 780],
        ],
        BLOCK,
      ),
      "Status",
    );
    expect(status[0]).toMatch(/row 3 is over its limit/);
  });

  test.each([
    [
      [
        ["x", "load"],
        [0, 100],
        [100, 100],
      ],
      /^The cables of row 2 and row 3 overlap/,
    ],
    [
      [
        ["x", "load", "soil resistivity"],
        [0, 100, 1],
        [500, 100, 2],
      ],
      /^soil resistivity differs between row 2 and row 3/,
    ],
    [[["x", "load"], ...Array.from({ length: 70 }, (_, at) => [1000 * at, 10])], /more than 200 cables/],
  ])("refusal %#", (table, message) => expect(refusal("IEC_GROUP", table, BLOCK)).toMatch(message));
});

describe("IEC_PARALLEL", () => {
  const wires = { ...CASE_1, sheath: "none" };
  const ducts = { installation: "ducts", duct: "PE", "duct outer diameter": 140, "duct inner diameter": 119.4 };

  test.each([
    ["a spaced row", row("RST", 200), { ...CASE_0_1, formation: "flat", spacing: 200 }],
    ["a touching row", row("RST", 75.5), { ...CASE_0_1, formation: "flat" }],
    ["a spaced trefoil", triangle(200), { ...CASE_0_1, spacing: 200 }],
    ["a touching trefoil", triangle(75.5), CASE_0_1],
    ["touching ducts", triangle(140), { ...CASE_0_1, ...ducts }],
    ["a trefoil in air", triangle(75.5), { ...CASE_0_1, installation: "air" }],
    [
      "a wire screen bonded at one point",
      row("RST", 300),
      { ...wires, formation: "flat", spacing: 300, bonding: "single point" },
    ],
    ["a cross-bonded trefoil", triangle(300), { ...wires, spacing: 300, bonding: "cross bonded" }],
  ])("with one cable a phase is IEC_AMPACITY: %s", (_, cables, input) => {
    // Each cable's own resistance and temperature count here, where the formulas take them as equal.
    expectRelative(phaseRating(cables, input), rating(input), 0.004);
  });

  test("is IEC_AMPACITY exactly where nothing differs between the cables", () => {
    expectRelative(
      phaseRating(triangle(75.5), { ...CASE_0_1, installation: "air" }),
      rating({ ...CASE_0_1, installation: "air" }),
      1e-7,
    );
    expectRelative(
      phaseRating(row("RST", 200), { ...wires, bonding: "single point" }),
      rating({ ...wires, bonding: "single point", formation: "flat", spacing: 200 }),
      1e-7,
    );
  });

  test("refuses circuits that the layout does not list", () => {
    expect(refusal("IEC_PARALLEL", row("RST", 200), BLOCK, "circuits", 2)).toMatch(
      /^circuits is 2, but the layout has only 3/,
    );
  });

  test("its field model gives the eddy loss of TB 880's single-point case", () => {
    expectRelative(phaseRating(triangle(75.5), { ...CASE_0_1, bonding: "single point" }), 886.1752855, 0.002);
  });

  test("mirror-image circuits share equally, and are `circuits` with twice the current", () => {
    const input = { ...wires, bonding: "single point", formation: "flat", spacing: 250 };
    const grid = call("IEC_PARALLEL", row("RSTTSR", 250), block(input));
    for (const share of column(grid, "Share")) expectNear(share, 50, 1e-6);
    expectRelative(
      column(grid, "Phase rating")[0],
      2 * rating({ ...input, circuits: 2, "circuit spacing": 750 }),
      1e-7,
    );
  });

  test("a poor layout shares unequally, as IEC_SHARE says, and the hottest cable is at its limit", () => {
    const input = { ...CASE_0_1, bonding: "single point" };
    const grid = call("IEC_PARALLEL", row("RRSSTT", 200), block(input));
    const shares = column(
      call(
        "IEC_SHARE",
        row("RRSSTT", 200),
        100,
        value("IEC_RESULT", "R", block(input), "spacing", 200),
        30.3,
        null,
        null,
        50,
      ),
      "Share",
    );
    column(grid, "Share").forEach((share, at) => expectNear(share, shares[at], 1e-6));
    expectNear(Math.max(...column(grid, "Conductor temperature")), 90, 1e-5);
    expect(column(grid, "Phase rating")[0]).toBeLessThan(phaseRating(row("RSTTSR", 200), input));
  });

  test.each([
    [row("RST", 50), /rows 2 and 3 overlap/],
    [row("RSS", 200), /no cable of phase T/],
    [row("RST".repeat(67), 200), /limit is 200/],
    [row("RST", 200).map((cells, at) => [...cells, at === 0 ? "area" : 400]), /has a column "area"/],
    [row("RSTE", 200), /earth conductor in row 5/],
  ])("refusal %#", (cables, message) => expect(refusal("IEC_PARALLEL", cables, BLOCK)).toMatch(message));
});
