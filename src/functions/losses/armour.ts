import { armourSteps } from "../../explain/clauses/armour";
import { clause } from "../../explain/formulas/sources";
import { CIRCUIT_LABELS } from "../../inputs/labels";
import { number, word } from "../../inputs/spec";
import { STEEL_WIRE } from "../../standards/iec60287-1-1/armour";
import { armourLoss } from "../../study/clauses/armour";
import { declare, options } from "../runtime/declaration";
import { d, explainer, f, length, R, resistance, Rs, THINNEST_METAL } from "../runtime/symbols";
import { GEOMETRY_OPTIONS } from "./multicore-options";

const PARAMETERS = {
  construction: word(
    {
      "single-core wire": [],
      "two-core wire": [],
      "three-core wire": ["three-core round wire", "SL"],
      "three-core sector wire": [],
      "three-core tape": [],
      pipe: ["pipe type"],
    },
    "The cable and its steel.",
  ),
  R,
  f,
};

const OPTIONS = {
  RA: resistance("A.c. resistance of the armour at its working temperature.", THINNEST_METAL),
  ...GEOMETRY_OPTIONS,
  s: { ...GEOMETRY_OPTIONS.s, aliases: ["s2"] },
  Rs,
  lambda1: number("", [0, 20], "Circulating loss factor of separate sheaths, which screen the armour.", {
    aliases: ["lambda1'", "lambda1′"],
  }),
  d: { ...d, help: "Mean diameter of a single core's sheath and armour." },
  df: length("Diameter of an armour wire.", 0.3, 12),
  n1: number("", [1, 500], "Number of armour wires.", { integer: true }),
  p: { ...length("Length of lay of the wires.", 10, 10_000), aliases: ["lay"] },
  beta: number("°", [1, 60], "Angle of the wires to the cable's axis, in place of p."),
  "mu e": number("", [1, 10_000], "Permeability along the wires.", { default: STEEL_WIRE.muE }),
  "mu t": number("", [1, 100], "Permeability across them: 10 if they touch, 1 if not.", {
    default: STEEL_WIRE.muTouching,
  }),
  gamma: number("°", [0, 90], "Lag of the flux in the wires.", { default: STEEL_WIRE.gamma }),
  dd: length("Bore of the pipe.", 30, 600),
  configuration: CIRCUIT_LABELS["pipe configuration"],
};

export const IEC_LAMBDA2 = declare({
  name: "IEC_LAMBDA2",
  group: "Losses and the rating equation",
  help: "The loss factor λ2 of steel armour or a steel pipe.",
  clause: clause("2.4"),
  notes:
    "Single-core wire needs RA, dA, d, s, df, n1, p and any Rs, and its λ1 equals the result. Two-core wire needs RA, dA, A, r1, t. " +
    "Three-core wire needs RA, dA, c, and for separate sheaths lambda1 and Rs; with sectors r1. Tape needs s, dA and A or delta. A pipe needs s and dd.",
  parameters: PARAMETERS,
  rest: options(OPTIONS),
  example: ["three-core wire", 1e-4, 50, "RA", 2e-4, "dA", 110, "c", 27],
  value: (args, o, { warn }) => armourLoss(args, o, warn),
  explain: explainer("Armour loss factor", [PARAMETERS, OPTIONS], armourSteps),
});
