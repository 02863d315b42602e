import { execFileSync } from "node:child_process";
import { ROOT } from "../../scripts/paths";

const IMPORTS = "no-restricted-imports";
const CASES = [
  ["numerics/x.ts", 'export * from "../standards/table";', [IMPORTS]],
  ["standards/iec60228/x.ts", 'export * from "../../circuit/spec";', [IMPORTS]],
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
];

// In a process of its own, as jest cannot load the configuration; without types, as these files do not exist.
const LINT = `
  const overrideConfig = require("typescript-eslint").configs.disableTypeChecked;
  const eslint = new (require("eslint").ESLint)({ overrideConfig });
  const cases = JSON.parse(require("node:fs").readFileSync(0, "utf8"));
  Promise.all(cases.map(([file, code]) => eslint.lintText(code, { filePath: "src/" + file }))).then((results) =>
    console.log(JSON.stringify(results.map(([{ messages }]) => messages.map(({ ruleId }) => ruleId)))));`;

test("the linter lets a folder import only from those before it, and keeps files, the DOM and Office in place", () => {
  const options = { cwd: ROOT, input: JSON.stringify(CASES), encoding: "utf8" };
  const found = JSON.parse(execFileSync(process.execPath, ["-e", LINT], options));
  expect(CASES.map(([file, code], index) => [file, code, found[index]])).toEqual(CASES);
});
