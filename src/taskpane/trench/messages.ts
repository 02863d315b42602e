/** What there is to say of a trench, with its things called by their names. */
import { NOTE, type Severity } from "../../findings";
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

/** The functions name a row by its place in a range, under one row of headings. Here it has a name. */
export function withNames(trench: Trench, message: string): string {
  const pattern = /\b(?:(heat sources|soil regions|circuits|layout) )?rows? (\d+(?:(?:, | and )\d+)*)(?!\d| more)/g;
  // eslint-disable-next-line no-restricted-syntax -- It changes only what is shown, until findings name their rows.
  return message.replace(pattern, (whole, table: string | undefined, numbers: string) => {
    const list: List = table === "heat sources" || table === "soil regions" ? table : "rows";
    if (numbers.split(/\D+/).some((row) => !trench[list][Number(row) - 2])) return whole;
    return numbers.replace(/\d+/g, (row) => nameOf(trench, { list, index: Number(row) - 2 }));
  });
}

const SEVERITIES: Readonly<Record<Tone, Severity>> = { overloaded: "failure", warned: "warning", OK: "note" };

/** What each row has to say, once, after the names of the rows that say it unless all do. */
export function statusesOf(trench: Trench, rows: readonly Figures[]): Line[] {
  const alike = new Map<string, { tone: Tone; names: string[] }>();
  rows.forEach(({ findings, tone }, index) => {
    if (findings.length === 0) return;
    // A circuit with no rating says only why.
    const shown = rows[index].rating === undefined ? findings.slice(0, 1) : findings;
    const words = tone === "OK" ? sentencesOf(shown, "").join(` ${NOTE}`) : statusOf(shown);
    alike.set(words, { tone, names: [...(alike.get(words)?.names ?? []), nameOf(trench, { list: "rows", index })] });
  });
  return [...alike].map(([words, { tone, names }]): Line => {
    const who = names.length === rows.length ? "" : `${names.join(", ")}: `;
    return { severity: SEVERITIES[tone], text: (tone === "OK" ? NOTE : "") + who + withNames(trench, words) };
  });
}
