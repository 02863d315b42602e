import { spawn } from "node:child_process";
import { once } from "node:events";
import { linkSync, truncateSync } from "node:fs";
import { read, utils } from "@e965/xlsx";
import Papa from "papaparse";
import { ROOT } from "../../scripts/paths";
import { withProgress } from "../../src/cli/terminal";
import { BLOCK, BOTH_ENDS, cli, example, records, SCHEDULE, SINGLE_POINT, TB880, useFolder } from "../support/cli";
import { sheetJs } from "../support/workbooks";

const { file, text, bytes } = useFolder();
const CLEAN = Papa.unparse(SCHEDULE);
const GERMAN = Papa.unparse(
  SCHEDULE.map((row) => row.map((cell) => (typeof cell === "number" ? cell.toLocaleString("de-DE") : cell))),
  { delimiter: ";" },
);
const RESULTS = ["Rating (A)", "Load (%)", "Conductor temperature (°C)", "Status"];
const PUBLISHED = [expect.closeTo(BOTH_ENDS, 2), expect.closeTo(SINGLE_POINT, 2)];
const ratings = (csv) => records(csv).flatMap((row) => (row["Rating (A)"] ? Number(row["Rating (A)"]) : []));
const rate = (content, ...args) => cli(["rate", file("in.csv", content), ...args]);

test("a pipe gets the input columns, then the published ratings", async () => {
  const { code, stdout, stderr } = await rate(CLEAN);
  expect([code, stderr]).toEqual([0, ""]);
  expect(stdout.split("\n")[0]).toBe([...SCHEDULE[0], ...RESULTS].join());
  expect(records(stdout).map(({ Circuit }) => Circuit)).toEqual(["007", "'=F2"]);
  expect(ratings(stdout)).toEqual(PUBLISHED);
});

test.each([
  ["semicolons, decimal commas and a point for thousands", GERMAN],
  ["UTF-16 with tabs", Buffer.from(`\ufeff${Papa.unparse(SCHEDULE, { delimiter: "\t" })}`, "utf16le")],
  ["a title and blank rows", `Cable register, rev. 2\n\n${CLEAN.replace("\r\n=", "\n\n=")}\n,,\n`],
  ["results lost to #NAME?", sheetJs({ S: SCHEDULE.map((row) => [...row, { t: "e", v: 0x1d }]) })],
  ["a workbook", sheetJs({ Notes: [["Issued"]], Circuits: SCHEDULE })],
])("%s: the same output as the clean file", async (_, content) => {
  expect((await rate(content)).stdout).toBe((await rate(CLEAN)).stdout);
});

test("a terminal gets a table, and no control characters from the file", async () => {
  const { stdout, stderr } = await cli(["rate", file("in.csv", CLEAN.replace("007", "F\x1b[2J1"))], 80);
  expect(stdout.split("\n").slice(0, 3)).toEqual([
    "Circuit  Rating (A)  Load (%)  Cond. (°C)  Status",
    "-------  ----------  --------  ----------  ------",
    "F [2J1        821.8                        OK",
  ]);
  // Only a narrow terminal shortens a heading, to leave room for Status.
  expect((await cli(["rate", file("in.csv")], 100)).stdout).toContain("Conductor temperature (°C)");
  expect(stderr).toContain("Rated 2 of 2 circuits.");
});

test.each([true, false])("long work shows its progress only on a terminal (%s)", async (isTTY) => {
  let now = 0;
  const clock = jest.spyOn(Date, "now").mockImplementation(() => (now += 1000));
  const stream = { write: jest.fn(), isTTY };
  await withProgress(
    { stdout: stream, stderr: stream },
    "Rating",
    (function* () {
      yield* [0.25, 0.5];
    })(),
  );
  clock.mockRestore();
  expect(stream.write.mock.calls.flat().join("")).toBe(isTTY ? "\r\x1b[KRating… 25%\r\x1b[KRating… 50%\r\x1b[K" : "");
});

describe("shared inputs", () => {
  const FEEDERS = "Circuit,Cable type,bonding\nF1,1.10,both ends\nF2,1.10,single point";
  const CATALOGUE = [["Cable type", ...Object.keys(TB880)], ["1.1"], ["1.10", ...Object.values(TB880)]];

  test("a catalogue, joined on keys as they were typed, and a setting", async () => {
    const { stdout } = await rate(FEEDERS, "--with", file("c.csv", Papa.unparse(CATALOGUE)), "ambient=20");
    expect(ratings(stdout)).toEqual(PUBLISHED);
  });

  test("a sheet of a workbook, and a block that a setting overrides", async () => {
    const book = file("c.xlsx", sheetJs({ Other: SCHEDULE, Cables: CATALOGUE }));
    const site = file("site.csv", "ambient,35\nfrequency,50");
    expect(ratings((await rate(FEEDERS, "--with", `${book}#Cables`, "--with", site, "ambient=68 °F")).stdout)).toEqual(
      PUBLISHED,
    );
  });

  test("a row overrides a setting, and that is said", async () => {
    const { stdout, stderr } = await rate(CLEAN, "ambient=40");
    expect(ratings(stdout)).toEqual(PUBLISHED);
    expect(stderr).toContain("applies only to rows");
  });

  test("circuits may be called T1, T2 and T3, which are also labels", async () => {
    const args = ["--with", file("b.csv", BLOCK), "ambient=20"];
    const { stdout } = await rate("Circuit,bonding\nT1,both ends\nT2,single point\nT3,both ends", ...args);
    expect(ratings(stdout)).toEqual([...PUBLISHED, PUBLISHED[0]]);
  });

  test("a zero is a zero", async () => {
    const { stdout } = await rate(
      "ambient,bonding\n0,both ends\n32 °F,both ends",
      "--with",
      file("b.csv", BLOCK),
      "ambient=20",
    );
    const [zero, freezing] = ratings(stdout);
    expect(zero).toBe(freezing);
    expect(zero).toBeGreaterThan(BOTH_ENDS + 50);
  });
});

test.each([
  ["a bad value", (row) => row.replace(",1000,", ",1,"), /depth is 1/],
  ["an unquoted comma", (row) => row.replace(",15.5,", ",15,5,"), /25 values under 24 headings/],
])("%s fails its row only, with exit code 1", async (_, spoil, reason) => {
  const [header, first, second] = CLEAN.split("\r\n");
  const { code, stdout, stderr } = await rate([header, spoil(first), second].join("\n"));
  expect(code).toBe(1);
  expect(records(stdout)[0]).toMatchObject({ "Rating (A)": "#VALUE!", Status: expect.stringMatching(reason) });
  expect(ratings(stdout)[1]).toBeCloseTo(SINGLE_POINT, 2);
  expect(stderr).toMatch(/^Row 2: .*\nRated 1 of 2 circuits/);
});

describe("--out", () => {
  test("JSON, with outputs", async () => {
    expect(await rate(CLEAN, "--outputs", "T4", "--out", file("o.json"))).toEqual({ code: 0, stdout: "", stderr: "" });
    const [first, second] = JSON.parse(text("o.json"));
    expect(first).toMatchObject({
      Circuit: "007",
      depth: 1000,
      "Load (%)": null,
      "T4 (K·m/W)": expect.closeTo(1.594693, 5),
    });
    expect(second).toMatchObject({ Circuit: "=F2", "Rating (A)": PUBLISHED[1], Status: "OK" });
  });

  test("a user's own Status column is kept beside ours", async () => {
    await rate(CLEAN.replace("Circuit", "Status"), "--out", file("o.json"));
    expect(JSON.parse(text("o.json"))[0]).toMatchObject({ "Status (column 1)": "007", Status: "OK" });
  });

  test(".xlsx holds numbers as numbers and text as text", async () => {
    await rate(CLEAN, "--out", file("o.xlsx"));
    const rows = utils.sheet_to_json(read(bytes("o.xlsx")).Sheets.Schedule);
    expect(rows).toMatchObject([{ Circuit: "007", area: 630, "Rating (A)": PUBLISHED[0] }, { Circuit: "=F2" }]);
  });

  test(".csv keeps the input's title, text, delimiter and decimal mark", async () => {
    await rate(`Register\n${GERMAN}`, "--out", file("o.csv"));
    expect(text("o.csv")).toMatch(
      /^\ufeffRegister;.*\n.*\n007;132;copper;630;30,3;.*;1\.000;1;both ends;20;821,77\d+;;;OK\n/,
    );
  });

  test.each(["o.csv", "o.xlsx"])("rating %s again replaces its results, outputs included", async (name) => {
    await rate(GERMAN, "--outputs", "lambda1,T4", "--out", file(name));
    expect((await cli(["rate", file(name)])).stdout).toBe((await rate(CLEAN)).stdout);
  });

  test("a file is replaced only with --force", async () => {
    const out = file("o.csv", "mine");
    expect(await rate(CLEAN, "--out", out)).toMatchObject({ code: 2, stderr: expect.stringContaining("--force") });
    expect(text("o.csv")).toBe("mine");
    await rate(CLEAN, "--out", out, "--force");
    expect(ratings(text("o.csv"))).toEqual(PUBLISHED);
  });

  test("an input is never replaced, under any name", async () => {
    linkSync(file("in.csv", CLEAN), file("alias.csv"));
    for (const out of [file("in.csv"), file("alias.csv"), file("b.csv", BLOCK)]) {
      const outcome = await cli(["rate", file("in.csv"), "--with", file("b.csv"), "--out", out, "--force"]);
      expect(outcome).toMatchObject({ code: 2, stderr: expect.stringContaining("is an input") });
    }
    expect([text("in.csv"), text("b.csv")]).toEqual([CLEAN, BLOCK]);
  });
});

function oversized() {
  truncateSync(file("big.csv", ""), 201e6);
  return [file("big.csv")];
}

test.each([
  ["there is no such file", () => [file("absent.csv")]],
  ["it is a folder", () => [file("")]],
  ["the limit is 200 MB", oversized],
  ["no header row", () => [file("a.csv", "Name,Age\nAnn,3")]],
  ["no circuits", () => [file("a.csv", "Circuit,depth,area")]],
  ["Use explain", () => [file("a.csv", BLOCK)]],
  ["no sheets to choose from", () => [file("a.csv", CLEAN), "--sheet", "1"]],
  ['did you mean "ambient"', () => [file("a.csv", CLEAN), "ambeint=20"]],
  ["is not a setting", () => [file("a.csv", CLEAN), "b.csv"]],
  [".csv or .json or .xlsx", () => [file("a.csv", CLEAN), "--out", file("o.pdf")]],
  ["its folder does not exist", () => [file("a.csv", CLEAN), "--out", file("absent/o.csv")]],
  ["unknown option", () => [file("a.csv", CLEAN), "--wiht"]],
])("exit code 2: %s", async (message, args) => {
  expect(await cli(["rate", ...args()])).toEqual({ code: 2, stdout: "", stderr: expect.stringContaining(message) });
});

test("it reads standard input, and a pipe that closes early is no error", async () => {
  const args = ["--require", "tsx/cjs", "src/cli/main.ts", "rate", "-", "--with", example("circuit.csv")];
  const child = spawn(process.execPath, args, { cwd: ROOT });
  let stderr = "";
  child.stderr.on("data", (text) => (stderr += text));
  child.stdin.end(`depth\n${"1000\n".repeat(20_000)}`);
  const [start] = await once(child.stdout, "data");
  child.stdout.destroy();
  expect(String(start)).toMatch(/^depth,Rating/);
  expect([(await once(child, "close"))[0], stderr]).toEqual([0, ""]);
});
