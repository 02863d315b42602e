import { EXAMPLE_CIRCUITS, exampleInput } from "../../src/study/examples/circuits";
import { finish } from "../../src/numerics/work";
import { calculationSheet } from "../../src/documents/calculation-sheet";
import { evaluate } from "../../src/formula/evaluate";
import { References } from "../../src/formula/references";
import { readBook } from "../../src/files/xlsx/read";
import { writeXlsx } from "../../src/files/xlsx/write";
import { block, expectRelative, value } from "../support/call";
import { explained } from "../support/engine";

const [SYMBOL, VALUE, RECOMPUTED, FORMULA] = [0, 2, 5, 7];
const CIRCUITS = EXAMPLE_CIRCUITS.map((circuit) => {
  const input = exampleInput(circuit);
  return { name: circuit.name, input, sheet: calculationSheet(explained(input)) };
});

test.each(CIRCUITS)("$name: a value refers only to values above it, so nothing is circular", ({ sheet }) => {
  const later = sheet.rows.flatMap((cells, row) =>
    cells[SYMBOL] === "Result"
      ? []
      : (cells[VALUE]?.formula?.match(/(?<![A-Z])[A-Z]\d+/g) ?? []).filter((to) => to[0] !== "C" || to.slice(1) > row),
  );
  expect(later).toEqual([]);
});

const LIVE = CIRCUITS.filter(({ sheet }) =>
  sheet.rows.every((cells) => cells[FORMULA] !== "Fixed value" || cells[SYMBOL] === "governing"),
);

test.each(LIVE)(
  "$name: changing the ambient and pasting as the sheet says gives the new rating",
  ({ input, sheet }) => {
    const book = readBook("a.xlsx", writeXlsx([sheet]));
    const [stored] = book.sheets;
    const references = new References(book);
    const rowOf = (symbol) => stored.values.find((cells) => cells?.[SYMBOL] === symbol);
    function recalculate(column) {
      for (const formula of stored.formulas.filter((one) => one.column === column)) {
        stored.values[formula.row][column] = finish(evaluate(references, stored, formula)).result[0][0];
      }
    }
    rowOf("theta_a")[VALUE] += 5;
    for (let paste = 0; paste < 12; paste++) {
      [VALUE, RECOMPUTED].forEach(recalculate);
      stored.values.forEach((cells) => typeof cells[RECOMPUTED] === "number" && (cells[VALUE] = cells[RECOMPUTED]));
    }
    expectRelative(rowOf("I")[VALUE], value("IEC_AMPACITY", block({ ...input, ambient: input.ambient + 5 })), 1e-5);
  },
);

test("the rating heads the sheet, and only inputs that matter are shaded", () => {
  const { rows, formats } = CIRCUITS.find(({ name }) => name === "TB 880 case 0-1").sheet;
  expect(rows.find(([symbol]) => symbol === "Result")[VALUE].value).toBeCloseTo(821.776, 2);
  const shaded = formats.filter(({ style }) => style === "input").map(({ area }) => rows[area.row][SYMBOL]);
  expect(shaded).toContain("theta_a");
  expect(shaded).not.toContain("load");
});

test("a step with no formula is marked as fixed, and the sheet says what that means", () => {
  const steps = [{ symbol: "E", quantity: "Integral", value: 2, unit: "", source: "4.2" }];
  const { rows } = calculationSheet({ title: "T", steps, warnings: ["Out of range."] });
  expect(rows.at(-1)).toEqual(["E", "Integral", 2, "", "4.2", null, null, "Fixed value"]);
  expect(rows.flat().join()).toMatch(/keeps its value.*Warning,Out of range/);
});

test("it repeats its heading in print, and gives each worked number a format and each long formula its lines", () => {
  const { rows, formats, heights, repeatRow } = CIRCUITS.find(({ name }) => name === "TB 880 case 0-1").sheet;
  const rowOf = (symbol) => rows.findIndex((cells) => cells[SYMBOL] === symbol);
  const formatOf = (symbol) =>
    formats.find(({ area, numberFormat }) => numberFormat && area.row === rowOf(symbol))?.numberFormat;
  expect(rows[repeatRow][SYMBOL]).toBe("Symbol");
  expect(["I", "T4", "lambda1", "R", "L"].map(formatOf)).toEqual([
    "0.0_)",
    "0.000_)",
    "0.0000_)",
    "0.000E+00_)",
    "General_)",
  ]);
  expect(heights[rowOf("I")]).toBeGreaterThan(4 * heights[rowOf("L")]);
});
