/** Overriding a name is usual, but a row whose own cells disagree holds a mistake, or a column that is misread. */
import { againstName } from "../../designation/products/product";
import type { CircuitTable } from "./table";
import { defineWarning, type Finding, sentenceOf } from "../../findings";

const DECISIVE = ["area", "conductor", "insulation"];

const cellsDisagree = defineWarning(
  "cells-disagree",
  ({ cause }: { cause: Finding }) => `This row's cells disagree: ${sentenceOf(cause)}`,
);

/** Turns the notes about such cells into warnings. */
export function warnOfClashes(table: CircuitTable, row: number, findings: Finding[]): void {
  for (let at = 0; at < findings.length; at++) {
    const cause = findings[at];
    const { label = "" } = cause;
    if (!againstName.is(cause) || !DECISIVE.includes(label)) continue;
    if ([label, "designation"].every((one) => table.provenance(row, one) === "row"))
      findings[at] = cellsDisagree({ cause }, { label });
  }
}
