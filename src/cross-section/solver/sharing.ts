/** Cables in parallel: current sharing, sheath losses and mutual heating, iterated together. IEC 60287-1-3. */
import { refuse } from "../../findings";
import type { Work } from "../../numerics/work";
import type { Bonding } from "../../standards/iec60287-1-1/bonding";
import { fieldLossesInSteps } from "../../standards/iec60287-1-2/field";
import type { Phase, Rotation } from "../../standards/iec60287-1-3/phases";
import { shareAlongRoute } from "../../standards/iec60287-1-3/route";
import { ALPHA_BY_WIRES, bondedRoute, hollowAlpha, type Share } from "../../standards/iec60287-1-3/sharing";
import type { Circuit } from "../circuit/build";
import { eddyLambda, eddyM } from "../losses/eddy";
import { addLoss, applyKnown, clearLosses, parallelResistance, shareLoss, updateResistance } from "./losses";
import { type Solution, solutionOf } from "./solution";
import { member, solve } from "./solve";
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
const MAX_ROUNDS = 60;

function* induce(
  circuit: Circuit,
  states: CableState[],
  phases: readonly Phase[],
  rotation: Rotation,
): Work<Induced[]> {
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

/** The phase current at which the hottest cable reaches its limit. */
export function* rateParallel(circuit: Circuit, phases: readonly Phase[], rotation: Rotation): Work<Solution> {
  let induced: Induced[] = [];
  const cables = member(circuit, undefined, (_, states) =>
    states.forEach((state, i) => applyInduced(circuit, state, induced[i])),
  );
  for (const state of cables.states) updateResistance(circuit, state, circuit.limit);
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const before = cables.states.map((state) => state.conductorTemperature);
    const current = cables.current;
    induced = yield* induce(circuit, cables.states, phases, rotation);
    solve([cables], circuit.installation.heating, cables);
    const settled = cables.states.every((state, i) => Math.abs(state.conductorTemperature - before[i]) < 1e-6);
    if (settled && Math.abs(cables.current - current) <= 1e-8 * current) return solutionOf(cables, true);
    yield round / MAX_ROUNDS;
  }
  return refuse("layout", `did not settle in ${MAX_ROUNDS} rounds of sharing and heating`);
}
