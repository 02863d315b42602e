/** Inputs that were given and change nothing. None may pass in silence: "OK" promises that all were used. */
import { type Finding, unusedInput } from "../../findings";
import { FIELD_RULES } from "./field";
import type { Circuit } from "../../cross-section/circuit/build";
import { CIRCUIT_LABELS, type Label } from "../../inputs/labels";
import { POWER_RULES } from "./power";
import { defaultOf, type Spec } from "../../inputs/spec";
import { sourceOf } from "../../inputs/resolved/supplied";
import { CABLE_RULES } from "./cable";
import { DUTY_RULES } from "./duty";
import { HEAT_RULES } from "./heat";
import { LAYING_RULES } from "./laying";
import { LOSS_RULES } from "./losses";
import type { Purposes, Rule } from "./rule";

export { type Purpose, type Purposes, purposesOf } from "./rule";

export interface Unused {
  label: Label;
  reason: string;
}

const RULES = new Map<Label, Rule[]>();
for (const rule of [
  ...DUTY_RULES,
  ...POWER_RULES,
  ...HEAT_RULES,
  ...FIELD_RULES,
  ...LAYING_RULES,
  ...LOSS_RULES,
  ...CABLE_RULES,
]) {
  for (const label of rule.labels) RULES.set(label, [...(RULES.get(label) ?? []), rule]);
}

/** The labels that some circuit has no use for. */
export const SOMETIMES_UNUSED: readonly Label[] = [...RULES.keys()];

/** "none", 0 and the default say that there is nothing to count. */
function asksNothing(spec: Spec, value: unknown): boolean {
  return value === undefined || value === "none" || value === 0 || value === defaultOf(spec);
}

/** Why a given label changes nothing; undefined if it counts, or if the user did not give it. */
export function whyUnused(label: Label, circuit: Circuit, purposes: Purposes): string | undefined {
  for (const rule of RULES.get(label) ?? []) {
    const reason = rule.why(circuit, purposes);
    if (!reason) continue;
    const { input } = circuit;
    return asksNothing(CIRCUIT_LABELS[label], input[label]) || sourceOf(input, label) ? undefined : reason;
  }
  return undefined;
}

export function unusedInputs(circuit: Circuit, purposes: Purposes): Unused[] {
  return SOMETIMES_UNUSED.flatMap((label) => {
    const reason = circuit.input[label] === undefined ? undefined : whyUnused(label, circuit, purposes);
    return reason ? { label, reason } : [];
  });
}

export const unusedAsFindings = (unused: readonly Unused[]): Finding[] =>
  unused.map(({ label, reason }) => unusedInput({ reason }, { label }));

export const unusedFindings = (circuit: Circuit, purposes: Purposes): Finding[] =>
  unusedAsFindings(unusedInputs(circuit, purposes));
