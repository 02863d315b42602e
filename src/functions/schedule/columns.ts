/** IEC_COLUMNS: how each column of a schedule is read, as a block that `columns` takes back. */
import type { Result } from "../../cells/cell";
import { COLUMNS_HEADERS, scoped } from "../../cells/plan/choices";
import type { Schedule } from "../../cells/schedule";
import { declare, range, rawInputs } from "../runtime/declaration";
import { SCHEDULE_LABELS } from "./labels";
import { readSchedule } from "./open";

/** With its header. The headings of any table but the schedule's first start with that table's name. */
export function columnsBlock({ scopes }: Schedule): Result {
  const rows = scopes.flatMap(([scope, { readings }]) =>
    readings.map(({ heading, choice, reason }) => [scoped(scope, heading), ...choice, reason]),
  );
  return [[...COLUMNS_HEADERS], ...rows];
}

export const IEC_COLUMNS = declare({
  name: "IEC_COLUMNS",
  group: "Whole circuits",
  clause: "IEC 60287-1-1, 1.4",
  help: "Spills each heading of a schedule with the label that it is read as, its unit and why.",
  notes:
    "It takes the same arguments as IEC_SCHEDULE. Paste its block as values and give that as columns: " +
    "the reading is then fixed, whatever the cells come to hold.",
  parameters: { schedule: range("A header row, and a row for each circuit.") },
  rest: rawInputs(SCHEDULE_LABELS),
  headers: COLUMNS_HEADERS,
  example: [
    [
      ["Tag", "Cable type", "Ib (A)", "Ground temp"],
      ["W1", "4x95 Cu XLPE SWA 0.6/1 kV", 90, 15],
    ],
    "conditions",
    "IEC 60502-2",
    "installation",
    "buried",
  ],
  *table({ schedule }, _, { rest, origin }) {
    return columnsBlock(yield* readSchedule(schedule, rest, origin));
  },
});
