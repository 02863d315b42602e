/** A schedule's rows, rated alone or with their trenches, and then what only the whole can show. */
import { type Result, type ResultCell, show } from "../../cells/cell";
import { notPowerCable, type Schedule } from "../../cells/schedule";
import type { CircuitInput } from "../../inputs/labels";
import { againstName } from "../../designation/products/product";
import { attempt, defineNote, defineWarning, type Finding, sentenceOf, unusedInput, type Warn } from "../../findings";
import { patiently } from "../../numerics/patience";
import type { Work } from "../../numerics/work";
import { UnusedInputs } from "../circuit/unused-inputs";
import { inResultRow, ResultRows, STATUS } from "../circuit/result-row";
import { isFamily, smallestSize } from "../../study/sizing/smallest";
import { type Solved, solvedAlone } from "../circuit/together";
import { errorCell, findingOf } from "../runtime/run";
import { TOLERANCE } from "./labels";
import { Places } from "./places";
import { checkStated } from "./stated";
import type { Laid } from "./trench";
import type { Trench } from "./trenches";
import { statusOf } from "../../sentences";

/** Rows between offers to pause; an emergency check takes about a millisecond a row. */
const ROWS_A_STEP = 16;

const FIELD_LABELS = ["thermal method", "soil regions", "surface transfer", "drying"];

const DECISIVE = ["area", "conductor", "insulation"];

const ratingIn = ([rating]: ResultCell[]): number => (typeof rating === "number" ? rating : -1);

/** A row that names a family is rated at the size that is chosen for it. */
function sized(given: CircuitInput): Solved {
  const sizing = smallestSize(given);
  sizing.study.sizing = sizing;
  return { study: sizing.study, findings: [], among: undefined };
}

const worstTrench = defineNote(
  "worst-trench",
  ({ name }: { name: string }) => `Of this row's trenches, ${show(name)} is the worst.`,
  "trench",
);

const cellsDisagree = defineWarning(
  "cells-disagree",
  ({ cause }: { cause: Finding }) => `This row's cells disagree: ${sentenceOf(cause)}`,
);

/** A row's cells with Status left blank, and what it should say beside what is said of every row. */
type Row = [cells: ResultCell[], findings: Finding[]];

export class Rater {
  private readonly rows: ResultRows;
  private readonly unusedColumns: UnusedInputs;
  private readonly places: Places;

  private readonly checksStated: boolean;
  private readonly mayClash: boolean;
  /** A row may need every size tried, or the field of the ground, which takes up to seconds. */
  private readonly isSlow: boolean;
  /** By the index in the schedule, with any header that was given apart. */
  private readonly result: Result;
  /** Likewise; a row that holds no circuit has none. */
  private readonly found: (Finding[] | undefined)[];

  constructor(private readonly schedule: Schedule) {
    this.rows = new ResultRows(schedule);
    this.unusedColumns = new UnusedInputs(schedule, this.rows.purposes);
    this.places = new Places(schedule);
    this.checksStated = schedule.offers("stated rating");
    this.mayClash = schedule.varies("designation") && DECISIVE.some((label) => schedule.varies(label));
    this.isSlow = this.places.sizes || FIELD_LABELS.some((label) => schedule.offers(label));
    this.result = new Array<ResultCell[]>(schedule.table.grid.length);
    this.found = new Array<Finding[]>(schedule.table.grid.length);
  }

  /** `warn` receives the findings of every row. */
  *rate(warn?: Warn): Work<Result> {
    const { schedule, rows, result } = this;
    const { trenches } = this.places;
    const done = new Set<Trench>();
    for (let index = schedule.offset; index < result.length; index++) {
      if (index % ROWS_A_STEP === ROWS_A_STEP - 1) yield index / result.length;
      const own = trenches?.of(index);
      if (own?.length) {
        for (const trench of own) if (done.size < done.add(trench).size) yield* this.rateTrench(trench, index);
      } else if (!schedule.isCircuit(index)) {
        result[index] = schedule.isHeader(index) ? rows.headers : rows.blank();
        const aside = schedule.setAside(index);
        if (aside && notPowerCable.is(aside)) result[index][STATUS] = sentenceOf(aside);
      } else {
        [result[index], this.found[index]] = this.isSlow
          ? yield* this.slowly(() => this.rateAlone(index), index)
          : this.rateAlone(index);
      }
    }
    this.conclude(warn);
    return schedule.offset > 0 ? result.slice(schedule.offset) : result;
  }

  private rateAlone(index: number): Row {
    const { schedule } = this;
    const findings: Finding[] = [];
    try {
      const { input: given, findings: own } = schedule.inputsOf(index);
      findings.push(...own);
      if (this.places.trenches && (given.x || given.angle))
        findings.push(unusedInput({ reason: "the row has no trench" }, { label: given.x ? "x" : "angle" }));
      const solved = this.places.sizes && isFamily(given) ? sized(given) : solvedAlone(this.places.complete(given, 0));
      const row = this.rated(index, solved, findings);
      this.unusedColumns.check(index, solved.study.rated.circuit);
      return row;
    } catch (error) {
      return this.failed(error, findings);
    }
  }

  private *slowly<T>(code: () => T, reached: number): Work<T> {
    const fraction = reached / this.result.length;
    yield fraction;
    return yield* patiently(code, fraction);
  }

  private *rateTrench(trench: Trench, reached: number): Work<void> {
    const { result, places } = this;
    const isSlow = this.isSlow || trench.rows.length > ROWS_A_STEP;
    for (const laid of isSlow ? yield* this.slowly(() => places.lay(trench), reached) : places.lay(trench)) {
      const { index, findings } = laid;
      if (places.trenches?.of(index).some(({ name }) => name !== trench.name))
        findings.push(worstTrench({ name: trench.name }));
      const row = isSlow ? yield* this.slowly(() => this.rateLaid(laid), reached) : this.rateLaid(laid);
      const earlier = result.at(index);
      if (!earlier || ratingIn(row[0]) < ratingIn(earlier)) [result[index], this.found[index]] = row;
    }
  }

  private rateLaid(laid: Laid): Row {
    const { index, findings, placedBy } = laid;
    try {
      const solved = laid.solve();
      const row = this.rated(index, solved, findings);
      if (!this.result.at(index)) this.unusedColumns.check(index, solved.study.rated.circuit, placedBy);
      return row;
    } catch (error) {
      return this.failed(error, findings);
    }
  }

  private rated(index: number, solved: Solved, more: readonly Finding[]): Row {
    const { schedule, rows } = this;
    const [row, findings] = rows.cells(solved);
    rows.put(row, "route rating", row[0]);
    const stated = this.checksStated ? attempt(() => schedule.valueOf(index, "stated rating")) : undefined;
    if (typeof stated === "number") {
      const tolerance = attempt(() => schedule.valueOf(index, "tolerance"));
      rows.put(
        row,
        "difference",
        checkStated(solved, stated, typeof tolerance === "number" ? tolerance : TOLERANCE, findings),
      );
    }
    if (this.mayClash) this.raiseClashes(index, findings);
    return [row, more.length > 0 ? findings.concat(more) : findings];
  }

  /** Overriding a name is usual, but a row whose own cells disagree holds a mistake, or a column that is misread. */
  private raiseClashes(index: number, findings: Finding[]): void {
    const isOwn = (label: string): boolean => this.schedule.provenance(index, label) === "row";
    findings.forEach((cause, at) => {
      const { label = "" } = cause;
      if (againstName.is(cause) && DECISIVE.includes(label) && isOwn(label) && isOwn("designation"))
        findings[at] = cellsDisagree({ cause }, { label });
    });
  }

  private failed(error: unknown, more: readonly Finding[]): Row {
    const [finding, row] = [findingOf(error), this.rows.blank()];
    row[0] = errorCell(finding);
    return [row, [finding, ...more]];
  }

  /** What only the whole schedule shows, by the row. */
  private ofWhole(): Map<number, Finding[]> {
    const { result, places } = this;
    const byIndex = this.unusedColumns.findings();
    const add = (index: number, finding: Finding): unknown =>
      byIndex.set(index, [...(byIndex.get(index) ?? []), finding]);
    for (const [index, finding] of places.trenches?.rowFindings ?? []) add(index, finding);
    for (const { row, rating, finding } of places.routes.verdicts((index) => result[index])) {
      this.rows.put(result[row], "route rating", rating);
      add(row, finding);
    }
    return byIndex;
  }

  private conclude(warn: Warn | undefined): void {
    const { schedule, result } = this;
    const ofWhole = this.ofWhole();
    const usual = new Map<readonly Finding[], string>();
    this.found.forEach((own = [], index) => {
      const late = ofWhole.get(index);
      const ofTable = schedule.findingsOf(index);
      const findings = own.length > 0 || late ? own.concat(ofTable, late ?? []) : ofTable;
      if (!usual.has(ofTable)) usual.set(ofTable, statusOf(ofTable));
      result[index][STATUS] = findings === ofTable ? (usual.get(ofTable) as string) : statusOf(findings);
      if (warn) inResultRow(schedule, index, findings).forEach(warn);
    });
  }
}
