/** The losses follow from the cable and the layout, so circuits of one kind share a plan of them. */
import type { Finding } from "../../findings";
import type { LossFacts } from "./facts";
import { type LossPlan, planLosses } from "./plan";

const plans = new WeakMap<object, { plan: LossPlan; findings: Finding[] }>();

export function lossPlanOf(facts: LossFacts, kind: object | undefined): LossPlan {
  // For several flat circuits, the ambient decides whether the tables of IEC 60287-1-2 reach.
  const { formation, units } = facts.installation.layout;
  if (!kind || (formation === "flat" && units > 1)) return planLosses(facts);
  let known = plans.get(kind);
  if (!known) {
    const findings: Finding[] = [];
    known = { plan: planLosses({ ...facts, warn: (finding) => void findings.push(finding) }), findings };
    plans.set(kind, known);
  }
  for (const finding of known.findings) facts.warn(finding);
  return known.plan;
}
