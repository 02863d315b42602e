/** Buried circuits in their ground, to scale, with their depths and spacings in mm and any isotherms. */
import type { Circuit } from "../../cross-section/circuit/build";
import type { Isotherm } from "../../cross-section/ground-temperatures/isotherms";
import type { Window } from "../../cross-section/ground-temperatures/grid";
import { centres } from "../../cross-section/laying/layout";
import { figure } from "../../findings";
import { middle } from "../../numerics/middle";
import { laidCables } from "../drawing";
import { n, svg } from "../drawing/svg";
import { crossing, rectangle, regionShapes, sourceShapes, type ToPage } from "./ground";
import { dimension, FONT, lettered, line, SOIL, type Spot, text, textWidth, witness } from "./lettering";
import { isothermLines, SKY, type Tag, tagged } from "./overlays";

export interface TrenchOptions {
  /** The drawing's size on the page, in px. */
  size: Spot;
  /** Each written over its place: a circuit's name, a cable's phase. */
  tags?: Tag[];
  /** One for each circuit, to name any that crosses. */
  names?: readonly string[];
  isotherms?: (window: Window) => readonly Isotherm[];
}

const [FOOT, GUTTER, DETAIL] = [34, 14, 104];
const MOST_DEPTHS = 4;

const distinct = (values: number[]): number[] =>
  [...new Set(values.map((value) => Math.round(value * 1e4) / 1e4))].sort((a, b) => a - b);
const axesOf = ({ installation }: Circuit): { x: number; depth: number }[] => centres(installation.layout);

/** The box round all that is laid: its left, right, top and bottom. */
function boundsOf(circuits: readonly Circuit[]): number[] {
  const discs = circuits.flatMap((one) =>
    axesOf(one).map((at) => ({ ...at, r: one.installation.layout.diameter / 2 })),
  );
  return [
    Math.min(...discs.map(({ x, r }) => x - r)),
    Math.max(...discs.map(({ x, r }) => x + r)),
    Math.min(...discs.map(({ depth, r }) => depth - r)),
    Math.max(...discs.map(({ depth, r }) => depth + r)),
  ];
}

/** The distances between neighbours. A figure with no room drops to a second line, and then is left out. */
function chain(xs: number[], across: (x: number) => number, from: number, level: number): string[] {
  const free = [-Infinity, -Infinity];
  return xs.flatMap((x, at) => {
    const up = witness([across(x), from], [across(x), level]);
    if (at === 0) return xs.length > 1 ? [up] : [];
    const [a, b] = [across(xs[at - 1]), across(x)];
    const half = textWidth(figure(x - xs[at - 1])) / 2 + 1;
    const tier = free.findIndex((end) => (a + b) / 2 - half >= end);
    if (tier >= 0) free[tier] = (a + b) / 2 + half;
    const parts = dimension([a, level], [b, level], x - xs[at - 1], "", tier * FONT);
    return [up, ...(tier >= 0 ? parts : parts.slice(0, -1))];
  });
}

const placed = ([x, y]: Spot, scale: number, body: string[]): string =>
  `<g transform="translate(${n(x)} ${n(y)}) scale(${scale.toPrecision(5)})">${body.join("")}</g>`;

/** Cables that are specks at the trench's scale, drawn larger in a corner. */
function detail(circuit: Circuit, [x, y]: Spot, side: number): string[] {
  const [left, right, top, bottom] = boundsOf([circuit]);
  const scale = Math.min((side - 16) / (right - left), (side - 44) / (bottom - top));
  const origin: Spot = [x + side / 2 - ((left + right) / 2) * scale, y + side / 2 - 6 - ((top + bottom) / 2) * scale];
  const across = (at: number): number => origin[0] + at * scale;
  const axes = axesOf(circuit);
  const lowest = Math.max(...axes.map(({ depth }) => depth));
  const xs = distinct(axes.filter(({ depth }) => depth > lowest - 0.01).map((at) => at.x));
  const level = origin[1] + bottom * scale + 6;
  return [
    `<rect x="${n(x)}" y="${n(y)}" width="${side}" height="${side}" fill="#fff" stroke="currentColor" stroke-width="0.6"/>`,
    placed(origin, scale, laidCables(circuit)),
    text([x + 3, y + FONT], "Detail", "start", ` font-size="${FONT - 2}"`),
    ...(xs.length > 1
      ? chain(xs, across, origin[1] + lowest * scale, level)
      : dimension([across(left), level], [across(right), level], right - left, "Ø ")),
  ];
}

/** The depths that are dimensioned: each circuit's and tier's, or each cable's where it was placed by hand. */
function depthsOf({ installation: { layout, depth } }: Circuit): number[] {
  if (layout.custom) return layout.sites.map((site) => site.depth);
  return Array.from({ length: layout.tiers }, (_, tier) => depth + tier * layout.tierSpacing);
}

/** For circuits that lie in the ground, one of them at least along the route. It is for paper: dark on light. */
export function drawTrench(
  all: readonly Circuit[],
  { size: [width, height], tags = [], names, isotherms }: TrenchOptions,
): string {
  const circuits = all.filter(({ angle }) => angle === all[0].angle);
  const [first] = circuits;
  const { layout, ground } = first.installation;
  const bank = ground?.bank;
  const xs = circuits.map((one) => middle(axesOf(one).map(({ x }) => x)));
  const [left, right, , lowest] = boundsOf(circuits);
  const beside = (first.sources ?? []).filter(({ angle }) => angle === 0);
  const edges = [left, right, ...beside.flatMap(({ offset, diameter }) => [offset - diameter, offset + diameter])];
  const reach = Math.max(Math.max(...edges) - Math.min(...edges), bank?.width ?? 0);
  const others = [...all.flatMap(depthsOf), ...(first.sources ?? []).map(({ depth, diameter }) => depth + diameter)];
  const deepest = Math.max(lowest, bank ? bank.depth + bank.height / 2 : 0, ...others);
  const depths = distinct(circuits.flatMap(depthsOf));
  const shown = depths.length > MOST_DEPTHS ? [depths[0], depths[depths.length - 1]] : depths;
  const [margin, floor] = [GUTTER * shown.length + 6, height - FOOT];
  const [wider, deeper] = isotherms ? [1.5, 1.7] : [1.25, 1.2];
  const scale = Math.min((width - margin) / (reach * wider), (floor - SKY) / (deepest * deeper));
  const isSpeck = (right - left) * scale < DETAIL / 2 && reach * scale < width - margin - DETAIL - 30;
  const enlarged = all.length === 1 && !layout.custom && !isotherms && isSpeck;
  const origin: Spot = [(margin + width - (enlarged ? DETAIL : 0)) / 2 - middle(edges) * scale, SKY];
  const toPage: ToPage = ([x, depth]) => [origin[0] + x * scale, SKY + depth * scale];
  const across = (x: number): number => toPage([x, 0])[0];
  const down = (depth: number): number => toPage([0, depth])[1];

  const corners: Spot[] = [
    [0, SKY],
    [width, floor],
  ];
  const [regions, regionWords] = regionShapes(first, middle(xs), toPage, corners);
  const window = {
    left: -origin[0] / scale,
    right: (width - origin[0]) / scale,
    top: 0,
    bottom: (floor - SKY) / scale,
  };
  const spaced = circuits.length > 1 ? xs : layout.sites.map(({ x }) => x);
  const body = [
    rectangle(corners[0], corners[1], SOIL),
    ...regions,
    ...(isotherms ? isothermLines(isotherms(window), toPage, corners[1]) : []),
    line([corners[0], [width, SKY]], ' style="stroke-width:1.4"'),
    text([width, SKY - 4], `Soil ${figure(ground?.soil ?? 0)} K·m/W, ${figure(first.installation.ambient)} °C`, "end"),
    ...shown.flatMap((depth, at) => {
      const x = GUTTER * (at + 1);
      return [witness([x, down(depth)], [across(right), down(depth)]), ...dimension([x, SKY], [x, down(depth)], depth)];
    }),
    ...(enlarged ? [] : chain(distinct(spaced), across, down(depths[0]), floor + 7)),
    ...all.flatMap(({ angle, installation: { depth } }, at) =>
      angle === first.angle
        ? []
        : crossing(
            `${names?.[at] ?? "A circuit"} at ${figure(depth)}`,
            ((angle - first.angle) * 180) / Math.PI,
            down(depth),
            width,
          ),
    ),
    ...sourceShapes(first, toPage, width),
    placed(
      origin,
      scale,
      circuits.flatMap((circuit) => laidCables(circuit)),
    ),
    ...regionWords,
    ...tagged(tags, toPage),
    ...(enlarged ? detail(first, [width - DETAIL - 5, SKY + 6], DETAIL) : []),
  ];
  return svg([0, 0, width, height], "Cross-section of the ground and the cables in it", lettered(body));
}
