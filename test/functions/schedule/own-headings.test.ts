import { call, value } from "../../support/call";

const SITE = ["conditions", "IEC 60502-2", "installation", "buried"];
const NEC = ["conditions", "NEC", "installation", "air"];
const LV = "4x95 Cu XLPE SWA 0.6/1 kV";
const named = (designation, ...more) => value("IEC_AMPACITY", "designation", designation, ...SITE, ...more);
const rated = (grid, site = SITE) => call("IEC_SCHEDULE", grid, ...site).filter(([cell]) => typeof cell === "number");
const beside = (heading, cell) =>
  rated([
    ["Cable", heading],
    [LV, cell],
  ])[0];

test.each(["Max Current (A)", "PEAK_A", "Design Amps", "est_load", "Line Current", "Loading (A)"])(
  "%s is the load",
  (heading) => {
    const [rating, load, , status] = beside(heading, 200);
    expect((rating * load) / 100).toBeCloseTo(200, 6);
    expect(status).toMatch(/^OK/);
  },
);

test.each([
  ["Temp rating", 70],
  ["insulation_rating", "70C"],
  ["Operating temperature", 70],
])("%s lowers the limit", (heading, cell) => {
  expect(beside(heading, cell)[0]).toBe(named(LV, "max temperature", 70));
});

test.each([
  ["Conductor temperature", 63.2],
  ["insulation_rating", "600V"],
  ["s_nom", 140],
  ["r_per_length", 0.2],
])("%s of %s is its owner's", (heading, cell) => {
  expect(beside(heading, cell)).toEqual([named(LV), "", "", "OK"]);
});

test("harmonics, and a load under another thing's heading, are named", () => {
  expect(beside("THD (%)", 40)[3]).toMatch(/harmonics are not modelled/);
  const under = (group) =>
    rated([
      ["Cable", group, ""],
      ["", "Current (A)", "Time (s)"],
      [LV, 200, 5],
    ])[0][3];
  expect(under("Protection")).toMatch(/"Protection Current \(A\)" is not read/);
  expect(under("Motor starting")).toBe("OK");
});

test.each([
  ["No. of cables", 2, "cables per phase"],
  ["Bunched with", 4, "circuits"],
  ["String current", 300, "load"],
  ["Inverter (kW)", 100, "load"],
  ["Design temp", 45, "ambient"],
])("%s is asked about", (heading, cell, label) => {
  expect(beside(heading, cell)[3]).toBe(`Column "${heading}" is not read; did you mean "${label}"?`);
});

test.each(["Cables in trench", "Cables in tray", "Grouped Loaded Circuits"])("%s counts the circuits", (heading) => {
  expect(beside(heading, 3)[0]).toBe(named(LV, "circuits", 3));
});

test("a hint is never of another quantity than the heading's unit", () => {
  expect(beside("Vmax (kV)", 1)[3]).not.toMatch(/temperature/);
});

test("a row whose size or metal is not its name's is not OK", () => {
  expect(beside("Area", 300)[3]).toMatch(/^This row's cells disagree: area is given as 300/);
  expect(beside("Material", "Al")[3]).toMatch(/^This row's cells disagree: conductor/);
  expect(beside("Area", 95)[3]).toBe("OK");
  expect(rated([["Cable"], [LV]], [...SITE, "area", 120])[0][3]).toMatch(/^OK/);
});

test("a rho of 90 is in °C·cm/W, and 400 beside a small size is in volts", () => {
  expect(beside("Soil Rho", 90)[0]).toBeCloseTo(named(LV, "soil resistivity", 0.9), 6);
  const [[rating]] = rated(
    [
      ["Voltage", "Size"],
      [400, 95],
    ],
    [...SITE, "designation", "4C Cu XLPE SWA"],
  );
  expect(rating).toBeCloseTo(named("4C 95 Cu XLPE SWA", "voltage", 0.4), 6);
});

describe("American sizes", () => {
  const ratings = (heading, ...sizes) =>
    rated([[heading, "Material", "Insulation", "Conductors"], ...sizes.map((size) => [size, "Cu", "THHN", 3])], NEC);
  const spelt = ratings("Size", "10 AWG", "500 kcmil", "4/0").map(([rating]) => rating);

  test.each(["Size (AWG/kcmil)", "AWG", "Size"])("may be bare under %s", (heading) => {
    ratings(heading, 10, 500, "4/0").forEach(([rating], at) => expect(rating / spelt[at]).toBeCloseTo(1, 4));
    expect(ratings(heading, 10, 500, "4/0")).toHaveLength(3);
  });

  test("are asked about where nothing shows them to be American", () => {
    expect(ratings("Size", 500)[0][3]).toMatch(/read as 500 mm². For kcmil/);
  });

  test("stand beside voltages such as 208Y/120", () => {
    const rows = [480, "208Y/120"].map((volts) => ["3/C #2 Cu XHHW-2", volts]);
    expect(rated([["Cable", "Voltage"], ...rows], NEC)).toHaveLength(2);
  });
});

test("a yes or a no under Armoured gives the usual armour or none", () => {
  const rows = ["Yes", "No"].map((armoured) => [4, 95, "XLPE", "Cu", armoured]);
  const [[yes], [no]] = rated([["Cores", "Size", "Insulation", "Cu/Al", "Armoured"], ...rows]);
  expect([yes, no]).toEqual([named("4x95 Cu XLPE armoured"), named("4x95 Cu XLPE unarmoured")]);
  expect(yes).not.toBe(no);
});

test.each([
  [
    "АВБбШв 4х120",
    [
      ["Марка", "Кол., число и сечение жил"],
      ["АВБбШв", "4х120"],
    ],
  ],
  [
    "NYCWY 4x95/50",
    [
      ["Kabeltyp", "Aderzahl", "Querschnitt"],
      ["NYY", 4, 16],
      ["NYCWY", 4, "95/50"],
    ],
  ],
  [
    "4x95 XLPE/SWA/PVC",
    [
      ["Cores", "Size", "Insulation"],
      [4, 95, "PVC"],
      [4, 95, "XLPE"],
      [4, 95, "XLPE/SWA/PVC"],
    ],
  ],
  [
    "NAYY 4x150",
    [
      ["name", "U_n", "I_max_th"],
      ["#-", "V", "A"],
      ["NAYY 4x150", 1000, 230],
    ],
  ],
])("%s is put together from its columns", (name, grid) => {
  const [rating, , , status] = call("IEC_SCHEDULE", grid, ...SITE).at(-1);
  expect(rating).toBeCloseTo(named(name), 2);
  expect(status).toMatch(/^OK/);
});

test("soil regions are passed by name", () => {
  const regions = [
    "soil regions",
    [
      ["top", "bottom", "resistivity"],
      [400, 1200, 2.5],
    ],
  ];
  const [[rating]] = rated([["Cable"], [LV]], [...SITE, ...regions]);
  expect(rating).toBeCloseTo(named(LV, ...regions), 6);
  expect(rating).toBeLessThan(named(LV));
});
