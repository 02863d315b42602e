/** Where the method chosen for the ground errs on the unsafe side. */
import type { Circuit } from "../../cross-section/circuit/build";
import { shapesOf } from "../../cross-section/field/thermal-field";
import type { Installation } from "../../cross-section/laying/build";
import { isTouchingTrefoil, type Layout } from "../../cross-section/laying/layout";
import type { Solution } from "../../cross-section/solver/solution";
import { bankFindings } from "./bank-check";
import { defineWarning, type Finding } from "../../findings";

/** Closer than this many diameters, isothermal surfaces pass each other much heat. */
const CLOSE = 1.1;

const isothermalSurfaces = defineWarning(
  "isothermal-surfaces",
  () =>
    "The rating may be too high, by up to about 5 %: the field method takes each surface as isothermal, so ducts or cables that touch cool each other.",
  "thermal method",
);

/** Up to three of one circuit in closed metal come to the standard's own formulas, which take them so too. */
function coolsTooWell(installation: Installation, layouts: readonly Layout[]): boolean {
  const { layout, metallic, isothermal } = installation;
  const own = shapesOf([layout]).discs;
  const others = shapesOf(layouts.filter((one) => one !== layout)).discs;
  const closed = isTouchingTrefoil(layout) ? metallic : isothermal;
  const apart = own.length <= 3 || (!layout.custom && layout.unitSpacing - layout.unitWidth > 0.1 * layout.diameter);
  const touched = closed && apart ? others : [...own, ...others];
  return own.some((a) =>
    touched.some((b) => a !== b && Math.hypot(a.x - b.x, a.depth - b.depth) < CLOSE * (a.radius + b.radius)),
  );
}

export function groundFindings(solved: Solution, circuits: readonly Circuit[]): Finding[] {
  const { installation } = solved.circuit;
  const layouts = circuits.map((one) => one.installation.layout);
  if (!installation.field) return bankFindings(solved, layouts);
  return coolsTooWell(installation, layouts) ? [isothermalSurfaces()] : [];
}
