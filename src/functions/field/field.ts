/** IEC_FIELD: the ground's temperature on a grid. */
import type { Grid, Result } from "../../cells/cell";
import { temperatureGrid, usualWindow } from "../../cross-section/ground-temperatures/grid";
import type { Entry, Group } from "../../cross-section/solver/group";
import type { Solution } from "../../cross-section/solver/solution";
import { loadFindings } from "../../study/rating/study";
import { defineNote, defineWarning, figure, type Warn } from "../../findings";
import type { Work } from "../../numerics/work";
import { EXAMPLE_INPUTS } from "../circuit/example";
import { GROUP_LABELS, groupOf, readGroup } from "../circuit/read-group";
import { type Context, declare, range, rawInputs } from "../runtime/declaration";
import { gridLines, WINDOW_LABELS } from "./window";

const LABELS = { ...GROUP_LABELS, ...WINDOW_LABELS };

const rowCarriesNone = defineWarning(
  "row-carries-none",
  ({ row }: { row: number }) => `Row ${row} has no load, and is taken to carry none.`,
  "load",
);

const fieldAtRating = defineNote(
  "field-at-rating",
  ({ current }: { current: number }) => `No load is given, so the field is that at the rating, ${figure(current)} A.`,
  "load",
);

/** Circuits with no load at all carry the most that they all may. */
function solved(group: Group, entries: Entry[], warn: Warn): Solution[] {
  const unloaded = entries.filter(({ input }) => input.load === undefined);
  if (unloaded.length < entries.length) {
    for (const { row } of unloaded) warn(rowCarriesNone({ row }));
    return group.loaded();
  }
  const current = group.equal();
  warn(fieldAtRating({ current }));
  return group.loaded(entries.map(() => current));
}

const ambientsDiffer = defineWarning(
  "ambients-differ",
  () => "The circuits' ambients differ; the field is drawn over the highest.",
  "ambient",
);

function* field(grid: Grid, context: Context): Work<Result> {
  const { table, entries, rowFindings } = readGroup(grid, context, LABELS);
  for (const { input } of entries) input["thermal method"] ??= "field";
  const solutions = solved(groupOf(entries, table), entries, context.warn);
  const [xs, depths] = gridLines(table.shared, usualWindow(solutions));
  const { rows } = yield* temperatureGrid(solutions, xs, depths);
  if (context.checking) {
    table.findings.forEach(context.warn);
    if (new Set(solutions.map(({ circuit }) => circuit.installation.ambient)).size > 1) context.warn(ambientsDiffer());
    solutions.forEach((solution, at) =>
      [...loadFindings(solution, ["load"]), ...rowFindings[at]].forEach(context.warn),
    );
  }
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
