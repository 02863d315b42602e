/** What the figures of a route start from: the circuit at its load. */
import { defineNote, type Finding, refuse } from "../findings";
import { missing } from "../inputs/resolved/missing";
import { hasPower, loadPhaseFactor } from "../inputs/resolved/power";
import type { Solution } from "../cross-section/solver/solution";
import type { CableState } from "../cable/state";

/** The part of a study that they need. */
export interface Duty {
  readonly rated: Solution;
  readonly loaded: Solution | undefined;
  /** A a phase. */
  readonly load: number | undefined;
  readonly rating: number;
}

/** A figure with the warnings and notes that go with it. */
export interface Figure {
  value: number;
  findings: Finding[];
}

export interface Loading {
  solution: Solution;
  /** A a phase, and cables a phase. A rating factor raises the solution's temperatures, not this current. */
  current: number;
  runs: number;
  /** m. */
  length: number;
  findings: Finding[];
}

const routeAtRating = defineNote(
  "route-at-rating",
  () => "No load is given, so the figures for the route are at the rating.",
  "load",
);

export const runsOf = ({ circuit }: Solution): number => circuit.input["cables per phase"] ?? 1;

/** Three phases, or go and return. */
export const conductorsOf = ({ circuit }: Solution): number => (loadPhaseFactor(circuit.input) > 1 ? 3 : 2);

export function loadingOf(duty: Duty, purpose: string, over = duty.rated.circuit.input.length): Loading {
  const { rated, load } = duty;
  const { input } = rated.circuit;
  const length = over ?? missing("length", purpose);
  if (load === undefined && hasPower(input)) refuse("load", `is needed ${purpose}, and the power given is not enough`);
  const solution = duty.loaded ?? rated;
  const findings = load === undefined ? [routeAtRating()] : [];
  return { solution, current: load ?? duty.rating, runs: runsOf(rated), length, findings };
}

/** The mean of `of` over the cables of the hottest circuit, with those in parallel. */
export function meanOver(solution: Solution, of: (state: CableState) => number): number {
  const { circuit, states, governing } = solution;
  // On a tray one circuit is solved, however many lie there.
  const each = Math.min((states.length * runsOf(solution)) / circuit.installation.layout.units, states.length);
  const first = each * Math.floor(states.indexOf(governing) / each);
  const own = Number.isInteger(each) ? states.slice(first, first + each) : states;
  return own.reduce((sum, state) => sum + of(state), 0) / own.length;
}

/** Ω/m: a conductor's resistance, with its share of the losses in screens and armour. */
export const lossResistance = (solution: Solution): number =>
  meanOver(solution, (state) => state.R * (1 + state.lambda1 + state.lambda2));
