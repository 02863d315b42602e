import { figure, refuse, type Warn } from "../findings";
import { scaledResistance, standardResistance } from "../standards/iec60228/resistance";
import {
  type Coefficients,
  HOLLOW_KP,
  hollowKs,
  peripheralKs,
  SEGMENTAL_AREA_LIMIT,
  TABLE_2,
  TABLE_2_2014,
} from "../standards/iec60287-1-1/coefficients";
import type { Edition } from "../standards/iec60287-1-1/editions";
import { type ConductorMetal, conductorResistivity, METALS } from "../standards/iec60287-1-1/metals";
import type { CableInputs } from "../inputs/labels";
import { missing } from "../inputs/resolved/missing";
import type { Conductor } from "./types";
import {
  conductorDiameterEstimated,
  conductorDiameterUnusual,
  millikenKsSuperseded,
  moreThanSixSegments,
  peripheralStrandsBeyondRange,
  resistanceBelowSolid,
  resistanceEstimated,
  segmentalCopperBeyondRange,
} from "./findings";

/** Refuses a resistance that the area cannot have: Ω/km for Ω/m, or the wrong metal or size. */
function checkResistance(label: string, R: number, metal: ConductorMetal, area: number, most: number): void {
  const solid = conductorResistivity(metal) / (area * 1e-6);
  if (R >= 0.85 * solid && R <= most * solid) return;
  const hint = R > 100 * solid ? ". For Ω/km, type the unit with the value" : "";
  refuse(
    label,
    `is ${figure(R)} Ω/m, but ${figure(area)} mm² of ${metal} has about ${figure(solid)} Ω/m at 20 °C${hint}`,
  );
}

function resistance(input: CableInputs, metal: ConductorMetal, area: number, warn: Warn): number {
  if (input.R !== undefined) checkResistance("R", input.R, metal, area, 8);
  if (input.R0 !== undefined) checkResistance("R0", input.R0, metal, area, 1.4);
  if (input.R0 !== undefined && input.R0 * area * 1e-6 < 0.97 * conductorResistivity(metal)) {
    warn(resistanceBelowSolid({ area, metal }));
  }
  const known = input.R0 ?? standardResistance(metal, area);
  if (known === undefined && input.R === undefined) {
    warn(resistanceEstimated({ area, metal }));
  }
  return known ?? scaledResistance(metal, area);
}

/**
 * The least part of its circle that a conductor fills, a little under what IEC 60228's largest diameters give. Small
 * stranded ones may be flexible.
 */
function leastFill(type: CableInputs["conductor type"], area: number): number {
  if (type === "solid") return 0.85;
  if (type === "compacted") return 0.74;
  if (type === "sector" || type?.startsWith("Milliken")) return 0.68;
  return area <= 6 ? 0.54 : 0.62;
}

function diameterOf(input: CableInputs, area: number, bore: number, warn: Warn): number {
  const { "conductor diameter": major, "conductor type": type } = input;
  if (major === undefined) {
    // The least that the area allows, which overstates T1 and T4.
    const solid = Math.sqrt((4 * area) / Math.PI + bore * bore);
    // It is right for a solid conductor, and no data sheet gives one for sectors.
    if (type !== "solid" && type !== "sector") {
      warn(conductorDiameterEstimated({ diameter: solid }));
    }
    return solid;
  }
  let diameter = major;
  if (type === "oval") {
    diameter = Math.sqrt(
      major * (input["conductor minor diameter"] ?? missing("conductor minor diameter", "for an oval")),
    );
  }
  if (bore >= diameter) refuse("conductor inner diameter", `is ${bore} mm; wanted less than the conductor diameter`);
  const fill = area / ((Math.PI / 4) * (diameter * diameter - bore * bore));
  if (fill < 0.35 || fill > 1.2) {
    const solid = figure(Math.sqrt((4 * area) / Math.PI + bore * bore));
    refuse(
      "conductor diameter",
      `is ${major} mm, which does not suit an area of ${figure(area)} mm² (${solid} mm if solid)`,
    );
  }
  // Nominal areas exceed the true ones by up to a tenth, and by more in solid aluminium.
  if (fill < leastFill(type, area) || (fill > 1.12 && type !== "solid" && type !== "sector")) {
    warn(conductorDiameterUnusual({ diameter: major, area, tooLarge: fill <= 1 }));
  }
  return diameter;
}

interface Facts {
  metal: ConductorMetal;
  area: number;
  paper: boolean;
  edition: Edition;
}

function milliken(input: CableInputs, { metal, area, paper, edition }: Facts, warn: Warn): Coefficients {
  const type = input["conductor type"];
  const segments = input.segments ?? 4;
  if (type === "Milliken peripheral") {
    if (metal === "copper") refuse("conductor type", "has peripheral strands, which Table 2 covers for aluminium only");
    if (area > SEGMENTAL_AREA_LIMIT) warn(peripheralStrandsBeyondRange());
    const b = input["peripheral fraction"] ?? missing("peripheral fraction", "for peripheral strands");
    return { ks: peripheralKs(b, segments), kp: TABLE_2["round or sector, not impregnated"].kp };
  }
  if (metal === "aluminium") {
    if (edition.laterCoefficients) return TABLE_2_2014["aluminium Milliken"];
    if (segments > 6) warn(moreThanSixSegments());
    return TABLE_2[
      segments === 4 ? "aluminium, 4 segments" : segments === 5 ? "aluminium, 5 segments" : "aluminium, 6 segments"
    ];
  }
  if (edition.laterCoefficients && !paper) {
    if (type === "Milliken unidirectional")
      return TABLE_2_2014["copper Milliken, extruded, bare uni-directional wires"];
    if (type !== "Milliken insulated") return TABLE_2_2014["copper Milliken, extruded, bare bi-directional wires"];
    return TABLE_2_2014["copper Milliken, extruded, insulated wires"];
  }
  if (!paper) warn(millikenKsSuperseded());
  if (!edition.laterCoefficients && (area >= SEGMENTAL_AREA_LIMIT || segments !== 4)) {
    warn(segmentalCopperBeyondRange());
  }
  return TABLE_2["copper, segmental"];
}

function coefficients(input: CableInputs, facts: Facts, diameter: number, warn: Warn): Coefficients {
  const type = input["conductor type"] ?? "stranded";
  if (type.startsWith("Milliken")) return milliken(input, facts, warn);
  if (type === "hollow") {
    const bore = input["conductor inner diameter"] || missing("conductor inner diameter", "for a hollow conductor");
    return { ks: hollowKs(diameter, bore), kp: HOLLOW_KP };
  }
  if (type === "solid") return TABLE_2["round or sector, not impregnated"];
  if (facts.edition.laterCoefficients && facts.metal === "aluminium" && type !== "sector") {
    return TABLE_2_2014["aluminium, round stranded"];
  }
  return TABLE_2[facts.paper ? "round or sector, impregnated" : "round or sector, not impregnated"];
}

export function buildConductor(input: CableInputs, paper: boolean, edition: Edition, warn: Warn): Conductor {
  const metal = input.conductor ?? missing("conductor");
  const area = input.area ?? missing("area");
  const type = input["conductor type"];
  const diameter = diameterOf(input, area, input["conductor inner diameter"] ?? 0, warn);
  let { ks, kp } = input;
  if (ks === undefined || kp === undefined) {
    const table = coefficients(input, { metal, area, paper, edition }, diameter, warn);
    ks ??= table.ks;
    kp ??= table.kp;
  }
  return {
    metal,
    area,
    diameter,
    sector: type === "sector",
    segmental: type?.startsWith("Milliken") ?? false,
    R0: resistance(input, metal, area, warn),
    alpha20: METALS[metal].alpha20,
    ks,
    kp,
  };
}
