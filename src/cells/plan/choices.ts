/** The input `columns`: "auto", or headings with what they are to be read as, such as the block that IEC_COLUMNS spills. */
import { defineError, refuse, refuseWith } from "../../findings";
import { Memo } from "../../numerics/memo";
import { unitOf } from "../../inputs/spec";
import { type Cell, contentKey, type Grid, isEmptyOrZero, plainText, show } from "../cell";
import { type Heading, spellingsOf } from "../headings/heading";
import type { Labels, Match } from "../labels";
import { keyOf, wordKey } from "../spelling";
import type { PlannedColumn, Use } from "./column";

export const isColumnsName = (cell: Cell): boolean => typeof cell === "string" && /^\s*columns\s*$/i.test(cell);

/** The header of IEC_COLUMNS's block. */
export const COLUMNS_HEADERS = ["Heading", "Label", "Unit", "Why"] as const;

/** In place of a unit, under Trench. */
export const NAMES_ONLY = "names, not kinds";

/** In place of a unit, under a count of cables. */
export const MULTICORE_ONLY = "multicore cables";

export interface Choice extends Pick<PlannedColumn, "use" | "medium" | "isClass" | "isSecond" | "unitsOf"> {
  match?: Match;
  /** A unit, or the name of a rule for bare numbers. */
  unit?: string;
}

const USES: Readonly<Record<string, Use>> = {
  ignore: "none",
  ignored: "none",
  skip: "none",
  key: "key",
  kind: "kind",
  circuitname: "circuit name",
};

/** A column's reading as the Label and Unit that `choiceIn` takes back. */
export function choiceTexts(column: PlannedColumn): [label: string, unit: string] {
  const { use, input, medium, unitRule } = column;
  if (use === "unit") return [`unit of ${column.unitsOf}`, ""];
  if (!input) return [use === "none" || use === "result" ? "ignore" : use, ""];
  const name = medium ? `${medium} ambient` : column.isClass ? "voltage class" : input.name;
  const own = column.unitColumn === undefined && !column.hasUnitsInCells ? unitOf(input.spec) : "";
  const limit = column.skipsKinds ? NAMES_ONLY : column.countsAllCables ? MULTICORE_ONLY : undefined;
  const unit = limit ?? unitRule?.name ?? column.unit ?? own;
  return [column.isSecond ? `second ${name}` : name, unit];
}

function choiceIn(cell: Cell, labels: Labels): Choice | undefined {
  const match = labels.find(cell);
  if (match) return { use: "input", match };
  const text = plainText(cell).trim();
  if (Object.hasOwn(USES, wordKey(text))) return { use: USES[wordKey(text)] };
  const [, word, rest] = /^(second|air|ground|units? of)\s+(.+)$/i.exec(text) ?? [];
  const inner = rest === undefined ? undefined : choiceIn(rest, labels);
  if (/^voltage class\b/i.test(text))
    return { use: "input", match: labels.find(text.replace(/ class/i, "")), isClass: true };
  if (!inner?.match) return undefined;
  if (/^second/i.test(word)) return { ...inner, isSecond: true };
  if (/^unit/i.test(word)) return { use: "unit", unitsOf: inner.match.name };
  return inner.match.name === "ambient" ? { ...inner, medium: /^air/i.test(word) ? "air" : "ground" } : undefined;
}

const WANTED = 'wanted "auto", or a table of headings with their labels beside them';

const unknownLabel = defineError(
  "columns-unknown-label",
  ({ heading, cell, meant }: { heading: string; cell: string; meant: string | undefined }) =>
    `columns has ${heading} as ${cell}, which is not a label of this function; ` +
    (meant ? `did you mean "${meant}"?` : 'wanted a label such as depth, or "ignore".'),
  "columns",
);

/** Each row as a heading, its label and any unit. */
function rowsOf(grid: Grid, labels: Labels): Grid {
  const rows = grid.filter((row) => !row.every(isEmptyOrZero));
  if (rows.length === 1 && rows[0].length === 1) {
    const text = plainText(rows[0][0]);
    if (wordKey(text) === "auto") return [];
    if (!text.includes("=")) refuse("columns", `is ${show(rows[0][0])}; ${WANTED}`);
    return text.split(";").map((pair) => pair.split("="));
  }
  if (rows[0].length < 2) refuse("columns", `has one column; ${WANTED}`);
  const [, second, third] = rows[0].map((cell) => wordKey(plainText(cell)));
  if (/^(label|input|readas)s?$/.test(second))
    return rows.slice(1).map((row) => row.slice(0, third === "unit" ? 3 : 2));
  const isAcross =
    rows.length === 2 && rows[0].length > 2 && rows[1].every((cell) => isEmptyOrZero(cell) || choiceIn(cell, labels));
  if (isAcross) return rows[0].map((heading, at) => [heading, rows[1][at]]);
  // IEC_COLUMNS's block may be selected without its header.
  return rows.map((row) => row.slice(0, row.length === COLUMNS_HEADERS.length ? 3 : 2));
}

/** How `columns` names a column of a table other than the schedule's first. */
export const scoped = (scope: string | undefined, heading: string): string =>
  scope ? `${scope}: ${heading}` : heading;
const isScoped = (heading: string): boolean => /^(table \d+|.* table|inputs): /.test(heading);

/** By the key of each heading. One that several columns share is listed once for each, in their order. */
type Entries = ReadonlyMap<string, { heading: string; choices: Choice[] }>;

function parse(grid: Grid, labels: Labels): { entries: Entries; isBlock: boolean; key: string } {
  const rows = rowsOf(grid, labels).filter(([, label]) => !isEmptyOrZero(label));
  const isBlock = rows.some((row) => row.length > 2);
  const entries = new Map<string, { heading: string; choices: Choice[] }>();
  for (const [cell, label, unit] of rows) {
    const choice =
      choiceIn(label, labels) ??
      refuseWith(unknownLabel({ heading: show(cell), cell: show(label), meant: labels.meant(label) }));
    const heading = plainText(cell);
    const earlier = (isBlock && entries.get(keyOf(heading))?.choices) || [];
    const choices = [...earlier, { ...choice, unit: isEmptyOrZero(unit) ? undefined : plainText(unit) }];
    entries.set(keyOf(heading), { heading, choices });
  }
  return { entries, isBlock, key: rows.length > 0 ? JSON.stringify(rows) : "" };
}

/** A formula that is copied down passes the same block each time. */
const parsed = new Memo<ReturnType<typeof parse>>();

export class Choices {
  private byKey: Entries = new Map();
  private readonly used = new Set<string>();
  /** `columns` was given, which asks for the wide reading. */
  given = false;
  /** It has a column of units, as IEC_COLUMNS's block has. */
  isBlock = false;
  /** The same text for the same choices. */
  key = "";

  add(grid: Grid, labels: Labels): void {
    if (grid.every((row) => row.every(isEmptyOrZero))) return;
    this.given = true;
    const { entries, isBlock, key } = parsed.get([labels, ...contentKey(grid)], () => parse(grid, labels));
    this.byKey = this.byKey.size === 0 ? entries : new Map([...this.byKey, ...entries]);
    this.isBlock ||= isBlock;
    this.key += key;
  }

  has(heading: Cell): boolean {
    return this.byKey.size > 0 && typeof heading === "string" && this.byKey.has(keyOf(heading));
  }

  /** The choice for each of a table's columns, and the keys of those that were found. */
  forTable(
    headings: readonly Heading[],
    scope: string | undefined,
  ): { choices: (Choice | undefined)[]; keys: string[] } {
    const taken = new Map<string, number>();
    const texts = new Set(headings.map(({ text }) => keyOf(text)));
    const choices = headings.map((heading) => {
      if (this.byKey.size === 0) return undefined;
      const { index, text } = heading;
      const numbers = scope ? [] : [`column ${index + 1}`, `${index + 1}`].filter((one) => !texts.has(keyOf(one)));
      const names = [scoped(scope, text), ...numbers, ...spellingsOf(heading), text.replace(/\s*[([].*$/s, "")];
      const key = names.map(keyOf).find((one) => this.byKey.has(one));
      if (key === undefined) return undefined;
      const { choices: listed } = this.byKey.get(key) as { choices: Choice[] };
      const turn = taken.get(key) ?? 0;
      taken.set(key, turn + 1);
      const choice = listed[Math.min(turn, listed.length - 1)];
      // The unit that is chosen for the first table does not hold for a later one that states another.
      const isOfOtherTable = scope !== undefined && key !== keyOf(names[0]) && key !== keyOf(text);
      return isOfOtherTable && heading.unit && choice.unit && choice.unit !== heading.unit ? undefined : choice;
    });
    return { choices, keys: [...taken.keys()] };
  }

  markUsed(keys: readonly string[]): void {
    for (const key of keys) this.used.add(key);
  }

  /** Once every table has been read. A part of a schedule may lack its later tables. */
  refuseUnused(): void {
    for (const [key, { heading }] of this.byKey)
      if (!this.used.has(key) && !isScoped(heading))
        refuse(
          "columns",
          `names ${show(heading)}, which heads no column; type the heading as the table has it, or its number`,
        );
  }
}
