/** From a form's fields to values. */
import { FROM_FILE, isEmpty } from "../../cells/cell";
import { readCell } from "../../cells/read-value";
import { readRows } from "../../cells/table";
import type { Specs, TableSpec, Value } from "../../inputs/spec";
import { attempt, InputError } from "../../findings";
import type { Texts } from "./typed";

export interface Typed {
  values: Record<string, Value>;
  /** Why each field that could not be read was refused. */
  faults: Record<string, string>;
}

/** A table as it is typed or pasted: a line for each row, with semicolons or tabs between its cells. */
function readTable(name: string, spec: TableSpec, text: string): Value {
  const lines = text.split("\n").map((line) => line.split(/[;\t]/));
  const width = Math.max(...lines.map(({ length }) => length));
  const grid = lines.map((cells) => Array.from({ length: width }, (_, at) => cells[at]?.trim() || null));
  return readRows(grid, FROM_FILE, {
    ...spec,
    name,
    specs: spec.columns,
    required: spec.requiredColumns,
  }) as unknown as Value;
}

/** Reads fields as cells are read, so that units and decimal commas work. A blank field is not given. */
export function readTyped(specs: Specs, texts: Texts): Typed {
  const typed: Typed = { values: {}, faults: {} };
  for (const [name, spec] of Object.entries(specs)) {
    const text = texts[name] ?? "";
    if (isEmpty(text)) continue;
    const value = attempt(() => (spec.kind === "table" ? readTable(name, spec, text) : readCell(text, { name, spec })));
    if (value instanceof InputError) typed.faults[name] = value.message;
    else typed.values[name] = value;
  }
  return typed;
}
