/** The sizes and resistances of a cable's screen, sheath, armour and pipe. */
import type { Cable, MetalPart } from "../../cable/types";
import { TAPE_LAY } from "../../standards/iec60287-1-1/armour";
import { METALS } from "../../standards/iec60287-1-1/metals";
import { clause, GEOMETRY, TB_880 } from "../formulas/sources";
import type { Working } from "../working";
import type { Givens } from "./given";

export const METAL_SUBSCRIPTS = { screen: "scr", sheath: "sh", armour: "A", pipe: "pipe" } as const;

/** The symbol of a part's thickness. */
export function thicknessOf({ name }: MetalPart): string {
  return name === "sheath" ? "ts" : `t_${METAL_SUBSCRIPTS[name]}`;
}

function thicknessFormula(part: MetalPart, { input }: Givens, under: string): string {
  if (part.name === "pipe") return "(pipe_outer_diameter-pipe_inner_diameter)/2";
  if (part.name === "armour") return part.wires === undefined ? "armour_thickness" : "armour_wire_diameter";
  if (part.form === "tube") return "screen_thickness";
  if (input["screen wire diameter"]) return "screen_wire_diameter";
  return input["screen wires"]
    ? "SQRT(4*screen_area/(PI()*screen_wires))"
    : `(SQRT(${under}^2+4*screen_area/PI())-${under})/2`;
}

/** Gives the symbol of the diameter over the part. */
export function metalSizeSteps(w: Working, givens: Givens, part: MetalPart, under: string): string {
  const sub = METAL_SUBSCRIPTS[part.name];
  const t = thicknessOf(part);
  const corrugated = part.name === "sheath" && givens.input["crest diameter"] !== undefined;
  if (part.name !== "sheath")
    w.step([t, `Thickness of the ${part.name}`, "mm"], GEOMETRY, thicknessFormula(part, givens, under), part.thickness);
  const mean = corrugated
    ? "(crest_diameter+trough_diameter)/2"
    : `${part.name === "pipe" ? "pipe_inner_diameter" : under}+${t}`;
  w.step([`d_${sub}`, `Mean diameter of the ${part.name}`, "mm"], GEOMETRY, mean, part.d);
  return w.step(
    [`D_${sub}`, `Diameter over the ${part.name}`, "mm"],
    GEOMETRY,
    corrugated ? "crest_diameter" : `d_${sub}+${t}`,
    part.outer,
  );
}

function areaFormula(part: MetalPart, givens: Givens): string {
  const t = thicknessOf(part);
  if (part.name === "screen" && part.form === "wires" && !givens.input["screen wires"]) return "screen_area";
  if (part.wires === undefined) return `PI()*d_${METAL_SUBSCRIPTS[part.name]}*${t}`;
  return `${givens.use(part.name === "screen" ? "screen wires" : "armour wires", part.wires, "as many as fit")}*PI()/4*${t}^2`;
}

/** The area, and the resistance at 20 °C, of a part that can carry current. */
export function metalResistanceSteps(w: Working, givens: Givens, cable: Cable, part: MetalPart): void {
  const sub = METAL_SUBSCRIPTS[part.name];
  const table = `default (${clause("Table 1")})`;
  w.step([`A_${sub}`, `Area of the ${part.name}`, "mm²"], GEOMETRY, areaFormula(part, givens), part.area);
  if (part.R20 === Infinity) return;
  w.input([`rho20_${sub}`, `Resistivity of the ${part.name} at 20 °C`, "Ω·m"], METALS[part.metal].rho20, table);
  w.input([`alpha20_${sub}`, `Temperature coefficient of the ${part.name}`, "1/K"], part.alpha20, table);
  const factors: string[] = [];
  if (part.lay !== undefined) factors.push(`SQRT(1+(PI()*d_${sub}/${part.name}_lay)^2)`);
  if (part.perCore && w.find("F_lay")) factors.push("F_lay");
  if (part === cable.armour && part.form === "wires" && part.metal === "steel") factors.push(`(1.2+0.2*(t_A-2)/3)`);
  if (part === cable.armour && part.form === "tube" && part.metal !== "steel") {
    factors.push(String(TAPE_LAY[givens.input["armour tape lay"] ?? "longitudinal"]));
  }
  const source =
    part === cable.armour
      ? clause(part.metal === "steel" ? "2.4.2" : "2.4.1")
      : factors.length > 0
        ? TB_880
        : clause("2.3");
  w.step(
    [`R20_${sub}`, `Resistance of the ${part.name} at 20 °C`, "Ω/m"],
    source,
    [`rho20_${sub}/A_${sub}*1e6`, ...factors].join("*"),
    part.R20,
  );
}
