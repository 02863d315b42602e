/**
 * `npm run bench`: every figure of docs/speed.md, from one run. `--quick` leaves out the browser and LibreOffice, and
 * the names of parts run those alone: `npm run bench -- register`.
 */
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { join } from "node:path";
import { findBrowser, findLibreOffice } from "../scripts/dev/programs";
import type { Cell, Grid, Result } from "../src/cells/cell";
import { launchBrowser } from "../test/support/browser";
import { type Call, openOfficeHost } from "../test/support/office-host";
import { callBuilt, longestBlock, timed } from "./add-in";
import { crossings } from "./crossings";
import { field } from "./field";
import { fileCosts } from "./files";
import { floorRating } from "./floor";
import { histories } from "./histories";
import { caseInput, caseSchedule, register, REGISTER_INPUTS, site } from "./schedules";
import { trenches } from "./trenches";
import { worksheetTime } from "./worksheet";

const ROWS = 100_000;
const CELLS = 10_000;
const report = (name: string, result: string): void => console.log(`${name.padEnd(58)} ${result}`);
const block = Object.entries(caseInput(0)) as Cell[][];

/** In µs a circuit. */
async function floorTime(): Promise<number> {
  const sites = Array.from({ length: ROWS }, (_, row) => site(row));
  const ratings = new Float64Array(ROWS);
  const rateAll = (): void => sites.forEach((at, row) => (ratings[row] = floorRating(at[0], at[1], at[2])));
  const floor = (1000 * (await timed(rateAll))) / ROWS;
  report("The floor", `${floor.toFixed(2)} µs a circuit`);
  return floor;
}

interface Timing {
  name: string;
  make: (rows: number) => Grid;
  inputs: Grid[];
  isRight: (result: Result[number], row: number) => boolean;
}

/** Times a schedule at two lengths, to show that a row costs the same in both. */
async function schedule(floor: number, { name, make, inputs, isRight }: Timing): Promise<void> {
  const perRow: number[] = [];
  for (const rows of [ROWS, ROWS / 10]) {
    const grid = make(rows);
    const rate = (): Promise<Result> => callBuilt("IEC_SCHEDULE", grid, inputs);
    const result = await rate();
    const wrong = result.length > 1 ? result.slice(1).find((cells, row) => !isRight(cells, row)) : result[0];
    if (wrong) throw new Error(`${name} has a wrong row: ${JSON.stringify(wrong)}`);
    const time = (1000 * (await timed(rate))) / rows;
    perRow.push(time);
    report(`${name}, ${rows} rows`, `${time.toFixed(2)} µs a row, ${(time / floor).toFixed(1)} × the floor`);
  }
  report(`A row at ${ROWS} ÷ a row at ${ROWS / 10}`, (perRow[0] / perRow[1]).toFixed(2));
}

const LAYERS: Timing = {
  name: "IEC_SCHEDULE",
  make: caseSchedule,
  inputs: [],
  isRight: ([rating], row) => Math.abs((rating as number) - floorRating(...site(row))) < 1e-4,
};

const REGISTER: Timing = {
  name: "A register of 40 designations, with loads",
  make: register,
  inputs: [REGISTER_INPUTS],
  isRight: (cells) => cells.slice(0, 3).every((cell) => typeof cell === "number"),
};

const TRENCHES: Timing = { ...REGISTER, name: "The register in trenches of four", make: trenches };

/** A formula copied down the register. Excel hands each call its own copy of the header and of the site's block. */
async function formulas(floor: number): Promise<void> {
  const grid = register(CELLS);
  const whole = await callBuilt("IEC_SCHEDULE", grid, [REGISTER_INPUTS]);
  const [header, ...rows] = grid;
  const calls = rows.map((row) => structuredClone([[header], [row], REGISTER_INPUTS]));
  const rateAll = (): Promise<Result[]> => Promise.all(calls.map((inputs) => callBuilt("IEC_AMPACITY", inputs)));
  const wrong = (await rateAll()).findIndex(([[rating]], row) => rating !== whole[row + 1][0]);
  if (wrong >= 0) throw new Error(`IEC_AMPACITY and IEC_SCHEDULE differ in row ${wrong + 2}.`);
  const time = (1000 * (await timed(rateAll))) / CELLS;
  report(
    `One IEC_AMPACITY a row of the register, ${CELLS} rows`,
    `${time.toFixed(2)} µs a row, ${(time / floor).toFixed(1)} × the floor`,
  );
}

function mixed(floor: number): void {
  const output = execFileSync(process.execPath, [...process.execArgv, join(__dirname, "mixed.ts"), String(ROWS)], {
    encoding: "utf8",
  });
  const { ms, block, megabytes } = JSON.parse(output) as Record<string, number>;
  report(
    `The example schedule with its loads, ${ROWS} rows`,
    `${ms.toFixed(0)} ms, ${((1000 * ms) / ROWS / floor).toFixed(0)} × the floor`,
  );
  report("  peak memory; longest block", `${megabytes.toFixed(0)} MB; ${block.toFixed(0)} ms`);
}

function files(): void {
  for (const { name, seconds, megabytes } of fileCosts(ROWS)) {
    report(`iec-cables rate, ${ROWS} rows, ${name}`, `${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB at the peak`);
  }
}

const layoutOf = (cables: number, across: number): Cell[][] => [
  ["x", "y", "phase"],
  ...Array.from({ length: cables }, (_, i) => [250 * (i % across), 250 * Math.floor(i / across), "RST"[i % 3]]),
];

async function others(): Promise<void> {
  const share = [layoutOf(12, 6), ...[1000, 3.386e-5, 32.8, 2.09e-4, 48, 50].map((value) => [[value]]), []];
  report("IEC_SHARE, 12 cables", `${(await timed(() => callBuilt("IEC_SHARE", ...share), 2001)).toFixed(2)} ms`);
  const many = (): Promise<unknown> => callBuilt("IEC_PARALLEL", layoutOf(198, 66), [block, [["voltage", 33]]]);
  report("IEC_PARALLEL, 198 cables: longest block", `${(await longestBlock(many)).toFixed(0)} ms`);
}

async function dispatcher(floor: number): Promise<void> {
  if (!findBrowser()) return console.log("No Chromium, Chrome or Edge was found, so office.js is not timed.");
  const browser = await launchBrowser();
  try {
    const host = await openOfficeHost(browser);
    const calls = Array.from({ length: CELLS }, (_, row): Call => ["IEC_AMPACITY", block, "depth", site(row)[0]]);
    const { ms, results } = await host.callAll(calls);
    if (results.some(([[rating]]) => typeof rating !== "number")) throw new Error("A cell was not rated.");
    report(
      `${CELLS} IEC_AMPACITY cells through office.js`,
      `${ms.toFixed(0)} ms, ${((1000 * ms) / CELLS / floor).toFixed(0)} × the floor`,
    );
  } finally {
    await browser.close();
  }
}

async function worksheet(floor: number): Promise<void> {
  if (!findLibreOffice()) return console.log("LibreOffice was not found, so worksheet formulas are not timed.");
  const perRow = (1000 * (await worksheetTime(CELLS))) / CELLS;
  report(
    `${CELLS} circuits as formulas in LibreOffice`,
    `${perRow.toFixed(0)} µs a row, ${(perRow / floor).toFixed(0)} × the floor`,
  );
}

const PARTS: Readonly<Record<string, (floor: number) => void | Promise<void>>> = {
  layers: (floor) => schedule(floor, LAYERS),
  register: (floor) => schedule(floor, REGISTER),
  formulas,
  trenches: (floor) => schedule(floor, TRENCHES),
  mixed,
  files,
  histories: () => histories(report),
  field: () => field(report),
  crossings: () => crossings(report),
  others,
  dispatcher,
  worksheet,
};
const SLOW = ["dispatcher", "worksheet"];

async function main(): Promise<void> {
  const named = process.argv.slice(2).filter((word) => word !== "--quick");
  const unknown = named.find((name) => !Object.hasOwn(PARTS, name));
  if (unknown) throw new Error(`There is no part "${unknown}"; wanted any of ${Object.keys(PARTS).join(", ")}.`);
  const all = Object.keys(PARTS).filter((name) => !process.argv.includes("--quick") || !SLOW.includes(name));
  console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
  const floor = await floorTime();
  for (const name of named.length > 0 ? named : all) await PARTS[name](floor);
}

void main();
