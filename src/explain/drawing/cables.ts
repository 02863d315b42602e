/** A circuit's cables and ducts where they lie. Lengths are mm. */
import type { Circuit } from "../../cross-section/circuit/build";
import { roomFor } from "../../cross-section/laying/duct";
import { centres } from "../../cross-section/laying/layout";
import { around, COLOURS, disc, FIBRE, OUTLINE } from "./svg";

type Spot = [x: number, y: number];

/** The centres of `count` round things packed as closely as they go about (0, 0), and the width of them all. */
export function packed(count: number, diameter: number): { spots: Spot[]; width: number } {
  if (count < 7) {
    const width = roomFor(count, diameter);
    return { spots: around(count, (width - diameter) / 2), width };
  }
  const reach = Math.ceil(Math.sqrt(count));
  const lattice: Spot[] = [];
  for (let row = -reach; row <= reach; row++)
    for (let at = -reach; at <= reach; at++)
      lattice.push([(at + (Math.abs(row) % 2) / 2) * diameter, (-row * diameter * Math.sqrt(3)) / 2]);
  const spots = lattice.sort((a, b) => Math.hypot(...a) - Math.hypot(...b)).slice(0, count);
  return { spots, width: 2 * Math.hypot(...spots[count - 1]) + diameter };
}

function cableAt({ cable }: Circuit, x: number, y: number): string[] {
  return [
    disc(x, y, cable.diameter, COLOURS.oversheath ?? FIBRE, OUTLINE),
    disc(x, y, 0.5 * cable.diameter, COLOURS[cable.conductor.metal] ?? FIBRE),
  ];
}

/** One cable, or one duct with what it holds. */
export function laidAt(circuit: Circuit, x: number, y: number): string[] {
  const { duct } = circuit.installation;
  if (!duct) return cableAt(circuit, x, y);
  const De = circuit.cable.diameter;
  const { spots, width } = packed(duct.cables, De);
  const sag = Math.max(duct.inner - width, 0) / 2;
  // A lattice packs less tightly than cables can in a full duct.
  const fit = width > duct.inner ? (duct.inner - De) / (width - De) : 1;
  return [
    disc(x, y, duct.outer, "#c4483c", OUTLINE),
    disc(x, y, duct.inner, "#f3f3f3"),
    ...spots.flatMap(([u, v]) => cableAt(circuit, x + fit * u, y + sag + fit * v)),
  ];
}

export const laidCables = (circuit: Circuit): string[] =>
  centres(circuit.installation.layout).flatMap(({ x, depth }) => laidAt(circuit, x, depth));
