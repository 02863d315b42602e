/** Currents as users give them, a phase's amperes or a part of the rating, as one conductor's. */
import { defineNote, figure, type Finding } from "../../findings";
import { phaseCurrent, type Solution } from "../solver/solution";

/** A cell that shows 70 % holds 0.7. No power cable is studied at so few amperes, so up to this it is a part. */
export const LARGEST_PART = 1.5;

export const isPart = (given: number): boolean => given > 0 && given <= LARGEST_PART;

export function conductorCurrent({ circuit, current }: Solution, given: number): number {
  return isPart(given) ? given * current : given / circuit.scale;
}

const takenAsPart = defineNote(
  "taken-as-part",
  ({ part, amperes }: { part: number; amperes: number }, label) =>
    `${label} of ${figure(part)} is taken as ${figure(100 * part)} % of the continuous rating: ${figure(amperes)} A.`,
);

export function partNotes(rated: Solution, label: string, given: number): Finding[] {
  if (!isPart(given)) return [];
  const amperes = given * phaseCurrent(rated);
  return [takenAsPart({ part: given, amperes }, { label })];
}

const startsCold = defineNote(
  "starts-cold",
  () => "With no preload, the cable and its surroundings start cold.",
  "preload",
);

/** How a change of load starts. A blank cell may arrive as 0, so that is said too. */
export function preloadNotes(rated: Solution, given: number | undefined): Finding[] {
  if (given) return partNotes(rated, "preload", given);
  return [startsCold()];
}
