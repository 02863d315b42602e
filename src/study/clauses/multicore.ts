/** The sheath loss factor of a multicore or pipe-type cable. IEC 60287-1-1, 2.3.7 to 2.3.11. */
import { needed, refuse } from "../../findings";
import { balancedLoss, sheathReactance } from "../../standards/iec60287-1-1/circulating";
import {
  ENCLOSURE_FACTOR,
  steelTapeFactor,
  threeCoreRound,
  threeCoreSector,
  twoCoreRound,
  twoCoreSector,
} from "../../standards/iec60287-1-1/common-sheath";

/** In the clauses' symbols; lengths are mm. */
export type Geometry = Partial<Record<"c" | "r1" | "t" | "s" | "dA" | "A" | "delta", number>> & { mu: number };
export type MulticoreOptions = Geometry & { armoured: boolean };
export type Multicore = Record<"R" | "Rs" | "d" | "f", number> & {
  construction: `${"two" | "three"}-core ${"round" | "sector"}` | "SL" | "pipe";
};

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

export const underTape = (o: MulticoreOptions): boolean => (o.dA ?? o.A ?? o.delta) !== undefined;

export function multicoreLoss({ construction, R, Rs, d, f }: Multicore, o: MulticoreOptions): number {
  const get = need(o, construction);
  const omega = 2 * Math.PI * f;
  if (construction === "SL" || construction === "pipe") {
    if (get("s") < d) refuse("s", `is ${get("s")} mm, less than the sheath diameter d of ${d} mm`);
    const factor = o.armoured || construction === "pipe" ? ENCLOSURE_FACTOR : 1;
    return factor * (Rs / R) * balancedLoss(Rs, sheathReactance(omega, get("s"), d));
  }
  const sheath = { omega, R, Rs, d };
  const two = construction.startsWith("two");
  const lambda = construction.endsWith("sector")
    ? (two ? twoCoreSector : threeCoreSector)(sheath, inside(get("r1"), "r1", d), get("t"))
    : (two ? twoCoreRound : threeCoreRound)(sheath, inside(get("c"), "c", d));
  if (!underTape(o)) return lambda;
  const dA = need(o, "steel tape")("dA");
  if (dA <= d) refuse("dA", `is ${dA} mm; wanted more than the sheath diameter d, ${d} mm`);
  return lambda * steelTapeFactor(d, dA, tapeThickness(o), o.mu);
}
