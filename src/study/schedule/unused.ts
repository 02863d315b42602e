/** The inputs of a table that change nothing. One that rows share is named only if none of them uses it. */
import { defineWarning, type Finding, type Severity, unusedInput } from "../../findings";
import { labelsWhere, specOf } from "../../inputs/labels";
import type { CircuitTable } from "./table";

/**
 * Takes the findings of each row that was rated, and drops those about a shared input that another row uses. The rest of
 * them become `severity`. A cell that is filled down over rows which cannot use it counts as shared.
 */
export function settleUnused(
  table: CircuitTable,
  rows: readonly ({ findings: Finding[] } | undefined)[],
  severity: Severity = "note",
): void {
  const originOf = (row: number, label: string): unknown =>
    table.varies(label) ? table.provenance(row, label) : "shared";
  const used = new Map<string, Set<unknown>>();
  /** The places from which some row has a value that it uses. */
  function usedOrigins(label: string): Set<unknown> {
    const origins = new Set<unknown>();
    const isShared = !table.varies(label);
    for (let row = 0; row < rows.length && !(isShared && origins.size > 0); row++)
      if (rows[row]?.findings.every((one) => one.label !== label || !unusedInput.is(one)))
        origins.add(originOf(row, label));
    return origins;
  }
  const withUnused = [...rows.keys()].filter((row) => rows[row]?.findings.some(unusedInput.is));
  for (const row of withUnused)
    for (const finding of rows[row]?.findings ?? [])
      if (unusedInput.is(finding) && !used.has(finding.label as string))
        used.set(finding.label as string, usedOrigins(finding.label as string));
  for (const row of withUnused) {
    const result = rows[row] as { findings: Finding[] };
    const kept: Finding[] = [];
    for (const finding of result.findings) {
      const label = finding.label as string;
      const origin = unusedInput.is(finding) ? originOf(row, label) : undefined;
      if (origin === undefined || (origin === "row" && !isFilledDown(table, finding))) kept.push(finding);
      else if (used.get(label)?.has(origin)) continue;
      else kept.push(origin === "row" && !isHarmless(finding) ? finding : { ...finding, severity });
    }
    result.findings = kept;
  }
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
