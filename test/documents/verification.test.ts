import { CellError, FROM_EXCEL } from "../../src/cells/cell";
import { verificationWorkbook } from "../../src/documents/verification";
import { COMPARED, VERIFIED } from "../../src/documents/verification/published";
import { isFormula } from "../../src/files/sheet";
import { setValue } from "../../src/formula/book";
import { evaluate } from "../../src/formula/evaluate";
import { References } from "../../src/formula/references";
import { finish } from "../../src/numerics/work";

/** Calculates the inputs, the checks and then the overall result. `spoil` stands for a host that gets a call wrong. */
function calculated([checks, inputs], { blanksAsZero = false, spoil = (_formula, result) => result } = {}) {
  const stored = [inputs, checks].map(({ name, rows }) => ({
    name,
    values: rows.map((cells) => cells.map((cell) => (isFormula(cell) ? null : cell))),
    formulas: [],
  }));
  const references = new References({ sheets: stored, names: [], tables: [] });
  const work = (sheet, rows, row) =>
    rows[row].forEach((cell, column) => {
      if (!isFormula(cell)) return;
      const formula = { row, column, text: cell.formula, kind: "dynamic" as const };
      const { result } = finish(evaluate(references, sheet, formula, { origin: FROM_EXCEL, blanksAsZero }));
      spoil(cell.formula, result).forEach((values, down) =>
        values.forEach((value, across) => setValue(sheet, row + down, column + across, value)),
      );
      references.forget();
    });
  const overall = checks.rows.findIndex(([first]) => first === "Overall");
  inputs.rows.forEach((_, row) => work(stored[0], inputs.rows, row));
  checks.rows.forEach((_, row) => work(stored[1], checks.rows, row));
  for (const row of [overall + 1, overall]) work(stored[1], checks.rows, row);
  const { values } = stored[1];
  return { overall: values[overall][1], failed: values.filter((cells) => cells[5] === "FAIL").map(([name]) => name) };
}

test.each([false, true])("every check passes (blanks handed over as 0: %s)", (blanksAsZero) => {
  expect(calculated(verificationWorkbook(), { blanksAsZero })).toEqual({ overall: "PASS", failed: [] });
});

test("every verified figure has a line, no regression bound has one, and no result is stored", () => {
  const [{ rows }] = verificationWorkbook();
  const figures = Object.values(VERIFIED).flatMap((list) => list.flatMap(({ expected }) => expected));
  expect(rows.map((cells) => cells[1])).toEqual(expect.arrayContaining(figures));
  const bounds = new Set(Object.values(COMPARED).flatMap((list) => list.map(({ name }) => name)));
  expect(rows.filter(([name]) => bounds.has(name as string))).toEqual([]);
  expect(rows.flat().filter((cell) => isFormula(cell) && ("value" in cell || "spill" in cell))).toEqual([]);
});

test("one altered figure fails its line and the whole, under any sheet names", () => {
  const sheets = verificationWorkbook((name) => `${name} (2)`);
  const line = sheets[0].rows.find(([name]) => name === "Case 0-2, ducts: rating (A)");
  line[1] = Number(line[1]) + 0.02;
  expect(calculated(sheets)).toEqual({ overall: "FAIL", failed: [line[0]] });
});

test("a host that refuses a range with an error value fails the probes of it", () => {
  const spoil = (formula, result) => (formula.includes("IEC_SCHEDULE") ? [[new CellError("#VALUE!")]] : result);
  const { overall, failed } = calculated(verificationWorkbook(), { spoil });
  expect([overall, failed.length]).toEqual(["FAIL", 4]);
});

test("with no add-in, nothing passes", () => {
  const spoil = (formula, result) => (formula.includes("IEC_") ? [[new CellError("#NAME?")]] : result);
  const sheets = verificationWorkbook();
  expect(calculated(sheets, { spoil }).failed).toHaveLength(sheets[0].rows.filter((row) => isFormula(row[5])).length);
});
