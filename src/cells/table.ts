/** A table within a range: its header, the plan of its columns, and its rows. */
import { type Finding, refuse, refuseWith, withinRow } from "../findings";
import type { Given, Specs } from "../inputs/spec";
import { Memo } from "../numerics/memo";
import { finish, type Work } from "../numerics/work";
import { type Cell, contentKey, type Grid, isEmpty, type Origin, show } from "./cell";
import { findHeader, firstRowUnder, type Header } from "./headings/header";
import type { CellTest } from "./headings/header-rows";
import { spellingsOf } from "./headings/heading";
import { Meanings } from "./meaning";
import { Labels } from "./labels";
import { choiceTexts } from "./plan/choices";
import type { PlannedColumn } from "./plan/column";
import { askForWideReading, columnNeedsWideReading, noHeader, quotesCell, warmerAmbient } from "./plan/findings";
import { type Plan, planColumns, type PlanOptions } from "./plan/plan";
import { Evidence } from "./plan/survey";
import { isUnfilled } from "./plan/votes";
import { type Column, DataRows } from "./rows/data-rows";
import { cellNotUsed, notYetKnown } from "./rows/findings";
import { Destination, RowReader, RowReading, type Values } from "./rows/row-reader";
import { keyOf } from "./spelling";

export type { Column, Values };

/** How one column is read, for people to see. */
export interface ColumnReading {
  index: number;
  /** With the rows of a merged header joined; "column 3" if it has none. */
  heading: string;
  /** Undefined for a column that is not an input. */
  label: string | undefined;
  unit?: string;
  reason: string;
  /** The label and unit that `columns` takes to read it so for good. */
  choice: [label: string, unit: string];
}

export interface TableOptions extends PlanOptions {
  wide?: boolean;
  /** Headings, as keys, that mark the header row although they are not labels. */
  keys?: ReadonlySet<string>;
  /** Whether a heading is one that we write as an output. */
  isResult?: (heading: string) => boolean;
  /** Whether the call has a label from anywhere but this table. */
  elsewhere?: (label: string) => boolean;
}

/** A range, the labels that it may use, and where it comes from. */
export interface Source {
  grid: Grid;
  labels: Labels;
  origin: Origin;
}

export function searchFor(
  { labels }: Source,
  { wide, keys, choices, isResult }: TableOptions,
): Parameters<typeof findHeader>[1] {
  const hasKeys = Boolean(keys?.size) || Boolean(choices?.key);
  const isKey = (cell: Cell): boolean =>
    typeof cell === "string" && Boolean(keys?.has(keyOf(cell)) || choices?.has(cell));
  return { labels, wide: wide === true && labels.ofCircuit, isKey: hasKeys ? isKey : undefined, isResult };
}

/** What follows from a plan alone. */
interface Outline {
  columns: Column[];
  foreign: { index: number; heading: string }[];
  withFindings: { index: number; finding: Finding; concerns: CellTest }[];
  /** The findings for each pattern of blank cells. */
  findings: Map<string, Finding[]>;
  misspelt: string | undefined;
}

const outlines = new WeakMap<Plan, Outline>();

function outlineOf(plan: Plan, { headings }: Header, labels: Labels): Outline {
  let outline = outlines.get(plan);
  if (outline) return outline;
  const columns = plan.columns.flatMap(({ input, index }) => (input ? { ...input, index } : []));
  const foreign = plan.columns.flatMap(({ input, use, index, heading }) => {
    const { cell, parts } = headings[index];
    if (input || use === "result" || parts.length === 0) return [];
    return { index, heading: typeof cell === "string" && !isEmpty(cell) ? cell : heading };
  });
  const isSlip = (heading: string): boolean =>
    !labels.find(heading) &&
    labels.narrow.misspelt(heading) !== undefined &&
    !(labels.ofCircuit && Meanings.of(labels).find(heading).length > 0);
  let misspelt: string | undefined | null = null;
  outline = {
    columns,
    foreign,
    withFindings: plan.columns.flatMap(({ index, finding, concerns }) =>
      finding ? { index, finding, concerns: (cell: Cell) => !isUnfilled(cell) && (concerns?.(cell) ?? true) } : [],
    ),
    findings: new Map(),
    get misspelt() {
      const isIgnored = (index: number): boolean =>
        plan.columns[index].use !== "none" || plan.columns[index].isChosen === true;
      return misspelt === null
        ? (misspelt = foreign.find(({ index, heading }) => !isIgnored(index) && isSlip(heading))?.heading)
        : misspelt;
    },
  };
  outlines.set(plan, outline);
  return outline;
}

const headers = new Memo<Header>();

const NOWHERE = (): boolean => false;
const MOST_PATTERNS = 256;

export class Table {
  readonly grid: Grid;
  readonly labels: Labels;
  readonly origin: Origin;
  /** The header's row with the most headings, beside which results are headed; -1 if it has no header. */
  readonly headerRow: number;
  readonly headerRows: number[];
  /** The first row under the header and its units. */
  readonly firstRow: number;
  readonly width: number;
  readonly wide: boolean;
  /** The columns that are inputs, and the headed ones that are not. */
  readonly columns: readonly Column[];
  readonly foreign: readonly { index: number; heading: string }[];
  readonly reader: RowReader;
  readonly rows: DataRows;
  private readonly outline: Outline;

  /** `endRow` is the row after its last. */
  private constructor(
    { grid, labels, origin }: Source,
    readonly header: Header,
    readonly plan: Plan,
    readonly endRow: number,
  ) {
    [this.grid, this.labels, this.origin] = [grid, labels, origin];
    this.headerRow = header.row;
    this.headerRows = header.rows;
    this.firstRow = firstRowUnder(header);
    this.width = header.headings.length;
    this.wide = plan.wide;
    this.outline = outlineOf(plan, header, labels);
    this.columns = this.outline.columns;
    this.foreign = this.outline.foreign;
    this.reader = RowReader.of(plan);
    this.rows = new DataRows(this);
  }

  /** The table under a header that has been found, down to the row before `endRow`. */
  static *under(source: Source, header: Header, endRow: number, options: TableOptions): Work<Table> {
    const { grid, labels } = source;
    const body = { grid, headerRows: header.rows, firstRow: firstRowUnder(header), endRow };
    const wide = options.wide === true && labels.ofCircuit;
    const plan = yield* planColumns(
      header,
      { labels, wide, options },
      new Evidence(body, options.elsewhere ?? NOWHERE),
    );
    return new Table(source, header, plan, endRow);
  }

  /** A range that is one table. */
  static *open(source: Source, options: TableOptions = {}): Work<Table> {
    const header = yield* findHeader(source.grid, searchFor(source, options));
    return yield* Table.under(source, header, source.grid.length, options);
  }

  /** A header over one row. A formula that is copied down has the same header each time. */
  static ofOneRow(source: Source, options: TableOptions): Table {
    const { grid, labels } = source;
    const top = grid.slice(0, -1);
    const key = [labels, options.wide, options.choices?.key, ...contentKey(top), ...(options.keys ?? [])];
    const header = headers.get(key, () => finish(findHeader(top, searchFor(source, options))));
    return finish(Table.under(source, header, grid.length, options));
  }

  static of(grid: Grid, labels: Labels, origin: Origin, options?: TableOptions): Table {
    return finish(Table.open({ grid, labels, origin }, options));
  }

  /** How each column is read that has a heading or a use. */
  get readings(): ColumnReading[] {
    const { headings } = this.header;
    return this.plan.columns.flatMap((column) => {
      const { index, heading, input, unit, reason, use } = column;
      if (use === "none" && headings[index].parts.length === 0) return [];
      return { index, heading, label: input?.name, unit, reason, choice: choiceTexts(column) };
    });
  }

  /** The columns that the rows' designations are put together from. */
  get nameColumns(): number[] {
    return this.plan.columns
      .filter(({ input, holdsNames }) => holdsNames ?? input?.name === "designation")
      .map(({ index }) => index);
  }

  /** The column that a table with this first heading is joined on. */
  columnOf(key: string): number | undefined {
    const isNamed = ({ index, input, use }: PlannedColumn): boolean =>
      (!input || input.name === "trench") &&
      use !== "result" &&
      spellingsOf(this.header.headings[index]).some((name) => keyOf(name) === key);
    return this.plan.columns.findLast(isNamed)?.index;
  }

  /** What there is to say of the columns in which a row has something. Rows that are alike get the same list. */
  findingsOf(row: Cell[]): readonly Finding[] {
    const { withFindings, findings } = this.outline;
    let pattern = "";
    for (const { index, finding, concerns } of withFindings)
      pattern += !concerns(row[index]) ? "0" : quotesCell(finding) ? show(row[index]) : "1";
    let found = findings.get(pattern);
    if (!found) {
      found = withFindings
        .filter(({ index, concerns }) => concerns(row[index]))
        .map(({ index, finding }) =>
          quotesCell(finding) ? { ...finding, data: { ...finding.data, cell: show(row[index]) } } : finding,
        );
      if (found.some(columnNeedsWideReading.is)) found.push(askForWideReading());
      if (this.headerRow < 0 && this.plan.chosen.length === 0 && this.width > 1) found.push(noHeader());
      if (findings.size >= MOST_PATTERNS) findings.clear();
      findings.set(pattern, found);
    }
    return found;
  }

  /** The same for any of its rows. */
  get findings(): readonly Finding[] {
    const { grid, firstRow, endRow } = this;
    const firsts: Cell[] = [];
    for (const { index, concerns } of this.outline.withFindings)
      firsts[index] = grid.find((row, at) => at >= firstRow && at < endRow && concerns(row[index]))?.[index] ?? null;
    return this.findingsOf(firsts);
  }

  /** What `read` assumes of the ambient, in a table that does not say where its cables lie. */
  get ambientFindings(): Finding[] {
    const media = new Set(this.plan.columns.flatMap(({ input, medium }) => (input && medium) ?? []));
    const isLaid = this.columns.some(({ name }) => name === "installation" || name === "reference method");
    return media.size > 1 && !isLaid ? [warmerAmbient()] : [];
  }

  /** Refuses a misspelt heading, for functions that have no Status in which to mention it. */
  refuseMisspelt(): void {
    const { misspelt } = this.outline;
    if (misspelt !== undefined) throw this.labels.unknown(misspelt);
  }

  /** The numbers of the rows that hold data: not blank, a total, a repeated header or a lone line of text. */
  dataRows(): number[] {
    return this.rows.all();
  }

  /** A row's own inputs. `shared` may settle what a bare number means. */
  read(row: Cell[], shared: Values = {}): { values: Values; findings: readonly Finding[] } {
    const { labels } = this.reader;
    const read = new RowReading(new Destination(this.reader, labels, shared, this.origin), row, []).readAll();
    const values: Values = {};
    read.values.forEach((value, slot) => (values[labels[slot]] = value));
    return { values, findings: read.findings };
  }
}

/** Says which row of which table an input error belongs to. */
export function inRow<T>(table: string, row: number, work: () => T): T {
  return withinRow(table, row, work);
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
  const table = Table.of(grid, Labels.of(specs), origin);
  table.refuseMisspelt();
  const absent = required.find((label) => table.columns.every((column) => column.name !== label));
  if (absent) refuse(name, `has no column "${absent}"; its header row needs ${required.join(", ")}`);
  const rows = table.dataRows();
  if (rows.length === 0) refuse(name, "has no rows under its header");
  if (rows.length > limit) refuse(name, `has ${rows.length} rows; the limit is ${limit}`);
  return rows.map((index) =>
    inRow(name, index + 1, () => {
      const { values, findings } = table.read(grid[index]);
      // Such a table has no Status in which to say that a cell is left out.
      const skipped = findings.find((finding) => cellNotUsed.is(finding) || notYetKnown.is(finding));
      if (skipped) refuseWith(cellNotUsed.is(skipped) ? skipped.data.cause : { ...skipped, severity: "error" });
      const blank = required.find((label) => values[label] === undefined);
      if (blank) refuse(blank, "is blank");
      return { row: index + 1, values: values as Given<S> };
    }),
  );
}
