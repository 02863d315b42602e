import { defineError, refuseWith } from "../../findings";
import { CIRCUIT_LABELS, type Label } from "../labels";
import type { Spec } from "../spec";

/** What is wanted and, where 0 is a value, how to type it. */
function wanted(spec: Spec): string {
  if (spec.kind === "word") {
    const words = Object.keys(spec.words).filter((word) => word !== "none");
    return `: ${words.slice(0, 7).join(", ")}${words.length > 7 ? " or another" : ""}`;
  }
  if (spec.kind !== "number" || !spec.unit) return "";
  const zeroIsValue = spec.min < 0 || spec.unit === "A";
  return `, in ${spec.unit}${zeroIsValue ? `. A bare 0 counts as a blank cell: type 0 ${spec.unit} for a true zero` : ""}`;
}

/** An input that was not given, as against one that is wrong. */
export const missingInput = defineError(
  "missing-input",
  ({ purpose }: { purpose: string }, label) =>
    `${label} is needed${purpose && ` ${purpose}`}${wanted(CIRCUIT_LABELS[label as Label])}.`,
);

/** Refuses a circuit that lacks `label`. */
export function missing(label: Label, purpose = ""): never {
  return refuseWith(missingInput({ purpose }, { label }));
}
