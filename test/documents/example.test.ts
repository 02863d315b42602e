import { readFileSync } from "node:fs";
import { CATALOGUE } from "../../src/study/examples/catalogue";
import { EXAMPLE_CIRCUITS } from "../../src/study/examples/circuits";
import { calculate } from "../../src/documents/calculate";
import { exampleWorkbook } from "../../src/documents/example";
import { exampleCsvFiles, exampleXlsx, FILE_CIRCUITS } from "../../src/documents/example/files";
import { readBook } from "../../src/files/xlsx/read";
import { expectRelative } from "../support/call";
import { cli, example, records } from "../support/cli";
import { auditOf } from "../support/workbooks";

describe("examples/ is current; if not, run `npx tsx scripts/build/examples.ts`", () => {
  test.each(Object.entries(exampleCsvFiles()))("%s", (name, text) =>
    expect(readFileSync(example(name), "utf8")).toBe(text),
  );

  test("example.xlsx", () => {
    // The last digits of a result may depend on the version of Node, so the audit judges those.
    const contents = (bytes) =>
      JSON.stringify(readBook("a", bytes), (_, v) => (typeof v === "number" ? v.toPrecision(5) : v));
    const kept = readFileSync(example("example.xlsx"));
    expect(contents(kept)).toBe(contents(exampleXlsx()));
    expect(auditOf(kept)).toMatchObject({ differ: 0, notChecked: 0 });
  });
});

test("the workbook uses the five named functions, and no A1# reference", () => {
  const formulas = exampleWorkbook()
    .flatMap(({ rows }) => rows.flat().flatMap((cell) => cell?.formula ?? []))
    .join();
  for (const name of ["YS", "LAMBDA1", "RATING", "SHARE", "CYCLIC_M"]) expect(formulas).toContain(`IEC_${name}(`);
  expect(formulas).not.toContain("#");
});

test.each([
  ["Clauses", 7, 1e-6],
  // Appendix F prints three figures.
  ["Cyclic", 4, 0.004],
])("each result of %s agrees with the published figure beside it", (name, count, within) => {
  const { rows } = calculate(exampleWorkbook()).find((sheet) => sheet.name === name);
  const published = rows.filter((cells) => cells[1]?.formula && typeof cells[3] === "number");
  expect(published).toHaveLength(count);
  for (const [, { value }, , figure] of published) expectRelative(value, figure, within);
});

test("renamed sheets still find each other", () => {
  const schedule = calculate(exampleWorkbook((name) => `${name} (2)`)).find(({ name }) => name === "Schedule (2)");
  expect(schedule.rows.flat().find((cell) => cell?.spill).spill).toHaveLength(EXAMPLE_CIRCUITS.length + 1);
});

describe("the workbook opens on a utility's schedule", () => {
  const [feeders, site] = calculate(exampleWorkbook());
  const header = feeders.rows.findIndex((cells) => cells.some((cell) => cell?.spill));
  const statusesOf = (sheet) =>
    sheet.rows[header]
      .at(-4)
      .spill.slice(1)
      .map((cells) => cells[3]);

  test("names come first, under frozen headings, and one feeder is overloaded", () => {
    expect(feeders.rows[header].slice(0, 3)).toEqual(["Circuit", "Feeds", "Cable"]);
    expect(feeders.frozen).toEqual({ rows: header + 1, columns: 1 });
    expect(statusesOf(feeders).filter((text) => !/^(OK|$)/.test(text))).toEqual([expect.stringMatching(/^Overloaded/)]);
  });

  test("every choice of a drop-down is one that is read, and fits Excel's limit", () => {
    const lists = [feeders, site].flatMap((sheet, at) =>
      sheet.formats.flatMap(({ area, choices }) => (choices ? [{ at, area, choices }] : [])),
    );
    expect(lists).toHaveLength(6);
    for (const { at, area, choices } of lists) {
      expect(choices.join().length).toBeLessThanOrEqual(255);
      for (const choice of choices) {
        const sheets = exampleWorkbook().slice(0, 2);
        // The fifth feeder has a duct, which only its installation uses.
        sheets[at].rows[area.row + (at === 0 ? 4 : 0)][area.column] = choice;
        expect(() => calculate(sheets)).not.toThrow();
      }
    }
  });
});

test("a spill with no room is caught", () => {
  expect(() => calculate([{ name: "S", rows: [[{ formula: "={1,2}" }, "mine"]] }])).toThrow("S!B1 is in the way");
});

test("the schedule rates alike by itself, with the catalogue, and from the workbook", async () => {
  const rated = async (...args) => {
    const { code, stdout } = await cli(["rate", ...args]);
    expect(code).toBe(0);
    return records(stdout).map((row) => [row.Circuit, row["Rating (A)"]]);
  };
  const alone = await rated(example("schedule.csv"));
  expect(alone).toHaveLength(FILE_CIRCUITS.length);
  const inWorkbook = await rated(example("example.xlsx"), "--with", example("example.xlsx#Catalogue"), "columns=auto");
  expect(inWorkbook).toHaveLength(EXAMPLE_CIRCUITS.length);
  expect(inWorkbook).toEqual(expect.arrayContaining(alone));
  expect(alone).toEqual(
    expect.arrayContaining(await rated(example("feeders.csv"), "--with", example("catalogue.csv"))),
  );
});

test("every cable of the catalogue is marked as illustrative", () => {
  const sources = records(readFileSync(example("catalogue.csv"), "utf8")).map(({ Source }) => Source);
  expect(sources).toEqual(CATALOGUE.map(() => "Illustrative"));
});
