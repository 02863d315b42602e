import { DRYING_WORDS } from "../../inputs/words/words";
import { type Filled, number, word } from "../../inputs/spec";
import { needed, refuse } from "../../findings";
import { clause } from "../../explain/formulas/sources";
import { moistSoilSquared, ratingSquared, solarGain } from "../../standards/iec60287-1-1/rating";
import { type Arguments, declare, options } from "../runtime/declaration";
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

/** W/m²: what 1.4.4 takes for most latitudes. */
const USUAL_SUN = 1000;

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

type Options = Filled<typeof OPTIONS>;

function sunOf(o: Options): number {
  const H = o["solar radiation"] ?? (o.absorption === undefined ? 0 : USUAL_SUN);
  return H === 0 ? 0 : solarGain(needed(o.absorption, "absorption", "in the sun"), needed(o.De, "De", "in the sun"), H);
}

function rating(cable: Arguments<typeof PARAMETERS>, o: Options): number {
  const { delta_theta: rise, T4 } = cable;
  const sun = sunOf(o);
  let square = ratingSquared(rise - sun * T4, cable, T4);
  if (o.drying === "partial" || o.drying === "avoid") {
    if (sun > 0) refuse("drying", "is for buried cables, but the sun is given too");
    const critical = needed(o["delta theta x"], "delta theta x", "with drying");
    const v = o.drying === "partial" ? needed(o.v, "v", "with partial drying") : undefined;
    square = Math.min(
      square,
      v ? ratingSquared(rise + (v - 1) * critical, cable, v * T4) : moistSoilSquared(critical, cable, T4),
    );
  } else if (o.drying === undefined && (o.v ?? o["delta theta x"]) !== undefined) {
    refuse("drying", 'is needed with v or delta theta x: "partial" or "avoid"');
  }
  if (square <= 0)
    refuse(
      "delta_theta",
      `is ${rise} K, but with no current Wd${sun > 0 ? " and the sun" : ""} would already reach the limit`,
    );
  return Math.sqrt(square);
}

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
  value: rating,
  explain: explainer("Continuous rating", [PARAMETERS, OPTIONS], (w, args, o: Options) => {
    const equation = (rise: string, T4: string): string =>
      `SQRT((${rise}-Wd*(0.5*T1+n*(T2+T3+${T4})))/(R*(T1+n*(1+lambda1)*T2+n*(1+lambda1+lambda2)*(T3+${T4}))))`;
    const quantity = ["I", "Continuous rating", "A"] as const;
    if (sunOf(o) > 0) {
      if (!o["solar radiation"]) w.input(["solar_radiation", "Intensity of the sun", "W/m²"], USUAL_SUN, "default");
      w.step(
        quantity,
        clause("1.4.4.1"),
        equation("delta_theta-absorption*De/1000*solar_radiation*T4", "T4"),
        rating(args, o),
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
      w.step(quantity, source, "MIN(I_moist,I_dry)", rating(args, o));
    } else {
      w.step(quantity, clause("1.4.1.1"), equation("delta_theta", "T4"), rating(args, o));
    }
  }),
});
