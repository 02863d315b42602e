/** How parallel cables share a current along a route. IEC 60287-1-3, 4.1. */
import { defineWarning, refuse, type Warn } from "../../findings";
import type { Work } from "../../numerics/work";
import { hasSheath, type Segment, type Share, shareAlongRoute } from "../../standards/iec60287-1-3/route";
import { bondedRoute } from "../../standards/iec60287-1-3/sharing";
import type { LayoutCable, Sharing } from "./shared-cable";

export interface SharedRoute {
  /** Each cable's name, or its number, and its phase as typed. */
  names: { cable: string | number; phase: string }[];
  segments: (Segment & { cables: LayoutCable[] })[];
}

/** A current below this share of the phase current is rounding error. */
const NO_CURRENT = 1e-10;

/** A cable's results. λ' is undefined where the conductor carries nothing. */
export interface CableShare extends Share {
  current: number;
  angle: number;
  sheathCurrent: number;
  lambda1: number | undefined;
}

const sheathsJoinedAtEnds = defineWarning(
  "sheaths-joined-at-ends",
  () => "The sheaths are taken as joined only at the ends of the route, not between its major sections.",
  "bonding",
);

function checkCrossBonding({ segments }: SharedRoute, warn: Warn): void {
  const count = segments.length;
  if (!segments[0].cables.some(hasSheath)) return;
  if (segments[0].loops) {
    if (segments.some(({ loops }) => loops?.some((loop, i) => loop !== i))) return;
    refuse("bonding", "is cross bonded, but each sheath loop of the layout stays on one cable");
  }
  if (count > 1 && count % 3 !== 0) {
    refuse(
      "bonding",
      `is cross bonded, but the layout has ${count} sections; wanted threes, or a "sheath loop" column`,
    );
  }
  if (count > 3) warn(sheathsJoinedAtEnds());
}

export function* share(call: Sharing, layout: SharedRoute, warn: Warn): Work<CableShare[]> {
  if (call.bonding === "cross bonded") checkCrossBonding(layout, warn);
  const solved = yield* shareAlongRoute(bondedRoute({ ...call, omega: 2 * Math.PI * call.f }, layout.segments));
  const cleaned = (current: number): number => (current > NO_CURRENT * call.current ? current : 0);
  return solved.map((one) => {
    const [current, sheathCurrent] = [cleaned(one.conductor.abs()), cleaned(one.sheath.abs())];
    const lambda1 = sheathCurrent === 0 ? 0 : current === 0 ? undefined : one.sheathLoss / one.conductorLoss;
    const degrees = current === 0 ? 0 : (one.conductor.arg() * 180) / Math.PI;
    return { ...one, current, sheathCurrent, lambda1, angle: Math.abs(degrees) < 1e-9 ? 0 : degrees };
  });
}
