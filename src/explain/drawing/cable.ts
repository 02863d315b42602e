/** A cable's cross-section, to scale. */
import type { Circuit } from "../../cross-section/circuit/build";
import { laidUpFactor } from "../../cable/lay-up";
import type { Cable, Cores, Layer, MetalPart } from "../../cable/types";
import { figure } from "../../findings";
import { around, COLOURS, disc, FIBRE, n, OUTLINE, svg } from "./svg";

const FILLER = "#d9d2c0";
const OIL = "#e8c66a";

const colourOf = (part: Layer | MetalPart): string => COLOURS[part.metal ?? part.name] ?? FIBRE;

/** Outermost first, so that each covers the one outside it. */
function rings(parts: (Layer | MetalPart)[], x: number, y: number): string[] {
  return [...parts].reverse().flatMap((part) => {
    if (part.metal === undefined || part.wires === undefined) return disc(x, y, part.outer, colourOf(part));
    const wires = around(Math.round(part.wires), part.d / 2, x, y).map(([u, v]) =>
      disc(u, v, part.thickness, colourOf(part)),
    );
    return [disc(x, y, part.outer, FILLER), ...wires];
  });
}

/** Where round cores are drawn, before they are scaled by `size`: a smaller core is one of four of their mean size. */
export function corePlaces(cores: Cores, count: number): { size: number; axes: [number, number][] } {
  const size = Math.min(cores.trueLaidUp / laidUpFactor(count) / cores.diameter, 1);
  return { size, axes: around(count, (cores.trueLaidUp / size - cores.diameter) / 2) };
}

function coreShapes({ cores, conductor, parts }: Cable, count: number): string[] {
  const metal = COLOURS[conductor.metal] ?? FIBRE;
  if (!cores) return [disc(0, 0, conductor.diameter, metal)];
  if (conductor.sector) {
    const r1 = cores.r1 + (cores.trueLaidUp - cores.laidUp) / 2;
    const walls = around(count, r1).map(([x, y]) => `M0 0L${n(x)} ${n(y)}`);
    const paper = COLOURS.insulation ?? FIBRE;
    return [
      disc(0, 0, cores.trueLaidUp, paper),
      disc(0, 0, 2 * r1, metal),
      `<path d="${walls.join("")}" stroke="${paper}" stroke-width="${n(cores.t)}" stroke-linecap="round"/>`,
    ];
  }
  const own = parts.filter((part) => part.perCore);
  const { size, axes } = corePlaces(cores, count);
  const shapes = axes.flatMap(([x, y]) => [...rings(own, x, y), disc(x, y, conductor.diameter, metal)]);
  return [disc(0, 0, cores.trueLaidUp, FILLER), `<g transform="scale(${n(size)})">`, ...shapes, "</g>"];
}

/** The cable as made, with its unloaded cores, in mm about its axis. */
export interface CableDrawing {
  body: string[];
  diameter: number;
  /** What lies round all the cores, outward. */
  common: (Layer | MetalPart)[];
  coreCount: number;
}

export function cableDrawingOf({ cable, input }: Circuit): CableDrawing {
  const unloaded = cable.cores ? cable.cores.trueLaidUp - cable.cores.laidUp : 0;
  const widened = (part: Layer | MetalPart): Layer | MetalPart => {
    const outer = Math.min(part.outer + unloaded, Math.max(cable.trueDiameter, cable.diameter));
    return part.metal === undefined ? { ...part, outer } : { ...part, outer, d: part.d + unloaded };
  };
  const common = cable.parts.filter((part) => !part.perCore).map(widened);
  const diameter = common.at(-1)?.outer ?? cable.trueDiameter;
  const coreCount = Math.ceil(input.cores ?? 1);
  const inPipe = Math.max(
    common.findIndex((part) => part.name === "pipe"),
    0,
  );
  const body = [
    ...rings(common.slice(inPipe), 0, 0),
    ...(cable.pipe ? [disc(0, 0, cable.pipe.inner, cable.thermal.gap?.filling === "oil" ? OIL : "#eef2f5")] : []),
    ...rings(common.slice(0, inPipe), 0, 0),
    ...coreShapes(cable, coreCount).slice(cable.pipe && !cable.armour ? 1 : 0),
    disc(0, 0, diameter, "none", OUTLINE),
  ];
  return { body, diameter, common, coreCount };
}

export function drawCable(circuit: Circuit): string {
  const { body, diameter } = cableDrawingOf(circuit);
  const half = diameter * 0.52;
  return svg(
    [-half, -half, 2 * half, 2 * half],
    `Cross-section of the cable, ${figure(circuit.cable.trueDiameter)} mm across`,
    body,
  );
}
