/** The conductor's resistance and the dielectric loss. */
import type { Circuit } from "../../cross-section/circuit/build";
import type { CableState } from "../../cable/state";
import { standardResistance } from "../../standards/iec60228/resistance";
import {
  acSteps,
  capacitanceStep,
  dcSteps,
  dielectricStep,
  omegaStep,
  proximitySteps,
  skinSteps,
} from "../formulas/conductor";
import { clause, LATER } from "../formulas/sources";
import type { Working } from "../working";
import type { CableSymbols } from "./cable";
import type { Givens } from "./given";

/** What does not depend on temperature. */
export function electricalSteps(
  w: Working,
  givens: Givens,
  circuit: Circuit,
  [inner, outer]: CableSymbols["insulation"],
): void {
  const {
    cable: { conductor },
    dielectric,
    input,
    edition,
  } = circuit;
  const standard = standardResistance(conductor.metal, conductor.area) !== undefined;
  givens.use("max temperature", circuit.limit);
  givens.use("R0", conductor.R0, standard ? "IEC 60228, second-hand" : "scaled from IEC 60228");
  w.input(
    ["alpha20", "Temperature coefficient of the conductor", "1/K"],
    conductor.alpha20,
    `default (${clause("Table 1")})`,
  );
  if (circuit.omega === 0) {
    if (input.Wd === undefined) w.step(["Wd", "Dielectric loss", "W/m"], clause("1.4.1.2"), "0");
    return;
  }
  for (const k of ["ks", "kp"] as const)
    givens.use(k, conductor[k], edition.laterCoefficients ? LATER : clause("Table 2"));
  omegaStep(w);
  if (input.Wd !== undefined) return;
  givens.use("permittivity", dielectric.epsilon, clause("Table 3"));
  givens.use("tan delta", dielectric.tanDelta, clause("Table 3"));
  w.step(
    ["U0", "Voltage to earth", "V"],
    clause("2.2"),
    input["voltage to earth"] ? "1000*voltage_to_earth" : "1000*U/SQRT(3)",
  );
  capacitanceStep(w, [outer, inner], w.find("F_lay") ? "*F_lay" : "", dielectric.C);
  dielectricStep(w, dielectric.Wd);
}

/** R with the conductor at the temperature `theta`. */
export function resistanceSteps(w: Working, circuit: Circuit, state: CableState, theta: string): void {
  dcSteps(w, theta, state.Rdc);
  if (circuit.known.R !== undefined) {
    w.step(["R", "A.c. resistance", "Ω/m"], "given", "R_known*Rdc/(R0*(1+alpha20*(theta_max-20)))", state.R);
  } else if (circuit.omega === 0) {
    w.step(["R", "Resistance", "Ω/m"], clause("1.4.1.2"), "Rdc", state.R);
  } else {
    skinSteps(w, state.ys);
    if (circuit.proximity.s < Infinity) proximitySteps(w, circuit.proximity.arrangement, state.yp);
    else w.step(["yp", "Proximity effect factor of a cable alone", ""], clause("2.1"), "0");
    acSteps(w, circuit.losses.inSteel, state.R);
  }
}
