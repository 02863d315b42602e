/** What else lies in the ground: regions of other soil, heat sources, and circuits that cross. */
import type { Circuit } from "../../cross-section/circuit/build";
import { figure } from "../../findings";
import { disc, n } from "../drawing/svg";
import { FONT, HALO, line, type Spot, text, textWidth } from "./lettering";

export type ToPage = (spot: Spot) => Spot;

const SHADES = ["#d9d4cb", "#c9c2b3", "#e3d5b8", "#cfd6c9"];
const HOT = "#d9772b";
const SMALL = ` font-size="${FONT - 1.5}"`;

export const rectangle = ([x, y]: Spot, [right, bottom]: Spot, fill: string): string =>
  `<rect x="${n(x)}" y="${n(y)}" width="${n(right - x)}" height="${n(bottom - y)}" fill="${fill}"/>`;

/** The soil's regions and any bank, cut to the page between `least` and `most`. Their words come apart, to lie on top. */
export function regionShapes(
  { installation: { field, ground } }: Circuit,
  bankX: number,
  toPage: ToPage,
  [least, most]: Spot[],
): [shapes: string[], words: string[]] {
  const bank = ground?.bank;
  const banks = bank
    ? [
        {
          left: bankX - bank.width / 2,
          right: bankX + bank.width / 2,
          top: bank.depth - bank.height / 2,
          bottom: bank.depth + bank.height / 2,
          resistivity: ground.rho,
        },
      ]
    : [];
  const cut = (spot: Spot): Spot => {
    const [x, y] = toPage(spot).map((value, axis) => Math.min(Math.max(value, least[axis]), most[axis]));
    return [x, y];
  };
  const [shapes, words]: string[][] = [[], []];
  (field?.regions ?? banks).forEach(({ left, right, top, bottom, resistivity }, at) => {
    const [from, to] = [cut([left, top]), cut([right, bottom])];
    if (to[0] - from[0] < 0.5 || to[1] - from[1] < 0.5) return;
    shapes.push(rectangle(from, to, SHADES[at % SHADES.length]));
    const isLayer = !Number.isFinite(right - left);
    const said = `${isLayer ? `${figure(top)} to ${figure(bottom)}` : `${figure(right - left)} × ${figure(bottom - top)}`}, ${figure(resistivity)} K·m/W`;
    const middle = Math.min((from[0] + to[0]) / 2, most[0] - textWidth(said) / 2);
    // Isotherms are named to the right and below, so a region is named to its left where there is room.
    if (isLayer) words.push(text([most[0] / 4, from[1] + FONT - 1], said, "start", SMALL + HALO));
    else if (from[0] > textWidth(said) + 60) words.push(text([from[0] - 3, to[1]], said, "end", SMALL + HALO));
    else words.push(text([middle, to[1] + FONT - 1], said, "middle", SMALL + HALO));
  });
  return [shapes, words];
}

/** Something that crosses the section is a band at its depth. */
export function crossing(words: string, angle: number, y: number, width: number): string[] {
  return [
    line(
      [
        [0, y],
        [width, y],
      ],
      ` style="stroke:${HOT};stroke-width:2.5" stroke-dasharray="8 3"`,
    ),
    text([width - 3, y + FONT + 2], `${words}, crossing at ${figure(Math.abs(angle))}°`, "end", SMALL + HALO),
  ];
}

export function sourceShapes({ sources = [] }: Circuit, toPage: ToPage, width: number): string[] {
  return sources.flatMap(({ given, angle, offset, depth, diameter, heat }) => {
    const [x, y] = toPage([offset, depth]);
    const words = `${figure(heat)} W/m at ${figure(depth)}`;
    if (angle !== 0) return crossing(words, given.angle ?? 90, y, width);
    const size = Math.max(toPage([offset + diameter, depth])[0] - x, 5);
    return [disc(x, y, size, HOT), text([x, y + size / 2 + FONT], words, "middle", SMALL + HALO)];
  });
}
