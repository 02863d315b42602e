/** A table whose rows all lie in one cross-section. A bad row refuses the whole. */
import { inCircuit, MOST_CABLES, type Placement } from "../../cross-section/placing/placement";
import { LoadedCrossSection } from "../../cross-section/solver/loaded";
import { type Finding, InputError, refuse } from "../../findings";
import { asStep, attempting, type Work } from "../../numerics/work";
import { studyIn } from "../rating/study";
import { RowCircuits } from "./circuits";
import type { Outputs } from "./outputs";
import { resultOf, type RowResult, withoutRating } from "./row";
import { type CircuitTable, namesOf } from "./table";
import { dropUsedElsewhere } from "./unused";

export interface Group {
  table: CircuitTable;
  /** For each circuit: its row, its placement, and what there is to say of how it was read. */
  rows: readonly number[];
  placements: Placement[];
  findings: Finding[][];
}

export function groupOf(table: CircuitTable, rows: readonly number[]): Group {
  if (rows.length === 0) refuse("circuits", "has no rows under its header");
  if (rows.length > MOST_CABLES)
    refuse("circuits", `has more than ${MOST_CABLES} rows; the limit is ${MOST_CABLES} cables`);
  const circuits = new RowCircuits(table);
  const findings = rows.map((): Finding[] => []);
  const placements = namesOf(table, rows).map((name, at) =>
    inCircuit({ name }, (): Placement => {
      const read = table.readRow(rows[at]);
      findings[at].push(...read.findings);
      return { name, input: circuits.resolve(read.values), ...circuits.positionOf(read.values, findings[at]) };
    }),
  );
  return { table, rows, placements, findings };
}

function* resultAt(crossSection: LoadedCrossSection, index: number, outputs: Outputs): Work<RowResult> {
  const study = yield* attempting(studyIn(crossSection, index));
  return yield* study instanceof InputError
    ? withoutRating(study, { crossSection, index }, outputs)
    : resultOf(study, outputs);
}

/** The result of each circuit, at its row. */
export function* rateGroup(
  { table, rows, findings }: Group,
  crossSection: LoadedCrossSection,
  outputs: Outputs,
): Work<(RowResult | undefined)[]> {
  const loaded = yield* crossSection.atLoads();
  if (loaded instanceof InputError) throw loaded;
  const results: (RowResult | undefined)[] = [];
  for (const [index, row] of rows.entries()) {
    yield index / rows.length;
    const result = yield* asStep(resultAt(crossSection, index, outputs), index / rows.length);
    result.findings.push(...findings[index]);
    results[row] = result;
  }
  dropUsedElsewhere(table, results, "warning");
  return results;
}
