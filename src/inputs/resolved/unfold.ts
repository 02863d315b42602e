/** What the given inputs imply in so many words. */
import { unusedInput } from "../../findings";
import { type CircuitInput, type Label, labelsWhere } from "../labels";
import { METHODS } from "../words/methods";
import { Phrase, traitOf } from "../words/phrase";
import { Draft } from "./draft";
import type { Kind } from "./kinds";

const PHRASED = labelsWhere((spec) => spec.implies ?? (spec.kind === "number" && (spec.siblings ?? spec.rated)));

function unfold(draft: Draft, label: Label, phrase: Phrase): void {
  const { value, also, finding, recalled } = phrase.meaning;
  draft.set(label, value as never);
  const trait = traitOf(label, phrase);
  if (trait) draft.note(trait);
  // Text that belongs wholly to another label was given, not implied.
  const source =
    value === undefined ? `given as ${label}` : `${label} "${phrase.text}"${recalled ? " (recalled)" : ""}`;
  for (const other in also) {
    if (value === undefined && draft.input.get(other) !== undefined)
      draft.report(unusedInput({ reason: `${other} is given` }, { label }));
    draft.supply(other as Label, also[other] as never, source);
  }
  if (finding) draft.report(finding);
}

/** The inputs with each phrase replaced by its value, and what it or a reference method implies laid under the rest. */
export function unfolded(given: CircuitInput): Draft {
  const draft = Draft.of(given);
  for (const label of PHRASED) {
    const value = draft.input.get(label);
    if (value instanceof Phrase) unfold(draft, label, value);
  }
  const method = draft.input["reference method"];
  if (method) {
    const kinds: readonly Kind[] = METHODS[method];
    const kind = given.trays !== undefined && kinds.includes("tray") ? "tray" : kinds[0];
    draft.supply("installation", kind, `reference method ${method}`);
  }
  return draft;
}
