import { type Cell, CellError, FROM_FILE, isEmpty, isSingle } from "../cells/cell";
import { figure, type Finding, InputError, isNote, refuse, sentenceOf } from "../findings";
import { notPowerCable } from "../cells/schedule";
import { setAsideSummary } from "../documents/set-aside";
import { statedSummary } from "../documents/stated-summary";
import { start } from "../functions/runtime/run";
import { counted } from "../audit/finding";
import { RatedSchedule } from "../documents/rated-schedule";
import { scheduleReport } from "../documents/reports";
import { finish } from "../numerics/work";
import { labelsOf, SCHEDULE } from "../documents/trace";
import { outputFile, type OutputOptions, type Writers } from "./files";
import { type InputOptions, Inputs, readSetting, type Setting } from "./inputs";
import { type ReportOptions, titleBlockOf } from "./report";
import { columnWidths, say, type Terminal, textTable, withProgress } from "./terminal";
import { byRow } from "../sentences";
import { shiftedRow } from "../files/file-table";

export interface RateOptions extends InputOptions, OutputOptions, ReportOptions {
  outputs?: string[];
  table?: boolean;
}

const WRITERS: Writers<RatedSchedule> = {
  ".csv": (rated) => rated.csv(),
  ".json": (rated) => rated.json(),
  ".xlsx": (rated) => rated.xlsx(),
};

const LISTED_FAILURES = 10;
const LONGEST_INPUT = 32;
const USUAL_COLUMNS = 80;
const SHORT_HEADINGS: Readonly<Record<string, string>> = { "Conductor temperature (°C)": "Cond. (°C)" };

function inputText(cell: Cell): string {
  const text = cell instanceof CellError ? cell.code : String(cell ?? "");
  return text.length > LONGEST_INPUT ? `${text.slice(0, LONGEST_INPUT - 1)}…` : text;
}

/** A terminal has room only for the first few input columns, which name the circuit. Status goes last, to wrap. */
function terminalTable(rated: RatedSchedule, columns: number): string {
  const { table, results, headerRow, headings, resultHeadings, circuits } = rated;
  const later = rated.schedule.tables.slice(1).map((one) => one.headerRow);
  const rows = [headerRow, ...circuits, ...later].sort((a, b) => a - b);
  const headed = [...headings.keys()].filter((column) => !isEmpty(headings[column])).slice(0, 6);
  const inputs = rows.map((row) =>
    headed.map((column) => inputText((row === headerRow ? headings : table.shown[row])[column])),
  );
  let room = columns - USUAL_COLUMNS;
  const kept = columnWidths(inputs).filter((width, at) => (room -= width + 2) >= 0 || at === 0).length;
  const status = resultHeadings.indexOf("Status");
  const isNarrow = columns <= USUAL_COLUMNS;
  const lines = rows.map((row, at) => {
    const isHeader = at === 0 || later.includes(row);
    const texts = (isHeader ? resultHeadings : results[row]).map((cell, column) => {
      if (isNarrow && isHeader) return SHORT_HEADINGS[cell as string] ?? (cell as string);
      if (typeof cell !== "number") return cell instanceof CellError ? "-" : String(cell);
      return column < status ? cell.toFixed(1) : figure(cell);
    });
    return [...inputs[at].slice(0, kept), ...texts.filter((_, column) => column !== status), texts[status]];
  });
  return textTable(lines, (column) => column >= kept, { columns });
}

/** Says how it went, and gives the exit code. */
function conclude(
  rated: RatedSchedule,
  findings: readonly Finding[],
  terminal: Terminal,
  listFailures: boolean,
): number {
  const failures = rated.circuits.filter((row) => rated.failed(row));
  const ofRows = byRow(findings);
  const warned = rated.circuits.filter((row) => !rated.failed(row) && !(ofRows.get(row) ?? []).every(isNote)).length;
  for (const row of failures.slice(0, listFailures ? LISTED_FAILURES : 0)) {
    const fault = rated.table.faults.get(row);
    say(
      terminal,
      `Row ${row + 1}: ${fault ? sentenceOf(shiftedRow({ ...fault.data, row: undefined })) : rated.status(row)}`,
    );
  }
  const setAside = setAsideSummary([rated.schedule]);
  if (failures.length > 0 || setAside || terminal.stderr.isTTY) {
    const done = `Rated ${rated.circuits.length - failures.length} of ${counted(rated.circuits.length, "circuit")}`;
    say(terminal, `${done}${warned > 0 ? `, ${warned} with warnings` : ""}.${setAside ? ` ${setAside}` : ""}`);
  }
  return failures.length > 0 ? 1 : 0;
}

export async function rate(file: string, texts: string[], options: RateOptions, terminal: Terminal): Promise<number> {
  const settings: Setting[] = texts.map(readSetting);
  if (options.outputs) settings.push(["outputs", options.outputs.join(",")]);
  const block = titleBlockOf(options);
  const writers: Writers<RatedSchedule> = {
    ...WRITERS,
    ".html": ({ results }) => finish(scheduleReport({ schedule, results, findings }, block)),
  };
  const save = outputFile(options, [file, ...(options.with ?? [])], writers);
  const inputs = new Inputs(labelsOf(SCHEDULE), settings, options, terminal);
  const { table, schedule, place } = inputs.openSchedule(file);
  inputs.report(table, schedule);
  const args = [table.cells, ...inputs.shared()];
  const findings: Finding[] = [];
  const results = await withProgress(
    terminal,
    "Rating",
    start(SCHEDULE, args, FROM_FILE, (finding) => void findings.push(finding)),
  );
  const [[first]] = results;
  if (isSingle(results) && first instanceof CellError) throw new InputError(file, `${place}: ${first.message}`);
  const rated = new RatedSchedule(table, results, schedule);
  const hasOtherKinds = results.some((_, row) => {
    const why = schedule.setAside(row);
    return why !== undefined && notPowerCable.is(why);
  });
  if (rated.circuits.length === 0 && !hasOtherKinds) refuse(table.name, "has no circuits under its header");

  const { stdout } = terminal;
  const asTable = !save && (options.table ?? stdout.isTTY);
  if (save) save(rated);
  else if (asTable) stdout.write(terminalTable(rated, stdout.columns || USUAL_COLUMNS));
  else for (const piece of rated.plainCsv()) stdout.write(piece);
  for (const line of statedSummary(schedule, results, findings)) say(terminal, line);
  return conclude(rated, findings, terminal, !asTable);
}
