/** The selected cells as a circuit for the form or, where the form would give another number, as their own result. */
import { FROM_EXCEL } from "../../cells/cell";
import { readLabelled, refuseSweep } from "../../cells/labelled";
import { Labels } from "../../cells/labels";
import { CIRCUIT_LABELS } from "../../inputs/labels";
import { defineNote, defineWarning, type Finding } from "../../findings";
import { overlap } from "../../formula/address";
import { NotChecked } from "../../formula/values";
import { type Inspection, inspectCell } from "../audit/inspect";
import type { Texts } from "../components/typed";
import { placeText } from "../insert/insert";
import { CHUNK_CELLS, type Place, type Workbook, WorkbookError } from "../workbook";
import { type CellResult, cellResult, isOfCircuit } from "./cell-result";
import { textsOf } from "./form";
import { readForm } from "./read-form";
import { statusOf } from "../../sentences";

export interface Selected {
  place: Place;
  circuit?: { texts: Texts; findings: Finding[] };
  /** Shown where there is no `circuit`. */
  result?: CellResult;
}

const ADVICE = "Select labels with their values, or one cell that holds a circuit's rating, then try again.";

function refuse(reason = ""): never {
  throw new WorkbookError(`${reason} ${ADVICE}`.trim());
}

const leftOutOfForm = defineNote(
  "left-out-of-form",
  ({ labels }: { labels: string[] }) => `Left out, as they do not apply: ${labels.join(", ")}.`,
);

function forForm(texts: Texts, found: Finding[]): Selected["circuit"] {
  const { input, faults } = readForm(texts);
  const unused = Object.keys(texts).filter((label) => !(label in input) && !(label in faults));
  return {
    texts,
    findings: [...found, ...(unused.length > 0 ? [leftOutOfForm({ labels: unused })] : [])],
  };
}

const cellOutOfDate = defineWarning(
  "cell-out-of-date",
  () => "The cell is out of date: its formula now gives another number. Recalculate with Ctrl+Alt+F9.",
);

const saidInCell = defineWarning(
  "said-in-cell",
  ({ address, findings }: { address: string; findings: Finding[] }) => `${address}: ${statusOf(findings)}`,
);

/** Undefined if the cell holds no whole-circuit formula. */
export async function behindCell(workbook: Workbook, place: Place): Promise<Selected | undefined> {
  const { sheet, row, column } = place;
  const { cell, formula, outcome } = (await inspectCell(workbook, { sheet, row, column }, () => false)) as Inspection;
  if (outcome instanceof NotChecked) refuse(outcome.message);
  const call = outcome?.calls.findLast(isOfCircuit);
  if (!call || !formula || !outcome) return undefined;
  const result = cellResult(cell, formula, outcome, call);
  const [{ values }] = await workbook.read([{ ...cell, rows: 1, columns: 1 }]);
  const [[stored], { value }] = [values[0], result];
  if (typeof stored === "number" && typeof value === "number" && Math.abs(stored - value) > 1e-6 * Math.abs(value)) {
    return {
      place,
      result: { ...result, value: stored, table: undefined, tone: "warned", findings: [cellOutOfDate()] },
    };
  }
  // A schedule's Status may speak of its columns, of which the form knows nothing.
  const found =
    result.name === "IEC_SCHEDULE" && result.tone !== "OK"
      ? [saidInCell({ address: placeText(result.place), findings: result.findings })]
      : [];
  return result.alone?.isSame ? { place, result, circuit: forForm(result.alone.texts, found) } : { place, result };
}

async function inCells(workbook: Workbook, selection: Place): Promise<Selected> {
  const used = (await workbook.sheets()).find(({ name }) => name === selection.sheet)?.used;
  const filled = (used && overlap(selection, used)) ?? refuse("Those cells are empty.");
  if (filled.rows * filled.columns > CHUNK_CELLS) refuse("That is too many cells for one circuit.");
  const [{ values, formulas }] = await workbook.read([{ ...filled, sheet: selection.sheet }]);
  // A selection that takes in a rating stands for that rating, whose formula may have inputs from elsewhere.
  const isOurs = (text: string | null): boolean => /IEC_/i.test(text ?? "");
  for (const [down, texts] of formulas.entries()) {
    const across = texts.findIndex(isOurs);
    const cell = { ...selection, row: filled.row + down, column: filled.column + across, rows: 1, columns: 1 };
    const read = across < 0 || /IEC_CABLE\(/i.test(texts[across] ?? "") ? undefined : await behindCell(workbook, cell);
    if (read) return read.circuit ? { ...read, place: selection } : read;
  }
  const found: Finding[] = [];
  const reading = {
    labels: Labels.of(CIRCUIT_LABELS),
    origin: FROM_EXCEL,
    warn: (finding: Finding) => void found.push(finding),
  };
  const { values: input, sweeps } = readLabelled([values], reading);
  sweeps.forEach(refuseSweep);
  const texts = textsOf(input);
  return Object.keys(texts).length > 0
    ? { place: selection, circuit: forForm(texts, found) }
    : refuse("No input was found there.");
}

export async function readSelection(workbook: Workbook): Promise<Selected> {
  const place = await workbook.selection();
  if (place.rows * place.columns === 1) return (await behindCell(workbook, place)) ?? refuse();
  // Several cells of one spill are its first.
  const spilt = await behindCell(workbook, { ...place, rows: 1, columns: 1 });
  return spilt && spilt.result?.name !== "IEC_CABLE" ? spilt : inCells(workbook, place);
}
