/** IEC_PROFILE: the conductor's temperature through a record of loads. */
import { type Grid, type Result, show } from "../../cells/cell";
import { mapped } from "../../cells/record/paced";
import { wordKey } from "../../cells/spelling";
import { type History, hottestAt } from "../../cross-section/transient/history";
import { type ProbeName, PROBES } from "../../cross-section/transient/probes";
import { cyclicClause } from "../../explain/formulas/sources";
import { profileSteps } from "../../explain/history";
import { refuse } from "../../findings";
import { names } from "../../inputs/spec";
import { finish, type Work } from "../../numerics/work";
import { temperaturesThrough } from "../../study/transient/record";
import { EXAMPLE_INPUTS } from "../circuit/example";
import { findResult, headingOf } from "../circuit/outputs";
import { type Context, declare, rawInputs } from "../runtime/declaration";
import {
  amperesEach,
  type Call,
  HISTORY_LABELS,
  historyOf,
  powerOf,
  readCall,
  RECORD_PARAMETERS,
} from "./read-history";

/** What `outputs` may add beside the temperatures in the cable: the record as it was read. */
const READ = { current: "Current (A)", ambient: "Ambient (°C)" } as const;
type Output = ProbeName | keyof typeof READ;

export const PROFILE_LABELS = {
  ...HISTORY_LABELS,
  outputs: names(`More columns: ${[...PROBES, ...Object.keys(READ)].join(", ")}.`),
};

export const PROFILE_HEADERS = ["Time (h)", "Conductor temperature (°C)"] as const;

const isProbe = (name: string | undefined): name is ProbeName => PROBES.some((probe) => probe === name);

function outputNamed(name: string): Output | [] {
  const result = findResult(name) ?? findResult(`${name} temperature`);
  // The conductor's is always there.
  if (result === "conductor temperature") return [];
  if (isProbe(result)) return result;
  const read = /^(current|load|ambient)/.exec(wordKey(name))?.[1];
  if (read) return read === "ambient" ? read : "current";
  return refuse("outputs", `has ${show(name)}; wanted sheath, surface or duct temperature, current or ambient`);
}

export interface Profile extends Call<unknown> {
  history: History;
  preload: number;
  /** Oldest first: the conductor's, and the columns that `outputs` names. */
  temperatures: number[];
  outputs: { heading: string; values: number[] }[];
}

export function* profileOf(args: { times: Grid; currents: Grid }, context: Context): Work<Profile> {
  const { warn } = context;
  const call = yield* readCall(args, PROFILE_LABELS, context);
  const { input, record, transient, weather } = call;
  const { rated } = transient;
  const { scale, installation } = rated.circuit;
  const wanted = [...new Set(input.outputs?.flatMap(outputNamed))];
  if (wanted.includes("duct temperature") && !installation.duct)
    refuse("outputs", `has the duct temperature, but installation is ${installation.kind}`);
  const history = historyOf(transient, record, amperesEach(record, rated, warn), weather);
  const probed = wanted.filter(isProbe);
  const recorded = { transient, weather, history, preload: input.preload };
  const reporter = { ...context, power: powerOf(record) };
  const { preload, temperatures, columns } = yield* temperaturesThrough(recorded, probed, reporter);
  const outputs = wanted.map((name) => {
    if (isProbe(name)) return { heading: headingOf(name), values: columns[probed.indexOf(name)] };
    const values = history.currents.map((current, at) =>
      name === "current" ? current * scale : (weather.ambients?.[at] ?? installation.ambient),
    );
    return { heading: READ[name], values };
  });
  return { ...call, history, preload, temperatures, outputs };
}

/** The header, and a row for each time in the record's own order. */
function* profileTable({ record, temperatures, outputs }: Profile): Work<Result> {
  const { hours, newestFirst } = record;
  const rows: Result = yield* mapped(hours, (_, row) => {
    const at = newestFirst ? hours.length - 1 - row : row;
    const cells = [hours[at], temperatures[at]];
    for (let k = 0; k < outputs.length; k++) cells.push(outputs[k].values[at]);
    return cells;
  });
  rows.unshift([...PROFILE_HEADERS, ...outputs.map(({ heading }) => heading)]);
  return rows;
}

export const IEC_PROFILE = declare({
  name: "IEC_PROFILE",
  group: "Cyclic, emergency and transient ratings",
  help: "The conductor's temperature through any history of load, with resistance following temperature.",
  clause: cyclicClause("4"),
  notes:
    "Each current holds until the next time. The record starts from the steady state at preload, or at no load. Dates come back as hours from the oldest, in the record's own order. The last good value holds over missing samples, which IEC_CHECK counts.",
  parameters: RECORD_PARAMETERS,
  rest: rawInputs(PROFILE_LABELS),
  headers: PROFILE_HEADERS,
  example: [[[0], [6], [12], [18], [24]], [[400], [950], [1000], [700], [400]], EXAMPLE_INPUTS, "preload", 500],
  *table(args, _, context) {
    return yield* profileTable(yield* profileOf(args, context));
  },
  explain(args, _, context) {
    const { transient, weather, history, preload, temperatures } = finish(profileOf(args, context));
    return profileSteps({ transient, season: weather.season, history, preload }, temperatures, hottestAt(temperatures));
  },
});
