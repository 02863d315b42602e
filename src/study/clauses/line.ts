/** An overhead line's sequence impedances, and whether the equations hold for it. IEC TR 60909-2, 2.4. */
import type Complex from "complex.js";
import { defineWarning, figure, refuse, type Warn } from "../../findings";
import { rowList } from "../../inputs/table-rows";
import { type Line, positiveSequence, unequalZeroSequence, zeroSequence } from "../../standards/iec60909-2/lines";
import { type NamedWire, sortWires } from "./wires";

export interface SolvedLine extends Line {
  circuits: NamedWire[][];
  earthWires: NamedWire[];
  Z1: Complex;
  Z0: Complex;
}

/** The equations take two circuits, or two earth wires, as alike. These errors (%) are warned of and refused. */
const WARNED_FROM = 0.5;
const REFUSED_FROM = 2;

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
  if (error > REFUSED_FROM) refuse("layout", outBy({ ...unlike, error }));
  if (error > WARNED_FROM) warn(unlikeLine({ ...unlike, error }));
}

const unlikeConductors = defineWarning(
  "unlike-conductors",
  ({ rows }: { rows: { row: number }[] }) =>
    `The conductors of ${rowList(rows)} differ; their mean holds only for a transposed line.`,
  "layout",
);

/** `frequency` is in Hz and `rho`, the earth's resistivity, in Ω·m. */
export function solveLine(wires: NamedWire[], frequency: number, rho: number, warn: Warn): SolvedLine {
  const line = { ...sortWires(wires, warn), omega: 2 * Math.PI * frequency, rho };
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
