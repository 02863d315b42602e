/** The layout of an overhead line, from its range. */
import type { Grid } from "../../cells/cell";
import { inRow, readRows } from "../../cells/table";
import { CONDUCTOR_WORDS } from "../../inputs/words/words";
import { number, word } from "../../inputs/spec";
import type { Context } from "../runtime/declaration";
import { warnOfUnreadColumns } from "../sharing/unread";
import { type NamedWire, wireOf } from "../../study/clauses/wires";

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

export function readLine(layout: Grid, context: Context): NamedWire[] {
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
  return wires;
}
