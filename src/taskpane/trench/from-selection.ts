/** The selected IEC_GROUP or IEC_PARALLEL as a trench, with every input that it was given. */
import { CellError, FROM_EXCEL, type Grid, isEmptyOrZero } from "../../cells/cell";
import { readLabelled, refuseSweep } from "../../cells/labelled";
import { Labels } from "../../cells/labels";
import { Schedule } from "../../cells/schedule";
import { inRow, readRows } from "../../cells/table";
import { MOST_CABLES } from "../../cross-section/placing/placement";
import type { Specs, TableRow } from "../../inputs/spec";
import { attempt, defineWarning, type Finding, InputError, type Warn } from "../../findings";
import type { Call } from "../../formula/evaluate";
import { NotChecked } from "../../formula/values";
import { PARALLEL_COLUMNS } from "../../functions/circuit/parallel";
import { pace } from "../../functions/runtime/pace";
import { TYPED_PHASE } from "../../functions/sharing/phases";
import { warnOfUnreadColumns } from "../../functions/sharing/unread";
import { inspect, type Inspection, isWhole } from "../audit/inspect";
import { textOf, type Texts } from "../components/typed";
import { placeText } from "../insert/insert";
import { type Workbook, WorkbookError } from "../workbook";
import { isBuried, mmText, oneCable, radiusOf, wholeOf } from "./bodies";
import { FUNCTIONS } from "./cells";
import { type Kind, KINDS, readTrench, type Trench } from "./model";
import { figuresOf, type Outcome, rateTrench } from "./solve";
import { finish } from "../../numerics/work";

export interface Selected {
  trench: Trench;
  address: string;
  /** The row that the selected cell is of. */
  index: number;
  /** What the cells say that the trench's own would not, such as a column that was not read. */
  findings: Finding[];
}

type Values = Readonly<Record<string, unknown>>;

/** With the row of the result that each of its rows has. */
interface Opened {
  trench: Trench;
  resultRows: number[];
}

const ADVICE = "Select a cell of an IEC_GROUP or IEC_PARALLEL result, then try again.";

function textsOf(values: Values): Texts {
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  return Object.fromEntries(given.map(([label, value]) => [label, textOf(value as string)]));
}

function trenchOf(kind: Kind, rows: Values[], values: Values): Trench {
  const { "heat sources": sources, "soil regions": regions, ...shared } = values;
  const listed = (table: unknown): Texts[] => ((table ?? []) as TableRow[]).map((row) => textsOf(row.values));
  return {
    kind,
    rows: rows.map(textsOf),
    shared: textsOf(shared),
    "heat sources": listed(sources),
    "soil regions": listed(regions),
  };
}

/** What a row has from a catalogue becomes its own. */
function openCircuits([grid, ...rest]: Grid[], specs: Specs, warn: Warn): Opened {
  const table = finish(
    Schedule.open({
      name: "circuits",
      range: grid,
      inputs: rest,
      reading: { labels: Labels.of(specs), origin: FROM_EXCEL, warn },
    }),
  );
  table.findings.forEach(warn);
  const { x, angle, z, ...shared } = table.shared;
  const resultRows = grid.flatMap((_, index) => (table.isCircuit(index) ? index : []));
  const rows = resultRows.map((index) => {
    const { input: values, findings } = inRow("circuits", index + 1, () => table.inputsOf(index));
    findings.forEach(warn);
    const isOwn = (label: string): boolean =>
      values[label] !== table.shared[label] || table.provenance(index, label) !== "shared";
    const own = table.varying.filter(isOwn).map((label): [string, unknown] => [label, values[label]]);
    const named = table.nameColumn === undefined ? undefined : grid[index][table.nameColumn];
    const name = isEmptyOrZero(named) || named instanceof CellError ? table.nameOf(index) : named;
    return { name, x, angle, z, ...Object.fromEntries(own) };
  });
  return { trench: trenchOf("circuits", rows, shared), resultRows };
}

/** Heights under a shared depth or cover become each cable's own depth, so that moving one does not move the rest. */
function byDepth(trench: Trench): Trench {
  const reading = readTrench(trench);
  const input = wholeOf(reading);
  const { depth, cover } = input;
  const heights = reading.rows.map(({ values }) => (values.depth === undefined ? values.y : undefined));
  if ((depth === undefined) === (cover === undefined) || !isBuried(input)) return trench;
  if (!heights.every((y) => typeof y === "number")) return trench;
  const mean = heights.reduce((sum, y) => sum + y, 0) / heights.length;
  const middle = depth ?? (cover as number) + radiusOf(oneCable(input)) + Math.max(...heights) - mean;
  const rows = trench.rows.map((row, at) => ({ ...row, y: undefined, depth: mmText(middle + mean - heights[at]) }));
  return { ...trench, rows, shared: { ...trench.shared, depth: undefined, cover: undefined } };
}

function openLayout([grid, ...rest]: Grid[], specs: Specs, warn: Warn): Opened {
  const columns = { ...PARALLEL_COLUMNS, phase: TYPED_PHASE };
  const read = readRows(grid, FROM_EXCEL, { name: "layout", specs: columns, required: ["x"], limit: MOST_CABLES });
  warnOfUnreadColumns(grid, columns, { origin: FROM_EXCEL, warn, checking: true, rest, positional: [] });
  const { values, sweeps } = readLabelled(rest, { labels: Labels.of(specs), origin: FROM_EXCEL, warn });
  sweeps.forEach(refuseSweep);
  const rows = read.map(({ values: { cable, ...place } }) => ({ name: cable, ...place }));
  return { trench: byDepth(trenchOf("parallel cables", rows, values)), resultRows: rows.map((_, at) => at + 1) };
}

/** Depths are rounded to a micrometre, which moves no figure by this much. */
const isNear = (a?: number, b?: number): boolean =>
  a === undefined || b === undefined ? a === b : Math.abs(a - b) <= 1e-5 * Math.max(Math.abs(b), 1);

/** Whether the trench gives each row the figures that the call gave it, or is refused as the call was. */
function agrees({ rows }: Outcome, { result }: Call, resultRows: number[]): boolean {
  const header = result.find((cells) => cells.includes("Status"));
  if (!header || !rows) return !header && !rows;
  return rows.every((own, at) => {
    const cell = figuresOf(header, result[resultRows[at]]);
    return isNear(own.rating, cell.rating) && isNear(own.temperature, cell.temperature);
  });
}

const kindOf = ({ declaration }: Call): Kind | undefined =>
  KINDS.find((kind) => FUNCTIONS[kind].name === declaration.name);

const trenchCellOutOfDate = defineWarning(
  "trench-cell-out-of-date",
  ({ address }: { address: string }) =>
    `${address} is out of date: its formula now gives these figures. Recalculate with Ctrl+Alt+F9.`,
);

const figuresBeforeFormula = defineWarning(
  "figures-before-formula",
  ({ name, address }: { name: string; address: string }) =>
    `These are the figures of ${name} itself, before ${address} works on them.`,
);

export async function readSelection(workbook: Workbook): Promise<Selected> {
  const { cell, formula, outcome } = (await inspect(workbook, () => false)) as Inspection;
  if (outcome instanceof NotChecked) throw new WorkbookError(outcome.message);
  const call = outcome?.calls.findLast(kindOf);
  if (!call || !formula || !outcome) throw new WorkbookError(ADVICE);
  const place = { ...cell, rows: 1, columns: 1 };
  const address = placeText(place);
  const findings: Finding[] = [];
  const open = kindOf(call) === "circuits" ? openCircuits : openLayout;
  const args = call.args.map((grid) => grid ?? [[null]]);
  const opened = attempt(() =>
    open(args, call.declaration.rest?.specs ?? {}, (finding) => void findings.push(finding)),
  );
  if (opened instanceof InputError) throw new WorkbookError(`Mend the sheet first: ${opened.message}`);
  const { trench, resultRows } = opened;
  if (!agrees((await pace(rateTrench(readTrench(trench)))) as Outcome, call, resultRows)) {
    const [[first]] = call.result;
    throw new WorkbookError(
      first instanceof CellError && call.result.length === 1
        ? `Mend the sheet first: ${first.message}`
        : `The trench would not give the figures of ${address}, so it was not read. The Audit tab shows its steps.`,
    );
  }
  const [down, across] = [cell.row - formula.row, cell.column - formula.column];
  const [stored, value] = [(await workbook.read([place]))[0].values[0][0], outcome.result[down]?.[across]];
  if (typeof stored === "number" && typeof value === "number" && !isNear(stored, value))
    findings.push(trenchCellOutOfDate({ address }));
  const whole = isWhole(call, outcome);
  if (!whole) findings.push(figuresBeforeFormula({ name: call.declaration.name, address }));
  return { trench, address, index: whole ? Math.max(resultRows.indexOf(down), 0) : 0, findings };
}
