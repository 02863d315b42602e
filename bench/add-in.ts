/** The built add-in, loaded as the page in Excel loads it: cells.js, and the chunks that it fetches. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInThisContext } from "node:vm";
import { DIST } from "../scripts/paths";
import { CellError, type Result } from "../src/cells/cell";

type Body = (...args: unknown[]) => Result | Promise<Result>;
const bodies = new Map<string, Body>();

interface Script {
  src: string;
  onload?: (event: { type: string }) => void;
}

const ADDRESS = "https://localhost/";

function load({ src, onload }: Script): void {
  const file = new URL(src).pathname;
  runInThisContext(readFileSync(join(DIST, file), "utf8"), { filename: file });
  onload?.({ type: "load" });
}

Object.assign(globalThis, {
  // As much of a page as the bundle needs to fetch its chunks.
  document: {
    currentScript: { tagName: "SCRIPT", src: `${ADDRESS}cells.js` },
    getElementsByTagName: () => [],
    createElement: () => ({ setAttribute: () => undefined }),
    head: { appendChild: load },
  },
  CustomFunctions: {
    associate: (id: string, body: Body) => bodies.set(id, body),
    Error: CellError,
    ErrorCode: { invalidValue: "#VALUE!" },
  },
});
load({ src: `${ADDRESS}cells.js` });

/** `args` are ranges, and the last is the array of repeated ones. */
export async function callBuilt(name: string, ...args: unknown[]): Promise<Result> {
  return (bodies.get(name) as Body)(...args, {});
}

/** The milliseconds that `work` takes: the median of `runs`, after one to warm up. */
export async function timed(work: () => unknown, runs = 5): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run <= runs; run++) {
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
  }
  return times.slice(1).sort((a, b) => a - b)[Math.floor(runs / 2)];
}

/** The longest time (ms) for which `work` keeps the event loop from turning. */
export async function longestBlock(work: () => Promise<unknown>): Promise<number> {
  let [last, longest, running] = [performance.now(), 0, true];
  const turn = (): void => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
    if (running) setImmediate(turn);
  };
  setImmediate(turn);
  await work();
  running = false;
  turn();
  return longest;
}
