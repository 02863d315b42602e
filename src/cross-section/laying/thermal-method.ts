/** Which method the ground is solved by. */
import { refuse } from "../../findings";
import { hasBank } from "../../inputs/resolved/kinds";
import { Resolved } from "../../inputs/resolved/resolved";

/** The input that the standard has no formula for, if there is one. */
export function beyondStandard(input: Resolved): string | undefined {
  if (input["soil regions"]) return "soil regions";
  if (input["surface transfer"] !== undefined) return "surface transfer";
  return input.drying === "partial" && hasBank(input.installation) ? "partial drying round a bank" : undefined;
}

/** Of a circuit in the ground. A known T4 takes the place of either method. */
export function usesField(input: Resolved): boolean {
  if (input.T4 !== undefined) return false;
  const method = input["thermal method"];
  const beyond = beyondStandard(input);
  if (method === "standard" && beyond)
    refuse("thermal method", `is standard, which has no formula for ${beyond}; wanted "field"`);
  return method === "field" || beyond !== undefined;
}
