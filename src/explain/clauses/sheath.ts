/** The steps of the sheath loss factor of single-core cables. */
import { EDITIONS } from "../../standards/iec60287-1-1/editions";
import { sheathLoss, type SheathOptions, type Sheaths } from "../../study/clauses/sheath";
import { omegaStep } from "../formulas/conductor";
import { circulatingSteps, eddySteps, reactanceSteps, routeSpacingStep, thinSheathSteps } from "../formulas/sheath";
import { clause } from "../formulas/sources";
import { Working } from "../working";

export function sheathSteps(w: Working, args: Sheaths, o: SheathOptions): void {
  const { role, rule, circulating, eddy, value } = sheathLoss(args, o);
  const pattern = args.formation;
  if (pattern.startsWith("flat") && !o.cable)
    w.result(["cable", "The cable with the greatest loss", ""], role, clause("2.3"));
  omegaStep(w);
  reactanceSteps(w, pattern, o.lengths ? routeSpacingStep(w, ["lengths", "spacings"], o.lengths.length) : "s");
  circulatingSteps(
    w,
    { pattern, role, rule, laterCrossBonding: EDITIONS[o.edition].laterCrossBonding, factor: 1 },
    circulating,
  );
  if (eddy !== undefined) {
    w.step(["m", "Eddy parameter", ""], clause("2.3.6.1"), "omega*1e-7/Rs");
    w.step(["z", "Sheath radius ÷ spacing", ""], clause("2.3.6.1"), "d/(2*s)");
    if (o.ts && !o["rho s"]) w.step(["rho_s", "Resistivity of the sheath", "Ω·m"], "default", "Rs*PI()*d*ts*1e-6");
    const thin = thinSheathSteps(w, pattern === "trefoil" ? pattern : role);
    eddySteps(
      w,
      {
        resistance: "Rs",
        thin,
        size: o.ts ? ["ts", o.Ds ? "Ds" : "(d+ts)"] : undefined,
        reduced: rule.eddy === "reduced",
      },
      eddy,
    );
  }
  const parts = [...(o.part === "eddy" ? [] : ["lambda1'"]), ...(eddy === undefined ? [] : ["lambda1''"])];
  w.step(["lambda1", "Sheath loss factor", ""], clause("2.3"), parts.join("+") || "0", value);
}
