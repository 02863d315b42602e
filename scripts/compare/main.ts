/**
 * `npm run compare -- OTHER/dist [FUNCTION…]`: makes seeded calls of this build and of another, and lists what differs.
 * The other's answers are recorded beside it on the first run. With `--texts`, differences of wording are listed too.
 */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { DIST } from "../paths";
import { type Call, seededCalls } from "./calls";

type Answer = (number | string | boolean | { error: string })[];

/** The solver stops within 1e-7 K, so where it starts from shows in the ninth figure or so. */
const UNMOVED = 1e-6;
const MOST_SHOWN = Number(process.env.SHOW ?? 10);

function answering(folder: string): (call: Call) => Answer {
  const build = createRequire(__filename)(join(folder, "index.js")) as typeof import("../../src");
  return (call) => {
    try {
      const cells = build.call(...structuredClone(call)).flat();
      return cells.map((cell) => (cell instanceof build.CellError ? { error: cell.message } : cell));
    } catch (error) {
      return [{ error: `Thrown: ${String(error)}` }];
    }
  };
}

function recorded(folder: string): [Call, Answer][] {
  const file = join(folder, "recorded-answers.json");
  if (!existsSync(file)) {
    const answer = answering(folder);
    writeFileSync(file, JSON.stringify(seededCalls().map((call) => [call, answer(call)])));
  }
  return JSON.parse(readFileSync(file, "utf8")) as [Call, Answer][];
}

const textOf = (cell: Answer[number] | undefined): string => (typeof cell === "object" ? `#VALUE! ${cell.error}` : String(cell)); // prettier-ignore

/** The first cell whose number moved, or else the first whose text differs. */
function difference(before: Answer, after: Answer): { moved: boolean; at: number } | undefined {
  const hasMoved = (a: unknown, b: unknown): boolean =>
    typeof a === "number" && typeof b === "number"
      ? Math.abs(a - b) > UNMOVED * Math.abs(a) + 1e-9
      : typeof a === "number" || typeof b === "number" || textOf(b as string).includes("Thrown") !== textOf(a as string).includes("Thrown"); // prettier-ignore
  const cells = [...(before.length > after.length ? before : after).keys()];
  const moved = cells.find((at) => hasMoved(before[at], after[at]));
  const at = moved ?? cells.find((at) => typeof before[at] !== "number" && textOf(before[at]) !== textOf(after[at]));
  return at === undefined ? undefined : { moved: moved !== undefined, at };
}

const [folder, ...names] = process.argv.slice(2).filter((word) => word !== "--texts");
if (!folder) throw new Error("Name the dist folder of the build to compare with.");
const answer = answering(DIST);
const counts: Record<string, Record<"calls" | "with numbers" | "moved" | "reworded", number>> = {};
let shown = 0;
for (const [call, before] of recorded(resolve(folder))) {
  const name = call[0] === "IEC_CHECK" ? (call[1] as string) : call[0];
  if (names.length > 0 && !names.includes(name)) continue;
  const after = answer(call);
  const found = difference(before, after);
  const count = (counts[name] ??= { calls: 0, "with numbers": 0, moved: 0, reworded: 0 });
  count.calls++;
  if (before.some((cell) => typeof cell === "number")) count["with numbers"]++;
  if (!found) continue;
  count[found.moved ? "moved" : "reworded"]++;
  if ((found.moved || process.argv.includes("--texts")) && shown++ < MOST_SHOWN)
    console.log(`${JSON.stringify(call)}\n  was: ${textOf(before[found.at])}\n  now: ${textOf(after[found.at])}`);
}
console.table(counts);
process.exitCode = Object.values(counts).some(({ moved }) => moved > 0) ? 1 : 0;
