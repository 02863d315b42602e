/** How many cores a cable has, and how many of them carry the load. */
import { refuse } from "../../findings";
import type { Meaning } from "../spec";

/** Three cores and a smaller neutral or earth. */
export const THREE_AND_A_HALF = 3.5;

function spellings(): Record<string, number> {
  const named: Record<string, number> = { single: 1, singlecore: 1, twin: 2, tpn: 4 };
  const add = (cores: number, stems: string[], tails: string[]): void => {
    for (const stem of stems) for (const tail of tails) named[stem + tail] = cores;
  };
  const CORE = ["c", "/c", "core", "cores", "cr", "x"];
  ["one", "two", "three", "four", "five"].forEach((name, k) => {
    add(k + 1, [name], ["", "core", "cores"]);
    add(k + 1, [String(k + 1)], CORE);
  });
  // "31⁄2" is 3½ as it is normalised.
  add(THREE_AND_A_HALF, ["3.5", "3,5", "31⁄2", "31/2", "3+1"], ["", ...CORE]);
  add(THREE_AND_A_HALF, ["3c+1c"], [""]);
  const plus = (cores: number, count: number, others: string[]): void =>
    add(
      cores,
      ["", "c", "/c", "core", "cores"].flatMap((core) => [`${count}${core}+`, `${count}${core}&`]),
      others,
    );
  const EARTH = ["e", "pe", "earth", "g", "cpc"];
  plus(4, 3, [...EARTH, "n", "pen"]);
  plus(5, 4, [...EARTH, "1"]);
  plus(5, 3, ["n+e", "n+pe", "2"]);
  return { ...named, "4g": 4, "5g": 5 };
}

/** The ways that `cores` is written, in lower case with no spaces. */
export const CORE_SPELLINGS: Readonly<Record<string, number>> = spellings();

/** "3G" and "2C+E" are three cores, of which the earth carries no load. */
export function twoCoresAndEarth(text: string): Meaning | undefined {
  const said = /^(3g|(2\/?c?|2cores?|twin)(\+|&|and)(e|pe|earth|g|cpc))$/.test(
    text.toLowerCase().replace(/[\s-]/g, ""),
  );
  return said ? { value: 3, also: { "loaded cores": 2 } } : undefined;
}

/** Conductors that carry the load: at most three, as a balanced neutral and an earth carry none (1.4.1). */
export function loadedCores(input: { cores?: number; "loaded cores"?: number }): number {
  const { cores = 1, "loaded cores": loaded } = input;
  if (!Number.isInteger(cores) && cores !== THREE_AND_A_HALF) {
    refuse("cores", `is ${cores}; wanted a whole number, or 3.5`);
  }
  if (loaded === undefined) return Math.min(cores, 3);
  return loaded <= cores ? loaded : refuse("loaded cores", `is ${loaded}, but cores is ${cores}`);
}
