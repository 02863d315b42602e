/** Each column's heading, from the one or more rows of a header. */
import type { Cell, Grid } from "../cell";
import { textOf } from "./header-rows";
import { unitIn } from "../meaning";

export interface Heading {
  index: number;
  /** As messages show it: its parts and its unit, or "column 3" if it has none. */
  text: string;
  /** Its cells from the top down, without any that is only a unit. */
  parts: string[];
  /** The unit in a row of its own. */
  unit: string | undefined;
  /** Its cell in the header's main row, which is all that the narrow reading looks at. */
  cell: Cell;
  /** Its cell in a row of units, under the narrow reading. */
  under: Cell;
  /** It heads one of our own results, in a schedule that was rated before. */
  isResult: boolean;
}

/** What a row of units holds for a column that has none. */
const NO_UNIT = /^(#\s*-|[([]\s*[-–]?\s*[)\]])$/;

type Parts = Pick<Heading, "parts" | "unit">;

/** A merged cell holds its text in its first column only, and spans the columns that have headings under it. */
function spreadMerged(cells: string[][]): void {
  const hasUnder = (level: number, at: number): boolean => cells.slice(level + 1).some((row) => row[at] !== "");
  cells.forEach((row, level) => {
    for (let at = 1; at < row.length; at++) {
      const sameGroup = cells.slice(0, level).every((upper) => upper[at] === upper[at - 1]);
      if (row[at] === "" && sameGroup && hasUnder(level, at) && hasUnder(level, at - 1)) row[at] = row[at - 1];
    }
  });
}

function withUnitApart(parts: string[]): Parts {
  const last = parts.at(-1) ?? "";
  const unit = parts.length > 1 && !/^(nos?|qty)\.?$/i.test(last) ? unitIn(last.replace(/^in\s+/i, "")) : undefined;
  if (!unit) return { parts, unit };
  // "Cover (m)" over "m" says its unit twice.
  const isRepeat = (bracket: string): boolean => unitIn(bracket)?.toLowerCase() === unit.toLowerCase();
  const bare = parts
    .slice(0, -1)
    .map((part) => part.replace(/\s*[([][^()[\]]*[)\]]$/, (all) => (isRepeat(all) ? "" : all)));
  return { parts: bare, unit };
}

const textFrom = ({ parts, unit }: Parts): string =>
  `${parts.join(" ")}${unit ? ` (${unit})` : ""}`.replace(/\s+/g, " ");

/** A heading with another unit in place of its own. */
export function inUnit(heading: Heading, unit: string): Heading {
  const parts = heading.parts.map((part) => part.replace(/\s*[([][^()[\]]*[)\]]$/, (all) => (unitIn(all) ? "" : all)));
  return { ...heading, parts, unit, text: textFrom({ parts, unit }) };
}

/** `band` is the header's rows. */
export function joinHeadings(band: Grid, width: number): (Parts & Pick<Heading, "index" | "text">)[] {
  const cells = band.map((row) => row.slice(0, width).map((cell) => textOf(cell).replace(NO_UNIT, "")));
  spreadMerged(cells);
  return Array.from({ length: width }, (_, index) => {
    const { parts, unit } = withUnitApart([...new Set(cells.map((row) => row[index]))].filter(Boolean));
    return { index, text: textFrom({ parts, unit }) || `column ${index + 1}`, parts, unit };
  });
}

/** The spellings by which a lookup table's key may name a column. */
export function spellingsOf({ text, parts, cell }: Heading): string[] {
  return [text, parts.join(" "), textOf(cell), parts.at(-1) ?? ""].filter(Boolean);
}
