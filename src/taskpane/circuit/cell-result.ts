/** What the pane shows for a cell with a whole-circuit formula: that cell's own result, from its own function. */
import { CellError, FROM_EXCEL, type Grid, type Result, type ResultCell } from "../../cells/cell";
import { RATING_HEADERS } from "../../cells/headings/own-results";
import { readLabelled } from "../../cells/labelled";
import { Labels } from "../../cells/labels";
import { isBlank, readCell } from "../../cells/read-value";
import { Schedule } from "../../cells/schedule";
import type { Values } from "../../cells/table";
import { placeInCall } from "../../documents/trace";
import { attempt, defineError, type Finding, ignoreWarnings, InputError, isError, isNote } from "../../findings";
import type { Position } from "../../formula/address";
import type { FormulaCell } from "../../formula/book";
import type { Call, Evaluation } from "../../formula/evaluate";
import { stretched } from "../../formula/values";
import { findResult, headingOf } from "../../functions/circuit/outputs";
import { openSchedule } from "../../functions/schedule/open";
import { overTemperature } from "../../study/rating/solution";
import { overloaded } from "../../route/overload";
import { isWhole } from "../audit/inspect";
import type { Texts } from "../components/typed";
import type { CellPlace, Place } from "../workbook";
import { textsOf } from "./form";
import { rateInput, readForm } from "./read-form";
import { type Plot, plotOf } from "./plot";
import { finish } from "../../numerics/work";

export interface CellResult {
  place: Place;
  /** The function's name, and the circuit's if it has one. */
  name: string;
  circuit?: string;
  value: ResultCell;
  /** What the value is, with any unit in brackets. */
  heading: string;
  /** The results about it, headed, and its place among them. */
  table?: { rows: Result; at: Position };
  findings: Finding[];
  tone: "overloaded" | "warned" | "OK";
  plot?: Plot;
  /** Its circuit in the form, if that can be rated. `isSame` if the form then shows this very result. */
  alone?: { texts: Texts; isSame: boolean };
}

/** A longer result is cut to the rows about the cell. */
const MOST_ROWS = 24;

const labelled = ({ declaration, args }: Call): Grid[] =>
  args.slice(Object.keys(declaration.parameters).length).map((grid) => grid ?? [[null]]);

export const isOfCircuit = ({ declaration }: Call): boolean => declaration.rest?.specs.installation !== undefined;

/** The table of circuits whose rows lie beside the call's results. */
function scheduleOf(call: Call): Schedule | undefined {
  const { name, rest } = call.declaration;
  const grid = call.args[0] ?? [[null]];
  if (name === "IEC_SCHEDULE") return openSchedule(grid, labelled(call), FROM_EXCEL);
  const reading = { labels: Labels.of(rest?.specs ?? {}), origin: FROM_EXCEL, warn: ignoreWarnings };
  return name === "IEC_GROUP"
    ? finish(Schedule.open({ name: "circuits", range: grid, inputs: labelled(call), reading }))
    : undefined;
}

function inputsAt(call: Call, schedule: Schedule | undefined, at: Position): Values {
  if (schedule)
    return schedule.isCircuit(at.row + schedule.offset) ? schedule.inputsOf(at.row + schedule.offset).input : {};
  const labels = Labels.of(call.declaration.rest?.specs ?? {});
  const { values, sweeps } = readLabelled(labelled(call), { labels, origin: FROM_EXCEL, warn: ignoreWarnings });
  for (const { input, grid } of sweeps) {
    const cell = stretched(grid, at.row, at.column);
    if (!isBlank(cell, input.spec, FROM_EXCEL)) values[input.name] = readCell(cell, input);
  }
  return values;
}

function headerOf({ declaration, result }: Call, schedule: Schedule | undefined): string[] | undefined {
  if (!("table" in declaration) || result[0].length === 1) return undefined;
  const own = schedule ? result[schedule.table.headerRow - schedule.offset] : result[0];
  if (own?.every((cell) => typeof cell === "string")) return own;
  // A part of a long schedule has no header of its own.
  const outputs = ((schedule?.shared.outputs ?? []) as string[]).map(findResult);
  const known = [...(declaration.headers ?? []), ...outputs.map((name) => (name ? headingOf(name) : ""))];
  return result[0].map((_, at) => known[at] ?? "");
}

function singleHeading({ declaration: { name, help }, args }: Call, at: Position): string {
  const given = name === "IEC_RESULT" && args[0] && stretched(args[0], at.row, at.column);
  const asked = typeof given === "string" && findResult(given);
  if (asked) return headingOf(asked);
  const [, what, unit] = /^(.*?),? in (A|°C|h)\b/.exec(help) ?? [];
  return unit ? `${what} (${unit})` : help;
}

function tableAbout(
  result: Result,
  header: string[],
  schedule: Schedule | undefined,
  at: Position,
): CellResult["table"] {
  const shown = header.flatMap((heading, column) => (heading === "Status" ? [] : column));
  const all = result.flatMap((cells, row) => (cells === header || cells.every((cell) => cell === "") ? [] : row));
  const first = Math.max(0, Math.min(all.indexOf(at.row) - MOST_ROWS / 2, all.length - MOST_ROWS));
  const near = all.slice(first, first + MOST_ROWS);
  const named = (name: string, cells: readonly ResultCell[]): ResultCell[] => [
    ...(schedule ? [name] : []),
    ...shown.map((column) => cells[column]),
  ];
  return {
    rows: [
      named("Circuit", header),
      ...near.map((row) => named(schedule?.nameOf(row + schedule.offset) ?? "", result[row])),
    ],
    at: {
      row: near.includes(at.row) ? near.indexOf(at.row) + 1 : -1,
      column: shown.includes(at.column) ? shown.indexOf(at.column) + Number(Boolean(schedule)) : -1,
    },
  };
}

/** Stands for the rating of a cell that shows steps or a check, and no number to compare. */
const ANY = true;

/** The continuous rating that the cell stands for, if that is all there is to it. */
function ratingShown(call: Call, heading: string, at: Position): ResultCell | undefined {
  const { name } = call.declaration;
  if (name === "IEC_AMPACITY") return call.result[at.row][at.column];
  if (name === "IEC_SCHEDULE")
    return RATING_HEADERS.some((own) => own === heading) ? call.result[at.row][0] : undefined;
  return name === "IEC_EXPLAIN" || name === "IEC_CHECK" ? ANY : undefined;
}

function aloneOf(inputs: Values | InputError, shown: ResultCell | undefined): CellResult["alone"] {
  if (inputs instanceof InputError || Object.keys(inputs).length === 0) return undefined;
  const texts = textsOf(inputs);
  const rated = attempt(() => rateInput(readForm(texts).input));
  // A circuit that its cell refuses too is best mended in the form.
  if (rated instanceof InputError)
    return shown instanceof CellError || shown === ANY ? { texts, isSame: true } : undefined;
  return { texts, isSame: shown === ANY || (typeof shown === "number" && Math.abs(rated.rating / shown - 1) < 1e-6) };
}

/** The error of the very cell, which the formula may have made of anything. */
const cellError = defineError("cell-error", ({ message }: { message: string }) => message);

/** Beside a circuit of a table, that circuit's findings. Elsewhere, all of the call's, each under its circuit's name. */
function findingsAt({ declaration, result, findings }: Call, at: number, value: ResultCell): Finding[] {
  const isBesideCircuit =
    "table" in declaration && typeof result[at][0] !== "string" && findings.some(({ row }) => row !== undefined);
  if (isBesideCircuit) return findings.filter(({ row }) => row === at);
  const named = findings
    .filter((finding) => !isError(finding))
    .map(({ row, circuit, ...rest }) => ({
      ...rest,
      circuit: circuit ?? (row === undefined ? row : `Row ${row + 1}`),
    }));
  return value instanceof CellError && value.message ? [cellError({ message: value.message }), ...named] : named;
}

export function cellResult(cell: CellPlace, formula: FormulaCell, outcome: Evaluation, call: Call): CellResult {
  const { declaration, args, result } = call;
  const value = outcome.result[cell.row - formula.row]?.[cell.column - formula.column] ?? "";
  const at = placeInCall(call, outcome.result, formula, cell);
  const opened = attempt(() => scheduleOf(call));
  const schedule = opened instanceof InputError || result[0].length === 1 ? undefined : opened;
  const header = headerOf(call, schedule);
  const whole = isWhole(call, outcome);
  const heading = whole
    ? (header?.[at.column] ?? singleHeading(call, at))
    : `What the formula makes of ${declaration.name}`;
  const findings = findingsAt(call, at.row, value);
  const inputs = attempt(() => inputsAt(call, schedule, at));
  const [times, loads] = args;
  const record =
    declaration.name === "IEC_PROFILE" && times && loads && !(inputs instanceof InputError)
      ? { times, loads, options: inputs }
      : undefined;
  const plot = header?.[0] === "Time (h)" ? plotOf(result, record) : undefined;
  const isOver = findings.some((finding) => overloaded.is(finding) || overTemperature.is(finding));
  return {
    place: { ...cell, rows: 1, columns: 1 },
    name: declaration.name,
    circuit: schedule?.isCircuit(at.row + schedule.offset) ? schedule.nameOf(at.row + schedule.offset) : undefined,
    value,
    heading,
    table: header && tableAbout(result, header, schedule, at),
    findings,
    tone: isOver ? "overloaded" : findings.every(isNote) ? "OK" : "warned",
    plot,
    alone: aloneOf(inputs, whole ? ratingShown(call, heading, at) : undefined),
  };
}
