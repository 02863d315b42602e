/** What a call works out along a route. */
export type RoutePurpose =
  /** It checks `max voltage drop` and `max sheath voltage`. */
  | "limits"
  /** A result is for the whole route; or `length` is a schedule's column, which may be there for other ends. */
  | "length"
  | "voltage drop"
  | "sheath voltage"
  | "zero sequence";

const OF_RESULT: Readonly<Record<string, readonly (RoutePurpose | "power")[] | undefined>> = {
  "voltage drop": ["length", "voltage drop", "power"],
  "sheath voltage": ["length", "sheath voltage"],
  "charging current": ["length", "power"],
  losses: ["length", "power"],
  "zero sequence resistance": ["zero sequence"],
  "zero sequence reactance": ["zero sequence"],
};

/** Those of a continuous rating with these named results beside it. */
export const routePurposes = (results: readonly string[]): (RoutePurpose | "power")[] => [
  "limits",
  ...results.flatMap((name) => OF_RESULT[name] ?? []),
];
