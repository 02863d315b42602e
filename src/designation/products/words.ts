/** A description's words as the labels have them. */
import type { CircuitInput } from "../../inputs/labels";
import type { Armour, Covering, Insulation } from "../description";

/** IEC 60287 has no polyolefin or plain rubber: each takes the nearest material, which has the higher resistivity. */
export const INSULATIONS: Readonly<Record<Insulation, NonNullable<CircuitInput["insulation"]>>> = {
  XLPE: "XLPE",
  PVC: "PVC",
  EPR: "EPR",
  HEPR: "EPR",
  PE: "PE",
  polyolefin: "PVC",
  rubber: "butyl rubber",
  paper: "solid paper",
};

export const COVERINGS: Readonly<Record<Covering, NonNullable<CircuitInput["oversheath"]>>> = {
  PVC: "PVC",
  PE: "PE",
  LSZH: "other",
  rubber: "polychloroprene",
  polyurethane: "other",
  jute: "jute",
  none: "none",
};

export const ARMOURS: Readonly<Record<Armour, NonNullable<CircuitInput["armour"]>>> = {
  "steel wires": "steel wire",
  "flat steel wires": "flat steel wire",
  "steel tape": "steel tape",
  "steel braid": "steel wire",
  "aluminium wires": "aluminium wire",
  "aluminium tape": "aluminium tape",
  none: "none",
};
