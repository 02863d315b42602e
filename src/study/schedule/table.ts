/** A table of circuits as a study takes it: read already, so that nothing here knows of cells. Rows are counted from 0. */
import type { Finding } from "../../findings";
import type { Value } from "../../inputs/spec";

export interface CircuitTable {
  /** The values that every row starts from. */
  readonly shared: Readonly<Record<string, Value | undefined>>;
  /** The labels that may differ from row to row. */
  readonly varying: readonly string[];
  /** It is read by every heading that is known, as a real schedule is. */
  readonly wide: boolean;
  /** The rows before the first that has a result: a header that was given apart. */
  readonly offset: number;
  /** A value for each of `varying`: the row's own, or else the shared one. Throws InputError. */
  readRow(row: number): { values: readonly (Value | undefined)[]; findings: readonly Finding[] };
  /** One input of a row whose others may be bad. */
  valueOf(row: number, label: string): Value | undefined;
  /** Where a row has a value from: its own cell, the shared inputs, or a row of a table that is joined to it. */
  provenance(row: number, label: string): "row" | "shared" | object;
  offers(label: string): boolean;
  varies(label: string): boolean;
  /** What the table calls a row's circuit, if anything. */
  tagOf(row: number): string | undefined;
}

/** Rows that lie side by side. */
export interface Trench {
  name: string;
  rows: readonly number[];
  /** Its name is that of a tray, a ladder or the like. */
  isNamedAsTray?: boolean;
  /** Its rows' `circuits` count the whole trench, and not each row's own. */
  isCountedWhole?: boolean;
}

/** Rows that follow one another. */
export interface RouteRows {
  name: string;
  segments: { row: number; name: string | undefined }[];
}

/** Where the rows lie. */
export interface Places {
  /** A row's trenches: none, one, or several in turn. */
  trenchesOf(row: number): readonly Trench[];
  readonly routes: readonly RouteRows[];
  /** What there is to say of how a row's place was read. */
  findingsOf(row: number): readonly Finding[];
}

/** What findings call each of these rows' circuits: its tag, with its row where that is needed to tell it. */
export function namesOf(table: CircuitTable, rows: readonly number[]): string[] {
  const tags = rows.map((row) => table.tagOf(row));
  return tags.map((tag, at) => {
    const row = `row ${rows[at] + 1 - table.offset}`;
    if (tag === undefined) return row;
    const name = Number.isNaN(Number(tag)) ? tag : `circuit ${tag}`;
    return tags.indexOf(tag) === tags.lastIndexOf(tag) ? name : `${name} (${row})`;
  });
}
