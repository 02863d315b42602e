/** Which loss formulas a circuit needs, and what in them does not change with temperature. */
import { figure, refuse, unusedInput } from "../../findings";
import {
  checkTapeRange,
  pipeFrequencyFactor,
  pipeLoss,
  STEEL_WIRE_SPACING,
  WIRE_ARMOUR_AREA_LIMIT,
} from "../../standards/iec60287-1-1/armour";
import { bondingRule, type BondingRule } from "../../standards/iec60287-1-1/bonding";
import {
  equivalentSpacing,
  mutualReactance,
  type Pattern,
  sheathReactance,
} from "../../standards/iec60287-1-1/circulating";
import { ENCLOSURE_FACTOR } from "../../standards/iec60287-1-1/common-sheath";
import type { Cores, MetalPart } from "../../cable/types";
import { columnsOf, OVERLAP_ALLOWED } from "../laying/layout";
import { missing } from "../../inputs/resolved/missing";
import { type EddyPlan, planEddy } from "./eddy";
import type { LossFacts } from "./facts";
import { type Parallel, parallel } from "./metals";
import { isSlight } from "./neighbour-field";
import {
  armourLossOverArea,
  neighbourFieldLeftOut,
  segmentalByKp,
  slightField,
  steelAsNotMagnetic,
  steelDuctAsPipe,
  steelDuctLoss,
  steelTapeOnTwoCores,
  steelWiresBeyondRange,
  steelWiresTooClose,
  unbalancedCrossBonding,
  unequalSpacings,
} from "./findings";

/** Currents that circulate in the metals round each conductor. 2.3.1 to 2.3.6, 2.3.10, 2.3.11. */
export interface Circulation extends Parallel {
  pattern: Pattern;
  rule: BondingRule;
  /** The spacing that X is for. */
  s: number;
  X: number;
  Xm: number;
  /** 1.5 inside steel. */
  factor: number;
  eddy: EddyPlan | undefined;
}

export interface LossPlan {
  circulation: Circulation | undefined;
  /** Metals round all the cores. 2.3.7 to 2.3.9. */
  common: Parallel | undefined;
  /** Sheath and steel wires of a single core, together. 2.4.2.1. */
  steelWire: (Parallel & { s: number }) | undefined;
  /** Steel round all the cores. 2.4.2.2 to 2.4.2.5. */
  steelArmour: MetalPart | undefined;
  /** 2.4.3: λ2·R, with the spacing and bore that it is for. */
  pipe: { loss: number; s: number; bore: number } | undefined;
  /** 2.1.5: skin and proximity effects × 1.5. */
  inSteel: boolean;
}

function planPipe({ input }: LossFacts, s: number, bore: number): LossPlan["pipe"] {
  if (input.lambda2 !== undefined) return undefined;
  const loss = pipeFrequencyFactor(input.frequency ?? 50) * pipeLoss(input["pipe configuration"] ?? "mean", s, bore);
  return { loss, s, bore };
}

/** 2.3.4. */
function routeSpacing({ input, installation: { layout } }: LossFacts): number {
  if (input["section lengths"] === undefined && input["section spacings"] === undefined) return layout.spacing;
  const lengths = input["section lengths"] ?? missing("section lengths", "with section spacings");
  const spacings = input["section spacings"] ?? missing("section spacings", "with section lengths");
  if (lengths.length !== spacings.length) {
    refuse("section spacings", `has ${spacings.length} values, but section lengths has ${lengths.length}`);
  }
  if (Math.min(...spacings) < OVERLAP_ALLOWED * layout.spacing) {
    refuse(
      "section spacings",
      `has ${Math.min(...spacings)} mm, under the spacing of ${figure(layout.spacing)} mm; the closest part governs`,
    );
  }
  return equivalentSpacing(lengths, spacings);
}

function warnAboutNeighbours(facts: LossFacts, circulation: Circulation): void {
  const { input, cable, installation, warn } = facts;
  const { layout, duct } = installation;
  const { formation, unitSpacing, tiers, tierSpacing, standsFor, spacing } = layout;
  const nearest = Math.min(
    (standsFor ?? columnsOf(layout)) > 1 ? unitSpacing : Infinity,
    tiers > 1 ? tierSpacing : Infinity,
  );
  if (nearest < (formation === "trefoil" ? 3 : 10) * spacing || (duct?.cables ?? 1) > 3) {
    if (isSlight(circulation, cable.conductor)) warn(slightField());
    // The published factors are averages over such groups.
    else
      warn(neighbourFieldLeftOut(undefined, { severity: standsFor || input["reference method"] ? "note" : "warning" }));
  }
  if (formation === "flat" && input["second spacing"] && Math.abs(input["second spacing"] / spacing - 1) > 0.01) {
    warn(unequalSpacings());
  }
}

function planSingleCore(facts: LossFacts, plan: LossPlan): void {
  const { input, cable, installation, edition, omega, warn } = facts;
  const { layout, duct } = installation;
  const { screen, sheath, armour } = cable;
  if (duct?.steel && duct.cables >= 3 && layout.formation !== "two") {
    plan.inSteel = true;
    plan.pipe = planPipe(facts, cable.diameter, duct.inner);
    warn(steelDuctAsPipe());
  } else if (duct?.steel && input.lambda2 === undefined) {
    if (duct.cables === 1)
      refuse("duct", "is steel round one a.c. single-core cable, whose loss IEC 60287 does not cover");
    // The fields of a go and a return all but cancel, as those of a multicore cable do.
    warn(steelDuctLoss());
  }
  const steel = armour?.metal === "steel";
  if (steel && armour.wires === undefined && input.lambda2 === undefined) {
    refuse("armour", `is ${input.armour} on a single-core a.c. cable, which IEC 60287 does not cover`);
  }
  const metals = parallel(screen, sheath, steel && armour.wires === undefined ? undefined : armour);
  if (!metals || (input.lambda1 !== undefined && (!armour || input.lambda2 !== undefined))) return;
  const bonding = input.bonding ?? missing("bonding", "for single-core cables");
  if (steel && armour.wires !== undefined) {
    if (bonding !== "both ends")
      refuse("bonding", `is ${bonding}; 2.4.2.1 covers steel wires on single cores bonded at both ends only`);
    if (armour.lay === undefined) missing("armour lay", "for steel wires on a single core");
    if (layout.spacing < STEEL_WIRE_SPACING) warn(steelWiresTooClose());
    if (armour.thickness < 4 || armour.thickness > 6) warn(steelWiresBeyondRange());
    if (input["section spacings"])
      warn(
        unusedInput(
          { reason: "the method for steel wires takes the one spacing (2.4.2.1)" },
          { label: "section spacings" },
        ),
      );
    plan.steelWire = { ...metals, s: layout.spacing * (layout.formation === "flat" ? Math.cbrt(2) : 1) };
    return;
  }
  if (layout.formation === "single" && bonding === "cross bonded")
    refuse("bonding", "is cross bonded, which needs three cables, but formation is single");
  if (layout.formation === "two" && bonding === "cross bonded")
    refuse("bonding", "is cross bonded, which needs three cables, but formation is two");
  if (bonding === "cross bonded" && input["section spacings"]) {
    warn(unbalancedCrossBonding());
  }
  const rule = bondingRule(bonding, {
    edition,
    segmental: cable.conductor.segmental,
    ducts: duct !== undefined,
    allowance: input["spacing allowance"] === true,
    p: input["minor section p"],
    q: input["minor section q"],
  });
  if (rule.eddy === "none" && cable.conductor.kp < 0.5 && sheath) {
    warn(segmentalByKp());
  }
  const flat = layout.formation === "flat";
  const pattern = flat
    ? input.transposed || input.formation === "flat transposed"
      ? "flat transposed"
      : "flat"
    : layout.formation === "trefoil"
      ? "trefoil"
      : "two";
  // A cable alone has no neighbour to limit its loop: X is infinite, and a bonded sheath carries the whole current.
  const s = routeSpacing(facts);
  plan.circulation = {
    parts: metals.parts,
    d: metals.d,
    pattern,
    rule,
    s,
    X: sheathReactance(omega, s, metals.d),
    Xm: flat ? mutualReactance(omega) : 0,
    factor: plan.inSteel ? ENCLOSURE_FACTOR : 1,
    eddy: rule.eddy === "none" || input.lambda1 !== undefined ? undefined : planEddy(facts, layout.spacing),
  };
  if (bonding === "both ends") warnAboutNeighbours(facts, plan.circulation);
}

function planMulticore(facts: LossFacts, cores: Cores, plan: LossPlan): void {
  const { input, cable, edition, omega, warn } = facts;
  const { screen, sheath, armour, pipe, conductor } = cable;
  const steel = armour?.metal === "steel" ? armour : undefined;
  const own = parallel(screen?.perCore ? screen : undefined, sheath?.perCore ? sheath : undefined);
  // Currents that balance inside separate sheaths leave none for non-magnetic wires. Tapes have eddy currents (2.4.1).
  const shielded = own && !(sheath && !sheath.perCore) && armour?.form === "wires";
  plan.common = parallel(
    screen?.perCore ? undefined : screen,
    sheath?.perCore ? undefined : sheath,
    steel || shielded ? undefined : armour,
  );
  plan.steelArmour = steel;
  plan.inSteel = pipe !== undefined || (steel !== undefined && edition.armourRaisesResistance);
  if (pipe && !steel) plan.pipe = planPipe(facts, cores.s, pipe.inner);
  if (own) {
    const rule = bondingRule("both ends", {
      edition,
      segmental: conductor.segmental,
      ducts: false,
      allowance: false,
      p: undefined,
      q: undefined,
    });
    plan.circulation = {
      parts: own.parts,
      d: own.d,
      pattern: "trefoil",
      rule,
      s: cores.s,
      X: sheathReactance(omega, cores.s, own.d) * cores.layUp,
      Xm: 0,
      factor: (steel ?? pipe) ? ENCLOSURE_FACTOR : 1,
      eddy: rule.eddy === "none" ? undefined : planEddy(facts, cores.s),
    };
  }
  if (!steel || input.lambda2 !== undefined) return;
  if (steel.form === "wires" && conductor.area > WIRE_ARMOUR_AREA_LIMIT) {
    warn(armourLossOverArea());
  }
  if (steel.form === "tube") checkTapeRange(steel.thickness, warn);
  if (steel.form === "tube" && cable.n === 2) warn(steelTapeOnTwoCores());
}

/** Steel for whose magnetic loss IEC 60287 has no formula. */
function warnAboutSteel({ input, cable, installation: { duct }, warn }: LossFacts): void {
  const { screen, sheath, armour, pipe, cores } = cable;
  for (const part of [screen, sheath]) {
    if (part?.metal !== "steel" || input.lambda1 !== undefined) continue;
    warn(steelAsNotMagnetic({ part: part.name }, { label: part.name }));
  }
  // Steel armour or a pipe keeps the field from the duct (2.4.3).
  if (cores && duct?.steel && !pipe && armour?.metal !== "steel" && input.lambda2 === undefined) {
    warn(steelDuctLoss());
  }
}

export function planLosses(facts: LossFacts): LossPlan {
  const plan: LossPlan = {
    circulation: undefined,
    common: undefined,
    steelWire: undefined,
    steelArmour: undefined,
    pipe: undefined,
    inSteel: false,
  };
  if (facts.omega === 0) return plan;
  warnAboutSteel(facts);
  if (facts.cable.cores) planMulticore(facts, facts.cable.cores, plan);
  else planSingleCore(facts, plan);
  return plan;
}
