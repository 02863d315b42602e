/** LibreOffice, an engine that we did not write, calculates each sheet from its formulas alone. */
import { read } from "@e965/xlsx";
import { FROM_FILE } from "../../src/cells/cell";
import { EXAMPLE_CIRCUITS, exampleInput } from "../../src/study/examples/circuits";
import { FUNCTIONS } from "../../src/functions/registry";
import { explainCall } from "../../src/functions/runtime/run";
import { calculationSheet } from "../../src/documents/calculation-sheet";
import { writeXlsx } from "../../src/files/xlsx/write";
import { expectNear } from "../support/call";
import { explained } from "../support/engine";
import { LIBREOFFICE_MS, throughLibreOffice } from "../support/libreoffice";
import { FIRST_SHEET, partOf } from "../support/workbooks";

const CASES = [
  ...EXAMPLE_CIRCUITS.map((circuit) => [circuit.name, explained(exampleInput(circuit))]),
  ...FUNCTIONS.filter(({ explain }) => explain).map((one) => [one.name, explainCall(one, one.example, FROM_FILE)]),
].map(([title, explanation], index) => ({ title, explanation, sheet: calculationSheet(explanation, `Case ${index}`) }));

const withoutValues = (sheet) => ({
  ...sheet,
  rows: sheet.rows.map((cells) => cells.map((cell) => (cell?.formula ? { formula: cell.formula } : cell))),
});

/** The first circuit's sheet, with every iterated value 1 K out. */
function unsettled() {
  const { steps, ...rest } = CASES[0].explanation;
  return calculationSheet(
    { ...rest, steps: steps.map((s) => (s.iterated ? { ...s, value: s.value + 1 } : s)) },
    "Unsettled",
  );
}

const bytes = writeXlsx([...CASES.map(({ sheet }) => sheet), unsettled()].map(withoutValues));
let theirs;
beforeAll(() => void (theirs = read(throughLibreOffice(bytes)).Sheets), LIBREOFFICE_MS);

const verdict = (sheet) => Object.values(sheet).find((cell) => cell.f?.includes("OUT OF DATE"))?.v;

test("LibreOffice is given no stored result", () => {
  expect(partOf(bytes, FIRST_SHEET)).toContain("</f></c>");
  expect(partOf(bytes, FIRST_SHEET)).not.toContain("</f><v>");
});

test.each(CASES)("$title: every step agrees to 1e-6", ({ explanation: { steps }, sheet }) => {
  const cells = theirs[sheet.name];
  const first = sheet.rows.length - steps.length + 1;
  steps.forEach(({ symbol, value, formula, iterated }, index) => {
    const cell = cells[`${iterated ? "F" : "C"}${first + index}`];
    expect([symbol, cell.f !== undefined]).toEqual([cells[`A${first + index}`].v, formula !== undefined]);
    if (typeof value === "string") expect(cell.v).toBe(value);
    else expectNear(cell.t === "n" ? cell.v : NaN, value, 1e-6 * Math.abs(value) + 1e-18);
  });
  if (steps.some(({ iterated }) => iterated)) expect(verdict(cells)).toMatch(/agree/);
});

test("a sheet whose iterated values no longer fit says so", () =>
  expect(verdict(theirs.Unsettled)).toMatch(/^OUT OF DATE/));
