import { type Result, show } from "../../cells/cell";
import { findWord } from "../../cells/read-value";
import { keyOf, nearest, wordKey } from "../../cells/spelling";
import type { Explanation } from "../../explain/step";
import { Working } from "../../explain/working";
import { defineWarning, refuse, type Warn } from "../../findings";
import { text, word } from "../../inputs/spec";
import { INSULATION_WORDS, METAL_WORDS } from "../../inputs/words/words";
import { type DataTable, headingOf, TABLES, type TableValue } from "../../standards/tables";
import { type Arguments, declare } from "../runtime/declaration";

const TABLE_PARAMETERS = {
  name: text("The table's name. Leave it out for the list of tables.", { optional: true }),
  row: text('The row, by its first cell, or by its first cells with ";" between them.', { optional: true }),
  column: text("The column, by its heading or by the number in it.", { optional: true }),
};

type Call = Arguments<typeof TABLE_PARAMETERS>;
type Rows = DataTable["rows"];

const BY_NAME = new Map(
  TABLES.flatMap((table) => [table.name, ...(table.aliases ?? [])].map((name) => [wordKey(name), table] as const)),
);
const MATERIAL = word({ ...METAL_WORDS, ...INSULATION_WORDS }, "");

function findTable(name: string): DataTable {
  const near = nearest(wordKey(name), BY_NAME)?.value.name;
  return (
    BY_NAME.get(wordKey(name)) ??
    refuse(
      "name",
      `is ${show(name)}; ${near ? `did you mean "${near}"? ` : "no table has it. "}IEC_TABLE() lists the tables`,
    )
  );
}

/** Equal to rounding, as a key may come from a formula. */
function sameNumber(typed: string, key: number): boolean {
  return Math.abs(Number(typed.replace(",", ".")) - key) <= 1e-9 * Math.abs(key);
}

function matches(typed: string, cell: TableValue): boolean {
  if (typeof cell === "number") return sameNumber(typed, cell);
  return wordKey(typed) === wordKey(cell) || findWord(typed, MATERIAL) === cell;
}

function choices(all: TableValue[]): string {
  const listed = [...new Set(all)].join("; ");
  return listed.length > 100 ? `${listed.slice(0, listed.lastIndexOf(";", 100))}…` : listed;
}

function findRows({ name, keys, rows }: DataTable, row: string): Rows {
  const parts = row.split(/\s*;\s*/);
  if (parts.length > keys)
    refuse("row", `is ${show(row)}; a row of "${name}" is named by ${keys === 1 ? "one cell" : `up to ${keys} cells`}`);
  return parts.reduce((left, part, index) => {
    const found = left.filter((cells) => matches(part, cells[index]));
    return found.length > 0
      ? found
      : refuse("row", `has ${show(part)}; wanted one of: ${choices(left.map((cells) => cells[index]))}`);
  }, rows);
}

function findColumn({ columns }: DataTable, column: string): number {
  const index = columns.findIndex((own) =>
    own.key === undefined
      ? [own.name, headingOf(own)].some((spelling) => matches(column, spelling))
      : keyOf(column) === keyOf(own.name) || sameNumber(column, own.key),
  );
  return index >= 0
    ? index
    : refuse("column", `is ${show(column)}; wanted one of: ${choices(columns.map(({ name }) => name))}`);
}

interface Selection {
  table: DataTable;
  rows: Rows;
  /** The columns asked for, beyond those that name the rows. */
  wanted: number[];
}

function select(name: string, { row, column }: Call): Selection {
  const table = findTable(name);
  const rows = row === undefined ? table.rows : findRows(table, row);
  const wanted =
    column === undefined ? table.columns.map((_, index) => index).slice(table.keys) : [findColumn(table, column)];
  if (row !== undefined && column !== undefined) {
    if (rows.length > 1) {
      const differing = rows[0].findIndex((cell, index) => rows.some((other) => other[index] !== cell));
      refuse(
        "row",
        `is ${show(row)}, which names ${rows.length} rows; add ";" and one of: ${choices(rows.map((cells) => cells[differing]))}`,
      );
    }
    if (rows[0][wanted[0]] === "")
      refuse("row", `is ${show(row)}, for which "${table.name}" has no ${table.columns[wanted[0]].name}`);
  }
  return { table, rows, wanted };
}

const sourceOf = ({ source, provenance }: DataTable): string => `${source} (${provenance})`;

const tableNotPrinted = defineWarning(
  "table-not-printed",
  ({ name, provenance, source }: { name: string; provenance: string; source: string }) =>
    `"${name}" is ${provenance}: ${source}.`,
  "name",
);

function lookUpTable(call: Call, warn: Warn): Result {
  if (call.name === undefined) {
    if (call.row ?? call.column) refuse("name", "is needed with a row or a column");
    const listed = TABLES.map(({ name, title, source, provenance, note = "" }) => [
      name,
      title,
      source,
      provenance,
      note,
    ]);
    return [["Name", "Title", "Source", "Provenance", "Note"], ...listed];
  }
  const { table, rows, wanted } = select(call.name, call);
  if (table.provenance !== "printed")
    warn(tableNotPrinted({ name: table.name, provenance: table.provenance, source: table.source }));
  if (call.row !== undefined && call.column !== undefined) return [[rows[0][wanted[0]]]];
  const shown = table.columns.flatMap((_, index) => (index < table.keys || wanted.includes(index) ? [index] : []));
  return [
    [...shown.map((index) => headingOf(table.columns[index])), "Source"],
    ...rows.map((cells) => [...shown.map((index) => cells[index]), sourceOf(table)]),
  ];
}

function explainTable(call: Call): Explanation {
  const working = Working.begin();
  if (call.name === undefined) {
    TABLES.forEach((table, index) =>
      working.input([`table_${index + 1}`, table.title, ""], table.name, sourceOf(table)),
    );
    return working.finish("The tables");
  }
  const { table, rows, wanted } = select(call.name, call);
  rows.forEach((cells, row) => {
    const place = cells
      .slice(0, table.keys)
      .filter((cell) => cell !== "")
      .join("; ");
    for (const index of wanted.filter((one) => cells[one] !== "")) {
      const { name, unit } = table.columns[index];
      working.input([`value_${row + 1}_${index + 1}`, `${name}, for ${place}`, unit], cells[index], sourceOf(table));
    }
  });
  return working.finish(table.title);
}

export const IEC_TABLE = declare({
  name: "IEC_TABLE",
  group: "Equipment, lines and tables",
  help: "Any table or default in the standards: whole, a row, a column or one value. With no arguments, the list of tables.",
  clause: "IEC 60287, IEC 60853-2, IEC TR 60909-2 and others",
  notes:
    "A row and a column give the bare value. Anything else comes under a header, with the source and whether it is " +
    "printed, computed or second-hand. Nothing is interpolated.",
  parameters: TABLE_PARAMETERS,
  example: ["metals", "copper"],
  table: (args, _, { warn }) => lookUpTable(args, warn),
  explain: (args) => explainTable(args),
});
