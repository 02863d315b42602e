/** Currents as users give them, a phase's amperes or a part of the rating, as one conductor's. */
import { figure, note } from "../../findings";
import { phaseCurrent } from "../solver/phase";
import type { Solution } from "../solver/solution";

/** A cell that shows 70 % holds 0.7. No power cable is studied at so few amperes, so up to this it is a part. */
export const LARGEST_PART = 1.5;

export const isPart = (given: number): boolean => given > 0 && given <= LARGEST_PART;

export function conductorCurrent({ circuit, current }: Solution, given: number): number {
  return isPart(given) ? given * current : given / circuit.scale;
}

export function partNotes(rated: Solution, label: string, given: number): string[] {
  if (!isPart(given)) return [];
  const amperes = figure(given * phaseCurrent(rated));
  return [
    note(`${label} of ${figure(given)} is taken as ${figure(100 * given)} % of the continuous rating: ${amperes} A.`),
  ];
}

/** How a change of load starts. A blank cell may arrive as 0, so that is said too. */
export function preloadNotes(rated: Solution, given: number | undefined): string[] {
  if (given) return partNotes(rated, "preload", given);
  return [note("With no preload, the cable and its surroundings start cold.")];
}
