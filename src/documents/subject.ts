/** The circuit behind some steps, for the verdict and the drawings of its report. */
import { Study } from "../study/rating/study";
import { LoadedCrossSection } from "../cross-section/solver/loaded";

/** Circuits that are solved together, with a name for each. */
export interface ReportedTrench {
  name: string;
  names: readonly string[];
  crossSection: LoadedCrossSection;
}

export interface Subject {
  study: Study;
  name?: string;
  trench?: ReportedTrench;
  /** The name and phase of each of a layout's cables in parallel. */
  cables?: { name: string; phase: string }[];
}
