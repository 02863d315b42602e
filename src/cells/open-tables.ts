/** A range of circuits and the arguments beside it, under the one reading that they decide together. */
import type { Finding } from "../findings";
import type { Work } from "../numerics/work";
import type { Grid } from "./cell";
import { findHeader, findLaterHeaders, type Header } from "./headings/header";
import { possibleKeys } from "./joins";
import { besideTable, type Layers, type Reading, readLayers } from "./labelled";
import { headsNames, type Lookup } from "./lookup";
import { keyOf } from "./spelling";
import { searchFor, type Source, Table, type TableOptions } from "./table";

export interface Opened {
  /** The tables under one another, each with its own header. */
  tables: Table[];
  read: Layers;
  /** What there is to say of the other arguments. */
  findings: Finding[];
  /** The column of a table that a lookup table is joined on. */
  columnOf: (table: Table, lookup: Lookup) => number | undefined;
}

/** What `columns` calls the table at this place among a schedule's. */
export const scopeOfTable = (at: number): string | undefined => (at > 0 ? `table ${at + 1}` : undefined);

function* findHeaders(source: Source, options: TableOptions): Work<Header[]> {
  const search = searchFor(source, options);
  const first = yield* findHeader(source.grid, search);
  return [first, ...(yield* findLaterHeaders(source.grid, first, search))];
}

export function* openTables(
  grid: Grid,
  inputs: Grid[],
  reading: Reading,
  isResult?: (heading: string) => boolean,
): Work<Opened> {
  const { labels, origin } = reading;
  const source = { grid, labels, origin };
  const narrow = { keys: possibleKeys(inputs, labels), isResult };
  // What the narrow reading makes of the first table decides how the whole call is read.
  const trial = yield* Table.open(source, { ...narrow, isTrial: true });
  const findings: Finding[] = [];
  const read = readLayers(
    inputs,
    { ...reading, warn: (finding) => void findings.push(finding) },
    {
      joined: new Set(trial.foreign.map(({ heading }) => keyOf(heading))),
      labels: trial.columns.map(({ name }) => name),
    },
  );
  const lookups = read.layers.flatMap((layer) => ("lookup" in layer ? layer.lookup : []));
  const keys = new Set(lookups.map(({ heading }) => keyOf(heading)));
  const options = { ...narrow, wide: read.wide, joined: keys, choices: read.choices, ...besideTable(read.layers) };
  const headers = yield* findHeaders(source, options);
  const tables: Table[] = [];
  const byNames = new Map<Table, [Lookup, number]>();
  for (const [at, header] of headers.entries()) {
    const endRow = headers.at(at + 1)?.rows[0] ?? grid.length;
    const under = (more: TableOptions): Work<Table> =>
      Table.under(source, header, endRow, { ...options, scope: scopeOfTable(at), ...more });
    let table = yield* under({});
    // A catalogue with no key of its own is joined on the column of designations, whatever that is headed.
    const keyless = lookups.find(
      ({ heading }) =>
        headsNames(heading, labels) && table.columnOf(keyOf(heading)) === undefined && !read.keys.has(keyOf(heading)),
    );
    const { columns } = keyless && !read.wide ? (yield* under({ wide: true })).plan : table.plan;
    const names =
      columns.find(({ input }) => input?.name === "designation") ??
      columns.find(({ use, isChosen }) => use === "key" && isChosen);
    if (keyless && names) {
      table = yield* under({ joined: new Set([...keys, keyOf(names.heading)]) });
      byNames.set(table, [keyless, names.index]);
    }
    tables.push(table);
  }
  read.choices.refuseUnused();
  const columnOf = (table: Table, lookup: Lookup): number | undefined =>
    byNames.get(table)?.[0] === lookup ? byNames.get(table)?.[1] : table.columnOf(keyOf(lookup.heading));
  return { tables, read, findings, columnOf };
}
