import { flag, list, number, word } from "../../../src/inputs/spec";
import { options, range } from "../../../src/functions/runtime/declaration";
import { describeSpec, exampleFormula, referenceTables } from "../../../src/functions/runtime/reference";

test.each([
  [number("mm", [0.1, 50], "", { zero: true }), { unit: "mm", accepts: "0.1 to 50, or 0", default: "" }],
  [number("", [1, 6], "", { integer: true, default: 1 }), { accepts: "a whole number, 1 to 6", default: "1" }],
  [number("Ω/m", [1e-6, 1], "", { otherwise: "IEC 60228" }), { accepts: "1e-6 to 1", default: "IEC 60228" }],
  [list(number("A", [0, 9000], "")), { unit: "A", accepts: "a row or a column, each 0 to 9000" }],
  [word({ ac: [], dc: [] }, "", { aliases: ["supply"] }), { accepts: "ac, dc", aliases: "supply" }],
  [flag("", { default: false }), { accepts: "yes, no", default: "no" }],
])("a declared input is described in words (%#)", (spec, described) => {
  expect(describeSpec("x", spec)).toMatchObject(described);
});

test("a function's tables are its arguments, its ranges' columns and its labels", () => {
  const parameters = { layout: range("", { x: number("mm", [0, 1], "") }), hot: flag("", { default: true }) };
  const tables = referenceTables({ parameters, rest: options({ p: number("", [1, 2], "") }) });
  expect(tables.map(({ title, rows }) => [title, ...rows.map(({ name }) => name)])).toEqual([
    ["Arguments", "layout", "[hot]"],
    ["Columns of layout", "x"],
    ["Labels for options", "p"],
  ]);
});

test("an example is written as Excel reads it", () => {
  // prettier-ignore
  const example = [2.5e-7, null, true, '2" duct', [["x", -1], ["y", 2]]];
  expect(exampleFormula({ name: "IEC_X", example })).toBe('=IEC_X(2.5E-7, , TRUE, "2"" duct", {"x",-1;"y",2})');
});
