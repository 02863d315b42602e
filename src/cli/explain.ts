import { existsSync } from "node:fs";
import { FROM_EXCEL, FROM_FILE, show } from "../cells/cell";
import type { Schedule } from "../cells/schedule";
import { keyOf } from "../cells/spelling";
import { InputError, refuse, sentenceOf } from "../findings";
import { finish } from "../numerics/work";
import { parseCell } from "../formula/address";
import { type Book, type BookSheet, type FormulaCell, sameName } from "../formula/book";
import { calculationSheet } from "../documents/calculation-sheet";
import { evaluate, type Evaluation, type Host } from "../formula/evaluate";
import { References } from "../formula/references";
import { NotChecked } from "../formula/values";
import type { FileTable } from "../files/file-table";
import { reportHtml } from "../documents/reports";
import { formulaText, provenance, valueText } from "../documents/step-text";
import {
  AMPACITY,
  labelsOf,
  placeInCall,
  type Request,
  type Trace,
  trace,
  traceCell,
  traceRow,
  withInputs,
} from "../documents/trace";
import { readBook } from "../files/xlsx/read";
import { writeXlsx } from "../files/xlsx/write";
import { outputFile, type OutputOptions, readBytes, type Writers } from "./files";
import { type InputOptions, Inputs, readSetting, sound } from "./inputs";
import { type ReportOptions, titleBlockOf } from "./report";
import { fitted, printable, type Stream, type Terminal, textTable } from "./terminal";
import { linesOf } from "../sentences";

export interface ExplainOptions extends InputOptions, OutputOptions, ReportOptions {
  row?: string;
  cell?: string;
}

const WRITERS: Writers<Trace> = {
  ".xlsx": ({ explanation }) => writeXlsx([calculationSheet(explanation)]),
};

function asText({ explanation }: Trace, stdout: Stream): string {
  const { title, steps, findings } = explanation;
  const rows = steps.map((step) => {
    const detail = [`${step.quantity} [${step.source}]`, formulaText(step)].join(" ");
    return [step.symbol, valueText(step.value), step.unit, detail];
  });
  const table = textTable(
    [["Symbol", "Value", "Unit", "Quantity, source and formula"], ...rows],
    (at) => at === 1,
    stdout,
  );
  const said = linesOf(findings)
    .map(({ severity, text }) => `\n${severity === "note" ? "" : "Warning: "}${printable(text)}\n`)
    .join("");
  return fitted(`${printable(title)}\n${provenance(explanation)}\n\n${table}${said}`, stdout);
}

function work(
  name: string,
  references: References,
  sheet: BookSheet,
  formula: Omit<FormulaCell, "filled">,
  host: Host,
): Evaluation {
  try {
    const evaluation = finish(evaluate(references, sheet, formula, host));
    return evaluation.calls.length > 0 ? evaluation : refuse(name, "calls no IEC_ function");
  } catch (error) {
    if (error instanceof NotChecked) throw new InputError(name, `${name} cannot be worked out. ${error.message}`);
    throw error;
  }
}

/** The outermost call of a formula that was typed as an argument. */
function typedCall(text: string): Request {
  const sheet: BookSheet = { name: "", values: [], formulas: [] };
  const references = new References({ sheets: [], names: [], tables: [] });
  const formula = { row: 0, column: 0, text: text.replace(/^=?/, "="), kind: "dynamic" } as const;
  const { calls } = work(show(text), references, sheet, formula, { origin: FROM_FILE });
  if (calls.some(({ sources }) => sources.some(Boolean)))
    refuse(show(text), "refers to cells; give their values, or use --cell");
  return calls[calls.length - 1];
}

const orNoSteps = (traced: Trace | undefined, { declaration }: Request): Trace =>
  traced ?? refuse(declaration.name, "has no steps to show");

function fromCell(book: Book, address: string, sheetOption: string | undefined): Trace {
  const [, named, cell] = /^(?:'?(.*?)'?!)?([^!]*)$/s.exec(address) ?? [];
  const name = named?.replaceAll("''", "'") ?? sheetOption ?? (book.sheets.length === 1 ? book.sheets[0].name : "");
  const [sheet, at] = [book.sheets.find((one) => sameName(one.name, name)), parseCell(cell)];
  if (!sheet || !at)
    refuse("--cell", `is ${show(address)}; wanted a sheet and a cell, such as ${book.sheets[0].name}!B2`);
  const references = new References(book);
  const formula = references.formulaAt({ sheet, ...at }) ?? refuse(address, "holds no formula");
  const { calls, result } = work(address, references, sheet, formula, { origin: FROM_EXCEL });
  const call = calls[calls.length - 1];
  return orNoSteps(traceCell(call, placeInCall(call, result, formula, at), FROM_EXCEL), call);
}

/** A circuit's name comes before a row number, since circuits may be numbered. */
function chooseRow(schedule: Schedule, { name: file, cells, shown }: FileTable, wanted: string | undefined): number {
  const circuits = [...cells.keys()].filter((row) => schedule.isCircuit(row));
  if (circuits.length === 0) refuse(file, "has no circuits under its header");
  if (wanted === undefined && circuits.length === 1) return circuits[0];
  const example = `such as --row ${circuits[0] + 1} for ${show(schedule.nameOf(circuits[0]))}`;
  if (wanted === undefined) refuse(file, `has ${circuits.length} circuits; choose one by name or number, ${example}`);
  for (const { index } of schedule.table.foreign) {
    const names = (row: number): boolean =>
      [cells, shown].some(
        ({ [row]: { [index]: cell } }) => typeof cell !== "object" && keyOf(`${cell}`) === keyOf(wanted),
      );
    const [first, second] = circuits.filter(names);
    if (second !== undefined)
      refuse("--row", `${show(wanted)} is in rows ${first + 1} and ${second + 1}; give a row number`);
    if (first !== undefined) return first;
    // A number in any later column is more likely a length than a name.
    if (/^\d+$/.test(wanted)) break;
  }
  const row = Number(wanted) - 1;
  return circuits.includes(row)
    ? row
    : refuse("--row", `is ${show(wanted)}; wanted a circuit's name or row number, ${example}`);
}

function fromInputs(words: string[], options: ExplainOptions, terminal: Terminal): Trace {
  const calls = words.filter((word) => /^=?\s*IEC_\w+\s*\(/i.test(word) && !existsSync(word));
  const others = words.filter((word) => !calls.includes(word));
  const files = others.filter((word) => !word.includes("=") || existsSync(word));
  if (calls.length > 1 || files.length > 1)
    refuse("explain", "takes one call and one file; other files go after --with");
  const settings = others.filter((word) => !files.includes(word)).map(readSetting);
  const request = calls.length > 0 ? typedCall(calls[0]) : { declaration: AMPACITY, args: [] };
  const inputs = new Inputs(labelsOf(request.declaration), settings, options, terminal);
  const table = files.length > 0 ? inputs.main(files[0]) : undefined;
  if (!table || table.shape.isBlock) {
    const unused = (["row", "column"] as const).find((option) => options[option] !== undefined);
    if (unused) refuse(`--${unused}`, "needs a schedule: a file with a header row and a row a circuit");
    return orNoSteps(trace(withInputs(request, inputs.shared(table && sound(table))), FROM_FILE), request);
  }
  const schedule = inputs.schedule(table.cells);
  const row = chooseRow(schedule, table, options.row);
  const fault = table.faults.get(row);
  if (fault) throw new InputError(table.name, `${table.name} cannot be read. ${sentenceOf(fault)}`);
  inputs.report(table, schedule);
  return orNoSteps(traceRow(request, schedule, row), request);
}

export function explain(words: string[], options: ExplainOptions, terminal: Terminal): void {
  const block = titleBlockOf(options);
  const writers: Writers<Trace> = { ...WRITERS, ".html": (traced) => reportHtml(traced, block) };
  const save = outputFile(options, [...words, ...(options.with ?? [])], writers);
  const { cell, sheet } = options;
  if (cell !== undefined && words.length > 1) refuse("--cell", "takes one workbook and no other inputs");
  const traced =
    cell === undefined
      ? fromInputs(words, options, terminal)
      : fromCell(readBook(words[0], readBytes(words[0])), cell, sheet);
  if (save) save(traced);
  else terminal.stdout.write(asText(traced, terminal.stdout));
}
