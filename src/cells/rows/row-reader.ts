/** The third step of reading a table: each row by the plan, from its own cells and what all rows share. */
import { attempt, type Finding, InputError } from "../../findings";
import { POWERS } from "../../inputs/labels/power";
import type { Value } from "../../inputs/spec";
import { isAmericanSize } from "../cable-text";
import type { Cell, Origin } from "../cell";
import type { Plan } from "../plan/plan";
import { CellReader, type LabelReader, type RowContext } from "./cell-reader";
import { cellNotUsed } from "./findings";
import { NameReader } from "./name-reader";
import { AmbientColumns, ConductorDiameter, mayHoldPowers, PowerAmongLoads, readerOf } from "./several-columns";

export type Values = Record<string, Value | undefined>;

/** The name is read after the plain columns, then the size, and last whatever the row's cable or its place may settle. */
function turnOfLabel(label: string, cells: readonly CellReader[]): number {
  if (label === "designation") return 1;
  const rests = ({ input, column }: CellReader): boolean =>
    input.name === label &&
    ((column.unitRule ?? column.medium) !== undefined ||
      column.countsAllCables === true ||
      column.countsRuns === true ||
      label === "voltage" ||
      label === "conductor diameter");
  return cells.some(rests) ? (label === "area" ? 2 : 3) : 0;
}

/** One plan's readers, which every call with that header shares. */
export class RowReader {
  /** The labels that a row may give, in the order in which they are read. */
  readonly labels: string[];
  readonly readers: LabelReader[];
  /** A bad cell under such a label does not cost the row its rating. */
  readonly isAside: boolean[];
  /** From here on, a label is read with the help of those before it. */
  readonly firstDependent: number;
  private readonly sizes: CellReader[];

  private constructor(plan: Plan) {
    const inputs = plan.columns.filter(({ input }) => input !== undefined && input.name !== "designation");
    const cells = inputs.map((column) => new CellReader(column, plan));
    const loads = cells.find(({ column }) => mayHoldPowers(column));
    const more = [...(plan.hasNames ? ["designation"] : []), ...(loads ? Object.keys(POWERS) : [])];
    const labels = [...new Set([...cells.map(({ input }) => input.name), ...more])];
    const turnOf = (label: string): number => turnOfLabel(label, cells);
    this.labels = labels.sort((a, b) => turnOf(a) - turnOf(b));
    this.firstDependent = this.labels.filter((label) => turnOf(label) < 2).length;
    const isPerRow = labels.includes("installation") || labels.includes("reference method");
    this.readers = this.labels.map((label) => {
      if (label === "designation") return new NameReader(plan, cells);
      const own = cells.filter(({ input }) => input.name === label);
      if (loads && own.length === 0) return new PowerAmongLoads(loads, label);
      if (label === "conductor diameter" && plan.wide) return new ConductorDiameter(readerOf(own), own[0].column);
      return own.some(({ column }) => column.medium) ? new AmbientColumns(own, isPerRow) : readerOf(own);
    });
    this.isAside = this.labels.map((label) => cells.some(({ input }) => input.name === label && input.spec.aside));
    this.sizes = cells.filter(({ input }) => input.name === "area");
  }

  private static readonly made = new WeakMap<Plan, RowReader>();

  static of(plan: Plan): RowReader {
    let reader = RowReader.made.get(plan);
    if (!reader) RowReader.made.set(plan, (reader = new RowReader(plan)));
    return reader;
  }

  hasAmericanSize(cells: Cell[]): boolean {
    const isGauge = ({ column }: CellReader): boolean =>
      /awg|kcm|mcm/i.test(column.unit ?? column.unitRule?.name ?? "");
    return this.sizes.some((reader) => isAmericanSize(cells[reader.index]) || isGauge(reader));
  }
}

/** Where a table's rows are read to: a list of values, one for each of `labels`, over the values that they share. */
export class Destination {
  private readonly slotOf: Map<string, number>;
  /** The place in `labels` of each of the reader's own. */
  readonly slots: number[];

  constructor(
    readonly reader: RowReader,
    readonly labels: readonly string[],
    readonly shared: Values,
    readonly origin: Origin,
  ) {
    this.slotOf = new Map(labels.map((label, slot) => [label, slot]));
    this.slots = reader.labels.map((label) => this.slotOf.get(label) as number);
  }

  valueIn(values: readonly (Value | undefined)[], label: string): Value | undefined {
    return values[this.slotOf.get(label) ?? -1] ?? this.shared[label];
  }
}

const NONE: readonly Finding[] = [];

/** One row as it is read. */
export class RowReading implements RowContext {
  readonly origin: Origin;
  findings = NONE;

  /** `values` holds what lies under the row's own, and takes those. */
  constructor(
    private readonly destination: Destination,
    readonly cells: Cell[],
    readonly values: (Value | undefined)[],
  ) {
    this.origin = destination.origin;
  }

  given(label: string): Value | undefined {
    return this.destination.valueIn(this.values, label);
  }

  shared(label: string): Value | undefined {
    return this.destination.shared[label];
  }

  hasAmericanSize(): boolean {
    return this.destination.reader.hasAmericanSize(this.cells);
  }

  report(finding: Finding): void {
    this.findings = [...this.findings, finding];
  }

  /** Throws InputError at the first cell that does not fit its column. */
  readAll(): this {
    const { reader, slots } = this.destination;
    const { readers, isAside } = reader;
    for (let at = 0; at < readers.length; at++) {
      const value = isAside[at] ? this.readAside(at) : readers[at].read(this);
      if (value !== undefined) this.values[slots[at]] = value;
    }
    return this;
  }

  private readAside(at: number): Value | undefined {
    const { readers, labels } = this.destination.reader;
    const value = attempt(() => readers[at].read(this));
    if (!(value instanceof InputError)) return value;
    const label = labels[at];
    const isLimited = (this.given("max voltage drop") ?? this.given("max sheath voltage")) !== undefined;
    this.report(
      cellNotUsed({ cause: value.finding }, { label, severity: label === "length" && !isLimited ? "note" : "warning" }),
    );
    return undefined;
  }

  /** The row's own value of one label, though its other cells may be bad. */
  readOne(label: string): Value | undefined {
    const { reader, slots } = this.destination;
    const wanted = reader.labels.indexOf(label);
    for (let at = 0; at < wanted && wanted >= reader.firstDependent; at++) {
      const value = attempt(() => reader.readers[at].read(this));
      if (value !== undefined && !(value instanceof InputError)) this.values[slots[at]] = value;
    }
    return wanted < 0 ? undefined : reader.readers[wanted].read(this);
  }
}
