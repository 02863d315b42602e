/** IEC_GROUP: a row of results beside each circuit of a shared trench. */
import type { Grid } from "../../cells/cell";
import { RATING_HEADERS } from "../../cells/headings/own-results";
import { Schedule } from "../../cells/schedule";
import { LoadedCrossSection } from "../../cross-section/solver/loaded";
import { names } from "../../inputs/spec";
import { refuse } from "../../findings";
import type { Work } from "../../numerics/work";
import { Outputs } from "../../study/schedule/outputs";
import { type Group, rateGroup } from "../../study/schedule/group";
import { type Context, declare, range, rawInputs } from "../runtime/declaration";
import { EXAMPLE_INPUTS } from "./example";
import { type RatedTable, resultGrid } from "./result-grid";
import { outputsOf } from "./outputs";
import { GROUP_LABELS } from "./group-labels";
import { hinting, readGroup } from "./read-group";

const LABELS = {
  ...GROUP_LABELS,
  outputs: names(
    "More columns: any names that IEC_RESULT takes, and equal rating, the most that all may carry at once.",
  ),
};

type Reading = Pick<Context, "rest" | "origin" | "warn">;

/** IEC_GROUP's table, with its rows in their places. */
export function* openGroup(
  range: Grid,
  context: Reading,
): Work<{ group: Group & { table: Schedule }; crossSection: LoadedCrossSection; outputs: Outputs }> {
  const group = yield* readGroup(range, context, LABELS);
  const { table, placements } = group;
  const outputs = outputsOf(table);
  for (const name of outputs)
    if (name === "route rating" || name === "difference")
      refuse("outputs", `has "${name}", which only IEC_SCHEDULE gives`);
  const crossSection = yield* hinting(table, LoadedCrossSection.of(placements));
  return { group, crossSection, outputs: new Outputs(outputs, table) };
}

export function* ratedGroup(range: Grid, context: Reading): Work<RatedTable> {
  const { group, crossSection, outputs } = yield* openGroup(range, context);
  return { table: group.table, outputs: outputs.names, results: yield* rateGroup(group, crossSection, outputs) };
}

export const IEC_GROUP = declare({
  name: "IEC_GROUP",
  group: "Whole circuits",
  clause: "IEC 60287-1-1, 1.4",
  help: "Unlike circuits in one trench: each one's temperature, and its rating with the others at their loads.",
  notes:
    "A rating is for the circuit's own limit; Status says if another circuit would then pass its own. With no x the circuits lie side by side in their order, and those with no load carry the most that they may. A row with an angle crosses the others at z.",
  parameters: { circuits: range("A schedule with a row for each circuit, and any x (mm), depth and load.") },
  rest: rawInputs(LABELS),
  headers: RATING_HEADERS,
  example: [
    [
      ["Circuit", "x", "Depth", "Load"],
      ["North", -500, 1000, 600],
      ["South", 500, 1200, 450],
    ],
    EXAMPLE_INPUTS,
  ],
  *table({ circuits }, _, context) {
    return yield* resultGrid(yield* ratedGroup(circuits, context), context);
  },
});
