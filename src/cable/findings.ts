/** What there may be to say of a conductor. */
import { defineWarning, figure } from "../findings";

export const resistanceBelowSolid = defineWarning(
  "resistance-below-solid",
  ({ area, metal }: { area: number; metal: string }) =>
    `The rating may be too high: R0 is less than that of ${figure(area)} mm² of solid ${metal}.`,
  "R0",
);

export const resistanceEstimated = defineWarning(
  "resistance-estimated",
  ({ area, metal }: { area: number; metal: string }) =>
    `The resistance is estimated from the nearest sizes, as IEC 60228 has no ${figure(area)} mm² ${metal} conductor. Give R0.`,
  "R0",
);

export const conductorDiameterEstimated = defineWarning(
  "conductor-diameter-estimated",
  ({ diameter }: { diameter: number }) =>
    `The conductor diameter is estimated as ${figure(diameter)} mm, as if solid. Give conductor diameter.`,
  "conductor diameter",
);

export const conductorDiameterUnusual = defineWarning(
  "conductor-diameter-unusual",
  ({ diameter, area, tooLarge }: { diameter: number; area: number; tooLarge: boolean }) =>
    `conductor diameter is ${diameter} mm, ${tooLarge ? "large" : "small"} for ${figure(area)} mm², so the rating may be wrong. Check that it is not another size's.`,
  "conductor diameter",
);

export const peripheralStrandsBeyondRange = defineWarning(
  "peripheral-strands-beyond-range",
  () => "The a.c. resistance is uncertain: the formula for peripheral strands is for up to 1600 mm² (Table 2).",
  "area",
);

export const moreThanSixSegments = defineWarning(
  "more-than-six-segments",
  () => "The rating may be a little low: ks is that of six segments, where Table 2 stops.",
  "segments",
);

export const millikenKsSuperseded = defineWarning(
  "milliken-ks-superseded",
  () =>
    "The rating may be too high: later editions have a higher ks for Milliken copper with extruded insulation. Try edition 2014.",
  "edition",
);

export const segmentalCopperBeyondRange = defineWarning(
  "segmental-copper-beyond-range",
  () =>
    "The a.c. resistance is uncertain: ks and kp for segmental copper are for four segments and under 1600 mm² (Table 2).",
  "conductor type",
);
