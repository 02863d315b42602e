/** IEC_SCHEDULE: one row of results beside each row of a schedule. */
import type { Grid } from "../../cells/cell";
import { RATING_HEADERS } from "../../cells/headings/own-results";
import { placesOf } from "../../cells/places";
import { Schedule } from "../../cells/schedule";
import type { Work } from "../../numerics/work";
import { ScheduleStudy } from "../../study/schedule/schedule";
import { EXAMPLE_INPUTS } from "../circuit/example";
import { outputsOf } from "../circuit/outputs";
import { circuitRows, type RatedTable, resultGrid } from "../circuit/result-grid";
import { type Context, declare, range, rawInputs } from "../runtime/declaration";
import { SCHEDULE_LABELS } from "./labels";
import { readSchedule } from "./open";

export const studyOfSchedule = (table: Schedule, rows = circuitRows(table)): ScheduleStudy =>
  new ScheduleStudy(table, placesOf(table, rows), outputsOf(table));

export function* ratedSchedule(range: Grid, { rest, origin }: Pick<Context, "rest" | "origin">): Work<RatedTable> {
  const table = yield* readSchedule(range, rest, origin);
  const rows = circuitRows(table);
  const study = studyOfSchedule(table, rows);
  return { table, outputs: study.outputs.names, results: yield* study.rate(rows) };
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
  *table({ schedule }, _, context) {
    return yield* resultGrid(yield* ratedSchedule(schedule, context), context);
  },
});
