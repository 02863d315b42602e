/** What is written over a trench: its isotherms, and the names of what lies in it. */
import type { Isotherm } from "../../cross-section/ground-temperatures/isotherms";
import { figure } from "../../findings";
import type { ToPage } from "./ground";
import { FONT, HALO, line, type Spot, text, textWidth, witness } from "./lettering";

export interface Tag {
  words: string;
  x: number;
  depth: number;
  marked?: boolean;
}

/** The px over the ground's surface. */
export const SKY = 16;

/** Each line is named once, where it is lowest and no other name stands. */
export function isothermLines(isotherms: readonly Isotherm[], toPage: ToPage, [width, floor]: Spot): string[] {
  const named: Spot[] = [];
  const isClear = ([x, y]: Spot): boolean =>
    x > 70 &&
    x < width - 22 &&
    y > SKY + 10 &&
    y < floor - 8 &&
    named.every(([u, v]) => Math.abs(x - u) > 30 || Math.abs(y - v) > 10);
  const [lines, names]: string[][] = [[], []];
  for (const { temperature, critical, points } of isotherms) {
    const spots = points.map(toPage);
    lines.push(line(spots, ` style="stroke:#b3412b"${critical ? ' stroke-dasharray="4 2"' : ""}`));
    const xs = spots.map(([x]) => x);
    if (Math.max(...xs) - Math.min(...xs) < 34) continue;
    const [at] = spots.filter(isClear).sort((a, b) => b[0] + b[1] - a[0] - a[1]);
    if (!at) continue;
    named.push(at);
    names.push(
      text(
        [at[0], at[1] + 3],
        `${figure(temperature)} °C${critical ? ", dries" : ""}`,
        "middle",
        ` font-size="${FONT - 2}" fill="#8f2f1c"${HALO}`,
      ),
    );
  }
  return [...lines, ...names];
}

/** Words over their places, each raised until it is clear of those before it. */
export function tagged(tags: readonly Tag[], toPage: ToPage): string[] {
  const taken: [number, number, number][] = [];
  return tags.flatMap(({ words, x, depth, marked }) => {
    const short = words.length > 18 ? `${words.slice(0, 17)}…` : words;
    const [[u, top], half] = [toPage([x, depth]), textWidth(short) / 2 + 2];
    let v = top - 5;
    while (taken.some(([at, y, reach]) => Math.abs(at - u) < reach + half && Math.abs(y - v) < FONT)) v -= FONT + 1;
    if (v < SKY + FONT) return [];
    taken.push([u, v, half]);
    const leader = v < top - 6 ? [witness([u, v + 2], [u, top])] : [];
    return [...leader, text([u, v], short, "middle", `${HALO}${marked ? ' font-weight="700"' : ""}`)];
  });
}
