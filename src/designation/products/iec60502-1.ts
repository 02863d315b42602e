/** Cables of 0.6/1 and 1.8/3 kV. IEC 60502-1, as GB/T 12706 and a maker's reference give it. */
import { defineNote } from "../../findings";
import { britishLayers } from "./british";
import { concentricNeutral } from "./concentric";
import { cordLayers } from "./cords";
import { METRIC_SIZES } from "./iec60228";
import type { Product } from "./types";
import { banded, type Bands } from "./sheet";
import type { Standard } from "./standard";

const builtFor1kV = defineNote(
  "built-for-1-kv",
  () => "The cable is built with the thicknesses of 0.6/1 kV.",
  "designation",
);

/** Insulation (mm) by area (mm²) at 0.6/1 kV. Hard EPR is as XLPE. */
// prettier-ignore
const THICKNESS = {
  PVC: [
    [2.5, 0.8], [16, 1], [35, 1.2], [70, 1.4], [120, 1.6], [150, 1.8], [185, 2], [240, 2.2], [300, 2.4], [400, 2.6],
    [800, 2.8], [1000, 3],
  ],
  XLPE: [
    [16, 0.7], [35, 0.9], [50, 1], [95, 1.1], [120, 1.2], [150, 1.4], [185, 1.6], [240, 1.7], [300, 1.8], [400, 2],
    [500, 2.2], [630, 2.4], [800, 2.6], [1000, 2.8],
  ],
} satisfies Record<string, Bands>;

function insulationThickness({ name, insulation, area, voltageClass }: Product): number {
  const thin = insulation === "EPR" ? (name.insulation ?? name.usual?.insulation) === "HEPR" : /PE$/.test(insulation);
  const at1kV = banded(THICKNESS[thin ? "XLPE" : "PVC"], area);
  // EPR is as PVC but for its least thickness, and at 1.8/3 kV each material only has a higher least.
  const rubber = !thin && insulation !== "PVC";
  if (voltageClass.u <= 1) return Math.max(at1kV, rubber ? 1 : 0);
  return Math.max(at1kV, thin ? 2 : rubber && area >= 95 ? 2.4 : 2.2);
}

/** Where round cores lie under an extruded filling even without armour. Recalled. */
const FILLED = ["german", "dutch", "polish", "swedish", "norwegian", "finnish", "italian", "russian"];

export const IEC_60502_1: Standard = {
  sizes({ metal, cores, voltageClass }) {
    const least = voltageClass.u > 1 ? 10 : metal === "copper" ? 0.75 : 2.5;
    return METRIC_SIZES.filter((area) => area >= least && area <= (cores > 1 ? 630 : 1000));
  },
  dimensions(product, sheet) {
    const { name, sector } = product;
    const cord = cordLayers(product);
    if (cord && name.system === "russian") sheet.assumed.push("the walls of H07RN-F");
    if (!cord && name.voltage?.u0 !== undefined && name.voltage.u < 1) {
      sheet.findings.push(builtFor1kV());
    }
    return {
      insulation: [insulationThickness(product), "IEC 60502-1 (second-hand)"],
      lapped: sector || !FILLED.includes(name.system),
      ...britishLayers(product),
      ...concentricNeutral(product, sheet),
      ...cord,
    };
  },
};
