/** The bodies of IEC_UKR and IEC_TRANSFORMER_Z. */
import type { Result } from "../../cells/cell";
import { type Filled, number, word } from "../../inputs/spec";
import { defineWarning, figure, refuse, type Warn } from "../../findings";
import type { Explanation } from "../../explain/step";
import type { Working } from "../../explain/working";
import { LOW_VOLTAGE } from "../../standards/iec60909-2/motors";
import { type Impedance, transformerCorrection, transformerImpedance } from "../../standards/iec60909-2/nameplate";
import {
  averageUkr,
  LOW_VOLTAGE_UKR,
  type TransformerKind,
  ukrRule,
  ZERO_SEQUENCE_RATIOS,
} from "../../standards/iec60909-2/transformers";
import type { Arguments } from "../runtime/declaration";
import { givenSteps } from "../runtime/given-steps";
import { type Filling, fillingSteps, FROM_60909_0, nameplateResult } from "./filled";
import { checkTransformer } from "./nameplate-units";

const CLAUSE = "IEC TR 60909-2 2.3";
const UKR = ["ukr", "Rated short-circuit voltage", "%"] as const;

/** Medium voltage ends here (kV). */
const MEDIUM_VOLTAGE = 36;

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
  ukr: number("%", [1, 50], "The rated short-circuit voltage.", { optional: true, zero: true, otherwise: CLAUSE }),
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

type Call = Arguments<typeof TRANSFORMER_PARAMETERS> & Filled<typeof TRANSFORMER_OPTIONS>;

export function ukrStep(working: Working, Sr: number, kind: TransformerKind): void {
  const rule = ukrRule(Sr, kind);
  const source = `${CLAUSE}, ${rule.min} to ${rule.max} MVA`;
  if (rule.slope) working.step(UKR, source, `${rule.ukr}+${rule.slope}*LN(Sr)`, averageUkr(rule, Sr));
  else working.input(UKR, rule.ukr, source);
}

function defaultUkr({ Sr, Ur, kind }: Call): Filling {
  if (kind === "network" && Ur <= LOW_VOLTAGE) {
    refuse(
      "ukr",
      `is needed for a low-voltage transformer: ${CLAUSE} gives both ${LOW_VOLTAGE_UKR.join(" and ")} % as usual`,
    );
  }
  // Seen from its medium-voltage side, a low-voltage transformer cannot be told from any other.
  const caution =
    kind === "network" && Ur <= MEDIUM_VOLTAGE
      ? ` (with a low-voltage winding, ${LOW_VOLTAGE_UKR.join(" or ")} % is usual)`
      : "";
  return { quantity: UKR, value: averageUkr(ukrRule(Sr, kind), Sr), source: `${CLAUSE}, ${kind} average${caution}` };
}

function resistivePart({ Sr, Pkr, uRr }: Call, ukr: number): number {
  if (Pkr && uRr) refuse("uRr", "and Pkr both give the resistance; keep one");
  const part = uRr ?? (Pkr ?? 0) / (10 * Sr);
  if (part >= ukr)
    refuse(uRr ? "uRr" : "Pkr", `makes the resistance ${figure(part)} %; wanted less than ukr = ${figure(ukr)} %`);
  return part;
}

interface Transformer extends Impedance {
  ukr: number;
  KT: number;
  /** The least and the greatest X(0)/X(1), where known. */
  ratios: readonly number[];
  filled: Filling[];
}

const generatorZeroSequence = defineWarning(
  "generator-zero-sequence",
  () =>
    `The zero sequence is only a guide: X0/X1 is that of a network transformer; ${CLAUSE} gives none for generator transformers.`,
  "vector group",
);

function transformer(call: Call, warn: Warn): Transformer {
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
        source: `${CLAUSE}, ${group}`,
      });
    });
  }
  const KT = cmax ? transformerCorrection(cmax, ukr, uRr) : 1;
  const { R, X, Z } = transformerImpedance(Sr, Ur, ukr, uRr);
  return { R: KT * R, X: KT * X, Z: KT * Z, ukr, KT, ratios, filled };
}

export function transformerTable(call: Call, warn: Warn): Result {
  const { R, X, Z, ukr, KT, ratios, filled } = transformer(call, warn);
  const X0 = ratios.length > 0 ? ratios.map((ratio) => ratio * X) : ["", ""];
  return nameplateResult(TRANSFORMER_HEADERS, [R, X, Z, ukr, KT, ...X0], filled);
}

export function explainTransformer(call: Call, warn: Warn): Explanation {
  const { R, X, Z, KT, ratios, filled } = transformer(call, warn);
  const given = { ...call, ukr: call.ukr || undefined, Pkr: call.Pkr || undefined, "X0/X1": undefined };
  const working = givenSteps([TRANSFORMER_PARAMETERS, given], [TRANSFORMER_OPTIONS, given]);
  if (call["X0/X1"]) working.input(["k0", "X(0)/X(1)", ""], call["X0/X1"]);
  if (!call.ukr) ukrStep(working, call.Sr, call.kind);
  fillingSteps(
    working,
    filled.filter(({ quantity }) => quantity !== UKR),
  );
  if (call.Pkr) working.step(["uRr", "Resistive part of ukr", "%"], FROM_60909_0, "Pkr/(10*Sr)");
  working.step(["xT", "Relative reactance", ""], FROM_60909_0, "SQRT(ukr^2-uRr^2)/100");
  if (call.cmax) working.step(["KT", "Impedance correction factor", ""], FROM_60909_0, "0.95*cmax/(1+0.6*xT)", KT);
  const base = `${call.cmax ? "KT*" : ""}Ur^2/Sr`;
  working.step(["R", "Resistance", "Ω"], FROM_60909_0, `${base}*uRr/100`, R);
  working.step(["X", "Reactance", "Ω"], FROM_60909_0, `${base}*xT`, X);
  for (const end of ratios.length === 0 ? [] : call["X0/X1"] ? [""] : ["_min", "_max"]) {
    working.step([`X0${end}`, `Zero-sequence reactance${end.replace("_", ", ")}`, "Ω"], CLAUSE, `k0${end}*X`);
  }
  working.step(["Z", "Impedance", "Ω"], FROM_60909_0, `${base}*ukr/100`, Z);
  return working.finish("Short-circuit impedance of a two-winding transformer");
}
