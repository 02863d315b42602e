/**
 * Soil that dries under a changing load, on the safe side: it dries the moment that it passes its critical temperature,
 * and never wets again. As in IEC 60287-1-1, 1.4.2, the part of the moist rise that lies within the dry zone is v times as great.
 */
import type { Drying } from "../laying/ground";
import type { Solution } from "../solver/solution";

/** What the dry zone adds (K) to a cable. */
export function driedAt({ circuit: { installation }, governing }: Solution, state = governing): number {
  if (installation.drying?.mode !== "partial") return 0;
  const { surfaceTemperature, sharedRise, localT4, W } = state;
  return Math.max(surfaceTemperature - installation.ambient - sharedRise - localT4 * W, 0);
}

/** The two zones that are stepped. Its critical rise is negative where the ambient is above the critical temperature. */
export function dryingOf(rated: Solution): Drying | undefined {
  const { installation, input } = rated.circuit;
  const { drying, field, ambient } = installation;
  if (!drying) return undefined;
  const rise = (input["critical temperature"] ?? Infinity) - ambient;
  if (!field || drying.mode === "avoid") return { ...drying, rise };
  // The field dries less round a backfill. This line meets it at the rating, and is as steep above that as it can be.
  const { fieldV, sharedRise } = rated.governing;
  const [v, dried] = [Math.max(drying.v, fieldV || 1), driedAt(rated)];
  return { mode: "partial", v, rise: dried > 1e-6 ? sharedRise - dried / (v - 1) : Math.max(rise, sharedRise) };
}

/** s. The ground at the zone's edge follows about a week's mean of the rise at the cable. */
const EDGE_LAG = 7 * 86_400;

/** Rises are K: the ground's at the cable, were it all moist, and the critical one. */
export class DryZone {
  private mean = 0;
  /** The edge's rise when the zone was widest, as a part of the rise at the cable and of its mean. */
  private ofRise = 1;
  private ofMean = Infinity;

  constructor(private readonly v: number) {}

  /** What the dry zone adds. */
  extra(rise: number, critical: number): number {
    const kept = this.ofMean < Infinity ? this.ofMean * this.mean : Infinity;
    return (this.v - 1) * Math.max(rise - Math.min(critical, this.ofRise * rise, kept), 0);
  }

  /** The rise has come to this after `seconds`. */
  reach(rise: number, critical: number, seconds: number): void {
    this.mean -= (rise - this.mean) * Math.expm1(-seconds / EDGE_LAG);
    if (!(rise > critical)) return;
    this.ofRise = Math.min(this.ofRise, critical / rise);
    if (this.mean > 0) this.ofMean = Math.min(this.ofMean, critical / this.mean);
  }

  copy(): DryZone {
    return Object.assign(new DryZone(this.v), this);
  }
}
