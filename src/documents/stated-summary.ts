/** A schedule's stated ratings against ours, in a few sentences. */
import { TOLERANCE } from "../inputs/labels/schedule";
import { CAUSES, statedAboveOurs } from "../study/schedule/stated";
import { attempt, type Finding } from "../findings";
import type { Result } from "../cells/cell";
import { Schedule } from "../cells/schedule";

/** The check summed up in a few sentences, from IEC_SCHEDULE's result and findings; none if no rating is stated. */
export function statedSummary(schedule: Schedule, result: Result, findings: readonly Finding[]): string[] {
  if (!schedule.offers("stated rating")) return [];
  const stated = [...result.keys()].filter((at) => {
    const index = at + schedule.offset;
    return schedule.isCircuit(index) && typeof attempt(() => schedule.valueOf(index, "stated rating")) === "number";
  });
  if (stated.length === 0) return [];
  const checked = stated.filter((at) => typeof result[at][0] === "number");
  const excesses = findings
    .filter(statedAboveOurs.is)
    .filter(({ row = 0 }) => typeof result[row][0] === "number")
    .map(({ row = 0, data }) => ({ at: row, excess: Number(data.difference.toFixed(1)), likely: data.likely }));
  const over = [...new Map(excesses.map((one) => [one.at, one])).values()];
  const limit = schedule.varies("tolerance")
    ? "the tolerance"
    : `${(schedule.shared.tolerance as number | undefined) ?? TOLERANCE} %`;
  const unchecked = stated.length - checked.length;
  const lines = [
    `Stated ratings: ${checked.length} checked, ${over.length || "none"} more than ${limit} above ours${unchecked > 0 ? `, and ${unchecked} in rows that are not rated` : ""}.`,
  ];
  if (over.length === 0) return lines;
  const worst = over.reduce((most, one) => (one.excess > most.excess ? one : most));
  lines.push(`The furthest above is ${schedule.nameOf(worst.at + schedule.offset)}, by ${worst.excess.toFixed(1)} %.`);
  const causes = Object.entries(CAUSES).flatMap(([slip, cause]) => {
    const count = over.filter(({ likely }) => likely?.slip === slip || likely?.and === slip).length;
    return count > 0 ? `${cause} (${count})` : [];
  });
  return causes.length > 0 ? [...lines, `Likely causes: ${causes.join("; ")}.`] : lines;
}
