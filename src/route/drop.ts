/** The voltage drop, the losses and the charging current of a route. */
import { defineError, defineNote, defineWarning, figure, type Finding, refuseWith } from "../findings";
import { conductorDrop } from "../standards/route/voltages";
import type { Circuit } from "../cross-section/circuit/build";
import { missing } from "../inputs/resolved/missing";
import { workingVoltage } from "../inputs/resolved/power";
import type { Solution } from "../cross-section/solver/solution";
import { conductorsOf, type Duty, type Figure, type Loading, loadingOf, lossResistance, runsOf } from "./duty";
import { type Positive, positiveSequence } from "./impedance";

export interface Drop extends Figure {
  loading: Loading;
  impedance: Positive;
  /** kV. */
  voltage: number;
  cos: number;
  /** Negative for a leading load. */
  sin: number;
}

const FOR_DROP = "for the voltage drop";

/** What the formula leaves out is named once it passes this part of the voltage, %. */
const LEFT_OUT = 0.25;

/** The steel's share of the reactance is lost in the drop unless the reactance gives more than this part of it. */
const REACTIVE = 0.2;

const worstPowerFactor = defineNote(
  "worst-power-factor",
  () => "No power factor is given, so the voltage drop is for the worst one.",
  "power factor",
);

export const losesWholeVoltage = defineError(
  "loses-whole-voltage",
  ({ length, current }: { length: number; current: number }) =>
    `length is ${length} m, over which ${figure(current)} A would lose the whole voltage.`,
  "length",
);

const phaseShiftLeftOut = defineWarning(
  "phase-shift-left-out",
  ({ drop }: { drop: number }) => `The voltage drop leaves out the shift of phase, with which it is ${figure(drop)} %.`,
);

const chargingRiseLeftOut = defineWarning(
  "charging-rise-left-out",
  ({ rise }: { rise: number }) =>
    `The voltage drop leaves out the charging current, which raises the far end by ${figure(rise)} %.`,
);

/** %; negative where a leading load raises the voltage. */
export function voltageDrop(duty: Duty): Drop {
  const loading = loadingOf(duty, FOR_DROP);
  const { solution, current, runs, length, findings } = loading;
  const { input, omega, dielectric } = solution.circuit;
  const voltage = workingVoltage(input, "voltage drop", (finding) => findings.push(finding));
  const impedance = positiveSequence(solution, FOR_DROP);
  const { R, X } = impedance;
  const given = omega === 0 ? 1 : input["power factor"];
  const cos = given ?? R / Math.hypot(R, X);
  if (given === undefined) findings.push(worstPowerFactor());
  const sin = (input.says("leading") ? -1 : 1) * Math.sqrt(1 - cos * cos);
  const perCent = (100 * (conductorsOf(solution) === 3 ? Math.sqrt(3) : 2) * length) / (1000 * voltage);
  const [value, across] = conductorDrop(current / runs, R, X, cos, sin).map((drop) => drop * perCent);
  if (Math.hypot(value, across) >= 100) refuseWith(losesWholeVoltage({ length, current }));
  const turned = 100 - Math.sqrt(100 ** 2 - across ** 2);
  if (turned > LEFT_OUT) findings.push(phaseShiftLeftOut({ drop: value + turned }));
  const rise = 50 * omega * dielectric.C * X * length ** 2;
  if (rise > LEFT_OUT) findings.push(chargingRiseLeftOut({ rise }));
  if (Math.abs(X * sin) > REACTIVE * R * cos) findings.push(...impedance.findings);
  return { value, findings, loading, impedance, voltage, cos, sin };
}

export interface Losses extends Figure {
  loading: Loading;
  /** Ω/m, with the screens' and armour's share. */
  R: number;
  /** Whether the dielectric loss is brought from the cable's voltage to the supply's. */
  atSupply: boolean;
}

/** kW in one circuit: its conductors, screens, armour and insulation. */
export function routeLosses(duty: Duty): Losses {
  const loading = loadingOf(duty, "for the losses");
  const { solution, current, runs, length, findings } = loading;
  const R = lossResistance(solution);
  const { input, dielectric } = solution.circuit;
  const { voltage = 1, "supply voltage": supply } = input;
  const atSupply = supply !== undefined && (input.Wd ?? input["voltage to earth"]) === undefined;
  const each = (current / runs) ** 2 * R + dielectric.Wd * (atSupply ? (supply / voltage) ** 2 : 1);
  return { value: (conductorsOf(solution) * runs * each * length) / 1000, findings, loading, R, atSupply };
}

export interface Charging extends Figure {
  /** Across the insulation, kV. */
  U0: number;
}

const isUnscreened = ({ cable }: Circuit): boolean =>
  cable.cores ? cable.construction === "belted" : !(cable.screen ?? cable.sheath ?? cable.armour);

const chargingUpperBound = defineNote(
  "charging-upper-bound",
  () => "The charging current is an upper bound: it takes each core as screened.",
);

/** A a phase, fed from one end. */
export function chargingCurrent(rated: Solution): Charging {
  const { input, omega, dielectric } = rated.circuit;
  const length = input.length ?? missing("length", "for the charging current");
  if (omega === 0) return { value: 0, findings: [], U0: 0 };
  const findings: Finding[] = [];
  const U0 =
    input["voltage to earth"] ??
    workingVoltage(input, "charging current", (finding) => findings.push(finding)) /
      (conductorsOf(rated) === 3 ? Math.sqrt(3) : 1);
  if (isUnscreened(rated.circuit)) findings.push(chargingUpperBound());
  return { value: runsOf(rated) * omega * dielectric.C * 1000 * U0 * length, findings, U0 };
}
