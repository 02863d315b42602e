/** How buried cables heat themselves and each other, by images and the formulas for cables that touch. */
import type { Circuit } from "../../cross-section/circuit/build";
import type { Ground } from "../../cross-section/laying/ground";
import { closePitch, touchingRow } from "../../cross-section/laying/heating";
import { cablesIn, columnsOf, isTouchingTrefoil, type Layout } from "../../cross-section/laying/layout";
import { TREFOILS_APART } from "../../cross-section/laying/trefoils";
import { GEOMETRY, thermalClause } from "../formulas/sources";
import { bankSteps, isolatedOf, touchingFlatOf, touchingTrefoilOf } from "../formulas/thermal";
import type { Working } from "../working";
import { layoutGroundSteps } from "./layout";

/** What ends the symbols of a site's tier: nothing for the first. */
function tierOf({ sites, tiers }: Layout, site: number): string {
  const tier = Math.floor(site / (sites.length / tiers));
  return tier > 0 ? `_t${tier + 1}` : "";
}

/** Each site's place, as formulas for x and depth. */
function places(w: Working, { installation: { layout } }: Circuit): [x: string, depth: string][] {
  const each = layout.sites.length / layout.units;
  const trefoil = layout.formation === "trefoil" && each === 3;
  return layout.sites.map((site, i) => {
    const [unit, at] = [Math.floor(i / each) % columnsOf(layout), i % each];
    const L = `L${tierOf(layout, i)}`;
    const offset = (trefoil ? ["0", "-s1/2", "s1/2"] : ["0", "s1", "s1+s2"])[at];
    const x = w.step(
      [`x_${i + 1}`, `Across the trench, place ${i + 1}`, "mm"],
      GEOMETRY,
      unit > 0 ? `${offset}+${unit}*s_c` : offset,
    );
    if (!trefoil) return [x, L];
    return [
      x,
      w.step(
        [`L_${i + 1}`, `Depth, place ${i + 1}`, "mm"],
        GEOMETRY,
        at === 0 ? `${L}-s1/SQRT(3)` : `${L}+s1/(2*SQRT(3))`,
        site.depth,
      ),
    ];
  });
}

/** Unless it is given, a bank is centred on the circuit's tiers, or on all the circuits of a group. */
function bankDepthOf(w: Working, { input, installation: { layout, depth } }: Circuit, middle: number): string {
  if (input["bank depth"]) return "bank_depth";
  const { tiers, tierSpacing } = layout;
  if (Math.abs(depth + ((tiers - 1) * tierSpacing) / 2 - middle) > 1e-9)
    return w.input(["L_bank", "bank depth", "mm"], middle, "default (the middle of the circuits)");
  return tiers > 1 ? `(L+${tiers - 1}*s_v/2)` : "L";
}

export function groundSteps(w: Working, circuit: Circuit, ground: Ground): string[][] {
  const { layout, duct, metallic, isothermal, heating } = circuit.installation;
  const { sites } = layout;
  const rho = ground.bank ? "rho_c" : "rho_e";
  const D = duct ? "duct_outer_diameter" : "De";
  if (ground.bank)
    bankSteps(w, ["bank_width", "bank_height", bankDepthOf(w, circuit, ground.bank.depth)], ["rho_e", "rho_c"]);
  if (layout.custom) return layoutGroundSteps(w, circuit, rho, D);
  const bank = ground.bank ? `+${cablesIn(layout)}*T_bank` : "";
  const pitch = closePitch(layout);
  if (pitch) {
    w.step(
      ["s_t", "Distance from which close trefoils heat each other", "mm"],
      "fitted to IEC 60502-2, Tables B.19 and B.21 (second-hand)",
      `s_c-${D}+(s_c-2*${D})/${TREFOILS_APART}`,
      pitch,
    );
  }
  const at = sites.length > 1 && !pitch ? places(w, circuit) : sites.map((_, i) => ["0", `L${tierOf(layout, i)}`]);
  const columns = columnsOf(layout);
  const row = touchingRow(layout);
  const times = (count: number, i: number, j: number): string =>
    `${row > 0 && Math.floor(i / row) === Math.floor(j / row) ? `F_touch${tierOf(layout, i)}*` : ""}${count > 1 ? `${count}*` : ""}`;
  const images = (i: number, j: number): string => {
    const across = pitch ? `(${Math.abs((i % columns) - (j % columns))}*s_t)^2` : `(${at[i][0]}-${at[j][0]})^2`;
    return `${rho}/(4*PI())*LN((${across}+(${at[i][1]}+${at[j][1]})^2)/(${across}+(${at[i][1]}-${at[j][1]})^2))`;
  };
  // The formulas are written in u, which each tier has its own of.
  const inTier = (formula: string, site: number): string => formula.replace(/\bu\b/g, `u${tierOf(layout, site)}`);
  for (let first = 0; first < sites.length; first += sites.length / layout.tiers) {
    const tier = tierOf(layout, first);
    const which = tier.replace("_t", ", tier ");
    w.step(
      [`u${tier}`, `Depth ÷ the radius of the ${duct ? "duct" : "cable"}${which}`, ""],
      thermalClause("isolated"),
      `2*L${tier}/${D}`,
    );
    if (row === 0) continue;
    const metal = isothermal ? "in closed metal" : "with no closed metal";
    w.step(
      [`F_touch${tier}`, `The formula for a touching row ${metal} ÷ the method of images${which}`, ""],
      thermalClause("touching"),
      inTier(
        `${touchingFlatOf(row, rho, isothermal)}/(${isolatedOf(rho)}+${row - 1}*${images(first, first + 1)})`,
        first,
      ),
    );
  }
  const symbols: string[][] = sites.map(() => []);
  sites.forEach(({ count }, i) => {
    const alone = at[i][1] === "L" ? isolatedOf(rho) : `${rho}/(2*PI())*ACOSH(2*${at[i][1]}/${D})`;
    const own = isTouchingTrefoil(layout) ? touchingTrefoilOf(rho, metallic) : times(count, i, i) + alone;
    const suffix = sites.length > 1 ? `_${i + 1}` : "";
    symbols[i][i] = w.step(
      [`Tg${suffix}`, `Thermal resistance of the ground${suffix.replace("_", ", place ")}`, "K·m/W"],
      thermalClause(isTouchingTrefoil(layout) ? "touching" : "isolated"),
      inTier(own, i) + bank,
      heating[i][i],
    );
    for (let j = 0; j < i; j++) {
      const quantity = [`Tg_${j + 1}_${i + 1}`, `Mutual heating of places ${j + 1} and ${i + 1}`, "K·m/W"] as const;
      symbols[i][j] = symbols[j][i] = w.step(
        quantity,
        thermalClause("group"),
        times(count, i, j) + images(i, j),
        heating[i][j],
      );
    }
  });
  return symbols;
}
