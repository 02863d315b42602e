import { block, call, column, refusal, value } from "../../support/call";
import { CASE_0_1 } from "../../support/published-cables";

const SAVED = block(CASE_0_1);
const AT_1000 = 821.7763334;
const SITE = ["conditions", "IEC 60502-2", "installation", "buried"];
const MV = "3x185 Cu XLPE SWA 6/10 kV";
const LV = "NYY 4x95";
const named = (designation, ...more) => value("IEC_AMPACITY", "designation", designation, ...SITE, ...more);
const last = (...args) => call("IEC_SCHEDULE", ...args).at(-1);
const one = (cells) => [Object.keys(cells), Object.values(cells)];

describe("a saved schedule", () => {
  test.each(
    Object.entries({
      "Cable Type": "3Cx35 XLPE/SWA/PVC",
      Designation: MV,
      "Ib (A)": 400,
      "Load (kW)": 90,
      "P (kW)": 90,
      "No. of Runs": 2,
      "Cables per phase": 2,
      "Rating factor": 0.8,
      "Cover (m)": 1.5,
      "Overall diameter": 80,
      Conditions: "NEC",
      "Ambient temperature (K1)": 0.89,
      "Grouping factor": 0.7,
      "Soil resistivity (Ω·m)": 100,
      Material: "Concrete",
    }),
  )("keeps its number beside %s, and is told", (heading, cell) => {
    const [rating, , , status] = last(one({ Circuit: "F1", Depth: 1000, [heading]: cell }), SAVED);
    expect(rating).toBeCloseTo(AT_1000, 5);
    expect(status).toContain(`Column "${heading}" is not read`);
  });

  test("is not told of its owner's own columns", () => {
    const own = { Type: "Power", From: "T1", To: "T2", "Length (m)": 85, "Rating (A)": 800, Phase: "RYB", Trench: "A" };
    expect(last(one({ Depth: 1000, ...own }), SAVED)[3]).toBe("OK");
  });

  test("is told of a one-letter heading, and asked about an ambient that looks like a factor", () => {
    expect(last(one({ Id: "F1", "L (m)": 85 }), SAVED)[3]).toMatch(/"L \(m\)" is read as depth/);
    expect(last(one({ Id: "F1", "L (m)": 85, Ib: 1 }), SAVED, "columns", "auto")[0]).toBeCloseTo(AT_1000, 5);
    const [rating, , , status] = last(one({ Id: "F1", Ambient: 0.89 }), SAVED);
    expect(rating).toBe(value("IEC_AMPACITY", SAVED, "ambient", 0.89));
    expect(status).toMatch(/is 0.89 a derating factor\?/);
  });

  test("does not read the factors under a merged heading as a site", () => {
    const rows = [
      ["", "", "Derating factors", ""],
      ["Circuit", "Depth", "Ambient", "Soil resistivity"],
      ["F1", 1000, 0.89, 0.93],
    ];
    expect(last(rows, SAVED)[0]).toBeCloseTo(AT_1000, 5);
  });

  test("joins on a key that has since become a label", () => {
    const seasons = [
      ["Conditions", "Ambient"],
      ["summer", 20],
      ["winter", 5],
    ];
    expect(last(one({ Conditions: "summer", Runs: 2 }), SAVED, seasons)[0]).toBeCloseTo(AT_1000, 5);
    expect(last(one({ Depth: 1000, Runs: 2 }), SAVED, seasons, "Conditions", "summer")[0]).toBeCloseTo(AT_1000, 5);
    expect(value("IEC_AMPACITY", SAVED, seasons, "Conditions", "summer")).toBeCloseTo(AT_1000, 5);
  });

  test("never has a circuit for its header, nor a comment or unticked boxes for a circuit", () => {
    const rows = [
      ["Circuit", "From", "To", "Depth", "Done"],
      ["F1", "T1", "T2", 1000, true],
      ["# to check", " later", 0, 0, 0],
      [0, 0, 0, 0, false],
    ];
    const result = call("IEC_SCHEDULE", rows, SAVED).map(([rating]) => rating);
    expect(result).toEqual(["Rating (A)", expect.closeTo(AT_1000, 5), "", ""]);
  });

  test("is told where a 0 may be meant", () => {
    const status = (...cells) =>
      column(call("IEC_SCHEDULE", [["Id", "Ambient"], ...cells.map((cell) => ["F1", cell])], SAVED), "Status");
    expect(status(-10, 0, 10)).toEqual(["OK", expect.stringMatching(/ambient of 0 is taken as a blank.*0 °C/), "OK"]);
    expect(status("", 0, 25)[1]).toMatch(/taken as a blank/);
    expect(status(25, 0, 30)).toEqual(["OK", "OK", "OK"]);
  });
});

test("columns names a heading's label and unit, or ignores it", () => {
  const rows = one({ Was: MV, "Tiefe unten (cm)": 120, Wie: 59, Ambient: 40 });
  const columns = [
    ["Heading", "Label"],
    ["tiefe unten", "depth"],
    ["Wie", "ambient (°F)"],
    ["Ambient", "ignore"],
  ];
  expect(last(rows, ...SITE, "columns", columns)[0]).toBe(named(MV, "depth", 1200, "ambient", 15));
  expect(refusal("IEC_SCHEDULE", rows, ...SITE, "columns", [["Wo", "depth"]])).toMatch(/"Wo", which heads no column/);
  expect(refusal("IEC_SCHEDULE", rows, ...SITE, "columns", [["Wie", "dept"]])).toMatch(/did you mean "depth"/);
});

test("a column of units beside the load gives each row its own", () => {
  const rows = [
    ["Cable", "Load", "Unit"],
    [LV, 100, "kVA"],
    [LV, 100, "A"],
  ];
  const loads = column(call("IEC_SCHEDULE", rows, ...SITE, "voltage", 0.4), "Load");
  expect(loads[0] / loads[1]).toBeCloseTo(1 / (Math.sqrt(3) * 0.4), 9);
  expect(last(one({ Load: 100, Unit: "kVA" }), SAVED)[3]).toMatch(/"Unit" is not read/);
});

test("a column of conductor metals is named, whatever it is headed", () => {
  expect(last(one({ Cable: LV, Stoff: "Al" }), ...SITE)[3]).toMatch(/"Stoff" is not read; did you mean "conductor"/);
});

test("a list of cables with no header is rated, and does not lose its first", () => {
  const ratings = (rows) => call("IEC_SCHEDULE", rows, ...SITE).map(([rating]) => rating);
  expect(ratings([[LV], [MV]])).toEqual([named(LV), named(MV)]);
  expect(
    ratings([
      ["Feeder", LV],
      ["Board B", null],
      ["Pump", MV],
    ]),
  ).toEqual([named(LV), "", named(MV)]);
});

test("a ground temperature is not the ambient of a cable in air", () => {
  const [rating, , , status] = last(one({ Cable: LV, "Ground temp": 10 }), ...SITE, "installation", "air");
  expect(rating).toBe(named(LV, "installation", "air"));
  expect(status).toMatch(/^Column "Ground temp" is not used/);
});

test("a header and one row are read in the same way by any function", () => {
  const rows = one({ Tag: "F1", "Cable Type": MV, "Ground Temp": 15 });
  expect(value("IEC_AMPACITY", rows, ...SITE)).toBe(named(MV, "ambient", 15));
  expect(value("IEC_AMPACITY", [rows[0]], [rows[1]], ...SITE)).toBe(named(MV, "ambient", 15));
});

test("IEC_CABLE's block is taken as inputs", () => {
  expect(value("IEC_AMPACITY", call("IEC_CABLE", MV), ...SITE)).toBeCloseTo(named(MV), 6);
  expect(last(one({ Id: "F1", Depth: 800 }), call("IEC_CABLE", LV), ...SITE)[0]).toBeCloseTo(named(LV), 6);
});

describe("a catalogue", () => {
  const own = { voltage: 1, conductor: "Al", area: 70, cores: 4, insulation: "PVC", "insulation thickness": 1.4 };
  const catalogue = (heading) => [
    [heading, ...Object.keys(own)],
    [MV, ...Object.values(own)],
    ["other", ...Object.values(own)],
  ];
  const entry = () => value("IEC_AMPACITY", block(own), ...SITE);

  test.each(["Cable", "Cable type", "Designation"])(
    "headed %s wins over a designation, which stands in for a missing entry",
    (heading) => {
      const result = call(
        "IEC_SCHEDULE",
        [
          ["Id", "Cable"],
          ["a", MV],
          ["b", LV],
          ["c", "othr"],
        ],
        catalogue(heading),
        ...SITE,
      );
      expect([result[1][0], result[2][0]]).toEqual([entry(), named(LV)]);
      expect(result[2][3]).toMatch(/lacks this cable, so it is built from its name/);
      expect(result[3][3]).toMatch(/not in its table; the nearest is "other"/);
      expect(value("IEC_AMPACITY", "designation", MV, catalogue(heading), ...SITE)).toBe(entry());
      expect(value("IEC_AMPACITY", "designation", LV, catalogue(heading), ...SITE)).toBe(named(LV));
    },
  );

  test("that gives only part of a cable corrects the designation", () => {
    expect(last(one({ Cable: LV }), one({ Cable: LV, "R0 (Ω/km)": 0.2 }), ...SITE)[0]).toBe(named(LV, "R0", 2e-4));
  });

  test("does not let a shared size stand in for a missing name's", () => {
    expect(last(one({ Cable: LV }), SAVED, catalogue("Cable"))[3]).toMatch(/not in its table/);
  });
});

test("a header apart from its rows gives the same results, without their header", () => {
  const header = [["Tag", "Cable Type", "Ib"]];
  const rows = [
    ["T1", MV, 200],
    ["T2", LV, 100],
  ];
  const whole = call("IEC_SCHEDULE", [...header, ...rows], ...SITE).slice(1);
  expect(whole[1][0]).toBe(named(LV));
  expect(call("IEC_SCHEDULE", header, rows, ...SITE)).toEqual(whole);
  expect(call("IEC_SCHEDULE", rows, "header", header, ...SITE)).toEqual(whole);
});

test("a shared input is named only if no row uses it", () => {
  const status = (...cables) =>
    column(
      call("IEC_SCHEDULE", [["Cable"], ...cables.map((cable) => [cable])], ...SITE, "formation", "trefoil"),
      "Status",
    );
  expect(status(LV)[0]).toMatch(/^OK\. Note: formation is not used/);
  expect(status(LV, "NYY 1x240").join()).not.toMatch(/formation is not used/);
});

test("a hint never points to another quantity", () => {
  const hint = (label) => refusal("IEC_AMPACITY", SAVED, label, 1);
  expect(hint("outer diameter")).toMatch(/did you mean "overall diameter"/);
  expect(hint("soil resistivty")).toMatch(/did you mean "soil resistivity"/);
  for (const label of ["drum diameter", "gland diameter", "tray width", "water temperature"])
    expect(hint(label)).not.toMatch(/did you mean/);
});

test("a unit may stand in the heading and again under it", () => {
  const rows = [
    ["Cable", "Cover (m)"],
    ["", "m"],
    [MV, 1.2],
  ];
  expect(last(rows, ...SITE)[0]).toBe(named(MV, "cover", 1200));
});

test("a heading's unit in any form may stand again under it, and two that differ are named", () => {
  const under = (heading, unit) =>
    last(
      [
        ["Cable", heading],
        ["", unit],
        [MV, 1.2],
      ],
      ...SITE,
    );
  for (const heading of ["Cover in m", "Cover, m", "Cover [metres]"])
    expect(under(heading, "m")[0]).toBe(named(MV, "cover", 1200));
  expect(under("Cover (m)", "mm")[3]).toContain("it has two units");
});

describe("a row that is no circuit", () => {
  const header = ["No", "Circuit", "Depth", "Load", "Length", "Remarks"];
  const rows = [header, [1, "F1", 1000, 300, 50, "From stock"], [2, "F2", 1000, 300, 60, "Total load"]];

  test.each([
    [[3, "Total", null, 600, 110, null]],
    [[null, "Board A", "Subtotal", 600, null, null]],
    [[null, null, null, 600, 110, "Total"]],
    [[null, null, null, null, 110, null]],
    [[null, null, null, null, null, "See drawing"]],
  ])("gives empty text: %j", (row) => {
    for (const more of [[], ["columns", "auto"]]) {
      const ratings = column(call("IEC_SCHEDULE", [...rows, row], SAVED, ...more), "Rating");
      expect(ratings).toEqual([expect.closeTo(AT_1000, 5), expect.closeTo(AT_1000, 5), ""]);
    }
  });

  test("may be a total in words where it names no cable; one that does is rated", () => {
    const named = [
      ["Tag", "To", "Cable", "Load"],
      ["W1", "Total", LV, 50],
      ["MCC-A", "Total for board", null, 50],
    ];
    expect(column(call("IEC_SCHEDULE", named, ...SITE), "Rating")).toEqual([expect.any(Number), ""]);
  });
});

test("a load factor beside powers does not raise the rating", () => {
  const row = (heading) => last(one({ Cable: MV, "Load (MVA)": 3, "Voltage (kV)": 10, [heading]: 0.7 }), ...SITE);
  expect(row("Load factor")).toMatchObject({ 0: named(MV), 3: expect.stringContaining('"Load factor" is not read') });
  expect(row("Daily load factor")[0]).toBe(named(MV, "load factor", 0.7));
});

test("a reference method settles which temperature a row takes", () => {
  const row = (method) =>
    last(one({ Cable: LV, "Ref Method": method, "Air temp": 40, "Ground temp": 15 }), "conditions", "IEC 60364");
  for (const [method, ambient] of [
    ["E", 40],
    ["D2", 15],
  ])
    expect(row(method)[0]).toBe(
      value(
        "IEC_AMPACITY",
        "designation",
        LV,
        "conditions",
        "IEC 60364",
        "reference method",
        method,
        "ambient",
        ambient,
      ),
    );
});

test("a block under a title may give the installation duct above the label duct", () => {
  const site = [
    ["Site", null],
    ["installation", "duct"],
    ["duct", "160 mm PE"],
    ["depth", 900],
  ];
  expect(named(MV, site)).toBe(named(MV, "installation", "ducts", "duct", "160 mm PE", "depth", 900));
});

test("a first circuit called A is no row of units", () => {
  const rows = [
    ["Circuit", "Depth"],
    ["A", null],
    ["B", 900],
  ];
  expect(column(call("IEC_SCHEDULE", rows, "designation", MV, ...SITE), "Rating")).toEqual([
    named(MV),
    named(MV, "depth", 900),
  ]);
});

test("a column that gives way to another is named", () => {
  expect(last(one({ Cable: MV, Ib: 100, FLC: 120 }), ...SITE)[3]).toContain(
    'Column "FLC" is not read: "Ib" gives the load',
  );
});

test("a power factor filled down beside loads in kW and in kVA does not warn", () => {
  const rows = [
    ["Cable", "Voltage (V)", "Load", "PF"],
    [LV, 400, "50 kW", 0.8],
    [LV, 400, "62.5 kVA", 0.8],
  ];
  const result = call("IEC_SCHEDULE", rows, ...SITE);
  expect(column(result, "Status")).toEqual(["OK", "OK"]);
  expect(column(result, "Load")[1]).toBeCloseTo(column(result, "Load")[0], 6);
});

test("a column that is headed with a later label is not offered that same label", () => {
  expect(last(one({ Circuit: "F1", Depth: 1000, Tiers: 2 }), SAVED)[3]).toBe(
    'Column "Tiers" is not read. To read such columns, add "columns", "auto".',
  );
});
