/** IEC_GROUP: a row of results beside each circuit of a shared trench. */
import type { Grid, Result, ResultCell } from "../../cells/cell";
import { inRow } from "../../cells/table";
import { missing } from "../../inputs/resolved/missing";
import { hottest, type Solution } from "../../cross-section/solver/solution";
import { names } from "../../inputs/spec";
import { type Finding, InputError, refuse } from "../../findings";
import type { Work } from "../../numerics/work";
import { type Context, declare, range, rawInputs } from "../runtime/declaration";
import { errorCell, findingOf } from "../runtime/run";
import { EXAMPLE_INPUTS } from "./example";
import { UnusedInputs } from "./unused-inputs";
import { RATING_HEADERS } from "./loading";
import { GROUP_LABELS, groupOf, type GroupTable, readGroup } from "./read-group";
import { cellOrError, inResultRow, outputsOf, ResultRows, STATUS } from "./result-row";
import { lacksLoad, Together } from "./together";
import { statusOf } from "../../sentences";

const LABELS = {
  ...GROUP_LABELS,
  outputs: names(
    "More columns: any names that IEC_RESULT takes, and equal rating, the most that all may carry at once.",
  ),
};

/** IEC_GROUP's table, with its rows in their places. */
export function openGroup(
  grid: Grid,
  context: Pick<Context, "rest" | "origin" | "warn">,
): GroupTable & { together: Together } {
  const read = readGroup(grid, context, LABELS);
  const { table, entries } = read;
  const outputs = outputsOf(table);
  for (const name of outputs)
    if (name === "route rating" || name === "difference")
      refuse("outputs", `has "${name}", which only IEC_SCHEDULE gives`);
  const together = new Together(
    entries.map(({ row }) => row),
    entries.map(({ input }) => input),
    (inputs) =>
      groupOf(
        entries.map((entry, at) => ({ ...entry, input: inputs[at] })),
        table,
      ),
  );
  const unloaded = entries.find(({ input }) => lacksLoad(input));
  if (unloaded && entries.length > 1 && !outputs.includes("equal rating"))
    inRow("circuits", unloaded.row, () => missing("load", "for every circuit of a group"));
  return { ...read, together };
}

/** A row's cells with Status left blank, and what it should say. `more` is said only of a row that is rated. */
function resultRow(rows: ResultRows, together: Together, index: number, more: Finding[]): [ResultCell[], Finding[]] {
  try {
    const [row, findings] = rows.cells(together.solved(index));
    return [row, [...findings, ...more]];
  } catch (error) {
    const [findings, row] = [[findingOf(error)], rows.blank()];
    const loaded = (together.loaded as Solution[])[index];
    [row[0], row[2]] = [errorCell(findings[0]), loaded.circuit.input.load === undefined ? "" : hottest(loaded)];
    // The others' loads may leave it no rating, and yet all may carry something at once.
    if (rows.outputs.includes("equal rating"))
      rows.put(
        row,
        "equal rating",
        cellOrError(() => together.equal(), findings),
      );
    return [row, findings];
  }
}

function* rateGroup(grid: Grid, context: Context): Work<Result> {
  const { table, entries, rowFindings, together } = openGroup(grid, context);
  if (together.loaded instanceof InputError) throw together.loaded;
  const rows = new ResultRows(table);
  const unusedColumns = new UnusedInputs(table, rows.purposes);
  entries.forEach(({ row }, index) => unusedColumns.check(row - 1, together.group.circuits[index]));
  const unused = unusedColumns.findings();
  const result: Result = grid.map((_, index) => (table.isHeader(index) ? rows.headers : rows.blank()));
  for (const [index, { row }] of entries.entries()) {
    yield index / entries.length;
    const more = [...(unused.get(row - 1) ?? []), ...rowFindings[index], ...table.findings];
    const [cells, findings] = resultRow(rows, together, index, more);
    // A row with no rating says only why.
    cells[STATUS] = statusOf(typeof cells[0] === "number" ? findings : findings.slice(0, 1));
    result[row - 1] = cells;
    if (context.checking) inResultRow(table, row - 1, findings).forEach(context.warn);
  }
  return result;
}

export const IEC_GROUP = declare({
  name: "IEC_GROUP",
  group: "Whole circuits",
  clause: "IEC 60287-1-1, 1.4",
  help: "Unlike circuits in one trench: each one's temperature, and its rating with the others at their loads.",
  notes:
    "A rating is for the circuit's own limit; Status says if another circuit would then pass its own. A row with an angle crosses the others at z.",
  parameters: { circuits: range("A schedule with x (mm), depth and load for each circuit.") },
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
  table: ({ circuits }, _, context) => rateGroup(circuits, context),
});
