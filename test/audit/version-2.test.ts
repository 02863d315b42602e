/**
 * Files that version 1.1 made (commit 28abf0f), which are never to be made again: its example workbook; its example
 * schedule and register, before and after `rate` with the options below; and two schedules as its Schedule tab rated
 * them, each with its sheet of settings. That tab's code wrote them to a workbook in memory, and not in Excel.
 */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { ROOT } from "../../scripts/paths";
import { readBook } from "../../src/files/xlsx/read";
import { contains } from "../../src/formula/address";
import { contentsOf } from "../../src/taskpane/schedule/contents";
import { look } from "../../src/taskpane/schedule/look";
import { rate } from "../../src/taskpane/schedule/rate";
import { survey } from "../../src/taskpane/schedule/survey";
import { cli, useFolder } from "../support/cli";
import { memoryWorkbook } from "../support/memory-workbook";
import { auditOf } from "../support/workbooks";

const { file, text } = useFolder();
const fixture = (name) => join(ROOT, "test/fixtures/v2", name);
const OUTPUTS = ["--outputs", "R,lambda1,lambda2,T1,T2,T3,T4"];
const SITE = ["--conditions", "IEC 60502-2", "--formation", "trefoil", "--bonding", "both ends"];

/** Every cell but those of Status, whose words may change. Numbers are kept to seven figures. */
function cellsOf(csv) {
  const rows = Papa.parse(csv, { dynamicTyping: true }).data;
  const status = rows.find((cells) => cells.includes("Rating (A)")).lastIndexOf("Status");
  return rows.map((cells) =>
    cells.toSpliced(status, 1).map((cell) => (typeof cell === "number" ? cell.toPrecision(7) : cell)),
  );
}

test.each([
  ["schedule.csv", "rated.csv", OUTPUTS],
  ["rated.csv", "rated.csv", OUTPUTS],
  ["register.csv", "rated-register.csv", SITE],
  ["rated-register.csv", "rated-register.csv", SITE],
])("%s keeps its cells, and gives the numbers of %s", async (name, saved, options) => {
  expect((await cli(["rate", fixture(name), ...options, "--out", file("out.csv")])).code).toBe(0);
  expect(cellsOf(text("out.csv"))).toEqual(cellsOf(readFileSync(fixture(saved), "utf8")));
});

test.each([
  ["workbook.xlsx", ["Feeders", "Site", "Schedule", "Catalogue", "Clauses", "Cyclic", "Solar park", "Sharing"], 20],
  ["pane.xlsx", ["Works", "Yard", "Site", "Site (2)"], 2],
])("%s opens whole, and its audit finds no number changed", (name, sheets, count) => {
  const bytes = readFileSync(fixture(name));
  expect(readBook(name, bytes).sheets.map((sheet) => sheet.name)).toEqual(sheets);
  const { formulas, notChecked, findings } = auditOf(bytes);
  expect([formulas, notChecked]).toEqual([count, 0]);
  expect(findings.filter(({ kind, stored }) => kind === "differs" && typeof stored !== "string")).toEqual([]);
});

describe("the Schedule tab", () => {
  const { sheets } = readBook("pane.xlsx", readFileSync(fixture("pane.xlsx")));
  const typed = ({ values, formulas }) =>
    Array.from(values, (cells = [], row) =>
      Array.from(cells, (cell, column) => {
        const own = formulas.find(({ filled }) => contains(filled, { row, column }));
        if (!own) return cell ?? null;
        return own.row === row && own.column === column ? { formula: own.text.replace(/^=?/, "=") } : null;
      }),
    );
  const seen = (workbook, chosen?) => look(workbook, chosen, () => false);

  function expectSaved(rows, count) {
    const rated = rows.filter(({ rating }) => rating !== undefined);
    expect(rated).toHaveLength(count);
    for (const { rating, result } of rated)
      expect(rating).toBeCloseTo(sheets.find(({ name }) => name === result.sheet).values[result.row][result.column], 5);
  }

  test.each([
    ["Works", 5, {}, {}],
    ["Yard", 3, { Dig: "depth (m)", Ambient: "ignore" }, { "Type K": "NYY 4x10" }],
  ])(
    "shows %s with its settings and numbers, and keeps them when set up again",
    async (sheet, count, columns, names) => {
      const workbook = memoryWorkbook(Object.fromEntries(sheets.map((one) => [one.name, typed(one)])));
      workbook.select(`${sheet}!A1`);
      const { rows, own } = (await seen(workbook)).rated;
      const site = { installation: "buried", conditions: "IEC 60502-2", formation: "trefoil", bonding: "both ends" };
      expect(own.settings).toEqual({ site: { ...site, ambient: "25" }, columns, names });
      expectSaved(rows, count);
      const { unrated } = await seen(workbook, own.schedule);
      await rate(workbook, unrated, survey(unrated.grid, contentsOf(unrated, columns), own.settings).inputs, own);
      const again = (await seen(workbook)).rated;
      expect(again.own.settings).toEqual(own.settings);
      expectSaved(again.rows, count);
    },
  );
});
