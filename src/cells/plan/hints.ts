/** What to say of a column that is not read. One that cannot bear on a rating gets no word. */
import { type Spec, unitOf } from "../../inputs/spec";
import { armourWordIn } from "../cable-text";
import { isSchedule } from "../headings/released";
import { BARE_RESISTANCE, COUNT_OF_CABLES, NO_BEARING, OTHER_THING, UNMODELLED } from "../vocabulary";
import type { Labels } from "../labels";
import { keyOf } from "../spelling";
import { bareNumber, matching, ofKind } from "./cell-tests";
import { decide, type Draft, labelOf, obstructed, type Planning, REASONS, withLabel } from "./column";
import { isFactor, saysFactor } from "./factors";
import {
  columnMayBeInput,
  columnNeedsWideReading,
  columnNotRead,
  partOfRatingFactor,
  quotesCell,
  statedRatingNotRead,
} from "./findings";
import { mayAddToLoad } from "./loads";
import { isShort } from "./short-headings";

function isRead(planning: Planning, label: string): boolean {
  return withLabel(planning, ...(label === "load" ? [label, "active power", "apparent power"] : [label])).length > 0;
}

/** The label that a column most likely holds, by its heading or by telling words in its cells. */
function suspectOf(draft: Draft, planning: Planning): string | undefined {
  const { heading, cells, source, use } = draft;
  const { labels } = planning;
  if (draft.suspect) return isRead(planning, draft.suspect) ? undefined : draft.suspect;
  if (!OTHER_THING.test(heading)) {
    if ("load" in labels.specs && mayAddToLoad(draft, planning)) return "load";
    const label =
      (COUNT_OF_CABLES.test(heading) && cells.some(bareNumber((count) => count > 1)) && "cables per phase") ||
      Object.entries(labels.specs).find(
        ([one, { tellingCells }]) =>
          tellingCells && !(use === "kind" && one === "installation") && cells.most(matching(tellingCells)),
      )?.[0];
    if (label && !isRead(planning, label)) return label;
  }
  if (draft.isSettled || isShort(source) || source.parts.length === 0) return undefined;
  const label = labels.suspected(heading, (one) => isRead(planning, one));
  return label && cells.most(ofKind({ name: label, spec: labels.specs[label] })) ? label : undefined;
}

/** A limit on a route, or a fault current. Yes and No under such a heading are the results of its owner's own check. */
const isOfCheck = (spec: Spec): boolean => spec.stage === "route" || unitOf(spec) === "kA";

/** Gives a column that is not read the finding that it needs, if any. */
export function hintAt(draft: Draft, planning: Planning): void {
  const { heading, cells, use, finding } = draft;
  if (finding) {
    // A second column for an input, or one that only a check would use, is no loss.
    const label = columnNotRead.is(finding) && finding.data.why !== "kinds of trench" ? finding.label : undefined;
    const isCheck = label !== undefined && isOfCheck(planning.labels.specs[label]) && quotesCell(finding);
    if (label && (isCheck || planning.labels.specs[label].aside || (label !== "load" && isRead(planning, label))))
      draft.finding = undefined;
    if (label === "load" && withLabel(planning, label).length > 0) draft.finding = undefined;
    if (columnNotRead.is(finding) && finding.data.why === "factor" && isRead(planning, "rating factor"))
      draft.finding = partOfRatingFactor({ heading });
    return;
  }
  if ((use !== "none" && use !== "kind") || (draft.isSettled && draft.reason !== REASONS.none)) return;
  const unmodelled = UNMODELLED.find(([pattern]) => pattern.test(heading))?.[1];
  if (unmodelled && cells.some((cell) => armourWordIn(cell) !== "unarmoured"))
    return decide(draft, obstructed(draft, { why: unmodelled }));
  if (NO_BEARING.test(heading)) return;
  if (!draft.isSettled && saysFactor(heading) && cells.most(isFactor)) {
    decide(draft, obstructed(draft, { why: "factor" }));
    return hintAt(draft, planning);
  }
  const label = suspectOf(draft, planning);
  if (label && !planning.labels.specs[label].aside) draft.finding = columnMayBeInput({ heading }, { label });
}

/** A list's resistance may be at any temperature, and the size gives ours. The narrow reading keeps its hint. */
export function dropResistanceHints({ drafts }: Planning): void {
  for (const draft of drafts)
    if (draft.finding && columnMayBeInput.is(draft.finding) && BARE_RESISTANCE.test(draft.heading))
      draft.finding = undefined;
}

/** By itself, that is: a place counts only in a trench. */
const movesNoRating = (label: string, { specs }: Labels): boolean =>
  specs[label]?.aside === true || (isSchedule(specs) && /^(x|z|angle)$/.test(label));

/**
 * Under the narrow reading, names each column that the wide one would use. Returns the headings, by label, of those
 * that would change no rating, which are named only if the call asks for something that needs them.
 */
export function compareWithWide(narrow: Planning, wide: Planning, isSizedByLookup: boolean): Map<string, string> {
  const unused = new Map<string, string>();
  const isSized = isRead(narrow, "area") || isSizedByLookup;
  narrow.drafts.forEach((draft, at) => {
    if (draft.use !== "none" || (draft.isSettled && !draft.finding)) return;
    const { heading } = draft;
    const other = wide.drafts[at];
    const label = labelOf(other) ?? other.unitsOf;
    if (label === undefined) {
      const isAside = other.finding?.label !== undefined && movesNoRating(other.finding.label, narrow.labels);
      if (!isAside && other.finding?.label !== "trench") draft.finding ??= other.finding;
    } else if (other.unitsOf) {
      draft.finding = columnNeedsWideReading({ heading, as: "units" }, { label });
    } else if (label === "trench" ? !draft.cells.repeats() : movesNoRating(label, narrow.labels)) {
      if (!draft.cells.isBlank()) unused.set(label, heading);
      if (label === "stated rating" && !other.meaning?.loose) draft.finding = statedRatingNotRead({ heading });
    } else if (label !== "designation" || !isSized) {
      // Beside its own size, a row's name for its cable is only a name.
      draft.finding = columnNeedsWideReading(
        { heading, as: keyOf(heading) === keyOf(label) ? "label" : "other" },
        { label },
      );
    }
  });
  return unused;
}
