/** A schedule as IEC_SCHEDULE reads it. */
import { type Grid, type Origin, show } from "../../cells/cell";
import { Labels } from "../../cells/labels";
import { Schedule } from "../../cells/schedule";
import { quantityOf } from "../../study/results";
import { defineWarning, type Finding, ignoreWarnings, refuse } from "../../findings";
import { overridden } from "../../study/schedule/unused";
import { isResult } from "../../study/schedule/outputs";
import { isOutput, outputsOf } from "../circuit/outputs";
import { SCHEDULE_LABELS } from "./labels";
import { finish, type Work } from "../../numerics/work";

/** Whether the call asks for something that rests on `label`. */
function wants(schedule: Schedule, label: string): boolean {
  const outputs = outputsOf(schedule);
  if (label === "section") return outputs.includes("route rating");
  if (label === "stated rating") return outputs.includes("difference") || schedule.offers("tolerance");
  if (label !== "length") return false;
  const isLimited = schedule.offers("max voltage drop") || schedule.offers("max sheath voltage");
  return isLimited || outputs.some((name) => isResult(name) && quantityOf(name).needs?.includes(label));
}

const columnNeededNotRead = defineWarning(
  "column-needed-not-read",
  ({ heading }: { heading: string }) => `Column ${show(heading)} is not read; to read it, add "columns", "auto".`,
);

const noStatedRating = defineWarning(
  "no-stated-rating",
  () => "No column gives a stated rating to check.",
  "stated rating",
);

const placeWithoutTrenches = defineWarning(
  "place-without-trenches",
  (_: void, label) => `${label} is not used, as no row has a trench.`,
);

const sectionsWithoutNames = defineWarning(
  "sections-without-names",
  () => 'No column names the circuits, so the sections make no route; head one "Circuit".',
  "section",
);

/** What is given or asked for, and lacks the column that it needs. */
function unanswered(schedule: Schedule): Finding[] {
  const { unused } = schedule.table.plan;
  const findings: Finding[] = [...unused]
    .filter(([label]) => wants(schedule, label))
    .map(([label, heading]) => columnNeededNotRead({ heading }, { label }));
  const lacks = (label: string): boolean => !schedule.offers(label) && !unused.has(label);
  if (lacks("stated rating") && wants(schedule, "stated rating")) findings.push(noStatedRating());
  for (const label of ["x", "angle", "z"])
    if (schedule.offers(label) && !schedule.offers("trench")) findings.push(placeWithoutTrenches(undefined, { label }));
  if (schedule.varies("section") && schedule.nameColumn === undefined && wants(schedule, "section"))
    findings.push(sectionsWithoutNames());
  return findings;
}

const trenchIsKey = defineWarning(
  "trench-is-key",
  ({ heading }: { heading: string }) =>
    `Column ${show(heading)} is a table's key, so rows are rated alone. To solve them together, add "columns", "${heading}=trench".`,
  "trench",
);

/** A table that is joined on Trench may list kinds of trench, so the column stays its key. */
function keyedTrench(schedule: Schedule): Finding[] {
  const heading = schedule.table.plan.trenchKey;
  if (heading === undefined || schedule.offers("trench") || schedule.offers("circuits")) return [];
  return [trenchIsKey({ heading })];
}

export function* readSchedule(range: Grid, inputs: Grid[], origin: Origin): Work<Schedule> {
  const reading = { labels: Labels.of(SCHEDULE_LABELS), origin, warn: ignoreWarnings };
  const schedule = yield* Schedule.open({ name: "schedule", range, inputs, reading, isResult: isOutput });
  if (schedule.shared.section !== undefined)
    refuse("section", "is given for every row, but names a part of one route; a conductor's size is area");
  schedule.addFindings([...overridden(schedule), ...unanswered(schedule), ...keyedTrench(schedule)]);
  return schedule;
}

/** The same without a pause. */
export const openSchedule = (range: Grid, inputs: Grid[], origin: Origin): Schedule =>
  finish(readSchedule(range, inputs, origin));
