/** The steps from a transformer's or a motor's nameplate to its impedance. */
import { averageUkr, type TransformerKind, ukrRule } from "../../standards/iec60909-2/transformers";
import type { Motor } from "../../study/clauses/motor";
import { type Filling, FROM_60909_0 } from "../../study/clauses/nameplate";
import { type Transformer, TRANSFORMER_CLAUSE, type TransformerPlate, UKR } from "../../study/clauses/transformer";
import type { Explanation } from "../step";
import type { Working } from "../working";

function fillingSteps(working: Working, filled: readonly Filling[]): void {
  for (const { quantity, value, source } of filled) working.input(quantity, value, source);
}

export function ukrStep(working: Working, Sr: number, kind: TransformerKind): void {
  const rule = ukrRule(Sr, kind);
  const source = `${TRANSFORMER_CLAUSE}, ${rule.min} to ${rule.max} MVA`;
  if (rule.slope) working.step(UKR, source, `${rule.ukr}+${rule.slope}*LN(Sr)`, averageUkr(rule, Sr));
  else working.input(UKR, rule.ukr, source);
}

export function explainTransformer(
  working: Working,
  call: TransformerPlate,
  { R, X, Z, KT, ratios, filled }: Transformer,
): Explanation {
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
    working.step(
      [`X0${end}`, `Zero-sequence reactance${end.replace("_", ", ")}`, "Ω"],
      TRANSFORMER_CLAUSE,
      `k0${end}*X`,
    );
  }
  working.step(["Z", "Impedance", "Ω"], FROM_60909_0, `${base}*ukr/100`, Z);
  return working.finish("Short-circuit impedance of a two-winding transformer");
}

export function explainMotor(working: Working, { R, X, Z, filled }: Motor): Explanation {
  fillingSteps(working, filled);
  working.step(["Sr", "Rated apparent power", "MVA"], FROM_60909_0, "Pr/(1000*eta*cos_phi)");
  working.step(["Z", "Impedance", "Ω"], FROM_60909_0, "Ur^2/(Sr*ILR)", Z);
  working.step(["X", "Reactance", "Ω"], FROM_60909_0, "Z/SQRT(1+RX^2)", X);
  working.step(["R", "Resistance", "Ω"], FROM_60909_0, "RX*X", R);
  return working.finish("Short-circuit impedance of an asynchronous motor");
}
