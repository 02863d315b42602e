/** A conductor's resistance and its insulation's loss, each with the checks of its clause. IEC 60287-1-1, 2.1 and 2.2. */
import { defineWarning, figure, refuse, type Warn } from "../../findings";
import { neighbouringAreas, standardResistance } from "../../standards/iec60228/resistance";
import { capacitance, dielectricLoss } from "../../standards/iec60287-1-1/dielectric";
import type { ConductorMetal } from "../../standards/iec60287-1-1/metals";
import {
  checkProximityRange,
  checkSkinRange,
  effectArgument,
  proximityEffect,
  skinEffect,
} from "../../standards/iec60287-1-1/resistance";

export const resistanceOfSize = (material: ConductorMetal, area: number): number =>
  standardResistance(material, area) ??
  refuse(
    "area",
    `is ${figure(area)} mm², not a standard size in ${material}; the nearest: ${neighbouringAreas(material, area).join(" or ")}`,
  );

/** Ω/m: more than a hot 1.5 mm² conductor has, so likelier Ω/km. */
const THINNEST = 0.016;

const resistanceUnit = defineWarning(
  "resistance-unit",
  ({ Rdc }: { Rdc: number }) =>
    `The unit may be wrong: Rdc is ${Rdc} Ω/m, that of a conductor under 1.5 mm². For Ω/km, type the unit with the value.`,
  "Rdc",
);

function warnOfUnit(Rdc: number, warn: Warn): void {
  if (Rdc > THINNEST) warn(resistanceUnit({ Rdc }));
}

const voltageUnit = defineWarning(
  "voltage-unit",
  ({ U0 }: { U0: number }) =>
    `The unit may be wrong: U0 is ${U0} V, too low for any dielectric loss. For kV, type the unit with the value.`,
  "U0",
);

export function skinFactor({ Rdc, f, ks }: Record<"Rdc" | "f" | "ks", number>, warn: Warn): number {
  warnOfUnit(Rdc, warn);
  const xs = effectArgument(Rdc, f, ks);
  checkSkinRange(xs, warn);
  return skinEffect(xs);
}

type Neighbours = Record<"Rdc" | "f" | "dc" | "s" | "kp", number> & { arrangement: "three" | "two" | "sector" };

export function proximityFactor({ Rdc, f, dc, s, kp, arrangement }: Neighbours, warn: Warn): number {
  if (s < dc) refuse("s", `is ${s} mm, less than the conductor diameter dc of ${dc} mm`);
  warnOfUnit(Rdc, warn);
  const xp = effectArgument(Rdc, f, kp);
  checkProximityRange(xp, warn);
  return proximityEffect(xp, dc, s, arrangement);
}

export const coreCapacitance = ({ epsilon, Di, dc }: Record<"epsilon" | "Di" | "dc", number>): number =>
  Di > dc ? capacitance(epsilon, Di, dc) : refuse("Di", `is ${Di} mm; wanted more than dc, ${dc} mm`);

export function coreDielectricLoss(
  { C, U0, tan_delta, f }: Record<"C" | "U0" | "tan_delta" | "f", number>,
  warn: Warn,
): number {
  if (U0 < 600) warn(voltageUnit({ U0 }));
  return dielectricLoss(2 * Math.PI * f, C, U0, tan_delta);
}
