/** What the pane shows for a cell is that cell's number. */
import { EXAMPLE_CIRCUITS, exampleInput } from "../../src/study/examples/circuits";
import { cellAddress } from "../../src/formula/address";
import { EXAMPLE_INPUTS } from "../../src/functions/circuit/example";
import { FUNCTIONS } from "../../src/functions/registry";
import { circuitInsertion } from "../../src/taskpane/circuit/blocks";
import { textsOf } from "../../src/taskpane/circuit/form";
import { rateInput, readForm } from "../../src/taskpane/circuit/read-form";
import { readSelection } from "../../src/taskpane/circuit/from-selection";
import { callInsertion } from "../../src/taskpane/insert/call";
import { memoryWorkbook } from "../support/memory-workbook";
import { sentencesOf } from "../../src/sentences";

const named = (wanted) => FUNCTIONS.find(({ name }) => name === wanted);
const BY_NAME = ["designation", "NA2XS2Y 1x240 RM/25 12/20 kV", "conditions", "IEC 60502-2"];
const SINGLE_CORES = ["formation", "trefoil", "bonding", "both ends"];
const SOURCES = [
  ["x", "depth", "heat"],
  [600, 1000, 40],
];

const CALLS = [
  ...FUNCTIONS.filter(({ rest }) => rest?.specs.installation).map((one) => [one.name, one.name, one.example]),
  ["a sweep", "IEC_AMPACITY", [EXAMPLE_INPUTS, "depth", [[700], [1500]]]],
  ["heat sources", "IEC_AMPACITY", [EXAMPLE_INPUTS, "heat sources", SOURCES]],
  ["a tray", "IEC_AMPACITY", [...BY_NAME, ...SINGLE_CORES, "installation", "tray", "circuits", 3]],
  [
    "a phrase",
    "IEC_AMPACITY",
    [
      "designation",
      "NYY 4x35",
      "ambient",
      30,
      "installation",
      "clipped direct",
      "load",
      "37 kW",
      "voltage",
      "400 V",
      "power factor",
      0.8,
    ],
  ],
  [
    "soil regions",
    "IEC_AMPACITY",
    [
      EXAMPLE_INPUTS,
      "soil regions",
      [
        ["top", "bottom", "resistivity"],
        [0, 500, 2.5],
      ],
    ],
  ],
  [
    "a tunnel",
    "IEC_AMPACITY",
    [
      EXAMPLE_INPUTS,
      "installation",
      "tunnel",
      "depth",
      4000,
      "tunnel diameter",
      3000,
      "tunnel length",
      500,
      "air speed",
      2,
      "inlet temperature",
      20,
    ],
  ],
  [
    "a family of sizes",
    "IEC_SIZE",
    [300, "NA2XS2Y 6/10 kV", "conditions", "IEC 60502-2", "installation", "buried", ...SINGLE_CORES],
  ],
  ["a cycle", "IEC_CYCLIC_M", [0.6, EXAMPLE_INPUTS]],
  [
    "a schedule's trench and outputs",
    "IEC_SCHEDULE",
    [
      [
        ["Circuit", "Trench", "x", "Load"],
        ["A", "T1", -400, 500],
        ["B", "T1", 400, 500],
        ["C", "", "", 500],
      ],
      EXAMPLE_INPUTS,
      "columns",
      "auto",
      "outputs",
      "T4",
    ],
  ],
];

/** Of a wide result, such as a field of temperatures, each cell is a whole call. */
const MOST_COLUMNS = 8;

/** The result of a call that is inserted on a sheet, as the address and the value of each of its cells. */
function inserted(name, args) {
  const { rows } = callInsertion(named(name), args).block({ row: 0, column: 0 });
  const workbook = memoryWorkbook({ S: rows });
  const [{ spill }] = rows.at(-1);
  const cells = spill
    .slice(0, 5)
    .flatMap((line, down) =>
      line.slice(0, MOST_COLUMNS).map((_, across) => `S!${cellAddress(rows.length - 1 + down, across)}`),
    );
  return { workbook, cells: cells.map((address) => [address, workbook.values(address)[0][0]]) };
}

async function read(workbook, address) {
  workbook.select(address);
  const { circuit, result } = await readSelection(workbook);
  return { result: circuit ? undefined : result, circuit, rated: circuit && rateInput(readForm(circuit.texts).input) };
}

test.each(CALLS)("%s", async (_, name, args) => {
  const { workbook, cells } = inserted(name, args);
  expect(cells.filter(([, value]) => typeof value === "object")).toEqual([]);
  for (const [address, value] of cells.filter(([, one], at) => one !== "" && (name !== "IEC_FIELD" || at % 9 === 0))) {
    const { result, rated } = await read(workbook, address);
    if (result) expect(result.value).toEqual(typeof value === "number" ? expect.closeTo(value, 9) : value);
    // The form stands only for a continuous rating: the cell's own, or that of its row.
    else if (/CHECK|EXPLAIN/.test(name)) expect(rated.rating).toBeCloseTo(821.776, 0);
    else expect(rated.rating).toBeCloseTo(workbook.values(address.replace(/![A-Z]+/, "!A"))[0][0], 3);
  }
});

test("a circuit in a group, or in a schedule's trench, is not shown as though it lay alone", async () => {
  for (const [, name, args] of CALLS.filter(([title]) => /GROUP$|trench/.test(title))) {
    const { workbook, cells } = inserted(name, args);
    const [address, value] = cells.find(([, one]) => typeof one === "number");
    const { result, circuit } = await read(workbook, address);
    expect(circuit).toBeUndefined();
    expect(result).toMatchObject({ heading: "Rating (A)", value: expect.closeTo(value, 9), alone: { isSame: false } });
    expect(value).toBeLessThan(800);
  }
});

test("a table passed by name goes into the form, and from there into the cells", async () => {
  const { workbook, cells } = inserted("IEC_AMPACITY", [EXAMPLE_INPUTS, "heat sources", SOURCES]);
  const [[address, value]] = cells;
  const { circuit, rated } = await read(workbook, address);
  expect(value).toBeLessThan(810);
  expect(circuit.texts["heat sources"]).toBe("x; depth; heat\n600; 1000; 40");
  const again = memoryWorkbook({ S: circuitInsertion(rated.input).block({ row: 0, column: 0 }).rows });
  expect(again.values("S!B1")[0][0]).toBeCloseTo(value, 9);
  expect((await read(again, "S!A1:C60")).rated.rating).toBeCloseTo(value, 9);
});

test("a formula that scales a rating shows its own number", async () => {
  const workbook = memoryWorkbook({ S: [[{ formula: "=0.5*IEC_AMPACITY(A2:B21)" }], ...EXAMPLE_INPUTS] });
  expect((await read(workbook, "S!A1")).result.value).toBeCloseTo(821.776 / 2, 0);
});

test("a cell that has not been recalculated is shown as it stands, with a warning", async () => {
  const workbook = memoryWorkbook({ S: [[{ formula: "=IEC_AMPACITY(A2:B21)" }], ...EXAMPLE_INPUTS] });
  const stale = {
    ...workbook,
    read: async (places) =>
      (await workbook.read(places)).map((one) => (one.formulas[0][0] ? { ...one, values: [[900]] } : one)),
  };
  expect((await read(stale, "S!A1")).result).toMatchObject({
    value: 900,
    findings: [{ code: "cell-out-of-date" }],
  });
});

test("a history is plotted with its load, and an overload is marked as one", async () => {
  const profile = inserted("IEC_PROFILE", named("IEC_PROFILE").example);
  const { plot } = (await read(profile.workbook, profile.cells[0][0])).result;
  expect(Math.max(...plot.load.points.map(([, load]) => load))).toBe(1000);
  expect(plot.temperatures[0].points[1]).toEqual([6, expect.closeTo(profile.cells[5][1], 9)]);
  const hot = inserted("IEC_TEMPERATURE", [1000, EXAMPLE_INPUTS]);
  expect((await read(hot.workbook, hot.cells[0][0])).result).toMatchObject({
    tone: "overloaded",
    heading: expect.stringContaining("(°C)"),
  });
});

test.each(EXAMPLE_CIRCUITS.map((example) => [example.name, example]))(
  "%s comes back from its cells as it went in",
  async (_, example) => {
    const rated = rateInput(readForm(textsOf(exampleInput(example))).input);
    const workbook = memoryWorkbook({ S: circuitInsertion(rated.input).block({ row: 0, column: 0 }).rows });
    expect(workbook.values("S!B1")).toEqual([[rated.rating]]);
    for (const warning of sentencesOf(rated.findings)) expect(workbook.values("S!B3")[0][0]).toContain(warning);
    expect((await read(workbook, "S!B1")).circuit.texts).toEqual(textsOf(rated.input));
  },
);
