/** What there is to say of a trench, with its things called by their names. */
import { note } from "../../findings";
import { isOk } from "../components/words";
import { type Item, itemsOf, type List, nameOf, type Reading, type Trench } from "./model";
import type { Figures } from "./solve";

/** The first field that cannot be read, or that a new thing still lacks. `item` is undefined for a shared one. */
export function faultIn(trench: Trench, reading: Reading): { item?: Item; message: string } | undefined {
  if (trench.rows.length === 0) return { message: `Add ${trench.kind === "circuits" ? "a circuit" : "the cables"}.` };
  for (const item of itemsOf(trench)) {
    const { faults, values } = reading[item.list][item.index];
    const isBlank = Object.keys(values).every((label) => label === "name");
    const message = Object.values(faults).at(0) ?? (isBlank ? "its place is needed." : undefined);
    if (message) return { item, message: `${nameOf(trench, item)}: ${message}` };
  }
  const message = Object.values(reading.shared.faults).at(0);
  return message === undefined ? undefined : { message };
}

/** The functions name a row by its place in a range, under one row of headings. Here it has a name. */
export function withNames(trench: Trench, message: string): string {
  const pattern = /\b(?:(heat sources|soil regions|circuits|layout) )?rows? (\d+(?:(?:, | and )\d+)*)(?!\d| more)/g;
  return message.replace(pattern, (whole, table: string | undefined, numbers: string) => {
    const list: List = table === "heat sources" || table === "soil regions" ? table : "rows";
    if (numbers.split(/\D+/).some((row) => !trench[list][Number(row) - 2])) return whole;
    return numbers.replace(/\d+/g, (row) => nameOf(trench, { list, index: Number(row) - 2 }));
  });
}

/** Each distinct Status but a plain OK, after the names of those that have it unless all do. */
export function statusesOf(trench: Trench, rows: readonly Figures[]): { text: string; isOver: boolean }[] {
  const statuses = [...new Set(rows.map(({ status }) => status))].filter((status) => status !== "OK");
  return statuses.map((status) => {
    const own = rows.flatMap((row, index) => (row.status === status ? nameOf(trench, { list: "rows", index }) : []));
    const who = own.length === rows.length ? "" : `${own.join(", ")}: `;
    const text = `${who}${withNames(trench, status.replace(/^OK\. Note: /, ""))}`;
    const isOver = rows.some((row) => row.status === status && row.tone === "overloaded");
    return { text: isOk(status) ? note(text) : text, isOver };
  });
}
