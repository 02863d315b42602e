/** The arguments and the table of IEC_UKR and IEC_TRANSFORMER_Z. */
import type { Result } from "../../cells/cell";
import { number, word } from "../../inputs/spec";
import type { Warn } from "../../findings";
import { nameplateResult } from "./filled";
import { solveTransformer, TRANSFORMER_CLAUSE, type TransformerPlate } from "../../study/clauses/transformer";

export const UKR_PARAMETERS = {
  Sr: number("MVA", [0.001, 5000], "The rated power."),
  kind: word(
    {
      generator: ["generator transformer", "unit", "GSU"],
      "generator band": [],
      network: ["network transformer", "grid"],
    },
    "Which average to take: the generator transformers' formula, their bands of power, or the network transformers' bands.",
  ),
};

export const TRANSFORMER_PARAMETERS = {
  Sr: UKR_PARAMETERS.Sr,
  Ur: number("kV", [0.1, 1200], "The rated voltage of the side that the impedance is referred to."),
  ukr: number("%", [1, 50], "The rated short-circuit voltage.", {
    optional: true,
    zero: true,
    otherwise: TRANSFORMER_CLAUSE,
  }),
  Pkr: number("kW", [0.01, 10_000], "The load loss at rated current.", {
    optional: true,
    zero: true,
    otherwise: "uRr, or no resistance",
  }),
};

const clock = (group: string): string[] => [1, 5, 7, 11].map((hour) => group + hour);

export const TRANSFORMER_OPTIONS = {
  kind: { ...UKR_PARAMETERS.kind, default: "network" as const },
  uRr: number("%", [0.01, 10], "The resistive part of the short-circuit voltage, in place of Pkr."),
  cmax: number(
    "",
    [1, 1.2],
    "The voltage factor of the low-voltage side. With it, the impedances are corrected by KT.",
  ),
  "vector group": word(
    { YNd: clock("YNd"), Yzn: clock("Yzn"), YNyn0d: ["YNynd", ...clock("YNyn0d")] },
    "The vector group, which gives a range of X0. Only these three have a default.",
  ),
  "X0/X1": number("", [0.01, 100], "The ratio of zero- to positive-sequence reactance.", {
    aliases: ["X(0)/X(1)", "zero-sequence ratio"],
    otherwise: "by vector group",
  }),
};

export const TRANSFORMER_HEADERS = [
  "R (Ω)",
  "X (Ω)",
  "Z (Ω)",
  "ukr (%)",
  "KT",
  "X0 min (Ω)",
  "X0 max (Ω)",
  "Filled",
] as const;

export function transformerTable(call: TransformerPlate, warn: Warn): Result {
  const { R, X, Z, ukr, KT, ratios, filled } = solveTransformer(call, warn);
  const X0 = ratios.length > 0 ? ratios.map((ratio) => ratio * X) : ["", ""];
  return nameplateResult(TRANSFORMER_HEADERS, [R, X, Z, ukr, KT, ...X0], filled);
}
