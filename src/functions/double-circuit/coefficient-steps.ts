import { defineWarning, type Warn } from "../../findings";
import type { Quantity, Working } from "../../explain/working";
import type { CoefficientGrid, Lookup } from "../../standards/iec60287-1-2/coefficients";

const QUANTITIES = {
  H: ["H", "Correction for the sheath's resistance", ""],
  N: ["N", "Correction for the other circuit", ""],
  J: ["J", "Correction for the cable's position", ""],
} as const satisfies Record<string, Quantity>;

export type Letter = keyof typeof QUANTITIES;

const CLAUSES = { H: "6.2", N: "6.3", J: "6.4" } as const;

export const COMPUTED_NOTE = "computed by the field model, as our copy of IEC 60287-1-2 lacks Tables 6 to 11";

function sourceOf({ table, computed }: CoefficientGrid): string {
  return `IEC 60287-1-2 Table ${table}${computed ? " (computed)" : ""}`;
}

const coefficientComputed = defineWarning(
  "coefficient-computed",
  ({ letter }: { letter: Letter }) => `The coefficient ${letter} is ${COMPUTED_NOTE}.`,
);

const mBelowTables = defineWarning(
  "m-below-tables",
  ({ least, letter }: { least: number; letter: Letter }) =>
    `The loss is approximate: m is below ${least}, where the tables end, so ${letter} keeps its value there.`,
  "m",
);

/** A coefficient's value, with a word on anything in it that the standard does not print. */
export function noted(letter: Letter, { value, grid }: Lookup, m: number | undefined, warn: Warn): number {
  if (grid.computed) warn(coefficientComputed({ letter }));
  const least = grid.axes.find(({ name }) => name === "m")?.points[0] ?? 0;
  if (m !== undefined && m < least) warn(mBelowTables({ least, letter }));
  return value;
}

/** Adds the cells of a look-up and their interpolation. The working already holds m, z and y, as it needs them. */
export function coefficientSteps(working: Working, letter: Letter, { value, grid, cells }: Lookup): void {
  const clause = `IEC 60287-1-2 ${CLAUSES[letter]}`;
  const terms = cells.map((cell, index) => {
    const symbol = letter + "abcdefgh"[index];
    const place = grid.axes.map(({ name }) => `${name} = ${cell.at[name]}`).join(", ");
    working.input([symbol, `${letter} at ${place}`, ""], cell.value, sourceOf(grid));
    return symbol;
  });
  let towardsOne = "";
  grid.axes.forEach(({ name, points }, axis) => {
    if (name !== "m" && working.value(name) < points[0]) towardsOne += `*${name}/${points[0]}`;
    const [low, high] = [cells[0], cells[cells.length - 1]].map(({ indices }) => points[indices[axis]]);
    if (low === high) return;
    const part = `${name}${letter}`;
    working.step(
      [part, `Fraction of the way from ${name} = ${low} to ${high}`, ""],
      clause,
      `(${name}-${low})/(${high}-${low})`,
    );
    cells.forEach(({ at }, index) => (terms[index] += at[name] === high ? `*${part}` : `*(1-${part})`));
  });
  const formula = towardsOne ? `1+(${terms.join("+")}-1)${towardsOne}` : terms.join("+");
  const source = `${clause}${grid.computed ? ", on a computed table" : ""}${towardsOne ? ", extended to 1 at zero" : ""}`;
  working.step(QUANTITIES[letter], source, formula, value);
}
