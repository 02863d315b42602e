/** One pass of the solver: the losses at the present temperatures, the current that is sought, and new temperatures. */
import { dryingAt } from "../field/drying";
import { defineError, figure, InputError, refuseWith } from "../../findings";
import { heatPerSquare, internalDielectricRise, internalRisePerSquare } from "../../standards/iec60287-1-1/rating";
import type { Circuit } from "../circuit/build";
import type { Coupling } from "./coupling";
import type { Heating } from "../laying/heating";
import { updateLosses, updateResistance } from "./losses";
import type { Member } from "./member";
import { CableState } from "../../cable/state";
import { guessTemperatures, sunRise, updateTemperatures, updateThermalResistances } from "./temperatures";

/** No formula here means anything above this temperature (°C), and the iteration may run away. */
export const HOTTEST = 500;

/** A circuit ready to be solved at `current` (A a conductor), or to carry `sought` times the current that is sought. */
export function memberOf(circuit: Circuit, current: number, sought: number): Member {
  const { ambient, layout } = circuit.installation;
  const start = sought > 0 ? circuit.limit : (ambient + circuit.limit) / 2;
  const states = layout.sites.map(() =>
    guessTemperatures(new CableState(circuit.cable.n, circuit.dielectric.Wd, sought), ambient, start),
  );
  return { circuit, states, current, losses: updateLosses };
}

export function statesOf(members: Member[]): CableState[] {
  if (members.length === 1) return members[0].states;
  // flatMap would take as long as a pass.
  const all: CableState[] = [];
  for (const { states } of members) for (const state of states) all.push(state);
  return all;
}

function refresh({ circuit, states, losses }: Member): void {
  let hottest = -Infinity;
  for (const state of states) hottest = Math.max(hottest, state.conductorTemperature);
  for (const state of states) {
    updateResistance(circuit, state, circuit.edition.ownTemperature ? state.conductorTemperature : hottest);
  }
  losses(circuit, states);
  for (const state of states) updateThermalResistances(circuit, state);
}

function setCurrent({ states, current }: Member): void {
  for (const state of states) {
    state.current = current * state.share;
    state.Wc = state.current * state.current * state.R;
    state.W = state.n * (state.Wc * (1 + state.lambda1 + state.lambda2) + state.Wd);
  }
}

/**
 * The I² at which the first of a member's cables reaches a limit, with every loss factor held: 1.4, generalised to
 * cables that heat each other. Each rise is `fixed` + `rising` × I². The member's sites start at `first`.
 */
function limitingSquare({ circuit, states }: Member, first: number, all: CableState[], heating: Heating): number {
  const { ambient, drying } = circuit.installation;
  let least = Infinity;
  for (let i = 0; i < states.length; i++) {
    const state = states[i];
    const row = heating[first + i];
    let sharedFixed = state.fixedRise;
    let sharedRising = 0;
    for (let j = 0; j < all.length; j++) {
      const other = all[j];
      const part = other.share * other.sought;
      sharedFixed += row[j] * (part > 0 ? other.n * other.Wd : other.W);
      if (part > 0) sharedRising += row[j] * heatPerSquare(other) * part * part;
    }
    const own = state.share * state.sought;
    const room =
      circuit.limit -
      ambient -
      internalDielectricRise(state) -
      state.localT4 * state.n * state.Wd -
      sunRise(circuit, state);
    const inside = internalRisePerSquare(state) - state.n * state.R * state.sheathLambda * state.T2Inner;
    const rising = (inside + state.localT4 * heatPerSquare(state)) * own * own;
    least = Math.min(least, (room - sharedFixed) / (rising + sharedRising));
    if (drying?.mode === "partial") {
      const { v, rise } = dryingAt(state, drying) ?? drying;
      least = Math.min(least, (room - v * sharedFixed + (v - 1) * rise) / (rising + v * sharedRising));
    } else if (drying) {
      least = Math.min(least, (drying.rise - sharedFixed) / sharedRising);
    }
  }
  return least;
}

/** Gives the members that are rated the greatest current that keeps all their cables within their limits. */
function setRatings(members: Member[], all: CableState[], heating: Heating): void {
  let least = Infinity;
  let first = 0;
  for (const one of members) {
    if (isRated(one)) least = Math.min(least, limitingSquare(one, first, all, heating));
    first += one.states.length;
  }
  for (const one of members) {
    if (!isRated(one)) continue;
    one.current = Math.sqrt(Math.max(least, 0)) * one.states[0].sought;
    setCurrent(one);
  }
}

const isRated = ({ states }: Member): boolean => states[0].sought > 0;

/** The circuits that are being solved. `states` and `heating` cover every member's sites in turn. */
export interface System {
  members: Member[];
  states: CableState[];
  heating: Heating;
  coupling: Coupling | undefined;
}

/** Gives the largest change (K) in any temperature. With `mayRefuse`, a cable that runs away is refused. */
export function pass({ members, states, heating, coupling }: System, mayRefuse: boolean): number {
  let isRating = false;
  for (const one of members) {
    refresh(one);
    if (isRated(one)) isRating = true;
    else setCurrent(one);
  }
  let change = coupling?.update() ?? 0;
  if (isRating) setRatings(members, states, heating);
  let site = 0;
  for (const one of members) {
    for (const state of one.states) {
      const row = heating[site++];
      state.sharedRise = state.fixedRise;
      for (let j = 0; j < states.length; j++) state.sharedRise += row[j] * states[j].W;
      change = Math.max(change, updateTemperatures(one.circuit, state));
      if (mayRefuse && !(state.conductorTemperature <= HOTTEST)) refuseOverheating(one);
    }
  }
  return change;
}

/** `current` is A a phase. */
export const overheats = defineError(
  "overheats",
  ({ by, current }: { by: "sources" | "surroundings" | "load"; current: number }) => {
    if (by === "sources") return `heat sources take the cable above ${HOTTEST} °C; check their heat and their places.`;
    if (by === "surroundings") return `The cable is heated above ${HOTTEST} °C with no load of its own.`;
    return `current of ${figure(current)} A takes the conductor above ${HOTTEST} °C, far beyond its rating.`;
  },
);

function refuseOverheating(one: Member): never {
  const current = one.current * one.circuit.scale;
  if (one.states.some(({ outsideRise }) => outsideRise > HOTTEST / 2))
    refuseWith(overheats({ by: "sources", current }, { label: "heat sources" }));
  if (isRated(one) || one.current === 0) throw new InputError("The cable", overheats({ by: "surroundings", current }));
  return refuseWith(overheats({ by: "load", current }, { label: "current" }));
}
