import { type Filled, flag, word } from "../../inputs/spec";
import { refuse } from "../../findings";
import { omegaStep } from "../../explain/formulas/conductor";
import { commonSheathFormula, reactanceSteps, steelTapeFactorStep } from "../../explain/formulas/sheath";
import { clause } from "../../explain/formulas/sources";
import { balancedLoss, sheathReactance } from "../../standards/iec60287-1-1/circulating";
import {
  ENCLOSURE_FACTOR,
  steelTapeFactor,
  threeCoreRound,
  threeCoreSector,
  twoCoreRound,
  twoCoreSector,
} from "../../standards/iec60287-1-1/common-sheath";
import { type Arguments, declare, options } from "../runtime/declaration";
import { GEOMETRY_OPTIONS, inside, need, tapeThickness, tapeThicknessStep } from "./multicore-options";
import { d, explainer, f, R, Rs } from "../runtime/symbols";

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
type Options = Filled<typeof OPTIONS>;

const underTape = (o: Options): boolean => (o.dA ?? o.A ?? o.delta) !== undefined;

function sheathLoss({ construction, R, Rs, d, f }: Arguments<typeof PARAMETERS>, o: Options): number {
  const get = need(o, construction);
  const omega = 2 * Math.PI * f;
  if (construction === "SL" || construction === "pipe") {
    if (get("s") < d) refuse("s", `is ${get("s")} mm, less than the sheath diameter d of ${d} mm`);
    const factor = o.armoured || construction === "pipe" ? ENCLOSURE_FACTOR : 1;
    return factor * (Rs / R) * balancedLoss(Rs, sheathReactance(omega, get("s"), d));
  }
  const sheath = { omega, R, Rs, d };
  const two = construction.startsWith("two");
  const lambda = construction.endsWith("sector")
    ? (two ? twoCoreSector : threeCoreSector)(sheath, inside(get("r1"), "r1", d), get("t"))
    : (two ? twoCoreRound : threeCoreRound)(sheath, inside(get("c"), "c", d));
  if (!underTape(o)) return lambda;
  const dA = need(o, "steel tape")("dA");
  if (dA <= d) refuse("dA", `is ${dA} mm; wanted more than the sheath diameter d, ${d} mm`);
  return lambda * steelTapeFactor(d, dA, tapeThickness(o), o.mu);
}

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
  value: sheathLoss,
  explain: explainer("Sheath loss factor", [PARAMETERS, OPTIONS], (w, args, o: Options) => {
    const { construction } = args;
    const quantity = ["lambda1", "Sheath loss factor", ""] as const;
    omegaStep(w);
    if (construction === "SL" || construction === "pipe") {
      reactanceSteps(w, "trefoil", "s");
      const factor = o.armoured || construction === "pipe" ? `${ENCLOSURE_FACTOR}*` : "";
      w.step(
        quantity,
        clause(construction === "SL" ? "2.3.10" : "2.3.11"),
        `${factor}Rs/R/(1+(Rs/X)^2)`,
        sheathLoss(args, o),
      );
      return;
    }
    const [source, formula] = commonSheathFormula(
      construction.startsWith("two") ? 2 : 3,
      construction.endsWith("sector"),
      ["Rs", "d"],
    );
    if (underTape(o)) tapeThicknessStep(w, o);
    w.step(quantity, source, underTape(o) ? `${formula}*${steelTapeFactorStep(w, "d")}` : formula, sheathLoss(args, o));
  }),
});
