/**
 * `npm run compare -- OTHER/dist [FUNCTION…]`: makes seeded calls of this build and of another, and lists what differs.
 * The other's answers are recorded beside it on the first run. With `--texts`, the sentences that came and went are counted too.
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

type Cell = Answer[number] | undefined;

const textOf = (cell: Cell): string => (typeof cell === "object" ? `#VALUE! ${cell.error}` : String(cell));
const isNumber = (cell: Cell): cell is number => typeof cell === "number";

/** The first cell whose number has changed or gone, or where the build has thrown; -1 if there is none. */
function firstMoved(before: Answer, after: Answer): number {
  if (textOf(after[0]).includes("Thrown")) return 0;
  return before.findIndex((was, at) => {
    const now = after[at];
    return isNumber(was) && !(isNumber(now) && Math.abs(now - was) <= UNMOVED * Math.abs(was) + 1e-9);
  });
}

/** Every sentence of an answer, with its figures and its row's name left out. */
const sentencesOf = (answer: Answer): Set<string> =>
  new Set(
    answer
      .flatMap((cell) => (isNumber(cell) ? [] : textOf(cell).split(/(?<=[^.]{4}\.) /)))
      .map((sentence) =>
        sentence.replace(/^(OK\. )?(Row \d+|F\d+( \(row \d+\))?): (OK\. )?/, "").replace(/[\d.]*\d/g, "#"),
      ),
  );

const [folder, ...names] = process.argv.slice(2).filter((word) => word !== "--texts");
if (!folder) throw new Error("Name the dist folder of the build to compare with.");
const answer = answering(DIST);
const counts: Record<string, Record<"calls" | "with numbers" | "moved" | "newly answered", number>> = {};
const reworded = new Map<string, number>();
let shown = 0;
for (const [call, before] of recorded(resolve(folder))) {
  const name = call[0] === "IEC_CHECK" ? (call[1] as string) : call[0];
  if (names.length > 0 && !names.includes(name)) continue;
  const after = answer(call);
  const count = (counts[name] ??= { calls: 0, "with numbers": 0, moved: 0, "newly answered": 0 });
  const moved = firstMoved(before, after);
  count.calls++;
  if (before.some(isNumber)) count["with numbers"]++;
  if (moved >= 0) count.moved++;
  else if (after.filter(isNumber).length > before.filter(isNumber).length) count["newly answered"]++;
  if (moved >= 0 && shown++ < MOST_SHOWN)
    console.log(
      `${JSON.stringify(call)}\n  cell ${moved} was: ${textOf(before[moved])}\n  now: ${textOf(after[moved])}`,
    );
  const [was, now] = [before, after].map(sentencesOf);
  for (const [sign, own, other] of [["-", was, now] as const, ["+", now, was] as const])
    for (const sentence of own)
      if (!other.has(sentence)) reworded.set(`${sign} ${sentence}`, (reworded.get(`${sign} ${sentence}`) ?? 0) + 1);
}
if (process.argv.includes("--texts"))
  for (const [sentence, count] of [...reworded].sort((a, b) => b[1] - a[1])) console.log(`${count} ${sentence}`);
console.table(counts);
process.exitCode = Object.values(counts).some(({ moved }) => moved > 0) ? 1 : 0;
