import { looksLikeDesignation } from "../designation/read-name";
import { attempt, InputError, refuse, within } from "../findings";
import { type Cell, type Grid, isEmptyOrZero, type Origin, show } from "./cell";
import { findHeader } from "./headings/header";
import type { TableOptions } from "./headings/layout";
import { Meanings } from "./headings/meaning";
import { describesCable } from "./headings/released";
import type { Labels } from "./labels";
import { keyOf, nearest } from "./spelling";
import { Table, type Values } from "./table";

/** The first heading of a range, if the narrow reading has no label for it: the key that it could be joined on. */
export function keyHeading(grid: Grid, labels: Labels): string | undefined {
  if (grid.length < 2) return undefined;
  const header = findHeader(grid, (cell) => labels.narrow.find(cell) !== undefined);
  const first = grid[header.row].find((cell) => !isEmptyOrZero(cell));
  return typeof first === "string" && !labels.narrow.find(first) ? first : undefined;
}

/** Whether a heading is one that cables' names go under. */
export function headsNames(heading: string, labels: Labels): boolean {
  return labels.ofCircuit && Meanings.of(labels).find(heading)[0]?.label === "designation";
}

const keyOfCell = (cell: Cell): string => (typeof cell === "object" ? "" : keyOf(String(cell)));

/** A catalogue or a site table: rows of inputs, found by the key in their first column. */
export class Lookup {
  readonly table: Table;
  private readonly keyColumn: number;
  private readonly rows = new Map<string, number[]>();
  private readonly found = new Map<Cell, Values | InputError>();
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
    this.table = new Table(grid, labels, origin, {
      ...options,
      keys,
      joined: keys,
      elsewhere: () => true,
      isLookup: true,
    });
    this.keyColumn = this.table.layout.columnOf(keyOf(heading)) ?? 0;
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
    return [...new Set([...this.table.columns.map(({ name }) => name), ...(this.elsewhere ? ["designation"] : [])])];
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

  /** The inputs under `key`. A missing or repeated key, or a bad value in its row, is an error. */
  values(key: Cell): Values {
    let found = this.found.get(key);
    if (!found) {
      found = attempt(() => this.read(key));
      this.found.set(key, found);
    }
    if (found instanceof InputError) throw found;
    return found;
  }

  private read(key: Cell): Values {
    const name = this.heading.trim();
    const { grid } = this.table;
    const rows = typeof key === "object" ? undefined : this.rows.get(keyOfCell(key));
    if (!rows) {
      if (this.fallsBack(key)) return { designation: key as string };
      if (isEmptyOrZero(key)) refuse(name, "is blank; wanted a key of its table");
      const near = this.rows.size <= 2000 ? nearest(keyOfCell(key), this.rows) : undefined;
      const hint = near?.misspelt ? `; the nearest is ${show(grid[near.value[0]][this.keyColumn])}` : "";
      refuse(name, `is ${show(key)}, which is not in its table${hint}`);
    }
    if (rows.length > 1)
      refuse(name, `${show(key)} is repeated in its table, in rows ${rows[0] + 1} and ${rows[1] + 1}`);
    const values: Values = {};
    within(`${name} ${show(key)}`, () => this.table.read(grid[rows[0]], values));
    const has = (label: string): boolean => values[label] !== undefined || this.elsewhere?.(label) === true;
    if (!describesCable(has) && this.isDesignation(key)) values.designation ??= key;
    return values;
  }
}
