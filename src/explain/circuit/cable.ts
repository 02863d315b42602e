/** A cable's diameters, and the thermal resistance of each of its layers. */
import type { Cable, Layer, Zone } from "../../cable/types";
import { type LayerName, SUBSCRIPTS } from "../../inputs/labels/layers";
import { cyclicClause, GEOMETRY, thermalClause } from "../formulas/sources";
import { ringOf } from "../formulas/thermal";
import type { Working } from "../working";
import { fillerSteps, layUpSteps, type Ring, type Rings, sharedSteps } from "./cores";
import type { Givens } from "./given";
import { metalResistanceSteps, metalSizeSteps } from "./metals";

/** The symbols that add up to each zone's resistance, and those round the insulation. */
export interface CableSymbols {
  zones: Record<Zone, string[]>;
  insulation: Ring;
}

function conductorSteps(w: Working, { input }: Givens, { conductor }: Cable): void {
  const bore = input["conductor inner diameter"] ? "+conductor_inner_diameter^2" : "";
  const given =
    input["conductor type"] === "oval" ? "SQRT(conductor_diameter*conductor_minor_diameter)" : "conductor_diameter";
  const estimated = input["conductor diameter"] === undefined;
  w.step(
    ["dc", "Conductor diameter", "mm"],
    estimated ? "default (as if solid)" : GEOMETRY,
    estimated ? `SQRT(4*S/PI()${bore})` : given,
    conductor.diameter,
  );
}

/** Gives the symbol of the diameter over a layer, as it is rated. */
function layerDiameterStep(w: Working, givens: Givens, layer: Layer & { name: LayerName }, under: string): string {
  const sub = SUBSCRIPTS[layer.name];
  const quantity = `Diameter over the ${layer.name}`;
  const unloaded = "(D_all-D_lu)";
  if (w.find(`D_${sub}`)) {
    if (w.value(`D_${sub}`) === layer.outer) return `D_${sub}`;
    return w.step(
      [`D_${sub}_n`, `${quantity}, less the unloaded cores`, "mm"],
      GEOMETRY,
      `D_${sub}-${unloaded}`,
      layer.outer,
    );
  }
  if (!w.find(`t_${sub}`)) {
    const skin = givens.input["skin thickness"] ? "-t_skin" : "";
    const sum = layer.outer + 2 * (givens.input["skin thickness"] ?? 0);
    const less = w.value("overall_diameter") - sum > 1e-9 ? `-${unloaded}` : "";
    w.step(
      [`t_${sub}`, `Thickness of the ${layer.name}`, "mm"],
      GEOMETRY,
      `(overall_diameter${less}-${under})/2${skin}`,
    );
  }
  return w.step([`D_${sub}`, quantity, "mm"], GEOMETRY, `${under}+2*t_${sub}`, layer.outer);
}

function sizeSteps(w: Working, givens: Givens, cable: Cable): Rings {
  const rings = new Map<Layer, Ring>();
  let [under, start, rho] = ["dc", "dc", ""];
  let assembled = cable.cores === undefined;
  const assemble = (): void => {
    if (!assembled) under = start = layUpSteps(w, givens, cable, under);
    assembled = true;
  };
  for (const part of cable.parts) {
    if (!part.perCore) assemble();
    if (part.metal !== undefined) {
      under = start = metalSizeSteps(w, givens, part, under);
      if (part.outer > part.d + part.thickness)
        start = w.step(["D_mean", "Mean outside of the corrugations", "mm"], thermalClause("T3"), "d_sh+ts");
      continue;
    }
    if (part.name === "corrugation") {
      under = w.step(
        ["D_corr", "Mean inside of the corrugations", "mm"],
        thermalClause("T1"),
        "(crest_diameter+trough_diameter)/2-ts",
        part.outer,
      );
    } else {
      under = layerDiameterStep(w, givens, part as Layer & { name: LayerName }, under);
      const tabulated =
        part.name === "insulation" || (part.name === "oversheath" && givens.input.oversheath !== undefined);
      rho = givens.use(`${part.name} resistivity`, part.rho, tabulated ? cyclicClause("Table E1") : undefined);
    }
    rings.set(part, [start, under, rho]);
    start = under;
  }
  assemble();
  w.step(
    ["De", w.find("D_all") ? "Overall diameter, as rated" : "Overall diameter", "mm"],
    GEOMETRY,
    under,
    cable.diameter,
  );
  return rings;
}

export function cableSteps(w: Working, givens: Givens, cable: Cable): CableSymbols {
  w.input(
    ["n", "Loaded conductors in the cable", ""],
    cable.n,
    givens.input.cores ? (givens.input.sourceOf("cores") ?? "given") : "default",
  );
  conductorSteps(w, givens, cable);
  const rings = sizeSteps(w, givens, cable);
  for (const part of [cable.screen, cable.sheath, cable.armour]) if (part) metalResistanceSteps(w, givens, cable, part);

  const zones: CableSymbols["zones"] = { T1: [], "T2 inner": [], "T2 outer": [], T3: [] };
  const { shared, filler } = cable.thermal;
  if (shared) zones.T1.push(sharedSteps(w, givens, cable, shared, rings));
  if (filler) zones[filler.zone].push(fillerSteps(w, givens, cable, filler, rings));
  for (const [layer, [inner, outer, rho]] of rings) {
    if (layer.weight === 0) continue;
    const own = layer.perCore ? `${layer.zone === "T1" ? "" : "/n"}${w.find("F_lay") ? "/F_lay" : ""}` : "";
    const weight = layer.perCore ? own : layer.zone === "T1" && cable.n > 1 ? "*n" : "";
    const symbol = `T_${layer.name === "corrugation" ? "corr" : SUBSCRIPTS[layer.name]}`;
    zones[layer.zone].push(
      w.step(
        [symbol, `Thermal resistance of the ${layer.name}`, "K·m/W"],
        thermalClause(layer.zone === "T1" || layer.zone === "T3" ? layer.zone : "T2"),
        ringOf(rho, outer, inner) + weight,
        layer.T,
      ),
    );
  }
  return { zones, insulation: rings.get(cable.insulationLayer) as Ring };
}
