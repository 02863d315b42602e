import { Draft } from "./draft";
import { CIRCUIT_LABELS, type CircuitInput, type Label } from "../labels";
import { METHODS } from "../words/methods";
import type { Kind } from "./kinds";
import { Phrase, PHRASES, type WithPhrases } from "../words/phrase";
import type { Spec } from "../spec";
import { unusedInput } from "../../findings";

const mayBePhrase = (spec: Spec): boolean =>
  spec.implies !== undefined || (spec.kind === "number" && (spec.siblings ?? spec.rated) !== undefined);

const PHRASED = (Object.keys(CIRCUIT_LABELS) as Label[]).filter((label) => mayBePhrase(CIRCUIT_LABELS[label]));

/** The inputs with each phrase replaced by its value, and what it or a reference method implies laid under the rest. */
export function unfoldPhrases(given: CircuitInput): CircuitInput {
  let draft: Draft | undefined;
  for (const label of PHRASED) {
    const phrase: unknown = given[label];
    if (!(phrase instanceof Phrase)) continue;
    const { value, also, remark, recalled } = phrase.meaning;
    const input = (draft ??= new Draft(given)).own() as Record<string, unknown> & WithPhrases;
    input[label] = value;
    input[PHRASES] = { ...input[PHRASES], [label]: phrase.text };
    // Text that belongs wholly to another label was given, not implied.
    const source =
      value === undefined ? `given as ${label}` : `${label} "${phrase.text}"${recalled ? " (recalled)" : ""}`;
    for (const other in also) {
      if (value === undefined && input[other] !== undefined)
        draft.remark(unusedInput({ reason: `${other} is given` }, { label }));
      draft.supply(other as Label, also[other] as never, source);
    }
    if (remark) draft.remark(remark);
  }
  const method = (draft?.input ?? given)["reference method"];
  if (method) {
    const kinds: readonly Kind[] = METHODS[method];
    const kind = given.trays !== undefined && kinds.includes("tray") ? "tray" : kinds[0];
    (draft ??= new Draft(given)).supply("installation", kind, `reference method ${method}`);
  }
  return draft?.input ?? given;
}
