import type { Power } from "../../inputs/resolved/power";
import { type Solution, warningsOf } from "../../cross-section/solver/solution";
import { type Purposes, unusedWarnings } from "../../study/unused";

/** The doubts about a circuit whose response in time is asked for, with the inputs that change nothing. `power` is a load given as one. */
export function circuitWarnings(rated: Solution, purposes: Purposes = [], power?: Power): string[] {
  const powers: Purposes = !power ? [] : "active power" in power ? ["power", "active power"] : ["power"];
  return [...warningsOf(rated), ...unusedWarnings(rated.circuit, ["transient", ...purposes, ...powers])];
}
