/** What decides between the narrow reading and the wide one. */
import type { Specs } from "../../inputs/spec";

export const isSchedule = (specs: Specs): boolean => "trench" in specs;

const NEEDED = ["voltage", "conductor", "area", "insulation"];

/** Whether these inputs hold all that a cable needs without a designation. */
export function describesCable(has: (label: string) => boolean): boolean {
  return NEEDED.every(has) && (has("insulation thickness") || has("diameter over insulation"));
}

/** A call that lacked any of these was an error in version 1.0, so no saved number rests on how it is read. */
export function describesCircuit(has: (label: string) => boolean): boolean {
  return describesCable(has) && has("installation") && has("ambient");
}
