export const LINE_PHASES = ["R", "S", "T"] as const;

/** N is a neutral conductor and E an earth conductor. */
export type Phase = (typeof LINE_PHASES)[number] | "N" | "E";

/** Forward: S lags R by 120°. */
export type Rotation = "forward" | "reverse";
