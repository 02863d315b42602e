/** How a multicore cable's cores lie, and the thermal resistances that no ring gives. */
import { THREE_AND_A_HALF } from "../../inputs/words/core-count";
import { isOuter, layersRoundCores, LEAST_BEDDING } from "../../cable/fillers";
import { LAY_ALLOWANCE } from "../../cable/lay-up";
import type { Cable, Cores, Filler, Layer, SharedT1 } from "../../cable/types";
import { LAY_UP_HELIX } from "../../standards/iec60287-2-1/internal";
import { clause, GEOMETRY, TB_880, THERMAL, thermalClause, UNCONFIRMED } from "../formulas/sources";
import {
  fillerOf,
  oilFilledOf,
  ringOf,
  roundFactorSteps,
  sectorFactorStep,
  separateSheathsOf,
} from "../formulas/thermal";
import type { Working } from "../working";
import type { Givens } from "./given";

/** The symbols of a layer's inner and outer diameters and its resistivity. */
export type Ring = [inner: string, outer: string, rho: string];
export type Rings = Map<Layer, Ring>;

/** Marks what the project adds to the standard's formulas. */
const EXTENDED = `${THERMAL}, extended and checked by finite elements`;

function touchingOf(count: number, sector: boolean, dc: string): string {
  if (!sector) return `(1+1/SIN(PI()/${count}))*(${dc}+t)`;
  const constant = `(t^2*COS(PI()/${count})/(4*SIN(PI()/${count}))-PI()/4*${dc}^2)`;
  return `(t+SQRT(t^2-4*PI()/${count}*${constant}))*${count}/PI()+t`;
}

function laidUpSteps(w: Working, givens: Givens, { conductor: { sector, area }, n }: Cable, cores: Cores): void {
  const { cores: count = n, "laid-up diameter": given } = givens.input;
  const touching = touchingOf(n, sector, "dc");
  const source =
    sector && given === undefined ? "default (sharp-cornered sectors, the least that they can be)" : GEOMETRY;
  if (count === n) {
    w.step(["D_lu", "Laid-up diameter", "mm"], source, given ? "laid_up_diameter" : touching, cores.laidUp);
    return;
  }
  let mean = "dc";
  if (count === THREE_AND_A_HALF) {
    const reduced = givens.use("reduced core area", area / 2, "half of the area");
    mean = w.step(["dc_mean", "Mean diameter of the four conductors", "mm"], GEOMETRY, `dc*(3+SQRT(${reduced}/S))/4`);
  }
  const all = touchingOf(Math.ceil(count), sector, mean);
  w.step(["D_all", "Diameter over all the cores", "mm"], source, given ? "laid_up_diameter" : all, cores.trueLaidUp);
  w.step(
    ["D_lu", "Laid-up diameter, as of the loaded cores alone", "mm"],
    clause("1.4.1"),
    given ? `D_all*(${touching})/(${all})` : touching,
    cores.laidUp,
  );
}

/** Gives the symbol of the laid-up diameter. `over` is that of the diameter over one core. */
export function layUpSteps(w: Working, givens: Givens, cable: Cable, over: string): string {
  const { n } = cable;
  const cores = cable.cores as Cores;
  givens.use("construction", cable.construction);
  w.step(["s", "Between conductor axes", "mm"], GEOMETRY, over, cores.s);
  w.step(["t", "Insulation between conductors", "mm"], GEOMETRY, "s-dc", cores.t);
  laidUpSteps(w, givens, cable, cores);
  if (cores.slack > 0) {
    const formula = `(D_lu-${LAY_ALLOWANCE}*${touchingOf(n, false, "dc")})/2`;
    w.step(["t_f", "Filler outside the cores", "mm"], GEOMETRY, formula, cores.slack);
  }
  w.step(["c", "From a conductor's axis to the cable's", "mm"], GEOMETRY, "(D_lu-s)/2", cores.c);
  const r1 = cable.conductor.sector && cores.slack > 0 ? "(D_lu-t)/2-t_f" : "(D_lu-t)/2";
  w.step(["r1", "Radius round the conductors", "mm"], GEOMETRY, r1, cores.r1);
  if (givens.input["core lay"] !== undefined) {
    w.step(["F_lay", "Lay-up factor", ""], TB_880, `SQRT(1+(PI()*${LAY_UP_HELIX[n]}*s/core_lay)^2)`, cores.layUp);
  }
  return "D_lu";
}

/** The thickness from the cores through `layers`. */
function thicknessOf(w: Working, rings: Rings, layers: Layer[]): string {
  const terms = layers.map((layer) => rings.get(layer) as Ring).map(([inner, outer]) => `(${outer}-${inner})/2`);
  return [...(w.find("t_f") ? ["t_f"] : []), ...terms].join("+") || "0";
}

const slackRing = (w: Working, rho: string): string => (w.find("t_f") ? `+${ringOf(rho, "D_lu", "(D_lu-2*t_f)")}` : "");

/** Gives the symbol of T1 of cores that share their insulation. */
export function sharedSteps(w: Working, givens: Givens, cable: Cable, shared: SharedT1, rings: Rings): string {
  const n = cable.n as 2 | 3;
  const layUp = w.find("F_lay") ? "/F_lay" : "";
  const quantity = ["T_cores", "Thermal resistance from a core to the sheath", "K·m/W"] as const;
  const t1 = shared.belted ? `t/2+${thicknessOf(w, rings, shared.within)}`.replace(/\+0$/, "") : "t/2";
  w.step(["t1", "Insulation from a conductor to the sheath", "mm"], GEOMETRY, t1, shared.t1);
  const rhoF = (): string => givens.use("filler resistivity", shared.rhoF);
  const slack = shared.slack === 0 ? "" : slackRing(w, `${n}*${shared.belted ? `(${rhoF()}-rho_i)` : rhoF()}`);
  if (shared.method === "oil-filled")
    return w.step(
      quantity,
      thermalClause("T1"),
      oilFilledOf("rho_i", cable.screen !== undefined) + layUp + slack,
      shared.T,
    );
  const last = shared.within.at(-1);
  const laidUp = shared.belted || !w.find("t_f") ? "D_lu" : "(D_lu-2*t_f)";
  if (shared.method === "sector") sectorFactorStep(w, n, last ? (rings.get(last) as Ring)[1] : laidUp);
  else roundFactorSteps(w, n);
  const source = shared.method === "sector" ? UNCONFIRMED : thermalClause("T1");
  const screening =
    shared.X === undefined
      ? ""
      : `${w.result(["K", "Screening factor, from its fitted curves", ""], shared.K, source)}*`;
  const filler = shared.filler > 0 ? `+${fillerOf(rhoF(), "rho_i")}` : "";
  const others = shared.poorer.map((layer) => {
    const [inner, outer, rho] = rings.get(layer) as Ring;
    return `+${layer.perCore ? "" : `${n}*`}${ringOf(`(${rho}-rho_i)`, outer, inner)}`;
  });
  const formula = `(${screening}rho_i*G/(2*PI())${filler})${layUp}${others.join("")}${slack}`;
  return w.step(quantity, thermalClause("T1"), formula, shared.T);
}

function wireScreenSteps(w: Working, rho: string, reach: string, T: number): string {
  w.step(["t1", "From a conductor to the next metal, or the surface", "mm"], GEOMETRY, `t/2+${reach}`);
  roundFactorSteps(w, 3);
  w.step(
    ["T_belted", "T1 as of belted cores with fillers", "K·m/W"],
    thermalClause("T1"),
    `rho_i*G/(2*PI())+${fillerOf(rho, "rho_i")}`,
  );
  const wires = w.find("D_scr") ? `+${ringOf("rho_i", "D_scr", "(d_scr-t_scr)")}` : "";
  const inner = w.find("t_f") ? "(D_lu-2*t_f)" : "D_lu";
  return w.step(
    ["T_f", "What that has over the layers' rings, as wires spread no heat", "K·m/W"],
    EXTENDED,
    `(T_belted-${ringOf("rho_i", "s", "dc")}${wires})/3-${ringOf("rho_i", `(${inner}+2*t1-t)`, inner)}${slackRing(w, rho)}`,
    T,
  );
}

/** Gives the symbol of the resistance between separately screened cores and what lies round them. */
export function fillerSteps(w: Working, givens: Givens, cable: Cable, filler: Filler, rings: Rings): string {
  const { layers, metal } = layersRoundCores(cable);
  const rho = givens.use("filler resistivity", filler.rho);
  const reach = thicknessOf(w, rings, layers);
  if (filler.method === "wires") return wireScreenSteps(w, rho, reach, filler.T);
  const bedding = thicknessOf(
    w,
    rings,
    layers.filter((layer) => !isOuter(layer)),
  );
  const quantity = ["T_f", "Thermal resistance of fillers and bedding", "K·m/W"] as const;
  w.step(
    ["X_f", `Bedding, of at least ${LEAST_BEDDING} mm, ÷ a core's diameter`, ""],
    thermalClause("T2"),
    `MAX(${bedding},${LEAST_BEDDING})/s`,
  );
  if (metal) return w.step(quantity, thermalClause("T2"), separateSheathsOf(rho, "X_f"), filler.T);
  w.step(
    ["T_bedded", "Fillers and bedding, as if armoured", "K·m/W"],
    thermalClause("T2"),
    separateSheathsOf(rho, "X_f"),
  );
  w.step(["X_e", "From the cores to the surface ÷ a core's diameter", ""], GEOMETRY, `(${reach})/s`);
  w.step(
    ["T_open", "Fillers, as the surface is the nearest isotherm", "K·m/W"],
    EXTENDED,
    `${separateSheathsOf(rho, "X_e")}-${ringOf(rho, "De", "(De-2*X_e*s)")}${slackRing(w, rho)}`,
  );
  return w.step(quantity, EXTENDED, "MAX(T_bedded,T_open)", filler.T);
}
