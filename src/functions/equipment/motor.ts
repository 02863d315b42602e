/** The arguments and the table of IEC_MOTOR_Z. */
import type { Result } from "../../cells/cell";
import { number } from "../../inputs/spec";
import type { Warn } from "../../findings";
import { FROM_60909_0 } from "../../study/clauses/filled";
import { nameplateResult } from "./filled";
import { MOTOR_CLAUSE, type MotorPlate, solveMotor } from "../../study/clauses/motor";
const BLANK = { optional: true, zero: true } as const;

export const MOTOR_PARAMETERS = {
  Pr: number("kW", [0.05, 100_000], "The rated shaft power."),
  Ur: number("kV", [0.1, 36], "The rated voltage."),
  cos_phi: number("", [0.3, 1], "The rated power factor."),
  eta: number("", [0.3, 1], "The rated efficiency, as a fraction."),
  ILR: number("", [1.5, 15], "The ratio of locked-rotor to rated current.", { ...BLANK, otherwise: MOTOR_CLAUSE }),
  pole_pairs: number("", [1, 50], "The number of pairs of poles. It only chooses the defaults.", {
    ...BLANK,
    integer: true,
    otherwise: "1",
  }),
  RX: number("", [0.01, 2], "The ratio of resistance to reactance.", { ...BLANK, otherwise: FROM_60909_0 }),
};

export const MOTOR_HEADERS = ["R (Ω)", "X (Ω)", "Z (Ω)", "ILR/Ir", "R/X", "Filled"] as const;

export function motorTable(call: MotorPlate, warn: Warn): Result {
  const { R, X, Z, ILR, RX, filled } = solveMotor(call, warn);
  return nameplateResult(MOTOR_HEADERS, [R, X, Z, ILR, RX], filled);
}
