/** A schedule's rows, rated alone or with their trenches, and then what only the whole can show. */
import { type Result, type ResultCell, show } from "../../cells/cell";
import type { Schedule } from "../../cells/schedule";
import type { CircuitInput } from "../../inputs/labels";
import { againstName } from "../../designation/products/product";
import { attempt, note } from "../../findings";
import { patiently } from "../../numerics/patience";
import type { Work } from "../../numerics/work";
import { IdleInputs, withWarnings } from "../circuit/idle-inputs";
import { statusOf } from "../circuit/loading";
import { ResultRows, STATUS } from "../circuit/result-row";
import { isFamily, smallestSize } from "../../study/sizing/smallest";
import { type Solved, solvedAlone } from "../circuit/together";
import { errorCell } from "../runtime/run";
import { TOLERANCE } from "./labels";
import { Places } from "./places";
import { checkStated } from "./stated";
import type { Laid } from "./trench";
import type { Trench } from "./trenches";

/** Rows between offers to pause; an emergency check takes about a millisecond a row. */
const ROWS_A_STEP = 16;

const FIELD_LABELS = ["thermal method", "soil regions", "surface transfer", "drying"];

const DECISIVE = ["area", "conductor", "insulation"];

const ratingIn = ([rating]: ResultCell[]): number => (typeof rating === "number" ? rating : -1);

/** A row that names a family is rated at the size that is chosen for it. */
function sized(given: CircuitInput): Solved {
  const sizing = smallestSize(given);
  sizing.study.sizing = sizing;
  return { study: sizing.study, warnings: [], among: undefined };
}

export class Rater {
  private readonly rows: ResultRows;
  private readonly idle: IdleInputs;
  private readonly places: Places;
  /** The Status of a row that has nothing of its own to say. */
  private readonly usual: string;
  private readonly checksStated: boolean;
  private readonly mayClash: boolean;
  /** A row may need every size tried, or the field of the ground, which takes up to seconds. */
  private readonly isSlow: boolean;
  /** By the index in the schedule, with any header that was given apart. */
  private readonly result: Result;

  constructor(private readonly schedule: Schedule) {
    this.rows = new ResultRows(schedule);
    this.idle = new IdleInputs(schedule, this.rows.purposes);
    this.places = new Places(schedule);
    this.usual = statusOf(schedule.doubts);
    this.checksStated = schedule.offers("stated rating");
    this.mayClash = schedule.varies("designation") && DECISIVE.some((label) => schedule.varies(label));
    this.isSlow = this.places.sizes || FIELD_LABELS.some((label) => schedule.offers(label));
    this.result = new Array<ResultCell[]>(schedule.table.grid.length);
  }

  *rate(): Work<Result> {
    const { schedule, rows, result } = this;
    const { trenches } = this.places;
    const done = new Set<Trench>();
    for (let index = schedule.offset; index < result.length; index++) {
      if (index % ROWS_A_STEP === ROWS_A_STEP - 1) yield index / result.length;
      const own = trenches?.of(index);
      if (own?.length) {
        for (const trench of own) if (done.size < done.add(trench).size) yield* this.rateTrench(trench, index);
      } else if (!schedule.isCircuit(index)) {
        result[index] = index === schedule.table.headerRow ? rows.headers : rows.blank();
      } else {
        result[index] = this.isSlow ? yield* this.slowly(() => this.rateAlone(index), index) : this.rateAlone(index);
      }
    }
    this.conclude();
    return schedule.offset > 0 ? result.slice(schedule.offset) : result;
  }

  private rateAlone(index: number): ResultCell[] {
    const { schedule } = this;
    try {
      const given = schedule.read(index);
      if (this.places.trenches && (given.x || given.angle))
        schedule.remarks.push(`${given.x ? "x" : "angle"} is not used, as the row has no trench.`);
      const solved = this.places.sizes && isFamily(given) ? sized(given) : solvedAlone(this.places.complete(given, 0));
      const row = this.rated(index, solved, schedule.remarks);
      this.idle.check(index, solved.study.rated.circuit);
      return row;
    } catch (error) {
      return this.failed(error, schedule.remarks);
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
      const { index, remarks } = laid;
      if (places.trenches?.of(index).some(({ name }) => name !== trench.name))
        remarks.push(note(`Of this row's trenches, ${show(trench.name)} is the worst.`));
      const row = isSlow ? yield* this.slowly(() => this.rateLaid(laid), reached) : this.rateLaid(laid);
      const earlier = result.at(index);
      if (!earlier || ratingIn(row) < ratingIn(earlier)) result[index] = row;
    }
  }

  private rateLaid(laid: Laid): ResultCell[] {
    const { index, remarks, placedBy } = laid;
    try {
      const solved = laid.solve();
      const row = this.rated(index, solved, remarks);
      if (!this.result.at(index)) this.idle.check(index, solved.study.rated.circuit, placedBy);
      return row;
    } catch (error) {
      return this.failed(error, remarks);
    }
  }

  private rated(index: number, solved: Solved, remarks: readonly string[]): ResultCell[] {
    const { schedule, rows } = this;
    const [row, warnings] = rows.cells(solved);
    rows.put(row, "route rating", row[0]);
    const stated = this.checksStated ? attempt(() => schedule.valueOf(index, "stated rating")) : undefined;
    if (typeof stated === "number") {
      const tolerance = attempt(() => schedule.valueOf(index, "tolerance"));
      rows.put(
        row,
        "difference",
        checkStated(solved, stated, typeof tolerance === "number" ? tolerance : TOLERANCE, warnings),
      );
    }
    if (this.mayClash) this.raiseClashes(index, warnings);
    row[STATUS] =
      warnings.length + remarks.length > 0 ? statusOf(warnings.concat(remarks, schedule.doubts)) : this.usual;
    return row;
  }

  /** Overriding a name is usual, but a row whose own cells disagree holds a mistake, or a column that is misread. */
  private raiseClashes(index: number, warnings: string[]): void {
    const isOwn = (label: string): boolean => this.schedule.provenance(index, label) === "row";
    warnings.forEach((warning, at) => {
      const clash = againstName(warning);
      if (clash && DECISIVE.includes(clash.label) && isOwn(clash.label) && isOwn("designation"))
        warnings[at] = `This row's cells disagree: ${clash.sentence}`;
    });
  }

  private failed(error: unknown, remarks: readonly string[]): ResultCell[] {
    const cell = errorCell(error);
    const row = this.rows.blank();
    [row[0], row[STATUS]] = [cell, statusOf([cell.message, ...remarks, ...this.schedule.doubts])];
    return row;
  }

  private conclude(): void {
    const { result, places } = this;
    const add = (index: number, sentences: string[]): void => {
      result[index][STATUS] = withWarnings(result[index][STATUS] as string, sentences);
    };
    for (const [index, sentences] of this.idle.findings()) add(index, sentences);
    for (const [index, remark] of places.trenches?.remarks ?? []) add(index, [remark]);
    for (const { row, rating, remark } of places.routes.verdicts((index) => result[index])) {
      this.rows.put(result[row], "route rating", rating);
      add(row, [remark]);
    }
  }
}
