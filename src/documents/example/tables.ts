/** The example cables and circuits as tables with a header row, for a worksheet or a CSV file. */
import { CATALOGUE } from "../../study/examples/catalogue";
import { EXAMPLE_CIRCUITS, type ExampleCircuit } from "../../study/examples/circuits";
import { CIRCUIT_LABELS, type CircuitInput, type Label } from "../../inputs/labels";
import { unitOf } from "../../inputs/spec";
import type { Constant } from "../../files/sheet";

export type Rows = (Constant | null)[][];

const KEY = "Cable type";
const LABELS = Object.keys(CIRCUIT_LABELS) as Label[];

/** A true zero is text, as Excel needs it. */
function cellOf(value: CircuitInput[Label]): Constant | null {
  if (typeof value === "boolean") return value ? "yes" : "no";
  // No example has a table among its inputs.
  if (Array.isArray(value)) return (value as number[]).join("; ");
  return value === 0 ? "0" : (value ?? null);
}

function heading(label: Label): string {
  const unit = unitOf(CIRCUIT_LABELS[label]);
  return unit ? `${label} (${unit})` : label;
}

/** The leading columns, then one for each label that any row uses. */
function table(leading: string[], rows: [names: string[], input: CircuitInput][]): Rows {
  const used = LABELS.filter((label) => rows.some(([, input]) => input[label] !== undefined));
  return [
    [...leading, ...used.map(heading)],
    ...rows.map(([names, input]) => [...names, ...used.map((label) => cellOf(input[label]))]),
  ];
}

export function catalogueRows(): Rows {
  return table(
    [KEY, "Source"],
    CATALOGUE.map(({ name, input }) => [[name, "Illustrative"], input]),
  );
}

/** Each circuit names its cable. `inputOf` may add that cable's own inputs, so that no catalogue is needed. */
export function scheduleRows(
  circuits = EXAMPLE_CIRCUITS,
  inputOf = ({ input }: ExampleCircuit): CircuitInput => input,
): Rows {
  return table(
    ["Circuit", KEY],
    circuits.map((circuit) => [[circuit.name, circuit.cable], inputOf(circuit)]),
  );
}

/** Labels, values and units, a line each. */
export function blockRows(input: CircuitInput): Rows {
  const used = LABELS.filter((label) => input[label] !== undefined);
  return used.map((label) => [label, cellOf(input[label]), unitOf(CIRCUIT_LABELS[label]) || null]);
}
