/** The thermal resistance between separately screened cores and what lies round them. */
import { defineWarning, type Warn } from "../findings";
import { fillerResistance, ring, roundFactor, separateSheathResistance } from "../standards/iec60287-2-1/internal";
import type { Cores, Filler, Layer, MetalPart, Shape, Zone } from "./types";

/** The thinnest inner covering of IEC 60502 (mm). At none, Ḡ has the screens short-circuited to the metal round them. */
export const LEAST_BEDDING = 0.4;

/** The layers round all the cores, up to the first metal or else the surface. */
export function layersRoundCores({ parts }: Shape): { layers: Layer[]; metal: MetalPart | undefined } {
  const layers: Layer[] = [];
  for (const part of parts) {
    if (part.perCore) continue;
    if (part.metal !== undefined) return { layers, metal: part };
    layers.push(part);
  }
  return { layers, metal: undefined };
}

export const isOuter = ({ name }: Layer): boolean => name === "oversheath" || name === "skin";

export const thicknessOf = (layers: Layer[]): number => layers.reduce((sum, one) => sum + one.outer - one.inner, 0) / 2;

const noBedding = defineWarning(
  "no-bedding",
  () => `No bedding is given under the armour: the fillers are rated with ${LEAST_BEDDING} mm. Give bedding thickness.`,
  "bedding thickness",
);

/** Tapes and sheaths make each core's surface isothermal: Ḡ covers the fillers and the bedding. */
function betweenSheaths(shape: Shape, cores: Cores, rho: number, warn: Warn): number {
  const { layers, metal } = layersRoundCores(shape);
  const covered = layers.filter((layer) => !isOuter(layer));
  for (const layer of covered) layer.weight = 0;
  const bedding = cores.slack + thicknessOf(covered);
  if (bedding === 0 && metal?.name === "armour" && !shape.pipe) {
    warn(noBedding());
  }
  const T = separateSheathResistance(rho, Math.max(bedding, LEAST_BEDDING) / cores.diameter);
  if (metal) return T;
  // With no metal round the cores, the nearest isotherm is the surface. The fillers add what Ḡ to there has over a ring.
  const reach = cores.slack + thicknessOf(layers);
  const toSurface = separateSheathResistance(rho, reach / cores.diameter);
  const gap = ring(rho, cores.laidUp, cores.laidUp - 2 * cores.slack);
  return Math.max(T, toSurface - ring(rho, shape.diameter, shape.diameter - 2 * reach) + gap);
}

/**
 * Spaced wires carry no heat round a core, so the cable is as a belted one with fillers. The layers keep their rings,
 * which puts the screens' loss and temperature in their place; this is what the belted formula has over those rings.
 */
function betweenWires(shape: Shape, cores: Cores, rho: number): number {
  const { rho: rhoI } = shape.insulationLayer;
  const dc = shape.conductor.diameter;
  const reach = cores.slack + thicknessOf(layersRoundCores(shape).layers);
  const t1 = cores.t / 2 + reach;
  const belted =
    (rhoI * roundFactor(3, dc, t1, cores.t)) / (2 * Math.PI) + Math.max(fillerResistance(rho, rhoI, t1, dc), 0);
  const inner = cores.laidUp - 2 * cores.slack;
  // The wires' own layer has no ring, and so stays in as insulation.
  const wires = shape.screen?.perCore ? ring(rhoI, shape.screen.outer, shape.screen.inner) : 0;
  const rings = (ring(rhoI, cores.diameter, dc) - wires) / 3 + ring(rhoI, inner + 2 * reach, inner);
  return belted / 3 - rings + ring(rho, cores.laidUp, inner);
}

export function fillerOf(shape: Shape, cores: Cores, { rho, zone }: { rho: number; zone: Zone }, warn: Warn): Filler {
  const isothermal = shape.parts.some((part) => part.perCore && part.metal !== undefined && part.form === "tube");
  const T = isothermal ? betweenSheaths(shape, cores, rho, warn) : betweenWires(shape, cores, rho);
  return { method: isothermal ? "sheaths" : "wires", rho, zone, T };
}
