/** The input `columns`: "auto", or headings with the labels that they are to be read as. */
import { refuse } from "../../findings";
import { type Cell, type Grid, isEmptyOrZero, plainText, show } from "../cell";
import type { Labels, Match } from "../labels";
import { keyOf, wordKey } from "../spelling";

export const isColumnsName = (cell: Cell): boolean => typeof cell === "string" && /^\s*columns\s*$/i.test(cell);

const WANTED = 'wanted "auto", or a table of headings with their labels beside them';

export class Choices {
  private readonly byKey = new Map<string, { heading: string; match: Match | "ignore"; used: boolean }>();
  /** `columns` was given, which asks for the wide reading. */
  given = false;

  add(grid: Grid, labels: Labels): void {
    let rows = grid.filter((row) => !row.every(isEmptyOrZero));
    if (rows.length === 0) return;
    this.given = true;
    if (rows.length === 1 && rows[0].length === 1) {
      const text = plainText(rows[0][0]);
      if (wordKey(text) === "auto") return;
      if (!text.includes("=")) refuse("columns", `is ${show(rows[0][0])}; ${WANTED}`);
      rows = text.split(";").map((pair) => pair.split("="));
    } else if (
      rows.length === 2 &&
      rows[0].length > 2 &&
      rows[1].every((cell) => isEmptyOrZero(cell) || isChoice(cell, labels))
    ) {
      rows = rows[0].map((heading, at) => [heading, grid[1][at]]);
    }
    if (rows[0].length < 2) refuse("columns", `has one column; ${WANTED}`);
    for (const [at, [heading, label]] of rows.entries()) {
      if (isEmptyOrZero(label) || (at === 0 && /^(label|input|readas)s?$/.test(wordKey(plainText(label))))) continue;
      const match = isIgnore(label) ? "ignore" : labels.find(label);
      if (!match)
        refuse(
          "columns",
          `has ${show(heading)} as ${labels
            .unknown(label)
            .message.replace(/" is not/, '", which is not')
            .replace(/\.$/, "")}`,
        );
      const text = plainText(heading);
      this.byKey.set(keyOf(text), { heading: text, match, used: false });
    }
  }

  has(heading: Cell): boolean {
    return this.byKey.size > 0 && typeof heading === "string" && this.byKey.has(keyOf(heading));
  }

  /** The choice for a column that goes by any of these headings. */
  take(headings: string[]): Match | "ignore" | undefined {
    const choice = headings.map((heading) => this.byKey.get(keyOf(heading))).find(Boolean);
    if (choice) choice.used = true;
    return choice?.match;
  }

  /** Once every table has been read. */
  refuseUnused(): void {
    for (const { heading, used } of this.byKey.values())
      if (!used)
        refuse("columns", `names ${show(heading)}, which heads no column; type the heading as the table has it`);
  }
}

const isIgnore = (cell: Cell): boolean => typeof cell === "string" && /^(ignored?|skip)$/.test(wordKey(cell));
const isChoice = (cell: Cell, labels: Labels): boolean => isIgnore(cell) || labels.find(cell) !== undefined;
