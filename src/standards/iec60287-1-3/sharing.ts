/** Current sharing under each kind of bonding. IEC 60287-1-3. */
import { refuse } from "../../findings";
import type { Bonding } from "../iec60287-1-1/bonding";
import { LINE_PHASES, type Rotation } from "./phases";
import { hasSheath, type Route, type Segment, type Share, type SharedCable } from "./route";

export { ALPHA_BY_WIRES, hollowAlpha } from "./alpha";
export type { Share, SharedCable };

/**
 * Cross-bonds a route: at each joint a loop moves on from R to S to T, within the set made of the first, second…
 * sheathed cable of each phase. One segment is cut into three equal ones. Other sheaths run straight through.
 */
function crossBond(segments: readonly Segment[]): Segment[] {
  const { cables } = segments[0];
  const sets = LINE_PHASES.map((phase) =>
    cables.flatMap((cable, i) => (cable.phase === phase && hasSheath(cable) ? [i] : [])),
  );
  if (sets.some((set) => set.length !== sets[0].length)) {
    const counts = sets.map((set) => set.length).join(", ");
    refuse("bonding", `is cross bonded, which needs as many sheaths in each phase; the phases have ${counts}`);
  }
  return (segments.length === 1 ? [segments[0], segments[0], segments[0]] : segments).map((segment, joints) => {
    const loops = cables.map((_, i) => i);
    sets.forEach((set, phase) => set.forEach((start, k) => (loops[sets[(phase + joints) % 3][k]] = start)));
    return { ...segment, loops };
  });
}

export interface Supply {
  omega: number;
  /** The total in one phase, A. */
  current: number;
  rotation: Rotation;
  bonding: Bonding;
}

/** The route that `bonding` makes of these segments. Loops that they state themselves are kept. */
export function bondedRoute({ omega, current, rotation, bonding }: Supply, segments: readonly Segment[]): Route {
  const automatic = bonding === "cross bonded" && !segments[0].loops;
  return {
    omega,
    current,
    rotation,
    bonded: bonding !== "single point",
    segments: automatic ? crossBond(segments) : segments,
  };
}
