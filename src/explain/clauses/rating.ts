/** The steps of the rating equation, from its own terms. */
import { ratingOf, type RatingOptions, type RatingTerms, sunOf, USUAL_SUN } from "../../study/clauses/rating";
import { clause } from "../formulas/sources";
import { Working } from "../working";

export function ratingEquationSteps(w: Working, args: RatingTerms, o: RatingOptions): void {
  const equation = (rise: string, T4: string): string =>
    `SQRT((${rise}-Wd*(0.5*T1+n*(T2+T3+${T4})))/(R*(T1+n*(1+lambda1)*T2+n*(1+lambda1+lambda2)*(T3+${T4}))))`;
  const quantity = ["I", "Continuous rating", "A"] as const;
  if (sunOf(o) > 0) {
    if (!o["solar radiation"]) w.input(["solar_radiation", "Intensity of the sun", "W/m²"], USUAL_SUN, "default");
    w.step(
      quantity,
      clause("1.4.4.1"),
      equation("delta_theta-absorption*De/1000*solar_radiation*T4", "T4"),
      ratingOf(args, o),
    );
  } else if (o.drying === "partial" || o.drying === "avoid") {
    const source = clause(o.drying === "partial" ? "1.4.2.1" : "1.4.3.1");
    const avoided = "SQRT((delta_theta_x-n*Wd*T4)/(n*R*T4*(1+lambda1+lambda2)))";
    w.step(["I_moist", "Rating if the soil stayed moist", "A"], clause("1.4.1.1"), equation("delta_theta", "T4"));
    w.step(
      ["I_dry", "Rating for drying", "A"],
      source,
      o.drying === "partial" ? equation("delta_theta+(v-1)*delta_theta_x", "v*T4") : avoided,
    );
    w.step(quantity, source, "MIN(I_moist,I_dry)", ratingOf(args, o));
  } else {
    w.step(quantity, clause("1.4.1.1"), equation("delta_theta", "T4"), ratingOf(args, o));
  }
}
