/** Arguments that several clause functions share. */
import { number, type NumberSpec } from "../../inputs/spec";
import type { Working } from "../../explain/working";
import type { Explanation } from "../../explain/step";
import type { Arguments, Parameters } from "./declaration";
import { givenSteps } from "./given-steps";

export const resistance = (help: string, most = 0.06): NumberSpec => number("Ω/m", [1e-6, most], help);
export const length = (help: string, least = 0.5, most = 1000): NumberSpec => number("mm", [least, most], help);

/** Ω/m: more than the thinnest foil or wire has, so a larger value is Ω/km. */
export const THINNEST_METAL = 0.06;

export const R = resistance("A.c. resistance of the conductor at its working temperature.");
export const Rs = resistance("Resistance of the sheath at its working temperature.", THINNEST_METAL);
export const f = number("Hz", [10, 1000], "Frequency.");
/** Where d.c. has a meaning. */
export const fOrZero = { ...f, zero: true } as const;
export const dc = length("Conductor diameter; for a sector, that of the equivalent round conductor.", 0.5, 120);
export const d = length("Mean diameter of the sheath.", 2, 400);
export const s = length("Distance between conductor axes.", 1, 1e6);

/** A clause function's `explain`: its arguments and options, then the steps that `add` makes of them. */
export function explainer<P extends Parameters, O extends object | undefined>(
  title: string,
  [parameters, options = {}]: [P, Parameters?],
  add: (w: Working, args: Arguments<P>, options: O) => void,
): (args: Arguments<P>, options: O) => Explanation {
  return (args, labelled) => {
    const w = givenSteps([parameters, args], [options, labelled ?? {}]);
    add(w, args, labelled);
    return w.finish(title);
  };
}
