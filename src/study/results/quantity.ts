import type { Label } from "../../inputs/labels";
import type { Purposes } from "../../inputs/situation";
import type { Study } from "../rating/study";
import type { Finding } from "../../findings";

/** A result that can be asked for by name. */
export interface Quantity {
  unit: string;
  help: string;
  aliases?: readonly string[];
  /** Undefined where the cable has no such thing. */
  of(study: Study): number | undefined;
  /** The inputs that it rests on and that a rating can do without. */
  needs?: readonly Label[];
  /** What it works out, for which some inputs count that otherwise do not. */
  purposes?: Purposes;
  /** Warnings and notes that matter only where it is asked for. */
  findings?(study: Study): readonly Finding[];
}

export const quantity = (unit: string, help: string, of: Quantity["of"], aliases?: string[]): Quantity => ({
  unit,
  help,
  of,
  aliases,
});
