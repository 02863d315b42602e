import { block, call, value } from "../../support/call";
import { CASE_0_1 } from "../../support/published-cables";

const SITE = ["conditions", "IEC 60502-2", "installation", "buried"];
const SUPPLY = ["voltage", "400 V", "power factor", 0.85];
const LV = "4x95 Cu XLPE SWA 0.6/1 kV";
const named = (designation, ...more) => value("IEC_AMPACITY", "designation", designation, ...SITE, ...more);
const rate = (rows, ...more) => call("IEC_SCHEDULE", rows, ...SITE, ...more);
const one = (cells, ...more) => rate([Object.keys(cells), Object.values(cells)], ...more)[1];
const amperes = ([rating, percent]) => (rating * percent) / 100;
const ofKVA = (kVA) => (1000 * kVA) / (Math.sqrt(3) * 400);
const ofKW = (kW) => ofKVA(kW / 0.85);
const numbers = (results) => results.map((row) => row.slice(0, 3));
const table = (heading, cells) => [["Tag", "Cable", heading], ...cells.map((cell, at) => [`A${at}`, LV, cell])];

/** The results, which the block of IEC_COLUMNS must leave as they are. */
function rateAndFix(rows, ...more) {
  const results = rate(rows, ...more);
  const fixed = rate(rows, ...more, "columns", call("IEC_COLUMNS", rows, ...SITE, ...more));
  expect(numbers(fixed)).toEqual(numbers(results));
  return results;
}

describe("a later row of units", () => {
  const first = ["A1", LV, 50];
  const second = ["B1", LV, 90];

  test.each([
    ["Load", [[null, null, "A"]], [null, null, "kW"]],
    ["Load", [], [null, null, "(kW)"]],
    ["Load (A)", [], [null, null, "kW"]],
    ["Design current", [[null, null, "A"]], ["Board 2", null, "kW"]],
  ])("holds for the rows under it: %s, %j, %j", (heading, units, later) => {
    const results = rateAndFix([["Tag", "Cable", heading], ...units, first, later, second], ...SUPPLY);
    expect(amperes(results.at(-3))).toBeCloseTo(50, 9);
    expect(amperes(results.at(-1))).toBeCloseTo(ofKW(90), 9);
  });

  test("outlasts repeated headings, until the next units", () => {
    const header = ["Tag", "Cable", "Load"];
    const results = rateAndFix(
      [header, first, [null, null, "kW"], second, header, second, [null, null, "A"], second],
      ...SUPPLY,
    );
    [ofKW(90), ofKW(90), 90].forEach((load, at) => expect(amperes(results[3 + 2 * at])).toBeCloseTo(load, 9));
  });

  test("outranks a block that was made before it was added", () => {
    const top = [["Tag", "Cable", "Load"], first];
    const results = rate([...top, [null, null, "kW"], second], ...SUPPLY, "columns", call("IEC_COLUMNS", top, ...SITE));
    expect(amperes(results[3])).toBeCloseTo(ofKW(90), 9);
  });

  test("is not a circuit with a unit for its load", () => {
    expect(amperes(rate([["Tag", "Cable", "Load"], first, ["A2", null, "kW"], second], ...SUPPLY)[3])).toBeCloseTo(
      90,
      9,
    );
  });
});

describe("a load", () => {
  test.each([
    ...["Motor FLC (A)", "Motor FLA", "Total Amps", "Feeder amps", "Circuit current"].map((heading) => [heading, 60]),
    ["Imax/A - Max. belastningsströmmen", 60],
    ["Ру, кВт", ofKW(60)],
    ["Pump power (kW)", ofKW(60)],
    ["BHP", ofKW(60 * 0.7457)],
  ])("is read under %s", (heading, load) => {
    expect(amperes(one({ Cable: LV, [heading]: 60 }, ...SUPPLY))).toBeCloseTo(load, 6);
  });

  test.each(["MCA", "额定电流(A)", "L1 (A)", "R (A)", "Normal, A", "Summer kVA", "Genset (kW) prime", "Iq/A - Okänd"])(
    "may stand under %s, which is named unless another column gives it",
    (heading) => {
      expect(one({ Cable: LV, [heading]: 60 })[3]).toContain(`Column "${heading}" is not read`);
      expect(one({ Cable: LV, Ib: 50, [heading]: 60 })[3]).toBe("OK");
    },
  );

  test.each([
    "Fuse (A)",
    "MCCB (A)",
    "In (A)",
    "Trip (A)",
    "Ik3 (A)",
    "In air (A)",
    "Losses (kW)",
    "Zone A",
    "Уставка, А",
  ])("is not looked for under %s", (heading) => expect(one({ Cable: LV, [heading]: 60 })[3]).toBe("OK"));

  test("with no unit is warned of among powers, and not among amperes", () => {
    const results = rateAndFix(table("Load", ["100 kW", 200, "20 kW"]), ...SUPPLY);
    expect(amperes(results[2])).toBeCloseTo(200, 9);
    expect(results.slice(1).map((row) => row[3])).toEqual(["OK", expect.stringMatching(/^200 .* has no unit/), "OK"]);
    expect(rate(table("Load", ["100 kW", 200, 20]), ...SUPPLY)[2][3]).toBe("OK");
  });

  test.each([[["kW", "kVA"]], [["kVA", "kVA"]]])("under Rating takes each row's unit: %j", (units) => {
    const beside = [["Cable", "Rating", "Unit"], ...units.map((unit) => [LV, 100, unit])];
    const within = table(
      "Rating",
      units.map((unit) => `100 ${unit}`),
    );
    for (const rows of [beside, within])
      rateAndFix(rows, ...SUPPLY)
        .slice(1)
        .forEach((row, at) => expect(amperes(row)).toBeCloseTo(units[at] === "kW" ? ofKW(100) : ofKVA(100), 9));
  });

  test("is the design power, and not the installed one beside it", () => {
    const row = one({ Cable: LV, "Ру, кВт": 100, "Рр, кВт": 80 }, ...SUPPLY);
    expect([amperes(row), row[3]]).toEqual([expect.closeTo(ofKW(80), 9), "OK"]);
  });

  test("is no Rating in amperes", () => {
    expect(one({ Cable: LV, Rating: 200, Unit: "A" }, ...SUPPLY)[1]).toBe("");
  });
});

describe("cables per phase", () => {
  test.each(["Cond/Phase", "Cond./Ph.", "Nos. of cable/Ph", "Cables/Phase", "Кол-во кабелей", "根数"])(
    "under %s",
    (heading) => {
      expect(rateAndFix(table(heading, [2]))[1][0]).toBe(named(LV, "cables per phase", 2));
    },
  );

  test("are not the three single cores of one circuit", () => {
    const single = "1x240 Cu XLPE 0.6/1 kV";
    const rows = [
      ["根数", "Cable"],
      [3, single],
    ];
    const [, row] = rateAndFix(rows, "formation", "trefoil");
    expect(row[0]).toBe(named(single, "formation", "trefoil"));
    expect(row[3]).toMatch(/^3 under "根数" may count the single cores/);
  });

  test("are not a size under the same heading", () => {
    expect(one({ Cable: "4C Cu XLPE SWA 0.6/1 kV", "Conductor/Phase": 95 })[0]).toBe(named(LV));
  });
});

describe("other columns", () => {
  test("an installation that is outvoted is warned of in its own row", () => {
    const statuses = rate(table("Method", ["Duct", "see note 1", "by vendor"])).map((row) => row[3]);
    expect(statuses.slice(1)).toEqual([expect.stringMatching(/^Column "Method" is not read.*"Duct"/), "OK", "OK"]);
  });

  test.each(["K total", "Ktot", "k_temp"])("%s is named as a factor", (heading) => {
    expect(one({ Cable: LV, [heading]: 0.6 })[3]).toMatch(/is not read: it holds a factor/);
  });

  test("a rating with its conditions is checked if it is the only one, and otherwise noted", () => {
    const difference = one({ Cable: LV, "Current Capacity (A) at 20°C": 400 }, "outputs", "difference")[4];
    expect(difference).toBeCloseTo(100 * (400 / named(LV) - 1), 6);
    const both = one({ Cable: LV, "Ampacity in air (A)": 400, "Ampacity in ground (A)": 270 });
    expect(both[3]).toMatch(/^OK\. Note: Column "Ampacity in air \(A\)" is not read/);
  });

  test.each(["Resistance (ohm/km)", "resistance"])("%s gets no hint, and changes nothing", (heading) => {
    expect(one({ Cable: LV, [heading]: 0.193 })).toEqual([named(LV), "", "", "OK"]);
  });

  test.each(["Tipo de red", "Leitungsart", "Тип линии", "线路类型", "OH/UG"])(
    "%s may say that a line is overhead",
    (heading) => {
      expect(one({ Cable: LV, [heading]: "overhead" })[3]).toBe("Not rated: this is an overhead line.");
    },
  );

  test("a saved schedule keeps its numbers", () => {
    const rows = [
      ["Circuit", "Depth", "Motor FLC (A)", "Cond/Phase"],
      ["F1", 1000, 500, 2],
    ];
    const [, row] = call("IEC_SCHEDULE", rows, block(CASE_0_1));
    expect(row.slice(0, 2)).toEqual([expect.closeTo(821.7763, 3), ""]);
    expect(row[3]).toContain('Column "Motor FLC (A)" is not read');
  });
});

describe("a header", () => {
  test("of unknown words is found under a title, though no name stands right under it", () => {
    const results = rate([
      ["Resultat", null, null],
      ["Littera", "Sort", "Last/A - Okänd"],
      [90, null, 5],
      [90, LV, 5],
    ]);
    expect([results[1][0], results[3][0]]).toEqual(["Rating (A)", named(LV)]);
  });

  test("is joined with a lone subheading that says it is no load", () => {
    const rows = [
      ["Cable", "Current"],
      [null, "Starting"],
      [null, "(A)"],
      [LV, 900],
    ];
    expect(rate(rows)[3]).toEqual([named(LV), "", "", "OK"]);
  });

  test("is joined with a lone subheading", () => {
    const results = rate([
      ["Tag", "Cable", "Design"],
      [null, null, "Load"],
      [null, null, "(A)"],
      ["A1", LV, 120],
    ]);
    expect(results[3].slice(1)).toEqual([expect.closeTo(12_000 / named(LV), 9), expect.any(Number), "OK"]);
  });
});

test("a loaded cable that is set aside is named to the rest of its trench", () => {
  const control = "7C 2.5 Cu/XLPE/SWA/PVC";
  const results = rate([
    ["Tag", "Cable", "Trench", "Ib"],
    ["A1", LV, "T1", 200],
    ["A2", control, "T1", 20],
    ["B1", control, "T2", null],
    ["B2", LV, "ditto", 200],
  ]);
  expect(results[1][3]).toMatch(/^"A2" has a load in trench "T1" .* its heat is left out/);
  expect([results[4][0], results[4][3]]).toEqual([named(LV), "OK"]);
});

describe("the load of one part of a machine", () => {
  test.each([
    ["Fan FLA", "Compressor RLA"],
    ["Heater Load (A)", "Pump kW"],
    ["Fan FLA", "L1 (A)"],
  ])("under %s does not hide %s", (part, other) => {
    expect(one({ Cable: LV, [part]: 3, [other]: 150 }).at(-1)).toContain(`Column "${other}" is not read`);
  });

  test("needs no word beside the same part's power", () => {
    const result = one({ Cable: LV, "Pump FLA": 150, "Pump kW": 90 });
    expect(amperes(result)).toBeCloseTo(150, 9);
    expect(result.at(-1)).toMatch(/^OK/);
  });
});

test("twin and earth is a flat cable, and is not set aside as an earth conductor", () => {
  const results = rate([
    ["Cable type", "Size", "Ib"],
    ["Twin and earth", 2.5, 20],
    ["4C Cu XLPE SWA", 16, 50],
  ]);
  expect(results[1].at(-1)).toMatch(/is a flat cable/);
});

test("Active size is the phase conductors', as Australian schedules head it", () => {
  const [rating] = one({ "Cable type": "4C Cu XLPE SWA 0.6/1 kV", "Active Size": 95, "Earth Size": 25 });
  expect(rating).toBe(named(LV));
});

test("three or more runs of a single core warn that they may be all the phases'", () => {
  const single = "1C 300 Cu XLPE 0.6/1 kV";
  const statusOf = (Cable, heading, runs) => one({ [heading]: runs, Cable }, "formation", "trefoil").at(-1);
  for (const runs of [3, "7"]) expect(statusOf(single, "No. of Runs", runs)).toMatch(/is taken as each phase's/);
  const rows = [
    ["Cable", "Runs"],
    [single, 3],
  ];
  const columns = call("IEC_COLUMNS", rows, ...SITE);
  expect(rate(rows, "formation", "trefoil", "columns", columns)[1].at(-1)).toMatch(/is taken as each phase's/);
  for (const status of [statusOf(single, "Runs per phase", 3), statusOf(single, "Runs", 2), statusOf(LV, "Runs", 3)])
    expect(status).toMatch(/^OK/);
});
