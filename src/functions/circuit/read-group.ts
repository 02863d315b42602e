/** The argument `circuits`: a table of circuits that lie together, with the inputs that they share. */
import type { Grid } from "../../cells/cell";
import { Labels } from "../../cells/labels";
import { notPowerCable, Schedule, wantsWideReading } from "../../cells/schedule";
import { inRow } from "../../cells/table";
import { type Entry, Group, MOST_CABLES } from "../../cross-section/solver/group";
import type { Given, Specs } from "../../inputs/spec";
import { completeInput } from "../../designation/inputs";
import { attempt, defineError, type Finding, InputError, refuse, sentenceOf, unusedInput } from "../../findings";
import type { Context } from "../runtime/declaration";
import { GROUP_LABELS } from "./group-labels";
import { overridden } from "./unused-inputs";
import { fitsCell } from "../../sentences";
import { finish } from "../../numerics/work";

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
  const table = finish(
    Schedule.open({
      name: "circuits",
      range: grid,
      inputs: context.rest,
      reading: { ...context, labels: Labels.of(specs) },
    }),
  );
  table.addFindings(overridden(table));
  const entries: Entry[] = [];
  const rowFindings: Finding[][] = [];
  for (let index = 0; index < grid.length; index++) {
    const aside = table.setAside(index);
    if (aside && notPowerCable.is(aside)) context.warn({ ...aside, severity: "warning", circuit: table.nameOf(index) });
    if (!table.isCircuit(index)) continue;
    if (entries.length === MOST_CABLES)
      refuse("circuits", `has more than ${MOST_CABLES} rows; the limit is ${MOST_CABLES} cables`);
    const read = inRow("circuits", index + 1, () => table.inputsOf(index));
    const values: Given<typeof GROUP_LABELS> = inRow("circuits", index + 1, () => completeInput(read.input));
    const { x, angle, z, ...input } = values;
    entries.push({ row: index + 1, x, angle, z, input });
    rowFindings.push([
      ...read.findings,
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
  const unread = !table.wide && findings.some(wantsWideReading);
  throw unread && fitsCell(hinted) ? new InputError(group.label, hinted) : group;
}
