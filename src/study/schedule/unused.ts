/** The inputs of a table that change nothing. One that rows share is named only if none of them uses it. */
import { defineWarning, type Finding, InputError, type Severity, unusedInput } from "../../findings";
import { labelsWhere, specOf } from "../../inputs/labels";
import type { CircuitTable } from "./table";

interface Row {
  findings: Finding[];
  rating?: number | InputError;
}

/**
 * Takes the findings of each row, and drops those about a shared input that another row uses. The rest of them become
 * `severity`. A cell that is filled down over rows which cannot use it counts as shared.
 */
export function dropUsedElsewhere(
  table: CircuitTable,
  rows: readonly (Row | undefined)[],
  severity: Severity = "note",
): void {
  const uses = new Map<string, Use>();
  for (const row of rows)
    for (const finding of row?.findings ?? NONE)
      if (unusedInput.is(finding) && !uses.has(finding.label as string))
        uses.set(finding.label as string, useOf(table, rows, finding.label as string));
  if (uses.size === 0) return;
  rows.forEach((result, row) => {
    if (!result?.findings.some(unusedInput.is)) return;
    const kept: Finding[] = [];
    for (const finding of result.findings) {
      const use = unusedInput.is(finding) ? uses.get(finding.label as string) : undefined;
      const origin = use?.originOf(row);
      if (!use || (origin === "row" && !isFilledDown(table, finding))) kept.push(finding);
      else if (!use.origins.has(origin))
        kept.push(origin === "row" && !isHarmless(finding) ? finding : { ...finding, severity });
    }
    result.findings = kept;
  });
}

const NONE: readonly Finding[] = [];

/** Where each row has a label's value from, and the places from which some rated row has one that it uses. */
interface Use {
  originOf: (row: number) => unknown;
  origins: Set<unknown>;
}

function useOf(table: CircuitTable, rows: readonly (Row | undefined)[], label: string): Use {
  const isShared = !table.varies(label);
  const originOf = (row: number): unknown => (isShared ? "shared" : table.provenance(row, label));
  const origins = new Set<unknown>();
  const leavesUsed = (finding: Finding): boolean => finding.label !== label || !unusedInput.is(finding);
  for (let at = 0; at < rows.length && !(isShared && origins.size > 0); at++) {
    const row = rows[at];
    if (row && !(row.rating instanceof InputError) && row.findings.every(leavesUsed)) origins.add(originOf(at));
  }
  return { originOf, origins };
}

const isHarmless = (finding: Finding): boolean => unusedInput.is(finding) && finding.data.filledDown === "harmless";

function isFilledDown(table: CircuitTable, finding: Finding): boolean {
  // The rows of a trench take their circuit spacing, and those that lie alone cannot.
  const isForTrenches = finding.label === "circuit spacing" && table.offers("trench");
  return table.wide && unusedInput.is(finding) && (finding.data.filledDown !== undefined || isForTrenches);
}

const knownForEveryRow = defineWarning(
  "known-for-every-row",
  ({ varying }: { varying: string }, label) =>
    `One ${label} is given for every row, so it does not follow their ${varying}.`,
);

const KNOWN = labelsWhere(({ replaces }) => replaces);

/** One known value for every row hides what the rows say of themselves. */
export const overridden = (table: CircuitTable): Finding[] =>
  KNOWN.flatMap((label) => {
    const isShared = table.shared[label] !== undefined && !table.varies(label);
    const varying = isShared && specOf(label).replaces?.find((other) => table.varies(other));
    return varying ? knownForEveryRow({ varying }, { label }) : [];
  });
