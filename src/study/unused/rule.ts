import type { Circuit } from "../../cross-section/circuit/build";
import type { Label } from "../../inputs/labels";
import { type RoutePurpose, routePurposes } from "./route-purposes";

/** What a call works out beside the steady state. */
export type Purpose =
  /** Each is checked against the rating. */
  | "load"
  | "fault"
  /** The results that `fault duration`, `loss-load factor` and `emergency hours` describe. */
  | "withstand"
  | "cyclic"
  | "emergency"
  /** Any response in time; one that starts from `preload`; one that is held to `emergency temperature`. */
  | "transient"
  | "preload"
  | "emergency limit"
  /** A result or an argument is a power; it is one in watts. */
  | "power"
  | "active power"
  | RoutePurpose;
export type Purposes = readonly Purpose[];

/** Those of a continuous rating with these named results beside it. */
export function purposesOf(results: readonly string[] = []): Purposes {
  const purposes: Purpose[] = ["load", "fault", ...routePurposes(results)];
  for (const name of results) {
    if (name === "power") purposes.push("power");
    if (name.endsWith("withstand")) purposes.push("withstand");
    if (name.startsWith("cyclic")) purposes.push("cyclic", "transient");
    if (name === "emergency rating") purposes.push("emergency", "emergency limit", "preload", "transient");
  }
  return purposes;
}

/** Labels that change nothing when `why` gives a reason, which continues "is not used, as…". */
export interface Rule {
  labels: readonly Label[];
  why(circuit: Circuit, purposes: Purposes): string | false;
}

export const rule = (labels: readonly Label[], why: Rule["why"]): Rule => ({ labels, why });
