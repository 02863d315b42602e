import { FROM_EXCEL } from "../../../src/cells/cell";
import { Labels } from "../../../src/cells/labels";
import { Table } from "../../../src/cells/table";
import { readSchedule } from "../../../src/functions/schedule/open";
import { CIRCUIT_LABELS } from "../../../src/inputs/labels";
import { block, call, column, refusal, value } from "../../support/call";
import { CASE_0_1 } from "../../support/published-cables";

const SITE = ["conditions", "IEC 60502-2", "installation", "buried"];
const LV = "4x95 Cu XLPE SWA 0.6/1 kV";
const named = (designation, ...more) => value("IEC_AMPACITY", "designation", designation, ...SITE, ...more);
const numbers = (result) => result.map((row) => row.slice(0, 3));

test("IEC_COLUMNS gives each heading its label, its unit and why", () => {
  const rows = [
    ["Tag", "Cable Type", "Load", "Unit", "Depth", "Ground Temp", "Method", "Drum"],
    ["W1", LV, 90, "A", 0.8, 15, "buried", 7],
  ];
  expect(call("IEC_COLUMNS", rows, ...SITE)).toEqual([
    ["Heading", "Label", "Unit", "Why"],
    ["Tag", "circuit name", "", "it names the circuits"],
    ["Cable Type", "designation", "", "by its heading"],
    ["Load", "load", "", "by its heading"],
    ["Unit", "unit of load", "", 'it holds the units of "Load"'],
    ["Depth", "depth", "mm or m", "by its heading"],
    ["Ground Temp", "ground ambient", "°C", "by its heading"],
    ["Method", "installation", "", expect.stringMatching(/^judged by its cells/)],
    ["Drum", "ignore", "", "it is not an input"],
  ]);
});

const CATALOGUE = [
  ["Cable type", "R0 (Ω/km)", "Runs"],
  [LV, 0.25, 2],
  ["NYY 4x35", 0.6, 1],
];

// prettier-ignore
const CALLS = {
  "a saved schedule under the narrow reading": [
    [["Circuit", "Depth", "Runs", "Ground temperature", "L/O", "Cover"], ["F1", 900, 2, 10, 1, 600]], block(CASE_0_1),
  ],
  "a saved schedule with a lookup table": [
    [["Circuit", "Site", "Load"], ["F1", "a", 500]], block(CASE_0_1), [["Site", "Ambient", "Runs"], ["a", 5, 2], ["b", 9, 2]],
  ],
  "a catalogue that is joined on the names": [[["Tag", "Article"], ["W1", LV], ["W2", "NYY 4x70"]], CATALOGUE, ...SITE],
  "a class beside the system's voltage": [
    [["Type", "Size", "Voltage", "System voltage (V)", "kW", "PF"], ["XLPE/SWA/PVC", "3Cx95", "0.6/1kV", 415, 90, 0.85]], ...SITE,
  ],
  "two loads, and headings that repeat": [
    [["Cable", "FLC", "Ib", "Size", "Size"], [LV, 120, 100, 95, null], [LV, 130, null, null, 95]], ...SITE,
  ],
  "kinds of trench": [
    [["Cable", "Trench", "Ib"], [LV, "Road", 99], [LV, "Road", 99], [LV, "Road", 99], [LV, "T1", 99], [LV, "T1", 99]], ...SITE,
  ],
  "American sizes and inches": [
    [["Size", "Material", "Insulation", "Conductors", "OD"], ["4/0", "Cu", "XHHW-2", 3, 1.5], [10, "Cu", "XHHW-2", 3, null]], ...SITE,
  ],
  "two tables": [[["Tag", "Cable", "Load (kW)", "PF"], ["W1", LV, 90, 0.85], ["Tag", "Cable", "Depth", "Load"], ["W2", LV, 1.5, 100]], ...SITE, "voltage", 0.4],
  "no header": [[["W1", LV], ["W2", "NYY 4x35"]], ...SITE],
};

test.each(Object.entries(CALLS))("its block gives the same numbers for %s", (_, args) => {
  const wanted = call("IEC_SCHEDULE", ...args);
  expect(typeof wanted.at(-1)[0]).toBe("number");
  const columns = call("IEC_COLUMNS", ...args);
  expect(numbers(call("IEC_SCHEDULE", ...args, "columns", columns))).toEqual(numbers(wanted));
  // Excel hands the block's blank cells back as 0.
  const asRange = columns.slice(1).map((row) => row.map((cell) => cell || 0));
  expect(numbers(call("IEC_SCHEDULE", ...args, "columns", asRange))).toEqual(numbers(wanted));
  const labels = (rows) => rows.map((row) => row.slice(0, 3));
  expect(labels(call("IEC_COLUMNS", ...args, "columns", columns))).toEqual(labels(columns));
});

test("its block holds a column that its cells would no longer", () => {
  const header = ["Cable", "Method"];
  const columns = call("IEC_COLUMNS", [header, [LV, "tray"]], ...SITE);
  const rows = [header, [LV, "tray"], [LV, "by others"], [LV, "existing"]];
  expect(call("IEC_SCHEDULE", rows, ...SITE)[1][0]).toBe(named(LV));
  expect(call("IEC_SCHEDULE", rows, ...SITE, "columns", columns)[1][0]).toBe(named(LV, "installation", "tray"));
});

test("columns names a column by its number", () => {
  const rows = [
    [LV, 1.5],
    ["NYY 4x35", 0.7],
  ];
  for (const columns of ["1=designation; 2=depth (m)", [[2, "depth"]], [["column 2", "depth"]]])
    expect(call("IEC_SCHEDULE", rows, ...SITE, "columns", columns)[0][0]).toBe(named(LV, "depth", 1500));
  const headed = [["Cable", "Tiefe unten"], ...rows];
  expect(column(call("IEC_SCHEDULE", headed, ...SITE, "columns", "2=depth"), "Rating")[0]).toBe(
    named(LV, "depth", 1500),
  );
  expect(refusal("IEC_SCHEDULE", rows, ...SITE, "columns", "3=depth")).toMatch(/"3", which heads no column/);
});

test("a header's plan is made once, and again only where the cells decide otherwise", () => {
  const source = (...row) => ({
    grid: [["Tag", "Cable", "Method", "Ib"], row],
    labels: Labels.of(CIRCUIT_LABELS),
    origin: FROM_EXCEL,
  });
  const planOf = (...row) => Table.ofOneRow(source(...row), { wide: true }).plan;
  const first = planOf("W1", LV, "tray", 100);
  expect(planOf("W2", "NYY 4x35", "buried", 50)).toBe(first);
  expect(planOf("W3", LV, "by others", 50).columns[2].input).toBeUndefined();
  expect(planOf("W4", LV, "air", 70)).toBe(first);
});

test("planning 997 columns pauses every few of them", () => {
  const own = Array.from({ length: 995 }, (_, at) => at);
  const rows = [
    ["Tag", "Cable", ...own.map((at) => `Leg ${at}`)],
    ["W1", LV, ...own],
  ];
  expect(
    [
      ...readSchedule(
        rows,
        SITE.map((one) => [[one]]),
        FROM_EXCEL,
      ),
    ].length,
  ).toBeGreaterThan(100);
});
