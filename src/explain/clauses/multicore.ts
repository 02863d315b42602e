/** The steps of the sheath loss factor of a multicore cable. */
import { ENCLOSURE_FACTOR } from "../../standards/iec60287-1-1/common-sheath";
import {
  type Geometry,
  type Multicore,
  multicoreLoss,
  type MulticoreOptions,
  underTape,
} from "../../study/clauses/multicore";
import { omegaStep } from "../formulas/conductor";
import { commonSheathFormula, reactanceSteps, steelTapeFactorStep } from "../formulas/sheath";
import { clause } from "../formulas/sources";
import type { Working } from "../working";

export function tapeThicknessStep(w: Working, o: Geometry): void {
  if (o.delta === undefined)
    w.step(["delta", "Equivalent thickness of the tapes", "mm"], clause("2.3.9"), "A/(PI()*dA)");
}

export function multicoreSteps(w: Working, args: Multicore, o: MulticoreOptions): void {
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
      multicoreLoss(args, o),
    );
    return;
  }
  const [source, formula] = commonSheathFormula(
    construction.startsWith("two") ? 2 : 3,
    construction.endsWith("sector"),
    ["Rs", "d"],
  );
  if (underTape(o)) tapeThicknessStep(w, o);
  w.step(
    quantity,
    source,
    underTape(o) ? `${formula}*${steelTapeFactorStep(w, "d")}` : formula,
    multicoreLoss(args, o),
  );
}
