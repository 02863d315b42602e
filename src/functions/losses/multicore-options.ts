/** The options that the sheath and armour losses of multicore cables share. */
import { number } from "../../inputs/spec";
import { TAPE_PERMEABILITY } from "../../standards/iec60287-1-1/common-sheath";
import { length, s } from "../runtime/symbols";

export const GEOMETRY_OPTIONS = {
  c: length("From a conductor's axis to the cable's.", 0.5, 150),
  r1: length("Radius of the circle round the conductors.", 0.5, 150),
  t: length("Insulation between conductors.", 0.2, 100),
  s,
  dA: length("Mean diameter of the armour.", 3, 500),
  A: number("mm²", [1, 20_000], "Cross-section of the armour."),
  delta: { ...length("Equivalent thickness of steel tapes.", 0.05, 8), otherwise: "A ÷ (π·dA)" },
  mu: number("", [1, 10_000], "Relative permeability of steel tapes.", { default: TAPE_PERMEABILITY }),
};
