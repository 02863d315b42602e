import { readCell } from "../../../src/cells/read-value";
import { CIRCUIT_LABELS } from "../../../src/inputs/labels";
import { plain } from "../../../src/inputs/words/phrase";
import { block, call, column, value } from "../../support/call";
import { CASE_0_1 } from "../../support/published-cables";

const SITE = ["conditions", "IEC 60502-2", "installation", "buried"];
const LV = "4x95 Cu XLPE SWA 0.6/1 kV";
const SMALL = "4x4 Cu XLPE SWA 0.6/1 kV";
const named = (designation, ...more) => value("IEC_AMPACITY", "designation", designation, ...SITE, ...more);
const rate = (rows, ...more) => call("IEC_SCHEDULE", rows, ...SITE, ...more);
const one = (cells, ...more) => rate([Object.keys(cells), Object.values(cells)], ...more)[1];
const amperes = ([rating, percent]) => (rating * percent) / 100;
const threePhase = (kVA, volts) => (1000 * kVA) / (Math.sqrt(3) * volts);
const labelsOf = (cells) =>
  Object.fromEntries(call("IEC_COLUMNS", [Object.keys(cells), Object.values(cells)], ...SITE).slice(1));

describe("short headings that are their owner's", () => {
  test.each([
    [{ A: 12, B: 30, C: 4, TA: 25, TB: 1 }],
    [{ T1: 2.5, T2: 12 }],
    [{ T1: 35, T2: 8 }],
    [{ T1: 2, T2: 3, T3: 1, T4: 4, T5: 2 }],
    [{ t1: 3.4, d_cond: 11.5 }],
    [{ R1: 0.02, X1: 0.08, R0: 0.04, X0: 0.3 }],
    [{ "R (Ω/km)": 0.193, "X (Ω/km)": 0.08 }],
    [{ r: 0.02, x: 0.08, b: 50 }],
    [{ "Reactance (Ω/km)": 0.08, "Weight (kg/km)": 4200, "Starting current (A)": 900, "Gland size": 32 }],
  ])("change nothing and are not mentioned: %j", (own) => {
    expect(one({ Cable: LV, ...own })).toEqual([named(LV), "", "", "OK"]);
  });

  test("leave the standard's own symbols to be read", () => {
    expect(one({ Cable: LV, T1: 0.4 })[0]).toBe(named(LV, "T1", 0.4));
    expect(one({ Cable: LV, "R0 (Ω/km)": 0.25 })[0]).toBeCloseTo(named(LV, "R0", 2.5e-4), 9);
    expect(one({ Cable: LV, Ta: 35 })[0]).toBe(named(LV, "ambient", 35));
  });

  test("are named where they may well be an input", () => {
    expect(one({ Cable: LV, A: 120 })[3]).toMatch(/^Column "A" is not read/);
    expect(one({ Cable: LV, TR: 2.5 })[3]).toMatch(/^Column "TR" is not read: it needs a unit/);
    expect(one({ Cable: LV, "R (Ω/km)": 0.193 })).toMatchObject({ 0: named(LV), 3: expect.stringMatching(/at 20 °C/) });
  });

  test("stay out of a saved schedule too, where R0 stands beside X0", () => {
    const rows = [
      ["Circuit", "R0 (Ω/km)", "X0 (Ω/km)", "Depth"],
      ["F1", 0.2, 0.1, 1000],
    ];
    expect(call("IEC_SCHEDULE", rows, block(CASE_0_1))[1][0]).toBeCloseTo(821.7763, 3);
  });
});

describe("what matters is read", () => {
  test.each([
    ["Rated full load current", "load", 100],
    ["Iр, А", "load", 100],
    ["Метод", "installation", "в земле"],
    ["No. of Runs/Phase", "cables per phase", 2],
    ["df", "rating factor", 0.8],
    ...["max_i_ka", "i_nom", "I_max_th", "iMax", "Inom", "Imax (A)"].map((heading) => [heading, "stated rating", 0.2]),
  ])("%s is the %s", (heading, label, cell) => {
    expect(labelsOf({ Cable: LV, [heading]: cell })[heading]).toBe(label);
  });

  test.each([
    ["Trench - Direct burial", "buried"],
    ["Trench / Ducted", "ducts"],
    ["Duct (underground)", "ducts"],
    ["Duct - concrete encased", "duct bank"],
    ["Above ground, ladder", "ladder"],
    ["Air - conduit", "ducts in air"],
  ])("%s is %s", (text, word) => {
    expect(plain(readCell(text, { name: "installation", spec: CIRCUIT_LABELS.installation }))).toBe(word);
  });

  test.each(["Direct buried - tray", "Buried / tray", "Trench - tray"])("%s is two places, and is refused", (text) => {
    expect(
      rate([
        ["Cable", "Installation"],
        [LV, "air"],
        [LV, text],
      ])[2][3],
    ).toMatch(/^installation is/);
  });

  test("a current beside a resistance and a reactance is the load where there are lengths", () => {
    expect(amperes(one({ Cable: LV, "Max current (A)": 100, R: 0.2, X: 0.08, "Length (m)": 50 }))).toBeCloseTo(100, 9);
    expect(amperes(one({ Cable: LV, "Current (A)": 100, R: 0.2, X: 0.08 }))).toBeCloseTo(100, 9);
  });

  test("runs under a heading that says per phase are each phase's", () => {
    const site = ["formation", "trefoil", "bonding", "both ends"];
    expect(one({ "Cable size / Phase": "3R x 1C x 400 Al XLPE 11kV" }, ...site)[0]).toBe(
      named("1C x 400 Al XLPE 11kV", ...site, "cables per phase", 3),
    );
  });

  test("a bare rating of 0.27 is in kA, and a line type's rated current is a rating", () => {
    const difference = (cells) => one({ Cable: LV, ...cells }, "outputs", "difference")[4];
    const wanted = 100 * (270 / named(LV) - 1);
    expect(difference({ i_nom: 0.27 })).toBeCloseTo(wanted, 6);
    expect(difference({ "Rated current [kA]": 0.27, R: 0.2, X: 0.08 })).toBeCloseTo(wanted, 6);
  });

  test("a power takes the unit beside it, and without one is not checked", () => {
    const row = (unit) => one({ Cable: LV, "Rated power": 100, Unit: unit, "Voltage (V)": 400, PF: 0.8 });
    expect(amperes(row("kVA"))).toBeCloseTo(threePhase(100, 400), 6);
    expect(amperes(row("kW"))).toBeCloseTo(threePhase(125, 400), 6);
    const header = ["Cable", "Rated power", "Unit", "Voltage (V)"];
    const [, , bare] = rate([header, [LV, 100, "kVA", 400], [LV, 100, null, 400]]);
    expect(bare).toMatchObject({ 1: "", 3: expect.stringMatching(/no unit beside it, so it is not checked/) });
  });

  test("a power beside a current is held against it", () => {
    const row = (current) => one({ Cable: LV, "Rated power": 100, Unit: "kVA", "Voltage (V)": 400, FLC: current });
    expect(row(145)[3]).toMatch(/^OK/);
    expect(row(50)[3]).toMatch(/the power given takes 144.3 A/);
  });

  test("a second column of loads is read where the first is blank", () => {
    expect(amperes(one({ Cable: LV, Ib: null, FLC: 120 }))).toBeCloseTo(120, 9);
  });

  test("DF beside a power is a demand factor", () => {
    expect(one({ Cable: LV, "Load (kW)": 50, DF: 0.7 })[0]).toBe(named(LV));
  });

  test("a bare diameter beside an American size is in inches", () => {
    const cable = "3/C 4/0 AWG Cu XHHW-2";
    expect(one({ Cable: cable, OD: 1.5 })[0]).toBeCloseTo(named(cable, "overall diameter", 38.1), 9);
    expect(one({ Cable: cable, OD: 38.1 })[0]).toBeCloseTo(named(cable, "overall diameter", 38.1), 9);
  });

  test("a bare voltage is settled by its own row's cable", () => {
    const HV = "1x1000 Cu XLPE 64/110 kV";
    const rows = [
      ["Cable", "Voltage"],
      [LV, 110],
      [HV, 110],
    ];
    const [, low, high] = rate(rows, "formation", "trefoil", "bonding", "single point");
    expect(low[0]).toBe(named(LV, "voltage", 0.11));
    expect(high[0]).toBe(named(HV, "voltage", 110, "formation", "trefoil", "bonding", "single point"));
  });

  test("a header with one row takes the temperature of its own medium", () => {
    const rows = [
      ["Cable", "Air temp", "Ground temp"],
      [LV, 40, 15],
    ];
    expect(value("IEC_AMPACITY", rows, ...SITE)).toBe(named(LV, "ambient", 15));
  });
});

describe("tables as they are", () => {
  test("a header may stand in row 100", () => {
    const notes = Array.from({ length: 99 }, (_, at) => [
      `Note ${at}`,
      at === 3 ? "Voltage" : null,
      at === 3 ? 400 : null,
    ]);
    const result = rate([...notes, ["Tag", "Cable", "Ib"], ["W1", LV, 100]]);
    expect([result[99][0], result[100][0]]).toEqual(["Rating (A)", named(LV)]);
  });

  test("a row of units may hold some that we do not know", () => {
    const rows = [
      ["Tag", "Cable", "Depth", "Mass", "Drop", "Alpha"],
      ["[-]", "[-]", "cm", "kg/km", "mV/A/m", "1/K"],
      ["W1", LV, 120, 4200, 0.45, 0.004],
    ];
    expect(column(rate(rows), "Rating")).toEqual(["", named(LV, "depth", 1200)]);
    rows[1][2] = "(ells)";
    expect(rate(rows)[2][3]).toMatch(/is not a unit of depth/);
  });

  test("a pick list beside the header is no part of the table", () => {
    const rows = [
      ["Tag", "Cable", "Installation", "Ib", null, "AIR", "1C", 185],
      ["W1", LV, "air", 100, null, "GROUND", "3C", 240],
      [null, null, null, null, null, "DUCT", null, 300],
    ];
    expect(column(rate(rows), "Rating")).toEqual([named(LV, "installation", "air"), ""]);
  });

  test("a second header starts a new reading, and a repeated one does not", () => {
    const header = ["Tag", "Cable", "Load (kW)", "PF"];
    const rows = [
      header,
      ["W1", LV, 90, 0.85],
      header,
      ["W2", LV, 45, 0.85],
      ["Cable", "Tag", "Length (m)", "Load (A)"],
      [SMALL, "W3", 10, 100],
    ];
    const result = rate(rows, "voltage", 0.4);
    expect(result.map(([rating]) => typeof rating === "number" || rating)).toEqual([
      "Rating (A)",
      true,
      "",
      true,
      "Rating (A)",
      true,
    ]);
    expect([1, 3, 5].map((row) => amperes(result[row]))).toEqual(
      [threePhase(90 / 0.85, 400), threePhase(45 / 0.85, 400), 100].map((load) => expect.closeTo(load, 6)),
    );
  });

  test("a repeated header over other units starts a new reading", () => {
    const [header, row] = [
      ["Tag", "Cable", "Load"],
      ["W1", LV, 90],
    ];
    const rows = [header, [null, null, "kVA"], row, header, [null, null, "kVA"], row, header, [null, null, "A"], row];
    const loads = rate(rows, "voltage", 0.4)
      .filter(([rating]) => typeof rating === "number")
      .map(amperes);
    expect(loads).toEqual([threePhase(90, 400), threePhase(90, 400), 90].map((load) => expect.closeTo(load, 6)));
  });

  test("the first table is read although the second has more headings, under either reading", () => {
    const rows = [
      ["Circuit", "Depth", null, null],
      ["F1", 1500, null, null],
      ["Circuit", "Ambient", "Depth", "Load"],
      ["F2", 10, 700, 500],
    ];
    for (const more of [[], ["columns", "auto"]]) {
      const [, first, , second] = call("IEC_SCHEDULE", rows, block(CASE_0_1), ...more);
      expect(first[0]).toBe(value("IEC_AMPACITY", block(CASE_0_1), "depth", 1500));
      expect(second[0]).toBe(value("IEC_AMPACITY", block(CASE_0_1), "depth", 700, "ambient", 10));
    }
  });

  test("a few names are found under a blank heading, among lines that we do not know", () => {
    const rows = [
      [null, "r_ohm_per_km", "max_i_ka"],
      ["Quux 1", 0.1, 0.5],
      ["Quux 2", 0.1, 0.5],
      ["Quux 3", 0.1, 0.5],
      [LV, 0.2, 0.25],
    ];
    expect(rate(rows).at(-1)[0]).toBe(named(LV));
  });
});

describe("rows that are not power cables", () => {
  const header = ["Tag", "Description", "Cable", "Type", "Load (A)", "Length"];
  const rowOf = (...cells) =>
    rate([header, ["W1", "Pump", LV, "Power", 100, 50], header.map((_, at) => cells[at] ?? null)])[2];

  test.each([
    [["C1", "Trip", "12x1.5 Cu PVC", null, null, 50], "a control cable"],
    [["C3", "Trip", "H07RN-F 19G1.5"], "a control cable"],
    [["C2", "Trip", "4x1.5 Cu PVC", "Control", null, 50], "a control cable"],
    [["L1", "Spur", "94-AL1/15-ST1A 20.0", null, 100], "an overhead line"],
    [["L2", "Spur", null, "overhead", 100], "an overhead line"],
    [["B1", "Incomer", "4000 A busduct", null, 3000], "a busduct"],
  ])("are set aside and say what they are: %j", (cells, kind) => {
    expect(rowOf(...cells)).toEqual(["", "", "", `Not rated: this is ${kind}.`]);
  });

  test.each([
    [["W2", "Spare"]],
    [["W2", null, "SPARE", null, 63]],
    [["MCC-1", "Pump house board"]],
    [["Prepared by:", "A. Engineer", "Checked by:", "B. Engineer"]],
    [[null, null, null, null, 100, 50]],
  ])("are blank where they name no cable: %j", (cells) => {
    expect(rowOf(...cells)).toEqual(["", "", "", ""]);
  });

  test.each([
    [["W2", "Fan", null, null, 40], /needed/],
    [["W2", "Fan", "TBC"], /designation is "TBC"/],
    [["W2", "Fan", "NYZ"], /NYZ/],
    [["W2", "Fan", "#N/A", null, 40], /designation is the error "#N\/A"/],
    [["#N/A", "#N/A", "#N/A", "#N/A", "#N/A"], /#N\/A/],
  ])("do not include a circuit whose cable is missing or mistyped: %j", (cells, reason) => {
    expect(rowOf(...cells)[0].message).toMatch(reason);
  });

  test("do not include a power cable that feeds a control panel", () => {
    expect(rowOf("W2", "Panel", SMALL, "Control", 20)[0]).toBe(named(SMALL));
  });
});

test.each([
  ["Load (A)", /^load is "TBC", so this row's own load is not checked/],
  ["PF", /power factor is "TBC"/],
  ["Length", /^OK.*length is "TBC", so no voltage drop is checked/],
])("TBC under %s leaves the rating, and says what is not checked", (heading, said) => {
  expect(one({ Cable: LV, [heading]: "TBC" })).toMatchObject({ 0: named(LV), 3: expect.stringMatching(said) });
});

test("a column that is not read concerns only the rows that fill it in", () => {
  const rows = [
    ["Cable", "THD (%)"],
    [LV, 40],
    [LV, null],
  ];
  expect(column(rate(rows), "Status")).toEqual([expect.stringMatching(/harmonics/), "OK"]);
});

test("two spellings of a key may both be in a lookup table if they agree", () => {
  const sites = (ambient) => [
    ["Site", "Ambient"],
    ["Yard A", 30],
    ["yard-a", ambient],
  ];
  expect(one({ Cable: LV, Site: "YARD A" }, sites(30))[0]).toBe(named(LV, "ambient", 30));
  expect(one({ Cable: LV, Site: "YARD A" }, sites(35))[3]).toMatch(/repeated in its table/);
});
