/** Eddy loss in the sheaths of single cores: one circuit by 2.3.6.1, two flat ones by IEC 60287-1-2. */
import { refuse } from "../../findings";
import { ROLES } from "../../standards/iec60287-1-1/circulating";
import { beta1, thicknessFactor, thicknessLoss, thinSheathLoss } from "../../standards/iec60287-1-1/eddy";
import { atTemperature, METALS } from "../../standards/iec60287-1-1/metals";
import { type PhaseOrder, TABLE_LIMITS, tableFactors } from "../../standards/iec60287-1-2/double-circuit";
import { fieldLosses } from "../../standards/iec60287-1-2/field";
import { LINE_PHASES } from "../../standards/iec60287-1-3/phases";
import { phaseCurrent } from "../../standards/iec60287-1-3/phasors";
import type { Cable, MetalPart } from "../../cable/types";
import type { Site } from "../laying/layout";
import { type CableState, temperatureOf } from "../../cable/state";
import type { LossFacts } from "./facts";
import { type Parallel, parallel, parallelResistance } from "./metals";
import { eddyByFieldMethod } from "./findings";

export interface EddyPlan {
  part: Parallel;
  /** "alone": no neighbour's field reaches the sheath. "pair": the field model of a go and a return. */
  method: "alone" | "trefoil" | "flat" | "table" | "field" | "pair";
  /** d/2s and s/c. */
  z: number;
  y: number;
  order: PhaseOrder;
}

/** The tubes round each conductor, in parallel (2.4.1). The first gives the thickness: the sheath, if there is one. */
function eddyMetals({ sheath, screen, armour, cores }: Cable): Parallel | undefined {
  const own = (part: MetalPart | undefined): MetalPart | undefined =>
    part?.form === "tube" && (part.perCore || !cores) ? part : undefined;
  return parallel(own(sheath), own(screen), armour?.metal === "steel" ? undefined : own(armour));
}

function flatMethod(
  { input, installation: { layout, ambient }, omega, warn }: LossFacts,
  plan: EddyPlan,
): EddyPlan["method"] {
  if (input["eddy method"] === "field") return "field";
  if (layout.units === 1) return "flat";
  const coldest = plan.part.parts.reduce(
    (m, { R20, alpha20 }) => m + (omega * 1e-7) / atTemperature(R20, alpha20, ambient),
    0,
  );
  const unequal = Math.abs((input["second spacing"] ?? layout.spacing) / layout.spacing - 1) > 0.01;
  if (layout.units === 2 && layout.tiers === 1 && coldest <= TABLE_LIMITS.m && plan.y <= TABLE_LIMITS.y && !unequal)
    return "table";
  warn(eddyByFieldMethod());
  return "field";
}

export function planEddy(facts: LossFacts, s: number): EddyPlan | undefined {
  const {
    input,
    cable,
    installation: { layout },
  } = facts;
  const part = eddyMetals(cable);
  if (!part) return undefined;
  const c = layout.unitSpacing - layout.unitWidth + layout.diameter;
  // Rounding must not push circuits that are exactly s apart beyond the tables.
  const y = Math.abs(s / c - 1) < 1e-9 ? 1 : s / c;
  const plan: EddyPlan = { part, method: "trefoil", z: part.d / (2 * s), y, order: input["phase order"] ?? "RSTTSR" };
  if (cable.cores) return plan;
  if (layout.formation === "two") {
    if (input["eddy method"] !== "field") {
      refuse(
        "formation",
        'is two, for which IEC 60287 gives no sheath eddy loss. Give lambda1, or eddy method "field"',
      );
    }
    plan.method = "pair";
  }
  if (layout.formation === "single") plan.method = "alone";
  if (layout.formation === "flat") plan.method = flatMethod(facts, plan);
  return plan;
}

/** m = ω·10⁻⁷/Rs of a cable's sheath as it stands. */
export function eddyM(metals: Parallel, omega: number, state: CableState): number {
  return (omega * 1e-7) / parallelResistance(metals, state);
}

/** Each cable's thin-sheath loss by the field method. */
export function thinLossesByField(
  { part, method }: EddyPlan,
  omega: number,
  sites: Site[],
  states: CableState[],
): number[] {
  const cables = sites.map(({ x, depth, role }, i) => ({
    x,
    y: sites[0].depth - depth,
    d: part.d,
    m: eddyM(part, omega, states[i]),
    current:
      method === "pair"
        ? phaseCurrent("R", "forward").mul(i % 2 === 0 ? 1 : -1)
        : phaseCurrent(LINE_PHASES[ROLES.indexOf(role)], "forward"),
  }));
  return fieldLosses(cables);
}

/** Sets each cable's thin-sheath loss, λ0(1 + Δ1 + Δ2) or λ0·H·N·J. */
export function updateThinLosses(plan: EddyPlan, omega: number, sites: Site[], states: CableState[]): void {
  const { part, method, z, y, order } = plan;
  if (method === "field" || method === "pair")
    return thinLossesByField(plan, omega, sites, states).forEach((loss, i) => (states[i].thinLoss = loss));
  for (let i = 0; i < states.length; i++) {
    const m = eddyM(part, omega, states[i]);
    if (method === "table") {
      const { lambda0, H, N, J } = tableFactors(order, i + 1, Math.min(m, TABLE_LIMITS.m), z, y);
      states[i].thinLoss = lambda0 * H * N * J;
    } else if (method !== "alone") {
      states[i].thinLoss = thinSheathLoss(method === "flat" ? sites[i].role : "trefoil", m, z);
    }
  }
}

/** λ1'' before any reduction by F, from the thin-sheath loss. */
export function eddyLambda(metals: Parallel, omega: number, state: CableState): number {
  const [part] = metals.parts;
  const b1 = beta1(omega, atTemperature(METALS[part.metal].rho20, part.alpha20, temperatureOf(part, state)));
  const gs = thicknessFactor(b1, part.thickness, part.d + part.thickness);
  return (parallelResistance(metals, state) / state.R) * (gs * state.thinLoss + thicknessLoss(b1, part.thickness));
}
