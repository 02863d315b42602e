/** A table of circuits and the arguments beside it, under the one reading that they decide together. */
import type { Grid } from "./cell";
import { possibleKeys } from "./joins";
import { labelsOf, type Layers, type Reading, readLayers } from "./labelled";
import { headsNames, type Lookup } from "./lookup";
import { keyOf } from "./spelling";
import { Table } from "./table";
import type { Finding } from "../findings";

export interface Opened {
  table: Table;
  read: Layers;
  /** The keys of the headings that tables are joined on. */
  joined: Set<string>;
  /** The doubts of the other arguments. */
  given: Finding[];
  /** The column that a lookup table is joined on. */
  columnOf: (lookup: Lookup) => number | undefined;
}

export function openTables(
  grid: Grid,
  inputs: Grid[],
  reading: Reading,
  isResult?: (heading: string) => boolean,
): Opened {
  const { labels, origin } = reading;
  const options = { keys: possibleKeys(inputs, labels), isResult };
  let table = new Table(grid, labels, origin, options);
  const given: Finding[] = [];
  const read = readLayers(
    inputs,
    { ...reading, warn: (doubt) => void given.push(doubt) },
    {
      joined: new Set(table.foreign.map(({ heading }) => keyOf(heading))),
      labels: table.columns.map((column) => column.name),
    },
  );
  const lookups = read.layers.flatMap((layer) => ("lookup" in layer ? layer.lookup : []));
  const joined = new Set(lookups.map(({ heading }) => keyOf(heading)));
  const elsewhere = new Set(read.layers.flatMap(labelsOf));
  const widened = (): Table =>
    new Table(grid, labels, origin, {
      ...options,
      wide: true,
      joined,
      choices: read.choices,
      elsewhere: (label) => elsewhere.has(label),
    });
  if (read.wide) table = widened();
  // A catalogue with no key of its own is joined on the column of designations, whatever that is headed.
  const loose = lookups.find(
    ({ heading }) =>
      headsNames(heading, labels) &&
      table.layout.columnOf(keyOf(heading)) === undefined &&
      !read.keys.has(keyOf(heading)),
  );
  const names = loose && (read.wide ? table : widened()).columns.find((column) => column.name === "designation");
  if (names) {
    joined.add(keyOf((read.wide ? table : widened()).layout.namesOf(names.index)[0]));
    if (read.wide) table = widened();
  }
  read.choices.refuseUnused();
  const columnOf = (lookup: Lookup): number | undefined =>
    lookup === loose && names ? names.index : table.layout.columnOf(keyOf(lookup.heading));
  return { table, read, joined, given, columnOf };
}
