/** Steps for IEC 60853-2, clauses 5, 6 and 8. */
import type { Cycle } from "../../cross-section/transient/cyclic";
import { hourlyLosses, SIX_HOURS } from "../../standards/iec60853-2/cyclic";
import { MOST_OVERLOAD } from "../../standards/iec60853-2/emergency";
import type { Quantity, Working } from "../working";
import { clause, cyclicClause } from "./sources";

/** Steps to mu_L and M from a day's load, or from μ alone. Needs ratio_1 to ratio_6. */
export function cyclicSteps(w: Working, { day, mu, hour, M: whole, dried }: Cycle): void {
  const M = dried?.M ?? whole;
  const factor: Quantity = dried
    ? ["M_moist", "Cyclic rating factor in moist soil", ""]
    : ["M", "Cyclic rating factor", ""];
  if (hour === undefined) {
    w.input(["mu_L", "Loss-load factor", ""], mu);
    w.step(factor, cyclicClause("5.2.3"), "1/SQRT(ratio_6+mu_L*(1-ratio_6))", M);
    return;
  }
  const hours = hourlyLosses(day, 1).map((loss, at) =>
    w.input([`loss_${at}`, `(Load ÷ peak)² in hour ${at}`, ""], loss, cyclicClause("6")),
  );
  w.step(["mu_L", "Loss-load factor", ""], cyclicClause("equation 6-1"), `(${hours.join("+")})/24`, mu);
  w.result(["hour", "The hottest hour", ""], hour, cyclicClause("6"));
  const recent = SIX_HOURS.map((i) => {
    w.step([`Y${i - 1}`, `Loss ${i - 1} h before it`, ""], cyclicClause("6"), hours[(hour - i + 25) % 24]);
    return `Y${i - 1}*${i === 1 ? "ratio_1" : `(ratio_${i}-ratio_${i - 1})`}`;
  });
  if (M === 1) w.step(factor, cyclicClause("1.2"), "1");
  else w.step(factor, cyclicClause("equation 5-3"), `1/SQRT(${recent.join("+")}+mu_L*(1-ratio_6))`, M);
}

/** Equation 8-1, from the symbols of IR, RR and r. Needs h1, R1, Rmax and ratio. */
export function emergencyStep(w: Working, [IR, RR, r]: string[], engine: number, capped = false): void {
  const formula = `${IR}*SQRT(h1^2*R1/Rmax+${RR}/Rmax*MAX(${r}-h1^2*R1/${RR},0)/ratio)`;
  const quantity = ["I2", "Emergency rating", "A"] as const;
  if (!capped) return void w.step(quantity, cyclicClause("equation 8-1"), formula, engine);
  w.step(["I2_uncapped", "Emergency current before the cap", "A"], cyclicClause("equation 8-1"), formula);
  w.step(quantity, `${cyclicClause("8.1")}: the method's cap`, `MIN(I2_uncapped,${MOST_OVERLOAD}*${IR})`, engine);
}

const DRYING = "IEC 60853-3 (second-hand)";

/** From M_moist to M. Needs k, alpha_1 to alpha_6, and the continuous rating I. */
export function driedSteps(w: Working, { hour, M, dried }: Cycle): void {
  if (!dried) return;
  const recent = SIX_HOURS.map((i) => `Y${i - 1}*${i === 1 ? "alpha_1" : `(alpha_${i}-alpha_${i - 1})`}`);
  w.step(
    ["A_prime", "The cable's own response to the last six hours", ""],
    DRYING,
    hour === undefined ? "alpha_6" : recent.join("+"),
  );
  w.step(
    ["s_peak", "Part of the Joule rise that is at the surface at the peak", ""],
    DRYING,
    "1-M_moist^2*(1-k)*(A_prime+mu_L*(1-alpha_6))",
    dried.s,
  );
  w.result(["I_wet", "Continuous rating if the soil stayed moist", "A"], dried.moistRating, clause("1.4.1"));
  w.result(["theta_joule", "Joule rise allowed", "K"], dried.jouleRise, clause("1.4.1"));
  w.result(["theta_rest", "The ground's rise with no load", "K"], dried.groundBase, clause("1.4.1"));
  w.result(["theta_dry", "The ground's rise at which it dries", "K"], dried.critical, clause("1.4.2"));
  w.step(["theta_peak", "The ground's rise at the moist cycle's peak", "K"], DRYING, "s_peak*theta_joule+theta_rest");
  const factor = ["M", "Cyclic rating factor, on the rating with drying", ""] as const;
  if (dried.M1 === undefined) {
    const part = "MIN(1,SQRT(MAX(theta_dry-theta_rest,0)/(theta_peak-theta_rest)))";
    w.step(
      factor,
      `${DRYING}, with the peak held to the critical temperature (derived)`,
      `MAX(1,M_moist*I_wet/I*${part})`,
      M,
    );
    return;
  }
  w.result(["v_dry", "Dry ÷ moist resistivity; 1 under the field method, to be safe", ""], dried.v, DRYING);
  w.step(
    ["M1", "Cyclic factor with a dry zone", ""],
    DRYING,
    "M_moist*SQRT((1+k*(v_dry-1))/(1+s_peak*(v_dry-1)))",
    dried.M1,
  );
  w.step(factor, `${DRYING}: each factor with its own rating`, "MIN(M1,M_moist*I_wet/I)", M);
}
