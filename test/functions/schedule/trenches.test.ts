import { CellError } from "../../../src/cells/cell";
import { block, call, column, value } from "../../support/call";

const SITE = ["conditions", "IEC 60502-2", "installation", "buried"];
const MV = "3x185 Cu XLPE SWA 6/10 kV";
const LV = "NYY 4x95";
const LAYERS = {
  voltage: 1,
  conductor: "Cu",
  area: 95,
  cores: 3,
  insulation: "XLPE",
  "insulation thickness": 1.1,
  oversheath: "PVC",
};
const rated = (rows, ...more) => call("IEC_SCHEDULE", rows, "designation", MV, ...SITE, ...more);
const ratings = (...args) => column(rated(...args), "Rating");
const statuses = (...args) => column(rated(...args), "Status");
const alone = (...more) => value("IEC_AMPACITY", "designation", MV, ...SITE, ...more);
const group = (rows, ...more) => call("IEC_GROUP", rows, "designation", MV, ...SITE, ...more);
const close = (numbers, digits = 4) => numbers.map((one) => expect.closeTo(one, digits));
const table = (header, ...rows) => [header.split("|"), ...rows];

describe("rows of one trench", () => {
  test("with the rating equation worked by hand, heat each other by their images", () => {
    const cable = block({
      ...LAYERS,
      "diameter over oversheath": 40,
      R: 2.5e-4,
      Wd: 0,
      T1: 0.3,
      T3: 0.2,
      installation: "buried",
      ambient: 20,
      "soil resistivity": 1,
      depth: 1000,
    });
    const rows = table("Circuit|Trench|x", ["A", "T1", 0], ["B", "T2", 0], ["C", "T1", 400]);
    const T4 = Math.acosh(50) / (2 * Math.PI);
    const mutual = Math.log(Math.hypot(400, 2000) / 400) / (2 * Math.PI);
    const beside = (more) => Math.sqrt(70 / (2.5e-4 * (0.3 + 3 * (0.2 + T4 + more))));
    expect(column(call("IEC_SCHEDULE", rows, cable, "columns", "auto"), "Rating")).toEqual(
      close([mutual, 0, mutual].map(beside)),
    );
  });

  test("give what IEC_GROUP gives, outputs and all, wherever they stand", () => {
    const outputs = ["outputs", "T4, surface temperature, equal rating"];
    const [a, c] = [
      ["A", MV, "T1", 0, 300],
      ["C", LV, "t 1", 400, 120],
    ];
    const header = "Circuit|Cable|Trench|x|Load";
    const result = rated(table(header, a, ["B", MV, "T2", 0, 300], c), ...outputs);
    expect([result[0], result[1], result[3]]).toEqual(group(table(header, a, c), ...outputs));
    expect(result[2][0]).toBe(alone());
  });

  test.each([[400], ["one diameter clear"], ["touching"]])("lie in order at a circuit spacing of %s", (spacing) => {
    const rows = table("Circuit|Trench", ["A", 1], ["B", 1], ["C", 1], ["D", 1]);
    // As a group does, TB 880 takes each cable's resistance at its own temperature.
    const inputs = ["circuit spacing", spacing, "edition", "TB 880"];
    const result = rated(rows, ...inputs, "outputs", "equal rating");
    const equal = alone("circuits", 4, ...inputs);
    expect(column(result, "Rating")).toEqual(close([equal, equal, equal, equal], 1));
    expect(column(result, "equal rating")).toEqual(close([equal, equal, equal, equal]));
    expect(result[1][3]).toMatch(/^OK\. .*No load is given for A, B, C and D/);
  });

  test("are as close as they can lie, and told, with no x or spacing; a blank x from Excel is none", () => {
    const rows = table("Circuit|Trench|x|Load", ["A", "T1", 0, 200], ["B", "T1", 0, 200]);
    expect(statuses(rows)[0]).toContain("as close as they can lie");
    expect(ratings(rows)).toEqual(ratings(rows, "circuit spacing", "touching"));
  });

  test("keep clear of a row's own cables in parallel", () => {
    const rows = table("Circuit|Trench|Runs", ["A", "T1", 2], ["B", "T1", 1]);
    const placed = table("x|cables per phase|load", [200, 2, 400], [800, 1, 200]);
    const loads = rows.map((row, at) => [...row, ["Load", 400, 200][at]]);
    const spacing = ["circuit spacing", 400];
    expect(ratings(loads, ...spacing)).toEqual(close(column(group(placed, ...spacing), "Rating")));
  });

  test("with no load have ratings that they can all carry at once, whatever their cables", () => {
    let seed = 7;
    const pick = (list) => list[(seed = (seed * 48271) % 2147483647) % list.length];
    for (let trial = 0; trial < 12; trial++) {
      const cables = [0, 1, 2, 3].map(() => pick([MV, LV, "NYY 4x16", "3x300 Al XLPE SWA 6/10 kV"]));
      const spacing = ["circuit spacing", pick([100, 250, 600])];
      const found = ratings(table("Cable|Trench", ...cables.map((cable) => [cable, "T1"])), ...spacing);
      const loaded = rated(
        table("Cable|Trench|Load", ...cables.map((cable, at) => [cable, "T1", found[at]])),
        ...spacing,
      );
      expect(Math.max(...column(loaded, "Load"))).toBeCloseTo(100, 3);
    }
  });

  test("take a neighbour with no load at its rating, and so one whose power cannot be converted", () => {
    const rows = (load) => table("Circuit|Trench|x|Load", ["A", "T1", 0, 200], ["B", "T1", 300, load]);
    const [first, second] = ratings(rows(null));
    expect(ratings(rows(second))).toEqual(close([first, second]));
    expect(ratings(rows("900 kW"))).toEqual(close([first, second]));
    expect(statuses(rows(null))[0]).toMatch(/^OK\. .*No load is given for B,/);
  });

  test.each([
    ["an unknown cable", ["B", "XQZ 7", "T1", 300, 800], /XQZ/],
    ["a bad load", ["B", MV, "T1", "lots", 800], /load/],
    ["a cable out of the ground", ["B", "3x400 Cu XLPE SWA 18/30 kV", "T1", 300, 30], /depth/],
  ])("have no rating beside %s, while other trenches do", (_, bad, reason) => {
    const rows = table("Circuit|Cable|Trench|Load|Depth", ["A", MV, "T1", 300, 800], bad, ["C", MV, "T2", 300, 800]);
    const [, a, b, c] = rated(rows, "circuit spacing", 400);
    expect(a[0].message).toMatch(/"T1" cannot be rated, as the heat of B is/);
    expect(b[0].message).toMatch(reason);
    expect(c[0]).toBe(alone());
  });

  test("are told of a row whose trench is an error, and of merged cells", () => {
    const rows = (second) => table("Circuit|Trench|Load", ["A", "T1", 100], ["B", second, 100]);
    expect(statuses(rows(new CellError("#N/A")))[0]).toContain("The trench of row 3 is not known");
    expect(statuses(rows(null))).toEqual([0, 1].map(() => expect.stringContaining("fill its name down")));
    expect(ratings(rows('"'))).toEqual(ratings(rows("T1")));
  });

  test("count a cable that runs through several, which takes its worst", () => {
    const rows = table("Circuit|Trench|Load", ["A", "T1/T2", 250], ["B", "T1", 100], ["C", "T2", 300]);
    const spacing = ["circuit spacing", 300];
    const pair = (load) => ratings(table("Trench|Load", ["T", 250], ["T", load]), ...spacing);
    expect(ratings(rows, ...spacing)).toEqual(close([pair(300)[0], pair(100)[1], pair(300)[1]]));
    expect(statuses(rows, ...spacing)[0]).toContain('"T2" is the worst');
  });

  test("are not counted again by a column of the circuits in the trench", () => {
    const rows = table("Trench|Circuits in trench", ["T1", 2], ["T1", 2]);
    const both = alone("circuits", 2, "circuit spacing", 300);
    expect(ratings(rows, "circuit spacing", 300)).toEqual(close([both, both]));
  });

  test("on a tray are counted as one group, with no x or load", () => {
    const rows = table(
      "Circuit|Tray No|Install Method",
      ["A", "CT-1", "tray"],
      ["B", "CT-2", "tray"],
      ["C", "CT-1", "tray"],
      ["D", "CT-1", "tray"],
    );
    const [one, three] = [1, 3].map((circuits) => alone("installation", "tray", "circuits", circuits));
    expect(ratings(rows)).toEqual(close([three, one, three, three]));
  });

  test("do not heat one in the air", () => {
    const rows = table("Trench|Installation|Load", ["T1", "buried", 100], ["T1", "air", 100]);
    expect(ratings(rows)).toEqual([alone(), alone("installation", "air")]);
  });

  test("refuse a cyclic rating, which would take the neighbours for steady", () => {
    const rows = table("Trench|x|Load", ["T1", 0, 100], ["T1", 400, 100]);
    const [, row] = rated(rows, "loss-load factor", 0.5, "outputs", "cyclic rating");
    expect(row[4].message).toContain("IEC_GROUP_PROFILE");
  });
});

describe("the smallest size", () => {
  const more = ["circuit spacing", 100, "outputs", "smallest size"];
  const trench = (...cables) =>
    table("Cable|Trench|Load", ...cables.map((cable, at) => [cable, "T1", [200, 150, 90][at]]));
  const result = (cables) => call("IEC_SCHEDULE", trench(...cables), ...SITE, ...more);

  test("of families in a trench carries every load, and none could be a size less", () => {
    const sizes = column(result(["NYY 4x", "NYY 4x", "NYY 4x"]), "smallest size");
    const SIZES = [16, 25, 35, 50, 70, 95, 120, 150, 185, 240];
    const most = (areas) => Math.max(...column(result(areas.map((area) => `NYY 4x${area}`)), "Load"));
    expect(most(sizes)).toBeLessThanOrEqual(100);
    sizes.forEach((size, at) => expect(most(sizes.with(at, SIZES[SIZES.indexOf(size) - 1]))).toBeGreaterThan(100));
  });
});

describe("a table passed by name", () => {
  const sources = table("x|depth|heat", [600, 800, 60]);

  test("lies at its own x beside a trench, and may stand in a block", () => {
    const rows = table("Trench|x", ["T1", 200], ["T2", 0]);
    const nearer = alone("heat sources", table("x|depth|heat", [400, 800, 60]));
    expect(ratings(rows, "heat sources", sources)).toEqual(close([nearer, alone("heat sources", sources)]));
    const inBlock = [
      ["ambient", 20, null, null],
      ["heat sources", ...sources[0]],
      [null, ...sources[1]],
      ["depth", 800, null, null],
    ];
    expect(alone(inBlock)).toBe(alone("heat sources", sources));
    expect(nearer).toBeLessThan(alone(inBlock));
  });

  test("leaves no x unread in silence", () => {
    expect(statuses(table("Circuit|Depth|x", ["F1", 800, 200]), "heat sources", sources)[0]).toContain(
      "needs a Trench column",
    );
    expect(statuses(table("Trench|x", ["T1", 0], [null, 200]))[1]).toContain("x is not used");
  });
});

describe("a Trench column", () => {
  test("of kinds of trench is not read, and is named", () => {
    const rows = table("Circuit|Trench", ["A", "Type A"], ["B", "Type A"], ["C", "Road"]);
    expect(ratings(rows)).toEqual([alone(), alone(), alone()]);
    expect(statuses(rows)[0]).toContain("a kind of trench");
  });

  test("that a table is joined on stays its key, unless columns says otherwise", () => {
    const rows = table("Circuit|Trench", ["A", "T1"], ["B", "T1"]);
    const trenches = table("Trench|Depth|Circuit spacing", ["T1", 1200, 300], ["T2", 900, 300]);
    expect(ratings(rows, trenches)[0]).toBe(alone("depth", 1200));
    expect(statuses(rows, trenches)[0]).toContain('"Trench=trench"');
    expect(ratings(rows, trenches, "columns", "Trench=trench")[0]).toBeCloseTo(
      alone("depth", 1200, "circuits", 2, "circuit spacing", 300),
      3,
    );
  });

  test("that names a tray beside a buried cable is questioned", () => {
    expect(statuses(table("Circuit|Trench", ["A", "Tray 4"]))[0]).toContain("sounds like a tray");
  });

  test("of a saved schedule moves nothing, and is named where it would", () => {
    const saved = block({
      ...LAYERS,
      "oversheath thickness": 2,
      "conductor diameter": 11.5,
      installation: "buried",
      ambient: 20,
      "soil resistivity": 1,
    });
    const rows = (a, b) => table("Depth|Trench|x|Angle|Length", [900, a, 0, 90, "TBC"], [900, b, 300, 90, "TBC"]);
    const [, first] = call("IEC_SCHEDULE", rows("T1", "T1"), saved);
    expect(first[0]).toBe(value("IEC_AMPACITY", saved, "depth", 900));
    expect(first[3]).toMatch(/Column "Trench" is not read.*"columns", "auto"/);
    for (const names of [
      ["T1", "T2"],
      ["Road", "Road"],
    ])
      expect(call("IEC_SCHEDULE", rows(...names), saved)[1][3]).toBe("OK");
  });
});

describe("a route", () => {
  const header = "Circuit|Cable|Section|Depth|Load";
  const output = ["outputs", "route rating"];

  test.each([[["Verge", "Road", "Field"]], [[1, 2, 3]]])("is rated by the worst of its sections %j", ([a, b, c]) => {
    const rows = table(
      header,
      ["F1", MV, a, 800, 100],
      ["F2", MV, a, 900, 100],
      ["F1", MV, b, 2000, 100],
      ["F1", MV, c, 1000, 100],
    );
    const result = rated(rows, ...output);
    const [deep, other] = [alone("depth", 2000), alone("depth", 900)];
    expect(column(result, "route rating")).toEqual([deep, other, deep, deep]);
    expect(result[1][3]).toMatch(new RegExp(`^OK\\. .*set by section "${b}"`));
    expect(result[2][3]).not.toContain("route");
  });

  test("warns a section whose load the route cannot carry, with the name merged down", () => {
    const rows = table(
      "Circuit|Cable|Route section|Depth|Load",
      ["F1", MV, "a", 800, alone() - 1],
      [null, MV, "b", 3000, null],
    );
    expect(statuses(rows)[0]).toMatch(/^The route's rating.*The load is more than that/);
  });

  test("has no rating if a section has none", () => {
    const result = rated(table(header, ["F1", MV, "a", 800, 100], ["F1", MV, "b", "deep", 100]), ...output);
    expect(result[1][4].message).toContain('section "b" has none');
  });

  test("does not heat itself where its sections share a trench", () => {
    const rows = table(
      "Circuit|Cable|Section|Trench|Depth",
      ...["F1", "F2"].flatMap((name) => [
        [name, MV, "a", "T1", 800],
        [name, MV, "b", "T1", 1500],
      ]),
    );
    const [a, b] = [800, 1500].map((depth) => alone("depth", depth, "circuits", 2, "circuit spacing", 300));
    expect(ratings(rows, "circuit spacing", 300)).toEqual(close([a, b, a, b], 3));
  });

  test.each([
    ["no other column gives the size", "Circuit|Type|Section", ["F1", "F1"]],
    ["it has a unit", "Circuit|Type|Section (mm2)", ["F1", "F1"]],
    ["names do not repeat", "Circuit|Type|Section", ["F1", "F2"]],
  ])("is not made of a Section column where %s", (_, heading, [a, b]) => {
    const rows = table(heading, [a, "NYY", 95], [b, "NYY", 35]);
    const found = column(call("IEC_SCHEDULE", rows, ...SITE, "cores", 4), "Rating");
    expect(found).toEqual([95, 35].map((area) => value("IEC_AMPACITY", "designation", `NYY 4x${area}`, ...SITE)));
  });
});

describe("IEC_GROUP", () => {
  test("and a trench let a row cross the others, which heats them less than lying along them", () => {
    const rows = (angle) => table("Trench|x|Depth|Angle|Load", ["T1", 0, 800, null, 200], ["T1", 0, 1200, angle, 250]);
    const [crossed] = column(group(rows(90)), "Rating");
    expect(ratings(rows(90))[0]).toBeCloseTo(crossed, 6);
    expect(crossed).toBeGreaterThan(ratings(rows(null))[0]);
    expect(crossed).toBeLessThan(alone());
  });

  test("needs no loads for the equal rating", () => {
    const rows = table("Circuit|x", ["A", 0], ["B", 300], ["C", 600]);
    const equal = alone("circuits", 3, "circuit spacing", 300, "edition", "TB 880");
    expect(column(group(rows, "edition", "TB 880", "outputs", "equal rating"), "equal rating")).toEqual(
      close([equal, equal, equal]),
    );
    for (const rating of column(group(rows, "edition", "TB 880"), "Rating (A)")) expect(rating).toBeCloseTo(equal, 1);
  });
});
