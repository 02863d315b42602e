/** One circuit solved: its continuous rating, or its temperatures at a load. */
import { defineError, figure, InputError, refuse } from "../../findings";
import type { Circuit } from "../circuit/build";
import { updateResistance } from "./losses";
import type { Member, SolvedSurroundings } from "./member";
import { CableState } from "../../cable/state";

export interface Solution extends SolvedSurroundings {
  circuit: Circuit;
  /** A a conductor. */
  current: number;
  /** Whether that is the rating, rather than a load that was given. */
  rated: boolean;
  /** One for each site of the layout. */
  states: CableState[];
  /** The cable nearest its limit. */
  governing: CableState;
}

export const noRating = defineError(
  "no-rating",
  ({ ambient, inSun, inTunnel }: { ambient: number; inSun: boolean; inTunnel: boolean }) => {
    const beside = inTunnel ? "the tunnel's air" : "its neighbours";
    const cause = inSun ? "the sun and dielectric loss" : `dielectric loss and ${beside}`;
    return `The cable can carry no current: at an ambient of ${ambient} °C, ${cause} alone take it to its limit.`;
  },
);

export function refuseNoRating(
  { installation: { air, ambient }, sources, tunnel, limit }: Circuit,
  state: CableState,
): never {
  if (sources && state.outsideRise > state.sharedRise / 10) {
    const past = state.conductorTemperature < limit ? "the soil past its critical temperature" : "it to its limit";
    refuse("heat sources", `leave the cable no rating: they add ${figure(state.outsideRise)} K, which takes ${past}`);
  }
  throw new InputError("The cable", noRating({ ambient, inSun: Boolean(air?.sun), inTunnel: tunnel !== undefined }));
}

/** What a solved member has come to. */
export function solutionOf(one: Member, rated: boolean): Solution {
  const { circuit, states, current, tunnel, hotSpots, neighbourRises } = one;
  const { drying } = circuit.installation;
  const excess = (state: CableState): number =>
    Math.max(
      state.conductorTemperature - circuit.limit,
      rated && drying?.mode === "avoid" ? state.sharedRise - drying.rise : -Infinity,
    );
  let governing = states[0];
  // Mirror images differ only by rounding: the first of them governs.
  for (let i = 1; i < states.length; i++) if (excess(states[i]) > excess(governing) + 1e-9) governing = states[i];
  if (rated && current === 0) refuseNoRating(circuit, governing);
  return { circuit, current, rated, states, governing, tunnel, hotSpots, neighbourRises };
}

/**
 * A a phase. A rating factor stands for heat that the model lacks, so it divides every load as it multiplies every
 * rating: the conductor is then at its limit at the factored rating, whether continuous, cyclic or emergency.
 */
export const phaseCurrent = ({ circuit, current }: Solution): number => current * circuit.scale;

/** Whether soil that is to stay moist passes its critical temperature. */
export function driesSoil({ circuit, states }: Solution): boolean {
  const { drying } = circuit.installation;
  return drying?.mode === "avoid" && states.some((state) => state.sharedRise > drying.rise + 1e-4);
}

/** The conductor temperature (°C) of the hottest cable. */
export function hottest({ states }: Solution): number {
  let most = -Infinity;
  for (const state of states) most = Math.max(most, state.conductorTemperature);
  return most;
}

export const isOverLimit = (solution: Solution): boolean => hottest(solution) > solution.circuit.limit + 0.01;

/** T4 as the rating equation has it: with ducts and neighbours, in moist soil, and without a trough's own rise or that of heat sources. Under a daily load it is the Joule losses'. */
export function externalResistance({ installation }: Circuit, state: CableState): number {
  return state.localT4 + (installation.air || state.W === 0 ? 0 : (state.sharedRise - state.fixedRise) / state.W);
}

/** The a.c. resistance (Ω/m) with the conductor at `theta` °C. */
export function resistanceAt(circuit: Circuit, theta: number): number {
  const state = new CableState(circuit.cable.n, 0);
  updateResistance(circuit, state, theta);
  return state.R;
}
