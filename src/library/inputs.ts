/** A program's values as the arguments of a call. They are read as from a file: a zero is a zero. */
import { resolve } from "../cross-section/inputs/resolve";
import { Labels } from "../cells/labels";
import { readLabelled } from "../cells/labelled";
import { Resolved } from "../inputs/resolved/resolved";
import { ignoreWarnings, refuse, type Warn } from "../findings";
import { rangeOf } from "../cells/range-of";
import { CIRCUIT_LABELS, type CircuitInput } from "../inputs/labels";
import { type Cell, FROM_FILE, type Grid } from "../cells/cell";
import { REGION_COLUMNS } from "../inputs/labels/field";
import { SOURCE_COLUMNS } from "../inputs/labels/heat";

/** A row of a table, by its headings. A number may be text with its unit. */
type Row<Columns> = { readonly [Heading in keyof Columns]?: number | string };

export type HeatSource = Row<typeof SOURCE_COLUMNS>;
export type SoilRegion = Row<typeof REGION_COLUMNS>;

/** An object for each row, or a grid under a header row. */
export type Table<Of = object> = readonly Of[] | readonly (readonly Cell[])[];

interface Tables {
  "heat sources"?: Table<HeatSource>;
  "soil regions"?: Table<SoilRegion>;
}

/** A circuit's labels with their values. Any spelling, and any number as text with its unit, is read as in a cell. */
export type Inputs =
  CircuitInput | (Tables & Readonly<Record<string, Cell | readonly number[] | readonly string[] | Table | undefined>>);

/** Each label, and then its value. */
export const argumentsOf = (inputs: Inputs): Grid[] =>
  Object.entries(inputs).flatMap(([label, value]) => [[[label]], rangeOf(value)]);

export function readCircuit(inputs: Inputs, warn: Warn = ignoreWarnings): Resolved {
  const { values, sweeps } = readLabelled(argumentsOf(inputs), {
    labels: Labels.of(CIRCUIT_LABELS),
    origin: FROM_FILE,
    warn,
  });
  return sweeps.length > 0 ? refuse(sweeps[0].input.name, "is a list; wanted one value") : resolve(values);
}
