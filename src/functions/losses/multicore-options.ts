/** The options that the sheath and armour losses of multicore cables share. */
import { type Filled, number } from "../../inputs/spec";
import { needed, refuse } from "../../findings";
import { clause } from "../../explain/formulas/sources";
import type { Working } from "../../explain/working";
import { TAPE_PERMEABILITY } from "../../standards/iec60287-1-1/common-sheath";
import { length, s } from "../runtime/symbols";

export const GEOMETRY_OPTIONS = {
  c: length("From a conductor's axis to the cable's.", 0.5, 150),
  r1: length("Radius of the circle round the conductors.", 0.5, 150),
  t: length("Insulation between conductors.", 0.2, 100),
  s,
  dA: length("Mean diameter of the armour.", 3, 500),
  A: number("mm²", [1, 20_000], "Cross-section of the armour."),
  delta: { ...length("Equivalent thickness of steel tapes.", 0.05, 8), otherwise: "A ÷ (π·dA)" },
  mu: number("", [1, 10_000], "Relative permeability of steel tapes.", { default: TAPE_PERMEABILITY }),
};

export type Geometry = Filled<typeof GEOMETRY_OPTIONS>;

/** Gets the options that a construction needs, refusing by name those that are absent. */
export function need<O extends object>(o: O, construction: string): (label: keyof O & string) => number {
  return (label) => needed(o[label] as number | undefined, label, `for ${construction}`);
}

/** A radius from the options, which must lie inside the metal of mean diameter `d`. */
export function inside(radius: number, label: string, d: number): number {
  return 2 * radius < d
    ? radius
    : refuse(label, `is ${radius} mm, which puts the conductors outside a mean diameter of ${d} mm`);
}

export function tapeThickness(o: Geometry): number {
  return o.delta ?? needed(o.A, "A", "for steel tape, or delta") / (Math.PI * needed(o.dA, "dA", "for steel tape"));
}

export function tapeThicknessStep(w: Working, o: Geometry): void {
  if (o.delta === undefined)
    w.step(["delta", "Equivalent thickness of the tapes", "mm"], clause("2.3.9"), "A/(PI()*dA)");
}
