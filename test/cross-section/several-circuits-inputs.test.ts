import { block, call, column, expectNear, expectRelative, refusal } from "../support/call";
import { ARMOURED, expectOk, expectWarning, rating, SOIL, UNARMOURED, WIRE_SCREENED } from "../support/laid-cables";
import { CASE_0_1 } from "../support/published-cables";

const D = 33;
const TREFOIL = { ...WIRE_SCREENED, ...SOIL, formation: "trefoil" };

describe("IEC_GROUP", () => {
  const group = (headers, rows, input) => call("IEC_GROUP", [headers, ...rows], block(input));
  const pair = (x, load, input) =>
    group(
      ["x", "load"],
      [
        [0, load],
        [x, load],
      ],
      input,
    );
  const statuses = (grid) => column(grid, "Status");

  test.each([2 * D, 3 * D, 5 * D])("of four trefoils %d mm apart is `circuits`", (spacing) => {
    const together = rating({ ...TREFOIL, circuits: 4, "circuit spacing": spacing });
    const grid = group(
      ["x", "load"],
      [2, 0, 3, 1].map((at) => [at * spacing, together]),
      TREFOIL,
    );
    // The outer circuits are cooler, and so give less heat than `circuits` counts.
    const middle = column(grid, "Rating")[0];
    expect(middle).toBeGreaterThanOrEqual(together);
    expectRelative(middle, together, 0.015);
  });

  test("regression bound: of two touching trefoils derates as IEC 60502-2 Table B.19", () => {
    const together = rating({ ...TREFOIL, circuits: 2, "circuit spacing": "touching" });
    for (const theta of column(pair(2 * D, together, TREFOIL), "Conductor temperature")) expectNear(theta, 90, 1e-5);
    expectNear(together / rating(TREFOIL), 0.73, 0.01);
  });

  test("takes a phase's totals, conditions and a load in kW", () => {
    const runs = { "cables per phase": 2, "circuit spacing": 200, "rating factor": 0.9 };
    const site = { installation: "buried", conditions: "IEC 60502-2", "power factor": 0.8 };
    const amperes = 150 / (Math.sqrt(3) * 0.4 * 0.8);
    const grid = pair(800, "150 kW", { ...ARMOURED, ...runs, ...site });
    const plain = pair(800, amperes / 1.8, { ...ARMOURED, ...SOIL, circuits: 2, "circuit spacing": 200 });
    expectRelative(column(grid, "Rating")[0], 1.8 * column(plain, "Rating")[0], 1e-9);
    expectRelative(column(grid, "Load")[0], column(plain, "Load")[0], 1e-9);
    expectNear(column(grid, "Conductor temperature")[0], column(plain, "Conductor temperature")[0], 1e-6);
  });

  test("reads cables by name under a schedule's own headings, as their plain inputs", () => {
    const [mv, lv] = ["NA2XS2Y 1x240 RM/25 12/20 kV", "NYY-J 4x95 SM"];
    const site = { installation: "buried", formation: "trefoil", bonding: "both ends" };
    const named = group(
      ["Tag", "Cable Type", "x", "Cover (m)", "Ib", "No. of Runs"],
      [
        ["A", mv, 0, 0.8, 200, 1],
        ["B", lv, 600, 0.6, 250, 2],
      ],
      { ...site, conditions: "IEC 60502-2" },
    );
    const plain = group(
      ["designation", "x", "cover", "load", "circuits"],
      [
        [mv, 0, 800, 200, 1],
        [lv, 600, 600, 125, 2],
      ],
      { ...site, ambient: 20, "soil resistivity": 1.5 },
    );
    [1, 2].forEach((runs, at) => expectRelative(column(named, "Rating")[at], runs * column(plain, "Rating")[at], 1e-9));
    for (const status of statuses(named)) expect(status).not.toMatch(/not used|not read/);
  });

  test("that lacks an input says how to have its column read", () => {
    const table = [
      ["x", "Cover (m)", "load"],
      [0, 0.8, 100],
      [500, 0.8, 100],
    ];
    expect(refusal("IEC_GROUP", table, block({ ...TREFOIL, depth: undefined }))).toMatch(
      /depth is needed.*"columns", "auto"/,
    );
  });

  test("questions one known R for rows of different sizes", () => {
    const rows = [
      [0, 100, 95],
      [600, 100, 120],
    ];
    expectWarning(
      statuses(group(["x", "load", "area"], rows, { ...ARMOURED, ...SOIL, R: 2.5e-4 }))[0],
      /One R is given for every row/,
    );
  });

  test("centres a bank on rows that are given by their cover", () => {
    const bank = { installation: "backfill", "bank width": 900, "bank height": 700, "bank resistivity": 0.8 };
    const input = { ...TREFOIL, ...bank, formation: "flat", depth: undefined, columns: "auto" };
    const by = (label, offset) =>
      column(
        group(
          ["x", label, "load"],
          [
            [0, 700 + offset, 200],
            [400, 1100 + offset, 300],
          ],
          input,
        ),
        "Rating",
      );
    by("cover", 0).forEach((each, at) => expectRelative(each, by("depth", D / 2)[at], 1e-9));
  });

  test("says when one circuit's rating would dry another's soil", () => {
    const input = { ...TREFOIL, drying: "avoid", "critical temperature": 50 };
    const [light, heavy] = statuses(
      group(
        ["x", "load"],
        [
          [0, 50],
          [400, 300],
        ],
        input,
      ),
    );
    expectWarning(light, /row 3 dries its soil/);
    expectOk(heavy);
  });

  test.each(["both ends", "single point"])("names the field of near circuits on sheaths bonded at %s", (bonding) => {
    const input = { ...CASE_0_1, formation: "flat", spacing: 200, bonding };
    expectWarning(statuses(pair(600, 400, input))[0], /magnetic field/);
    expect(statuses(pair(3000, 400, input))[0]).not.toMatch(/magnetic field/);
  });

  test("names no field where no sheath has a loss", () => {
    for (const input of [TREFOIL, { ...ARMOURED, ...SOIL }])
      expect(statuses(pair(100, 100, input))[0]).not.toMatch(/field/);
  });

  test("names a shared input only if no row uses it", () => {
    const rows = [
      [0, 100, 1],
      [2000, 100, 3],
    ];
    const input = { ...UNARMOURED, ...SOIL, formation: "trefoil", "solar radiation": 800 };
    for (const status of statuses(group(["x", "load", "cores"], rows, input))) {
      expectWarning(status, /solar radiation is not used/);
      expect(status).not.toMatch(/formation/);
    }
  });

  test("counts every row's cables against a mounting in a trough", () => {
    const input = {
      ...ARMOURED,
      installation: "trough",
      "trough perimeter": 900,
      ambient: 30,
      mounting: "three touching",
    };
    expect(statuses(group(["load"], [[100], [100]], input))[0]).toMatch(/heated by only 2/);
    expect(statuses(group(["load"], [[100], [100], [100]], input))[0]).not.toMatch(/heated by only/);
  });
});

describe("IEC_PARALLEL", () => {
  const INPUT = { ...WIRE_SCREENED, ...SOIL };
  const AIR = { ...WIRE_SCREENED, installation: "air", ambient: 30 };
  const row = (s, phases = "RST") => [["x", "y", "phase"], ...[...phases].map((phase, at) => [at * s, 0, phase])];
  const TRIANGLE = [
    ["x", "y", "phase"],
    [0, (D * Math.sqrt(3)) / 2, "R"],
    [-D / 2, 0, "S"],
    [D / 2, 0, "T"],
  ];
  const first = (title, layout, input) => column(call("IEC_PARALLEL", layout, block(input)), title)[0];

  test("gives wire screens in a touching row the non-metallic T4", () => {
    expectRelative(first("Phase rating", row(D), INPUT), rating({ ...INPUT, formation: "flat" }), 1e-6);
  });

  test("takes a cover to its highest cable", () => {
    expectRelative(
      first("Phase rating", TRIANGLE, { ...INPUT, depth: undefined, cover: 700 }),
      first("Phase rating", TRIANGLE, { ...INPUT, depth: 700 + D / 2 + D / Math.sqrt(3) }),
      1e-9,
    );
  });

  test("takes conditions and a rating factor", () => {
    const input = { ...WIRE_SCREENED, installation: "buried", conditions: "IEC 60502-2", "rating factor": 0.8 };
    for (const title of ["Phase rating", "Current"])
      expectRelative(first(title, row(200), input), 0.8 * first(title, row(200), INPUT), 1e-9);
  });

  test.each([
    [row(200), { ...INPUT, load: 900 }, /^Overloaded: 900 A/],
    [row(200), { ...INPUT, load: "15 MVA" }, /^Overloaded: 866 A/],
    // 143 A·√s/mm² for copper from 90 to 250 °C.
    [row(200), { ...INPUT, "fault current": 40, "fault duration": 1 }, /conductor withstands 34\.[23]\d kA/],
    [
      row(200),
      { ...INPUT, "section lengths": [100, 400], "section spacings": [200, 600] },
      /section spacings are not used/,
    ],
    [row(200), { ...INPUT, mounting: "single" }, /mounting is not used/],
    [TRIANGLE, { ...AIR, mounting: "single" }, /mounting is "single", but the layout lies as "trefoil"/],
    [row(D), { ...AIR, mounting: "clipped" }, /mounting "clipped" is not used/],
    [row(D, "RSTTSR"), { ...AIR, mounting: "three touching" }, /mounting is .* but the layout has 6 cables/],
    [row(200).map(([x, , phase], at) => [x, at ? 900 : "depth", phase]), INPUT, /depth is not used/],
  ])("warns: case %#", (layout, input, message) => expectWarning(first("Status", layout, input), message));

  test.each([
    [row(200), { ...INPUT, load: 400, "fault current": 3, "fault duration": 1 }],
    [row(200, "RSTTSR"), { ...INPUT, load: 800, "cables per phase": 2 }],
    [TRIANGLE, { ...AIR, mounting: "trefoil clipped" }],
  ])("passes ordinary input: case %#", (layout, input) => expectOk(first("Status", layout, input)));

  test("names all that is missing, but no formation", () => {
    expect(refusal("IEC_PARALLEL", row(200), "designation", "NYY 1x240", "installation", "buried")).toMatch(
      /^ambient .{4}, depth .{4} and soil resistivity/,
    );
  });

  test("refuses cables of a phase that the layout does not list", () => {
    expect(refusal("IEC_PARALLEL", row(200), block(INPUT), "cables per phase", 2)).toMatch(
      /^cables per phase is 2, but/,
    );
  });
});
