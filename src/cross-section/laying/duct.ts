import { defineNote, figure, refuse, type Warn } from "../../findings";
import { Resolved } from "../../inputs/resolved/resolved";
import { bundleDiameter, GAP_CONSTANTS, type GapConstants, THIN_CABLE } from "../../standards/iec60287-2-1/ducts";
import { ring } from "../../standards/iec60287-2-1/internal";
import { type Material, MATERIALS, METAL_HEAT } from "../../standards/iec60853-2/materials";
import { laidUpFactor } from "../../cable/lay-up";
import { missing } from "../../inputs/resolved/missing";

export interface Duct extends Material {
  outer: number;
  inner: number;
  steel: boolean;
  constants: GapConstants;
  /** Cables in it, and their equivalent diameter (mm). */
  cables: number;
  De: number;
  /** T4'' (K·m/W). */
  wall: number;
}

type DuctWord = Exclude<NonNullable<Resolved["duct"]>, "none">;

/** Buried fibre and asbestos ducts take the constants for concrete round them. */
export const DUCTS: Readonly<Record<DuctWord, { material: Material; constants?: GapConstants }>> = {
  PE: { material: MATERIALS["duct, PE"], constants: GAP_CONSTANTS.plastic },
  PVC: { material: MATERIALS["duct, PVC"], constants: GAP_CONSTANTS.plastic },
  // The higher resistivity of the two.
  plastic: { material: MATERIALS["duct, PVC"], constants: GAP_CONSTANTS.plastic },
  steel: { material: { rho: 0, sigma: METAL_HEAT.steel.sigma }, constants: GAP_CONSTANTS["metallic conduit"] },
  fibre: { material: MATERIALS["duct, fibre"], constants: GAP_CONSTANTS["fibre in concrete"] },
  "asbestos cement": {
    material: MATERIALS["duct, asbestos cement"],
    constants: GAP_CONSTANTS["asbestos cement in concrete"],
  },
  earthenware: { material: MATERIALS["duct, earthenware"], constants: GAP_CONSTANTS.earthenware },
  concrete: { material: MATERIALS["duct, concrete"] },
};

const IN_AIR: Readonly<Record<string, GapConstants | undefined>> = {
  fibre: GAP_CONSTANTS["fibre in air"],
  "asbestos cement": GAP_CONSTANTS["asbestos cement in air"],
};

const thinCableInDuct = defineNote(
  "thin-cable-in-duct",
  () =>
    `The rating may be up to 8 % high: under ${THIN_CABLE} mm the duct's formula cools a cable better than free air.`,
  "duct",
);

/** Only the constants for plastic and earthenware fall so far below the resistance of free air. */
export function checkGapRange({ De, constants: { U } }: Duct, warn: Warn): void {
  if (De < THIN_CABLE && U === GAP_CONSTANTS.plastic.U) warn(thinCableInDuct());
}

/** Seven cables fill this much of a circle, and more fill hardly any more of it. Up to six lie in a ring. */
const PACKING = 7 / 9;

/** The least bore (mm) that holds `cables` of a `diameter`. */
export const roomFor = (cables: number, diameter: number): number =>
  cables === 1 ? diameter : (cables < 7 ? laidUpFactor(cables) : Math.sqrt(cables / PACKING)) * diameter;

/** Four or five single cores in trefoil in a duct are three phases with a neutral or an earth, which carry no load. */
export function unloadedInDuct({ formation, cores = 1, "cables per duct": cables }: Resolved): number {
  return cores === 1 && formation === "trefoil" && (cables === 4 || cables === 5) ? cables - 3 : 0;
}

/** The duct round cables that are rated as `De` mm across, and are `made` mm across with their unloaded cores. */
export function buildDuct(input: Resolved, De: number, made = De): Duct {
  const described = input["duct resistivity"] !== undefined && input["duct U"] !== undefined;
  const word = input.duct === "none" ? undefined : input.duct;
  const kind = word ? DUCTS[word] : described ? { material: DUCTS.plastic.material } : missing("duct", "in ducts");
  const outer = input["duct outer diameter"] ?? missing("duct outer diameter");
  const inner = input["duct inner diameter"] ?? missing("duct inner diameter");
  const drawnIn = input["cables per duct"] ?? 1;
  const cables = drawnIn - unloadedInDuct(input);
  if (outer <= inner) refuse("duct outer diameter", `is ${outer} mm; wanted more than the inner diameter, ${inner} mm`);
  const room = roomFor(drawnIn, made);
  if (inner < room) {
    refuse(
      "duct inner diameter",
      `is ${inner} mm, but the ${cables > 1 ? "cables need" : "cable needs"} ${figure(room)} mm`,
    );
  }
  const dry = (input.installation === "ducts in air" ? IN_AIR[word ?? ""] : undefined) ?? kind.constants;
  const usual = input["duct filling"] === "water" ? GAP_CONSTANTS["water-filled"] : dry;
  const purpose = "as no constants are known for this duct";
  const constants = {
    U: input["duct U"] ?? usual?.U ?? missing("duct U", purpose),
    V: input["duct V"] ?? usual?.V ?? missing("duct V", purpose),
    Y: input["duct Y"] ?? usual?.Y ?? missing("duct Y", purpose),
  };
  const rho = input["duct resistivity"] ?? kind.material.rho;
  const { sigma } = kind.material;
  return {
    outer,
    inner,
    steel: word === "steel",
    rho,
    sigma,
    constants,
    cables,
    De: bundleDiameter(cables) * De,
    wall: ring(rho, outer, inner),
  };
}
