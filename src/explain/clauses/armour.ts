/** The steps of the loss factor of steel armour or a steel pipe. */
import { ignoreWarnings } from "../../findings";
import { type Armour, armourLoss, type ArmourOptions } from "../../study/clauses/armour";
import { type Formula, pipeFormula, singleCoreWireSteps, steelTapeSteps, wireArmourFormula } from "../formulas/armour";
import { omegaStep } from "../formulas/conductor";
import { clause } from "../formulas/sources";
import type { Working } from "../working";
import { tapeThicknessStep } from "./multicore";

function formulaOf(w: Working, { construction, f }: Armour, o: ArmourOptions): Formula {
  if (construction === "pipe") return pipeFormula(o.configuration, f, "dd");
  if (construction === "three-core tape") {
    tapeThicknessStep(w, o);
    return steelTapeSteps(w);
  }
  omegaStep(w);
  if (construction === "single-core wire") {
    w.step(
      ["Re", "Sheath and armour in parallel", "Ω/m"],
      clause("2.4.2.1"),
      o.Rs === undefined ? "RA" : "Rs*RA/(Rs+RA)",
    );
    if (o.p === undefined)
      w.step(["p", "Length of lay", "mm"], clause("2.4.2.1"), "PI()*dA*COS(beta*PI()/180)/SIN(beta*PI()/180)");
    return singleCoreWireSteps(w, "s", "p");
  }
  const [source, formula] = wireArmourFormula(
    construction === "two-core wire" ? 2 : 3,
    construction.includes("sector"),
    "A",
  );
  return construction === "three-core wire" && o.lambda1 !== undefined
    ? [clause("2.4.2.5"), `${formula}*(1-lambda1*R/Rs)`]
    : [source, formula];
}

export function armourSteps(w: Working, args: Armour, o: ArmourOptions): void {
  w.step(["lambda2", "Armour loss factor", ""], ...formulaOf(w, args, o), armourLoss(args, o, ignoreWarnings));
}
