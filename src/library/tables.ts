/** A schedule or a group, for a program: values and findings in place of cells. */
import { ratedGroup } from "../functions/circuit/group";
import { rangeOf } from "../cells/range-of";
import { ratedSchedule } from "../functions/schedule/schedule";
import { finish } from "../numerics/work";
import { FROM_FILE } from "../cells/cell";
import type { Context } from "../functions/runtime/declaration";
import { findingsOfRow, type RatedTable, statusOfRow } from "../functions/circuit/result-grid";
import { type Finding, ignoreWarnings } from "../findings";
import type { ResultValue } from "../study/assess/assess";
import type { Output } from "../study/schedule/outputs";
import { argumentsOf, type Inputs, type Table } from "./inputs";

export type TableInputs = Inputs & {
  /** Results beside each rating. */
  outputs?: readonly Output[];
};

export interface RatedRow {
  /** Its place in what was given, counted from 0: among the objects, or among the rows of the grid. A message counts as a sheet does, with the header as row 1. */
  row: number;
  /** Its tag, if the table has one. */
  circuit: string | undefined;
  /** A a phase. Undefined where the row has an error among its findings, or is set aside as no power cable. */
  rating: number | undefined;
  load: number | undefined;
  /** The hottest conductor at the load, °C. */
  temperature: number | undefined;
  /** Those that were asked for, and that the row has. */
  outputs: Partial<Record<Output, number>>;
  findings: Finding[];
  /** The findings in words, as the Status cell has them. */
  status: string;
}

const numberOf = (value: ResultValue): number | undefined => (typeof value === "number" ? value : undefined);

function rowsOf(rated: RatedTable, given: Table): RatedRow[] {
  const { table, results } = rated;
  const header = Array.isArray(given[0]) ? 0 : 1;
  return [...table.grid.keys()].flatMap((index): RatedRow | [] => {
    const [result, own] = [results[index], findingsOfRow(rated, index)];
    if (!result && own.length === 0) return [];
    const [row, circuit] = [index - table.offset - header, table.tagOf(index)];
    const outputs = rated.outputs.map((name, at) => [name, numberOf(result?.outputs[at])] as const);
    return {
      row,
      circuit,
      rating: numberOf(result?.rating),
      load: result?.load,
      temperature: numberOf(result?.temperature),
      outputs: Object.fromEntries(outputs.filter(([, value]) => value !== undefined)),
      findings: own.map((finding) => ({ ...structuredClone(finding), row, circuit })),
      status: statusOfRow(rated, index),
    };
  });
}

/** A program has no saved columns of its own, so every heading that is known is read. */
const readingOf = (inputs: TableInputs): Pick<Context, "rest" | "origin" | "warn"> => ({
  rest: argumentsOf({ columns: "auto", ...inputs }),
  origin: FROM_FILE,
  warn: ignoreWarnings,
});

/** As IEC_SCHEDULE. A bad row has an error among its findings; only a bad table throws InputError. */
export const schedule = (rows: Table, inputs: TableInputs = {}): RatedRow[] =>
  rowsOf(finish(ratedSchedule(rangeOf(rows), readingOf(inputs))), rows);

/** As IEC_GROUP: circuits that lie together. Throws InputError if any cannot be laid. */
export const group = (circuits: Table, inputs: TableInputs = {}): RatedRow[] =>
  rowsOf(finish(ratedGroup(rangeOf(circuits), readingOf(inputs))), circuits);
