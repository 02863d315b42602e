/** Errors that concern several rows of a table. */
import { defineError, listed, refuseWith } from "../findings";

type Rows = readonly { row: number }[];

/** A long list is cut short. */
const shortList = (items: readonly string[]): string =>
  listed(items.length > 6 ? [...items.slice(0, 5), `${items.length - 5} more`] : items);

/** "row 2", "rows 2, 3 and 4". */
export const rowList = (rows: Rows): string =>
  `${rows.length === 1 ? "row" : "rows"} ${shortList(rows.map(({ row }) => String(row)))}`;

/** The words that go before and after the rows. */
interface Words {
  before?: string;
  after?: string;
}

/** Whoever shows the table by names, as the pane does, adds those of its `rows`. */
export const errorInRows = defineError(
  "error-in-rows",
  ({ rows, names, before = "", after = "" }: Words & { rows: Rows; names?: string[] }, table) =>
    `${names && !before ? "" : `${table} `}${before}${names ? shortList(names) : rowList(rows)}${after}.`,
);

export function refuseRows(table: string, rows: Rows, words: Words): never {
  return refuseWith(errorInRows({ rows: rows.map(({ row }) => ({ row })), ...words }, { label: table }));
}
