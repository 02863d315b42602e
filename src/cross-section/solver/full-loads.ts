/** What the circuits of a cross-section that have no load may carry at once. */
import { InputError } from "../../findings";
import { attempting, type Work } from "../../numerics/work";
import type { CrossSection } from "../placing/cross-section";
import { phaseCurrent, type Solution } from "./solution";
import { solve } from "./solve";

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
export function* fullLoads(crossSection: CrossSection): Work<number[]> {
  const given = crossSection.circuits.map(({ input }) => input.load);
  const own: number[] = [];
  for (const [rated, load] of given.entries()) {
    const solutions = load === undefined && (yield* attempting(solve(crossSection, { loads: given, rated })));
    own.push(Array.isArray(solutions) ? phaseCurrent(solutions[rated]) : 0);
  }
  const loadsAt = (square: number): number[] => given.map((load, at) => load ?? own[at] * Math.sqrt(square));
  if (own.filter(Boolean).length < 2) return loadsAt(1);
  function* overAt(square: number): Work<number> {
    const solutions = yield* attempting(solve(crossSection, { loads: loadsAt(square) }));
    if (solutions instanceof InputError) return Infinity;
    return Math.max(...solutions.map((solution, at) => (own[at] > 0 ? excess(solution) : -Infinity)));
  }
  // Temperatures are almost linear in the share's square: false position, with the Illinois rule.
  let [low, under, high, over, side] = [0, yield* overAt(0), 1, yield* overAt(1), 0];
  if (over < TOLERANCE) return loadsAt(1);
  for (let step = 0; step < MOST_STEPS; step++) {
    const square = over === Infinity ? (low + high) / 2 : (low * over - high * under) / (over - under);
    const found = yield* overAt(square);
    if (Math.abs(found) < TOLERANCE) return loadsAt(square);
    if (found < 0) [low, under, over, side] = [square, found, side < 0 ? over / 2 : over, -1];
    else [high, over, under, side] = [square, found, side > 0 ? under / 2 : under, 1];
  }
  return loadsAt(low);
}
