/** The body of IEC_MOTOR_Z. */
import type { Result } from "../../cells/cell";
import { number } from "../../inputs/spec";
import { figure, refuse, type Warn } from "../../findings";
import type { Explanation } from "../../explain/step";
import { LOCKED_ROTOR, LOW_VOLTAGE, motorResistanceRatio, type VoltageClass } from "../../standards/iec60909-2/motors";
import { type Impedance, motorImpedance } from "../../standards/iec60909-2/nameplate";
import type { Arguments } from "../runtime/declaration";
import { givenSteps } from "../runtime/given-steps";
import { type Filling, fillingSteps, FROM_60909_0, nameplateResult } from "./filled";
import { checkMotor } from "./nameplate-units";

const CLAUSE = "IEC TR 60909-2 2.6";
const BLANK = { optional: true, zero: true } as const;

export const MOTOR_PARAMETERS = {
  Pr: number("kW", [0.05, 100_000], "The rated shaft power."),
  Ur: number("kV", [0.1, 36], "The rated voltage."),
  cos_phi: number("", [0.3, 1], "The rated power factor."),
  eta: number("", [0.3, 1], "The rated efficiency, as a fraction."),
  ILR: number("", [1.5, 15], "The ratio of locked-rotor to rated current.", { ...BLANK, otherwise: CLAUSE }),
  pole_pairs: number("", [1, 50], "The number of pairs of poles. It only chooses the defaults.", {
    ...BLANK,
    integer: true,
    otherwise: "1",
  }),
  RX: number("", [0.01, 2], "The ratio of resistance to reactance.", { ...BLANK, otherwise: FROM_60909_0 }),
};

export const MOTOR_HEADERS = ["R (Ω)", "X (Ω)", "Z (Ω)", "ILR/Ir", "R/X", "Filled"] as const;

type Call = Arguments<typeof MOTOR_PARAMETERS>;

function lockedRotor(voltage: VoltageClass, perPolePair: number): number {
  const { ratio, min, max } = LOCKED_ROTOR[voltage];
  if (perPolePair >= min && perPolePair <= max) return ratio;
  const holds = `the ${voltage}-voltage average holds from ${min} to ${max} kW a pole pair`;
  return refuse("Pr", `is ${figure(perPolePair)} kW a pole pair; ${holds}. Give ILR, or check pole_pairs`);
}

function motor(call: Call, warn: Warn): Impedance & { ILR: number; RX: number; filled: Filling[] } {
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
      source: `${CLAUSE}, ${voltage} voltage`,
    });
  if (!call.RX) filled.push({ quantity: ["RX", "Resistance over reactance", ""], value: RX, source: FROM_60909_0 });
  if (!pole_pairs && filled.length > 0)
    filled.push({ quantity: ["pole_pairs", "Pairs of poles", ""], value: 1, source: "taken as 1" });
  return { ...motorImpedance(Pr / (1000 * eta * cos_phi), Ur, ILR, RX), ILR, RX, filled };
}

export function motorTable(call: Call, warn: Warn): Result {
  const { R, X, Z, ILR, RX, filled } = motor(call, warn);
  return nameplateResult(MOTOR_HEADERS, [R, X, Z, ILR, RX], filled);
}

export function explainMotor(call: Call, warn: Warn): Explanation {
  const { R, X, Z, filled } = motor(call, warn);
  const working = givenSteps([MOTOR_PARAMETERS, Object.fromEntries(Object.entries(call).filter(([, value]) => value))]);
  fillingSteps(working, filled);
  working.step(["Sr", "Rated apparent power", "MVA"], FROM_60909_0, "Pr/(1000*eta*cos_phi)");
  working.step(["Z", "Impedance", "Ω"], FROM_60909_0, "Ur^2/(Sr*ILR)", Z);
  working.step(["X", "Reactance", "Ω"], FROM_60909_0, "Z/SQRT(1+RX^2)", X);
  working.step(["R", "Resistance", "Ω"], FROM_60909_0, "RX*X", R);
  return working.finish("Short-circuit impedance of an asynchronous motor");
}
