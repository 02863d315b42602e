/** The ground by the field method. Its solution is no worksheet formula, so the steps give what went in and came out. */
import type { Circuit } from "../../cross-section/circuit/build";
import { beyondStandard } from "../../cross-section/laying/thermal-method";
import type { SoilRegion } from "../../cross-section/laying/regions";
import { standardT4 } from "../../study/results/field";
import type { Solution } from "../../cross-section/solver/solution";
import type { CableState } from "../../cable/state";
import { THERMAL } from "../formulas/sources";
import type { Working } from "../working";

export const FIELD = "field method";
const K_M_W = "K·m/W";

function regionSteps(w: Working, { row, left, right, top, bottom, resistivity, dry }: SoilRegion): void {
  const given = (symbol: string, what: string, unit: string, value: number | undefined): void => {
    if (value !== undefined && Number.isFinite(value))
      w.input([`${symbol}_r${row}`, `soil regions row ${row}, ${what}`, unit], value);
  };
  given("x", "x", "mm", (left + right) / 2);
  given("width", "width", "mm", right - left);
  given("top", "top", "mm", top);
  given("bottom", "bottom", "mm", bottom);
  given("rho", "resistivity", K_M_W, resistivity);
  given("rho_dry", "dry resistivity", K_M_W, dry);
}

/** Gives the symbol of each element of the heating matrix. */
export function fieldSteps(w: Working, { input, installation, field: inField }: Circuit): string[][] {
  const field = inField?.thermal.field;
  if (!field || !installation.field) return [];
  if (!w.find("thermal_method"))
    w.input(["thermal_method", "thermal method", ""], "field", `default (with ${beyondStandard(input)})`);
  if (!w.find("surface_transfer")) w.input(["surface_transfer", "surface transfer", ""], "isothermal", "default");
  for (const region of installation.field.regions) if (region.row) regionSteps(w, region);
  const { panels, nodes, rings, unknowns } = field.mesh;
  const method = `boundary elements: ${panels.length} panels of ${nodes} nodes, and ${rings.length} isothermal surfaces`;
  w.result(["field_method", "Steady conduction in the ground, solved by", ""], method, FIELD);
  w.result(["N_field", "Unknowns of the field", ""], unknowns, FIELD);
  w.result(
    ["e_field", "Estimated discretisation error: the change at the last refinement", "%"],
    100 * field.error,
    FIELD,
  );
  const { heating } = installation;
  const symbols: string[][] = heating.map(() => []);
  heating.forEach((row, i) => {
    const suffix = heating.length > 1 ? `_${i + 1}` : "";
    const own = `Thermal resistance of the ground${suffix.replace("_", ", place ")}`;
    symbols[i][i] = w.result([`Tg${suffix}`, own, K_M_W], row[i], FIELD);
    for (let j = 0; j < i; j++) {
      const mutual = `Mutual heating of places ${j + 1} and ${i + 1}`;
      symbols[i][j] = symbols[j][i] = w.result([`Tg_${j + 1}_${i + 1}`, mutual, K_M_W], row[j], FIELD);
    }
  });
  return symbols;
}

/** One cable's own v and critical rise, which stand for the field's dry zone in the equations of 1.4.2. */
export function fieldDryingSteps(w: Working, { fieldV, fieldRise }: CableState): void {
  if (!fieldV) return;
  w.result(["v", "Growth of the dried ground's rise ÷ the moist ground's, at this load", ""], fieldV, FIELD);
  w.result(["Delta_theta_x", "The moist rise from which that growth would start", "K"], fieldRise, FIELD);
}

/** The standard's T4 beside the field's, where it has one. */
export function standardT4Step(w: Working, solution: Solution): void {
  const T4 = standardT4(solution);
  if (T4 !== undefined) w.result(["T4_standard", "T4 by the standard's formulas, for comparison", K_M_W], T4, THERMAL);
}
