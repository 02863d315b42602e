/** The argument `circuits`: a table of circuits that lie together, with the inputs that they share. */
import type { Grid } from "../../cells/cell";
import { Labels } from "../../cells/labels";
import { Schedule } from "../../cells/schedule";
import { inRow } from "../../cells/table";
import { type Entry, Group, MOST_CABLES } from "../../cross-section/solver/group";
import type { Given, Specs } from "../../inputs/spec";
import { completeInput } from "../../designation/inputs";
import { attempt, InputError, refuse } from "../../findings";
import type { Context } from "../runtime/declaration";
import { GROUP_LABELS } from "./group-labels";
import { overridden } from "./idle-inputs";

export { GROUP_LABELS };

export interface GroupTable {
  table: Schedule;
  entries: Entry[];
  /** What Status should say of each entry's row. */
  remarks: string[][];
}

/** `specs` may add a function's own labels, which are then in `table.shared`. */
export function readGroup(
  grid: Grid,
  context: Pick<Context, "rest" | "origin" | "warn">,
  specs: Specs = GROUP_LABELS,
): GroupTable {
  const table = new Schedule("circuits", grid, context.rest, { ...context, labels: Labels.of(specs) });
  table.doubts.push(...overridden(table));
  const entries: Entry[] = [];
  const remarks: string[][] = [];
  for (let index = 0; index < grid.length; index++) {
    if (!table.isCircuit(index)) continue;
    if (entries.length === MOST_CABLES)
      refuse("circuits", `has more than ${MOST_CABLES} rows; the limit is ${MOST_CABLES} cables`);
    const values: Given<typeof GROUP_LABELS> = inRow("circuits", index + 1, () => completeInput(table.read(index)));
    const { x, angle, z, ...input } = values;
    entries.push({ row: index + 1, x, angle, z, input });
    remarks.push([...table.remarks, ...(z && !angle ? ["z is not used, as the row has no angle."] : [])]);
  }
  if (entries.length === 0) refuse("circuits", "has no rows under its header");
  return { table, entries, remarks };
}

/** A refusal has no Status beside it, so it must itself say that a column which would have served was not read. */
export function groupOf(entries: Entry[], { table, doubts }: Schedule): Group {
  const group = attempt(() => new Group(entries));
  if (!(group instanceof InputError)) return group;
  const hinted = `${group.message} For every column to be read, add "columns", "auto".`;
  const unread = !table.wide && doubts.some((doubt) => doubt.includes('"columns"'));
  throw unread && hinted.length < 200 ? new InputError(group.label, hinted) : group;
}
