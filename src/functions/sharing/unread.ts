import { type Grid, isEmptyOrZero, show } from "../../cells/cell";
import { isDescriptive, Labels } from "../../cells/labels";
import { Table } from "../../cells/table";
import { defineWarning } from "../../findings";
import type { Specs } from "../../inputs/spec";
import type { Context } from "../runtime/declaration";

const layoutColumnsNotRead = defineWarning(
  "layout-columns-not-read",
  ({ headings, columns }: Record<"headings" | "columns", string[]>) => {
    const shown = headings.map(show).join(", ");
    const subject = headings.length > 1 ? `columns ${shown} are` : `column ${shown} is`;
    return `The layout's ${subject} not read; its columns are ${columns.join(", ")}.`;
  },
  "layout",
);

/** Warns of a layout's columns that are neither read nor descriptive, as they were probably meant as inputs. */
export function warnOfUnreadColumns(layout: Grid, specs: Specs, { origin, warn }: Context): void {
  const table = Table.of(layout, Labels.of(specs), origin);
  const rows = table.dataRows();
  const unread = table.foreign.filter(
    ({ heading, index }) => !isDescriptive(heading) && rows.some((row) => !isEmptyOrZero(layout[row][index])),
  );
  if (unread.length === 0) return;
  warn(layoutColumnsNotRead({ headings: unread.map(({ heading }) => heading), columns: Object.keys(specs) }));
}
