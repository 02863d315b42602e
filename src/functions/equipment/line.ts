import type { Grid } from "../../cells/cell";
import { inRow, readRows } from "../../cells/table";
import { explainLine } from "../../explain/clauses/line";
import { type Filled, number, word } from "../../inputs/spec";
import { CONDUCTOR_WORDS } from "../../inputs/words/words";
import { REFERENCE_EARTH } from "../../standards/iec60909-2/lines";
import { type SolvedLine, solveLine } from "../../study/clauses/line";
import { type NamedWire, wireOf } from "../../study/clauses/wires";
import { type Arguments, type Context, declare, options, range } from "../runtime/declaration";
import { givenSteps } from "../runtime/given-steps";
import { warnOfUnreadColumns } from "../sharing/unread";

const LINE_COLUMNS = {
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

function readLine(layout: Grid, context: Context): NamedWire[] {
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

const LINE_PARAMETERS = {
  layout: range(
    "A table with the columns wire, x, y, radius and R, and a row for each phase and earth wire.",
    LINE_COLUMNS,
  ),
};

const LINE_OPTIONS = {
  frequency: number("Hz", [10, 1000], "The frequency.", { default: 50, aliases: ["f"] }),
  "earth resistivity": number("Ω·m", [0.1, 1e5], "The earth's electrical resistivity.", {
    default: REFERENCE_EARTH,
    aliases: ["rho", "ground resistivity"],
  }),
};

const LINE_HEADERS = ["R1 (Ω/km)", "X1 (Ω/km)", "R0 (Ω/km)", "X0 (Ω/km)"] as const;

type LineCall = Arguments<typeof LINE_PARAMETERS> & Filled<typeof LINE_OPTIONS>;

const lineOf = (call: LineCall, context: Context): SolvedLine =>
  solveLine(readLine(call.layout, context), call.frequency, call["earth resistivity"], context.warn);

export const IEC_LINE_Z = declare({
  name: "IEC_LINE_Z",
  group: "Equipment, lines and tables",
  help: "Positive- and zero-sequence impedance of a transposed overhead line of one or two circuits and up to two earth wires.",
  clause: "IEC TR 60909-2 2.4, equations 1 to 7",
  notes:
    "With two circuits the impedances are those of each, with both in parallel. The equations take two circuits, or " +
    "two earth wires, as alike: a layout for which that is out by 0.5 % gets a warning, and by 2 % is refused.",
  parameters: LINE_PARAMETERS,
  rest: options(LINE_OPTIONS),
  example: [
    [
      ["wire", "x", "y", "radius", "R"],
      ["L1", -4, 15, 10.9, 0.12],
      ["L2", 0, 15, 10.9, 0.12],
      ["L3", 4, 15, 10.9, 0.12],
      ["E", 0, 20, 5.6, 0.6],
    ],
    "frequency",
    50,
  ],
  headers: LINE_HEADERS,
  table(args, labelled, context) {
    const { Z1, Z0 } = lineOf({ ...args, ...labelled }, context);
    return [[...LINE_HEADERS], [Z1.re, Z1.im, Z0.re, Z0.im]];
  },
  explain: (args, labelled, context) =>
    explainLine(givenSteps([LINE_OPTIONS, labelled]), lineOf({ ...args, ...labelled }, context)),
});
