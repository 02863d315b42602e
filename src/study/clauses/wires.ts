/** The wires of an overhead line, checked and sorted into circuits and earth wires. */
import { defineWarning, figure, type FindingKind, needed, refuse, type Warn } from "../../findings";
import { rowList } from "../../inputs/table-rows";
import type { ConductorMetal } from "../../standards/iec60287-1-1/metals";
import { LINE_RESISTIVITY, type Wire } from "../../standards/iec60909-2/lines";
import { checkOverlap } from "./layout";

export interface NamedWire extends Wire {
  /** L1 to M3, D1 or D2. */
  name: string;
  row: number;
  given: Partial<Record<"x" | "y" | "radius" | "R" | "area" | "mu" | "bundle" | "bundle radius", number>> & {
    material?: ConductorMetal;
  };
}

function resistance({ R, area, material }: NamedWire["given"]): number {
  if (R !== undefined) return R;
  if (area === undefined) refuse("R", "is needed, or area and material");
  return (1000 * LINE_RESISTIVITY[needed(material, "material", "with area")]) / area;
}

export function wireOf(given: NamedWire["given"]): Wire {
  const { x = 0, y = 0, radius = 0, mu = 1, bundle = 1 } = given;
  const bundleRadius = bundle > 1 ? needed(given["bundle radius"], "bundle radius", "for a bundle") : 0;
  if (bundle > 1 && bundleRadius * Math.sin(Math.PI / bundle) < radius) {
    refuse("bundle radius", `is ${figure(bundleRadius)} mm, so the bundle's conductors overlap`);
  }
  return { x, y, radius, mu, bundle, bundleRadius, R: resistance(given) };
}

function circuitOf(wires: NamedWire[], letter: string): NamedWire[] {
  return [1, 2, 3].map((phase) => {
    const found = wires.filter(({ name }) => name === letter + phase);
    if (found.length > 1)
      refuse(
        "layout",
        `has ${letter + phase} in ${rowList(found)}; a second circuit is M1 to M3, and a bundle is one row`,
      );
    return (
      found[0] ?? refuse("layout", `has no wire ${letter + phase} in ${rowList(wires)}; a circuit needs all three`)
    );
  });
}

/** Silver has this resistivity (Ω·mm²/km) and no metal has less, so a wire below it has a value in the wrong unit. */
const LEAST_RESISTIVITY = 16;

const inRows = (code: string, text: string, label: string): FindingKind<{ rows: { row: number }[] }> =>
  defineWarning(code, ({ rows }) => `In layout ${rowList(rows)}, ${text}`, label);

const WIRE_CHECKS: readonly (readonly [(wire: NamedWire) => boolean, ReturnType<typeof inRows>])[] = [
  [
    ({ given }) => given.R !== undefined && (given.area ?? given.material) !== undefined,
    inRows("wire-area-unused", "R is given, so area and material are not used.", "area"),
  ],
  [
    ({ given }) => given.bundle === undefined && given["bundle radius"] !== undefined,
    inRows("bundle-radius-unused", "bundle radius is not used, as bundle is not given.", "bundle radius"),
  ],
  [
    ({ R, radius }) => R * Math.PI * radius ** 2 < LEAST_RESISTIVITY,
    inRows(
      "wire-resistance-unit",
      "no wire of that radius has so little resistance. Is the radius in mm, and R one conductor's, in Ω/km?",
      "R",
    ),
  ],
];

function warnOfWires(wires: NamedWire[], warn: Warn): void {
  for (const [applies, kind] of WIRE_CHECKS) {
    const rows = wires.filter(applies).map(({ row }) => ({ row }));
    if (rows.length > 0) warn(kind({ rows }));
  }
}

export function sortWires(wires: NamedWire[], warn: Warn): { circuits: NamedWire[][]; earthWires: NamedWire[] } {
  warnOfWires(wires, warn);
  const earthWires = wires
    .filter(({ name }) => name === "E")
    .map((wire, index) => ({ ...wire, name: `D${index + 1}` }));
  if (earthWires.length > 2)
    refuse("layout", `has earth wires in ${rowList(earthWires)}; equations 4 to 7 take one or two`);
  const letters = wires.some(({ name }) => name.startsWith("M")) ? ["L", "M"] : ["L"];
  const circuits = letters.map((letter) => circuitOf(wires, letter));
  checkOverlap(
    wires.map(({ row, x, y, radius, bundleRadius }) => ({
      row,
      x: 1000 * x,
      y: 1000 * y,
      diameter: 2 * (radius + bundleRadius),
    })),
  );
  return { circuits, earthWires };
}
