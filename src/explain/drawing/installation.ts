/** Where a circuit's cables lie, to scale. */
import type { Circuit } from "../../cross-section/circuit/build";
import { centres } from "../../cross-section/laying/layout";
import { drawInAir } from "./air";
import { laidCables } from "./cables";
import { boxOf, Frame } from "./frame";
import { drawInGround } from "./ground";

export { laidCables };

export function drawInstallation(circuit: Circuit): string {
  const { kind, layout, ground, air } = circuit.installation;
  const label = `The installation: ${kind}, ${layout.formation} formation`;
  if (air) return drawInAir(circuit, air, label);
  if (ground ?? circuit.tunnel) return drawInGround(circuit, label);
  // A known T4 stands for the ground.
  const { left, right, top, bottom } = boxOf(centres(layout), layout.diameter);
  const height = Math.max(0.9 * (right - left), 2 * (bottom - top));
  const frame = new Frame((left + right) / 2, (top + bottom - height) / 2, height);
  return frame.svg(label, [frame.title(kind), ...laidCables(circuit)]);
}
