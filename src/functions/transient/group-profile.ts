/** IEC_GROUP_PROFILE: circuits in one trench, each with a record of its own. */
import type { Grid, Result } from "../../cells/cell";
import { Labels } from "../../cells/labels";
import { readAmbients, takeAmbients } from "../../cells/record/ambients";
import type { RecordOptions } from "../../cells/record/labels";
import { readRecords } from "../../cells/record/several";
import { crossSectionOf } from "../../cross-section/placing/cross-section";
import { type Loaded, ownTransient } from "../../cross-section/transient/group-history";
import { preloadOf } from "../../cross-section/transient/history";
import { Stepper } from "../../cross-section/transient/stepper";
import { cyclicClause } from "../../explain/formulas/sources";
import { InputError, ofCircuits, refuse, within } from "../../findings";
import { attempting, type Work } from "../../numerics/work";
import type { Asked, Assessment } from "../../study/assess/assess";
import { assessInTime } from "../../study/assess/in-time";
import { checkedLabels } from "../../study/schedule/outputs";
import { dropUsedElsewhere } from "../../study/schedule/unused";
import { groupResponses } from "../../study/transient/group";
import { EXAMPLE_INPUTS } from "../circuit/example";
import { GROUP_LABELS } from "../circuit/group-labels";
import { hinting, readGroup } from "../circuit/read-group";
import { type Context, declare, range, rawInputs } from "../runtime/declaration";
import { amperesEach, historyOf, meanOf, powerOf, RECORD_INPUTS, RECORD_PARAMETERS, weatherOf } from "./read-history";

const LABELS = { ...GROUP_LABELS, ...RECORD_INPUTS };

function* groupProfile(args: Record<"times" | "currents" | "circuits", Grid>, context: Context): Work<Result> {
  const { origin, checking, warn } = context;
  const { rest, column } = takeAmbients(context.rest, Labels.of(LABELS));
  const read = yield* readGroup(args.circuits, { ...context, rest }, LABELS);
  const { table, rows: circuitRows } = read;
  const crossing = read.placements.find(({ angle }) => angle);
  if (crossing) refuse("angle", `is given for ${crossing.name}; histories are for circuits side by side`);
  if (column && table.varies("ambient")) refuse("ambient", "is both a column of circuits and one beside the times");
  const names = circuitRows.map((row) => table.nameOf(row));
  const reader = { name: "currents", options: table.shared as RecordOptions, origin, warn };
  const records = yield* readRecords(args.times, args.currents, names, reader);
  const ambients = column && (yield* readAmbients(column, records[0], reader));
  // What conditions supply may follow the ambient, so the rows are read again at the column's mean.
  const mean = ambients && [[["ambient"]], [[`${meanOf(ambients)} °C`]]];
  const { placements } = mean
    ? yield* readGroup(args.circuits, { ...context, rest: [...rest, ...mean] }, LABELS)
    : read;
  const group = yield* hinting(table, crossSectionOf(placements));
  const loaded: Loaded[] = [];
  for (const [index, record] of records.entries()) {
    yield 0;
    const { name = "", input } = placements[index];
    const transient = yield* attempting(ownTransient(group, index));
    loaded.push(
      within(name, () => {
        if (transient instanceof InputError) throw transient;
        const each = amperesEach(record, transient.rated, warn, `currents of ${names[index]}`);
        const history = historyOf(transient, record, each, weatherOf(transient, record, ambients, warn));
        const preload = preloadOf(transient, history, input.preload ?? 0);
        return { name, stepper: new Stepper(transient), history, preload };
      }),
    );
  }
  const responses = yield* groupResponses(group, loaded, checking);
  if (checking) {
    const powers = records.flatMap((record) => powerOf(record) ?? []);
    const power = powers.find((one) => "active power" in one) ?? powers.at(0);
    const asked: Asked = { purposes: ["preload"], labels: checkedLabels(table), circuits: group.circuits };
    const assessed: Assessment[] = [];
    for (const [i, row] of circuitRows.entries()) assessed[row] = yield* assessInTime(responses[i], asked, power);
    dropUsedElsewhere(table, assessed, "warning");
    table.findings.forEach(warn);
    const findings = circuitRows.map((row, i) => [...assessed[row].findings, ...read.findings[i]]);
    ofCircuits(findings, names).forEach(warn);
  }
  const { hours, newestFirst } = records[0];
  const rows = hours.map((hour, at) => [hour, ...responses.map(({ temperatures }) => temperatures[at])]);
  return [["Time (h)", ...names], ...(newestFirst ? rows.reverse() : rows)];
}

export const IEC_GROUP_PROFILE = declare({
  name: "IEC_GROUP_PROFILE",
  group: "Cyclic, emergency and transient ratings",
  help: "Each circuit's hottest conductor, in °C, through their records of load, where they share a trench.",
  clause: cyclicClause("4"),
  notes:
    "A column of currents goes with the circuit that its heading names, or else with the circuits in their order. Each circuit starts from the steady state at its preload, or at no load.",
  parameters: {
    times: RECORD_PARAMETERS.times,
    currents: { ...RECORD_PARAMETERS.currents, help: "A column of loads for each circuit, or three for its phases." },
    circuits: range("As in IEC_GROUP: a row for each circuit, with its name, x (mm) and preload."),
  },
  rest: rawInputs(LABELS),
  example: [
    [[0], [6], [12], [18], [24]],
    // prettier-ignore
    [[300, 500], [800, 450], [850, 300], [500, 650], [300, 500]],
    [
      ["Circuit", "x", "Preload"],
      ["North", -500, 500],
      ["South", 500, 450],
    ],
    EXAMPLE_INPUTS,
  ],
  table: (args, _, context) => groupProfile(args, context),
});
