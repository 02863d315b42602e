/** The body of IEC_LINE_Z. */
import type Complex from "complex.js";
import { type Filled, number } from "../../inputs/spec";
import { defineWarning, figure, refuse, type Warn } from "../../findings";
import {
  type Line,
  positiveSequence,
  REFERENCE_EARTH,
  unequalZeroSequence,
  zeroSequence,
} from "../../standards/iec60909-2/lines";
import { type Arguments, type Context, range } from "../runtime/declaration";
import { rowList } from "../../inputs/table-rows";
import { LINE_COLUMNS, type NamedWire, readLine } from "./read-line";

export const LINE_PARAMETERS = {
  layout: range(
    "A table with the columns wire, x, y, radius and R, and a row for each phase and earth wire.",
    LINE_COLUMNS,
  ),
};

export const LINE_OPTIONS = {
  frequency: number("Hz", [10, 1000], "The frequency.", { default: 50, aliases: ["f"] }),
  "earth resistivity": number("Ω·m", [0.1, 1e5], "The earth's electrical resistivity.", {
    default: REFERENCE_EARTH,
    aliases: ["rho", "ground resistivity"],
  }),
};

export const LINE_HEADERS = ["R1 (Ω/km)", "X1 (Ω/km)", "R0 (Ω/km)", "X0 (Ω/km)"] as const;

export type LineCall = Arguments<typeof LINE_PARAMETERS> & Filled<typeof LINE_OPTIONS>;

export interface SolvedLine extends Line {
  circuits: NamedWire[][];
  earthWires: NamedWire[];
  Z1: Complex;
  Z0: Complex;
}

/** The equations take two circuits, or two earth wires, as alike. These errors (%) are warned of and refused. */
const DOUBTFUL = 0.5;
const WRONG = 2;

/** What the equations take as alike, and is not. */
interface Unlike {
  sequence: "positive" | "zero";
  circuits: boolean;
  earthWires: { row: number }[];
}

function outBy({ sequence, circuits, earthWires, error }: Unlike & { error: number }): string {
  const pairs = [
    ...(circuits ? ["circuits"] : []),
    ...(earthWires.length > 1 ? [`earth wires (${rowList(earthWires)})`] : []),
  ];
  const fault = sequence === "positive" ? "two unlike circuits" : `unlike or unevenly placed ${pairs.join(" or ")}`;
  return `has ${fault}, so equations 1 to 7 are out by ${figure(Number(error.toFixed(1)))} %`;
}

const unlikeLine = defineWarning(
  "unlike-line",
  (data: Unlike & { error: number }) => `The layout ${outBy(data)}.`,
  "layout",
);

function judge(given: Complex, exact: Complex, unlike: Unlike, warn: Warn): void {
  const error = 100 * Math.max(Math.abs(given.re / exact.re - 1), Math.abs(given.im / exact.im - 1));
  if (error > WRONG) refuse("layout", outBy({ ...unlike, error }));
  if (error > DOUBTFUL) warn(unlikeLine({ ...unlike, error }));
}

const unlikeConductors = defineWarning(
  "unlike-conductors",
  ({ rows }: { rows: { row: number }[] }) =>
    `The conductors of ${rowList(rows)} differ; their mean holds only for a transposed line.`,
  "layout",
);

export function solveLine(call: LineCall, context: Context): SolvedLine {
  const { warn } = context;
  const line = {
    ...readLine(call.layout, context),
    omega: 2 * Math.PI * call.frequency,
    rho: call["earth resistivity"],
  };
  const { circuits, earthWires } = line;
  for (const circuit of circuits) {
    const kinds = new Set(
      circuit.map(({ R, radius, mu, bundle, bundleRadius }) => [R, radius, mu, bundle, bundleRadius].join()),
    );
    if (kinds.size > 1) warn(unlikeConductors({ rows: circuit }));
  }
  const each = circuits.map((circuit) => positiveSequence(line, circuit));
  const Z1 = each.reduce((sum, Z) => sum.add(Z)).div(each.length);
  const unlike = { circuits: circuits.length > 1, earthWires };
  for (const own of each) judge(Z1, own, { ...unlike, sequence: "positive" }, warn);
  const Z0 = zeroSequence(line);
  if (unlike.circuits || earthWires.length > 1)
    judge(Z0, unequalZeroSequence(line), { ...unlike, sequence: "zero" }, warn);
  return { ...line, Z1, Z0 };
}
