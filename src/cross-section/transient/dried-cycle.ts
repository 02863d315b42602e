/** A cycle's peak in soil that may dry. IEC 60853-3. */
import { driedFactor, type MoistCycle, surfaceShare } from "../../standards/iec60853-2/drying";
import { rate } from "../solver/solve";
import type { Transient } from "./response";

/** Currents are one conductor's, and rises K. */
export interface DriedCycle {
  /** The factor and the continuous rating in moist soil. */
  M: number;
  moistRating: number;
  /** The Joule rise allowed, and the part of it that is at the surface at the peak. */
  jouleRise: number;
  s: number;
  /** The ground's rise with no load, and the one at which it dries. */
  groundBase: number;
  critical: number;
  v: number;
  /** Undefined where the soil must stay moist. */
  M1: number | undefined;
  peak: number;
}

export function driedCycle({ rated, base, groundBase }: Transient): (moist: MoistCycle) => DriedCycle {
  const { circuit, current } = rated;
  const { drying, field } = circuit.installation;
  const { mode, rise: critical = Infinity } = drying ?? {};
  // M1 grows with v, and holds only in uniform soil. Under the field method M itself is kept, which is the safe side.
  const v = field ? 1 : (drying?.v ?? 1);
  const moistRating = rate({ ...circuit, installation: { ...circuit.installation, drying: undefined } }).current;
  const jouleRise = circuit.limit - base;
  return (moist) => {
    const { M } = moist;
    const s = surfaceShare(moist);
    const M1 = mode === "partial" ? driedFactor(moist, s, v) : undefined;
    // M1 exceeds M, so each goes only with its own rating. The lower of the two is the standard's choice between them.
    const held = Math.min(1, Math.sqrt(Math.max(critical - groundBase, 0) / (s * jouleRise)));
    const peak = M1 === undefined ? Math.max(held * M * moistRating, current) : Math.min(M * moistRating, M1 * current);
    return { M, moistRating, jouleRise, s, groundBase, critical, v, M1, peak };
  };
}
