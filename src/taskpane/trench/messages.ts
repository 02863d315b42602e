/** What there is to say of a trench, with its things called by their names. */
import { type Finding, NOTE, sentenceOf, type Severity, type RowOfTable } from "../../findings";
import { errorInRows } from "../../inputs/table-rows";
import { type Item, itemsOf, type List, nameOf, type Reading, type Trench } from "./model";
import type { Figures, Tone } from "./solve";
import { type Line, sentencesOf, statusOf } from "../../sentences";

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

/** What the functions call the trench's tables. */
const LIST_OF: Readonly<Record<string, List | undefined>> = {
  circuits: "rows",
  layout: "rows",
  "heat sources": "heat sources",
  "soil regions": "soil regions",
};

/** A finding knows a row by its place in a range, under one row of headings. Here the row has a name. */
function withNames(trench: Trench, finding: Finding): Finding {
  function nameIn(table: string | undefined, row: number | undefined): string | undefined {
    const [list, index] = [LIST_OF[table ?? ""], (row ?? 0) - 2];
    return list && trench[list][index] ? nameOf(trench, { list, index }) : undefined;
  }
  if (errorInRows.is(finding)) {
    const names = finding.data.rows.map(({ row }) => nameIn(finding.label, row));
    return names.includes(undefined) ? finding : { ...finding, data: { ...finding.data, names } };
  }
  const data = (finding.data ?? {}) as Partial<RowOfTable> & { cause?: Finding };
  const name = nameIn(data.table, data.row);
  if (!name && !data.cause) return finding;
  return { ...finding, data: { ...data, ...(name && { name }), cause: data.cause && withNames(trench, data.cause) } };
}

export const refusalOf = (trench: Trench, error: Finding): string => sentenceOf(withNames(trench, error));

const SEVERITIES: Readonly<Record<Tone, Severity>> = { overloaded: "failure", warned: "warning", OK: "note" };

/** What each row has to say, once, after the names of the rows that say it unless all do. */
export function statusesOf(trench: Trench, rows: readonly Figures[]): Line[] {
  const alike = new Map<string, { tone: Tone; names: string[] }>();
  rows.forEach(({ findings, tone }, index) => {
    if (findings.length === 0) return;
    // A circuit with no rating says only why.
    const shown = (rows[index].rating === undefined ? findings.slice(0, 1) : findings).map((one) =>
      withNames(trench, one),
    );
    const words = tone === "OK" ? sentencesOf(shown, "").join(` ${NOTE}`) : statusOf(shown);
    alike.set(words, { tone, names: [...(alike.get(words)?.names ?? []), nameOf(trench, { list: "rows", index })] });
  });
  return [...alike].map(([words, { tone, names }]): Line => {
    const who = names.length === rows.length ? "" : `${names.join(", ")}: `;
    return { severity: SEVERITIES[tone], text: (tone === "OK" ? NOTE : "") + who + words };
  });
}
