/** How the air cools a cable or its duct, alone or in a group. */
import type { Circuit } from "../../cross-section/circuit/build";
import type { Air } from "../../cross-section/laying/air";
import type { CableState } from "../../cable/state";
import { outerResistance } from "../../cross-section/solver/temperatures";
import { AIR_CONSTANTS, BARE_METAL_FACTOR } from "../../standards/iec60287-2-1/air";
import { followsPower } from "../../standards/iec60287-2-2/groups";
import { clause, GEOMETRY, thermalClause } from "../formulas/sources";
import type { Working } from "../working";
import type { Givens } from "./given";

const IN_AIR = thermalClause("air");
const GROUPS = "IEC 60287-2-2 (second-hand)";

const surfaceOf = ({ installation }: Circuit): string => (installation.duct ? "duct_outer_diameter" : "De");

function ratioSteps(w: Working, { value, name, law, clearance }: NonNullable<Air["ratio"]>): void {
  const quantity = ["h_ratio", `h alone ÷ h of the hottest of ${name}`, ""] as const;
  w.result(["e_D", "Clearance in the group, in diameters", ""], clearance, GEOMETRY);
  if (law.power && followsPower(law, clearance)) w.step(quantity, GROUPS, `${law.power.a}/e_D^${law.power.b}`, value);
  else w.input(quantity, value, GROUPS);
}

function dissipationSteps(w: Working, { mounting, bare, ratio, h }: Air, D: string): void {
  for (const key of ["Z", "E", "g"] as const)
    w.input([`${key}_air`, `Constant ${key} of the mounting "${mounting}"`, ""], AIR_CONSTANTS[mounting][key], IN_AIR);
  if (ratio) ratioSteps(w, ratio);
  w.step(
    ["h", "Heat dissipation coefficient", "W/m²·K^1.25"],
    IN_AIR,
    `${bare ? `${BARE_METAL_FACTOR}*` : ""}(Z_air/(${D}/1000)^g_air+E_air)${ratio ? "/h_ratio" : ""}`,
    h,
  );
}

function factorStep(w: Working, { factor, arrangement }: Air): void {
  if (!factor) return;
  const { value, table, row, circuits, trays } = factor;
  if (arrangement) w.result(["N_group", "Circuits side by side", ""], arrangement.circuits, "counted");
  w.input(
    ["F_group", `Group factor: ${row}, column ${circuits}${trays > 1 ? `, ${trays} trays` : ""}`, ""],
    value,
    `a published factor, not a calculation: IEC 60364-5-52, Table ${table} (second-hand)`,
  );
}

/** What does not depend on temperature. Gives the symbol of each element of the heating matrix; "" where it is 0. */
export function airSteps(w: Working, givens: Givens, circuit: Circuit, air: Air): string[][] {
  const { layout, duct } = circuit.installation;
  const D = surfaceOf(circuit);
  givens.use("mounting", air.mounting);
  if (circuit.known.T4 === undefined) dissipationSteps(w, air, D);
  factorStep(w, air);
  if (air.sun > 0) {
    const shared = duct && duct.cables > 1;
    w.step(
      ["W_sun", `Sunlight absorbed${duct ? " by the duct, for each cable" : ""}`, "W/m"],
      clause("1.4.4"),
      `${givens.use("absorption", air.absorption, clause("Table 4"))}*${D}/1000*H_sun${shared ? `/${duct.cables}` : ""}`,
      air.sun,
    );
  }
  const [{ count }] = layout.sites;
  const trough =
    air.trough > 0
      ? w.step(
          ["T_trough", "Rise of the trough's air for each W/m", "K·m/W"],
          thermalClause("T4"),
          `${count > 1 ? `${count}*` : ""}1000/(3*trough_perimeter)`,
          count * air.trough,
        )
      : "";
  return layout.sites.map(() => layout.sites.map(() => trough));
}

/** Steps to T_air, from the surface of the cable or its duct. */
export function surfaceSteps(w: Working, circuit: Circuit, state: CableState, { h }: Air): string {
  const { layout, duct } = circuit.installation;
  const cables = duct?.cables ?? 1;
  const T = outerResistance(circuit, state);
  // Taken from T4 itself, which stays finite at no load.
  const rise = ((1000 * cables) / (Math.PI * layout.diameter * h * T)) ** 4;
  w.iterated(["Delta_theta_s", `Rise of the ${duct ? "duct's " : ""}surface over the air`, "K"], rise, IN_AIR);
  const formula = `${cables > 1 ? `${cables}*` : ""}1000/(PI()*${surfaceOf(circuit)}*h*Delta_theta_s^0.25)`;
  w.step(["T_air", "Thermal resistance to the air", "K·m/W"], IN_AIR, formula, T);
  return "T_air";
}
