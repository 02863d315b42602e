/** A schedule's labels. The pane reads them without the solver. */
import { names, number, text } from "../../inputs/spec";
import { TOLERANCE } from "../../study/schedule/table";
import { GROUP_LABELS } from "../circuit/group-labels";

export const SCHEDULE_LABELS = {
  ...GROUP_LABELS,
  outputs: names("More columns: any names that IEC_RESULT takes, equal rating, route rating and difference."),
  columns: text(
    '"auto" reads every heading that is known. A table of headings with their labels, or "ignore", adds to that.',
  ),
  trench: text("The name of a trench or tray. Rows with the same name are solved together."),
  section: text("The name of a part of a route. Rows with one circuit's name and a section each are one route."),
  "stated rating": number("A", [0.1, 100_000], "The rating that the schedule claims, to be checked."),
  tolerance: number("%", [0, 1000], "How far a stated rating may lie above ours.", { default: TOLERANCE }),
};
