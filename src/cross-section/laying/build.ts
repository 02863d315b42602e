/** An installation from its inputs: what lies between the cables' surfaces and the ambient. */
import { Resolved } from "../../inputs/resolved/resolved";
import { usesField } from "./thermal-method";
import { fieldGround, type FieldGround } from "./regions";
import { defineWarning, type Warn } from "../../findings";
import { TREFOIL_T3_FACTOR, trefoilT1Factor } from "../../standards/iec60287-2-1/buried";
import type { Cable, MetalPart } from "../../cable/types";
import { missing } from "../../inputs/resolved/missing";
import { type Air, buildAir, checkTroughHeat, type Survey } from "./air";
import { axisDepth } from "./depth";
import { checkCounted, checkLayout } from "./findings";
import { buildDuct, checkGapRange, type Duct } from "./duct";
import { buildDrying, buildGround, checkCover, type Drying, type Ground } from "./ground";
import { groundHeating, type Heating } from "./heating";
import { hasDucts, isInAir, type Kind } from "../../inputs/resolved/kinds";
import { buildLayout, cablesIn, isTouchingTrefoil, type Layout } from "./layout";

export interface Installation {
  kind: Kind;
  ambient: number;
  /** To the axis or the middle of the layout or its first tier, mm; 0 where there is no ground. */
  depth: number;
  layout: Layout;
  duct: Duct | undefined;
  /** Undefined in air, in a tunnel, and where a known T4 stands alone. */
  ground: Ground | undefined;
  /** The ground as the field method takes it; undefined under the standard method. */
  field?: FieldGround;
  air: Air | undefined;
  drying: Drying | undefined;
  /** Through the ground or a trough's air. Under the field method it is found with the rest of the cross-section. */
  heating: Heating;
  /** Cables that lie in the soil itself have a metal layer, and take that formula for a touching trefoil. */
  metallic: boolean;
  /** The metal is closed round the whole cable and evens out its surface, as that for a touching row needs. */
  isothermal: boolean;
  /** On T1 and T3, in a buried touching trefoil. */
  t1Factor: number;
  t3Factor: number;
  /** A published factor for a group, on the rating of one circuit alone; otherwise 1. */
  factor: number;
}

/** Where a circuit lies among others. Alone, it is at x = 0. */
export interface Place {
  x: number;
  /** The middle of the bank that it shares. */
  bankX: number;
  /** The depth of that middle, unless `bank depth` is given. */
  bankDepth?: number;
  /** Other circuits lie beside it, and the group checks what depends on them all. */
  grouped?: boolean;
  /** Positions that replace the formation's, about depth 0. */
  layout?: (diameter: number) => Layout;
  /** How it lies among the others in air. */
  survey?: Survey;
}

/** Spaced screen wires carry no heat round a cable, and nor do the screens or sheaths of its separate cores. */
function isEnclosed({ sheath, screen, armour, pipe, cores }: Cable): boolean {
  const closed = (part: MetalPart | undefined): boolean => part?.form === "tube" && !(cores && part.perCore);
  return (armour ?? pipe) !== undefined || closed(sheath) || closed(screen);
}

/** What the surroundings give the solver. Each kind of them supplies its matrix here. */
function heatingOf(laid: Omit<Installation, "heating">, T4: number | undefined, warn: Warn): Heating {
  const { layout, ground, air, metallic, isothermal } = laid;
  const { sites } = layout;
  if (air) return sites.map(() => sites.map(({ count }) => count * air.trough));
  if (!ground || T4 !== undefined)
    return sites.map((_, i) => sites.map((__, j) => (i === j && laid.kind !== "tunnel" ? (T4 ?? 0) : 0)));
  return groundHeating(layout, ground, isTouchingTrefoil(layout) ? metallic : isothermal, warn);
}

export function hasThinCover({ screen, sheath }: Cable): boolean {
  if (sheath || screen?.form !== "wires") return false;
  // A screen known only by its area is taken to be sparse.
  return screen.wires === undefined || screen.wires * screen.thickness < 0.5 * Math.PI * screen.d;
}

const trefoilFactorAboveVoltage = defineWarning(
  "trefoil-factor-above-voltage",
  () =>
    "The rating is less certain: wire screens in touching trefoil have no published factor on T1 above 150 kV; 1.16 is used.",
  "voltage",
);

export function buildInstallation(input: Resolved, cable: Cable, kV: number, place: Place, warn: Warn): Installation {
  const kind = input.installation ?? missing("installation");
  const ambient = input.ambient ?? missing("ambient");
  const inAir = isInAir(kind);
  const inGround = !inAir && kind !== "tunnel";
  const { T4 } = input;
  const deep = (input.depth ?? input.cover) !== undefined;
  const buried = inGround && (T4 === undefined || (deep && input["soil resistivity"] !== undefined));
  if (buried && !deep) missing("depth");
  const duct = hasDucts(kind) ? buildDuct(input, cable.diameter, cable.trueDiameter) : undefined;
  const layout =
    place.layout?.(duct?.outer ?? cable.diameter) ?? buildLayout(input, cable, duct, { x: place.x, depth: 0 }, warn);
  checkLayout(input, cable, layout, duct, warn);
  if (!place.survey) checkCounted(input, warn);
  if (duct && T4 === undefined) checkGapRange(duct, warn);
  const depth = buried ? axisDepth(input, layout, warn) : kind === "tunnel" ? (input.depth ?? missing("depth")) : 0;
  for (const site of layout.sites) site.depth += depth;
  const middle = depth + ((layout.tiers - 1) * layout.tierSpacing) / 2;
  const ground = buried ? buildGround(input, depth, warn, place.bankDepth ?? middle) : undefined;
  if (ground) checkCover(layout, ground.bank, place.bankX);
  const air = inAir ? buildAir(input, { cable, layout, duct }, place.survey, warn) : undefined;
  if (air && !place.grouped) checkTroughHeat(air, cablesIn(layout), warn);
  // German practice takes no credit for a metal layer where cables touch.
  const metallic = !duct && input.conditions !== "VDE" && (cable.sheath ?? cable.screen ?? cable.armour) !== undefined;
  const pressed = inGround && metallic && isTouchingTrefoil(layout);
  const sparse = pressed && hasThinCover(cable);
  if (sparse && kV > 150) warn(trefoilFactorAboveVoltage());
  const installation: Installation = {
    kind,
    ambient,
    depth,
    layout,
    duct,
    ground,
    field: ground && usesField(input) ? fieldGround(input, ground, place.bankX, warn) : undefined,
    air,
    drying: inGround ? buildDrying(input, ambient, warn) : undefined,
    heating: [],
    metallic,
    isothermal: metallic && isEnclosed(cable),
    t1Factor: sparse ? trefoilT1Factor(kV) : 1,
    t3Factor: pressed ? TREFOIL_T3_FACTOR : 1,
    factor: air?.factor?.value ?? 1,
  };
  if (!installation.field) installation.heating = heatingOf(installation, T4, warn);
  return installation;
}
