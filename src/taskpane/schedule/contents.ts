/** What a schedule holds: its columns, and its rows by kind. */
import { type Cell, isEmptyOrZero } from "../../cells/cell";
import { keyHeading } from "../../cells/lookup";
import type { Schedule } from "../../cells/schedule";
import { keyOf } from "../../cells/spelling";
import type { ColumnReading } from "../../cells/table";
import { DECIDING } from "../../designation/complete";
import { attempt, InputError } from "../../findings";
import type { Label } from "../../inputs/labels";
import type { Range } from "./find";
import type { Unrated } from "./look";
import { columnsTable, type Inputs, open, type Settings } from "./settings";

/** Rows that are alike in all that decides what else they need, by the first of them. */
export interface Kind {
  row: number;
  count: number;
  name: string;
}

export interface Contents extends Pick<Inputs, "catalogue" | "isOutput"> {
  readings: ColumnReading[];
  circuits: number;
  kinds: Kind[];
  /** The heading of the cables' names, where each can be corrected through a table joined on it. */
  key?: string;
}

const textOf = (cell: Cell | undefined): string =>
  typeof cell === "object" || isEmptyOrZero(cell) ? "" : `${cell}`.trim();

/** The column that a catalogue's first heading is joined on, if any of its cables is named there. */
function keyColumn({ table }: Schedule, { grid }: Range): number | undefined {
  const heading = keyOf(keyHeading(grid, table.labels) ?? "");
  const column =
    table.readings.find((reading) => keyOf(reading.heading) === heading)?.index ??
    table.columns.find(({ name }) => name === "designation")?.index;
  if (column === undefined) return undefined;
  const keys = new Set(grid.slice(1).map(([key]) => keyOf(textOf(key))));
  keys.delete("");
  return table.grid.slice(table.firstRow).some((row) => keys.has(keyOf(textOf(row[column])))) ? column : undefined;
}

/** Throws InputError if the range cannot be read as a schedule. */
export function contentsOf({ grid, catalogues, isOutput }: Unrated, choices: Settings["columns"]): Contents {
  const inputs = { site: {}, columns: columnsTable(choices), isOutput };
  const alone = open(grid, inputs);
  const catalogue = catalogues.find(
    (one) =>
      keyColumn(alone, one) !== undefined &&
      !(attempt(() => open(grid, { ...inputs, catalogue: one })) instanceof InputError),
  );
  const { table } = alone;
  const named = catalogue ? [keyColumn(alone, catalogue) as number] : table.nameColumns;
  const kinds = new Map<string, Kind>();
  let circuits = 0;
  for (let row = table.firstRow; row < grid.length; row++) {
    if (!alone.isCircuit(row)) continue;
    circuits++;
    const name = named
      .map((index) => textOf(grid[row][index]))
      .join(" ")
      .trim();
    const cells = table.columns.map(({ index, spec, name: label }) =>
      spec.kind === "number" && !DECIDING.includes(label as Label)
        ? isEmptyOrZero(grid[row][index])
        : spec.kind === "text"
          ? ""
          : textOf(grid[row][index]),
    );
    const key = `${name}|${cells.join("|")}`;
    const kind = kinds.get(key);
    if (kind) kind.count++;
    else kinds.set(key, { row, count: 1, name });
  }
  const { readings } = (catalogue ? open(grid, { ...inputs, catalogue }) : alone).table;
  const key = !catalogue && named.length === 1 ? readings.find(({ index }) => index === named[0])?.heading : undefined;
  return { readings, circuits, kinds: [...kinds.values()], key, catalogue, isOutput };
}
