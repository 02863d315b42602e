/** Where each thing lies in the section, in mm. Each is built by itself, so that it is drawn even when the whole is refused. */
import { buildCircuit, type Circuit } from "../../cross-section/circuit/build";
import type { Window } from "../../cross-section/ground-temperatures/grid";
import { resolvePartly } from "../../cross-section/inputs/resolve";
import type { InputValues } from "../../inputs/labels";
import { hasDucts, isInAir } from "../../inputs/resolved/kinds";
import { centres } from "../../cross-section/laying/layout";
import { attempt, InputError } from "../../findings";
import { laidAt } from "../../explain/drawing/cables";
import { Resolved } from "../../inputs/resolved/resolved";
import type { Typed } from "../components/read-typed";
import type { Texts } from "../components/typed";
import type { Item, Reading } from "./model";

export interface Spot {
  x: number;
  depth: number;
}

export interface Disc extends Spot {
  radius: number;
}

/** Its spot is the one that a drag snaps: the middle, and the depth or the cover as it is typed. */
export interface Body extends Item, Spot {
  /** Its cables, ducts or pipe. A region has none. */
  discs: Disc[];
  /** What crosses the route, or a layer, has no end to either side. */
  box: Window;
  /** The drawing of its cables, which holds no text of the user's. */
  markup?: string;
  /** The texts that would put it at another spot. */
  at(spot: Spot): Texts;
}

/** mm. Stands for a cable that cannot be built yet. */
const UNKNOWN_RADIUS = 30;

export const numberOf = ({ values }: Typed, label: string): number | undefined =>
  typeof values[label] === "number" ? values[label] : undefined;

export const mmText = (mm: number): string => String(Number(mm.toFixed(3)) + 0);

const isCrossing = (typed: Typed): boolean => (numberOf(typed, "angle") ?? 0) % 180 !== 0;

function boxOf(discs: Disc[], endless: boolean): Window {
  return {
    left: endless ? -Infinity : Math.min(...discs.map(({ x, radius }) => x - radius)),
    right: endless ? Infinity : Math.max(...discs.map(({ x, radius }) => x + radius)),
    top: Math.min(...discs.map(({ depth, radius }) => depth - radius)),
    bottom: Math.max(...discs.map(({ depth, radius }) => depth + radius)),
  };
}

/** A row's inputs with what its designation and the conditions supply, as far as they can be had. */
export const wholeOf = ({ kind, shared }: Reading, row?: Typed): Resolved =>
  resolvePartly({ ...shared.values, ...(kind === "circuits" && row?.values) });

export const isBuried = ({ installation }: InputValues): boolean => !isInAir(installation) && installation !== "tunnel";

/** In plain soil, which a bank's edges or a slow field cannot get in the way of. */
function built(input: Resolved): Circuit | undefined {
  const installation = hasDucts(input.installation) ? "ducts" : "buried";
  const plain = { installation, "thermal method": undefined, "surface transfer": undefined, drying: "none" } as const;
  const circuit = attempt(() => buildCircuit(input.with({ ...plain, "load factor": undefined })));
  return circuit instanceof InputError ? undefined : circuit;
}

/** For the size and the drawing of one of several parallel cables, or of its duct. */
export const oneCable = (input: Resolved): Circuit | undefined =>
  built(input.with({ formation: "flat", spacing: undefined, depth: 1000, cover: undefined }));

export const radiusOf = (circuit: Circuit | undefined): number =>
  circuit ? circuit.installation.layout.diameter / 2 : UNKNOWN_RADIUS;

function laid(circuit: Circuit | undefined, spots: Spot[], endless = false): Pick<Body, "discs" | "box" | "markup"> {
  const radius = radiusOf(circuit);
  const discs = spots.map((spot) => ({ ...spot, radius }));
  const markup = circuit && !endless ? spots.flatMap(({ x, depth }) => laidAt(circuit, x, depth)).join("") : undefined;
  return { discs: endless ? [] : discs, box: boxOf(discs, endless), markup };
}

function circuitBody(reading: Reading, row: Typed, index: number): Body[] {
  const input = wholeOf(reading, row);
  const label = input.cover === undefined ? "depth" : "cover";
  const [x, depth, crossing] = [numberOf(row, "x") ?? 0, input[label], isCrossing(row)];
  if (depth === undefined || !isBuried(input)) return [];
  const circuit = built(input);
  const spots = circuit ? centres(circuit.installation.layout) : [{ x: 0, depth }];
  const shapes = laid(circuit, spots.map((spot) => ({ x: x + spot.x, depth: spot.depth })), crossing); // prettier-ignore
  const at = (to: Spot): Texts => ({ ...(!crossing && { x: mmText(to.x) }), [label]: mmText(to.depth) });
  return [{ list: "rows", index, x, depth, ...shapes, at }];
}

const placeTexts = ({ x, depth }: Spot): Texts => ({ x: mmText(x), depth: mmText(depth) });

function cableBodies(reading: Reading): Body[] {
  const input = wholeOf(reading);
  if (!isBuried(input)) return [];
  const circuit = oneCable(input);
  return reading.rows.flatMap((row, index): Body[] => {
    const [x, depth] = [numberOf(row, "x"), numberOf(row, "depth")];
    if (x === undefined || depth === undefined) return [];
    return [{ list: "rows", index, x, depth, ...laid(circuit, [{ x, depth }]), at: placeTexts }];
  });
}

function sourceBody(source: Typed, index: number): Body[] {
  const [x, depth, crossing] = [numberOf(source, "x") ?? 0, numberOf(source, "depth"), isCrossing(source)];
  if (depth === undefined) return [];
  const discs = [{ x, depth, radius: (numberOf(source, "lagging diameter") ?? numberOf(source, "diameter") ?? 0) / 2 }];
  const at = crossing ? (to: Spot): Texts => ({ depth: mmText(to.depth) }) : placeTexts;
  return [{ list: "heat sources", index, x, depth, discs: crossing ? [] : discs, box: boxOf(discs, crossing), at }];
}

function regionBody(region: Typed, index: number): Body[] {
  const [x = 0, width, top, bottom] = ["x", "width", "top", "bottom"].map((label) => numberOf(region, label));
  if (top === undefined || bottom === undefined || bottom <= top) return [];
  const half = (width ?? Infinity) / 2;
  const at = (to: Spot): Texts => ({
    ...(width !== undefined && { x: mmText(to.x) }),
    top: mmText(to.depth),
    bottom: mmText(to.depth + bottom - top),
  });
  const box = { left: x - half, right: x + half, top, bottom };
  return [{ list: "soil regions", index, x, depth: top, discs: [], box, at }];
}

/** In the order in which they are drawn. What has no depth, or is not in the ground, is left out. */
export function bodiesOf(reading: Reading): Body[] {
  const rows =
    reading.kind === "circuits"
      ? reading.rows.flatMap((row, at) => circuitBody(reading, row, at))
      : cableBodies(reading);
  return [...reading["soil regions"].flatMap(regionBody), ...reading["heat sources"].flatMap(sourceBody), ...rows];
}
