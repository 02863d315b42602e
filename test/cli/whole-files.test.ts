/** Schedules as they come: with no header, with several, with rows that are no power cables, and in many sheets. */
import Papa from "papaparse";
import { readBook } from "../../src/files/xlsx/read";
import { call } from "../../src/index";
import { cli, records, useFolder } from "../support/cli";
import { sheetJs } from "../support/workbooks";

const { file, text, bytes } = useFolder();
const SITE = ["--conditions", "IEC 60502-2", "--installation", "buried"];
const rate = (...args) => cli(["rate", ...args, ...SITE]);
const alone = (designation, ...more) =>
  call(
    "IEC_AMPACITY",
    "designation",
    designation,
    "conditions",
    "IEC 60502-2",
    "installation",
    "buried",
    ...more,
  )[0][0];
const ONE = [
  ["Tag", "Cable", "Load (A)"],
  ["A1", "NYY 4x35", 50],
  ["A2", "NYY 4x50", 60],
];
const csv = (rows, delimiter = ",") => rows.map((row) => row.join(delimiter)).join("\n");

/** The rows of what --out wrote. */
async function written(source, name, ...args) {
  expect((await rate(source, "--out", file(name), ...args)).code).toBe(0);
  if (name.endsWith(".xlsx")) return readBook(name, bytes(name)).sheets[0].values;
  return Papa.parse(text(name).slice(1), { dynamicTyping: true }).data;
}

function expectRated([rating, percent], designation, load, ...more) {
  expect(rating).toBeCloseTo(alone(designation, ...more), 3);
  expect((rating * percent) / 100).toBeCloseTo(load, 6);
}

describe("a file with no header", () => {
  test.each(["out.csv", "out.xlsx"])("has its columns named by number, and %s is row for row", async (name) => {
    const source = file("bare.csv", csv(ONE.slice(1)));
    const rows = await written(source, name, "--column", "2=designation", "--column", "3=load");
    expectRated(rows[0].slice(3), "NYY 4x35", 50);
    expectRated(rows[1].slice(3), "NYY 4x50", 60);
  });

  test("gets a header in a pipe", async () => {
    const { stdout } = await rate(file("names.csv", "NYY 4x35\nNYY 4x50\n"), "--column", "1=designation");
    expect(records(stdout).map((row) => row["column 1"])).toEqual(["NYY 4x35", "NYY 4x50"]);
  });

  test("refuses a number that no column has", async () => {
    const { code, stderr } = await rate(file("names.csv", "NYY 4x35\nNYY 4x50\n"), "--column", "4=load");
    expect([code, stderr]).toEqual([2, expect.stringContaining('"4", which heads no column')]);
  });
});

describe.each([2, 400])("a second, wider header under %i rows", (count) => {
  const rows = [
    ONE[0],
    ...Array.from({ length: count }, (_, at) => [`A${at + 1}`, "NYY 4x35", "50,5"]),
    ["Cable type", "Load (kA)", "Tag", "Depth (m)"],
    ["NYY 4x16", "0,070", "007", "1,250"],
  ];
  const source = () => file("two.csv", csv(rows, ";"));

  test("has its own columns, decimal commas and keys", async () => {
    const { code, stderr } = await rate(source(), "--out", file("out.json"));
    expect([code, stderr]).toEqual([0, expect.stringContaining(`Table 2 has its header in row ${count + 2}.`)]);
    const last = JSON.parse(text("out.json")).at(-1);
    expect(last).toMatchObject({ "Cable type": "NYY 4x16", Tag: "007", "Depth (m)": 1.25 });
    expectRated([last["Rating (A)"], last["Load (%)"]], "NYY 4x16", 70, "depth", 1250);
  });

  test("has the results headed again beside it", async () => {
    const out = await written(source(), "out.xlsx");
    expectRated(out[count].slice(4), "NYY 4x35", 50.5);
    expect(out[count + 1][4]).toBe("Rating (A)");
    expectRated(out[count + 2].slice(4), "NYY 4x16", 70, "depth", 1250);
  });

  test("is rated again to the same file", async () => {
    await rate(source(), "--out", file("once.csv"));
    await rate(file("once.csv"), "--out", file("twice.csv"));
    expect(text("twice.csv")).toBe(text("once.csv"));
  });
});

describe("rows that are no power cables", () => {
  const OTHERS = [
    ["K1", "Control cable 12x1.5", ""],
    ["L1", "ACSR Dog overhead line", 200],
    ["S1", "Spare", ""],
  ];
  const SAID = "Set aside: 1 control cable, 1 overhead line and 1 row with no cable.";

  test("are counted apart in the summary and the report, and are no failure", async () => {
    const { code, stderr } = await rate(file("s.csv", csv([...ONE, ...OTHERS])), "--out", file("report.html"));
    expect([code, stderr]).toEqual([0, expect.stringContaining(`Rated 2 of 2 circuits. ${SAID}`)]);
    expect(text("report.html")).toContain(SAID);
  });

  test("are no failure where there is nothing else", async () => {
    const source = file("s.csv", csv([["Tag", "Designation", "Load (A)"], ...OTHERS]));
    const { code, stderr } = await rate(source, "--out", file("report.html"));
    expect([code, stderr]).toEqual([0, expect.stringContaining("Rated 0 of 0 circuits.")]);
  });
});

test("a workbook's other schedules are named, but not its cover or its catalogue", async () => {
  const book = sheetJs({
    Cover: [["Project"], ["Rev A"]],
    North: ONE,
    South: ONE,
    Empty: [],
    Catalogue: ONE,
    East: ONE,
  });
  const { stderr } = await rate(file("book.xlsx", book));
  expect(stderr).toContain('Other sheets hold schedules, which were not read: "South", "East".');
  expect((await rate(file("book.xlsx"), "--sheet", "South")).stderr).not.toContain("Other sheets");
});

test("the command columns prints the block of IEC_COLUMNS", async () => {
  const { code, stdout } = await cli(["columns", file("s.csv", csv(ONE)), ...SITE]);
  expect(code).toBe(0);
  expect(Papa.parse(stdout.trim()).data).toEqual(call("IEC_COLUMNS", ONE, "conditions", "IEC 60502-2"));
});
