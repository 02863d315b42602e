import { ratingEquationSteps } from "../../explain/clauses/rating";
import { clause } from "../../explain/formulas/sources";
import { number, word } from "../../inputs/spec";
import { DRYING_WORDS } from "../../inputs/words/words";
import { ratingOf } from "../../study/clauses/rating";
import { declare, options } from "../runtime/declaration";
import { explainer, length, R } from "../runtime/symbols";

const PARAMETERS = {
  delta_theta: number("K", [0.1, 300], "Permitted rise of the conductor over the ambient."),
  R,
  Wd: number("W/m", [0, 200], "Dielectric loss of one core."),
  T1: number("K·m/W", [0.001, 10], "Thermal resistance from one conductor to the sheath."),
  T2: number("K·m/W", [0, 5], "Thermal resistance from sheath to armour."),
  T3: number("K·m/W", [0, 5], "Thermal resistance of the oversheath."),
  T4: number("K·m/W", [0.001, 30], "External thermal resistance."),
  n: number("", [1, 61], "Loaded conductors in the cable.", { integer: true }),
  lambda1: number("", [0, 20], "Sheath loss factor."),
  lambda2: number("", [0, 20], "Armour loss factor."),
};

const OPTIONS = {
  drying: word(DRYING_WORDS, "Let the soil dry out (1.4.2), or keep it moist (1.4.3)."),
  v: number("", [1, 20], "Dry ÷ moist thermal resistivity."),
  "delta theta x": number("K", [0, 100], "Critical rise of the soil over the ambient."),
  absorption: number("", [0.05, 1], "Solar absorption coefficient.", { aliases: ["sigma"] }),
  De: length("Outer diameter of the cable.", 2, 600),
  "solar radiation": number("W/m²", [10, 1500], "Intensity of the sun.", {
    zero: true,
    aliases: ["H"],
    otherwise: "1000, with absorption",
  }),
};

export const IEC_RATING = declare({
  name: "IEC_RATING",
  group: "Losses and the rating equation",
  help: "The continuous rating in A from losses and thermal resistances: buried, with drying, or in air and sun.",
  clause: clause("1.4"),
  notes:
    "For d.c. pass R' and zeros for Wd, lambda1 and lambda2. With drying it gives the lower of that rating and the moist one; to avoid drying, pass R at the temperature that the conductor then reaches.",
  parameters: PARAMETERS,
  rest: options(OPTIONS),
  example: [70, 3.952153e-5, 0.385138, 0.419871, 0, 0.086719, 1.594693, 1, 0.293904, 0],
  value: ratingOf,
  explain: explainer("Continuous rating", [PARAMETERS, OPTIONS], ratingEquationSteps),
});
