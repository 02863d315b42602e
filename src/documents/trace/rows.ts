/** The steps of one row of a schedule or a group: among its neighbours, if it has any. */
import { FROM_FILE, type Grid, type Origin } from "../../cells/cell";
import { rangeOf } from "../../cells/range-of";
import type { Schedule } from "../../cells/schedule";
import { studyOfSchedule } from "../../functions/schedule/schedule";
import type { TableRow, Value } from "../../inputs/spec";
import { Phrase } from "../../inputs/words/phrase";
import { studyIn } from "../../study/rating/study";
import { finish } from "../../numerics/work";
import {
  asNote,
  defineWarning,
  distinct,
  type Finding,
  ignoreWarnings,
  InputError,
  refuse,
  unusedInput,
} from "../../findings";
import { explainCircuit } from "../../explain/circuit";
import { explainInCrossSection } from "../../explain/group";
import { openGroup } from "../../functions/circuit/group";
import { ScheduleStudy, type StudiedRow } from "../../study/schedule/schedule";
import { rateGroup } from "../../study/schedule/group";
import { Outputs } from "../../study/schedule/outputs";
import type { Subject, ReportedTrench } from "../subject";
import { AMPACITY, labelled, labelsOf, type Request, type Trace, traceAlone, withInputs } from "./request";
import { withFindings } from "../../explain/step";

/** Other rows may need what all share, and the steps of one row cannot tell. */
const withSharedAsNotes = (table: Schedule, findings: readonly Finding[]): Finding[] =>
  findings.map((finding) =>
    unusedInput.is(finding) && !table.varies(finding.label ?? "") ? asNote(finding) : finding,
  );

/** A row's rating, with the steps of its table's outputs too. `findings` are the row's, as its Status has them. */
function traceRating(subject: Subject, outputs: Outputs, findings: readonly Finding[]): Trace {
  const { study, name } = subject;
  const { results } = outputs.askedOf(study.input);
  const steps = subject.trench ? explainInCrossSection(study, results) : finish(explainCircuit(study, results));
  const ofSteps = steps.findings.filter((finding) => !unusedInput.is(finding));
  return {
    explanation: withFindings({ ...steps, title: `${name}: ${steps.title}` }, distinct([...findings, ...ofSteps])),
    subject: () => subject,
  };
}

/** The steps of IEC_GROUP's circuit in `row` of its table, or of its first. */
export function traceGroup(request: Request, origin: Origin, row?: number): Trace {
  const reading = { rest: labelled(request), origin, warn: ignoreWarnings };
  const { group, crossSection, outputs } = finish(openGroup(request.args[0] ?? [[null]], reading));
  const { table, rows } = group;
  const index = row === undefined ? 0 : rows.indexOf(row + table.offset);
  if (index < 0) refuse("This row", "holds no circuit; choose a result beside one to see its steps");
  const names = rows.map((one) => table.nameOf(one));
  const study = finish(studyIn(crossSection, index));
  const { findings = [] } = finish(rateGroup(group, crossSection, outputs))[rows[index]] ?? {};
  const subject = { study, name: names[index], trench: { name: "The group", names, crossSection } };
  return traceRating(subject, outputs, [...findings, ...table.findingsOf(rows[index])]);
}

/** A value that has been read, as cells that read the same. */
function cellsOf(value: Value): Grid {
  if (value instanceof Phrase) return [[value.text]];
  if (!Array.isArray(value)) return rangeOf(value);
  return rangeOf(
    (value as (number | string | TableRow)[]).map((item) => (typeof item === "object" ? item.values : item)),
  );
}

const stepsWithoutTrench = defineWarning(
  "steps-without-trench",
  () => "These steps take the circuit alone, with no heat from the other rows of its trench.",
  "trench",
);

/** The rows of one schedule. A trench is solved once, however many of its rows are asked for. */
export class RowTracer {
  private readonly study: ScheduleStudy;

  constructor(private readonly schedule: Schedule) {
    this.study = studyOfSchedule(schedule);
  }

  private trenchOf({ study, trench, rows }: StudiedRow): ReportedTrench | undefined {
    if (!trench || study instanceof InputError || study.crossSection.circuits.length === 1) return undefined;
    const name = /^(trench|tray|trough|bank|duct)/i.test(trench.name) ? trench.name : `Trench ${trench.name}`;
    return { name, names: rows.map((row) => this.schedule.nameOf(row)), crossSection: study.crossSection };
  }

  private rating(row: number, studied: StudiedRow): Trace {
    const { schedule } = this;
    const { study } = studied;
    if (study instanceof InputError) throw study;
    const findings = withSharedAsNotes(schedule, finish(this.study.resultOf(row, studied)).findings);
    const subject = { study, name: schedule.nameOf(row), trench: this.trenchOf(studied) };
    return traceRating(subject, this.study.outputs, [...findings, ...schedule.findingsOf(row)]);
  }

  /** The steps of `request` for one circuit, whose inputs are added to its arguments. */
  trace(row: number, request: Request = { declaration: AMPACITY, args: [] }): Trace | undefined {
    const { schedule } = this;
    const studied = finish(this.study.studied(row));
    if (request.declaration === AMPACITY && request.args.length === 0) return this.rating(row, studied);
    const { specs } = labelsOf(request.declaration);
    const { input, findings: ofRow } = schedule.inputsOf(row);
    const pairs = Object.entries(input).flatMap(([label, value]): Grid[] =>
      value === undefined || !Object.hasOwn(specs, label) ? [] : [[[label]], cellsOf(value)],
    );
    // The row has been read, so a zero that is left is a true one.
    const traced = traceAlone(withInputs(request, pairs), FROM_FILE);
    if (!traced) return undefined;
    const name = schedule.nameOf(row);
    const findings = [
      ...(this.trenchOf(studied) ? [stepsWithoutTrench()] : []),
      ...withSharedAsNotes(schedule, traced.explanation.findings),
      ...ofRow,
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
