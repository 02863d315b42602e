/** The rows of one of a schedule's tables, with the lookup tables that are joined to them. */
import type { Finding } from "../findings";
import { unitOf, type Value } from "../inputs/spec";
import { type Cell, isEmptyOrZero, plainText } from "./cell";
import type { Lookup } from "./lookup";
import type { Column } from "./rows/data-rows";
import { namesNoCable, zeroTakenAsBlank } from "./rows/findings";
import { Destination, RowReading, type Values } from "./rows/row-reader";
import { RowsAside } from "./rows/set-aside";
import { columnsWithZeros } from "./rows/zeros";
import { isErrorText } from "./stand-ins";
import type { Table } from "./table";
import { statesArea } from "./cable-text";

export interface Join {
  lookup: Lookup;
  /** The key that was given once, beside the inputs, for a table that has no column of them. */
  key: Cell;
  /** The lookup table's labels that no later argument overrides. */
  labels: string[];
}

/** What a schedule's tables have in common. */
export interface Common {
  shared: Values;
  varying: readonly string[];
  joins: readonly Join[];
}

/** Where a row's value comes from: its own cell, the call's other arguments, or a lookup table's row. */
export type Provenance = "row" | "shared" | Values;

export interface ReadRow {
  /** For each label of `varying`, the row's value or else the shared one. */
  values: (Value | undefined)[];
  findings: readonly Finding[];
}

/** A lookup table's row, as places among the values. */
interface Entry {
  values: [slot: number, value: Value][];
  findings: readonly Finding[];
}

export class ScheduleRows {
  private readonly destination: Destination;
  private readonly sharedValues: (Value | undefined)[];
  private readonly zeros: Column[];
  private readonly aside: RowsAside | undefined;
  private readonly entries = new Map<Values, Entry>();

  /** `keyColumns` holds the column of each join's key, if the table has one. */
  constructor(
    readonly table: Table,
    private readonly common: Common,
    private readonly keyColumns: readonly (number | undefined)[],
  ) {
    const { shared, varying, joins } = common;
    this.destination = new Destination(table.reader, varying, shared, table.origin);
    this.sharedValues = varying.map((label) => shared[label]);
    this.zeros = table.origin.zeroIsBlank ? columnsWithZeros(table, shared) : [];
    const givesCable = ({ labels }: Join): boolean => labels.includes("area") || labels.includes("designation");
    const catalogues = joins.flatMap((join, at) => {
      const column = keyColumns[at];
      return givesCable(join) && column !== undefined ? { column, has: (key: Cell) => join.lookup.has(key) } : [];
    });
    const isShared =
      shared.area !== undefined ||
      statesArea(shared.designation as Cell) ||
      joins.filter(givesCable).length > catalogues.length;
    // The narrow reading takes no notice of names, and a saved schedule keeps the rows that it rated.
    this.aside = table.wide ? new RowsAside(table.plan, { isShared, catalogues }) : undefined;
  }

  private reading(cells: Cell[]): RowReading {
    return new RowReading(this.destination, cells, this.sharedValues.slice());
  }

  private keyOf(join: number, cells: Cell[]): Cell {
    const column = this.keyColumns[join];
    return column === undefined ? this.common.joins[join].key : cells[column];
  }

  /** True for a circuit, a finding for a row that is set aside, and false for a title, a note, a total or a blank. */
  sort(cells: Cell[]): boolean | Finding {
    const { rows, plan } = this.table;
    const lone = rows.loneColumn(cells);
    if (lone === undefined || (lone >= 0 && !this.standsAlone(cells, lone))) return false;
    if (!this.aside || this.aside.isPlainlyPower(cells)) return true;
    const tag = plan.tagColumn;
    const hasTag = (): boolean =>
      tag !== undefined &&
      typeof cells[tag] === "string" &&
      /\d/.test(cells[tag]) &&
      /\p{L}/u.test(cells[tag]) &&
      rows.isLikeNeighbours(cells, tag) &&
      lone < 0;
    const reason = this.aside.reasonFor(this.reading(cells), hasTag);
    return reason ? !(lone >= 0 && namesNoCable.is(reason)) && reason : true;
  }

  /** Whether a row's only value makes it a circuit. */
  private standsAlone(cells: Cell[], lone: number): boolean {
    const { rows, plan, foreign } = this.table;
    if (cells.length === 1) return true;
    const join = this.keyColumns.indexOf(lone);
    if (join >= 0 && this.common.joins[join].lookup.has(cells[lone])) return true;
    // Only a name makes a circuit by itself: a remark, a trench or a sum of lengths does not.
    const isNames = lone === (plan.tagColumn ?? foreign.at(0)?.index) || lone === 0;
    if (join < 0 && !isNames && rows.isAside(lone) && typeof cells[lone] !== "object") return false;
    // It then has nothing to override, and must be written like its neighbours' names.
    return !rows.isNote(cells, lone) || rows.isLikeNeighbours(cells, lone);
  }

  read(cells: Cell[]): ReadRow {
    const row = this.reading(cells);
    for (let join = 0; join < this.keyColumns.length; join++) {
      const { values, findings } = this.entryOf(join, cells);
      for (const [slot, value] of values) row.values[slot] = value;
      for (const finding of findings) row.report(finding);
    }
    row.readAll();
    for (const { index, name, spec } of this.zeros)
      if (cells[index] === 0) row.report(zeroTakenAsBlank({ unit: unitOf(spec) }, { label: name }));
    return { values: row.values, findings: row.findings };
  }

  private entryOf(join: number, cells: Cell[]): Entry {
    const { lookup, labels } = this.common.joins[join];
    const key = this.keyOf(join, cells);
    const given = lookup.values(key);
    let entry = this.entries.get(given);
    if (!entry) {
      const values = labels.flatMap((label): Entry["values"] =>
        given[label] === undefined ? [] : [[this.common.varying.indexOf(label), given[label]]],
      );
      this.entries.set(given, (entry = { values, findings: lookup.findingsOf(key) }));
    }
    return entry;
  }

  /** The row of the last lookup table that gives a label. */
  private joinedRow(cells: Cell[], label: string): Values | undefined {
    const { joins } = this.common;
    for (let join = joins.length - 1; join >= 0; join--) {
      const { lookup, labels } = joins[join];
      const values = labels.includes(label) ? lookup.values(this.keyOf(join, cells)) : undefined;
      if (values?.[label] !== undefined) return values;
    }
    return undefined;
  }

  valueOf(cells: Cell[], label: string): Value | undefined {
    return this.reading(cells).readOne(label) ?? (this.joinedRow(cells, label) ?? this.common.shared)[label];
  }

  provenance(cells: Cell[], label: string): Provenance {
    return this.reading(cells).readOne(label) === undefined ? (this.joinedRow(cells, label) ?? "shared") : "row";
  }

  /** A cell that can serve as a name. */
  textIn(cells: Cell[], column: number | undefined): string | undefined {
    const cell = column === undefined ? null : cells[column];
    if (typeof cell === "object" || typeof cell === "boolean" || isEmptyOrZero(cell) || isErrorText(cell))
      return undefined;
    return plainText(cell).trim();
  }
}
