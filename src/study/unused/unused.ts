/** Inputs that were given and change nothing. None may pass in silence: "OK" promises that all were used. */
import type { Circuit } from "../../cross-section/circuit/build";
import { type Finding, unusedInput } from "../../findings";
import { type Label, labelsWhere, specOf } from "../../inputs/labels";
import { reasonUnused } from "../../inputs/resolved/applies";
import type { Purposes } from "../../inputs/situation";
import { defaultOf } from "../../inputs/spec";
import { AsBuilt } from "./as-built";

export const SOMETIMES_UNUSED: readonly Label[] = labelsWhere(({ unusedIf }) => unusedIf.length > 0);

interface Unused {
  label: Label;
  usual: unknown;
  finding: Finding;
}

function unusedIn(circuit: Circuit, purposes: Purposes, labels: readonly Label[]): Unused[] {
  const { input } = circuit;
  const situation = new AsBuilt(circuit, purposes);
  const unused: Unused[] = [];
  for (const label of labels) {
    const value = input.get(label);
    // "none" and 0 say that there is nothing to count.
    if (value === undefined || value === "none" || value === 0 || input.sourceOf(label)) continue;
    const reason = reasonUnused(specOf(label), situation);
    if (!reason) continue;
    const finding = unusedInput({ reason: reason.words, filledDown: reason.filledDown }, { label });
    unused.push({ label, usual: defaultOf(specOf(label)), finding });
  }
  return unused;
}

const lastOfKind = new WeakMap<object, { purposes: Purposes; labels: readonly Label[]; unused: Unused[] }>();

/** Circuits of one kind have the same unused labels, unless a layout, an x or their neighbours in air decide how they lie. */
function unusedOfKind(circuit: Circuit, purposes: Purposes, labels: readonly Label[]): Unused[] {
  const { kind } = circuit.input;
  const { layout, air } = circuit.installation;
  if (!kind || layout.custom || circuit.placedBy || (air && circuit.name !== undefined))
    return unusedIn(circuit, purposes, labels);
  let last = lastOfKind.get(kind);
  if (last?.purposes !== purposes || last.labels !== labels)
    lastOfKind.set(kind, (last = { purposes, labels, unused: unusedIn(circuit, purposes, labels) }));
  return last.unused;
}

/** A label that is given its default is not named. */
export function unusedFindings(circuit: Circuit, purposes: Purposes, labels = SOMETIMES_UNUSED): Finding[] {
  const findings: Finding[] = [];
  for (const { label, usual, finding } of unusedOfKind(circuit, purposes, labels))
    if (label !== circuit.spacedBy && (usual === undefined || circuit.input.get(label) !== usual))
      findings.push(finding);
  return findings;
}
