import { type Cell, type Grid, isEmpty, isSingle } from "../../cells/cell";
import { readLabelled, type Sweep } from "../../cells/labelled";
import { Labels } from "../../cells/labels";
import { checkSize, LIMITS } from "../../cells/limits";
import { parseNumber } from "../../cells/number-text";
import { isBlank, readCell, readRange, takesRange } from "../../cells/read-value";
import type { Values } from "../../cells/table";
import { resolve } from "../../cross-section/inputs/resolve";
import { Resolved } from "../../inputs/resolved/resolved";
import { plain } from "../../inputs/words/phrase";
import { amperes, powerIn } from "../../inputs/resolved/power";
import { defaultOf, type Spec, type Value } from "../../inputs/spec";
import { refuse } from "../../findings";
import { type Arguments, type Context, type Declaration, isOptional, type Parameters } from "./declaration";

/** A call's arguments, read once, from which each cell of a spill takes its own. */
export interface Bound {
  rows: number;
  columns: number;
  /** The labelled values that are ranges. */
  sweeps: Sweep[];
  at(row: number, column: number): [Arguments<Parameters>, Values | Resolved];
}

function absent(name: string, spec: Parameters[string]): Value | undefined {
  if (!isOptional(spec)) refuse(name, `is needed: ${spec.help.replace(/\.$/, "")}`);
  return spec.kind === "range" ? undefined : defaultOf(spec);
}

/** A 0 is a zero for a positional number. It can only be a blank cell for a word, or where an option cannot be 0. */
function zeroIsBlank(spec: Spec): boolean {
  if (spec.kind !== "number") return spec.kind === "word" || spec.kind === "text";
  return isOptional(spec) && !spec.zero && (spec.min > 0 || spec.max < 0);
}

function positional(cell: Cell, name: string, spec: Spec): Value | undefined {
  const blank = isEmpty(cell) || (cell === 0 && zeroIsBlank(spec));
  if (blank) return absent(name, spec);
  const value = readCell(cell, { name, spec });
  // A power stays a phrase until the circuit's voltage is known.
  return "siblings" in spec ? value : plain(value);
}

const pick = (grid: Grid, row: number, column: number): Cell =>
  grid[grid.length > 1 ? row : 0][grid[0].length > 1 ? column : 0];

/** Whether the 0 here lies between a negative and a positive value of its row or column, and so is no blank. */
function crossesZero(grid: Grid, row: number, column: number): boolean {
  const [r, c] = [grid.length > 1 ? row : 0, grid[0].length > 1 ? column : 0];
  const sign = (cell: Cell | undefined): number =>
    Math.sign(typeof cell === "number" ? cell : typeof cell === "string" ? (parseNumber(cell)?.readings[0] ?? 0) : 0);
  return sign(grid[r - 1]?.[c]) * sign(grid[r + 1]?.[c]) < 0 || sign(grid[r][c - 1]) * sign(grid[r][c + 1]) < 0;
}

/** Excel's rule: ranges match in size, or are one row or one column. */
function spillSize(ranges: Sweep[]): [rows: number, columns: number] {
  const rows = Math.max(1, ...ranges.map(({ grid }) => grid.length));
  const columns = Math.max(1, ...ranges.map(({ grid }) => grid[0].length));
  for (const { input, grid } of ranges) {
    if (![1, rows].includes(grid.length) || ![1, columns].includes(grid[0].length)) {
      refuse(input.name, `is ${grid.length} by ${grid[0].length} cells; the other ranges are ${rows} by ${columns}`);
    }
  }
  if (rows * columns > LIMITS.spill) {
    refuse(ranges[0].input.name, `would spill ${rows} by ${columns} results; the limit is ${LIMITS.spill}`);
  }
  return [rows, columns];
}

function readRest({ rest }: Declaration, context: Context): { values: Values; sweeps: Sweep[] } {
  for (const grid of context.rest) checkSize(rest?.name ?? "inputs", grid);
  if (!rest || rest.mode === "raw") return { values: {}, sweeps: [] };
  const read = readLabelled(context.rest, { labels: Labels.of(rest.specs), ...context });
  if (rest.mode === "filled") {
    for (const [label, spec] of Object.entries(rest.specs)) read.values[label] ??= defaultOf(spec);
  }
  return read;
}

/** Reads what every result shares. A function with a shape of its own takes one value for each number or word. */
export function bind(declaration: Declaration, given: (Grid | null)[], context: Context): Bound {
  const fixed: Record<string, Value | Grid | undefined> = {};
  const ranges: Sweep[] = [];
  Object.entries(declaration.parameters).forEach(([name, spec], index) => {
    const grid = given[index] ?? [[null]];
    checkSize(name, grid);
    if (isSingle(grid) && isEmpty(grid[0][0])) fixed[name] = absent(name, spec);
    else if (spec.kind === "range" || "raw" in spec) fixed[name] = grid;
    else if (isSingle(grid)) fixed[name] = positional(grid[0][0], name, spec);
    else if (takesRange(spec) || "table" in declaration) fixed[name] = readRange(grid, { name, spec });
    else ranges.push({ input: { name, spec }, grid });
  });
  const { values, sweeps } = readRest(declaration, context);
  const [rows, columns] = spillSize([...ranges, ...sweeps]);
  const isCircuit = declaration.rest?.mode === "circuit";
  const currents = Object.keys(declaration.parameters).filter((name) => "siblings" in declaration.parameters[name]);
  return {
    rows,
    columns,
    sweeps,
    at(row, column) {
      for (const { input, grid } of ranges) {
        fixed[input.name] = positional(pick(grid, row, column), input.name, input.spec);
      }
      const labelled = sweeps.length > 0 ? { ...values } : values;
      for (const { input, grid } of sweeps) {
        const cell = pick(grid, row, column);
        const given = !isBlank(cell, input.spec, context.origin) || (cell === 0 && crossesZero(grid, row, column));
        if (given) labelled[input.name] = readCell(cell, input);
      }
      if (isCircuit) {
        const input = resolve(labelled);
        const args = currents.length > 0 ? { ...fixed } : fixed;
        for (const name of currents) args[name] = amperes(fixed[name], input, name, context.warn);
        if (currents.length > 0) context.power = powerIn(fixed[currents[0]]);
        return [args as Arguments<Parameters>, input];
      }
      for (const label in labelled) labelled[label] = plain(labelled[label]);
      return [fixed as Arguments<Parameters>, labelled];
    },
  };
}
