import type { Value } from "../inputs/spec";
import { attempt, type Finding, InputError, note, refuse, untyped } from "../findings";
import { type Cell, type Grid, plainText, show } from "./cell";
import { rejoined } from "./headings/apart";
import { ASIDE } from "./headings/vocabulary";
import {
  builtFromName,
  joinDesignation,
  labelsOf,
  type Layers,
  type Reading,
  refuseSweep,
  refuseUnjoined,
} from "./labelled";
import type { Lookup } from "./lookup";
import { openTables } from "./open-tables";
import { keyOf } from "./spelling";
import { type Column, mediumOf, type Table, type Values } from "./table";
import { doubtfulZeros } from "./zeros";
import { sentencesOf } from "../sentences";

interface Join {
  lookup: Lookup;
  /** The schedule's column that holds the key; undefined where the key was given once, beside the inputs. */
  column: number | undefined;
  key: Cell;
  /** The table's labels that no later argument overrides. */
  names: string[];
  /** Each of the table's rows that has been used, as places in `varying` with their values. */
  prepared: Map<Values, { entries: [slot: number, value: Value][]; remark: string | undefined }>;
}

/** Where a row's value comes from: its own cell, the call's other arguments, or a table's row. */
export type Provenance = "row" | "shared" | Values;

/** A table of circuits with the inputs that its rows share. Headers are resolved once, however many rows follow. */
export class Schedule {
  readonly table: Table;
  /** The values that every row starts from. */
  readonly shared: Values = {};
  /** Columns that may have been meant as inputs. */
  readonly findings: Finding[];
  /** The rows of `table.grid` before the first that has a result: the header's, where that was given apart. */
  readonly offset: number;
  /** What Status should say of the row last read. */
  readonly rowFindings: Finding[] = [];
  private readonly joins: Join[] = [];
  /** The labels that may differ from row to row, with their shared values, and each column's place among them. */
  readonly varying: string[];
  private readonly resets: Values[string][];
  private readonly slots: number[];
  /** The columns that hold for every row, and the ambients that hold only in the air or in the ground. */
  private readonly columns: Column[];
  private readonly ambients: Column[];
  private readonly zeros: Column[];
  /** Their values in the row being read, and in `current`. */
  private readonly next: Values[string][];
  private readonly held: Values[string][];
  private readonly current: Values;
  private readonly asides: Column[];
  /** The column that names the circuits, if any does. */
  private names: number | null | undefined = null;

  constructor(name: string, range: Grid, rest: Grid[], reading: Reading, isResult?: (heading: string) => boolean) {
    const { labels } = reading;
    const { grid, inputs, offset } = rejoined(name, range, rest, labels);
    this.offset = offset;
    const { table, read, joined, given, columnOf } = openTables(grid, inputs, reading, isResult);
    const lookups = read.layers.flatMap((layer) => ("lookup" in layer ? layer.lookup : []));
    this.table = table;
    this.findings = [
      ...table.doubts(
        joined,
        lookups.some((lookup) => lookup.names.includes("area")),
      ),
      ...given,
    ].map(untyped);
    this.layUnder(read, columnOf);
    if (table.columns.length === 0 && this.joins.length === 0) {
      table.refuseMisspelt();
      const why =
        this.findings.length > 0 ? sentencesOf(this.findings)[0].slice(0, -1) : `It starts with ${show(grid[0][0])}`;
      if (table.foreign.length === 0 || this.findings.length === 0 || !table.layout.found)
        refuse(name, `has no header row with an input label such as depth or area. ${why}`);
    }
    this.columns = table.columns.filter(({ medium, name }) => !medium && !ASIDE.has(name));
    this.asides = table.columns.filter(({ name }) => ASIDE.has(name));
    this.ambients = table.columns.filter(({ medium }) => medium);
    this.zeros = doubtfulZeros(table, this.shared);
    this.varying = [...new Set([...table.columns.map((c) => c.name), ...this.joins.flatMap((join) => join.names)])];
    this.resets = this.varying.map((label) => this.shared[label]);
    this.slots = this.columns.map((column) => this.varying.indexOf(column.name));
    this.next = [...this.resets];
    this.held = [...this.resets];
    this.current = Object.fromEntries(Object.keys(labels.specs).map((label) => [label, this.shared[label]]));
  }

  /** Takes in the other arguments: the shared values, and the tables that are joined on `columnOf`. */
  private layUnder({ layers, keys }: Layers, columnOf: (lookup: Lookup) => number | undefined): void {
    for (const layer of layers) {
      if (!("lookup" in layer)) continue;
      const others = [
        ...this.table.columns.map(({ name }) => name),
        ...layers.filter((one) => one !== layer).flatMap(labelsOf),
      ];
      layer.lookup.takeDesignations((label) => others.includes(label));
      if (columnOf(layer.lookup) === undefined) joinDesignation(layer.lookup, layers, keys);
    }
    for (const layer of layers) {
      if ("sweep" in layer) refuseSweep(layer.sweep);
      if ("values" in layer) {
        Object.assign(this.shared, layer.values);
        for (const join of this.joins) join.names = join.names.filter((label) => layer.values[label] === undefined);
        continue;
      }
      const { lookup } = layer;
      const [column, key] = [columnOf(lookup), keys.get(keyOf(lookup.heading))];
      if (column === undefined && key === undefined) refuseUnjoined(lookup);
      this.joins.push({ lookup, column, key: key ?? null, names: lookup.names, prepared: new Map() });
      this.findings.push(...[...lookup.table.doubts(), ...lookup.table.ambientDoubts()].map(untyped));
    }
    for (const { lookup, names } of this.joins) {
      const lost = lookup.table.columns.map((column) => column.name).filter((label) => !names.includes(label));
      if (lost.length > 0 && (names.length === 0 || lost.includes("area"))) {
        this.findings.push(
          untyped(
            `A later argument overrides the ${lost[0]} of the ${show(lookup.heading)} table; put the table after it.`,
          ),
        );
      }
    }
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
    return this.joins.some(({ names }) => names.includes(label));
  }

  /** Whether a row is a circuit, rather than a header, a title, a note, a total or a blank. */
  isCircuit(index: number): boolean {
    if (index < this.table.firstRow) return false;
    const row = this.table.grid[index];
    const { rows } = this.table;
    const lone = rows.loneColumn(row);
    if (lone === undefined) return false;
    if (lone < 0) return true;
    // Where the rows name their own cables, a line number alone is a row left spare.
    if (this.table.wide && this.isSpare(row, lone)) return false;
    if (row.length === 1) return true;
    const join = this.joins.find(({ column }) => column === lone);
    if (join?.lookup.has(row[lone])) return true;
    // Only a name makes a circuit by itself: a remark, a trench or a sum of lengths does not.
    const isNames = lone === (this.nameColumn ?? this.table.foreign.at(0)?.index) || lone === 0;
    if (!join && !isNames && rows.isAside(lone) && typeof row[lone] !== "object") return false;
    // It then has nothing to override, and must be written like its neighbours' names.
    return !rows.isNote(row, lone) || rows.isLikeNeighbours(row, lone);
  }

  get nameColumn(): number | undefined {
    return this.names === null ? (this.names = this.table.layout.nameColumn()) : this.names;
  }

  private isSpare(row: Cell[], lone: number): boolean {
    const isInput =
      this.table.columns.some(({ index }) => index === lone) || this.joins.some(({ column }) => column === lone);
    return !isInput && !this.shared.area && !this.shared.designation && /^\s*\d+\.?\s*$/.test(plainText(row[lone]));
  }

  /** A row's inputs. The same object comes back each time, so copy it to keep it. */
  read(index: number): Values {
    const { table, columns, current, varying, resets, slots, next, held, rowFindings } = this;
    const row = table.grid[index];
    if (rowFindings.length > 0) rowFindings.length = 0;
    for (let slot = 0; slot < next.length; slot++) next[slot] = resets[slot];
    for (const join of this.joins) for (const [slot, value] of this.joined(join, row)) next[slot] = value;
    for (let at = 0; at < slots.length; at++) next[slots[at]] = table.input(row, columns[at]) ?? next[slots[at]];
    for (const column of this.asides) this.readAside(row, column);
    if (this.ambients.length > 0) this.readAmbient(row);
    for (const { index, name, spec } of this.zeros) {
      const unit = spec.kind === "number" && spec.unit ? ` ${spec.unit}` : "";
      if (row[index] === 0)
        rowFindings.push(
          untyped(
            `This row's ${name} of 0 is taken as a blank cell; for a true zero type ${unit ? `0${unit}` : '"0"'}.`,
          ),
        );
    }
    // Setting a property by name costs more than reading its cell, so only those that change are set.
    for (let slot = 0; slot < next.length; slot++) {
      if (next[slot] !== held[slot]) current[varying[slot]] = held[slot] = next[slot];
    }
    return current;
  }

  /** "TBC" for a length does not stop the rating. */
  private readAside(row: Cell[], column: Column): void {
    const value = attempt(() => this.table.input(row, column));
    if (value instanceof InputError) this.rowFindings.push(untyped(`${value.message} It is not used.`));
    else if (value !== undefined) this.next[this.varying.indexOf(column.name)] = value;
  }

  /** One input of a row whose others may be bad. */
  valueOf(index: number, label: string): Value | undefined {
    const row = this.table.grid[index];
    for (const column of this.table.columns) {
      const value = column.name === label ? this.table.input(row, column) : undefined;
      if (value !== undefined) return value;
    }
    for (let at = this.joins.length - 1; at >= 0; at--) {
      const { lookup, column, key, names } = this.joins[at];
      const value = names.includes(label) ? lookup.values(column === undefined ? key : row[column])[label] : undefined;
      if (value !== undefined) return value;
    }
    return this.shared[label];
  }

  /** A ground temperature is not the ambient of a cable in air, nor the reverse. */
  private readAmbient(row: Cell[]): void {
    const { table, varying, next } = this;
    const given = (label: string): Value | undefined => next[varying.indexOf(label)] ?? this.shared[label];
    const medium = mediumOf(given("installation"), given("reference method"));
    for (const column of this.ambients) {
      const value = column.medium === (medium ?? column.medium) ? table.input(row, column) : undefined;
      if (value !== undefined) return void (next[varying.indexOf("ambient")] = value);
    }
    const other = this.ambients.find((column) => table.input(row, column) !== undefined);
    if (!other) return;
    const heading = show(table.readings.find(({ index }) => index === other.index)?.heading);
    const said = `Column ${heading} is not used, as this cable is in the ${medium}.`;
    this.rowFindings.push(untyped(this.varies("installation") || this.varies("reference method") ? note(said) : said));
  }

  private joined({ lookup, column, key: given, names, prepared }: Join, row: Cell[]): [number, Value][] {
    const key = column === undefined ? given : row[column];
    const values = lookup.values(key);
    let found = prepared.get(values);
    if (!found) {
      const entries = names
        .filter((label) => label in values)
        .map((label): [number, Value] => [this.varying.indexOf(label), values[label] as Value]);
      found = { entries, remark: lookup.fallsBack(key) ? builtFromName(lookup) : undefined };
      prepared.set(values, found);
    }
    if (found.remark) this.rowFindings.push(untyped(found.remark));
    return found.entries;
  }

  /** Where a row that has been read has its value of `label` from. */
  provenance(index: number, label: string): Provenance {
    const row = this.table.grid[index];
    for (const column of this.table.columns)
      if (column.name === label && this.table.input(row, column) !== undefined) return "row";
    for (let at = this.joins.length - 1; at >= 0; at--) {
      const { lookup, column, key, names } = this.joins[at];
      const values = lookup.values(column === undefined ? key : row[column]);
      if (label in values && names.includes(label)) return values;
    }
    return "shared";
  }

  /** What a row is called: its first foreign cell or designation that holds anything, or else its number. */
  nameOf(index: number): string {
    const row = this.table.grid[index];
    const named = this.table.columns.filter(({ name }) => name === "designation");
    const columns = [...this.table.foreign, ...named].sort((a, b) => a.index - b.index);
    const cell = columns.map((column) => row[column.index]).find((one) => one && typeof one !== "object");
    return typeof cell === "string" || typeof cell === "number" ? String(cell) : `Row ${index + 1}`;
  }
}
