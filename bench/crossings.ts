/** A trench with half its rows crossing the rest. Each row's rating is a solution of the whole trench. */
import type { Cell } from "../src/cells/cell";
import { callBuilt, longestBlock, timed } from "./add-in";

type Report = (name: string, result: string) => void;

const INPUTS = [
  ["designation", "NYY 4x95 0.6/1 kV"],
  ["installation", "buried"],
  ["soil resistivity", 1],
  ["ambient", 20],
];

/** No two rows have one depth, and the crossings lie unevenly along the route. */
function trench(rows: number, loaded: boolean): Cell[][] {
  const row = (at: number): Cell[] => {
    const [pair, crosses] = [at >> 1, at % 2 === 1];
    const [place, deeper] = [600 * pair + ((13 * pair * pair) % 97), 3 * ((37 * pair) % 101)];
    return ["T1", ...(crosses ? ["", 90, place, 1500 + deeper] : [place, "", "", 800 + deeper]), loaded ? 60 : ""];
  };
  return [["trench", "x", "angle", "z", "depth", "load"], ...Array.from({ length: rows }, (_, at) => row(at))];
}

async function rate(rows: number, loaded: boolean): Promise<void> {
  const result = await callBuilt("IEC_SCHEDULE", trench(rows, loaded), [INPUTS]);
  const wrong = result.length > 1 ? result.slice(1).find(([rating]) => typeof rating !== "number") : result[0];
  if (wrong) throw new Error(`A crossing trench has a wrong row: ${JSON.stringify(wrong)}`);
}

export async function crossings(report: Report): Promise<void> {
  for (const loaded of [true, false]) {
    const [half, whole] = [await timed(() => rate(40, loaded), 3), await timed(() => rate(80, loaded), 1)];
    report(
      `A trench of 80 rows, half crossing, ${loaded ? "with" : "without"} loads`,
      `${whole.toFixed(0)} ms; ${(whole / half).toFixed(1)} × 40 rows, where n³ is 8`,
    );
  }
  const start = performance.now();
  const block = await longestBlock(() => rate(200, true));
  report(
    "  200 rows with loads; longest block",
    `${(performance.now() - start).toFixed(0)} ms; ${block.toFixed(0)} ms`,
  );
}
