/** Conductors: their standard sizes, diameters and resistances. IEC 60228 and makers' tables, all second-hand. */
import { TABLE_2_2014 } from "../../standards/iec60287-1-1/coefficients";
import type { Product } from "./types";
import { type Dimension, NAMED, rounded, type Sheet } from "./sheet";

/** By area (mm²): the usual diameter of a stranded conductor (mm), from LS Vina's, SELT's and Cableizer's tables; recalled below 1.5. */
// prettier-ignore
const STRANDED = new Map([
  [0.75, 1.11], [1, 1.29],
  [1.5, 1.56], [2.5, 2.01], [4, 2.55], [6, 3.12], [10, 4.05], [16, 4.7], [25, 5.9], [35, 6.9], [50, 8.1], [70, 9.7],
  [95, 11.5], [120, 12.9], [150, 14.3], [185, 16], [240, 18.3], [300, 20.4], [400, 23.4], [500, 26.8], [630, 30.5],
  [800, 33.8], [1000, 38], [1200, 44.3], [1400, 47.5], [1600, 50], [2000, 55.5], [2500, 63],
]);

export const METRIC_SIZES: readonly number[] = [...STRANDED.keys()];

/** Ω/km at 20 °C of flexible copper (class 5), and of solid copper (class 1) where it differs from stranded. */
// prettier-ignore
const CLASS_5 = new Map([
  [1.5, 13.3], [2.5, 7.98], [4, 4.95], [6, 3.3], [10, 1.91], [16, 1.21], [25, 0.78], [35, 0.554], [50, 0.386],
  [70, 0.272], [95, 0.206], [120, 0.161], [150, 0.129], [185, 0.106], [240, 0.0801], [300, 0.0641], [400, 0.0486],
  [500, 0.0384], [630, 0.0287],
]);
// prettier-ignore
const CLASS_1 = new Map([[185, 0.101], [240, 0.0775], [300, 0.062], [400, 0.0465]]);

/** Ω/km of the smallest conductors, which the engine's table lacks. Recalled; aluminium's are IS 8130's. */
// prettier-ignore
const SMALL = {
  copper: new Map([[0.75, 24.5], [1, 18.1]]),
  flexible: new Map([[0.75, 26], [1, 19.5]]),
  aluminium: new Map([[2.5, 12.1], [4, 7.41], [6, 4.61]]),
};

/** Conductors are segmental from this area (mm²). Recalled. */
const MILLIKEN_FROM = 1200;

/** dL of IEC 60502 Annex A: the diameter of a solid circle of this area. */
export const solidDiameter = (area: number): number => rounded(Math.sqrt((4 * area) / Math.PI));

/** A stranded conductor's diameter. Only the makers' sizes of metric conductors are in the table. */
export const strandedDiameter = (area: number): number => STRANDED.get(area) ?? solidDiameter(area);

/** For a size that IEC 60228 lacks: its neighbours (mm²), and a conductor that is as compact as the larger one. */
export function betweenMetric(area: number): { smaller: number; larger: number; conductor: Dimension } {
  const above = METRIC_SIZES.findIndex((metric) => metric > area);
  const [smaller, larger] = [METRIC_SIZES[above - 1], METRIC_SIZES[above]];
  const diameter = rounded(strandedDiameter(larger) * Math.sqrt(area / larger));
  return { smaller, larger, conductor: [diameter, `an estimate: as compact as a conductor of ${larger} mm²`] };
}

function addType(sheet: Sheet, { name, area, sector }: Product): string {
  const { stranding } = name;
  if (sector) return sheet.set("conductor type", "sector", name.shape ? NAMED : "usual at this size (recalled)");
  if (stranding === "solid" || stranding === "compacted") return sheet.set("conductor type", stranding, NAMED);
  if (stranding === "milliken") return sheet.set("conductor type", "Milliken", NAMED);
  if (area >= MILLIKEN_FROM && !stranding)
    return sheet.set("conductor type", "Milliken", "usual at this size (recalled)");
  return sheet.set("conductor type", "stranded", stranding ? NAMED : "usual");
}

function addResistance(sheet: Sheet, { name, metal, area }: Product, solid: boolean): void {
  const flexible = name.stranding === "flexible";
  const perKm = metal === "copper" ? (flexible ? CLASS_5 : solid ? CLASS_1 : undefined)?.get(area) : undefined;
  const small = SMALL[flexible && metal === "copper" ? "flexible" : metal].get(area);
  if (small) sheet.set("R0", Number(`${small}e-3`), `${metal === "copper" ? "IEC 60228" : "IS 8130"} (recalled)`);
  if (perKm) sheet.set("R0", Number(`${perKm}e-3`), `IEC 60228 class ${flexible ? 5 : 1} (second-hand)`);
}

/** `fixed` is the stranded conductor's diameter where the product standard has its own. */
export function addConductor(sheet: Sheet, product: Product, fixed?: Dimension): void {
  const { name, metal, area, insulation } = product;
  const type = addType(sheet, product);
  const solid = type === "solid" || (type === "sector" && name.stranding === "solid");
  const [diameter, source]: Dimension = solid
    ? [rounded(0.98 * Math.sqrt((4 * area) / Math.PI), 2), "0.98 of a solid circle of the area, as Alliander's are"]
    : (fixed ?? [strandedDiameter(area), "makers' usual diameter for the area"]);
  sheet.diameter = sheet.set("conductor diameter", diameter, source);
  sheet.fictitious = solidDiameter(area);
  addResistance(sheet, product, solid);
  if (type === "Milliken" && metal === "copper" && insulation !== "solid paper") {
    // The 2001 edition's ks is for paper cables, and too low under extruded insulation.
    const { ks, kp } = TABLE_2_2014["copper Milliken, extruded, bare bi-directional wires"];
    sheet.set("ks", ks, "IEC 60287-1-1:2014 Table 2, bare wires (second-hand)");
    sheet.set("kp", kp, "IEC 60287-1-1:2014 Table 2, bare wires (second-hand)");
  }
}
