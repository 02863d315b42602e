import type { Quantity } from "./quantity";

export const HEAT_RESULTS = {
  "outlet temperature": {
    unit: "°C",
    help: "The air that leaves a tunnel.",
    aliases: ["outlet air temperature", "air outlet temperature", "outlet air"],
    of: ({ rated }) => rated.tunnel?.outlet,
  },
  "source rise": {
    unit: "K",
    help: "What the heat sources add to the conductor, in moist soil.",
    of: ({ rated }) => rated.circuit.sources && rated.governing.outsideRise,
  },
} as const satisfies Record<string, Quantity>;
