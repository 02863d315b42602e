import { execFileSync } from "node:child_process";
import { ROOT } from "../../scripts/paths";

const IMPORTS = "no-restricted-imports";
const ORDER = "local/import-order";
const CASES = [
  ["numerics/x.ts", 'export * from "../standards/table";', [IMPORTS]],
  ["standards/iec60228/x.ts", 'export * from "../../inputs/spec";', [IMPORTS]],
  ["cable/x.ts", 'export type { Cell } from "../cells/cell";', [IMPORTS]],
  ["functions/x.ts", 'export * from "../files/sheet";', [IMPORTS]],
  ["taskpane/x.tsx", 'export * from "../cli/program";', [IMPORTS]],
  ["cli/x.ts", 'export * from "../index";', [IMPORTS]],
  ["explain/x.ts", 'export const later = import("../cells/cell");', ["no-restricted-syntax"]],
  ["cable/x.ts", 'export * from "node:fs";', [IMPORTS]],
  ["cable/x.ts", 'export * from "fs/promises";', [IMPORTS]],
  ["cable/x.ts", "export const title = document.title;", ["no-restricted-globals"]],
  ["taskpane/x.ts", "export const run = Excel.run;", ["no-restricted-globals"]],
  ["taskpane/excel/x.ts", "export const run = Excel.run;", []],
  ["cable/x.ts", 'export * from "../standards/table";', []],
  ["standards/x.ts", 'export * from "complex.js";', []],
  ["taskpane/x.ts", 'export const later = import("../files/sheet");', []],
  ["cli/x.ts", 'export * from "node:fs";', []],
  ["cross-section/solver/x.ts", 'export * from "../../route/route";', [IMPORTS]],
  ["route/x.ts", 'export * from "../study/results";', [IMPORTS]],
  ["study/rating/x.ts", 'export type { Working } from "../../explain/working";', [IMPORTS]],
  // Within a folder.
  ["inputs/words/x.ts", 'export * from "../labels";', [ORDER]],
  ["inputs/x.ts", 'export * from "./words/words";', [ORDER]],
  ["designation/products/x.ts", 'export * from "../read-name";', [ORDER]],
  ["cross-section/laying/x.ts", 'export type { Solution } from "../solver/solution";', [ORDER]],
  ["cross-section/laying/x.ts", 'export type Later = import("../solver/solution").Solution;', [ORDER]],
  ["study/rating/x.ts", 'import type { Asked } from "../assess/assess"; export type Later = Asked;', [ORDER]],
  ["study/rating/x.ts", 'export const later = import("../../study/schedule/row");', [ORDER]],
  ["explain/circuit/x.ts", 'export * from "../circuit";', [ORDER]],
  ["cells/headings/x.ts", 'export * from "../table";', [ORDER]],
  ["functions/runtime/x.ts", 'export * from "../registry";', [ORDER]],
  ["cable/unlisted/x.ts", "export const x = 1;", [ORDER]],
  ["route/unlisted/x.ts", "export const x = 1;", [ORDER]],
  ["study/loose.ts", "export const x = 1;", [ORDER]],
  ["cross-section/solver/x.ts", 'export * from "../laying/build";', []],
  ["study/assess/x.ts", 'export * from "../results";', []],
  ["cells/headings/x.ts", 'export * from "../cell";', []],
];

// In a process of its own, as jest cannot load the configuration; without types, as these files do not exist.
const LINT = `
  const overrideConfig = require("typescript-eslint").configs.disableTypeChecked;
  const eslint = new (require("eslint").ESLint)({ overrideConfig });
  const cases = JSON.parse(require("node:fs").readFileSync(0, "utf8"));
  Promise.all(cases.map(([file, code]) => eslint.lintText(code, { filePath: "src/" + file }))).then((results) =>
    console.log(JSON.stringify(results.map(([{ messages }]) => messages.map(({ ruleId }) => ruleId)))));`;

test("the linter lets a folder, and each part of one, import only from those before it, and keeps files, the DOM and Office in place", () => {
  const options = { cwd: ROOT, input: JSON.stringify(CASES), encoding: "utf8" };
  const found = JSON.parse(execFileSync(process.execPath, ["-e", LINT], options));
  expect(CASES.map(([file, code], index) => [file, code, found[index]])).toEqual(CASES);
});
