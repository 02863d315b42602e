/** The rating equation from its own terms: buried, with drying, or in the sun. IEC 60287-1-1, 1.4. */
import { needed, refuse } from "../../findings";
import { type Ladder, moistSoilSquared, ratingSquared, solarGain } from "../../standards/iec60287-1-1/rating";

export type RatingTerms = Ladder & Record<"delta_theta" | "T4", number>;
export type RatingOptions = Partial<Record<"v" | "delta theta x" | "absorption" | "De" | "solar radiation", number>> & {
  drying?: "partial" | "avoid" | "none";
};

/** W/m²: what 1.4.4 takes for most latitudes. */
export const USUAL_SUN = 1000;

export function sunOf(o: RatingOptions): number {
  const H = o["solar radiation"] ?? (o.absorption === undefined ? 0 : USUAL_SUN);
  return H === 0 ? 0 : solarGain(needed(o.absorption, "absorption", "in the sun"), needed(o.De, "De", "in the sun"), H);
}

export function ratingOf(cable: RatingTerms, o: RatingOptions): number {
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
