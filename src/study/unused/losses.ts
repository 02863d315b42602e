/** When the labels of the losses count. */
import type { Circuit } from "../../cross-section/circuit/build";
import { type Rule, rule } from "./rule";

/** Why no current is computed in the sheaths of a circuit's single cores. */
function unbonded({ cable, losses, known }: Circuit): string | false {
  if (cable.cores) return "the cable is multicore";
  if (losses.circulation ?? losses.steelWire) return false;
  return known.lambda1 === undefined ? "the cable has no metal to bond" : "lambda1 is given";
}

const bonding = ({ input }: Circuit): string => `bonding is ${input.bonding}`;

export const LOSS_RULES: readonly Rule[] = [
  rule(
    // prettier-ignore
    [
      "frequency", "voltage to earth", "ks", "kp", "permittivity", "tan delta", "segments", "peripheral fraction", "bonding",
      "transposed", "minor section p", "minor section q", "section lengths", "section spacings", "spacing allowance",
      "phase order", "eddy method", "pipe configuration",
    ],
    ({ omega }) => omega === 0 && "the system is d.c.",
  ),
  rule(["ks", "kp", "R0", "segments", "peripheral fraction"], ({ known }) => known.R !== undefined && "R is given"),
  rule(["kp"], ({ proximity }) => proximity.s === Infinity && "one cable is rated alone"),
  rule(["tan delta", "permittivity", "voltage to earth"], ({ input }) => input.Wd !== undefined && "Wd is given"),
  rule(
    // prettier-ignore
    ["bonding", "transposed", "minor section p", "minor section q", "section lengths", "section spacings", "spacing allowance", "phase order", "eddy method"],
    unbonded,
  ),
  rule(
    ["transposed", "phase order"],
    ({ installation }) => installation.layout.formation !== "flat" && "formation is not flat",
  ),
  rule(
    ["phase order"],
    ({ installation }) =>
      installation.layout.units === 1 &&
      ((installation.layout.standsFor ?? 1) > 1
        ? "a factor stands for the other circuits"
        : "there is only one circuit"),
  ),
  rule(["minor section p", "minor section q"], (one) => one.input.bonding !== "cross bonded" && bonding(one)),
  rule(["spacing allowance"], (one) => one.input.bonding !== "both ends" && bonding(one)),
  rule(
    ["transposed", "section lengths", "section spacings"],
    (one) => one.losses.circulation?.rule.fraction === 0 && bonding(one),
  ),
  rule(
    ["transposed", "section lengths", "section spacings", "spacing allowance", "phase order", "eddy method"],
    ({ losses }) => losses.steelWire !== undefined && "steel wires have a loss formula of their own (2.4.2.1)",
  ),
  rule(
    ["section lengths", "section spacings"],
    ({ proximity }) => proximity.s === Infinity && "one cable is rated alone",
  ),
  rule(["eddy method"], ({ losses }) => {
    const method = losses.circulation?.eddy?.method;
    if (!method) return "no eddy loss is counted";
    return (method === "trefoil" || method === "alone") && "the cables are not in a row";
  }),
  rule(["pipe configuration"], ({ losses }) => !losses.pipe && "no loss in a steel pipe is computed"),
];
