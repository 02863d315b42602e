/** One cable's loss factors. */
import type { Circuit } from "../../cross-section/circuit/build";
import type { MetalPart } from "../../cable/types";
import type { EddyPlan } from "../../cross-section/losses/eddy";
import type { Parallel } from "../../cross-section/losses/metals";
import type { Circulation } from "../../cross-section/losses/plan";
import { wiresTouch } from "../../cross-section/solver/losses";
import { type CableState, resistanceOf, temperatureOf } from "../../cable/state";
import { STEEL_WIRE } from "../../standards/iec60287-1-1/armour";
import { TAPE_PERMEABILITY } from "../../standards/iec60287-1-1/common-sheath";
import { TABLE_LIMITS, tableFactors } from "../../standards/iec60287-1-2/double-circuit";
import { type Formula, pipeFormula, singleCoreWireSteps, steelTapeSteps, wireArmourFormula } from "../formulas/armour";
import {
  circulatingSteps,
  commonSheathFormula,
  eddySteps,
  lambda0Step,
  reactanceSteps,
  routeSpacingStep,
  steelTapeFactorStep,
  thinSheathSteps,
} from "../formulas/sheath";
import { clause, GEOMETRY } from "../formulas/sources";
import type { Working } from "../working";
import { METAL_SUBSCRIPTS, thicknessOf } from "./metals";

const SHARING = "IEC 60287-1-3 (matrix solution)";

const sub = (part: MetalPart): string => METAL_SUBSCRIPTS[part.name];
const resistance = (part: MetalPart): string => (part.name === "armour" ? "RA" : `R_${sub(part)}`);

/** The symbols of the tubes that carry eddy currents: the one's own, or those of several in parallel. */
const eddyDiameter = ({ parts }: Parallel): string => (parts.length > 1 ? "d_eddy" : `d_${sub(parts[0])}`);
const eddyResistance = ({ parts }: Parallel): string => (parts.length > 1 ? "Rs_eddy" : resistance(parts[0]));

function diameterStep(w: Working, symbol: string, { parts, d }: Parallel): void {
  const squares = parts.map((part) => `d_${sub(part)}^2`).join("+");
  const [source, formula] =
    parts.length > 1 ? [clause("2.4.1"), `SQRT((${squares})/${parts.length})`] : [GEOMETRY, `d_${sub(parts[0])}`];
  w.step([symbol, "Mean diameter of the metal that carries induced current", "mm"], source, formula, d);
}

function parallelStep(w: Working, symbol: string, { parts }: Parallel): void {
  const [source, formula] =
    parts.length > 1
      ? [clause("2.4.1"), `1/(${parts.map((part) => `1/${resistance(part)}`).join("+")})`]
      : [clause("2.3"), resistance(parts[0])];
  w.step([symbol, "Resistance of the metal that carries induced current", "Ω/m"], source, formula);
}

/** What every cable's losses share. */
export function sharedLossSteps(w: Working, { losses, cable: { armour }, input, installation }: Circuit): void {
  const { circulation, common, steelWire } = losses;
  // A layout's reactances are a matrix.
  if (circulation && !installation.layout.custom) {
    diameterStep(w, "d", circulation);
    const sections = input["section lengths"]?.length;
    const s =
      sections && !losses.circulation?.parts[0].perCore
        ? routeSpacingStep(w, ["section_lengths", "section_spacings"], sections)
        : "s";
    if (circulation.X < Infinity) reactanceSteps(w, circulation.pattern, s, w.find("F_lay") ? "*F_lay" : "");
    const { eddy } = circulation;
    if (eddy && eddy.part.parts.length > 1) diameterStep(w, "d_eddy", eddy.part);
    if (eddy && eddy.method !== "alone")
      w.step(["z", "Sheath radius ÷ spacing", ""], clause("2.3.6.1"), `${eddyDiameter(eddy.part)}/(2*s)`, eddy.z);
    if (eddy?.method === "table")
      w.step(["y", "Spacing ÷ the gap between circuits", ""], "IEC 60287-1-2, 4.2", "s/(s_c-s1-s2)", eddy.y);
  }
  if (common) diameterStep(w, "d_common", common);
  if (armour?.metal !== "steel" || !(steelWire ?? losses.steelArmour)) return;
  w.step(["dA", "Mean diameter of the armour", "mm"], GEOMETRY, "d_A");
  if (armour.form === "tube") {
    w.step(["delta", "Equivalent thickness of the tapes", "mm"], clause("2.3.9"), "A_A/(PI()*dA)");
    w.input(["mu", "Relative permeability of the tapes", ""], TAPE_PERMEABILITY, `default (${clause("2.3.9")})`);
  }
  if (!steelWire) return;
  const source = `default (${clause("2.4.2.1")})`;
  diameterStep(w, "d", steelWire);
  w.step(["df", "Diameter of a wire", "mm"], GEOMETRY, "t_A");
  w.step(["n1", "Number of wires", ""], GEOMETRY, "armour_wires");
  w.input(["mu_e", "Permeability along the wires", ""], STEEL_WIRE.muE, source);
  w.input(
    ["mu_t", "Permeability across the wires", ""],
    wiresTouch(armour) ? STEEL_WIRE.muTouching : STEEL_WIRE.muSeparated,
    source,
  );
  w.input(["gamma", "Lag of the flux", "°"], STEEL_WIRE.gamma, source);
}

/** Gives the formula of the thin sheath's loss. */
function thinSteps(w: Working, { installation }: Circuit, plan: EddyPlan, index: number, state: CableState): string {
  const { part } = plan;
  const method = installation.layout.custom ? "field" : plan.method;
  if (method === "alone") return "0";
  w.step(["m", "Eddy parameter", ""], clause("2.3.6.1"), `omega*1e-7/${eddyResistance(part)}`);
  const { role } = installation.layout.sites[index];
  if (method === "flat" || method === "trefoil") return thinSheathSteps(w, method === "flat" ? role : "trefoil");
  if (method === "field" || method === "pair") {
    w.result(["lambda_field", "λ0·H·N·J by the field model", ""], state.thinLoss, "field model (computed)");
    return "lambda_field";
  }
  const { H, N, J, computed } = tableFactors(
    plan.order,
    index + 1,
    Math.min(w.value("m"), TABLE_LIMITS.m),
    plan.z,
    plan.y,
  );
  lambda0Step(w, role, "IEC 60287-1-2, 5");
  w.result(["H", "Coefficient H, interpolated", ""], H, "IEC 60287-1-2, Table 1");
  w.result(["N", "Coefficient N, interpolated", ""], N, "IEC 60287-1-2, Table 2");
  w.result(
    ["J", "Coefficient J, interpolated", ""],
    J,
    `IEC 60287-1-2, ${computed ? "Tables 6 to 11 (computed)" : "Tables 3 to 5"}`,
  );
  return "lambda0*H*N*J";
}

/** The formulas that make up the loss in each metal. */
type Terms = Record<MetalPart["name"], string[]>;

function share(terms: Terms, { parts }: Parallel, lambda: string, Rs: string): void {
  for (const part of parts) terms[part.name].push(parts.length > 1 ? `${lambda}*${Rs}/${resistance(part)}` : lambda);
}

function circulationSteps(
  w: Working,
  circuit: Circuit,
  plan: Circulation,
  [index, state]: [number, CableState],
  terms: Terms,
): void {
  const { role } = circuit.installation.layout.sites[index];
  parallelStep(w, "Rs", plan);
  const { custom } = circuit.installation.layout;
  if (custom) w.result(["lambda1'", "Circulating loss factor", ""], state.circulating, SHARING);
  else circulatingSteps(w, { ...plan, role, laterCrossBonding: circuit.edition.laterCrossBonding }, state.circulating);
  share(terms, plan, "lambda1'", "Rs");
  if (!plan.eddy) return;
  const tubes = plan.eddy.part;
  const [part] = tubes.parts;
  if (tubes.parts.length > 1) parallelStep(w, "Rs_eddy", tubes);
  const thin = thinSteps(w, circuit, plan.eddy, index, state);
  w.step(
    ["rho_s", "Resistivity of the sheath, hot", "Ω·m"],
    clause("2.3.6.1"),
    `rho20_${sub(part)}*(1+alpha20_${sub(part)}*(theta_${sub(part)}-20))`,
  );
  const size: [string, string] = [thicknessOf(part), `(d_${sub(part)}+${thicknessOf(part)})`];
  eddySteps(
    w,
    { resistance: eddyResistance(tubes), thin, size, reduced: !custom && plan.rule.eddy === "reduced" },
    circuit.losses.common ? undefined : state.eddy,
  );
  share(terms, tubes, "lambda1''", "Rs_eddy");
}

function steelArmourSteps(
  w: Working,
  { cable, losses: { circulation }, edition }: Circuit,
  armour: MetalPart,
): Formula {
  if (armour.form === "tube") return steelTapeSteps(w);
  const [source, formula] = wireArmourFormula(cable.n, cable.conductor.sector, "A_A");
  if (!circulation) return [source, formula];
  w.step(["lambda2_bare", "Armour loss factor with no screening", ""], source, formula);
  const lambda1 = edition.screeningKeepsFactor ? "lambda1'" : "lambda_bonded";
  return [clause("2.4.2.5"), `lambda2_bare*MAX(1-${lambda1}*R/Rs,0)`];
}

/** Steps to lambda1 and lambda2, and to lambda_scr where a screen's loss enters inside a sheath's. */
export function lossSteps(w: Working, circuit: Circuit, index: number, state: CableState): void {
  const { losses, cable, known, input } = circuit;
  const terms: Terms = { screen: [], sheath: [], armour: [], pipe: [] };
  let armourSource = clause("2.4");
  const armourLoss = ([source, formula]: Formula): void => {
    armourSource = source;
    terms.armour.push(formula);
  };
  if (circuit.installation.layout.custom)
    w.result(["k_share", "The cable's share of its phase's current", ""], state.share, SHARING);
  for (const part of [cable.screen, cable.sheath, cable.armour]) {
    if (!part) continue;
    w.iterated(
      [`theta_${sub(part)}`, `Temperature of the ${part.name}`, "°C"],
      temperatureOf(part, state),
      clause("2.3"),
    );
    if (part.R20 === Infinity) continue;
    const formula = `R20_${sub(part)}*(1+alpha20_${sub(part)}*(theta_${sub(part)}-20))`;
    w.step(
      [resistance(part), `Resistance of the ${part.name}`, "Ω/m"],
      clause("2.3"),
      formula,
      resistanceOf(part, state),
    );
  }
  if (losses.circulation) circulationSteps(w, circuit, losses.circulation, [index, state], terms);
  if (losses.common) {
    parallelStep(w, "Rs_common", losses.common);
    const [source, formula] = commonSheathFormula(cable.n, cable.conductor.sector, ["Rs_common", "d_common"]);
    const tape = w.find("delta") ? `*${steelTapeFactorStep(w, "d_common")}` : "";
    w.step(["lambda_common", "Loss factor of the metal round the cores", ""], source, formula + tape);
    share(terms, losses.common, "lambda_common", "Rs_common");
  }
  if (losses.steelArmour) armourLoss(steelArmourSteps(w, circuit, losses.steelArmour));
  if (losses.pipe)
    armourLoss(
      pipeFormula(
        input["pipe configuration"] ?? "mean",
        circuit.frequency,
        cable.pipe ? "pipe_inner_diameter" : "duct_inner_diameter",
      ),
    );
  if (losses.steelWire) {
    parallelStep(w, "Re", losses.steelWire);
    const { formation } = circuit.installation.layout;
    const [source, formula] = singleCoreWireSteps(
      w,
      formation === "single" ? undefined : formation === "flat" ? "2^(1/3)*s" : "s",
      "armour_lay",
    );
    w.step(["lambda1'", "Half the loss factor of sheath and armour", ""], source, formula, state.circulating);
    terms.screen.push("lambda1'");
    armourLoss([source, "lambda1'"]);
  }
  const sum = (parts: string[]): string => parts.join("+") || "0";
  const lambda1 = known.lambda1 === undefined ? sum([...terms.screen, ...terms.sheath]) : "lambda1_known";
  w.step(
    ["lambda1", "Sheath loss factor", ""],
    known.lambda1 === undefined ? clause("2.3") : "given",
    lambda1,
    state.lambda1,
  );
  w.step(
    ["lambda2", "Armour loss factor", ""],
    known.lambda2 === undefined ? armourSource : "given",
    known.lambda2 === undefined ? sum(terms.armour) : "lambda2_known",
    state.lambda2,
  );
  if (state.T2Inner > 0) {
    w.step(
      ["lambda_scr", "The screen's part of lambda1", ""],
      clause("2.3"),
      known.lambda1 === undefined ? sum(terms.screen) : "lambda1",
      state.screenLambda,
    );
  }
}
