/** Cables under the surface, with any bank, soil regions, heat sources or tunnel. */
import type { Circuit } from "../../cross-section/circuit/build";
import { centres } from "../../cross-section/laying/layout";
import { figure } from "../../findings";
import { laidCables } from "./cables";
import { type Box, boxOf, DASHED, Frame, line, rect } from "./frame";
import { disc, n, OUTLINE } from "./svg";

const SOIL = "#a98a5b";
const CONCRETE = "#8b96a1";
const HOT = "#e0552f";
const AIR = "#dcecf7";

const about = (x: number, depth: number, width: number, height: number): Box => ({
  left: x - width / 2,
  right: x + width / 2,
  top: depth - height / 2,
  bottom: depth + height / 2,
});

/** Grey where heat passes better than in the native soil, and orange where it passes worse. */
function soilRegions({ input, installation: { ground } }: Circuit, frame: Frame): string[] {
  return (input["soil regions"] ?? []).flatMap(
    ({ values: { x = 0, width = Infinity, top = 0, bottom = 0, resistivity = 0 } }) => {
      const box = frame.clip({ left: x - width / 2, right: x + width / 2, top, bottom });
      const fill = resistivity > (ground?.soil ?? 0) ? "#d9902f" : CONCRETE;
      return box ? rect(box, fill, ` fill-opacity="0.5"${OUTLINE} stroke-opacity="0.4"`) : [];
    },
  );
}

/** One that runs alongside is seen end on, and one that crosses as a band. */
function heatSources({ sources = [] }: Circuit, frame: Frame): string[] {
  const least = frame.height / 40;
  let named = -Infinity;
  return [...sources]
    .sort((a, b) => a.depth - b.depth)
    .flatMap(({ angle, offset, depth, diameter, heat }) => {
      const size = Math.max(diameter, least);
      const words = `${Number(heat.toPrecision(3))} W/m`;
      const shape =
        angle === 0
          ? disc(offset, depth, size, HOT, OUTLINE)
          : rect({ ...about(0, depth, 0, size), left: frame.left, right: frame.right }, HOT, ' fill-opacity="0.7"');
      // Words on one level would run into each other.
      if (depth - named < frame.height / 10) return shape;
      named = depth;
      const edge = 0.14 * frame.width;
      const x = angle === 0 ? Math.min(Math.max(offset, frame.left + edge), frame.right - edge) : frame.left + edge;
      return [shape, frame.text(x, depth + size / 2 + frame.height / 13, words, "middle")];
    });
}

function tunnelBore({ tunnel }: Circuit): string[] {
  if (!tunnel) return [];
  const { round, width, height, depth } = tunnel;
  return [round ? disc(0, depth, width, AIR, OUTLINE) : rect(about(0, depth, width, height), AIR, OUTLINE)];
}

export function drawInGround(circuit: Circuit, label: string): string {
  const { installation, tunnel, sources = [] } = circuit;
  const { layout, depth } = installation;
  const bank = installation.ground?.bank;
  const boxes = [
    boxOf(centres(layout), layout.diameter),
    ...[bank, tunnel].flatMap((part) => (part ? about(0, part.depth, part.width, part.height) : [])),
    // Room is left for the words under a source.
    ...sources.map((one) => about(one.angle === 0 ? one.offset : 0, 1.08 * one.depth, one.diameter, one.diameter)),
  ];
  const reach = Math.max(...boxes.flatMap(({ left, right }) => [-left, right]));
  const height = Math.max(1.8 * reach, 1.3 * Math.max(...boxes.map(({ bottom }) => bottom)));
  const frame = new Frame(0, -0.12 * height, height);
  const roof = tunnel ? depth - tunnel.height / 2 : depth;
  return frame.svg(label, [
    rect({ left: frame.left, right: frame.right, top: 0, bottom: frame.bottom }, SOIL),
    ...soilRegions(circuit, frame),
    line(`M${n(frame.left)} 0H${n(frame.right)}`),
    ...(bank ? [rect(about(0, bank.depth, bank.width, bank.height), CONCRETE)] : []),
    ...tunnelBore(circuit),
    ...heatSources(circuit, frame),
    line(`M0 0V${n(depth)}`, DASHED),
    frame.text(0.03 * frame.width, Math.max(0.4 * roof, 0.1 * height), `${figure(depth)} mm`),
    ...(tunnel ? [frame.title(`tunnel, air at ${figure(tunnel.speed)} m/s`)] : []),
    ...laidCables(circuit),
  ]);
}
