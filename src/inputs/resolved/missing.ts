import { InputError } from "../../findings";
import { CIRCUIT_LABELS, type Label } from "../labels";
import type { Spec } from "../spec";

/** An input that was not given, as against one that is wrong. */
export class MissingInput extends InputError {}

function refuse(label: Label, reason: string): never {
  throw new MissingInput(label, `${label} ${reason}.`);
}

/** Refuses a circuit that lacks `label`, saying what is wanted and, where 0 is a value, how to type it. */
export function missing(label: Label, purpose = ""): never {
  const spec: Spec = CIRCUIT_LABELS[label];
  const opening = purpose ? `is needed ${purpose}` : "is needed";
  if (spec.kind === "word") {
    const words = Object.keys(spec.words).filter((word) => word !== "none");
    return refuse(label, `${opening}: ${words.slice(0, 7).join(", ")}${words.length > 7 ? " or another" : ""}`);
  }
  if (spec.kind !== "number" || !spec.unit) return refuse(label, opening);
  const zeroIsValue = spec.min < 0 || spec.unit === "A";
  const zero = zeroIsValue ? `. A bare 0 counts as a blank cell: type 0 ${spec.unit} for a true zero` : "";
  return refuse(label, `${opening}, in ${spec.unit}${zero}`);
}
