/** The voltage drop, the losses and the charging current of a route. */
import { figure, note, refuse } from "../findings";
import { conductorDrop } from "../standards/route/voltages";
import type { Circuit } from "../cross-section/circuit/build";
import { missing } from "../inputs/resolved/missing";
import { phraseOf } from "../inputs/words/phrase";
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

/** %; negative where a leading load raises the voltage. */
export function voltageDrop(duty: Duty): Drop {
  const loading = loadingOf(duty, FOR_DROP);
  const { solution, current, runs, length, doubts } = loading;
  const { input, omega, dielectric } = solution.circuit;
  const voltage = workingVoltage(input, "voltage drop", (doubt) => doubts.push(doubt));
  const impedance = positiveSequence(solution, FOR_DROP);
  const { R, X } = impedance;
  const given = omega === 0 ? 1 : input["power factor"];
  const cos = given ?? R / Math.hypot(R, X);
  if (given === undefined) doubts.push(note("No power factor is given, so the voltage drop is for the worst one."));
  const sin = (/lead|cap/i.test(phraseOf(input, "power factor") ?? "") ? -1 : 1) * Math.sqrt(1 - cos * cos);
  const perCent = (100 * (conductorsOf(solution) === 3 ? Math.sqrt(3) : 2) * length) / (1000 * voltage);
  const [value, across] = conductorDrop(current / runs, R, X, cos, sin).map((drop) => drop * perCent);
  if (Math.hypot(value, across) >= 100)
    refuse("length", `is ${length} m, over which ${figure(current)} A would lose the whole voltage`);
  const turned = 100 - Math.sqrt(100 ** 2 - across ** 2);
  if (turned > LEFT_OUT)
    doubts.push(`The voltage drop leaves out the shift of phase, with which it is ${figure(value + turned)} %.`);
  const rise = 50 * omega * dielectric.C * X * length ** 2;
  if (rise > LEFT_OUT)
    doubts.push(`The voltage drop leaves out the charging current, which raises the far end by ${figure(rise)} %.`);
  if (Math.abs(X * sin) > REACTIVE * R * cos) doubts.push(...impedance.doubts);
  return { value, doubts, loading, impedance, voltage, cos, sin };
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
  const { solution, current, runs, length, doubts } = loading;
  const R = lossResistance(solution);
  const { input, dielectric } = solution.circuit;
  const { voltage = 1, "supply voltage": supply } = input;
  const atSupply = supply !== undefined && (input.Wd ?? input["voltage to earth"]) === undefined;
  const each = (current / runs) ** 2 * R + dielectric.Wd * (atSupply ? (supply / voltage) ** 2 : 1);
  return { value: (conductorsOf(solution) * runs * each * length) / 1000, doubts, loading, R, atSupply };
}

export interface Charging extends Figure {
  /** Across the insulation, kV. */
  U0: number;
}

const isUnscreened = ({ cable }: Circuit): boolean =>
  cable.cores ? cable.construction === "belted" : !(cable.screen ?? cable.sheath ?? cable.armour);

/** A a phase, fed from one end. */
export function chargingCurrent(rated: Solution): Charging {
  const { input, omega, dielectric } = rated.circuit;
  const length = input.length ?? missing("length", "for the charging current");
  if (omega === 0) return { value: 0, doubts: [], U0: 0 };
  const doubts: string[] = [];
  const U0 =
    input["voltage to earth"] ??
    workingVoltage(input, "charging current", (doubt) => doubts.push(doubt)) /
      (conductorsOf(rated) === 3 ? Math.sqrt(3) : 1);
  if (isUnscreened(rated.circuit))
    doubts.push(note("The charging current is an upper bound: it takes each core as screened."));
  return { value: runsOf(rated) * omega * dielectric.C * 1000 * U0 * length, doubts, U0 };
}
