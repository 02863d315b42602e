import { type Cell, CellError, type Grid, type Origin, type Result, type ResultCell } from "../../cells/cell";
import { refuseSweep } from "../../cells/labelled";
import {
  defineError,
  distinct,
  type Finding,
  ignoreWarnings,
  InputError,
  refuse,
  refuseWith,
  type Warn,
} from "../../findings";
import { type Explanation, withFindings } from "../../explain/step";
import { asStep, finish, finished, isWork, type Work } from "../../numerics/work";
import { bind } from "./arguments";
import type { Context, Declaration } from "./declaration";
import { errorMessageOf } from "../../sentences";

/** An argument as a caller may give it: a range, one value, or nothing. */
export type Argument = Grid | Cell | undefined;

/** The bad input that was caught. Any other exception is a fault of ours, and passes through. */
function findingOf(error: unknown): Finding {
  if (error instanceof InputError) return error.finding;
  throw error;
}

/** The one place where bad input becomes #VALUE!. */
export const errorCell = (error: Finding): CellError => new CellError("#VALUE!", errorMessageOf(error));

const notFinite = defineError(
  "not-finite",
  ({ name }: { name: string }) => `${name} has no finite result for these arguments; check their sizes and units.`,
);

/** Excel would show NaN or Infinity as 0. */
const isNotFinite = (cell: ResultCell): boolean => typeof cell === "number" && !Number.isFinite(cell);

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

/**
 * Calls a function. `args` holds the positional arguments, then each repeated one. Bad input comes back as #VALUE!, and
 * `warn` receives it as an error among the other findings.
 */
export function* start(declaration: Declaration, args: Argument[], origin: Origin, warn?: Warn): Work<Result> {
  const failed = (error: Finding, row?: number): CellError => {
    warn?.({ ...error, row });
    return errorCell(error);
  };
  try {
    const [grids, context] = prepare(declaration, args, origin, warn);
    const bound = bind(declaration, grids, context);
    if ("table" in declaration) {
      bound.sweeps.forEach(refuseSweep);
      const table = declaration.table(...bound.at(0, 0), context);
      const result = isWork(table) ? yield* table : table;
      result.forEach((cells, row) => {
        for (let at = 0; at < cells.length; at++)
          if (isNotFinite(cells[at]))
            cells[at] = failed(notFinite({ name: declaration.name }), result.length > 1 ? row : undefined);
      });
      return result;
    }
    const result: Result = [];
    for (let row = 0; row < bound.rows; row++) {
      const cells: ResultCell[] = [];
      for (let column = 0; column < bound.columns; column++) {
        if (row + column > 0) yield row / bound.rows;
        try {
          const value = declaration.value(...bound.at(row, column), context);
          const cell = isWork(value) ? yield* asStep(value, row / bound.rows) : value;
          cells.push(isNotFinite(cell) ? refuseWith(notFinite({ name: declaration.name })) : cell);
        } catch (error) {
          cells.push(failed(findingOf(error), bound.rows > 1 ? row : undefined));
        }
      }
      result.push(cells);
    }
    return result;
  } catch (error) {
    return [[failed(findingOf(error))]];
  }
}

export function run(declaration: Declaration, args: Argument[], origin: Origin, warn?: Warn): Result {
  return finish(start(declaration, args, origin, warn));
}

/** A call's steps, with its findings; undefined for a function that has none. Throws InputError on bad input. */
export function explainCall(declaration: Declaration, args: Argument[], origin: Origin): Explanation | undefined {
  if (!declaration.explain) return undefined;
  const findings: Finding[] = [];
  const warn: Warn = (finding) => void findings.push(finding);
  const [grids, context] = prepare(declaration, args, origin, warn);
  const [first, labelled] = bind(declaration, grids, context).at(0, 0);
  // The body makes the checks and gives the findings, so that steps are never shown for a call that is refused.
  if ("value" in declaration) finished(declaration.value(first, labelled, context));
  const explanation = finished(declaration.explain(first, labelled, context));
  return withFindings(explanation, distinct([...explanation.findings, ...findings]));
}
