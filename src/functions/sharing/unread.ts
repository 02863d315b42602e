import { type Grid, isEmptyOrZero, show } from "../../cells/cell";
import { isDescriptive, Labels } from "../../cells/labels";
import { Table } from "../../cells/table";
import type { Specs } from "../../inputs/spec";
import type { Context } from "../runtime/declaration";
import { defineWarning } from "../../findings";

const layoutColumnsNotRead = defineWarning(
  "layout-columns-not-read",
  ({ headings, columns }: Record<"headings" | "columns", string[]>) => {
    const shown = headings.map(show).join(", ");
    const subject = headings.length > 1 ? `columns ${shown} are` : `column ${shown} is`;
    return `The layout's ${subject} not read; its columns are ${columns.join(", ")}.`;
  },
  "layout",
);

/** A layout is made for its function, so a column that is neither read nor descriptive was meant as an input. */
export function warnOfUnreadColumns(layout: Grid, specs: Specs, { origin, warn }: Context): void {
  const table = Table.of(layout, Labels.of(specs), origin);
  const rows = table.dataRows();
  const unread = table.foreign.filter(
    ({ heading, index }) => !isDescriptive(heading) && rows.some((row) => !isEmptyOrZero(layout[row][index])),
  );
  if (unread.length === 0) return;
  warn(layoutColumnsNotRead({ headings: unread.map(({ heading }) => heading), columns: Object.keys(specs) }));
}
