/** Steps for a circuit's cyclic and emergency ratings, which follow those of its continuous rating. */
import type { Study } from "../study/rating/study";
import { type Cycle, groundShare, isPartOne } from "../cross-section/transient/cyclic";
import { type EmergencyRating, steppedTemperature } from "../cross-section/transient/emergency";
import type { Answer } from "../cross-section/transient/limits";
import { isPart } from "../cross-section/transient/load";
import type { Network, Transient } from "../cross-section/transient/response";
import { asWarning, attempt, type Finding, InputError } from "../findings";
import { SIX_HOURS } from "../standards/iec60853-2/cyclic";
import { soilFraction } from "../standards/iec60853-2/soil";
import { phaseDutySteps } from "./circuit/phase";
import { cyclicSteps, driedSteps, emergencyStep } from "./formulas/cyclic";
import { clause, cyclicClause } from "./formulas/sources";
import type { Quantity, Working } from "./working";

export const SCALE = "cables per phase × rating factor × any tray's factor";
export const STEPPED = "stepped (computed)";

/** How stepping treats soil that may dry. */
export function dryingStep(w: Working, { rated }: Transient): void {
  const mode = rated.circuit.installation.drying?.mode;
  if (!mode) return;
  const how = mode === "avoid" ? "held to its critical temperature" : "dries at once, and never wets again";
  w.result(["soil_in_time", "The soil under a changing load", ""], how, "our assumption, on the safe side");
}

/** An answer found by stepping: the standard's, and the layered model's if that is lower. */
export function answerSteps(w: Working, [symbol, name, unit]: Quantity, { value, standard, capped }: Answer): void {
  const source = capped ? `${cyclicClause("8.1")}: the method's cap` : `${cyclicClause("4")}, ${STEPPED}`;
  if (value === standard) return void w.result([symbol, name, unit], value, source);
  w.result(
    [`${symbol}_standard`, `${name}, on the standard's response`, unit],
    Number.isFinite(standard) ? standard : "never",
    `${cyclicClause("4")}, ${STEPPED}`,
  );
  w.result([symbol, `${name}, on the layered model, which governs`, unit], value, STEPPED);
}

const CAPACITIES = {
  Qc: "conductors",
  Qi: "dielectric",
  Qs: "screens and sheaths",
  Qf: "fillers and bedding",
  Qa: "armour",
  Qo: "oil",
  Qp: "pipe",
  Qj: "covering",
  Qd: "duct",
} as const;

function networkSteps(w: Working, { loop, modes }: Network, source: string): void {
  for (const key of ["TA", "TB"] as const)
    w.result([key, `Resistance of section ${key[1]}`, "K·m/W"], loop[key], source);
  for (const key of ["QA", "QB"] as const)
    w.result([key, `Capacity of section ${key[1]}`, "J/(K·m)"], loop[key], source);
  w.step(["M0", "Coefficient M0", "s"], cyclicClause("equation 4-28"), "0.5*(QA*(TA+TB)+QB*TB)");
  w.step(["N0", "Coefficient N0", "s²"], cyclicClause("equation 4-29"), "QA*TA*QB*TB");
  w.step(["a", "The faster rate", "1/s"], cyclicClause("equation 4-30"), "(M0+SQRT(M0^2-N0))/N0", modes.a);
  w.step(["b", "The slower rate", "1/s"], cyclicClause("equation 4-31"), "1/(a*N0)", modes.b);
  w.step(["Ta", "Resistance that settles at a", "K·m/W"], cyclicClause("equation 4-32"), "(1/QA-b*(TA+TB))/(a-b)");
  w.step(["Tb", "Resistance that settles at b", "K·m/W"], cyclicClause("equation 4-33"), "TA+TB-Ta");
}

const attainmentOf = (seconds: string): string => `(Ta*(1-EXP(0-a*${seconds}))+Tb*(1-EXP(0-b*${seconds})))/(TA+TB)`;

/** The long circuit and k, once however many ratings need them. */
export function responseSteps(w: Working, transient: Transient): void {
  if (w.find("k")) return;
  const {
    constants,
    surroundings: { soil },
    long,
  } = transient.response;
  for (const [key, name] of Object.entries(CAPACITIES) as [keyof typeof CAPACITIES, string][]) {
    if (constants[key] > 0)
      w.result([key, `Heat capacity of the ${name}`, "J/(K·m)"], constants[key], cyclicClause("Appendix E"));
  }
  const ladder = constants.type === "other" || (constants.type === "e" && !constants.printedDuct);
  networkSteps(w, long, cyclicClause(ladder ? "4.2.2.3, Appendix A" : `4.2.2.2 ${constants.type})`));
  if (soil && !w.find("soil_diffusivity"))
    w.input(["soil_diffusivity", "soil diffusivity", "m²/s"], soil.delta, `default (${cyclicClause("Appendix D")})`);
  if (soil && transient.rated.circuit.installation.field) {
    const how = "that of uniform soil, scaled to the field method's steady rise";
    w.result(["soil_response", "The ground's response in time", ""], how, "our assumption");
  }
  w.result(
    ["T_soil", "The ground's resistance, for each W/m in the conductors", "K·m/W"],
    long.soil,
    cyclicClause("7"),
  );
  w.step(
    ["k", "The ground's part of the steady Joule rise", ""],
    cyclicClause("equations 7-3, 7-10"),
    "T_soil/(TA+TB+T_soil)",
    groundShare(transient),
  );
}

function preloadStep(w: Working, { rated: { circuit } }: Transient, { givenPreload, preload }: EmergencyRating): void {
  const quantity = ["I1", "Current before it", "A"] as const;
  if (givenPreload === preload) {
    w.input(quantity, preload);
  } else if (isPart(givenPreload)) {
    w.input(["preload_part", "Preload, as a part of the rating", ""], givenPreload);
    w.step(quantity, cyclicClause("8.1"), "preload_part*I", preload);
  } else {
    w.input(["I1_phase", "The phase's current before it", "A"], givenPreload);
    w.step(quantity, SCALE, `I1_phase/${circuit.scale}`, preload);
  }
}

export function cycleSteps(w: Working, transient: Transient, cycle: Cycle): void {
  responseSteps(w, transient);
  const { soil } = transient.response.surroundings;
  if (soil && soil.grouped.length > 1)
    w.result(["ln_F", "ln F of the group", ""], soil.logF, cyclicClause("equation 7-8"));
  for (const i of SIX_HOURS) {
    const ratio = [`ratio_${i}`, `Part of the steady rise after ${i} h`, ""] as const;
    if (!soil) {
      w.step(ratio, cyclicClause("1.2"), "1");
      continue;
    }
    const source = cyclicClause(soil.grouped.length > 1 ? "equation 7-7" : "equation 7-2");
    const alpha = [`alpha_${i}`, `Attainment factor after ${i} h`, ""] as const;
    if (isPartOne(transient)) w.step(alpha, "IEC 60853-1 (second-hand): no heat capacity in the cable", "1");
    else w.step(alpha, cyclicClause("equation 7-1"), attainmentOf(String(3600 * i)));
    w.result(
      [`gamma_${i}`, `Part of the ground's rise after ${i} h`, ""],
      soilFraction(soil.grouped, soil.delta, 3600 * i),
      source,
    );
    w.step(ratio, cyclicClause("equation 7-6"), `(1-k+k*gamma_${i})*alpha_${i}`, cycle.ratios[i - 1]);
  }
  cyclicSteps(w, cycle);
  driedSteps(w, cycle);
  w.step(["I_cyclic", "Highest peak of the cycle", "A"], cyclicClause("5.1"), "M*I");
  phaseDutySteps(w, transient.rated.circuit);
}

function ratioSteps(w: Working, transient: Transient, { hours, ratio }: EmergencyRating): void {
  const { response } = transient;
  const t = 3600 * hours;
  const quantity = ["ratio", "Part of the steady rise at its end", ""] as const;
  const short = t <= response.shortUntil;
  if (!short && response.at(t) !== response.on(response.long, t)) {
    w.result([quantity[0], `${quantity[1]}, between the short and long circuits`, ""], ratio, cyclicClause("4.1.4"));
    return;
  }
  const network = short ? response.short : response.long;
  const part = short ? w.within("_short", "short durations") : w;
  if (short) networkSteps(part, network, cyclicClause("4.3.2"));
  part.step(["alpha_t", "Attainment factor at its end", ""], cyclicClause("equation 4-35"), attainmentOf("3600*hours"));
  const { soil } = response.surroundings;
  const fraction = soil && network.soil > 0 ? soilFraction(soil.sources, soil.delta, t) : 0;
  w.result(["gamma_t", "Part of the ground's rise at its end", ""], fraction, cyclicClause("equation 4-36"));
  const [TA, TB, alpha] = ["TA", "TB", "alpha_t"].map((symbol) => part.exported(symbol));
  w.step(quantity, cyclicClause("equation 4-71"), `${alpha}*(${TA}+${TB}+gamma_t*T_soil)/(TA+TB+T_soil)`, ratio);
}

export function emergencySteps(w: Working, transient: Transient, emergency: EmergencyRating): void {
  responseSteps(w, transient);
  w.input(["hours", "Duration of the emergency", "h"], emergency.hours);
  preloadStep(w, transient, emergency);
  if (!w.find("emergency_temperature"))
    w.input(["emergency_temperature", "emergency temperature", "°C"], emergency.limit, "default");
  if (emergency.stepped) {
    dryingStep(w, transient);
    answerSteps(w, ["I2", "Emergency rating", "A"], emergency.stepped);
    return phaseDutySteps(w, transient.rated.circuit);
  }
  ratioSteps(w, transient, emergency);
  const source = cyclicClause("8.1");
  w.step(["theta_R_inf", "Steady Joule rise at the rating", "K"], source, "n*Wc*(TA+TB+T_soil)", transient.jouleRise);
  w.step(["r", "Joule rise allowed ÷ that", ""], source, "1+(emergency_temperature-theta_c)/theta_R_inf", emergency.r);
  w.step(["h1", "Preload ÷ rating", ""], source, "I1/I");
  w.result(["theta_1", "Conductor at the preload", "°C"], emergency.start, clause("1.4"));
  w.result(["R1", "A.c. resistance then", "Ω/m"], emergency.R1, clause("2.1"));
  w.result(["Rmax", "A.c. resistance at the emergency temperature", "Ω/m"], emergency.Rmax, clause("2.1"));
  emergencyStep(w, ["I", "R", "r"], emergency.I2, emergency.capped);
  w.result(["theta_end", "Conductor at the end, by stepping", "°C"], steppedTemperature(transient, emergency), STEPPED);
  phaseDutySteps(w, transient.rated.circuit);
}

/** Adds the ratings that a `loss-load factor` or `emergency hours` ask for. Gives the reasons for any that are refused. */
export function dutySteps(w: Working, study: Study): Finding[] {
  const { "loss-load factor": mu, "emergency hours": hours } = study.input;
  return [
    mu !== undefined && attempt(() => cycleSteps(w, study.transient, study.cycle)),
    hours !== undefined && attempt(() => emergencySteps(w, study.transient, study.emergency)),
  ].flatMap((outcome) => (outcome instanceof InputError ? asWarning(outcome) : []));
}
