import { looksLikeDesignation } from "../designation/read-name";
import { attempt, defineNote, type Finding, InputError, refuse, within } from "../findings";
import { type Cell, type Grid, isEmptyOrZero, type Origin, show } from "./cell";
import { fullestRow } from "./headings/header";
import { Meanings } from "./meaning";
import { describesCable } from "./headings/released";
import type { Labels } from "./labels";
import { keyOf, nearest } from "./spelling";
import { isErrorText } from "./stand-ins";
import { Table, type TableOptions, type Values } from "./table";

/** The first heading of a range, if the narrow reading has no label for it: the key that it could be joined on. */
export function keyHeading(grid: Grid, labels: Labels): string | undefined {
  if (grid.length < 2) return undefined;
  const header = fullestRow(grid, (cell) => labels.narrow.find(cell) !== undefined);
  const first = grid[header.row].find((cell) => !isEmptyOrZero(cell));
  return typeof first === "string" && !labels.narrow.find(first) ? first : undefined;
}

/** Whether a heading is one that cables' names go under. */
export function headsNames(heading: string, labels: Labels): boolean {
  return labels.ofCircuit && Meanings.of(labels).find(heading)[0]?.label === "designation";
}

/** A slip in typing a name would otherwise pass unseen. */
export const builtFromName = defineNote(
  "built-from-name",
  ({ heading }: { heading: string }) => `The ${show(heading)} table lacks this cable, so it is built from its name.`,
  "designation",
);

interface Entry {
  values: Values;
  findings: readonly Finding[];
}

const sameValues = (a: Values, b: Values): boolean =>
  Object.keys({ ...a, ...b }).every((label) => String(a[label]) === String(b[label]));

const keyOfCell = (cell: Cell): string => (typeof cell === "object" ? "" : keyOf(String(cell)));

/** What `columns` calls a lookup table. */
export const scopeOfLookup = (heading: string): string => `${heading.trim()} table`;

/** A catalogue or a site table: rows of inputs, found by the key in their first column. */
export class Lookup {
  readonly table: Table;
  private readonly keyColumn: number;
  private readonly rows = new Map<string, number[]>();
  private readonly found = new Map<Cell, Entry | InputError>();
  /** Which labels the call has from elsewhere; undefined unless the keys may be designations. */
  private elsewhere: ((label: string) => boolean) | undefined;

  constructor(
    grid: Grid,
    readonly heading: string,
    labels: Labels,
    origin: Origin,
    options: TableOptions = {},
  ) {
    const keys = new Set([keyOf(heading)]);
    this.table = Table.of(grid, labels, origin, {
      ...options,
      keys,
      joined: keys,
      elsewhere: () => true,
      isLookup: true,
      scope: scopeOfLookup(heading),
    });
    this.keyColumn = this.table.columnOf(keyOf(heading)) ?? 0;
    for (let row = this.table.firstRow; row < grid.length; row++) {
      const cell = grid[row][this.keyColumn];
      if (isEmptyOrZero(cell) && (cell !== 0 || origin.zeroIsBlank)) continue;
      const rows = this.rows.get(keyOfCell(cell));
      if (rows) rows.push(row);
      else this.rows.set(keyOfCell(cell), [row]);
    }
  }

  /** The labels that a row may give. */
  get names(): string[] {
    return [...new Set([...this.table.reader.labels, ...(this.elsewhere ? ["designation"] : [])])];
  }

  /** Lets a catalogue's keys be designations too, which lie under an entry in part and stand in for a missing one. */
  takeDesignations(elsewhere: (label: string) => boolean): void {
    const { columns, labels } = this.table;
    const isCatalogue = headsNames(this.heading, labels) || columns.some(({ name }) => name === "area");
    // A size given elsewhere would override the name's, and rate another cable under it.
    if (isCatalogue && labels.ofCircuit && !elsewhere("area")) this.elsewhere = elsewhere;
  }

  /** Whether `key` is missing from the table and is built from its name. */
  fallsBack(key: Cell): boolean {
    return this.isDesignation(key) && !this.has(key);
  }

  private isDesignation(key: Cell): key is string {
    return this.elsewhere !== undefined && typeof key === "string" && looksLikeDesignation(key);
  }

  has(key: Cell): boolean {
    return this.rows.has(keyOfCell(key));
  }

  /** The inputs under `key`. A missing key, one that is repeated with other values, or a bad value is an error. */
  values(key: Cell): Values {
    return this.entry(key).values;
  }

  /** What there is to say of that row's cells and columns. */
  findingsOf(key: Cell): readonly Finding[] {
    return this.entry(key).findings;
  }

  private entry(key: Cell): Entry {
    let found = this.found.get(key);
    if (!found) {
      found = attempt(() => this.read(key));
      this.found.set(key, found);
    }
    if (found instanceof InputError) throw found;
    return found;
  }

  private read(key: Cell): Entry {
    const name = this.heading.trim();
    const { grid } = this.table;
    const rows = typeof key === "object" || isErrorText(key) ? undefined : this.rows.get(keyOfCell(key));
    if (!rows) {
      if (this.fallsBack(key))
        return { values: { designation: key as string }, findings: [builtFromName({ heading: name })] };
      if (isEmptyOrZero(key)) refuse(name, "is blank; wanted a key of its table");
      const near = this.rows.size <= 2000 ? nearest(keyOfCell(key), this.rows) : undefined;
      const hint = near?.misspelt ? `; the nearest is ${show(grid[near.value[0]][this.keyColumn])}` : "";
      refuse(name, `is ${show(key)}, which is not in its table${hint}`);
    }
    const entries = rows.map((row) => within(`${name} ${show(key)}`, () => this.table.read(grid[row])));
    const [{ values, findings }] = entries;
    const other = entries.findIndex((entry) => !sameValues(entry.values, values));
    if (other > 0)
      refuse(
        name,
        `${show(key)} is repeated in its table, in rows ${rows[0] + 1} and ${rows[other] + 1}, with other values`,
      );
    const has = (label: string): boolean => values[label] !== undefined || this.elsewhere?.(label) === true;
    if (!describesCable(has) && this.isDesignation(key)) values.designation ??= key;
    return { values, findings: [...findings, ...this.table.findingsOf(grid[rows[0]])] };
  }
}
