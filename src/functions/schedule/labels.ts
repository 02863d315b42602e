/** A schedule's labels. The pane reads them without the solver. */
import { CIRCUIT_LABELS } from "../../inputs/labels";
import { PLACE_LABELS, ROW_LABELS } from "../../inputs/labels/schedule";
import { names, text } from "../../inputs/spec";

export const SCHEDULE_LABELS = {
  ...CIRCUIT_LABELS,
  ...PLACE_LABELS,
  outputs: names("More columns: any names that IEC_RESULT takes, equal rating, route rating and difference.", {
    released: true,
  }),
  columns: text(
    '"auto" reads every heading that is known. A table of headings or column numbers with their labels, or "ignore", adds to that. The block from IEC_COLUMNS fixes the reading.',
  ),
  ...ROW_LABELS,
};
