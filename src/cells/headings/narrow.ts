/** The narrow reading: the labels of version 1.0, so that a saved table keeps its numbers. */
import { note } from "../../findings";
import { type Cell, isEmptyOrZero, show } from "../cell";
import { fieldOf, type Labels } from "../labels";
import { siblingFor } from "../read-value";
import { isUnit } from "../units";
import {
  type Decision,
  FACTOR_REASON,
  fieldIfFit,
  isFactorFor,
  named,
  read,
  saysFactor,
  type Source,
  unread,
  wrongCells,
  wrongUnit,
} from "./column";

/** `cell` is the column's cell in the header row, and `under` its cell in any row of units. */
export function readNarrow(source: Source, cell: Cell, under: Cell | undefined, labels: Labels): Decision {
  const match = labels.narrow.find(cell);
  if (!match) return unread(source, "it is not an input");
  const { name, spec } = match;
  const stated = isEmptyOrZero(under) ? undefined : `${under as string}`;
  const unit = match.unit ?? stated;
  // A layout or a line's table has no columns of its owner's, so whatever is amiss in it is refused.
  if (!labels.ofCircuit) return read(source, fieldOf(match, stated), unit, "by its heading");
  const field = siblingFor(spec, unit) ? undefined : fieldIfFit(match, stated);
  if (!field) {
    if (unit && !isUnit(unit) && saysFactor(unit)) return named(source, FACTOR_REASON);
    // Two units that disagree are a mistake, and not someone else's column.
    if (!siblingFor(spec, unit) && fieldIfFit(match) && fieldIfFit({ name, spec }, stated)) fieldOf(match, stated);
    return wrongUnit(source, name, unit);
  }
  if (isFactorFor(spec, source)) return named(source, FACTOR_REASON);
  if (!source.contents.holdsAny(field)) return wrongCells(source, name);
  const decision = read(source, field, unit, "by its heading");
  if (/^\s*\p{L}(?![\p{L}\d])/u.test(cell as string) && isOneLetter(cell as string, unit) && name !== "x") {
    const said = `Column ${show(cell)} is read as ${name}`;
    if (name === "depth") decision.doubt = `${said}; if it is a length, add "columns", "auto".`;
    else decision.doubt = unit ? note(`${said}.`) : `${said}.`;
  }
  return decision;
}

/** "L", "L (m)" and "L in m", but not "T max". */
function isOneLetter(heading: string, unit: string | undefined): boolean {
  const name = unit && heading.includes(unit) ? heading.slice(0, heading.lastIndexOf(unit)) : heading;
  return name.replace(/\bin\b|[^\p{L}\d]/gu, "").length <= 1;
}
