/** From a call, as a worksheet or the command line made it, to the steps of one of its results. */
import { type Grid, isSingle, type Origin } from "../cells/cell";
import { takesRange } from "../cells/read-value";
import { refuse } from "../findings";
import type { Position } from "../formula/address";
import type { Call } from "../formula/evaluate";
import { stretched } from "../formula/values";
import { openSchedule } from "../functions/schedule/open";
import { AMPACITY, labelled, labelsOf, type Request, SCHEDULE, type Trace, traceAlone } from "./trace/request";
import { traceGroup, traceRow } from "./trace/rows";

export { withInputs } from "./trace/request";
export { AMPACITY, labelsOf, openSchedule, type Request, SCHEDULE, type Trace, traceRow };

const isGroup = ({ declaration }: Request): boolean => declaration.name === "IEC_GROUP";

/** Undefined for a function that has no steps; a group's are its first circuit's. Throws InputError on bad input. */
export function trace(request: Request, origin: Origin): Trace | undefined {
  return isGroup(request) ? traceGroup(request, origin) : traceAlone(request, origin);
}

/** The call that gives one cell of a spill by itself. */
function narrowed({ declaration, args }: Request, { row, column }: Position): Request {
  const specs = Object.values(declaration.parameters);
  const one = args.map((grid, index) => {
    const before = index > specs.length ? args[index - 1] : undefined;
    const spec =
      specs[index] ?? (before && isSingle(before) ? labelsOf(declaration).find(before[0][0])?.spec : undefined);
    return grid && spec && spec.kind !== "range" && !takesRange(spec) ? [[stretched(grid, row, column)]] : grid;
  });
  return { declaration, args: one };
}

/** The steps behind the cell that lies `at` from the start of a call's result. */
export function traceCell(request: Request, at: Position, origin: Origin): Trace | undefined {
  const { declaration, args } = request;
  if (isGroup(request)) return traceGroup(request, origin, at.row);
  if (declaration !== SCHEDULE) return trace("value" in declaration ? narrowed(request, at) : request, origin);
  const schedule = openSchedule(args[0] ?? [[null]], labelled(request), origin);
  const row = at.row + schedule.offset;
  if (!schedule.isCircuit(row)) refuse("This row", "holds no circuit; choose a result beside one to see its steps");
  return traceRow({ declaration: AMPACITY, args: [] }, schedule, row);
}

/** Where a cell lies in a call's result. A formula that reshapes the result hides that, and the first cell stands in. */
export function placeInCall(call: Call, whole: Grid, anchor: Position, cell: Position): Position {
  const direct = call.result.length === whole.length && call.result[0].length === whole[0].length;
  return direct ? { row: cell.row - anchor.row, column: cell.column - anchor.column } : { row: 0, column: 0 };
}
