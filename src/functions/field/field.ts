/** IEC_FIELD: the ground's temperature on a grid. */
import type { Grid, Result } from "../../cells/cell";
import { temperatureGrid, usualWindow } from "../../cross-section/ground-temperatures/grid";
import type { Work } from "../../numerics/work";
import { forField } from "../../study/schedule/field";
import { EXAMPLE_INPUTS } from "../circuit/example";
import { GROUP_LABELS } from "../circuit/group-labels";
import { hinting, readGroup } from "../circuit/read-group";
import { type Context, declare, range, rawInputs } from "../runtime/declaration";
import { gridLines, WINDOW_LABELS } from "./window";

const LABELS = { ...GROUP_LABELS, ...WINDOW_LABELS };

function* field(range: Grid, context: Context): Work<Result> {
  const group = yield* readGroup(range, context, LABELS);
  const { table } = group;
  const { solutions, findings } = yield* hinting(table, forField(group, context.checking));
  const [xs, depths] = gridLines(table.shared, usualWindow(solutions));
  const { rows } = yield* temperatureGrid(solutions, xs, depths);
  [...findings, ...table.findings].forEach(context.warn);
  // A chart takes the first row and column for headings only if the corner is blank.
  return [["", ...xs], ...rows.map((row, at) => [depths[at], ...row])];
}

export const IEC_FIELD = declare({
  name: "IEC_FIELD",
  group: "Whole circuits",
  clause: "",
  help: "The ground's temperature in °C on a grid, with x across the top and depth down the side, in mm.",
  notes:
    "The circuits are at their loads, or at their rating if none has a load. The thermal method is field unless given. " +
    "Inside a cable or duct the grid shows its outer surface. x from, x to, depth from, depth to and step set the grid.",
  parameters: { circuits: range("A schedule with x (mm), depth and load for each circuit, as for IEC_GROUP.") },
  rest: rawInputs(LABELS),
  example: [
    [
      ["Circuit", "x", "Depth", "Load"],
      ["North", -500, 1000, 600],
      ["South", 500, 1200, 450],
    ],
    EXAMPLE_INPUTS,
    "step",
    500,
  ],
  table: ({ circuits }, _, context) => field(circuits, context),
});
