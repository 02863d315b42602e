/** IEC_SCHEDULE: one row of results beside each row of a schedule. */
import type { Grid, Result } from "../../cells/cell";
import type { Work } from "../../numerics/work";
import { EXAMPLE_INPUTS } from "../circuit/example";
import { RATING_HEADERS } from "../circuit/loading";
import { type Context, declare, range, rawInputs } from "../runtime/declaration";
import { SCHEDULE_LABELS } from "./labels";
import { readSchedule } from "./open";
import { Rater } from "./rater";

function* rateSchedule(range: Grid, context: Context): Work<Result> {
  return yield* new Rater(yield* readSchedule(range, context.rest, context.origin)).rate(
    context.checking ? context.warn : undefined,
  );
}

export const IEC_SCHEDULE = declare({
  name: "IEC_SCHEDULE",
  group: "Whole circuits",
  clause: "IEC 60287-1-1, 1.4",
  help: "Rates every row of a cable schedule, and spills the rating, load, temperature and status beside it.",
  notes:
    "A row overrides the other inputs. A table whose first heading is one of the schedule's own columns is joined on it. " +
    "A bad row gets an error and its reason; the others are rated, except those that share its trench. The label outputs adds any IEC_RESULT names.",
  parameters: { schedule: range("A header row of labels, and a row for each circuit.") },
  rest: rawInputs(SCHEDULE_LABELS),
  headers: RATING_HEADERS,
  example: [
    [
      ["Circuit", "Depth (m)", "Load (A)"],
      ["F1", 1, 700],
      ["F2", 1.5, 750],
    ],
    EXAMPLE_INPUTS,
  ],
  table: ({ schedule }, _, context) => rateSchedule(schedule, context),
});
