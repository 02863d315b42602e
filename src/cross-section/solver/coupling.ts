/** What heat sources, crossings, a daily load or a tunnel make of the heating matrix and of each cable's fixed rise. */
import { sourceInField } from "../field/sources";
import type { Heating } from "../laying/heating";
import { cablesIn } from "../laying/layout";
import type { Member } from "./member";
import { bodiesOf, type Body } from "./body";
import { crossingPass } from "./crossings";
import { mutualLoadFactorCorrection } from "../heat/daily";
import { sourceResistance } from "../heat/sources";
import { tunnelPass } from "./tunnel-air";

export interface Coupling {
  /** Takes the place of the steady matrix. */
  heating: Heating;
  /** Brings it up to the present losses and temperatures, and gives the change (K) in any temperature of its own. */
  update(): number;
  /** Records each cable's rise from the other circuits, once the solution has converged. */
  finish(): void;
}

/** Soil far from a cable feels only its mean Joule loss, but all of its dielectric loss, which is steady. */
function loadFactorCorrection(bodies: readonly Body[], i: number, row: number[]): void {
  const { member, site, state } = bodies[i];
  const { ground, layout } = member.circuit.installation;
  const siteOf = ({ member: { circuit }, index }: Body): number => (circuit.field?.firstSite ?? 0) + index;
  const field = member.circuit.field?.nearAndFar?.[siteOf(bodies[i])];
  bodies.forEach((other, j) => {
    const { daily, angle } = other.member.circuit;
    if (!ground || !daily || angle !== member.circuit.angle) return;
    // A circuit's own matrix holds the bank's correction for all its cables on its diagonal.
    const cablesInBank = other.member !== member ? other.site.count : i === j ? cablesIn(layout) : 0;
    const correction = field
      ? other.site.count * mutualLoadFactorCorrection(daily, { ...ground, rho: field.rho }, site, other.site) +
        (1 - daily.mu) * field.added[siteOf(other)]
      : other.site.count * mutualLoadFactorCorrection(daily, ground, site, other.site) +
        (1 - daily.mu) * cablesInBank * ground.correction;
    row[j] -= correction;
    state.fixedRise += correction * other.state.n * other.state.Wd;
  });
}

/** The rise from the heat sources that run alongside. */
function addSources({ member: { circuit }, index, site, state }: Body): void {
  const { ground } = circuit.installation;
  state.outsideRise = 0;
  for (const source of circuit.sources ?? []) {
    if (ground && source.angle === 0)
      state.outsideRise +=
        source.heat *
        (circuit.field ? sourceInField(circuit.field, index, source) : sourceResistance(ground, site, source));
  }
  state.fixedRise = state.outsideRise;
}

function recordNeighbours(bodies: readonly Body[], steady: Heating, heating: Heating): void {
  bodies.forEach(({ member, index, state }, i) => {
    let rise = state.sharedRise - state.outsideRise;
    bodies.forEach(({ member: owner, state: { W, n, Wd } }, j) => {
      if (owner !== member) return;
      rise -= heating[i][j] * W + (member.circuit.daily ? (steady[i][j] - heating[i][j]) * n * Wd : 0);
    });
    (member.neighbourRises ??= [])[index] = rise;
  });
}

/** Undefined where nothing changes the steady matrix. This and each `update` cost the square of the bodies' number. */
export function couple(members: readonly Member[], steady: Heating): Coupling | undefined {
  let plain = true;
  for (const { circuit } of members)
    if (circuit.sources ?? circuit.daily ?? circuit.tunnel ?? circuit.angle) plain = false;
  if (plain) return undefined;
  const bodies = bodiesOf(members);
  const heating = steady.map((row) => row.slice());
  const daily = members.some(({ circuit }) => circuit.daily);
  bodies.forEach((body, i) => {
    addSources(body);
    if (daily) loadFactorCorrection(bodies, i, heating[i]);
  });
  const stepTunnelAir = members[0].circuit.tunnel && tunnelPass(members, bodies, heating);
  const crossings = bodies.flatMap((_, i) => crossingPass(bodies, i, heating) ?? []);
  return {
    heating,
    update() {
      for (const pass of crossings) pass();
      return stepTunnelAir?.() ?? 0;
    },
    finish() {
      if (members.length > 1) recordNeighbours(bodies, steady, heating);
    },
  };
}
