import { type Cell, CellError, type Grid, type Origin, type Result, type ResultCell } from "../../cells/cell";
import { refuseSweep } from "../../cells/labelled";
import { ignoreWarnings, InputError, refuse, type Warn } from "../../findings";
import type { Explanation } from "../../explain/step";
import { patiently, restarting } from "../../numerics/patience";
import { finish, type Work } from "../../numerics/work";
import { bind } from "./arguments";
import type { Context, Declaration } from "./declaration";

/** An argument as a caller may give it: a range, one value, or nothing. */
export type Argument = Grid | Cell | undefined;

/** Excel on the Mac cuts longer messages. */
const MESSAGE_LIMIT = 199;

/** The one place where bad input becomes #VALUE!. Any other exception is a fault of ours, and passes through. */
export function errorCell(error: unknown): CellError {
  if (!(error instanceof InputError)) throw error;
  const message = error.message.replace(/\?\.$/, "?");
  return new CellError("#VALUE!", message.length > MESSAGE_LIMIT ? `${message.slice(0, MESSAGE_LIMIT - 1)}…` : message);
}

/** Excel would show NaN or Infinity as 0. */
function finite(cell: ResultCell, name: string): ResultCell {
  if (typeof cell !== "number" || Number.isFinite(cell)) return cell;
  return new CellError("#VALUE!", `${name} has no finite result for these arguments; check their sizes and units.`);
}

function asGrid(argument: Argument): Grid | null {
  if (!Array.isArray(argument)) return argument === undefined || argument === null ? null : [[argument]];
  return argument.length > 0 && argument[0].length > 0 ? argument : null;
}

function prepare(declaration: Declaration, args: Argument[], origin: Origin, warn?: Warn): [(Grid | null)[], Context] {
  const count = Object.keys(declaration.parameters).length;
  const grids = args.map(asGrid);
  const rest = grids.slice(count).map((grid) => grid ?? [[null]]);
  if (!declaration.rest && grids.slice(count).some(Boolean)) {
    refuse(declaration.name, `takes at most ${count} arguments; it was given ${args.length}`);
  }
  return [grids, { origin, warn: warn ?? ignoreWarnings, checking: warn !== undefined, rest, positional: grids }];
}

/** Calls a function. `args` holds the positional arguments, then each repeated one. Bad input comes back as #VALUE!. */
export function* start(declaration: Declaration, args: Argument[], origin: Origin, warn?: Warn): Work<Result> {
  try {
    const [grids, context] = prepare(declaration, args, origin, warn);
    const bound = bind(declaration, grids, context);
    if ("table" in declaration) {
      bound.sweeps.forEach(refuseSweep);
      const result = yield* restarting(() => declaration.table(...bound.at(0, 0), context));
      for (const row of result) for (let at = 0; at < row.length; at++) row[at] = finite(row[at], declaration.name);
      return result;
    }
    const result: Result = [];
    for (let row = 0; row < bound.rows; row++) {
      const cells: ResultCell[] = [];
      for (let column = 0; column < bound.columns; column++) {
        if (row + column > 0) yield row / bound.rows;
        try {
          const value = (): ResultCell => declaration.value(...bound.at(row, column), context);
          cells.push(finite(yield* patiently(value, row / bound.rows), declaration.name));
        } catch (error) {
          cells.push(errorCell(error));
        }
      }
      result.push(cells);
    }
    return result;
  } catch (error) {
    return [[errorCell(error)]];
  }
}

export function run(declaration: Declaration, args: Argument[], origin: Origin, warn?: Warn): Result {
  return finish(start(declaration, args, origin, warn));
}

/** A call's steps, with its warnings; undefined for a function that has none. Throws InputError on bad input. */
export function explainCall(declaration: Declaration, args: Argument[], origin: Origin): Explanation | undefined {
  if (!declaration.explain) return undefined;
  const warnings = new Set<string>();
  const warn: Warn = (warning) => void warnings.add(warning);
  const [grids, context] = prepare(declaration, args, origin, warn);
  const [first, labelled] = bind(declaration, grids, context).at(0, 0);
  // The body makes the checks and gives the warnings, so that steps are never shown for a call that is refused.
  if ("value" in declaration) declaration.value(first, labelled, context);
  const explanation = declaration.explain(first, labelled, context);
  return { ...explanation, warnings: [...new Set([...explanation.warnings, ...warnings])] };
}
