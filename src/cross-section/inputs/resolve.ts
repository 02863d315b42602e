/** From inputs as they were given to those that the engine takes: the one place where values are laid under the user's. */
import { supplyCable } from "../../designation/complete";
import { attempt, InputError } from "../../findings";
import type { CircuitInput } from "../../inputs/labels";
import { supplyConditions } from "../../inputs/resolved/conditions";
import { Draft } from "../../inputs/resolved/draft";
import { supplyGermanDrying } from "../../inputs/resolved/german";
import { hasPower, supplyLoad } from "../../inputs/resolved/power";
import type { Resolved } from "../../inputs/resolved/resolved";
import { unfolded } from "../../inputs/resolved/unfold";
import { supplyLaying } from "./laying";

/**
 * What phrases imply, the designation's cable, the reference conditions and what the laying assumes, each under what is
 * there. These read the numbers of the cable and the layout only, so rows that differ in others can share the result.
 */
export function resolveKind(given: CircuitInput): Resolved {
  const draft = unfolded(given);
  supplyCable(draft);
  supplyConditions(draft);
  supplyLaying(draft);
  return draft.input;
}

/** What follows from the numbers of the surroundings and the duty: the load in amperes, and German practice's drying. */
export function resolveOwn(kind: Resolved): Resolved {
  if (!hasPower(kind) && kind.conditions !== "VDE") return kind;
  const draft = new Draft(kind);
  supplyLoad(draft);
  supplyGermanDrying(draft);
  return draft.input;
}

export const resolve = (given: CircuitInput): Resolved => resolveOwn(resolveKind(given));

/** For a form that is half filled in: inputs that cannot be resolved stand as they are given. */
export function resolvePartly(given: CircuitInput): Resolved {
  const resolved = attempt(() => resolve(given));
  return resolved instanceof InputError ? unfolded(given).input : resolved;
}
