/** A row of units among a table's rows. The rows under it are in those units. */
import type { Cell } from "../cell";
import type { Labels } from "../labels";
import { Meanings, unitIn } from "../meaning";
import { siblingFor } from "../read-value";
import { conversion } from "../units";
import { type HeaderRows, isFilled, looksLikeUnit, textOf } from "./header-rows";
import { type Heading, inUnit } from "./heading";

/** "No" is a unit of counts, and far more often an answer. */
const unitOfCell = (cell: Cell): string | undefined =>
  /^(nos?|qty)\.?$/i.test(textOf(cell)) ? undefined : unitIn(textOf(cell).replace(/^in\s+/i, ""));

/** Whether a heading may stand for a quantity of that unit's kind. */
function isMeasuredIn({ parts }: Heading, unit: string, labels: Labels): boolean {
  return [parts.join(" "), ...parts.slice(-1)].some((text) =>
    Meanings.of(labels)
      .find(text)
      .some(({ label }) => {
        const spec = labels.specs[label];
        return spec?.kind === "number" && (conversion(unit, spec.unit) ?? siblingFor(spec, unit)) !== undefined;
      }),
  );
}

/** A row of units may start with a title, such as a board's name. One that starts with a tag is a mistyped circuit. */
function holdsOnlyUnits(row: Cell[], width: number): boolean {
  let isFirst = true;
  for (let at = 0; at < width; at++) {
    const cell = row[at];
    if (!isFilled(cell)) continue;
    if (typeof cell !== "string") return false;
    const isTitle = isFirst && !/^\s*\S*\d\S*\s*$/.test(cell);
    if (!isTitle && !unitOfCell(cell) && !looksLikeUnit(cell)) return false;
    isFirst = false;
  }
  return true;
}

/** The headings in the units of a row; undefined unless it is a row of units, and changes that of an input. */
export function headingsInUnitsOf(
  rows: HeaderRows,
  index: number,
  headings: readonly Heading[],
  labels: Labels,
): Heading[] | undefined {
  const row = rows.grid[index];
  // Nearly every row has a number, which is the quickest thing to see.
  for (let at = 0; at < headings.length; at++) if (typeof row[at] === "number" && row[at] !== 0) return undefined;
  if (!holdsOnlyUnits(row, headings.length) || rows.hasValue(row.slice(0, headings.length))) return undefined;
  const changed = headings.map((heading) => {
    const unit = unitOfCell(row[heading.index]);
    return unit && isMeasuredIn(heading, unit, labels) ? inUnit(heading, unit) : heading;
  });
  return changed.some(({ text }, at) => text !== headings[at].text) ? changed : undefined;
}
