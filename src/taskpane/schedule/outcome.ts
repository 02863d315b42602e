/** What the formulas on a sheet make of its schedule. The numbers are the cells' own: their formulas are worked out. */
import { FROM_EXCEL, type Grid, type Result, type ResultCell } from "../../cells/cell";
import type { Schedule } from "../../cells/schedule";
import { setAsideSummary } from "../../documents/set-aside";
import { statedSummary } from "../../documents/stated-summary";
import { attempt, type Finding, InputError, isNote } from "../../findings";
import type { Call } from "../../formula/evaluate";
import { NotChecked } from "../../formula/values";
import { openSchedule } from "../../functions/schedule/open";
import { IEC_SCHEDULE } from "../../functions/schedule/schedule";
import { overloaded } from "../../route/overload";
import { inspectCell, isWhole } from "../audit/inspect";
import { type CellPlace, type Place, type Workbook, WorkbookError } from "../workbook";
import { byRow } from "../../sentences";

/** The worst first. */
export const VERDICTS = ["overloaded", "unread", "warned", "OK"] as const;
export type Verdict = (typeof VERDICTS)[number];

export interface RatedRow {
  name: string;
  verdict: Verdict;
  /** A, % and °C. */
  rating?: number;
  load?: number;
  temperature?: number;
  findings: Finding[];
  /** The cell of its rating, and its row of the schedule. */
  result: Place;
  source: Place;
}

export interface Outcome {
  rows: RatedRow[];
  /** What is said of the rows that are no circuits, if there are any. */
  setAside?: string;
  /** The check of the ratings that the schedule states, if it states any. */
  stated: string[];
  /** All its parts as one, for a report. */
  whole: () => { schedule: Schedule; results: Result; findings: Finding[] };
  /** Each formula with its call, from the top. */
  calls: { cell: CellPlace; call: Call; schedule: Schedule }[];
}

const numberIn = (cell: ResultCell): number | undefined => (typeof cell === "number" ? cell : undefined);

function verdictOf(rating: number | undefined, findings: readonly Finding[]): Verdict {
  if (rating === undefined) return "unread";
  if (findings.every(isNote)) return "OK";
  return findings.some(overloaded.is) ? "overloaded" : "warned";
}

const otherArguments = ({ args }: Call): Grid[] => args.slice(1).map((grid) => grid ?? [[null]]);

function rowsOf(cell: CellPlace, call: Call, schedule: Schedule): RatedRow[] {
  const { result, sources } = call;
  const ofRows = byRow(call.findings);
  const range = sources.find((source) => source?.rows === result.length);
  return result.flatMap((cells, down): RatedRow[] => {
    const index = down + schedule.offset;
    if (!schedule.isCircuit(index)) return [];
    const [rating, load, temperature] = cells.map(numberIn);
    const findings = ofRows.get(down) ?? [];
    const own = { ...cell, row: cell.row + down, rows: 1, columns: 1 };
    const source = range
      ? { sheet: range.sheet.name, row: range.row + down, column: range.column, rows: 1, columns: range.columns }
      : own;
    // A row with no name goes by its number on the sheet, not by that in its range.
    const name = schedule.nameOf(index, source.row + 1);
    return [{ name, verdict: verdictOf(rating, findings), rating, load, temperature, findings, result: own, source }];
  });
}

const worstFirst = (a: RatedRow, b: RatedRow): number =>
  VERDICTS.indexOf(a.verdict) - VERDICTS.indexOf(b.verdict) || (b.load ?? 0) - (a.load ?? 0);

/** Undefined if it is cancelled. A formula that fails as a whole throws, with its reason. */
export async function readOutcome(
  workbook: Workbook,
  formulas: readonly CellPlace[],
  cancelled: () => boolean,
): Promise<Outcome | undefined> {
  const calls: Outcome["calls"] = [];
  for (const cell of formulas) {
    const inspection = await inspectCell(workbook, cell, cancelled);
    if (!inspection) return undefined;
    const { outcome } = inspection;
    if (outcome instanceof NotChecked)
      throw new WorkbookError(`The pane cannot work out its formula. ${outcome.message}`);
    const call = outcome?.calls.at(-1);
    if (call?.declaration !== IEC_SCHEDULE || !isWhole(call, outcome))
      throw new WorkbookError("Its formula changes what IEC_SCHEDULE gives, so the pane cannot sum it up.");
    const [[first]] = call.result;
    if (call.result[0].length === 1 && typeof first === "object") throw new WorkbookError(first.message);
    const schedule = attempt(() => openSchedule(call.args[0] ?? [[null]], otherArguments(call), FROM_EXCEL));
    if (schedule instanceof InputError) throw schedule;
    calls.push({ cell, call, schedule });
  }
  const stated = calls.flatMap(({ cell, call, schedule }) => {
    const said = statedSummary(schedule, call.result, call.findings).join(" ");
    return said ? `${calls.length > 1 ? `From row ${cell.row + 1}. ` : ""}${said}` : [];
  });
  const rows = calls.flatMap(({ cell, call, schedule }) => rowsOf(cell, call, schedule));
  const whole: Outcome["whole"] = () => {
    const [first] = calls;
    const grid = calls.flatMap(({ call }) => call.args[0] ?? []);
    const schedule = calls.length > 1 ? openSchedule(grid, otherArguments(first.call), FROM_EXCEL) : first.schedule;
    let above = 0;
    const findings = calls.flatMap(({ call }) => {
      const own = call.findings.map((finding) => ({ ...finding, row: above + (finding.row ?? 0) }));
      above += call.result.length;
      return own;
    });
    return { schedule, results: calls.flatMap(({ call }) => call.result), findings };
  };
  const setAside = setAsideSummary(calls.map(({ schedule }) => schedule));
  return { calls, setAside, stated, whole, rows: rows.sort(worstFirst) };
}
