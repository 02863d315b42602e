import { isInAir, type Kind } from "../inputs/resolved/kinds";
import { wideInstallationPhrase } from "../inputs/words/installation-phrases";
import { type Method, METHODS } from "../inputs/words/methods";
import { Phrase, plain } from "../inputs/words/phrase";
import type { Given, Specs, Value } from "../inputs/spec";
import { note, refuse, within } from "../findings";
import { type Cell, type Grid, isEmpty, type Origin } from "./cell";
import { checkRepeated, type Column, valueIn } from "./column-values";
import type { ColumnReading } from "./headings/column";
import { Layout, type TableOptions } from "./headings/layout";
import type { Medium } from "./headings/vocabulary";
import { Labels } from "./labels";
import { Rows } from "./rows";

export type { ColumnReading } from "./headings/column";
export type { Column } from "./column-values";

export type Values = Record<string, Value | undefined>;

/** Undefined where neither the installation nor a reference method is known. */
export function mediumOf(installation: Value | undefined, method?: Value): Medium | undefined {
  const implied = method instanceof Phrase ? method.meaning.also?.installation : METHODS[method as Method]?.[0];
  const word = plain(installation) ?? implied;
  return word === undefined ? undefined : isInAir(word as Kind) ? "air" : "ground";
}

/** A range with a header row: which columns are inputs, in which units, and which are someone else's. */
export class Table {
  /** The header's row with the most headings, beside which results are headed. */
  readonly headerRow: number;
  readonly headerRows: number[];
  /** The first row under the header and its units. */
  readonly firstRow: number;
  readonly wide: boolean;
  readonly columns: Column[] = [];
  /** Columns that are not inputs. */
  readonly foreign: { index: number; heading: string }[] = [];
  readonly layout: Layout;
  readonly rows: Rows;

  constructor(
    readonly grid: Grid,
    readonly labels: Labels,
    readonly origin: Origin,
    options: TableOptions = {},
  ) {
    const layout = (this.layout = new Layout(grid, labels, options));
    this.wide = options.wide === true;
    this.headerRow = layout.headerRow;
    this.headerRows = layout.headerRows;
    this.firstRow = (layout.headerRows.at(-1) as number) + 1;
    // A header with one row is read for every cell of a sheet, and flatMap is several times slower than these.
    const pieces = layout.decisions
      .filter(({ piece }) => piece !== undefined)
      .map(({ index, piece = "" }) => ({ index, unit: piece }));
    for (const { index, heading, field, medium, piece, unitColumn } of layout.decisions) {
      const cell = grid[this.headerRow][index];
      if (!field) {
        if (!layout.own.has(index))
          this.foreign.push({ index, heading: typeof cell === "string" && !isEmpty(cell) ? cell : heading });
      } else if (piece === undefined || index === pieces[0].index) {
        const { name, spec, convert } = field;
        const withUnit =
          unitColumn === undefined ? undefined : [index, unitColumn].map((at) => ({ index: at, unit: "" }));
        this.columns.push({
          name,
          spec: this.wide && name === "installation" ? { ...spec, implies: wideInstallationPhrase } : spec,
          convert,
          index,
          repeated: this.columns.some((column) => column.name === name && column.medium === medium),
          medium,
          pieces: piece === undefined ? withUnit : pieces.length > 1 || piece ? pieces : undefined,
          lastText: undefined,
          lastValue: undefined,
          texts: undefined,
        });
      }
    }
    this.rows = new Rows(this);
  }

  /** How each headed column is read. */
  get readings(): ColumnReading[] {
    return this.layout.decisions.map(({ index, heading, label, unit, reason }) => ({
      index,
      heading,
      label,
      unit,
      reason,
    }));
  }

  /** A note on each column that may have been meant as an input, or may be misread. `joined` holds the keys of joins. */
  doubts(joined?: ReadonlySet<string>, sizedByRow = false): string[] {
    return this.layout.doubts(joined, sizedByRow);
  }

  /** What `read` assumes of the ambient, in a table that does not say where its cables lie. */
  ambientDoubts(): string[] {
    const media = new Set(this.columns.filter(({ medium }) => medium).map(({ medium }) => medium));
    const isLaid = this.columns.some(({ name }) => name === "installation" || name === "reference method");
    return media.size > 1 && !isLaid
      ? [note("A table has both an air and a ground temperature and no installation, so the warmer is used.")]
      : [];
  }

  /** Refuses a misspelt heading, for functions that have no Status in which to mention it. */
  refuseMisspelt(): void {
    const slip = this.foreign.find(
      ({ heading }) =>
        !this.labels.find(heading) && this.labels.narrow.misspelt(heading) && !this.layout.isKnown(heading),
    );
    if (slip) throw this.labels.unknown(slip.heading);
  }

  /** The numbers of the rows that hold data: not blank, a total, a repeated header or a lone line of text. */
  dataRows(): number[] {
    return this.rows.data();
  }

  /** Writes a row's inputs over `into`; a blank cell overrides nothing. */
  read(row: Cell[], into: Values): void {
    for (const column of this.columns) {
      const value = column.medium ? undefined : this.input(row, column);
      if (value !== undefined) into[column.name] = value;
    }
    // Until the installation is known, the warmer of the air and the ground is the safe one.
    const medium = mediumOf(into.installation, into["reference method"]);
    const ambients = this.columns
      .filter((column) => column.medium && column.medium === (medium ?? column.medium))
      .flatMap((column) => (this.input(row, column) as number) ?? []);
    if (ambients.length > 0) into.ambient = Math.max(...ambients);
  }

  /** One of a row's inputs; undefined if its cell is blank. */
  input(row: Cell[], column: Column): Value | undefined {
    const value = valueIn(row, column, this.origin);
    if (column.repeated && value !== undefined) checkRepeated(row, column, this, value);
    return value;
  }
}

/** Says which row of which table an input error belongs to. */
export function inRow<T>(table: string, row: number, work: () => T): T {
  return within(`${table} row ${row}`, work);
}

/** A table's row: its number in the range, counting from 1, and its values. */
export interface Row<S> {
  row: number;
  values: Given<S>;
}

/** Reads a whole table, such as a layout, that must have the columns `required` and at most `limit` rows. */
export function readRows<S extends Specs>(
  grid: Grid,
  origin: Origin,
  shape: { name: string; specs: S; required: readonly (keyof S & string)[]; limit: number },
): Row<S>[] {
  const { name, specs, required, limit } = shape;
  const table = new Table(grid, Labels.of(specs), origin);
  table.refuseMisspelt();
  const absent = required.find((label) => table.columns.every((column) => column.name !== label));
  if (absent) refuse(name, `has no column "${absent}"; its header row needs ${required.join(", ")}`);
  const rows = table.dataRows();
  if (rows.length === 0) refuse(name, "has no rows under its header");
  if (rows.length > limit) refuse(name, `has ${rows.length} rows; the limit is ${limit}`);
  return rows.map((index) =>
    inRow(name, index + 1, () => {
      const values: Values = {};
      table.read(grid[index], values);
      const blank = required.find((label) => values[label] === undefined);
      if (blank) refuse(blank, "is blank");
      return { row: index + 1, values: values as Given<S> };
    }),
  );
}
