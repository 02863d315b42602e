/** The rows of a table, each alone or solved with others: the one path for IEC_GROUP and a schedule's trenches. */
import { fullLoads } from "../../cross-section/solver/full-loads";
import type { Group } from "../../cross-section/solver/group";
import type { CircuitInput } from "../../inputs/labels";
import { isInOpenAir } from "../../inputs/resolved/kinds";
import { hottest, type Solution } from "../../cross-section/solver/solution";
import { Study } from "../../study/rating/study";
import { attempt, defineNote, defineWarning, type Finding, type FindingKind, InputError, refuse } from "../../findings";
import { rowList } from "../sharing/layout";

/** New inputs for a row; `own` is false for its neighbours. */
export type Change = (input: CircuitInput, own: boolean) => CircuitInput;

/** A row at its rating. */
export interface Solved {
  study: Study;
  /** What its neighbours give cause to say. */
  findings: readonly Finding[];
  /** Undefined for a row that lies alone. */
  among: { together: Together; index: number } | undefined;
}

const NONE: readonly Finding[] = [];

export const solvedAlone = (input: CircuitInput): Solved => ({
  study: new Study(input),
  findings: NONE,
  among: undefined,
});

/** The same row in the same place, with other inputs. */
export function restudy({ study, among }: Solved, change: Change): Study {
  return among
    ? among.together.changed(among.index, change).solved(among.index).study
    : new Study(change(study.input, true));
}

/** In open air a group's ratings do not rest on its loads. */
export const lacksLoad = ({ load, installation }: CircuitInput): boolean =>
  load === undefined && !isInOpenAir(installation);

const listed = (rows: readonly number[]): string => rowList(rows.map((row) => ({ row })));

const neighboursAtFullRating = defineNote(
  "neighbours-at-full-rating",
  ({ rows }: { rows: number[] }) => `No load is given in ${listed(rows)}, so the full rating is taken there.`,
  "load",
);

const sharedRating = defineNote(
  "shared-rating",
  ({ rows }: { rows: number[] }) =>
    `No load is given in ${listed(rows)}, so their ratings are what they may all carry at once.`,
  "load",
);

const overheatsNeighbour = defineWarning(
  "overheats-neighbour",
  ({ rows }: { rows: number[] }) => `At this rating the circuit in ${listed(rows)} is over its limit.`,
);

const driesNeighbour = defineWarning(
  "dries-neighbour",
  ({ rows }: { rows: number[] }) => `At this rating the circuit in ${listed(rows)} dries its soil.`,
);

export class Together {
  readonly group: Group;
  /** A a phase. A row with no load has the most that such rows may carry at once. */
  readonly loads: number[];
  private readonly unloaded: number[];
  private atLoads: Solution[] | InputError | undefined;
  private common: number | InputError | undefined;

  /** `rows` are numbered as messages give them; `lay` puts their inputs in place. */
  constructor(
    readonly rows: readonly number[],
    readonly inputs: readonly CircuitInput[],
    private readonly lay: (inputs: readonly CircuitInput[]) => Group,
  ) {
    this.group = lay(inputs);
    this.unloaded = rows.filter((_, at) => lacksLoad(inputs[at]));
    this.loads = this.unloaded.length > 0 ? fullLoads(this.group) : inputs.map(({ load }) => load ?? 0);
  }

  /** Every row at its load. */
  get loaded(): Solution[] | InputError {
    return (this.atLoads ??= attempt(() => this.group.loaded(this.loads)));
  }

  /** The most that all may carry at once, A a phase. */
  equal(): number {
    this.common ??= attempt(() => this.group.equal());
    if (this.common instanceof InputError) throw this.common;
    return this.common;
  }

  /** Whether a row's rating is its share among several that have no load, and not its own limit. */
  isShare(index: number): boolean {
    return this.unloaded.length > 1 && this.inputs[index].load === undefined && this.loads[index] > 0;
  }

  solved(index: number): Solved {
    const { loaded, unloaded } = this;
    const input = this.inputs[index];
    const among = { together: this, index };
    if (this.isShare(index)) {
      if (loaded instanceof InputError) throw loaded;
      const study = new Study(input, { rated: { ...loaded[index], rated: true }, loaded: undefined });
      return { study, among, findings: [sharedRating({ rows: unloaded })] };
    }
    const { solution, overheated, dried } = this.group.rated(index, this.loads);
    const atLoad = input.load === undefined || loaded instanceof InputError ? undefined : loaded[index];
    const findings = [...this.onOthers(overheated, overheatsNeighbour), ...this.onOthers(dried, driesNeighbour)];
    if (input.load !== undefined && unloaded.length > 0) findings.push(neighboursAtFullRating({ rows: unloaded }));
    return { study: new Study(input, { rated: solution, loaded: atLoad }), among, findings };
  }

  /** A row that is taken at its full rating is at its limit already. */
  private onOthers(rows: number[], effect: FindingKind<{ rows: number[] }>): Finding[] {
    const loaded = rows.filter((row) => !this.unloaded.includes(row));
    return loaded.length > 0 ? [effect({ rows: loaded })] : [];
  }

  /** The same rows with other inputs. */
  changed(index: number, change: Change): Together {
    return new Together(
      this.rows,
      this.inputs.map((input, at) => change(input, at === index)),
      this.lay,
    );
  }

  /** One row with another cable. A smaller one gives more heat, which must not take a neighbour over its limit. */
  withCable(index: number, cable: CircuitInput): Study {
    const other = this.changed(index, (input, own) => (own ? cable : input));
    const { study } = other.solved(index);
    const harmed = this.rows.filter((_, at) => at !== index && other.isOver(at) && !this.isOver(at));
    if (harmed.length > 0 && (study.load ?? 0) <= study.rating)
      refuse("Its heat", `would take ${listed(harmed)} over the limit`);
    return study;
  }

  private isOver(index: number): boolean {
    const { loaded } = this;
    return loaded instanceof InputError || hottest(loaded[index]) > loaded[index].circuit.limit + 0.01;
  }
}
