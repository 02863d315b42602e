/** Where the cables lie, and how the ground, a duct or the air resists their heat. */
import { fieldSteps } from "./field";
import type { Circuit } from "../../cross-section/circuit/build";
import { gapOf as spacingOf } from "../../inputs/words/gap";
import { columnsOf, isTouchingTrefoil } from "../../cross-section/laying/layout";
import type { CableState } from "../../cable/state";
import { BUNDLE_DIAMETER, LARGEST_BUNDLE } from "../../standards/iec60287-2-1/ducts";
import { clause, cyclicClause, GEOMETRY, literal, thermalClause } from "../formulas/sources";
import { gapOf, ringOf } from "../formulas/thermal";
import type { Working } from "../working";
import { airSteps, surfaceSteps } from "./air";
import type { Givens } from "./given";
import { layoutSteps } from "./layout";
import { groundSteps } from "./ground";

/** A spacing as a formula: its own symbol, or what its words say of things `width` wide and of diameter `D`. */
function spacingFormula(symbol: string, given: number | string | undefined, width: string, D: string): string {
  if (typeof given !== "string") return symbol;
  const { size, unit, clear } = spacingOf(given);
  return `${clear ? `${width}+` : ""}${literal(size)}${unit === "D" ? `*${D}` : ""}`;
}

/** L, where a cover stands for it. */
function depthStep(w: Working, { input, installation: { layout, ground } }: Circuit, D: string): void {
  if (!ground || input.cover === undefined) return;
  const { formation, sites, units } = layout;
  const raised = isTouchingTrefoil(layout) || (formation === "trefoil" && sites.length > units);
  const covered = `cover+${D}/2${raised ? "+s1/SQRT(3)" : ""}`;
  const formula = input.depth === undefined ? covered : `MAX(${covered},L_given)`;
  w.step(["L", "Depth of the axis", "mm"], GEOMETRY, formula);
}

/** s_v, and the depth of each tier below the first. */
function tierStep(w: Working, { input, installation: { layout, ground } }: Circuit, D: string): void {
  const { tiers, tierSpacing, unitHeight, diameter } = layout;
  if (tiers === 1) return;
  const height = unitHeight > diameter ? `${D}+s1*SQRT(3)/2` : D;
  const given = input["tier spacing"];
  w.step(
    ["s_v", "Between the centres of tiers", "mm"],
    given === undefined ? "default (touching)" : GEOMETRY,
    tierSpacing === unitHeight ? height : spacingFormula("tier_spacing", given, height, D),
    tierSpacing,
  );
  for (let tier = 1; ground && tier < tiers; tier++)
    w.step([`L_t${tier + 1}`, `Depth of tier ${tier + 1}`, "mm"], GEOMETRY, `L+${tier}*s_v`);
}

/** The spacings s1, s2 and s_c, and for single cores s. */
export function spacingSteps(w: Working, { input }: Givens, circuit: Circuit): void {
  if (circuit.installation.layout.custom) return layoutSteps(w, circuit);
  const {
    cable,
    installation: { layout, duct },
  } = circuit;
  const D = duct ? "duct_outer_diameter" : "De";
  const { formation, sites, diameter } = layout;
  const lone = formation === "single" || (duct?.cables ?? 1) > 1;
  const flat = formation === "flat";
  if (!lone) {
    const first = formation === "trefoil" ? layout.spacing : sites[1].x - sites[0].x;
    const given = input.spacing
      ? spacingFormula("spacing", input.spacing, D, D)
      : `MIN(${(input["section spacings"] ?? []).map((_, k) => `section_spacings_${k + 1}`).join(",")})`;
    const touches = (gap: number): boolean => Math.abs(gap - diameter) < 1e-9 * diameter;
    w.step(
      ["s1", "Between the axes of neighbours", "mm"],
      input.spacing ? GEOMETRY : "default (touching)",
      touches(first) ? D : given,
      first,
    );
    const second = flat ? sites[2].x - sites[1].x : first;
    if (flat)
      w.step(
        ["s2", "Between the second and the third", "mm"],
        GEOMETRY,
        !input["second spacing"] ? "s1" : touches(second) ? D : "second_spacing",
        second,
      );
  }
  if (!cable.cores && formation !== "single") {
    w.step(
      ["s", "Between conductor axes", "mm"],
      flat ? clause("2.1.4.1") : GEOMETRY,
      lone ? "De" : flat ? "SQRT(s1*s2)" : "s1",
      layout.spacing,
    );
  }
  depthStep(w, circuit, D);
  tierStep(w, circuit, D);
  if (columnsOf(layout) === 1) return;
  const label =
    input["circuit spacing"] !== undefined
      ? "circuit_spacing"
      : lone && input.spacing !== undefined
        ? "spacing"
        : undefined;
  const span = lone ? "" : flat ? "s1+s2+" : "s1+";
  const formula = !label
    ? `${span}${lone ? D : "s1"}`
    : layout.unitSpacing === layout.unitWidth
      ? `${span}${D}`
      : spacingFormula(label, input["circuit spacing"] ?? input.spacing, `${span}${D}`, D);
  w.step(
    ["s_c", "Between the centres of circuits", "mm"],
    label ? GEOMETRY : "default (closest)",
    formula,
    layout.unitSpacing,
  );
}

/** What does not depend on temperature. Gives the symbol of each element of the heating matrix; "" where it is 0. */
export function surroundingSteps(w: Working, givens: Givens, circuit: Circuit): string[][] {
  const {
    layout: { sites },
    duct,
    ground,
    air,
  } = circuit.installation;
  const known = circuit.known.T4 !== undefined;
  if (duct && !known) {
    for (const key of ["U", "V", "Y"] as const) givens.use(`duct ${key}`, duct.constants[key], thermalClause("duct"));
    const wall = ringOf(
      givens.use("duct resistivity", duct.rho, cyclicClause("Table E1")),
      "duct_outer_diameter",
      "duct_inner_diameter",
    );
    w.step(
      ["T4''", "Thermal resistance of the duct's wall", "K·m/W"],
      thermalClause("duct"),
      `${duct.cables > 1 ? `${duct.cables}*` : ""}${wall}`,
      duct.cables * duct.wall,
    );
  }
  if (circuit.installation.field) return fieldSteps(w, circuit);
  if (!air)
    return ground && !known
      ? groundSteps(w, circuit, ground)
      : sites.map((_, i) => sites.map((__, j) => (i === j ? "T4_known" : "")));
  return airSteps(w, givens, circuit, air);
}

/** The part of T4 that only one cable's heat crosses, as a formula; "" if there is none. */
export function localSteps(w: Working, circuit: Circuit, state: CableState): string {
  const { duct, air } = circuit.installation;
  if (circuit.known.T4 !== undefined) return air ? "T4_known" : "";
  if (duct) {
    w.iterated(["theta_m", "Mean temperature in the duct", "°C"], state.ductTemperature, thermalClause("duct"));
    const more = duct.cables > LARGEST_BUNDLE ? `SQRT(${duct.cables}/${LARGEST_BUNDLE})*` : "";
    const De = duct.cables > 1 ? `${BUNDLE_DIAMETER[Math.min(duct.cables, LARGEST_BUNDLE)]}*${more}De` : "De";
    const gap = gapOf(["duct_U", "duct_V", "duct_Y"], De, "theta_m");
    w.step(
      ["T4'", "Thermal resistance of the space in the duct", "K·m/W"],
      thermalClause("duct"),
      `${duct.cables > 1 ? `${duct.cables}*` : ""}${gap}`,
      state.ductGap,
    );
    return air ? `T4'+T4''+${surfaceSteps(w, circuit, state, air)}` : "T4'+T4''";
  }
  return air ? surfaceSteps(w, circuit, state, air) : "";
}
