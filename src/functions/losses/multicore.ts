import { multicoreSteps } from "../../explain/clauses/multicore";
import { clause } from "../../explain/formulas/sources";
import { flag, word } from "../../inputs/spec";
import { multicoreLoss } from "../../study/clauses/multicore";
import { declare, options } from "../runtime/declaration";
import { d, explainer, f, R, Rs } from "../runtime/symbols";
import { GEOMETRY_OPTIONS } from "./multicore-options";

const PARAMETERS = {
  construction: word(
    {
      "two-core round": [],
      "two-core sector": [],
      "three-core round": [],
      "three-core sector": [],
      SL: ["separate sheaths", "SA"],
      pipe: ["pipe type"],
    },
    "The cable.",
  ),
  R,
  Rs,
  d,
  f,
};

const OPTIONS = { ...GEOMETRY_OPTIONS, armoured: flag("An SL cable has steel armour.", { default: true }) };

export const IEC_LAMBDA1_MULTICORE = declare({
  name: "IEC_LAMBDA1_MULTICORE",
  group: "Losses and the rating equation",
  help: "The sheath loss factor λ1 of a multicore or pipe-type cable.",
  clause: clause("2.3.7 to 2.3.11"),
  notes:
    "Round conductors need c; sectors r1 and t; SL and pipe s. With dA and A or delta, the factor for steel tape is applied.",
  parameters: PARAMETERS,
  rest: options(OPTIONS),
  example: ["three-core sector", 3.5936e-4, 9.7532e-4, 38, 50, "r1", 14.1, "t", 4.7],
  value: multicoreLoss,
  explain: explainer("Sheath loss factor", [PARAMETERS, OPTIONS], multicoreSteps),
});
