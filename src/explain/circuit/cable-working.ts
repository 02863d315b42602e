import type { CableState } from "../../cable/state";
import type { Working } from "../working";

/** A cable's part of the working. Each text is a formula or a symbol, and "" where there is no such term. */
export interface CableWorking {
  w: Working;
  state: CableState;
  /** The part of T4 that only its own heat crosses. */
  local: string;
  /** Its row of the heating matrix. */
  heating: string[];
  /** The same for Joule losses, where a daily load makes them differ. */
  joule?: string[];
  /** Its rise from heat sources or a tunnel's inlet air, and from the other circuits of a group. */
  outside?: string;
  neighbours?: string;
}

export const sum = (terms: (string | false | undefined)[]): string => terms.filter(Boolean).join("+") || "0";

export const K_M_W = "K·m/W";
