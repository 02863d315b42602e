/** Cables in parallel: how they share the current, and the sheath losses that follow. IEC 60287-1-3. */
import type { Work } from "../../numerics/work";
import type { Bonding } from "../../standards/iec60287-1-1/bonding";
import { fieldLossesInSteps } from "../../standards/iec60287-1-2/field";
import { shareAlongRoute } from "../../standards/iec60287-1-3/route";
import { ALPHA_BY_WIRES, bondedRoute, hollowAlpha, type Share } from "../../standards/iec60287-1-3/sharing";
import type { Circuit, ParallelCables } from "../circuit/build";
import { eddyLambda, eddyM } from "../losses/eddy";
import { addLoss, applyKnown, clearLosses, parallelResistance, shareLoss, updateResistance } from "./losses";
import type { Member } from "./member";
import type { CableState } from "../../cable/state";

/** What 1 A in each phase does in one cable. */
interface Induced {
  share: number;
  /** The squares of the sheath's circulating current, and of what stands for its eddy currents. A². */
  circulating: number;
  eddy: number;
}

/** A neutral may carry nothing, yet its loss factors are ratios to its current. */
const LEAST_SHARE = 1e-6;

function* induce(circuit: Circuit, states: CableState[]): Work<Induced[]> {
  const { phases, rotation } = circuit.parallel as ParallelCables;
  const {
    omega,
    cable: { conductor },
    losses: { circulation },
    installation: { layout },
    input,
  } = circuit;
  const bore = input["conductor inner diameter"];
  const alpha = bore ? hollowAlpha(bore, conductor.diameter) : ALPHA_BY_WIRES[1];
  const cables = layout.sites.map(({ x, depth }, i) => ({
    phase: phases[i],
    x,
    y: -depth,
    R: states[i].R,
    dc: conductor.diameter,
    alpha,
    Rs: circulation && parallelResistance(circulation, states[i]),
    ds: circulation?.d,
  }));
  const share = (bonding: Bonding): Work<Share[]> =>
    shareAlongRoute(bondedRoute({ omega, current: 1, rotation, bonding }, [{ length: 1, cables }]));
  const rule = circulation?.rule;
  const shares = yield* share(rule?.bonding ?? "single point");
  // Unequal minor sections leave a part of the solidly bonded loss, on top of what the layout itself leaves (2.3.6.2).
  const crossed = rule?.bonding === "cross bonded";
  const solid = crossed && rule.fraction > 0 ? yield* share("both ends") : shares;
  const part = circulation?.eddy?.part;
  const eddies = part
    ? yield* fieldLossesInSteps(
        cables.map(({ x, y }, i) => ({
          x,
          y,
          d: part.d,
          m: eddyM(part, omega, states[i]),
          current: shares[i].conductor.add(shares[i].sheath),
        })),
      )
    : [];
  return shares.map(({ conductor: current, sheath }, i) => ({
    share: Math.max(current.abs(), LEAST_SHARE),
    circulating: (crossed ? sheath.abs() ** 2 : 0) + (rule?.fraction ?? 0) * solid[i].sheath.abs() ** 2,
    eddy: eddies[i] ?? 0,
  }));
}

function applyInduced(circuit: Circuit, state: CableState, { share, circulating, eddy }: Induced): void {
  const { circulation } = circuit.losses;
  clearLosses(state);
  state.share = share;
  if (circulation) {
    state.Rs = parallelResistance(circulation, state);
    state.circulating = circulation.rule.fixed + (circulating * state.Rs) / (share * share * state.R);
    shareLoss(state, circulation, state.Rs, state.circulating);
  }
  if (circulation?.eddy) {
    state.thinLoss = eddy / (share * share);
    state.eddy = eddyLambda(circulation.eddy.part, circuit.omega, state);
    addLoss(state, circulation.eddy.part, state.eddy);
  }
  applyKnown(circuit, state);
}

/** Shares the current at the present temperatures, which start at the limit. The shares hold until it is next called. */
export function* shareCurrent(member: Member): Work<void> {
  const { circuit, states } = member;
  for (const state of states) if (Number.isNaN(state.R)) updateResistance(circuit, state, circuit.limit);
  const induced = yield* induce(circuit, states);
  member.losses = () => states.forEach((state, i) => applyInduced(circuit, state, induced[i]));
}

export const hasSettled = ({ states, current }: Member, before: { current: number; temperatures: number[] }): boolean =>
  Math.abs(current - before.current) <= 1e-8 * before.current &&
  states.every((state, i) => Math.abs(state.conductorTemperature - before.temperatures[i]) < 1e-6);
