/** The figures of a route as steps, after those of the rating. */
import type { Circuit } from "../cross-section/circuit/build";
import { chargingCurrent, routeLosses, voltageDrop } from "../route/drop";
import { conductorsOf, type Loading } from "../route/duty";
import { alphaOf, type Positive, positiveSequence, zeroSequenceOf } from "../route/impedance";
import { sheathVoltage } from "../route/sheath-voltage";
import type { Study } from "../study/rating/study";
import { attempt, defineNote, type Finding, InputError, sentenceOf } from "../findings";
import { REFERENCE_EARTH } from "../standards/iec60909-2/lines";
import type { ResultName } from "../study/results";
import type { Working } from "./working";

const DROP = "IEC 60364-5-52 Annex G, second-hand";
const SEQUENCE = "closed form of Kersting's method, second-hand";
const SHEATH = "IEEE 575, second-hand";
const AT_LOAD = "the steady state at the load, as for IEC_TEMPERATURE";
const WITH_LOSSES = "R·(1 + λ1 + λ2), the mean of the circuit's cables";

const perCable = ({ input }: Circuit): string => ((input["cables per phase"] ?? 1) > 1 ? "/cables_per_phase" : "");
const allCables = (circuit: Circuit): string => perCable(circuit).replace("/", "*");
const systemVoltage = ({ input }: Circuit): string => (input["supply voltage"] ? "supply_voltage" : "U");

function currentStep(w: Working, { solution: { circuit }, current, runs }: Loading): void {
  if (w.find("I_route")) return;
  if (!w.find("load")) w.result(["I_rated", "The rating, in place of a load", "A"], current, "as above");
  const formula = `${w.find("load") ? "load" : "I_rated"}${perCable(circuit)}`;
  w.step(["I_route", "Current in one conductor along the route", "A"], "equal shares", formula, current / runs);
}

function resistanceStep(w: Working, R: number): void {
  if (!w.find("R_route")) w.result(["R_route", `Resistance at the load: ${WITH_LOSSES}`, "Ω/m"], R, AT_LOAD);
}

/** One cable's reactance, as the step X_`at`. */
function reactanceSteps(w: Working, circuit: Circuit, { X, distance, screens }: Positive, at: "route" | "rated"): void {
  if (!w.find("X_open")) {
    const { diameter } = circuit.cable.conductor;
    w.result(["s_gm", "Geometric mean distance between conductors", "mm"], distance, "from the layout");
    const g = (alphaOf(circuit) * diameter) / 2;
    w.result(["r_gm", "Geometric mean radius of a conductor", "mm"], g, "α of IEC 60287-1-3, second-hand");
    w.step(["X_open", "Reactance with no current in the screens", "Ω/m"], SEQUENCE, "2e-7*omega*LN(s_gm/r_gm)");
    screens?.loops.forEach((loop, k) =>
      w.result([`X_loop${k + 1}`, "Reactance of a screen's loop", "Ω/m"], loop, "IEC 60287-1-1, 2.3.1 to 2.3.3"),
    );
  }
  if (screens)
    w.result([`Rs_${at}`, "Resistance of the screens", "Ω/m"], screens.Rs, at === "route" ? AT_LOAD : "at the rating");
  const terms = screens?.loops.map((_, k) => `X_loop${k + 1}^3/(Rs_${at}^2+X_loop${k + 1}^2)`) ?? [];
  const less = terms.length > 1 ? `-(${terms.join("+")})/${terms.length}` : terms.map((term) => `-${term}`).join("");
  w.step([`X_${at}`, `Reactance at the ${at === "route" ? "load" : "rating"}`, "Ω/m"], SEQUENCE, `X_open${less}`, X);
}

/** Each adds its steps and gives its findings; it refuses before it adds any. */
type Steps = (w: Working, study: Study) => void;

const dropSteps: Steps = (w, study) => {
  const { value, loading, impedance, cos, sin } = voltageDrop(study);
  const { circuit } = study.rated;
  currentStep(w, loading);
  resistanceStep(w, impedance.R);
  let along = "R_route";
  if (circuit.omega > 0) {
    reactanceSteps(w, circuit, impedance, "route");
    const given = circuit.input["power factor"] !== undefined;
    const factor = given ? "power_factor" : "R_route/SQRT(R_route^2+X_route^2)";
    w.step(["cos_phi", "Power factor", ""], given ? "given" : "default (the worst)", factor, cos);
    along = `(R_route*cos_phi${sin < 0 ? "-" : "+"}X_route*SQRT(1-cos_phi^2))`;
  }
  const conductors = conductorsOf(study.rated) === 3 ? "SQRT(3)" : "2";
  w.step(["dU", "Voltage drop", "V"], DROP, `${conductors}*I_route*length*${along}`);
  w.step(["dU_pc", "Voltage drop", "%"], DROP, `100*dU/(1000*${systemVoltage(circuit)})`, value);
};

const sheathSteps: Steps = (w, study) => {
  const { value, open } = sheathVoltage(study) ?? {};
  const quantity = ["U_sheath", "Standing voltage on the worst sheath", "V"] as const;
  if (value === 0 && !open) w.step(quantity, "earthed at both ends, or d.c.", "0");
  if (!open) return;
  const { loading, gradient, length, own, conductors, d } = open;
  currentStep(w, loading);
  // The conductors in phase with the sheath's own, and those behind and ahead of it.
  const turns = (angle: number): number => Math.round((3 * (angle - own.angle)) / (2 * Math.PI) + 3) % 3;
  const pair = conductors.some(({ angle }) => angle === Math.PI);
  const groups = pair ? [0, 1] : [0, 1, 2];
  for (const group of groups) {
    const logs = conductors
      .filter(({ angle }) => (pair ? Number(angle !== own.angle) : turns(angle)) === group)
      .map((other) => Math.log(other === own ? d / 2 : Math.hypot(other.x - own.x, other.depth - own.depth)));
    const mean = Math.exp(logs.reduce((sum, log) => sum + log) / logs.length);
    const whose = ["its own phase", "the next phase", "the third phase"][group];
    w.result([`s_ph${group + 1}`, `Mean distance from that sheath to ${whose}`, "mm"], mean, "from the layout");
  }
  const sets = conductors.length / groups.length;
  const linkage = pair ? "ABS(LN(s_ph2/s_ph1))" : "SQRT(LN(SQRT(s_ph2*s_ph3)/s_ph1)^2+0.75*LN(s_ph2/s_ph3)^2)";
  const formula = `2e-7*omega*I_route*${sets > 1 ? `${sets}*` : ""}${linkage}`;
  w.step(["E_sheath", "Voltage induced along it", "V/m"], SHEATH, formula, gradient);
  const { input } = study.rated.circuit;
  const [p, q] = [input["minor section p"] ? "p" : "1", input["minor section q"] ? "q" : "1"];
  const whole = input.bonding === "cross bonded" ? `length*MAX(1,${p},${q})/(1+${p}+${q})` : "length";
  const given = input["bonding length"] !== undefined;
  const from = given ? "given" : "default (one section)";
  w.step(["l_sheath", "From its earth to its peak", "m"], from, given ? "bonding_length" : whole, length);
  w.step(quantity, SHEATH, "E_sheath*l_sheath", value);
};

const chargingSteps: Steps = (w, { rated }) => {
  const { value, U0 } = chargingCurrent(rated);
  const { circuit } = rated;
  if (circuit.omega === 0) return;
  if (!w.find("C")) w.result(["C", "Capacitance", "F/m"], circuit.dielectric.C, "IEC 60287-1-1, 2.2");
  const toEarth = circuit.input["voltage to earth"]
    ? "voltage_to_earth"
    : `${systemVoltage(circuit)}${conductorsOf(rated) === 3 ? "/SQRT(3)" : ""}`;
  w.step(["U0_route", "The system's voltage to earth", "V"], "IEC 60287-1-1, 2.2", `1000*${toEarth}`, 1000 * U0);
  const formula = `omega*C*U0_route*length${allCables(circuit)}`;
  w.step(["I_charging", "Charging current of a phase", "A"], "fed from one end", formula, value);
};

const lossSteps: Steps = (w, study) => {
  const { value, loading, R, atSupply } = routeLosses(study);
  currentStep(w, loading);
  resistanceStep(w, R);
  const Wd = atSupply ? "Wd*(supply_voltage/U)^2" : "Wd";
  const formula = `${conductorsOf(study.rated)}${allCables(study.rated.circuit)}*(I_route^2*R_route+${Wd})*length/1000`;
  w.step(["P_loss", "Losses of the circuit", "kW"], "IEC 60287-1-1, 2", formula, value);
};

const positiveSteps: Steps = (w, { rated }) => {
  const impedance = positiveSequence(rated, "for the impedance");
  const { circuit } = rated;
  w.result(["R_rated", `Resistance at the rating: ${WITH_LOSSES}`, "Ω/m"], impedance.R, "as above");
  w.step(["R_pos", "Positive sequence resistance", "Ω/km"], SEQUENCE, `1000*R_rated${perCable(circuit)}`);
  if (circuit.omega === 0) return;
  reactanceSteps(w, circuit, impedance, "rated");
  w.step(["X_pos", "Positive sequence reactance", "Ω/km"], SEQUENCE, `1000*X_rated${perCable(circuit)}`);
};

const zeroSteps: Steps = (w, { rated }) => {
  const zero = zeroSequenceOf(rated);
  if (!zero) return;
  if (!w.find("earth_resistivity"))
    w.input(["earth_resistivity", "earth resistivity", "Ω·m"], REFERENCE_EARTH, "default (IEC TR 60909-2)");
  const source = `Carson's earth return, with ${[...zero.returns, "earth"].join(", ")} in parallel`;
  w.result(["R_zero", "Zero sequence resistance", "Ω/km"], 1000 * zero.R, source);
  w.result(["X_zero", "Zero sequence reactance", "Ω/km"], 1000 * zero.X, source);
};

const STEPS: readonly (readonly [names: ResultName[], Steps])[] = [
  [["voltage drop"], dropSteps],
  [["sheath voltage"], sheathSteps],
  [["charging current"], chargingSteps],
  [["losses"], lossSteps],
  [["positive sequence resistance", "positive sequence reactance"], positiveSteps],
  [["zero sequence resistance", "zero sequence reactance"], zeroSteps],
];

/** The results that the inputs call for, where none is named. */
function calledFor({ input }: Study): string[] {
  const { length, "bonding length": bonded, "earth resistivity": earth } = input;
  return [
    ...(length === undefined ? [] : ["voltage drop", "charging current", "losses"]),
    ...((length ?? bonded) === undefined ? [] : ["sheath voltage"]),
    ...(earth === undefined ? [] : ["positive sequence resistance", "zero sequence resistance"]),
  ];
}

const resultNotShown = defineNote(
  "result-not-shown",
  ({ result, cause }: { result: string; cause: Finding }) => `The ${result} is not shown: ${sentenceOf(cause)}`,
);

/** Adds the results that are `asked` and those that the inputs call for. Gives the names of those shown. */
export function routeSteps(
  w: Working,
  study: Study,
  asked: readonly string[] = [],
): { shown: ResultName[]; refusals: Finding[] } {
  const wanted = [...asked, ...calledFor(study)];
  const shown: ResultName[] = [];
  const refusals: Finding[] = [];
  for (const [names, steps] of STEPS) {
    if (!names.some((name) => wanted.includes(name))) continue;
    const own = attempt(() => steps(w, study));
    if (own instanceof InputError) refusals.push(resultNotShown({ result: names[0], cause: own.finding }));
    else shown.push(...names);
  }
  return { shown, refusals };
}
