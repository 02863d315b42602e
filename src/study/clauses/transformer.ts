/** A two-winding transformer's impedance from its nameplate. IEC TR 60909-2, 2.3. */
import { defineWarning, figure, refuse, type Warn } from "../../findings";
import { LOW_VOLTAGE } from "../../standards/iec60909-2/motors";
import { type Impedance, transformerCorrection, transformerImpedance } from "../../standards/iec60909-2/nameplate";
import {
  averageUkr,
  LOW_VOLTAGE_UKR,
  type TransformerKind,
  ukrRule,
  ZERO_SEQUENCE_RATIOS,
} from "../../standards/iec60909-2/transformers";
import { checkTransformer, type Filling } from "./nameplate";

/** In MVA, kV, % and kW. A blank is undefined or 0. */
export interface TransformerPlate extends Partial<Record<"ukr" | "Pkr" | "uRr" | "cmax" | "X0/X1", number>> {
  Sr: number;
  Ur: number;
  kind: TransformerKind;
  "vector group"?: keyof typeof ZERO_SEQUENCE_RATIOS;
}

export const TRANSFORMER_CLAUSE = "IEC TR 60909-2 2.3";
export const UKR = ["ukr", "Rated short-circuit voltage", "%"] as const;

/** Medium voltage ends here (kV). */
const MEDIUM_VOLTAGE = 36;

function defaultUkr({ Sr, Ur, kind }: TransformerPlate): Filling {
  if (kind === "network" && Ur <= LOW_VOLTAGE) {
    refuse(
      "ukr",
      `is needed for a low-voltage transformer: ${TRANSFORMER_CLAUSE} gives both ${LOW_VOLTAGE_UKR.join(" and ")} % as usual`,
    );
  }
  // Seen from its medium-voltage side, a low-voltage transformer cannot be told from any other.
  const caution =
    kind === "network" && Ur <= MEDIUM_VOLTAGE
      ? ` (with a low-voltage winding, ${LOW_VOLTAGE_UKR.join(" or ")} % is usual)`
      : "";
  return {
    quantity: UKR,
    value: averageUkr(ukrRule(Sr, kind), Sr),
    source: `${TRANSFORMER_CLAUSE}, ${kind} average${caution}`,
  };
}

function resistivePart({ Sr, Pkr, uRr }: TransformerPlate, ukr: number): number {
  if (Pkr && uRr) refuse("uRr", "and Pkr both give the resistance; keep one");
  const part = uRr ?? (Pkr ?? 0) / (10 * Sr);
  if (part >= ukr)
    refuse(uRr ? "uRr" : "Pkr", `makes the resistance ${figure(part)} %; wanted less than ukr = ${figure(ukr)} %`);
  return part;
}

export interface Transformer extends Impedance {
  ukr: number;
  KT: number;
  /** The least and the greatest X(0)/X(1), where known. */
  ratios: readonly number[];
  filled: Filling[];
}

const generatorZeroSequence = defineWarning(
  "generator-zero-sequence",
  () =>
    `The zero sequence is only a guide: X0/X1 is that of a network transformer; ${TRANSFORMER_CLAUSE} gives none for generator transformers.`,
  "vector group",
);

export function solveTransformer(call: TransformerPlate, warn: Warn): Transformer {
  const { Sr, Ur, kind, cmax, "vector group": group, "X0/X1": ratio } = call;
  checkTransformer(call, warn);
  if (cmax && kind !== "network") refuse("cmax", "gives KT, which is for network transformers only");
  const filled = call.ukr ? [] : [defaultUkr(call)];
  const ukr = call.ukr || filled[0].value;
  const uRr = resistivePart(call, ukr);
  if (uRr === 0)
    filled.push({ quantity: ["uRr", "Resistive part of ukr", "%"], value: 0, source: "taken as 0, for want of Pkr" });
  const ratios = ratio ? [ratio, ratio] : group ? ZERO_SEQUENCE_RATIOS[group] : [];
  if (group && !ratio) {
    if (kind !== "network") warn(generatorZeroSequence());
    ["min", "max"].forEach((end, i) => {
      filled.push({
        quantity: [`k0_${end}`, `X(0)/X(1), ${end}imum`, ""],
        name: "X0/X1",
        value: ratios[i],
        source: `${TRANSFORMER_CLAUSE}, ${group}`,
      });
    });
  }
  const KT = cmax ? transformerCorrection(cmax, ukr, uRr) : 1;
  const { R, X, Z } = transformerImpedance(Sr, Ur, ukr, uRr);
  return { R: KT * R, X: KT * X, Z: KT * Z, ukr, KT, ratios, filled };
}
