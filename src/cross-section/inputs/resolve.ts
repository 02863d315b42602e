/** From inputs as they were given to those that the engine takes. */
import { attempt, InputError } from "../../findings";
import type { CircuitInput, Label } from "../../inputs/labels";
import { OWN_SLOTS, type Resolved } from "../../inputs/resolved/resolved";
import { unfolded } from "../../inputs/resolved/unfold";
import { Memo } from "../../numerics/memo";
import { keyOf, resolveKind, resolveOwn, setOwn, type Slot, SLOT_OF } from "./kinds";

const kinds = new Memo<Resolved | InputError>();

export function resolve(given: CircuitInput): Resolved {
  const key: unknown[] = [];
  const own: [Slot, unknown][] = [];
  for (const label in given) {
    const [slot, value] = [SLOT_OF.get(label), given[label as Label]];
    if (!slot || value === undefined) continue;
    key.push(slot, keyOf(value, slot));
    if (slot.isOwn) own.push([slot, value]);
  }
  const kind = kinds.get(key, () => resolveKind(given));
  if (kind instanceof InputError) throw kind;
  const values = kind.values.slice(0, OWN_SLOTS);
  for (const [slot, value] of own) setOwn(values, kind, slot, value);
  return resolveOwn(kind, values, () => given);
}

/** For a form that is half filled in: inputs that cannot be resolved stand as they are given. */
export function resolvePartly(given: CircuitInput): Resolved {
  const resolved = attempt(() => resolve(given));
  return resolved instanceof InputError ? unfolded(given).input : resolved;
}
