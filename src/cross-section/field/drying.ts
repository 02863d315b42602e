/**
 * The field's drying as the solver takes it. Near any one load, a cable's rise is a straight line in its moist rise.
 * That is the form of 1.4.2, so each cable gets the v and the critical rise of its own line.
 */
import { DryZone } from "../../ground/drying";
import type { Field } from "../../ground/solve";
import { awaited } from "../../numerics/patience";
import type { Work } from "../../numerics/work";
import type { Drying } from "../laying/ground";
import type { CableState } from "../../cable/state";
import { discHeats, type Laid, meanOver, trenchOf } from "./trench";

interface Dried extends Laid {
  drying: Drying | undefined;
}

/** A cable's drying: its own line if the field has given it one, or else the soil's. */
export const dryingAt = ({ fieldV, fieldRise }: CableState, soil: Drying | undefined): Drying | undefined =>
  fieldV > 0 ? { mode: "partial", v: fieldV, rise: fieldRise } : soil;

/** One field has one critical rise: the least, where the circuits' ambients differ. */
export const criticalRise = (laid: readonly Dried[]): number =>
  Math.min(...laid.map(({ drying }) => (drying?.mode === "partial" ? drying.rise : Infinity)));

/** The line through a rise that is `dried` where it would be `moist`. */
function lineThrough(moist: number, dried: number, slope: number, critical: number): [v: number, rise: number] {
  // A dry zone may shield a cable from its neighbours, which is not counted on.
  if (!(moist > 0 && dried > moist * (1 + 1e-12))) return [1, critical];
  const v = Math.max(slope, dried / moist);
  return [v, (v * moist - dried) / (v - 1)];
}

interface Followed {
  rises: { added: number; growth: number }[];
  /** Only the latest keeps its zone, whose equations are large. */
  zone: DryZone | undefined;
}

let latest: Followed | undefined;

function* followed(zone: DryZone, heats: number[]): Work<Followed> {
  const rises = yield* zone.rises(heats);
  if (latest) latest.zone = undefined;
  return (latest = { rises, zone });
}

/** `DryZone.rises`, with pauses. After one the solver starts again, finds its steps ready, and takes up the zone of the last. */
function follower(field: Field, critical: number): (heats: number[]) => Followed["rises"] {
  const section = `${JSON.stringify(field.mesh.section)} ${critical}`;
  let zone = new DryZone(field, critical);
  return (heats) => {
    const step = awaited(`${heats.join()} ${section}`, followed(zone, heats));
    zone = step.zone ?? zone;
    return step.rises;
  };
}

/** What sets each state's line from the heats of them all; undefined unless the field dries. */
export function fieldDrying(laid: readonly Dried[]): ((states: readonly CableState[]) => void) | undefined {
  const critical = criticalRise(laid);
  const trench = critical < Infinity ? trenchOf(laid) : undefined;
  if (!trench) return undefined;
  const follow = follower(trench.field, critical);
  const { bodies, field } = trench;
  return (states) => {
    const peak = discHeats(trench, states.map(({ W }) => W)); // prettier-ignore
    const steady = bodies.map((body) =>
      meanOver(body, (i) => peak.reduce((sum, W, j) => sum + W * field.heating[i][j], 0)),
    );
    // A daily load dries the ground as would the steady one that raises it as much.
    const scale = Math.max(...states.map(({ sharedRise }) => sharedRise)) / Math.max(...steady) || 1;
    const dried = follow(peak.map((W) => scale * W));
    bodies.forEach((body, site) => {
      const [added, growth] = [meanOver(body, (at) => dried[at].added), meanOver(body, (at) => dried[at].growth)];
      const moist = scale * steady[site];
      [states[site].fieldV, states[site].fieldRise] = lineThrough(moist, moist + added, 1 + growth / moist, critical);
    });
  };
}
