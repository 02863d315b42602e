/** The field method. Every run has a geometry of its own, so that none is answered from the cache. */
import type { Cell } from "../src/cells/cell";
import { callBuilt, longestBlock, timed } from "./add-in";
import { caseInput } from "./schedules";

type Inputs = Record<string, Cell | undefined>;
type Report = (name: string, result: string) => void;

const DRYING = { drying: "partial", "dry resistivity": 2.5, "critical temperature": 40 };
const ROAD = [[["soil regions"]], [["top", "bottom", "resistivity"], [0, 150, 1.4], [150, 450, 3]]]; // prettier-ignore
const BACKFILL = { installation: "backfill", spacing: 200, "bank width": 800, "bank height": 600 };
const BANK = { installation: "duct bank", duct: "160 mm PE", spacing: 250, "bank width": 1700, "bank height": 950 };

let run = 0;
const depth = (): number => 1200 + ++run / 100;

function block(inputs: Inputs): Cell[][] {
  const usual = { formation: "flat", bonding: "single point", "soil resistivity": 1.2, "bank resistivity": 0.8 };
  const all: Inputs = { ...(caseInput(0) as Inputs), ...usual, ...inputs };
  return Object.entries(all).flatMap(([label, value]) => (value === undefined ? [] : [[label, value]]));
}

/** Six circuits, two across and three down. */
const tiers = (middle: number): Cell[][] => [
  ["x", "depth", "load"],
  ...[-250, 0, 250].flatMap((down) => [-375, 375].map((x) => [x, middle + down, 450])),
];

async function first(name: string, row: number, ...args: unknown[]): Promise<number> {
  const result = await callBuilt(name, ...args);
  const cell = result[row][0];
  if (typeof cell !== "number") throw new Error(`${name} gave ${JSON.stringify(cell)}`);
  return cell;
}

const backfill = (more: Inputs): Promise<number> =>
  first("IEC_RESULT", 0, [["field error"]], [block({ ...BACKFILL, depth: depth(), ...more }), ...ROAD]);

const bank = (more: Inputs): Promise<number> =>
  first("IEC_GROUP", 1, tiers(depth()), [block({ ...BANK, depth: undefined, "thermal method": "field", ...more })]);

/** A row under the standard method, in µs, where no two banks are alike. */
async function standardBanks(): Promise<number> {
  const rows = 5000;
  const inputs = [block({ ...BACKFILL, depth: undefined })];
  const schedule = (): Cell[][] => [["depth"], ...Array.from({ length: rows }, () => [1200 + ++run / 1000])];
  return (1000 * (await timed(() => first("IEC_SCHEDULE", 1, schedule(), inputs)))) / rows;
}

/** Trefoils in a row, each touching the next. Every contact needs many harmonics. */
function trefoils(circuits: number, more: Inputs = {}): Promise<number> {
  const row = { formation: "trefoil", circuits, "circuit spacing": "touching", "thermal method": "field" };
  return first("IEC_AMPACITY", 0, [block({ ...row, depth: depth(), ...more })]);
}

async function touchingTrefoils(report: Report): Promise<void> {
  const [ten, twenty] = [await timed(() => trefoils(10), 1), await timed(() => trefoils(20), 1)];
  report("Field: 20 touching trefoils", `${twenty.toFixed(0)} ms; ${(twenty / ten).toFixed(1)} × 10, where n³ is 8`);
  const backfilled = { ...BACKFILL, ...DRYING, spacing: undefined, "bank width": 3600 };
  const dried = (): Promise<number> => trefoils(20, backfilled);
  report(
    "  in a backfill, with drying; longest block",
    `${(await timed(dried, 1)).toFixed(0)} ms; ${(await longestBlock(dried)).toFixed(0)} ms`,
  );
}

export async function field(report: Report): Promise<void> {
  for (const [name, rate] of [
    ["three cables in a backfill under a road", backfill],
    ["18 ducts in a bank, six ratings", bank],
  ] as const) {
    const moist = await timed(() => rate({}), 15);
    const dry = await timed(() => rate(DRYING), 15);
    report(`Field: ${name}`, `${moist.toFixed(0)} ms; with drying ${dry.toFixed(0)} ms`);
  }
  report("  estimated error of the first", `${(await backfill({})).toFixed(2)} %`);
  await touchingTrefoils(report);
  report("Standard method: a schedule of unlike backfills", `${(await standardBanks()).toFixed(1)} µs a row`);
}
