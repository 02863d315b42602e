/** A range of circuits with the inputs that they share. It may hold several tables under one another. */
import { defineError, defineWarning, type Finding, refuseWith, sentenceOf } from "../findings";
import type { Value } from "../inputs/spec";
import type { Work } from "../numerics/work";
import { type Grid, show } from "./cell";
import { rejoined } from "./headings/apart";
import { joinDesignation, labelsOf, type Reading, refuseSweep, refuseUnjoined } from "./labelled";
import { type Opened, openTables, scopeOfTable } from "./open-tables";
import { type Join, type Provenance, type ReadRow, ScheduleRows } from "./schedule-rows";
import { keyOf } from "./spelling";
import type { Table, Values } from "./table";

export { columnNeedsWideReading, wantsWideReading } from "./plan/findings";
export { namesNoCable, notPowerCable } from "./rows/findings";
export type { Provenance, ReadRow };

export interface ScheduleRequest {
  /** The argument's name, for messages. */
  name: string;
  range: Grid;
  /** The arguments after it. */
  inputs: Grid[];
  reading: Reading;
  /** Whether a heading is one that we write as an output. */
  isResult?: (heading: string) => boolean;
}

const tableOverridden = defineWarning(
  "lookup-table-overridden",
  ({ heading }: { heading: string }, label) =>
    `A later argument overrides the ${label} of the ${show(heading)} table; put the table after it.`,
);

const noHeaderRow = defineError(
  "no-header-row",
  ({ first, unread }: { first: string; unread: Finding | undefined }, label) =>
    `${label} has no header row with an input label such as depth or area. ${unread ? sentenceOf(unread) : `It starts with ${first}.`}`,
);

export class Schedule {
  /** The range, under its header if that was given apart. Rows are counted from the top of this. */
  readonly grid: Grid;
  readonly tables: readonly Table[];
  /** The first of them. */
  readonly table: Table;
  /** Every table of the call, by what `columns` calls it. */
  readonly scopes: readonly [scope: string | undefined, table: Table][];
  readonly wide: boolean;
  /** The values that every row starts from. */
  readonly shared: Values = {};
  /** The labels that may differ from row to row. */
  readonly varying: readonly string[];
  private readonly joins: Join[] = [];
  private readonly parts: ScheduleRows[];
  /** What there is to say of the other arguments, and so of every row. */
  private ofCall: readonly Finding[];
  private withCall = new WeakMap<readonly Finding[], readonly Finding[]>();
  /** What each row is, once that has been asked. */
  private readonly sorted: (boolean | Finding | undefined)[];

  /** `offset` counts the rows of `grid` before the first that has a result: the header's, where that was given apart. */
  private constructor(
    opened: Opened,
    readonly offset: number,
  ) {
    const { tables, read, columnOf } = opened;
    this.tables = tables;
    this.table = tables[0];
    this.grid = this.table.grid;
    this.wide = this.table.wide;
    this.sorted = new Array<undefined>(this.grid.length);
    const own = tables.flatMap(({ reader }) => reader.labels);
    this.ofCall = [...opened.findings, ...this.layUnder(opened, own)];
    this.varying = [...new Set([...own, ...this.joins.flatMap(({ labels }) => labels)])];
    const { shared, varying, joins } = this;
    this.parts = tables.map(
      (table) =>
        new ScheduleRows(
          table,
          { shared, varying, joins },
          joins.map(({ lookup }) => columnOf(table, lookup)),
        ),
    );
    this.scopes = [
      ...tables.map((table, at): [string | undefined, Table] => [scopeOfTable(at), table]),
      ...read.tables,
    ];
  }

  /** Finds the headers and plans the columns, which for a very wide range takes a while. */
  static *open({ name, range, inputs: rest, reading, isResult }: ScheduleRequest): Work<Schedule> {
    const { grid, inputs, offset } = rejoined(name, range, rest, reading.labels);
    const schedule = new Schedule(yield* openTables(grid, inputs, reading, isResult), offset);
    const { table, varying, joins, findings } = schedule;
    if (varying.length > 0 || joins.length > 0) return schedule;
    table.refuseMisspelt();
    if (table.foreign.length > 0 && findings.length > 0 && table.header.found) return schedule;
    return refuseWith(noHeaderRow({ first: show(grid[0][0]), unread: findings.at(0) }, { label: name }));
  }

  /** Takes in the other arguments: the shared values, and the lookup tables. */
  private layUnder({ read: { layers, keys }, columnOf }: Opened, own: string[]): Finding[] {
    const findings: Finding[] = [];
    for (const layer of layers) {
      if (!("lookup" in layer)) continue;
      const others = [...own, ...layers.filter((one) => one !== layer).flatMap(labelsOf)];
      layer.lookup.takeDesignations((label) => others.includes(label));
      if (columnOf(this.table, layer.lookup) === undefined) joinDesignation(layer.lookup, layers, keys);
    }
    for (const layer of layers) {
      if ("sweep" in layer) refuseSweep(layer.sweep);
      if ("values" in layer) {
        Object.assign(this.shared, layer.values);
        for (const join of this.joins) join.labels = join.labels.filter((label) => layer.values[label] === undefined);
        continue;
      }
      const { lookup } = layer;
      const key = keys.get(keyOf(lookup.heading));
      if (key === undefined && columnOf(this.table, lookup) === undefined) refuseUnjoined(lookup);
      this.joins.push({ lookup, key: key ?? null, labels: lookup.names });
      findings.push(...lookup.table.ambientFindings);
    }
    for (const { lookup, labels } of this.joins) {
      const lost = lookup.table.reader.labels.filter((label) => !labels.includes(label));
      const label = lost.includes("area") ? "area" : labels.length === 0 && lost.at(0);
      if (label) findings.push(tableOverridden({ heading: lookup.heading }, { label }));
    }
    return findings;
  }

  private partOf(index: number): ScheduleRows {
    const { parts } = this;
    let [low, high] = [0, parts.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (index < parts[middle].table.endRow) high = middle;
      else low = middle + 1;
    }
    return parts[low];
  }

  /** The table that a row lies in. */
  tableOf(index: number): Table {
    return this.partOf(index).table;
  }

  /** Whether any row can have a value for `label`. */
  offers(label: string): boolean {
    return this.shared[label] !== undefined || this.varies(label);
  }

  /** Whether `label` is a column, of the schedule or of a table joined to it. */
  varies(label: string): boolean {
    return this.varying.includes(label);
  }

  isJoined(label: string): boolean {
    return this.joins.some(({ labels }) => labels.includes(label));
  }

  /** Whether results are headed in this row. */
  isHeader(index: number): boolean {
    return index === this.tableOf(index).headerRow;
  }

  private sort(index: number): boolean | Finding {
    const part = this.partOf(index);
    const isUnder = index >= part.table.firstRow && index < this.grid.length;
    return isUnder && (this.sorted[index] ??= part.sort(this.grid[index]));
  }

  /** Whether a row is to be rated: not a header, a title, a note, a total or a blank, and not set aside. */
  isCircuit(index: number): boolean {
    return this.sort(index) === true;
  }

  /** Why a row is set aside, if it is. Status shows `notPowerCable`, and is blank for `namesNoCable`. */
  setAside(index: number): Finding | undefined {
    const sorted = this.sort(index);
    return typeof sorted === "boolean" ? undefined : sorted;
  }

  /** Throws InputError if a cell does not fit its column. */
  readRow(index: number): ReadRow {
    return this.partOf(index).read(this.grid[index]);
  }

  /** The same by label, with the shared values too. It is slower. */
  inputsOf(index: number): { input: Values; findings: readonly Finding[] } {
    const { values, findings } = this.readRow(index);
    const input = { ...this.shared };
    this.varying.forEach((label, slot) => values[slot] !== undefined && (input[label] = values[slot]));
    return { input, findings };
  }

  /** One input of a row whose others may be bad. */
  valueOf(index: number, label: string): Value | undefined {
    return this.partOf(index).valueOf(this.grid[index], label);
  }

  /** Where a row that has been read has its value of `label` from. */
  provenance(index: number, label: string): Provenance {
    return this.partOf(index).provenance(this.grid[index], label);
  }

  /** Adds to what is said of every row. */
  addFindings(findings: readonly Finding[]): void {
    this.ofCall = [...this.ofCall, ...findings];
    this.withCall = new WeakMap();
  }

  /** What there is to say of the call, and of the columns in which a row has something. Rows alike get the same list. */
  findingsOf(index: number): readonly Finding[] {
    const own = this.tableOf(index).findingsOf(this.grid[index]);
    if (this.ofCall.length === 0) return own;
    let all = this.withCall.get(own);
    if (!all) this.withCall.set(own, (all = [...own, ...this.ofCall]));
    return all;
  }

  /** The same for any row. */
  get findings(): readonly Finding[] {
    return [...this.tables.flatMap((table) => table.findings), ...this.ofCall];
  }

  /** The heading under which a row's table has a label. */
  headingOf(index: number, label: string): string | undefined {
    return this.tableOf(index).plan.columns.find(({ input }) => input?.name === label)?.heading;
  }

  /** The first table's column of the circuits' tags, if it has one. */
  get nameColumn(): number | undefined {
    return this.table.plan.tagColumn;
  }

  /** A row's own tag, if it has one. */
  tagOf(index: number): string | undefined {
    const part = this.partOf(index);
    return part.textIn(this.grid[index], part.table.plan.tagColumn);
  }

  /** What a row is called: its tag, or else the first of its owner's cells or its cable, or else its number. */
  nameOf(index: number, number = index + 1): string {
    const tag = this.tagOf(index);
    if (tag !== undefined) return tag;
    const part = this.partOf(index);
    const { foreign, columns } = part.table;
    const others = [...foreign, ...columns.filter(({ name }) => name === "designation")].sort(
      (a, b) => a.index - b.index,
    );
    return others.map((column) => part.textIn(this.grid[index], column.index)).find(Boolean) ?? `Row ${number}`;
  }
}
