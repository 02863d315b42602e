/** The body of IEC_SHARE. */
import type { Result } from "../../cells/cell";
import { defineWarning, refuse, type Warn } from "../../findings";
import { hasSheath, type Share, shareAlongRoute } from "../../standards/iec60287-1-3/route";
import { bondedRoute } from "../../standards/iec60287-1-3/sharing";
import type { Context } from "../runtime/declaration";
import type { Work } from "../../numerics/work";
import { type Layout, readLayout } from "./read-route";
import type { ShareCall } from "./specs";

export const SHARE_HEADERS = [
  "Cable",
  "Phase",
  "Current (A)",
  "Angle (°)",
  "Share (%)",
  "Sheath current (A)",
  "lambda1",
  "Sheath voltage (V/km)",
] as const;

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

function checkCrossBonding({ sections }: Layout, warn: Warn): void {
  const count = sections.length;
  if (!sections[0].cables.some(hasSheath)) return;
  if (sections[0].loops) {
    if (sections.some(({ loops }) => loops?.some((loop, i) => loop !== i))) return;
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

export function* share(call: ShareCall, context: Context): Work<Layout & { shares: CableShare[] }> {
  const layout = yield* readLayout(call, context);
  if (call.bonding === "cross bonded") checkCrossBonding(layout, context.warn);
  const solved = yield* shareAlongRoute(bondedRoute({ ...call, omega: 2 * Math.PI * call.f }, layout.sections));
  const cleaned = (current: number): number => (current > NO_CURRENT * call.current ? current : 0);
  const shares = solved.map((one) => {
    const [current, sheathCurrent] = [cleaned(one.conductor.abs()), cleaned(one.sheath.abs())];
    const lambda1 = sheathCurrent === 0 ? 0 : current === 0 ? undefined : one.sheathLoss / one.conductorLoss;
    const degrees = current === 0 ? 0 : (one.conductor.arg() * 180) / Math.PI;
    return { ...one, current, sheathCurrent, lambda1, angle: Math.abs(degrees) < 1e-9 ? 0 : degrees };
  });
  return { ...layout, shares };
}

export function* shareTable(call: ShareCall, context: Context): Work<Result> {
  const { names, shares } = yield* share(call, context);
  const rows = shares.map(({ current, angle, sheathCurrent, lambda1, sheathVoltage }, i) => [
    names[i].cable,
    names[i].phase,
    current,
    angle,
    (100 * current) / call.current,
    sheathCurrent,
    lambda1 ?? "",
    1000 * sheathVoltage,
  ]);
  return [[...SHARE_HEADERS], ...rows];
}
