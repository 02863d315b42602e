/** A schedule's rows, each rated alone or in its trenches, and then what only the whole can show. */
import { defineNote, defineWarning, type Finding, InputError, quoted } from "../../findings";
import type { CircuitInput } from "../../inputs/labels";
import { asStep, attempting, type Work } from "../../numerics/work";
import { rateRoute } from "../../route/route";
import { type Study, studyIn, studyOf } from "../rating/study";
import { isFamily } from "../sizing/family";
import { smallestSize } from "../sizing/smallest";
import { RowCircuits } from "./circuits";
import { warnOfClashes } from "./clashes";
import { type Output, Outputs } from "./outputs";
import { type InCrossSection, notRated, resultOf, type RowResult, setOutput, withoutRating } from "./row";
import { checkStated } from "./stated";
import type { CircuitTable, Places, Trench } from "./table";
import { inTrench, layTrench, type TrenchRow } from "./trench";
import { dropUsedElsewhere } from "./unused";

/** Rows between offers to pause; an emergency check takes about a millisecond a row. */
const ROWS_A_STEP = 16;

const worstTrench = defineNote(
  "worst-trench",
  ({ trench }: { trench: string }) => `Of this row's trenches, ${quoted(trench)} is the worst.`,
  "trench",
);
const placeWithoutTrench = defineWarning(
  "place-without-trench",
  (_: void, label) => `${label} is not used, as the row has no trench.`,
);

/** One row where it is rated, with what there is to say of how it was read and laid. */
export interface StudiedRow {
  study: Study | InputError;
  trench?: Trench;
  /** Where it lies in that trench, if the trench could be laid. */
  laid?: InCrossSection;
  /** The rows of its cross-section. */
  rows: readonly number[];
  findings: Finding[];
}

const ratingOf = ({ study }: StudiedRow): number => (study instanceof InputError ? -1 : study.rating);

/** A row that names a family is rated at the size that is chosen for it. */
function* atChosenSize(given: CircuitInput): Work<Study> {
  const sizing = yield* smallestSize(given);
  sizing.study.sizing = sizing;
  return sizing.study;
}

export class ScheduleStudy {
  readonly outputs: Outputs;
  private readonly circuits: RowCircuits;
  /** Rows may name a family, whose size is to be chosen. */
  private readonly choosesSizes: boolean;
  private readonly hasTrenches: boolean;
  private readonly hasStated: boolean;
  /** A trench is laid once, and kept until each of its rows has been asked for. */
  private readonly trenches = new Map<Trench, { rows: TrenchRow[]; left: number }>();

  constructor(
    private readonly table: CircuitTable,
    private readonly places: Places,
    outputs: readonly Output[],
  ) {
    this.outputs = new Outputs(outputs, table);
    this.circuits = new RowCircuits(table);
    this.choosesSizes = outputs.includes("smallest size");
    this.hasTrenches = table.offers("trench");
    this.hasStated = table.offers("stated rating");
  }

  /** The results of the rows that hold circuits, each at its row. */
  *rate(rows: readonly number[]): Work<(RowResult | undefined)[]> {
    const results = new Array<RowResult | undefined>((rows.at(-1) ?? -1) + 1).fill(undefined);
    const progress = { done: 0 };
    yield* asStep(this.rateEach(rows, results, progress), () => progress.done / rows.length);
    dropUsedElsewhere(this.table, results);
    this.rateRoutes(results as RowResult[]);
    return results;
  }

  private *rateEach(
    rows: readonly number[],
    results: (RowResult | undefined)[],
    progress: { done: number },
  ): Work<void> {
    for (let at = 0; at < rows.length; at++) {
      if (at % ROWS_A_STEP === ROWS_A_STEP - 1) yield 0;
      const row = rows[(progress.done = at)];
      results[row] = yield* this.resultOf(row, yield* this.studied(row));
    }
  }

  /** A row on its own, or in the trench that rates it lowest. */
  studied(row: number): Work<StudiedRow> {
    const trenches = this.places.trenchesOf(row);
    return trenches.length === 0 ? this.alone(row) : this.inTrenches(row, trenches);
  }

  private *inTrenches(row: number, trenches: readonly Trench[]): Work<StudiedRow> {
    const findings = this.places.findingsOf(row).slice();
    let worst = yield* this.inTrench(row, trenches[0]);
    for (const trench of trenches.slice(1)) {
      const other = yield* this.inTrench(row, trench);
      if (ratingOf(other) < ratingOf(worst)) worst = other;
    }
    const { name } = worst.trench as Trench;
    if (trenches.some((other) => other.name !== name)) findings.push(worstTrench({ trench: name }));
    return findings.length === 0 ? worst : { ...worst, findings: [...worst.findings, ...findings] };
  }

  private *alone(row: number): Work<StudiedRow> {
    const findings = this.places.findingsOf(row).slice();
    try {
      return { study: yield* this.studyAlone(row, findings), trench: undefined, rows: [row], findings };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { study: error, trench: undefined, rows: [row], findings };
    }
  }

  private studyAlone(row: number, findings: Finding[]): Work<Study> {
    const { circuits } = this;
    const read = this.table.readRow(row);
    for (const finding of read.findings) findings.push(finding);
    if (this.hasTrenches) {
      const { x, angle } = circuits.positionOf(read.values, findings);
      if (x || angle) findings.push(placeWithoutTrench(undefined, { label: x ? "x" : "angle" }));
    }
    const given = this.choosesSizes ? circuits.given(read.values) : undefined;
    return given && isFamily(given) ? atChosenSize(given) : studyOf(circuits.resolve(read.values));
  }

  private *inTrench(row: number, trench: Trench): Work<StudiedRow> {
    const laid = this.trenches.get(trench) ?? {
      rows: yield* layTrench(this.circuits, trench, this.choosesSizes),
      left: trench.rows.length,
    };
    if (--laid.left > 0) this.trenches.set(trench, laid);
    else this.trenches.delete(trench);
    const { crossSection, index, rows, findings } = laid.rows[trench.rows.indexOf(row)];
    if (crossSection instanceof InputError) return { study: crossSection, trench, rows, findings };
    const study = yield* attempting(studyIn(crossSection, index));
    const isShared = study instanceof InputError && crossSection.circuits.length > 1;
    return { study: isShared ? inTrench(trench, study) : study, trench, laid: { crossSection, index }, rows, findings };
  }

  /** A row's result, but for what only the whole schedule can show. */
  *resultOf(row: number, { study, laid, findings }: StudiedRow): Work<RowResult> {
    const { table, outputs } = this;
    if (study instanceof InputError) {
      const result = laid ? yield* withoutRating(study, laid, outputs) : notRated(study, outputs);
      return { ...result, findings: [...result.findings, ...findings] };
    }
    const result = yield* resultOf(study, outputs);
    if (this.hasStated)
      setOutput(result, outputs, "difference", yield* checkStated(study, table, row, result.findings));
    warnOfClashes(table, row, result.findings);
    for (const finding of findings) result.findings.push(finding);
    return result;
  }

  private rateRoutes(results: readonly RowResult[]): void {
    for (const { name, segments: rows } of this.places.routes) {
      const segments = rows.map(({ row, name }) => {
        const { rating, load } = results[row];
        return { name, rating: rating instanceof InputError ? undefined : rating, load };
      });
      const { rating, findings } = rateRoute({ name, segments });
      rows.forEach(({ row }, at) => {
        setOutput(results[row], this.outputs, "route rating", rating);
        results[row].findings.push(findings[at]);
      });
    }
  }
}
