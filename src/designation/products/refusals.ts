/** Errors that quote the cable's name. */
import { InputError } from "../../findings";
import type { Description } from "../description";

/** How a message starts: with the name, cut to leave room for the rest. */
export function subjectOf({ name }: Description): string {
  return name ? `designation "${name.length > 60 ? `${name.slice(0, 59)}…` : name}"` : "The cable";
}

export function refuseName(name: Description, reason: string, label = "designation"): never {
  throw new InputError(label, `${subjectOf(name)} ${reason}.`);
}

/** The hint for a voltage (kV) that was likely typed in volts. */
export const inVolts = (kV = 0): string => (kV >= 100 ? `. For volts, type the unit: ${kV} V` : "");
