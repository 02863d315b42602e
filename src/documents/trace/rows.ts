/** The steps of one row of a schedule or a group: among its neighbours, if it has any. */
import { type Cell, FROM_FILE, type Grid, type Origin } from "../../cells/cell";
import type { Schedule } from "../../cells/schedule";
import { buildCircuit, type Circuit } from "../../cross-section/circuit/build";
import { CIRCUIT_LABELS, type CircuitInput } from "../../inputs/labels";
import { Phrase } from "../../inputs/words/phrase";
import { needsOf, type ResultName, RESULTS } from "../../study/results";
import { purposesOf, unusedInputs } from "../../study/unused";
import { completeInput } from "../../designation/inputs";
import {
  asNote,
  attempt,
  defineWarning,
  distinct,
  type Finding,
  ignoreWarnings,
  InputError,
  refuse,
  unusedInput,
} from "../../findings";
import { explainCircuit } from "../../explain/circuit";
import { explainAmong } from "../../explain/group";
import { openGroup } from "../../functions/circuit/group";
import { overload } from "../../functions/circuit/loading";
import { outputsOf } from "../../functions/circuit/result-row";
import { restudy, type Solved, solvedAlone } from "../../functions/circuit/together";
import { Places } from "../../functions/schedule/places";
import { type Laid, layTrench } from "../../functions/schedule/trench";
import type { Trench as TrenchRows } from "../../functions/schedule/trenches";
import type { Trench } from "../subject";
import { AMPACITY, labelled, labelsOf, type Request, type Trace, traceAlone, withInputs } from "./request";
import { withFindings } from "../../explain/step";
import { unusedFindings } from "../../study/unused/index";

/** What a circuit shares with its neighbours, and cannot change alone. */
const SITE = ["soil resistivity", "dry resistivity", "bank resistivity", "critical temperature", "ambient"] as const;

function rateAmong(solved: Solved, changed: CircuitInput): number {
  const moved = SITE.filter((label) => changed[label] !== solved.study.input[label]);
  const site = (other: CircuitInput): CircuitInput =>
    Object.fromEntries(moved.filter((label) => other[label] !== undefined).map((label) => [label, changed[label]]));
  return restudy(solved, (input, own) => (own ? changed : { ...input, ...site(input) })).rating;
}

/** The outputs of a table that this row has the inputs for. */
function askedOf(table: Schedule, input: CircuitInput): string[] {
  const has = (name: ResultName): boolean => needsOf(name).every((label) => input[label] !== undefined);
  return outputsOf(table).filter((name) => name in RESULTS && has(name as ResultName));
}

/** Other rows may need what all share, and a register lists its lengths whether or not a result does. */
const mayBeUnused = (table: Schedule, label: string): boolean => !table.varies(label) || label === "length";

/** What is said of the inputs that a row among others has no use for. */
function unusedIn(table: Schedule, circuit: Circuit, asked: readonly string[], placedBy?: string): Finding[] {
  const unused = unusedFindings(circuit, purposesOf(asked)).filter(({ label }) => label !== placedBy);
  const isExcused = ({ label = "" }: Finding): boolean => mayBeUnused(table, label);
  return [...unused.filter((one) => !isExcused(one)), ...unused.filter(isExcused).map(asNote)];
}

/** `solved` lies in `trench`. */
function traceAmong(solved: Solved, trench: Trench, more: readonly Finding[], asked: readonly string[] = []): Trace {
  const { study, among } = solved;
  const { names, together } = trench;
  const index = among?.index ?? 0;
  const { group, loads } = together;
  const { title, ...rest } = explainAmong(group, index, {
    study,
    asked,
    loads,
    names,
    isShare: together.isShare(index),
  });
  const findings = [
    ...overload(study.load, study.rating),
    ...solved.findings,
    ...study.findings(),
    ...rest.findings,
    ...more,
  ];
  return {
    explanation: withFindings({ ...rest, title: `${names[index]}: ${title}` }, distinct(findings)),
    subject: () => ({ ...solved, name: names[index], trench, rate: (input) => rateAmong(solved, input) }),
  };
}

/** The steps of IEC_GROUP's circuit in `row` of its table, or of its first. */
export function traceGroup(request: Request, origin: Origin, row?: number): Trace {
  const reading = { rest: labelled(request), origin, warn: ignoreWarnings };
  const { table, entries, rowFindings, together } = openGroup(request.args[0] ?? [[null]], reading);
  const index = row === undefined ? 0 : entries.findIndex((entry) => entry.row === row + 1);
  if (index < 0) refuse("This row", "holds no circuit; choose a result beside one to see its steps");
  const trench = { name: "The group", names: entries.map((entry) => table.nameOf(entry.row - 1)), together };
  const unused = unusedIn(table, together.group.circuits[index], askedOf(table, entries[index].input));
  return traceAmong(
    together.solved(index),
    trench,
    [...unused, ...rowFindings[index], ...table.findings],
    askedOf(table, entries[index].input),
  );
}

/** A value that has been read, as cells that read the same. */
function cellsOf(value: unknown): Grid {
  if (value instanceof Phrase) return [[value.text]];
  const items = [value].flat();
  if (typeof items[0] !== "object") return [items as Cell[]];
  const rows = (items as { values: Record<string, Cell | undefined> }[]).map(({ values }) => values);
  const headings = [...new Set(rows.flatMap(Object.keys))];
  return [headings, ...rows.map((values) => headings.map((heading) => values[heading] ?? null))];
}

/** A schedule reads every row into one object, and a report holds many rows at once. */
const ownInputs = (row: CircuitInput): CircuitInput =>
  completeInput(Object.fromEntries(Object.entries(row).filter(([label]) => label in CIRCUIT_LABELS)));

const stepsWithoutTrench = defineWarning(
  "steps-without-trench",
  () => "These steps take the circuit alone, with no heat from the other rows of its trench.",
  "trench",
);

/** The rows of one schedule. A trench is solved once, however many of its rows are asked for. */
export class RowTracer {
  private readonly places: Places;
  private readonly laid = new Map<TrenchRows, Laid[]>();

  constructor(private readonly schedule: Schedule) {
    this.places = new Places(schedule);
  }

  /** The row in the trench that rates it lowest; undefined if it lies alone. */
  private inTrench(row: number): Trace | undefined {
    const { schedule, places } = this;
    const [worst] = (places.trenches?.of(row) ?? [])
      .map((one) => {
        const laid = this.laid.get(one) ?? layTrench(schedule, one, ownInputs);
        this.laid.set(one, laid);
        const own = laid[one.rows.indexOf(row)];
        return { name: one.name, findings: own.findings, placedBy: own.placedBy, solved: own.solve() };
      })
      .sort((a, b) => a.solved.study.rating - b.solved.study.rating);
    if (!worst?.solved.among) return undefined;
    const { together } = worst.solved.among;
    const name = /^(trench|tray|trough|bank|duct)/i.test(worst.name) ? worst.name : `Trench ${worst.name}`;
    const names = together.rows.map((number) => schedule.nameOf(number - 1 + schedule.offset));
    const { study } = worst.solved;
    const asked = askedOf(schedule, study.input);
    const unused = unusedIn(schedule, study.rated.circuit, asked, worst.placedBy);
    const findings = [...unused, ...worst.findings, ...(places.trenches?.findings ?? []), ...schedule.findingsOf(row)];
    return traceAmong(worst.solved, { name, names, together }, findings, asked);
  }

  /** The inputs that the rows share and this row has no use for: others may well need them. */
  private unusedShared(row: number): string[] {
    const { schedule } = this;
    const circuit = attempt(() => buildCircuit(completeInput(schedule.inputsOf(row).input)));
    if (circuit instanceof InputError) return [];
    const unused = unusedInputs(circuit, purposesOf(askedOf(schedule, circuit.input)));
    return unused.map(({ label }) => label).filter((label) => mayBeUnused(schedule, label));
  }

  /** With the steps of the schedule's outputs too. */
  private rating(row: number): Trace {
    const input = ownInputs(this.schedule.inputsOf(row).input);
    const solved = solvedAlone(input);
    const explanation = explainCircuit(input, askedOf(this.schedule, input));
    const findings = [...overload(input.load, solved.study.rating), ...explanation.findings];
    return { explanation: withFindings(explanation, findings), subject: () => solved };
  }

  private call(row: number, request: Request): Trace | undefined {
    const { specs } = labelsOf(request.declaration);
    const pairs = Object.entries(this.schedule.inputsOf(row).input).flatMap(([label, value]): Grid[] =>
      value === undefined || !Object.hasOwn(specs, label) ? [] : [[[label]], cellsOf(value)],
    );
    // The row has been read, so a zero that is left is a true one.
    return traceAlone(withInputs(request, pairs), FROM_FILE);
  }

  /** The steps of `request` for one circuit, whose inputs are added to its arguments. */
  trace(row: number, request: Request = { declaration: AMPACITY, args: [] }): Trace | undefined {
    const { schedule } = this;
    const among = this.inTrench(row);
    const isRating = request.declaration === AMPACITY && request.args.length === 0;
    if (among && isRating) return among;
    const traced = isRating ? this.rating(row) : this.call(row, request);
    if (!traced) return undefined;
    const unused = this.unusedShared(row);
    const name = schedule.nameOf(row);
    const findings = [
      ...(among ? [stepsWithoutTrench()] : []),
      ...traced.explanation.findings.map((finding) =>
        unusedInput.is(finding) && unused.includes(finding.label ?? "") ? asNote(finding) : finding,
      ),
      ...schedule.readRow(row).findings,
      ...schedule.findingsOf(row),
    ];
    return {
      ...traced,
      explanation: withFindings({ ...traced.explanation, title: `${name}: ${traced.explanation.title}` }, findings),
      subject() {
        const subject = traced.subject?.();
        return subject && { ...subject, name };
      },
    };
  }
}

export const traceRow = (request: Request, schedule: Schedule, row: number): Trace | undefined =>
  new RowTracer(schedule).trace(row, request);
