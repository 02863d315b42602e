/** What a schedule holds: its columns, and its rows by kind. */
import { type Cell, isEmptyOrZero } from "../../cells/cell";
import { keyHeading } from "../../cells/lookup";
import { scopeOfTable } from "../../cells/open-tables";
import { scoped } from "../../cells/plan/choices";
import type { Schedule } from "../../cells/schedule";
import { keyOf } from "../../cells/spelling";
import type { ColumnReading, Table } from "../../cells/table";
import { DECIDING } from "../../designation/complete";
import { setAsideSummary } from "../../documents/set-aside";
import { attempt, InputError } from "../../findings";
import type { Label } from "../../inputs/labels";
import type { Range } from "./find";
import { readingsOf } from "./fixed-columns";
import type { Unrated } from "./look";
import { columnsTable, type Inputs, open, type Settings } from "./settings";

/** Rows that are alike in all that decides what else they need, by the first of them. */
export interface Kind {
  row: number;
  count: number;
  name: string;
}

export interface Contents extends Pick<Inputs, "catalogue" | "isOutput"> {
  /** Of all its tables, each under the heading that `columns` knows it by. */
  readings: ColumnReading[];
  circuits: number;
  /** What is said of the rows that are no circuits, if there are any. */
  setAside?: string;
  kinds: Kind[];
  /** The heading of the cables' names, where each can be corrected through a table joined on it. */
  key?: string;
}

const textOf = (cell: Cell | undefined): string =>
  typeof cell === "object" || isEmptyOrZero(cell) ? "" : `${cell}`.trim();

/** The column that a catalogue's first heading is joined on, if any of its cables is named there. */
function keyColumn(table: Table, { grid }: Range): number | undefined {
  const heading = keyOf(keyHeading(grid, table.labels) ?? "");
  const column =
    table.readings.find((reading) => keyOf(reading.heading) === heading)?.index ??
    table.columns.find(({ name }) => name === "designation")?.index;
  if (column === undefined) return undefined;
  const keys = new Set(grid.slice(1).map(([key]) => keyOf(textOf(key))));
  keys.delete("");
  return table.grid.slice(table.firstRow, table.endRow).some((row) => keys.has(keyOf(textOf(row[column]))))
    ? column
    : undefined;
}

/** What decides the other inputs that a row needs. */
function natureOf({ columns }: Table, cells: Cell[]): string {
  const natures = columns.map(({ index, spec, name }) => {
    if (spec.kind === "number" && !DECIDING.includes(name as Label)) return isEmptyOrZero(cells[index]);
    return spec.kind === "text" ? "" : textOf(cells[index]);
  });
  return natures.join("|");
}

/** The heading that every table has over its one column of names. A table of names can be joined on no other. */
function namesHeading({ tables }: Schedule): string | undefined {
  const [heading, ...others] = tables.map(({ nameColumns, plan, header }) => {
    const [index, ...more] = nameColumns;
    const isHeaded = index !== undefined && more.length === 0 && header.headings[index].parts.length > 0;
    return isHeaded ? plan.columns[index].heading : undefined;
  });
  return others.every((other) => other === heading) ? heading : undefined;
}

/** Throws InputError if the range cannot be read as a schedule. */
export function contentsOf({ grid, catalogues, isOutput }: Unrated, choices: Settings["columns"]): Contents {
  const inputs = { site: {}, columns: columnsTable(choices), isOutput };
  const alone = open(grid, inputs);
  const catalogue = catalogues.find(
    (one) =>
      keyColumn(alone.table, one) !== undefined &&
      !(attempt(() => open(grid, { ...inputs, catalogue: one })) instanceof InputError),
  );
  const kinds = new Map<string, Kind>();
  let circuits = 0;
  alone.tables.forEach((table, at) => {
    const joined = catalogue && keyColumn(table, catalogue);
    const named = joined === undefined ? table.nameColumns : [joined];
    for (let row = table.firstRow; row < table.endRow; row++) {
      if (!alone.isCircuit(row)) continue;
      circuits++;
      const name = named
        .map((index) => textOf(grid[row][index]))
        .join(" ")
        .trim();
      const key = `${at}|${name}|${natureOf(table, grid[row])}`;
      const kind = kinds.get(key);
      if (kind) kind.count++;
      else kinds.set(key, { row, count: 1, name });
    }
  });
  const whole = catalogue ? open(grid, { ...inputs, catalogue }) : alone;
  const readings = whole.tables.flatMap((table, at) =>
    readingsOf(table).map((reading) => ({ ...reading, heading: scoped(scopeOfTable(at), reading.heading) })),
  );
  const key = catalogue ? undefined : namesHeading(alone);
  return {
    readings,
    circuits,
    setAside: setAsideSummary([whole]),
    kinds: [...kinds.values()],
    key,
    catalogue,
    isOutput,
  };
}
