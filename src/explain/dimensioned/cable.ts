/** A cable's cross-section with each layer named and dimensioned. It is legible at 300 px. */
import type { Circuit } from "../../cross-section/circuit/build";
import type { Layer, MetalPart } from "../../cable/types";
import { figure } from "../../findings";
import { corePlaces, type CableDrawing, cableDrawingOf } from "../drawing/cable";
import { dimension, FONT, lettered, line, type Spot, text } from "./lettering";
import { n, svg } from "../drawing/svg";

const [WIDTH, RADIUS, LABELS, PITCH] = [320, 62, 146, 25];

/** A layer's two lines of words, and the circle (mm) that its leader ends on. */
interface Callout {
  name: string;
  sizes: string;
  centre: Spot;
  radius: number;
}

const capital = (words: string): string => words[0].toUpperCase() + words.slice(1);
const mm = (value: number): string => figure(Number(value.toFixed(2)));

function partCallout({ cable, input }: Circuit, part: Layer | MetalPart, thickness: number): Omit<Callout, "centre"> {
  const material = part.metal ?? { insulation: cable.insulation, oversheath: input.oversheath }[part.name as string];
  const name = `${capital(part.name)}${material ? `, ${material}` : ""}`;
  const radius = (part.outer - thickness) / 2;
  if (part.metal === undefined) return { name, sizes: `${mm(thickness)} thick, Ø ${mm(part.outer)}`, radius };
  const size = part.form === "wires" ? `${figure(part.area)} mm² wires` : `${mm(part.thickness)} thick`;
  return { name, sizes: `${size}, Ø ${mm(part.outer)}`, radius };
}

/** From the outside inward. The leaders of a core's own layers end on the second core, which lies to the right. */
function calloutsOf(circuit: Circuit, { common, coreCount }: CableDrawing): Callout[] {
  const { conductor, cores, parts } = circuit.cable;
  const thickness = ({ inner, outer }: Layer | MetalPart): number => (outer - inner) / 2;
  const shared = parts.filter((part) => !part.perCore);
  const outer = common.map((part, at) => ({
    ...partCallout(circuit, part, thickness(shared[at])),
    centre: [0, 0] as const,
  }));
  const places = cores && corePlaces(cores, coreCount);
  const size = places?.size ?? 1;
  const own = parts.filter((part) => part.perCore).map((part) => partCallout(circuit, part, thickness(part)));
  const count = cores ? `${circuit.input.cores ?? coreCount} × ` : "";
  const metal = {
    name: `Conductor, ${conductor.metal}`,
    sizes: `${count}${figure(conductor.area)} mm², ${conductor.sector ? "sectors" : `Ø ${mm(conductor.diameter)}`}`,
    radius: conductor.diameter / 5,
  };
  const [x, y] = places?.axes[1] ?? [0, 0];
  const inner = [metal, ...own].map((callout, at): Callout => {
    if (!cores || !conductor.sector) return { ...callout, centre: [x * size, y * size], radius: callout.radius * size };
    const rim = cores.trueLaidUp / 2 - cores.t / 4;
    const [reach, angle] = at === 0 ? [0.6 * rim, (3 * Math.PI) / Math.max(coreCount, 3) - 0.6] : [rim, 1.75];
    return { ...callout, centre: [reach * Math.sin(angle), -reach * Math.cos(angle)], radius: 0 };
  });
  return [...inner, ...outer].reverse();
}

export function drawNamedCable(circuit: Circuit): string {
  const drawn = cableDrawingOf(circuit);
  const callouts = calloutsOf(circuit, drawn);
  const height = Math.max(callouts.length * PITCH + 4, 2 * RADIUS + 50);
  const [cx, cy] = [RADIUS + 4, height / 2 - 10];
  const scale = (2 * RADIUS) / drawn.diameter;
  const top = (height - callouts.length * PITCH) / 2;
  const words = callouts.flatMap(({ name, sizes, centre, radius }, at) => {
    const y = top + at * PITCH + FONT;
    const elbow: Spot = [LABELS - 9, y - 3];
    const [u, v] = [cx + centre[0] * scale, cy + centre[1] * scale];
    // Leaders that point at their circle's centre do not cross.
    const along = (radius * scale) / Math.hypot(elbow[0] - u, elbow[1] - v);
    const end: Spot = [u + (elbow[0] - u) * along, v + (elbow[1] - v) * along];
    return [
      line([end, elbow, [LABELS - 3, y - 3]], ' style="stroke:#7d8794"'),
      `<circle cx="${n(end[0])}" cy="${n(end[1])}" r="1.3" fill="#fff" stroke="#000" stroke-width="0.5"/>`,
      text([LABELS, y], name),
      text([LABELS, y + FONT + 0.5], sizes, "start", ` font-size="${FONT - 1}" opacity="0.8"`),
    ];
  });
  const under = cy + RADIUS + 9;
  return svg(
    [0, 0, WIDTH, height],
    `Cross-section of the cable, ${figure(drawn.diameter)} mm across, with its layers`,
    [
      `<g transform="translate(${cx} ${n(cy)}) scale(${scale.toPrecision(5)})">`,
      ...drawn.body,
      "</g>",
      ...lettered([...words, ...dimension([cx - RADIUS, under], [cx + RADIUS, under], drawn.diameter, "Ø ")]),
    ],
  );
}
