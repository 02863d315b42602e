/** The layout of an overhead line, from its range. */
import type { Grid } from "../../cells/cell";
import { inRow, readRows } from "../../cells/table";
import { CONDUCTOR_WORDS } from "../../inputs/words/words";
import { type Given, number, word } from "../../inputs/spec";
import { defineWarning, figure, type FindingKind, needed, refuse, type Warn } from "../../findings";
import { LINE_RESISTIVITY, type Wire } from "../../standards/iec60909-2/lines";
import type { Context } from "../runtime/declaration";
import { rowList } from "../../inputs/table-rows";
import { checkOverlap } from "../sharing/layout";
import { warnOfUnreadColumns } from "../sharing/unread";

export const LINE_COLUMNS = {
  wire: word(
    {
      L1: ["R", "A"],
      L2: ["S", "B"],
      L3: ["T", "C"],
      M1: [],
      M2: [],
      M3: [],
      E: ["E1", "E2", "D", "D1", "D2", "earth", "earth wire", "OPGW", "N"],
    },
    "L1 to L3; M1 to M3 for a second circuit; E for each earth wire.",
    { aliases: ["phase"] },
  ),
  x: number("m", [-200, 200], "The position across the line.", { coordinate: true }),
  y: number("m", [-200, 500], "The height.", { coordinate: true, aliases: ["height"] }),
  radius: number("mm", [0.5, 100], "The radius of one conductor."),
  R: number("Ω/km", [0.002, 50], "The resistance of one conductor.", { otherwise: "from area and material" }),
  area: number("mm²", [1, 5000], "The cross-section of one conductor, in place of R."),
  material: word(CONDUCTOR_WORDS, "The metal that goes with area."),
  mu: number("", [0.1, 5000], "The relative permeability.", { otherwise: "1" }),
  bundle: number("", [1, 12], "The number of conductors in the bundle.", { integer: true, otherwise: "1" }),
  "bundle radius": number("mm", [10, 2000], "The radius of the circle through the bundle's conductors."),
};

export interface NamedWire extends Wire {
  /** L1 to M3, D1 or D2. */
  name: string;
  row: number;
  given: Given<typeof LINE_COLUMNS>;
}

function resistance({ R, area, material }: NamedWire["given"]): number {
  if (R !== undefined) return R;
  if (area === undefined) refuse("R", "is needed, or area and material");
  return (1000 * LINE_RESISTIVITY[needed(material, "material", "with area")]) / area;
}

function wireOf(given: NamedWire["given"]): Wire {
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

export function readLine(layout: Grid, context: Context): { circuits: NamedWire[][]; earthWires: NamedWire[] } {
  const rows = readRows(layout, context.origin, {
    name: "layout",
    specs: LINE_COLUMNS,
    required: ["wire", "x", "y", "radius"],
    limit: 100,
  });
  const wires = rows.map(({ row, values }) => ({
    ...inRow("layout", row, () => wireOf(values)),
    name: values.wire as string,
    row,
    given: values,
  }));
  warnOfUnreadColumns(layout, LINE_COLUMNS, context);
  warnOfWires(wires, context.warn);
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
