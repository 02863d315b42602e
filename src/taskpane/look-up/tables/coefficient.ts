/** H, N and J as the Tables tab shows them: from ratios or dimensions, by table and by the field method. */
import { type NumberSpec, type Specs } from "../../../inputs/spec";
import { figure, refuse } from "../../../findings";
import { IEC_J, LOSS_PARAMETERS } from "../../../functions/double-circuit/declarations";
import type { Nested } from "../../../numerics/interpolate";
import type { CoefficientGrid, Lookup, Parameter } from "../../../standards/iec60287-1-2/coefficients";
import {
  fieldJ,
  type JArguments,
  lookUpH,
  lookUpJ,
  lookUpN,
  tableFactors,
} from "../../../standards/iec60287-1-2/double-circuit";
import { flatLosses, mutualFactors, TABULATED_PHASES } from "../../../standards/iec60287-1-2/flat-field";
import type { Constant } from "../../../files/sheet";

export type Letter = "H" | "N" | "J";
export type Entry = "ratios" | "dimensions";

interface Coefficient {
  ratios: Parameter[];
  lookUp: (at: JArguments) => Lookup;
  field: (at: JArguments) => number;
}

/** The printed N is the field model's N·J at the least m and z of the tables, with cable 1 lagging, within 0.0005. */
const LEAST = 0.1;

export const COEFFICIENTS: Readonly<Record<Letter, Coefficient>> = {
  H: {
    ratios: ["m", "z"],
    lookUp: ({ m, z, cable }) => lookUpH(m, z, cable),
    field: ({ m, z, cable }) =>
      flatLosses("RST", [m, m, m], z, 1)[cable - 1] / tableFactors("RSTRST", cable, m, z, 1).lambda0,
  },
  N: {
    ratios: ["y"],
    lookUp: ({ y, cable, sequence }) => lookUpN(y, cable, sequence),
    field: ({ y, cable, sequence }) => mutualFactors(TABULATED_PHASES[sequence], LEAST, LEAST, y)[cable - 1],
  },
  J: { ratios: ["m", "z", "y"], lookUp: lookUpJ, field: fieldJ },
};

type Dimension = "f" | "Rs" | "d" | "s" | "c";
type Given = Readonly<Record<string, number>>;

/** IEC 60287-1-2, 4.2. */
const RATIOS: Readonly<
  Record<Parameter, { from: Dimension[]; of(given: Given): number; formula(given: Given): string }>
> = {
  m: {
    from: ["f", "Rs"],
    of: ({ f, Rs }) => (2e-7 * Math.PI * f) / Rs,
    formula: ({ f, Rs }) => `2*PI()*${f}*1E-7/${Rs}`,
  },
  z: { from: ["d", "s"], of: ({ d, s }) => d / (2 * s), formula: ({ d, s }) => `${d}/(2*${s})` },
  y: { from: ["s", "c"], of: ({ s, c }) => s / c, formula: ({ s, c }) => `${s}/${c}` },
};

/** The fields that a coefficient needs. */
export function specsFor(letter: Letter, entry: Entry): Specs {
  return Object.fromEntries(
    COEFFICIENTS[letter].ratios.flatMap((ratio): [string, NumberSpec][] =>
      entry === "ratios"
        ? [[ratio, IEC_J.parameters[ratio] as NumberSpec]]
        : RATIOS[ratio].from.map((name) => [name, LOSS_PARAMETERS[name]]),
    ),
  );
}

export interface Query extends Pick<JArguments, "cable" | "sequence"> {
  letter: Letter;
  entry: Entry;
  given: Given;
}

export interface Answer {
  at: JArguments;
  lookup: Lookup;
  /** A call that gives the same value, with any dimensions left in it to be seen and changed. */
  formula: string;
}

export function answer({ letter, entry, given, cable, sequence }: Query): Answer {
  const missing = Object.keys(specsFor(letter, entry)).find((name) => given[name] === undefined);
  if (missing) refuse(missing, `is needed for ${letter}`);
  const { ratios, lookUp } = COEFFICIENTS[letter];
  const at = { m: 0, z: 0, y: 0, cable, sequence };
  for (const ratio of ratios) at[ratio] = entry === "ratios" ? given[ratio] : RATIOS[ratio].of(given);
  const args = ratios.map((ratio) => (entry === "ratios" ? String(given[ratio]) : RATIOS[ratio].formula(given)));
  const last = letter === "H" ? `${cable}` : `${cable}, "${sequence}"`;
  return { at, lookup: lookUp(at), formula: `=IEC_${letter}(${args.join(", ")}, ${last})` };
}

/** The field method's value; it has none where a ratio is zero. */
export function byField(letter: Letter, at: JArguments): number | undefined {
  const { ratios, field } = COEFFICIENTS[letter];
  const value = ratios.every((ratio) => at[ratio] > 0) ? field(at) : NaN;
  return Number.isFinite(value) ? value : undefined;
}

function leaves(values: Nested, indices: number[] = []): { indices: number[]; values: number[] }[] {
  const items = values as readonly Nested[];
  if (typeof items[0] === "number") return [{ indices, values: items as number[] }];
  return items.flatMap((inner, index) => leaves(inner, [...indices, index]));
}

export interface Sheaf {
  /** A header, and then the rows. */
  rows: Constant[][];
  /** How many of the first columns hold parameters, not coefficients. */
  keys: number;
  /** The place on the grid's axes of a coefficient in `rows`. */
  indicesAt(row: number, column: number): number[];
}

/** A cable's table laid flat: its last parameter across, unless it has only one. `keep` picks rows. */
export function flatten(
  { axes, values }: CoefficientGrid,
  letter: Letter,
  keep: (indices: number[]) => boolean,
): Sheaf {
  const [down, across] = [axes.slice(0, -1), axes[axes.length - 1]];
  if (down.length === 0) {
    const rows = across.points.map((point, index) => [point, (values as number[])[index]]);
    return { rows: [[across.name, letter], ...rows], keys: 1, indicesAt: (row) => [row - 1] };
  }
  const lines = leaves(values).filter(({ indices }) => keep(indices));
  const header = [...down.map(({ name }) => name), ...across.points.map((point) => `${across.name} ${figure(point)}`)];
  return {
    rows: [header, ...lines.map((line) => [...line.indices.map((at, axis) => down[axis].points[at]), ...line.values])],
    keys: down.length,
    indicesAt: (row, column) => [...lines[row - 1].indices, column - down.length],
  };
}

/** "IEC 60287-1-2 Table 7 (computed)" */
export function sourceOf({ table, computed }: CoefficientGrid): string {
  return `IEC 60287-1-2 Table ${table}${computed ? " (computed, not the printed figures)" : ""}`;
}
