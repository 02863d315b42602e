/** Cables and ducts in free air, on trays and in unfilled troughs. */
import { defineWarning, figure, refuse, type Warn } from "../../findings";
import { Resolved } from "../../inputs/resolved/resolved";
import { ABSORPTION, solarGain } from "../../standards/iec60287-1-1/rating";
import {
  AIR_CONSTANTS,
  BARE_METAL_FACTOR,
  checkMountingRange,
  dissipation,
  type Mounting,
  troughResistance,
} from "../../standards/iec60287-2-1/air";
import { TRAY_SPACING } from "../../standards/iec60364-5-52/groups";
import type { Cable } from "../../cable/types";
import { missing } from "../../inputs/resolved/missing";
import { type Arrangement, arrangementOf, type Cooling } from "./arrangement";
import type { Duct } from "./duct";
import { inFreeAir, mountingAlone } from "./free-air";
import { isBunched, isOnTray } from "../../inputs/resolved/kinds";
import type { Layout } from "./layout";
import { bunchFactor, type Support, supportFactor } from "./trays";

export interface Air extends Cooling {
  /** Undefined for a layout whose mounting is settled. */
  arrangement: Arrangement | undefined;
  /** The surface is bare metal. */
  bare: boolean;
  /** Of the cable or its duct, within its group. W/m²·K^1.25. */
  h: number;
  absorption: number;
  /** Sunlight absorbed, W/m; in a duct, each cable's share of it. */
  sun: number;
  /** The trough's rise for each W/m in it; 0 in free air. */
  trough: number;
}

/** What a layout or a group knows of how its cables lie: a mounting, or their arrangement given one circuit's. */
export type Survey = (own: Arrangement) => Arrangement | Cooling;

const troughHeatUndercounted = defineWarning(
  "trough-heat-undercounted",
  ({ held, cables }: { held: number; cables: number }) =>
    `The rating may be too high: mounting is for ${held} cables, but the trough is heated by only ${cables}. Give circuits to count them all.`,
  "mounting",
);

/** A mounting for several cables cools each of them less, but does not put their heat into a trough. */
export function checkTroughHeat({ mounting, trough }: Air, cables: number, warn: Warn): void {
  const held = AIR_CONSTANTS[mounting].cables;
  if (trough > 0 && held > cables) warn(troughHeatUndercounted({ held, cables }));
}

function absorptionOf(input: Resolved, cable: Cable, duct: Duct | undefined): number {
  const surface = duct
    ? input.duct
    : (cable.parts[cable.parts.length - 1].metal ??
      (cable.parts.some((part) => part.name === "oversheath") ? input.oversheath : cable.insulation));
  const table: Readonly<Record<string, number | undefined>> = ABSORPTION;
  return input.absorption ?? table[surface ?? ""] ?? missing("absorption", "in the sun, as Table 4 lacks this surface");
}

function supportOf({ installation, mounting }: Resolved): Support {
  if (installation === "solid tray") return "unperforated tray";
  return mounting === "vertical" ? "vertical tray" : installation === "ladder" ? "ladder" : "perforated tray";
}

function onTrays(input: Resolved, laid: Arrangement, warn: Warn): Cooling {
  const support = supportOf(input);
  const least = TRAY_SPACING[support === "vertical tray" ? "vertical" : "horizontal"];
  const given = input["tier spacing"];
  if (laid.tiers > 1 && given !== undefined && !(typeof given === "number" && given >= least))
    refuse("tier spacing", `must be ${least} mm or more between trays: no factor is published for closer ones`);
  return { mounting: mountingAlone(laid), factor: supportFactor(support, laid, warn) };
}

function coolingOf(input: Resolved, laid: Arrangement, diameter: number, warn: Warn): Cooling {
  const { mounting } = input;
  if (isBunched(input)) {
    // The factor follows the rating of one circuit in the same place. Single cores in a bunch do not stay in a row.
    const shape = laid.formation === "single" ? "single" : "trefoil";
    return {
      mounting: mounting === "clipped" ? `${shape} clipped to a wall` : shape,
      factor: bunchFactor(laid.circuits),
    };
  }
  return isOnTray(input.installation) ? onTrays(input, laid, warn) : inFreeAir(mounting, laid, diameter, warn);
}

/** Up to this diameter (mm) the constants cool a duct no better than Neher and McGrath's formula for still air does. */
const WIDEST_DUCT = 250;

const ductTooWideForMounting = defineWarning(
  "duct-too-wide-for-mounting",
  ({ mounting, maxDe, diameter }: { mounting: Mounting; maxDe: number; diameter: number }) =>
    `The rating is less certain: the constants for "${mounting}" hold up to ${maxDe} mm; the duct is ${figure(diameter)} mm.`,
  "mounting",
);

function checkRange(mounting: Mounting, diameter: number, duct: Duct | undefined, warn: Warn): void {
  const { maxDe } = AIR_CONSTANTS[mounting];
  if (!duct) return checkMountingRange(mounting, diameter, warn);
  if (diameter <= maxDe) return;
  warn(
    ductTooWideForMounting({ mounting, maxDe, diameter }, { severity: diameter <= WIDEST_DUCT ? "note" : "warning" }),
  );
}

/** The factors are published up to 18/30 (36) kV, where dielectric loss is slight. */
const HIGHEST_FACTORED = 36;

const groupFactorInSun = defineWarning(
  "group-factor-in-sun",
  () => "In the sun the rating may be too high: the group's factor is published for shade.",
  "solar radiation",
);

const groupMethodInSun = defineWarning(
  "group-method-in-sun",
  () => "In the sun the rating may be too high: the method is for groups in shade (IEC 60287-2-2).",
  "solar radiation",
);

const groupFactorAboveVoltage = defineWarning(
  "group-factor-above-voltage",
  () =>
    `The rating may be too high: the group's factor is published up to ${HIGHEST_FACTORED} kV, and leaves out the others' dielectric loss.`,
  "voltage",
);

function checkGroup({ ratio, factor }: Cooling, { voltage = 0 }: Resolved, sunny: boolean, warn: Warn): void {
  const several = factor !== undefined && factor.circuits * factor.trays > 1;
  if (sunny && several) warn(groupFactorInSun());
  if (sunny && ratio && ratio.value > 1) warn(groupMethodInSun());
  if (several && voltage > HIGHEST_FACTORED) warn(groupFactorAboveVoltage());
}

export function buildAir(
  input: Resolved,
  { cable, layout, duct }: { cable: Cable; layout: Layout; duct: Duct | undefined },
  survey: Survey | undefined,
  warn: Warn,
): Air {
  const { diameter } = layout;
  const own = arrangementOf(layout, duct?.cables ?? 1);
  if (isOnTray(input.installation) && !isBunched(input)) own.tiers = input.trays ?? 1;
  const laid = survey?.(own) ?? own;
  const cooling = "mounting" in laid ? laid : coolingOf(input, laid, diameter, warn);
  const { mounting, ratio, factor } = cooling;
  const bare = duct ? duct.steel : cable.parts[cable.parts.length - 1].metal !== undefined;
  checkRange(mounting, diameter, duct, warn);
  const inTrough = input.installation === "trough";
  const H = inTrough ? 0 : (input["solar radiation"] ?? 0);
  checkGroup(cooling, input, H > 0, warn);
  const absorption = H > 0 ? absorptionOf(input, cable, duct) : 0;
  return {
    mounting,
    ratio,
    factor,
    arrangement: "mounting" in laid ? undefined : laid,
    bare,
    h: (dissipation(AIR_CONSTANTS[mounting], diameter) * (bare ? BARE_METAL_FACTOR : 1)) / (ratio?.value ?? 1),
    absorption,
    sun: solarGain(absorption, diameter, H) / (duct?.cables ?? 1),
    trough: inTrough ? troughResistance(input["trough perimeter"] ?? missing("trough perimeter")) : 0,
  };
}
