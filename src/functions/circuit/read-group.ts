/** The argument `circuits`: a table of circuits that lie together, with the inputs that they share. */
import type { Grid } from "../../cells/cell";
import { Labels } from "../../cells/labels";
import { wantsWideReading } from "../../cells/plan/findings";
import { Schedule } from "../../cells/schedule";
import type { Specs } from "../../inputs/spec";
import { defineError, type Finding, InputError, sentenceOf } from "../../findings";
import { overridden } from "../../study/schedule/unused";
import { type Group, groupOf } from "../../study/schedule/group";
import { attempting, type Work } from "../../numerics/work";
import type { Context } from "../runtime/declaration";
import { GROUP_LABELS } from "./group-labels";
import { circuitRows } from "./result-grid";
import { fitsCell } from "../../sentences";

/** `specs` may add a function's own labels, which are then in `table.shared`. */
export function* readGroup(
  range: Grid,
  context: Pick<Context, "rest" | "origin" | "warn">,
  specs: Specs = GROUP_LABELS,
): Work<Group & { table: Schedule }> {
  const reading = { ...context, labels: Labels.of(specs) };
  const table = yield* Schedule.open({ name: "circuits", range, inputs: context.rest, reading });
  table.addFindings(overridden(table));
  return { ...groupOf(table, circuitRows(table)), table };
}

const withUnreadColumns = defineError(
  "error-with-unread-columns",
  ({ cause }: { cause: Finding }) => `${sentenceOf(cause)} For every column to be read, add "columns", "auto".`,
);

/** A refusal has no Status beside it, so it must itself say that a column which would have served was not read. */
export function* hinting<T>(table: Schedule, placing: Work<T>): Work<T> {
  const placed = yield* attempting(placing);
  if (!(placed instanceof InputError)) return placed;
  const hinted = withUnreadColumns({ cause: placed.finding }, { label: placed.label });
  const unread = !table.wide && table.findings.some(wantsWideReading);
  throw unread && fitsCell(hinted) ? new InputError(placed.label, hinted) : placed;
}
