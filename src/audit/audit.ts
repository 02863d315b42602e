/** Recomputes every formula that calls an IEC_ function from the workbook's stored values. It knows nothing of files. */
import { FROM_EXCEL, type Grid } from "../cells/cell";
import type { Work } from "../numerics/work";
import type { Book, BookSheet, FormulaCell } from "../formula/book";
import { evaluate, type Evaluation } from "../formula/evaluate";
import { isOurs, namesIn, typedForm } from "../formula/parse";
import { type Operand, References } from "../formula/references";
import { NotChecked } from "../formula/values";
import { differences, isCutShort, NoResult, refuseUnknown } from "./compare";
import { findingsOfCalls } from "./calls";
import type { Audit, Finding } from "./finding";
import { LeftOut } from "./left-out";
import { typedNumbers } from "./typed-numbers";

/** Makes the test of whether a formula calls an IEC_ function, itself or through a defined name. */
export function callFinder({ names }: Pick<Book, "names">): (formula: string) => boolean {
  const calling = new Set<string>();
  function callsOurs(formula: string): boolean {
    const capitals = formula.toUpperCase();
    if (!capitals.includes("IEC_") && ![...calling].some((name) => capitals.includes(name))) return false;
    const used = namesIn(formula);
    return used.calls.some(isOurs) || [...used.calls, ...used.names].some((name) => calling.has(name));
  }
  for (let known = -1; known < calling.size;) {
    known = calling.size;
    for (const { name, formula } of names) if (callsOurs(formula)) calling.add(name.toUpperCase());
  }
  return callsOurs;
}

type Checked = Evaluation & { found: Finding[] };

/** Slower, so it is used only to confirm a difference. */
class KnownValues extends References {
  override read(operand: Operand, whole?: boolean): Grid {
    const grid = super.read(operand, whole);
    for (const cells of grid) cells.forEach(refuseUnknown);
    return grid;
  }
}

interface Readers {
  references: References;
  known: KnownValues;
}

function* check({ references, known }: Readers, sheet: BookSheet, formula: FormulaCell): Work<Checked | NotChecked> {
  try {
    const first = yield* evaluate(references, sheet, formula);
    const found = differences(sheet, formula, first.result);
    if (found.length === 0) return { ...first, found };
    // The workbook may have been calculated by an Excel that hands over blanks as 0.
    const second = yield* evaluate(known, sheet, formula, { origin: FROM_EXCEL, blanksAsZero: true });
    return differences(sheet, formula, second.result).length === 0 ? { ...second, found: [] } : { ...first, found };
  } catch (error) {
    if (error instanceof NotChecked) return error;
    throw error;
  }
}

/** Reports work's progress as its share of the whole. */
function* within<T>(work: Work<T>, done: number, total: number): Work<T> {
  for (let step = work.next(); ; step = work.next()) {
    if (step.done) return step.value;
    yield Math.min(1, (done + step.value) / total);
  }
}

export function* auditBook(book: Book): Work<Audit> {
  const callsOurs = callFinder(book);
  const ours = new Map<FormulaCell, BookSheet>();
  for (const sheet of book.sheets) {
    for (const formula of sheet.formulas) {
      if (callsOurs(formula.text)) ours.set(formula, sheet);
      yield 0;
    }
  }
  // The queue grows as it is worked through, by the formulas that feed those already checked.
  const queue = new Map(ours);
  const references = new References(book, (sheet, formula) => void queue.set(formula, sheet));
  const audit: Audit = { formulas: ours.size, agree: 0, differ: 0, notChecked: 0, takenAsStored: [], findings: [] };
  const readers = { references, known: new KnownValues(book) };
  const leftOut = new LeftOut(references);
  let done = 0;
  for (const [formula, sheet] of queue) {
    const outcome = yield* within(check(readers, sheet, formula), done, ours.size);
    const at = { sheet: sheet.name, row: formula.row, column: formula.column };
    let found: Finding[] = outcome instanceof NotChecked ? [] : outcome.found;
    if (!ours.has(formula)) {
      if (outcome instanceof NotChecked) audit.takenAsStored.push(at);
    } else if (outcome instanceof NotChecked) {
      audit.notChecked++;
      found = [{ ...at, kind: outcome instanceof NoResult ? "no result" : "not checked", message: outcome.message }];
    } else {
      audit[found.length > 0 ? "differ" : "agree"]++;
      found = found.concat(findingsOfCalls(sheet, formula, outcome));
      leftOut.add(at, outcome.calls);
      if (isCutShort(formula, outcome.result)) {
        found.push({ ...at, kind: "warning", message: "It does not spill, so only part of its result is shown." });
      }
    }
    const text = found.length > 0 ? typedForm(formula.text) : "";
    for (const finding of found) audit.findings.push({ ...finding, formula: text });
    yield Math.min(1, ++done / ours.size);
  }
  const typed = book.sheets.flatMap((sheet) =>
    typedNumbers(
      references,
      sheet,
      sheet.formulas.filter((one) => ours.has(one)),
    ),
  );
  const order = ({ sheet }: Finding): number => book.sheets.findIndex(({ name }) => name === sheet);
  audit.findings = audit.findings
    .concat(typed, leftOut.findings())
    .sort((a, b) => order(a) - order(b) || a.row - b.row || a.column - b.column);
  return audit;
}
