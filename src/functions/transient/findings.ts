import type { Power } from "../../inputs/resolved/power";
import { type Solution, findingsOf } from "../../cross-section/solver/solution";
import { type Purposes, unusedFindings } from "../../study/unused";
import type { Finding } from "../../findings";

/** The findings about a circuit whose response in time is asked for, with the inputs that change nothing. `power` is a load given as one. */
export function circuitFindings(rated: Solution, purposes: Purposes = [], power?: Power): Finding[] {
  const powers: Purposes = !power ? [] : "active power" in power ? ["power", "active power"] : ["power"];
  return [...findingsOf(rated), ...unusedFindings(rated.circuit, ["transient", ...purposes, ...powers])];
}
