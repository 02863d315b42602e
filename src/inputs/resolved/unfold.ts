/** What the given inputs imply in so many words. */
import { defineWarning, unusedInput } from "../../findings";
import { type CircuitInput, type Label, labelsWhere } from "../labels";
import type { Meaning, Value } from "../spec";
import { METHODS } from "../words/methods";
import { Phrase, plain, traitOf } from "../words/phrase";
import { Draft } from "./draft";
import type { Kind } from "./kinds";

const PHRASED = labelsWhere((spec) => spec.implies ?? (spec.kind === "number" && (spec.siblings ?? spec.rated)));

const otherDuct = defineWarning(
  "installation-names-other-duct",
  ({ text, given }: { text: string; given: string }) => `The duct in "${text}" is not used, as duct is ${given}.`,
  "duct",
);

/** A duct that an installation names gives way, with its sizes, to one that is given. */
function underGivenDuct(draft: Draft, { text, meaning }: Phrase): Meaning {
  const given = draft.input.get("duct") as Value | undefined;
  if (meaning.also?.duct === undefined || given === undefined) return meaning;
  const { duct, "duct outer diameter": outer, "duct inner diameter": inner, ...also } = meaning.also;
  const size = given instanceof Phrase ? given.meaning.also?.["duct outer diameter"] : undefined;
  if (duct !== plain(given) || ((outer ?? inner) !== undefined && outer !== size))
    draft.report(otherDuct({ text, given: given instanceof Phrase ? given.text : (given as string) }));
  return { ...meaning, also, finding: meaning.finding?.label === "duct" ? undefined : meaning.finding };
}

function unfold(draft: Draft, label: Label, phrase: Phrase): void {
  const { value, also, finding, recalled } = underGivenDuct(draft, phrase);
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
