import { CellError } from "../../../src/cells/cell";
import { block, call, column, down, expectNear, refusal, value } from "../../support/call";
import { CABLE_0, CASE_0_1 } from "../../support/published-cables";

const BLOCK = block(CASE_0_1);
const HEADERS = ["Rating (A)", "Load (%)", "Conductor temperature (°C)", "Status"];
const shown = (cell) =>
  cell instanceof CellError ? cell.code : typeof cell === "number" ? Number(cell.toFixed(2)) : cell;
const ratings = (...args) => call("IEC_SCHEDULE", ...args).map(([rating]) => shown(rating));
const [AT_1000, AT_1500] = [821.78, 784.57];

test("results lie beside their rows; titles, units, blanks, repeated headers and totals give empty text", () => {
  const schedule = [
    ["Cable schedule, rev. B", 0, 0],
    ["Circuit", "Depth", "Remarks"],
    [0, "m", 0],
    ["North district", 0, 0],
    ["F1", 1, "old"],
    [0, 0, 0],
    ["F2", "1,5", 0],
    ["Circuit", "Depth", "Remarks"],
    ["F3", 0, 0],
    ["F4", 0.01, 0],
    ["F5", new CellError("#N/A"), 0],
    ["Total", 2.5, 0],
  ];
  expect(ratings(schedule, BLOCK)).toEqual([
    "",
    "Rating (A)",
    "",
    "",
    AT_1000,
    "",
    AT_1500,
    "",
    AT_1000,
    "#VALUE!",
    "#VALUE!",
    "",
  ]);
  expect(call("IEC_SCHEDULE", schedule, BLOCK)[9][3]).toMatch(/^depth is 10 mm/);
});

test("a load gives its percentage and temperature, and an overload is named", () => {
  const grid = call("IEC_SCHEDULE", down(["load", 821.7763334, 900, 5000]), BLOCK);
  expect(grid.slice(0, 2).map((row) => row.map(shown))).toEqual([HEADERS, [AT_1000, 100, 90, "OK"]]);
  expect(grid[2][3]).toBe("Overloaded: 900 A against a rating of 821.8 A.");
  expect(grid[3].slice(0, 3).map(shown)).toEqual([AT_1000, 608.44, "#VALUE!"]);
});

test("a row's values do not leak into the next", () => {
  expect(
    ratings(
      [
        ["Id", "depth", "lambda1"],
        ["a", 1500, "none"],
        ["b", 0, 0],
        ["c", 1500, 0],
      ],
      BLOCK,
    ).slice(2),
  ).toEqual([AT_1000, AT_1500]);
});

describe("lookup tables", () => {
  const catalogue = [
    ["Cable type", ...Object.keys(CABLE_0)],
    ["HV 630", ...Object.values(CABLE_0)],
  ];
  const sites = [
    ["Site", "Depth (m)"],
    ["Deep", 1.5],
    ["Usual", 1],
    ["Twice", 1],
    ["twice", 2],
    ["Bad", 0.001],
  ];
  const laying = BLOCK.filter(([label]) => !(label in CABLE_0) && label !== "depth");
  const schedule = (...rows) => [["Cable Type", "Site", "Depth"], ...rows];

  test("are joined on their first heading, even with one row; the schedule's own row overrides them", () => {
    const rows = schedule(["hv-630", "deep", 0], ["HV 630", "Deep", 1000], ["HV630", "Usual", 0]);
    expect(ratings(rows, catalogue, sites, laying).slice(1)).toEqual([AT_1500, AT_1000, AT_1000]);
  });

  test("override earlier arguments, and give way to later ones", () => {
    const rows = schedule(["HV 630", "Deep", 0]);
    expect(ratings(rows, "depth", 1000, catalogue, sites, laying)[1]).toBe(AT_1500);
    expect(ratings(rows, catalogue, sites, laying, "depth", 1000)[1]).toBe(AT_1000);
  });

  test("make a missing, repeated or bad key that row's error", () => {
    const rows = schedule(
      ["HV 63", "Deep", 0],
      ["HV 630", "Twice", 0],
      ["HV 630", "Bad", 0],
      ["HV 630", 0, 1000],
      ["HV 630", "Usual", 0],
    );
    const status = column(call("IEC_SCHEDULE", rows, catalogue, sites, laying), "Status");
    [
      /"HV 63", which is not in its table; the nearest is "HV 630"/,
      /repeated in its table, in rows 4 and 5/,
      /^Site "Bad": depth/,
      /^Site is blank/,
      /^OK$/,
    ].forEach((message, at) => expect(status[at]).toMatch(message));
  });
});

test("foreign columns and our own results are left alone, and a misspelt label is reported", () => {
  const header = ["Circuit", "Tag", "From", "To", "Length (m)", "Depth", ...HEADERS, "T4 (K·m/W)"];
  const row = ["F1", "x", "A", "B", 250, 1500, 1, 2, 3, "OK", 0.5];
  expect(call("IEC_SCHEDULE", [header, row], BLOCK)[1].map(shown)).toEqual([
    AT_1500,
    "",
    "",
    expect.stringMatching(/"T4 \(K·m\/W\)" follows Status/),
  ]);
  expect(call("IEC_SCHEDULE", [header.slice(0, -1), row.slice(0, -1)], BLOCK)[1][3]).toBe("OK");
  expect(
    call(
      "IEC_SCHEDULE",
      [
        ["Depth", "Soil resistivty"],
        [1000, 3],
      ],
      BLOCK,
    )[1][3],
  ).toMatch(/"Soil resistivty" is not read; did you mean "soil resistivity"/);
  expect(
    call(
      "IEC_SCHEDULE",
      [
        ["Depth", "Summer ambient"],
        [1000, 30],
      ],
      BLOCK,
    )[1][3],
  ).toMatch(/did you mean "ambient"/);
  expect(
    call(
      "IEC_SCHEDULE",
      [
        ["Depth", "Depth (m)"],
        [1000, 1.5],
      ],
      BLOCK,
    )[1][3],
  ).toMatch(/^depth has two columns/);
  expect(
    refusal(
      "IEC_SCHEDULE",
      [
        ["F1", 1000],
        ["F2", 1500],
      ],
      BLOCK,
    ),
  ).toMatch(/^schedule has no header row/);
});

test("a column that sounds like the ambient or the soil is reported", () => {
  const status = (heading) =>
    call(
      "IEC_SCHEDULE",
      [
        ["Depth", heading],
        [1000, 2],
      ],
      BLOCK,
    )[1][3];
  expect(status("Air temp (°C)")).toMatch(/did you mean "ambient"/);
  expect(status("Amb temp")).toMatch(/did you mean "ambient"/);
  expect(status("Soil res.")).toMatch(/did you mean "soil resistivity"/);
  expect(status("Bonding arrangement")).toMatch(/is not read: it holds 2, which is no bonding/);
  for (const heading of ["Installation date", "Route", "Voltage drop (%)", "Cost"]) expect(status(heading)).toBe("OK");
  expect(
    call(
      "IEC_SCHEDULE",
      [
        ["Ground temperature", "Air temperature"],
        [10, 40],
      ],
      BLOCK,
    )[1][3],
  ).toMatch(/"Air temperature" is not read/);
  expect(status("Thermal resistivity")).toMatch(/did you mean "soil resistivity"/);
});

test("Status says when a shared value hides what the rows or a catalogue say", () => {
  const status = (...args) => call("IEC_SCHEDULE", ...args)[1][3];
  expect(status(down(["depth", 2000]), BLOCK, "T4", 1.59)).toMatch(
    /^depth is not used, as T4 is given\. One T4 is given for every row, so it does not follow their depth\./,
  );
  expect(status(down(["ambient", 25]), BLOCK, "T4", 1.59)).not.toMatch(/One T4/);
  const types = [
    ["Type", "Area", "Conductor diameter"],
    ["small", 400, 23.4],
  ];
  expect(status(down(["Type", "small"]), types, BLOCK)).toMatch(/overrides the area of the "Type" table/);
  expect(status(down(["Type", "small"]), BLOCK, types)).toBe("OK");
});

test("outputs add results, and cyclic and emergency ratings for the rows that ask", () => {
  const schedule = [
    ["Id", "Loss-load factor", "Emergency hours", "Preload"],
    ["a", 0.5, 6, 500],
    ["b", 0, 0, 0],
    ["c", 0, 6, 0],
  ];
  const grid = call("IEC_SCHEDULE", schedule, BLOCK, "outputs", [["λ1", "cyclic rating", "emergency rating"]]);
  expect(grid[0].slice(4)).toEqual(["lambda1", "cyclic rating (A)", "emergency rating (A)"]);
  expectNear(grid[1][4], 0.2939044611, 1e-8);
  expectNear(grid[1][5], grid[1][0] * value("IEC_CYCLIC_M", 0.5, BLOCK), 1e-9);
  expectNear(grid[1][6], value("IEC_EMERGENCY", 6, 500, BLOCK), 1e-9);
  expect(grid[2].slice(5)).toEqual(["", ""]);
  expect(grid[3][3]).toMatch(/^preload is needed.*type 0 A/);
  expect(refusal("IEC_SCHEDULE", schedule, BLOCK, "outputs", "R (Ω/km)")).toMatch(/did you mean "R \(Ω\/m\)"/);
});

test("a fault is checked against the conductor and the screen", () => {
  // k = 143 for copper from 90 to 250 °C gives 90.1 kA; the 170 mm² sheath withstands about 11.
  const status = column(call("IEC_SCHEDULE", down(["fault current", 8, 40, 95]), BLOCK, "fault duration", 1), "Status");
  expect(status[0]).toBe("OK");
  expect(status[1]).toMatch(/^The screen withstands 1\d\.\d+ kA for 1 s, less than the fault current of 40 kA\.$/);
  expect(status[2]).toMatch(/^The conductor withstands 90\.\d+ kA/);
  expect(value("IEC_CHECK", BLOCK, "fault current", 8)).toMatch(/not checked for the fault: fault duration is needed/);
});

test("IEC_SIZE picks the least area that carries the load, in any order, and reports rows it could not rate", () => {
  const catalogue = [
    ["Cable", "Area", "Conductor diameter"],
    ["800", 800, 34.2],
    ["400", 400, 23.4],
    ["630", 630, 30.3],
    ["typo", 500, 2.6],
  ];
  const [, [name, rating, area, status]] = call("IEC_SIZE", 821, catalogue, BLOCK);
  expect([name, shown(rating), area]).toEqual(["630", AT_1000, 630]);
  expect(status).toMatch(/catalogue row 5: conductor diameter/);
  expect(call("IEC_SIZE", 822, catalogue, BLOCK)[1][0]).toBe("800");
  expect(refusal("IEC_SIZE", 2000, catalogue.slice(0, 4), BLOCK)).toMatch(
    /^load is 2000 A, but the catalogue's best cable carries/,
  );
});

test("IEC_CHECK gives OK, warnings or an error's reason, for a circuit or for any call", () => {
  expect(value("IEC_CHECK", BLOCK)).toBe("OK");
  expect(value("IEC_CHECK", BLOCK, "depth", 1)).toMatch(/^depth is 1;/);
  expect(value("IEC_CHECK", BLOCK, "duct", "PE")).toBe("duct is not used, as installation is buried.");
  expect(value("IEC_CHECK", "IEC_YP", 3.6e-5, 50, 30, 75)).toBe("OK");
  expect(value("IEC_CHECK", "iec_yp", 7e-6, 50, 60, 130)).toMatch(/^The proximity effect is uncertain: xp is 4.237/);
  expect(value("IEC_CHECK", "IEC_YS", down([1e-4, -1]), 50)).toMatch(/^Row 2: Rdc is -1/);
  expect(value("IEC_CHECK", "IEC_YS", 0.036, 50)).toMatch(/For Ω\/km/);
  expect(value("IEC_CHECK", "IEC_WD", 2e-10, 132, 0.001, 50)).toMatch(/For kV/);
  expect(value("IEC_CHECK", "IEC_LAMBDA1", "trefoil", "solid", 3.95e-5, 0.206, 67.7, 75.5, 50)).toMatch(/^Rs is 0.206/);
  expect(value("IEC_CHECK", "IEC_NOPE", 1)).toMatch(/is not one of the add-in's functions/);
});
