/** Words and dimension lines, in the units of the page and in its colour. */
import { figure } from "../../findings";
import { n } from "../drawing/svg";

export type Spot = readonly [x: number, y: number];

export const FONT = 10.5;
export const SOIL = "#f1e9dc";
/** Keeps words legible over the lines in a trench. */
export const HALO = ` paint-order="stroke" stroke="${SOIL}" stroke-width="2.5" stroke-linejoin="round"`;

const escaped = (words: string): string => words.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** A rough width, to keep words apart. */
export const textWidth = (words: string): number => 0.62 * FONT * words.length;

export function text([x, y]: Spot, words: string, anchor: "start" | "middle" | "end" = "start", more = ""): string {
  return `<text x="${n(x)}" y="${n(y)}" text-anchor="${anchor}"${more}>${escaped(words)}</text>`;
}

export const lettered = (body: string[]): string[] => [
  `<g font-size="${FONT}" font-family="Segoe UI,system-ui,sans-serif" fill="currentColor">`,
  ...body,
  "</g>",
];

export function line(points: readonly Spot[], more = ""): string {
  const path = points.map(([x, y]) => `${n(x)} ${n(y)}`).join("L");
  return `<path d="M${path}" fill="none" stroke="currentColor" stroke-width="0.6"${more}/>`;
}

export const witness = (from: Spot, to: Spot): string => line([from, to], ' stroke-dasharray="2 2" opacity="0.6"');

const tick = ([x, y]: Spot): string =>
  line([
    [x - 2.5, y + 2.5],
    [x + 2.5, y - 2.5],
  ]);

/** A level or an upright dimension, with its figure in mm. */
export function dimension(from: Spot, to: Spot, mm: number, prefix = "", drop = 0): string[] {
  const [x, y] = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
  const words = `${prefix}${figure(mm)}`;
  const label =
    from[0] === to[0]
      ? text([x - 3, y], words, "middle", ` transform="rotate(-90 ${n(x - 3)} ${n(y)})"`)
      : text([x, y + FONT + 2 + drop], words, "middle");
  return [line([from, to]), tick(from), tick(to), label];
}
