/** Typical transformers. IEC TR 60909-2:1992, 2.3. Powers are MVA and short-circuit voltages %. */
import { figure, refuse } from "../../findings";

/** The averages that 2.3 offers: a formula and bands for generator transformers, bands for network ones. */
export type TransformerKind = "generator" | "generator band" | "network";

export interface UkrRule {
  min: number;
  max: number;
  /** The average is ukr + slope·ln Sr. */
  ukr: number;
  slope?: number;
}

/** In order of power. The network bands exclude auto-transformers. */
export const UKR_RULES: Readonly<Record<TransformerKind, readonly UkrRule[]>> = {
  generator: [{ min: 3, max: 1000, ukr: 8, slope: 0.92 }],
  "generator band": [
    { min: 1, max: 10, ukr: 9 },
    { min: 10, max: 100, ukr: 11 },
    { min: 100, max: 1000, ukr: 13 },
  ],
  network: [
    { min: 1, max: 100, ukr: 12 },
    { min: 100, max: 1000, ukr: 14 },
  ],
};

/** The two values in common use for low-voltage transformers. */
export const LOW_VOLTAGE_UKR = [4, 6] as const;

/** A power at which two bands meet takes the lower, which gives the greater fault current. */
export function ukrRule(Sr: number, kind: TransformerKind): UkrRule {
  const rules = UKR_RULES[kind];
  const rule = rules.find(({ min, max }) => Sr >= min && Sr <= max);
  if (rule) return rule;
  const [least, most] = [rules[0].min, rules[rules.length - 1].max];
  const hint =
    kind === "network" && Sr < least ? `. Low-voltage units commonly have ${LOW_VOLTAGE_UKR.join(" or ")} %` : "";
  return refuse(
    "Sr",
    `is ${figure(Sr)} MVA; the ${kind} ukr of IEC TR 60909-2 holds from ${least} to ${most} MVA${hint}`,
  );
}

export function averageUkr({ ukr, slope = 0 }: UkrRule, Sr: number): number {
  return ukr + slope * Math.log(Sr);
}

/** X(0)/X(1) of two- and three-winding network transformers: the least and the greatest. */
export const ZERO_SEQUENCE_RATIOS = { YNd: [0.8, 1], Yzn: [0.1, 0.1], YNyn0d: [1.5, 3.2] } as const;
