import { readFileSync } from "node:fs";
import { utils, write } from "@e965/xlsx";
import Papa from "papaparse";
import { startsOk } from "../../src/files/sheet";
import { expectRelative, value } from "../support/call";
import { cli, example, records, useFolder } from "../support/cli";

const { file, text } = useFolder();
const SITE = ["--conditions", "IEC 60502-2", "--formation", "trefoil", "--bonding=both ends"];
const REGISTER = example("register.csv");
const ROWS = Papa.parse(readFileSync(REGISTER, "utf8").trimEnd()).data as string[][];
const circuits = (csv) => records(csv).filter((row) => row.Status);
const results = async (path, ...args) =>
  circuits((await cli(["rate", path, ...args])).stdout).map((row) => [
    row["Cable No"],
    row["Rating (A)"],
    row["Load (%)"],
    row.Status,
  ]);

test("the example register is rated whole, with no warning, and each column's reading is listed", async () => {
  const { code, stdout, stderr } = await cli(["rate", REGISTER, ...SITE]);
  const rows = circuits(stdout);
  expect(code).toBe(0);
  expect(rows.map((row) => row["Cable No"])).toEqual(ROWS.map(([name]) => name).filter((name) => /^.V-/.test(name)));
  expect(rows.filter(({ Status }) => !startsOk(Status))).toEqual([]);
  expectRelative((rows[0]["Rating (A)"] * rows[0]["Load (%)"]) / 100, 9500 / (Math.sqrt(3) * 20 * 0.95), 1e-9);
  expect(stderr).toMatch(/^D +Cable Type +designation/m);
  expect(stderr).toMatch(/^G +Design load.* active power \(kW\)/m);
  expect(stderr).toMatch(/^N +Remarks +not read/m);
});

test("semicolons and decimal commas, and a workbook with merged headings, give the same", async () => {
  const clean = await results(REGISTER, ...SITE);
  const cells = (convert) =>
    ROWS.map((row) => row.map((cell) => (/^[\d.]+$/.test(cell) ? convert(Number(cell)) : cell || null)));
  const german = Papa.unparse(
    cells((number) => number.toLocaleString("de-DE")),
    { delimiter: ";" },
  );
  expect(await results(file("de.csv", german), ...SITE)).toEqual(clean);
  const sheet = utils.aoa_to_sheet(cells(Number));
  const merges = ["A1:N1", "B4:C4", "G4:H4", ...[..."ADEFIJKLMN"].map((column) => `${column}4:${column}5`)];
  sheet["!merges"] = merges.map((range) => utils.decode_range(range));
  const cover = utils.aoa_to_sheet([
    ["Voltage", "20 kV"],
    ["Frequency", 50],
  ]);
  const book = write({ SheetNames: ["Cover", "Cables"], Sheets: { Cover: cover, Cables: sheet } }, { type: "buffer" });
  expect(await results(file("a.xlsx", book), ...SITE)).toEqual(clean);
});

test.each(["o.csv", "o.xlsx"])("its rated copy %s rates the same", async (name) => {
  await cli(["rate", REGISTER, ...SITE, "--out", file(name)]);
  expect(await results(file(name), ...SITE)).toEqual(await results(REGISTER, ...SITE));
});

test("JSON is keyed by the joined headings", async () => {
  await cli(["rate", REGISTER, ...SITE, "--out", file("o.json")]);
  expect(JSON.parse(text("o.json"))[0]).toMatchObject({ "Route To": "Substation 1", "Design load (kW)": 9500 });
});

test("a row is explained, with the source of what its name gave", async () => {
  const { code, stdout } = await cli(["explain", REGISTER, "--row", "HV-02", ...SITE]);
  const [, rating] = (await results(REGISTER, ...SITE))[1];
  expect(code).toBe(0);
  expect(stdout).toMatch(/^HV-02: /);
  expect(stdout).toContain("IEC 60502-2");
  expect(stdout).toContain(String(Math.floor(rating)));
  expect(stdout).not.toContain("Warning");
});

describe("--column", () => {
  const CABLE = "3x185 Cu XLPE SWA 6/10 kV";
  const FOREIGN = `Nr;Was;Tb;Wieviel;depth\nK1;${CABLE};20;1.250;5\nK2;${CABLE};12,5;300;5\n`;
  const BURIED = ["--installation", "buried", "--depth", "800", "--soil-resistivity", "1.5"];
  const rate = (...choices) =>
    cli(["rate", file("a.csv", FOREIGN), ...BURIED, ...choices.flatMap((one) => ["--column", one])]);

  test("names a column, or has it passed over; its numbers follow the file's decimal mark", async () => {
    const [row] = records((await rate("Tb=ambient", "Wieviel=load", "depth=ignore")).stdout);
    const rating = value(
      "IEC_AMPACITY",
      "designation",
      CABLE,
      "installation",
      "buried",
      "depth",
      800,
      "soil resistivity",
      1.5,
      "ambient",
      20,
    );
    expectRelative(Number(row["Rating (A)"]), rating, 1e-9);
    expectRelative(Number(row["Load (%)"]), 125_000 / rating, 1e-9);
  });

  test.each([
    ["Tb", "wanted a heading and its label"],
    ["Tx=ambient", "Tx"],
    ["Tb=ambiant", "ambient"],
  ])("%s is refused", async (choice, message) => {
    expect(await rate(choice)).toMatchObject({ code: 2, stdout: "", stderr: expect.stringContaining(message) });
  });
});

test("one cable by its name serves a list of sites, and a note is no warning", async () => {
  const sites = file("a.csv", "Circuit,depth\nF1,700\n");
  const args = ["--designation", "3Cx95 XLPE/SWA/PVC 0.6/1kV", "--conditions", "BS 7671", "--installation", "buried"];
  const { stdout, stderr } = await cli(["rate", sites, ...args], 200);
  expect(stdout).toContain("OK. Note: ");
  expect(stderr).toContain("Rated 1 of 1 circuit.");
  expect((await cli(["rate", sites, "--ambient"])).stderr).toContain("--ambient needs a value");
});
