/** How the bonding of single-core sheaths decides which losses count. IEC 60287-1-1, 2.3.1 to 2.3.6. */
import { refuse } from "../../findings";
import {
  crossBondingResidue,
  crossBondingResidue2014,
  SPACING_ALLOWANCE,
  UNKNOWN_SECTIONS_2014,
  UNKNOWN_SECTIONS_LAMBDA,
} from "./circulating";
import type { Edition } from "./editions";

export type Bonding = "both ends" | "single point" | "cross bonded";

export interface BondingRule {
  bonding: Bonding;
  /** λ1' = `fixed` + `fraction` × the loss with both ends bonded. */
  fraction: number;
  fixed: number;
  /** "reduced" is the eddy loss × F of 2.3.5. */
  eddy: "none" | "reduced" | "full";
  /** The minor sections' ratios to the shortest, where the fraction comes from them. */
  sections: { p: number; q: number } | undefined;
}

export interface BondingFacts {
  edition: Edition;
  segmental: boolean;
  ducts: boolean;
  allowance: boolean;
  p: number | undefined;
  q: number | undefined;
}

/** 2.3.6.2 measures from the shortest section: taken literally, p = 0.8 and q = 1.2 would leave no loss. */
function fromShortest(p: number, q: number): { p: number; q: number } {
  const [shortest, middle, longest] = [1, p, q].sort((a, b) => a - b);
  return { p: middle / shortest, q: longest / shortest };
}

export function bondingRule(
  bonding: Bonding,
  { edition, segmental, ducts, allowance, p, q }: BondingFacts,
): BondingRule {
  const rule: BondingRule = { bonding, fraction: 0, fixed: 0, eddy: "full", sections: undefined };
  if (bonding === "both ends") {
    rule.fraction = allowance ? SPACING_ALLOWANCE : 1;
    rule.eddy = segmental || edition.alwaysEddy ? "reduced" : "none";
  } else if (bonding === "cross bonded") {
    if ((p === undefined) !== (q === undefined)) {
      refuse(`minor section ${p === undefined ? "p" : "q"}`, "is needed too: give both p and q");
    }
    const assumed = edition.laterCrossBonding ? UNKNOWN_SECTIONS_2014 : undefined;
    rule.sections = p !== undefined && q !== undefined ? fromShortest(p, q) : assumed;
    const residue = edition.laterCrossBonding ? crossBondingResidue2014 : crossBondingResidue;
    if (rule.sections) rule.fraction = residue(rule.sections.p, rule.sections.q);
    else rule.fixed = UNKNOWN_SECTIONS_LAMBDA[ducts ? "ducts" : "direct"];
  }
  return rule;
}
