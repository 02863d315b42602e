/**
 * Circuits of one kind differ only in the numbers of their surroundings, duty and route. What is laid under their inputs
 * does not depend on those, so it is worked out once for all of them.
 */
import { supplyCable } from "../../designation/complete";
import { attempt, type InputError } from "../../findings";
import type { CircuitInput } from "../../inputs/labels";
import { supplyConditions } from "../../inputs/resolved/conditions";
import { Draft } from "../../inputs/resolved/draft";
import { supplyGermanDrying } from "../../inputs/resolved/german";
import { hasPower, supplyLoad } from "../../inputs/resolved/power";
import { OWN_SLOTS, Resolved, SLOTS } from "../../inputs/resolved/resolved";
import { unfolded } from "../../inputs/resolved/unfold";
import { Phrase } from "../../inputs/words/phrase";
import { supplyLaying } from "./laying";

export interface Slot {
  slot: number;
  /** Its numbers, lists and tables are each circuit's own, and do not decide the kind. */
  isOwn: boolean;
}

export const SLOT_OF: ReadonlyMap<string, Slot> = new Map(
  [...SLOTS].map(([label, slot]) => [label, { slot, isOwn: slot < OWN_SLOTS }]),
);

/** Stands in a kind's key for a circuit's own value. */
const OWN = {};

/** A load that is given as a power. */
const isPower = (value: unknown): value is Phrase => value instanceof Phrase && value.meaning.value === undefined;

/** What a value adds to the key of its kind. A 0 or a 1 may say that there is nothing to count, as a load factor of 1 does. */
export function keyOf(value: unknown, { isOwn }: Slot): unknown {
  if (typeof value !== "object") return isOwn && typeof value === "number" && value !== 0 && value !== 1 ? OWN : value;
  if (!(value instanceof Phrase)) return isOwn ? OWN : JSON.stringify(value);
  // Only a power's unit decides the kind.
  if (isOwn && isPower(value))
    return value.text.replace(/^[\d\s.,]+/, "") + Object.keys(value.meaning.also ?? {}).join();
  return value.key;
}

/** What phrases imply, the designation's cable, the reference conditions and what the laying assumes, each under what is there. */
export const resolveKind = (given: CircuitInput): Resolved | InputError =>
  attempt(() => {
    const draft = unfolded(given);
    supplyCable(draft);
    supplyConditions(draft);
    supplyLaying(draft);
    return draft.input;
  });

/** Puts a circuit's own value among a copy of its kind's. */
export function setOwn(values: unknown[], kind: Resolved, { slot }: Slot, value: unknown): void {
  if (typeof value === "number" || Array.isArray(value)) values[slot] = value;
  else if (isPower(value))
    for (const label in value.meaning.also)
      if (kind.sourceOf(label)) values[SLOTS.get(label) as number] = value.meaning.also[label];
}

/** One circuit of a kind, with what follows from its own values: the load in amperes, and German practice's drying. */
export function resolveOwn(kind: Resolved, values: unknown[], given: () => CircuitInput): Resolved {
  if (!hasPower(kind) && kind.conditions !== "VDE") return new Resolved(values, kind.origins, given, kind);
  const draft = Draft.from(kind, values, given);
  supplyLoad(draft);
  supplyGermanDrying(draft);
  return draft.input;
}
