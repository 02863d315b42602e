/** An asynchronous motor's impedance from its nameplate. IEC TR 60909-2, 2.6. */
import { figure, refuse, type Warn } from "../../findings";
import { LOCKED_ROTOR, LOW_VOLTAGE, motorResistanceRatio, type VoltageClass } from "../../standards/iec60909-2/motors";
import { type Impedance, motorImpedance } from "../../standards/iec60909-2/nameplate";
import { checkMotor, type Filling, FROM_60909_0 } from "./nameplate";

/** In kW and kV. A blank is undefined or 0. */
export type MotorPlate = Record<"Pr" | "Ur" | "cos_phi" | "eta", number> &
  Partial<Record<"ILR" | "pole_pairs" | "RX", number>>;
export type Motor = Impedance & { ILR: number; RX: number; filled: Filling[] };

export const MOTOR_CLAUSE = "IEC TR 60909-2 2.6";

function lockedRotor(voltage: VoltageClass, perPolePair: number): number {
  const { ratio, min, max } = LOCKED_ROTOR[voltage];
  if (perPolePair >= min && perPolePair <= max) return ratio;
  const holds = `the ${voltage}-voltage average holds from ${min} to ${max} kW a pole pair`;
  return refuse("Pr", `is ${figure(perPolePair)} kW a pole pair; ${holds}. Give ILR, or check pole_pairs`);
}

export function solveMotor(call: MotorPlate, warn: Warn): Motor {
  const { Pr, Ur, cos_phi, eta, pole_pairs } = call;
  checkMotor(Pr, Ur, warn);
  const voltage = Ur <= LOW_VOLTAGE ? "low" : "medium";
  const perPolePair = Pr / (pole_pairs || 1);
  const ILR = call.ILR || lockedRotor(voltage, perPolePair);
  const RX = call.RX || motorResistanceRatio(voltage, perPolePair);
  const filled: Filling[] = [];
  if (!call.ILR)
    filled.push({
      quantity: ["ILR", "Locked-rotor over rated current", ""],
      value: ILR,
      source: `${MOTOR_CLAUSE}, ${voltage} voltage`,
    });
  if (!call.RX) filled.push({ quantity: ["RX", "Resistance over reactance", ""], value: RX, source: FROM_60909_0 });
  if (!pole_pairs && filled.length > 0)
    filled.push({ quantity: ["pole_pairs", "Pairs of poles", ""], value: 1, source: "taken as 1" });
  return { ...motorImpedance(Pr / (1000 * eta * cos_phi), Ur, ILR, RX), ILR, RX, filled };
}
