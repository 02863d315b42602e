/** The argument `circuits`: a table of circuits that lie together, with the inputs that they share. */
import type { Grid } from "../../cells/cell";
import { Labels } from "../../cells/labels";
import { Schedule } from "../../cells/schedule";
import { inRow } from "../../cells/table";
import { type Entry, Group, MOST_CABLES } from "../../cross-section/solver/group";
import type { Given, Specs } from "../../inputs/spec";
import { completeInput } from "../../designation/inputs";
import { attempt, defineError, type Finding, InputError, refuse, sentenceOf, unusedInput } from "../../findings";
import type { Context } from "../runtime/declaration";
import { GROUP_LABELS } from "./group-labels";
import { overridden } from "./unused-inputs";
import { fitsCell } from "../../sentences";

export { GROUP_LABELS };

export interface GroupTable {
  table: Schedule;
  entries: Entry[];
  /** What Status should say of each entry's row. */
  rowFindings: Finding[][];
}

/** `specs` may add a function's own labels, which are then in `table.shared`. */
export function readGroup(
  grid: Grid,
  context: Pick<Context, "rest" | "origin" | "warn">,
  specs: Specs = GROUP_LABELS,
): GroupTable {
  const table = new Schedule("circuits", grid, context.rest, { ...context, labels: Labels.of(specs) });
  table.findings.push(...overridden(table));
  const entries: Entry[] = [];
  const rowFindings: Finding[][] = [];
  for (let index = 0; index < grid.length; index++) {
    if (!table.isCircuit(index)) continue;
    if (entries.length === MOST_CABLES)
      refuse("circuits", `has more than ${MOST_CABLES} rows; the limit is ${MOST_CABLES} cables`);
    const values: Given<typeof GROUP_LABELS> = inRow("circuits", index + 1, () => completeInput(table.read(index)));
    const { x, angle, z, ...input } = values;
    entries.push({ row: index + 1, x, angle, z, input });
    rowFindings.push([
      ...table.rowFindings,
      ...(z && !angle ? [unusedInput({ reason: "the row has no angle" }, { label: "z" })] : []),
    ]);
  }
  if (entries.length === 0) refuse("circuits", "has no rows under its header");
  return { table, entries, rowFindings };
}

const withUnreadColumns = defineError(
  "error-with-unread-columns",
  ({ cause }: { cause: Finding }) => `${sentenceOf(cause)} For every column to be read, add "columns", "auto".`,
);

/** A refusal has no Status beside it, so it must itself say that a column which would have served was not read. */
export function groupOf(entries: Entry[], { table, findings }: Schedule): Group {
  const group = attempt(() => new Group(entries));
  if (!(group instanceof InputError)) return group;
  const hinted = withUnreadColumns({ cause: group.finding }, { label: group.label });
  const unread = !table.wide && findings.some(({ label }) => label === "columns");
  throw unread && fitsCell(hinted) ? new InputError(group.label, hinted) : group;
}
