/** Inputs that were given and change nothing. None may pass in silence: "OK" promises that all were used. */
import type { Circuit } from "../../cross-section/circuit/build";
import { type Finding, unusedInput } from "../../findings";
import { type Label, labelsWhere, specOf } from "../../inputs/labels";
import { reasonUnused } from "../../inputs/resolved/applies";
import type { Purposes } from "../../inputs/situation";
import { defaultOf } from "../../inputs/spec";
import { AsBuilt } from "./as-built";

export const SOMETIMES_UNUSED: readonly Label[] = labelsWhere(({ unusedIf }) => unusedIf.length > 0);

export function unusedFindings(circuit: Circuit, purposes: Purposes, labels = SOMETIMES_UNUSED): Finding[] {
  const { input } = circuit;
  const situation = new AsBuilt(circuit, purposes);
  const findings: Finding[] = [];
  for (const label of labels) {
    const value = input.get(label);
    // "none", 0 and the default say that there is nothing to count.
    if (value === undefined || value === "none" || value === 0 || label === circuit.spacedBy) continue;
    const spec = specOf(label);
    const reason = reasonUnused(spec, situation);
    if (reason && value !== defaultOf(spec) && !input.sourceOf(label))
      findings.push(unusedInput({ reason: reason.words, filledDown: reason.filledDown }, { label }));
  }
  return findings;
}
