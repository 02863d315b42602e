/** The narrow reading: the labels of version 1.0, so that a saved table keeps its numbers. */
import { isEmptyOrZero } from "../cell";
import { namedInputOf, type Labels } from "../labels";
import { type NamedInput, siblingFor } from "../read-value";
import { isUnit } from "../units";
import { ofKind } from "./cell-tests";
import { type Decision, type Draft, inputIfFit, obstructed, passedOver, readAs, REASONS } from "./column";
import { isFactorFor, saysFactor } from "./factors";
import { columnReadAs, letterReadAsDepth } from "./findings";
import { isShort, liesInRange, type ShortHeadings } from "./short-headings";

/**
 * A heading that is a label decides its column, and a cell that does not fit is its own row's error. Only a column in
 * which no cell at all is of the label's kind is someone else's: "Material" over "Concrete".
 */
export function isOfOtherKind({ cells }: Draft, input: NamedInput, fits = ofKind(input)): boolean {
  if (cells.some(fits)) return false;
  return !cells.isBlank() || (input.spec.ifUnknown === undefined && cells.holdsOnlyPlaceholders());
}

/** "L", "L (m)" and "L in m", but not "T max". */
function isOneLetter(heading: string, unit: string | undefined): boolean {
  const name = unit && heading.includes(unit) ? heading.slice(0, heading.lastIndexOf(unit)) : heading;
  return /^\s*\p{L}(?![\p{L}\d])/u.test(heading) && name.replace(/\bin\b|[^\p{L}\d]/gu, "").length <= 1;
}

/** `isTrial`: the call may yet take the wide reading. */
export function decideNarrow(draft: Draft, labels: Labels, short: ShortHeadings, isTrial = false): Decision {
  const { cell, under } = draft.source;
  const match = labels.narrow.find(cell);
  if (!match) return {};
  const { name: label, spec } = match;
  const stated = isEmptyOrZero(under) ? undefined : `${under as string}`;
  const unit = match.unit ?? stated;
  // A layout or a line's table has no columns of its owner's, so whatever is amiss in it is refused.
  if (!labels.ofCircuit) return readAs(namedInputOf(match, stated), unit, REASONS.heading);
  if (short.isZeroSequence(draft.source)) return passedOver("it is a sequence impedance");
  const input = siblingFor(spec, unit) ? undefined : inputIfFit(match, stated);
  if (!input) {
    if (unit && !isUnit(unit) && saysFactor(unit)) return obstructed(draft, { why: "factor" });
    // Two units that disagree are a mistake, and not someone else's column.
    if (!isTrial && !siblingFor(spec, unit) && inputIfFit(match) && inputIfFit({ name: label, spec }, stated))
      namedInputOf(match, stated);
    return obstructed(draft, { why: "wrong unit", label, unit });
  }
  if (isFactorFor(spec, draft)) return obstructed(draft, { why: "factor" });
  if (isOfOtherKind(draft, input)) return obstructed(draft, { why: "wrong cells", label });
  if (isShort(draft.source) && !unit && label !== "x" && !draft.cells.isBlank() && !liesInRange(draft, input))
    return obstructed(draft, { why: "out of range", label });
  const decision = readAs(input, unit, REASONS.heading);
  const heading = cell as string;
  if (label === "x" || !isOneLetter(heading, unit)) return decision;
  const finding =
    label === "depth"
      ? letterReadAsDepth({ heading })
      : columnReadAs({ heading }, { label, severity: unit ? "note" : "warning" });
  return { ...decision, finding };
}
