import type { NearAndFar } from "./daily";
import type { ThermalField } from "./thermal-field";

/** One circuit in the solved field of its cross-section. */
export interface InField {
  thermal: ThermalField;
  /** Where its sites start among those of all the circuits. */
  firstSite: number;
  /** For all those sites, if any circuit has a daily load. */
  nearAndFar: NearAndFar[] | undefined;
}
