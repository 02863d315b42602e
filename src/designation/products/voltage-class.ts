/** The standard voltage classes, and which of them a rated or a system voltage belongs to. */
import { defineError } from "../../findings";
import type { Description, NamingSystem, RatedVoltage } from "../description";
import { inVolts, subjectOf } from "./refusals";

/** kV. */
export interface VoltageClass {
  u0: number;
  u: number;
  /** The highest system voltage. */
  um: number;
  /** Low-voltage cables have no screens on their cores; the standards of high-voltage ones fix no thickness. */
  range: "low" | "medium" | "high";
}

const row = (u0: number, u: number, um: number): VoltageClass => ({
  u0,
  u,
  um,
  range: u <= 3 ? "low" : u <= 36 ? "medium" : "high",
});

// prettier-ignore
const CLASSES = [
  row(0.6, 1, 1.2), row(1.8, 3, 3.6), row(3.6, 6, 7.2), row(6, 10, 12), row(8.7, 15, 17.5), row(12, 20, 24),
  row(18, 30, 36), row(20.8, 36, 42), row(26, 45, 52), row(36, 66, 72.5), row(64, 110, 123), row(76, 132, 145),
  row(87, 150, 170), row(127, 220, 245), row(160, 275, 300), row(220, 400, 420),
];

/** The 35 kV cables of Russia and China. */
const CLASSES_35 = [row(20, 35, 42), row(21, 35, 40.5), row(26, 35, 40.5)];

/** ICEA's classes are named by the highest system voltage; UL's 600 V and 2 kV wires by the nominal one. */
const AMERICAN = [2.4, 5, 8, 15, 25, 28, 35].map((u) => row(u / Math.sqrt(3), u, 1.05 * u));

/** British and Australian names for a class have a U0 up to 6 % higher: 6.35/11 kV is 6/10 kV. */
const SAME_CLASS = 1.06;

/** The least class that serves `voltage`: by U0 where it is known, or else by Um. Undefined above 400 kV. */
export function classOf({ u0, u }: RatedVoltage, system: NamingSystem): VoltageClass | undefined {
  if (system === "north american" && u > 1.2 && u <= 36) return AMERICAN.find(({ um }) => u <= um);
  if (u === 35) {
    const usual = system === "chinese" ? 26 : system === "russian" ? 20 : undefined;
    const national = CLASSES_35.find((one) => one.u0 === (u0 ?? usual));
    if (national) return national;
  }
  // A Chinese 10 kV system is not solidly earthed, so its usual cable is 8.7/15 kV.
  const earth = u0 ?? (system === "chinese" && u === 10 ? 8.7 : 0);
  return CLASSES.find((one) => u <= one.um && earth <= SAME_CLASS * one.u0);
}

/** The highest system voltage (kV) of a cable named with `rated`. Below 0.6/1 kV it is a tenth above the name's. */
export function highestVoltage(rated: RatedVoltage, system: NamingSystem, voltageClass: VoltageClass): number {
  const stated = rated.u0 !== undefined || (system === "north american" && rated.u === 0.6);
  return stated && rated.u < 1 ? 1.1 * rated.u : Math.max(voltageClass.um, rated.um ?? 0);
}

export const nameOfVoltage = ({ u0, u }: RatedVoltage): string => `${u0 === undefined ? "" : `${u0}/`}${u} kV`;

/** A d.c. voltage may be half as high again as the a.c. limit. */
export const DC_RATIO = 1.5;

/** Whether a cable known only as one for `rated` kV may work at `system` kV. */
export function serves(rated: number, system: number, dc: boolean): boolean {
  return system <= (classOf({ u: rated }, "loose")?.um ?? 1.1 * rated) * (dc ? DC_RATIO : 1);
}

/** A cable is rated below the system's voltage. A search passes it over. */
export const belowVoltage = defineError(
  "below-voltage",
  ({ name, rated, system }: { name?: Description; rated: RatedVoltage; system: number }) =>
    name
      ? `${subjectOf(name)} is rated ${nameOfVoltage(rated)}, below the voltage of ${system} kV${inVolts(system)}.`
      : `it is for ${rated.u} kV, below the voltage of ${system} kV.`,
  "voltage",
);
