/** IEC_PARALLEL: a layout of cables in parallel, with its phase rating. */
import { type Grid, type Origin, type Result, show } from "../../cells/cell";
import { Labels } from "../../cells/labels";
import { keyOf } from "../../cells/spelling";
import { readRows, Table } from "../../cells/table";
import { MOST_CABLES } from "../../cross-section/placing/placement";
import { circuitWorking } from "../../explain/circuit";
import { type Finding, refuse } from "../../findings";
import { CIRCUIT_LABELS } from "../../inputs/labels";
import { Resolved } from "../../inputs/resolved/resolved";
import { type Given, number, text, word } from "../../inputs/spec";
import { refuseRows } from "../../inputs/table-rows";
import type { Work } from "../../numerics/work";
import { statusOf } from "../../sentences";
import type { Phase } from "../../standards/iec60287-1-3/phases";
import { rateCables } from "../../study/clauses/parallel";
import { Study } from "../../study/rating/study";
import { type Context, declare, inputs, range } from "../runtime/declaration";
import { PHASE, resolvePhases, TYPED_PHASE } from "../sharing/phases";
import { warnOfUnreadColumns } from "../sharing/unread";
import { EXAMPLE_CABLE, EXAMPLE_SITE } from "./example";

export const PARALLEL_LABELS = {
  ...CIRCUIT_LABELS,
  rotation: word({ forward: [], reverse: [] }, "Phase rotation; forward is S lagging R.", {
    default: "forward",
    released: true,
  }),
};

export const PARALLEL_COLUMNS = {
  x: number("mm", [-1e6, 1e6], "Across the trench.", { coordinate: true }),
  y: number("mm", [-1e6, 1e6], "Upward. The middle of all the cables lies at the input depth.", { coordinate: true }),
  depth: { ...CIRCUIT_LABELS.depth, help: "The cable's own depth, in place of y." },
  phase: PHASE,
  cable: text("A name for the cable."),
};

const TYPED_COLUMNS = { ...PARALLEL_COLUMNS, phase: TYPED_PHASE };

const PARALLEL_HEADERS = [
  "Cable",
  "Phase",
  "Phase rating (A)",
  "Current (A)",
  "Share (%)",
  "lambda1",
  "Conductor temperature (°C)",
  "Status",
] as const;

type Input = Resolved & { given: Given<typeof PARALLEL_LABELS> };

/** Every row is the same cable, so a column that says otherwise, as IEC_SHARE's may, must not be passed over. */
function refuseOtherInputs(grid: Grid, origin: Origin): void {
  const labels = Labels.of(CIRCUIT_LABELS);
  const { foreign } = Table.of(grid, Labels.of(PARALLEL_COLUMNS), origin);
  const input = foreign.find(
    ({ heading }) => labels.find(heading) ?? /^(rs|ds|section|sheathloop)(\(|$)/.test(keyOf(heading)),
  );
  if (input)
    refuse(
      "layout",
      `has a column ${show(input.heading)}, but every row here is the same cable along one route. Give it among the inputs`,
    );
}

/** A rated layout, with each cable's phase and name in the order of its states. */
export interface SolvedLayout {
  study: Study;
  phases: readonly Phase[];
  names: (string | number)[];
  findings: Finding[];
}

export function* solveLayout(grid: Grid, input: Input, context: Context): Work<SolvedLayout> {
  const { origin } = context;
  const rows = readRows(grid, origin, {
    name: "layout",
    specs: TYPED_COLUMNS,
    required: ["x", "phase"],
    limit: MOST_CABLES,
  });
  refuseOtherInputs(grid, origin);
  const phases = resolvePhases(rows.map(({ row, values: { phase = "" } }) => ({ row, phase })));
  const earths = rows.filter((_, i) => phases[i] === "E");
  if (earths.length > 0)
    refuseRows("layout", earths, {
      before: "has an earth conductor in ",
      after: ", but every row here is the same cable. Use IEC_SHARE",
    });
  const byDepth = rows.some(({ values }) => values.depth !== undefined);
  const blank = rows.filter(({ values }) => (byDepth ? values.depth : values.y) === undefined);
  if (blank.length > 0) refuseRows("layout", blank, { before: `has no ${byDepth ? "depth" : "y"} in ` });
  const cables = rows.map(({ row, values: { x = 0, y = 0, depth = -y } }) => ({ row, x, depth }));
  const { study, findings } = yield* rateCables(input, {
    cables,
    byDepth,
    phases,
    rotation: input.given.rotation ?? "forward",
  });
  warnOfUnreadColumns(grid, TYPED_COLUMNS, { ...context, warn: (finding) => findings.push(finding) });
  const names = rows.map(({ values }, i) => values.cable ?? i + 1);
  return { study, phases, names, findings };
}

function* rateLayout(grid: Grid, input: Input, context: Context): Work<Result> {
  const { study, phases, names, findings } = yield* solveLayout(grid, input, context);
  const { rated: solution, rating } = study;
  findings.forEach(context.warn);
  const cables = solution.states.map((state, i) => [
    names[i],
    phases[i],
    rating,
    state.current * solution.circuit.scale,
    100 * state.share,
    phases[i] === "N" ? "" : state.lambda1,
    state.conductorTemperature,
    statusOf(findings),
  ]);
  return [[...PARALLEL_HEADERS], ...cables];
}

export const IEC_PARALLEL = declare({
  name: "IEC_PARALLEL",
  group: "Double circuits and parallel cables",
  help: "The phase rating of single-core cables in parallel, with current sharing and heating solved together.",
  clause: "IEC 60287-1-3",
  notes: "The layout replaces formation and spacing. Eddy losses come from the field model.",
  parameters: { layout: range("A row for each cable, with x, y (mm) and phase.", PARALLEL_COLUMNS) },
  rest: inputs(PARALLEL_LABELS),
  headers: PARALLEL_HEADERS,
  example: [
    [
      ["x", "y", "phase"],
      [0, 0, "R"],
      [200, 0, "S"],
      [400, 0, "T"],
      [600, 0, "T"],
      [800, 0, "S"],
      [1000, 0, "R"],
    ],
    [...EXAMPLE_CABLE, ...EXAMPLE_SITE.filter(([label]) => label !== "formation")],
  ],
  table: ({ layout }, input, context) => rateLayout(layout, input, context),
  *explain({ layout }, input, context) {
    const { study, findings } = yield* solveLayout(layout, input, context);
    return circuitWorking(study.rated).finish("Continuous rating", findings, study.rated.circuit.edition.title);
  },
});
