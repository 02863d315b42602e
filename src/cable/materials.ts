import type { Insulation } from "../standards/iec60287-1-1/dielectric";
import { type Material, MATERIALS, PPL } from "../standards/iec60853-2/materials";
import type { CableInputs } from "../inputs/labels";

/** Tapes, fillers and coverings of no stated material: the highest resistivity among Table E1's coverings. */
export const FIBROUS: Material = MATERIALS["jute and fibrous materials"];

export function insulationMaterial(insulation: Insulation, kV: number): Material {
  switch (insulation) {
    case "XLPE":
    case "filled XLPE":
      return MATERIALS.XLPE;
    case "PE":
    case "butyl rubber":
      return MATERIALS[insulation];
    case "EPR":
      return MATERIALS[kV <= 3 ? "EPR up to 3 kV" : "EPR above 3 kV"];
    case "PVC":
      return MATERIALS[kV <= 3 ? "PVC insulation up to 3 kV" : "PVC insulation above 3 kV"];
    case "PPL":
      return PPL;
    case "solid paper":
      return MATERIALS["paper, solid"];
    case "oil-filled paper":
    case "oil-pressure paper":
      return MATERIALS["paper, oil-filled"];
    case "external gas paper":
      return MATERIALS["paper, external gas pressure"];
    case "internal gas paper":
      // The higher of its two kinds.
      return MATERIALS["paper, internal gas pressure, mass-impregnated"];
  }
}

export function coveringMaterial(covering: CableInputs["oversheath"], kV: number): Material {
  switch (covering) {
    case "PE":
    case "polychloroprene":
    case "rubber sandwich":
      return MATERIALS[covering];
    case "PVC":
      return MATERIALS[kV <= 35 ? "PVC covering up to 35 kV" : "PVC covering above 35 kV"];
    case "PVC on bitumen":
      return MATERIALS["PVC and bitumen on corrugated aluminium"];
    default:
      return FIBROUS;
  }
}
