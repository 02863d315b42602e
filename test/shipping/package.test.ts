/** The packed package, installed outside the checkout. */
import { execFileSync, spawnSync } from "node:child_process";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../scripts/paths";
import { VERSION } from "../../src/version";
import { expectNear } from "../support/call";
import { BOTH_ENDS, TB880 } from "../support/cli";
import { npm, offline, scratchFolder } from "../support/scripts";

const CASE_0_1 = { ...TB880, bonding: "both ends", ambient: 20 };
const folder = scratchFolder();
const write = (file, text) => writeFileSync(join(folder, file), text);
const node = (...args) => execFileSync(process.execPath, args, offline(folder));

beforeAll(() => {
  // dist/ is built already, and other tests are reading it.
  npm(ROOT, `pack --ignore-scripts --pack-destination "${folder}"`);
  write("package.json", "{}");
  npm(folder, `install iec-cables-${VERSION}.tgz`);
}, 180_000);

test("it brings no other package, and none of the playground or the add-in's pages", () => {
  expect(readdirSync(join(folder, "node_modules")).filter((name) => !name.startsWith("."))).toEqual(["iec-cables"]);
  const shipped = readdirSync(join(folder, "node_modules/iec-cables/dist")).sort();
  expect(shipped).toEqual(["THIRD-PARTY-NOTICES.txt", "cli.js", "index.js", "types"]);
});

test("iec-cables rate rates TB 880 case 0-1", () => {
  write("schedule.csv", `${Object.keys(CASE_0_1)}\n${Object.values(CASE_0_1)}\n`);
  const [header, row] = npm(folder, "exec --no -- iec-cables rate schedule.csv")
    .split("\n")
    .map((line) => line.split(","));
  expectNear(Number(row[header.indexOf("Rating (A)")]), BOTH_ENDS, 0.01);
});

test.each([
  ["use.cjs", 'const { rate } = require("iec-cables");'],
  ["use.mjs", 'import { rate } from "iec-cables";'],
])("%s loads the engine", (file, load) => {
  write(file, `${load} console.log(rate(${JSON.stringify(CASE_0_1)}).rating);`);
  expectNear(Number(node(file)), BOTH_ENDS, 0.01);
});

test("its types stand alone, accept a right use and refuse a wrong one", () => {
  const use = `import { type CircuitInput, type Finding, group, type HeatSource, InputError, rate, schedule } from "iec-cables";
    const circuit: CircuitInput = { conductor: "copper", area: 630 };
    export const amperes: number = rate(circuit).rating;
    export const label = (error: InputError): string => error.label;
    // @ts-expect-error
    export const text: string = rate(circuit).rating;
    // @ts-expect-error
    export const gold: CircuitInput = { conductor: "gold" };
    const pipe: HeatSource = { x: 500, depth: "1.2 m", heat: 40 };
    rate({ ...circuit, "heat sources": [pipe], "soil regions": [["top", "bottom", "resistivity"], [0, 400, 3]] });
    // @ts-expect-error
    export const misspelt: HeatSource = { x: 500, depth: 1200, haet: 40 };
    const [row] = schedule([{ circuit: "F1", load: 100 }], { ...circuit, outputs: ["T4", "route rating"] });
    export const T4: number | undefined = row.outputs.T4;
    export const findings: Finding[] = group([["x", "load"], [0, 100]], circuit)[0].findings;
    // @ts-expect-error
    export const certain: number = row.rating;
    // @ts-expect-error
    schedule([{ load: 100 }], { outputs: ["T5"] });`;
  write("use.mts", use);
  write("use.cts", use);
  const options = ["--strict", "--noEmit", "--module", "nodenext", "--lib", "es2022"];
  const { status, stdout } = spawnSync(
    process.execPath,
    [require.resolve("typescript/bin/tsc"), ...options, "use.mts", "use.cts"],
    offline(folder),
  );
  expect([status, stdout]).toEqual([0, ""]);
});
