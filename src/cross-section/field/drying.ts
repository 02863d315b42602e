/**
 * The field's drying as the solver takes it. Near any one load, a cable's rise is a straight line in its moist rise.
 * That is the form of 1.4.2, so each cable gets the v and the critical rise of its own line.
 */
import type { CableState } from "../../cable/state";
import { DryZone } from "../../ground/drying";
import type { Work } from "../../numerics/work";
import type { Drying } from "../laying/ground";
import { discHeats, meanOver, type ThermalField } from "./thermal-field";

/** A cable's drying: its own line if the field has given it one, or else the soil's. */
export const dryingAt = ({ fieldV, fieldRise }: CableState, soil: Drying | undefined): Drying | undefined =>
  fieldV > 0 ? { mode: "partial", v: fieldV, rise: fieldRise } : soil;

/** One field has one critical rise: the least, where the circuits' ambients differ. Infinity if the soil stays moist. */
export const criticalRise = (installations: readonly { drying: Drying | undefined }[]): number =>
  Math.min(...installations.map(({ drying }) => (drying?.mode === "partial" ? drying.rise : Infinity)));

/** The line through a rise that is `dried` where it would be `moist`. */
function lineThrough(moist: number, dried: number, slope: number, critical: number): [v: number, rise: number] {
  // A dry zone may shield a cable from its neighbours, which is not counted on.
  if (!(moist > 0 && dried > moist * (1 + 1e-12))) return [1, critical];
  const v = Math.max(slope, dried / moist);
  return [v, (v * moist - dried) / (v - 1)];
}

/** Sets each cable's line from the heats of them all. */
export type DryingPass = (states: readonly CableState[]) => Work<void>;

export function dryingPass(thermal: ThermalField, critical: number): DryingPass {
  const { bodies, field } = thermal;
  const zone = new DryZone(field, critical);
  return function* (states) {
    const peak = discHeats(thermal, states.map(({ W }) => W)); // prettier-ignore
    const steady = bodies.map((body) =>
      meanOver(body, (i) => peak.reduce((sum, W, j) => sum + W * field.heating[i][j], 0)),
    );
    // A daily load dries the ground as would the steady one that raises it as much.
    const scale = Math.max(...states.map(({ sharedRise }) => sharedRise)) / Math.max(...steady) || 1;
    const dried = yield* zone.rises(peak.map((W) => scale * W));
    bodies.forEach((body, site) => {
      const [added, growth] = [meanOver(body, (at) => dried[at].added), meanOver(body, (at) => dried[at].growth)];
      const moist = scale * steady[site];
      [states[site].fieldV, states[site].fieldRise] = lineThrough(moist, moist + added, 1 + growth / moist, critical);
    });
  };
}
