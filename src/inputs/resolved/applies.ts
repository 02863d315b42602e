/** Whether a label counts, by its own declaration. */
import { type Label, specOf } from "../labels";
import type { LabelSpec } from "../labels/label";
import type { Reason, Situation } from "../situation";
import type { Resolved } from "./resolved";
import { Stated } from "./stated";

export function reasonUnused({ unusedIf }: LabelSpec, situation: Situation): Reason | undefined {
  for (const condition of unusedIf) {
    const reason = condition(situation);
    if (reason) return reason;
  }
  return undefined;
}

/** Whether a label may count for inputs that are not yet whole, as in a form. */
export const applies = (label: Label, input: Resolved): boolean => !reasonUnused(specOf(label), new Stated(input));

/** Whether a label applies and has no default. */
export function isRequired(label: Label, input: Resolved): boolean {
  const { required } = specOf(label);
  return required !== undefined && applies(label, input) && (required === true || required(new Stated(input)));
}
