/** What the circuits of a group that have no load may carry at once. */
import { attempt, InputError } from "../../findings";
import type { Group } from "./group";
import { phaseCurrent } from "./phase";
import type { Solution } from "./solution";

/** K. */
const TOLERANCE = 1e-6;
const MOST_STEPS = 60;

/** How far (K) a circuit is over the limit of its conductor, or of soil that must stay moist. */
function excess({ circuit, states }: Solution): number {
  const { drying } = circuit.installation;
  let most = -Infinity;
  for (const { conductorTemperature, sharedRise } of states) {
    most = Math.max(most, conductorTemperature - circuit.limit);
    if (drying?.mode === "avoid") most = Math.max(most, sharedRise - drying.rise);
  }
  return most;
}

/**
 * Each circuit's load, A a phase. Those with none carry one share of what each could carry without the rest of them:
 * the greatest share that keeps them all within their limits. So equal circuits are equally loaded, and unlike ones
 * have one group factor. A circuit that can carry nothing has 0.
 */
export function fullLoads(group: Group): number[] {
  const given = group.circuits.map(({ input }) => input.load);
  const alone = given.map((load, at) => {
    const rated = load === undefined ? attempt(() => group.rated(at).solution) : undefined;
    return rated === undefined || rated instanceof InputError ? 0 : phaseCurrent(rated);
  });
  const loadsAt = (square: number): number[] => given.map((load, at) => load ?? alone[at] * Math.sqrt(square));
  if (alone.filter(Boolean).length < 2) return loadsAt(1);
  const overAt = (square: number): number => {
    const solutions = attempt(() => group.loaded(loadsAt(square)));
    if (solutions instanceof InputError) return Infinity;
    return Math.max(...solutions.map((solution, at) => (alone[at] > 0 ? excess(solution) : -Infinity)));
  };
  // Temperatures are almost linear in the share's square: false position, with the Illinois rule.
  let [low, under, high, over, side] = [0, overAt(0), 1, overAt(1), 0];
  if (over < TOLERANCE) return loadsAt(1);
  for (let step = 0; step < MOST_STEPS; step++) {
    const square = over === Infinity ? (low + high) / 2 : (low * over - high * under) / (over - under);
    const found = overAt(square);
    if (Math.abs(found) < TOLERANCE) return loadsAt(square);
    if (found < 0) [low, under, over, side] = [square, found, side < 0 ? over / 2 : over, -1];
    else [high, over, under, side] = [square, found, side > 0 ? under / 2 : under, 1];
  }
  return loadsAt(low);
}
