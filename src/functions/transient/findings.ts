import { type Power, powerPurposes } from "../../inputs/resolved/power";
import type { Solution } from "../../cross-section/solver/solution";
import type { Purposes } from "../../inputs/situation";
import type { Finding } from "../../findings";
import type { Work } from "../../numerics/work";
import { type Asked, assess } from "../../study/assess/assess";

/** What is asked of a circuit's response in time. `power` is a load that was given as one. */
export const inTime = (purposes: Purposes = [], power?: Power): Asked => ({
  purposes: ["transient", ...purposes, ...powerPurposes(power)],
});

export function* circuitFindings(rated: Solution, purposes?: Purposes, power?: Power): Work<Finding[]> {
  return (yield* assess(rated, inTime(purposes, power))).findings;
}
