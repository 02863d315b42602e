import { defineWarning, type Warn } from "../../findings";

/** Formulas of IEC 60287-2-1 that neither a public source nor a field solution confirms. A result that uses one says so. */
export const UNCONFIRMED = {
  oval: "the equivalent diameter of an oval conductor",
  "screening factor": "the screening factor K of sectors",
  pipe: "T2 of a pipe-type cable",
} as const;

const unconfirmedFormula = defineWarning(
  "unconfirmed-formula",
  ({ item }: { item: keyof typeof UNCONFIRMED }) => `The result rests on an unconfirmed formula: ${UNCONFIRMED[item]}.`,
);

export function unconfirmed(item: keyof typeof UNCONFIRMED, warn: Warn): void {
  warn(unconfirmedFormula({ item }));
}
