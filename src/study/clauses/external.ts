/** The thermal resistance T4 outside a cable: buried, in a duct or in air. IEC 60287-2-1. */
import { buildDuct, checkGapRange } from "../../cross-section/laying/duct";
import { buildGround, checkCover } from "../../cross-section/laying/ground";
import { groundHeating } from "../../cross-section/laying/heating";
import { buildLayout, type Layout } from "../../cross-section/laying/layout";
import { ignoreWarnings, InputError, type Warn } from "../../findings";
import { CIRCUIT_LABELS } from "../../inputs/labels";
import { unfolded } from "../../inputs/resolved/unfold";
import type { Filled } from "../../inputs/spec";
import { FORMATION_WORDS } from "../../inputs/words/words";
import {
  AIR_CONSTANTS,
  airResistance,
  BARE_METAL_FACTOR,
  checkMountingRange,
  dissipation,
  type Mounting,
} from "../../standards/iec60287-2-1/air";
import { gapResistance } from "../../standards/iec60287-2-1/ducts";

type Inputs<L extends keyof typeof CIRCUIT_LABELS> = Filled<Pick<typeof CIRCUIT_LABELS, L>>;

export type T4Terms = Record<"rho" | "L" | "De", number>;
export type T4Options = Inputs<"bank width" | "bank height" | "bank resistivity" | "bank depth"> & {
  formation: keyof typeof FORMATION_WORDS;
  spacing?: number;
  metallic: boolean;
};

export type DuctTerms = Record<"De" | "Dd" | "Do" | "theta_m", number> & Required<Inputs<"duct">>;
export type DuctOptions = Inputs<"cables per duct" | `duct ${"resistivity" | "filling" | "U" | "V" | "Y"}`> & {
  part: "gap" | "wall" | "sum";
};

/** Runs a whole-circuit builder for a clause function, so that its errors name this function's arguments. */
function renaming<T>(names: Readonly<Record<string, string | undefined>>, build: () => T): T {
  try {
    return build();
  } catch (error) {
    const name = error instanceof InputError ? names[error.label] : undefined;
    throw error instanceof InputError && name ? new InputError(name, { ...error.finding, label: name }) : error;
  }
}

export const inBank = (o: T4Options): boolean =>
  (o["bank width"] ?? o["bank height"] ?? o["bank resistivity"]) !== undefined;

export function buriedResistance({ rho, L, De }: T4Terms, o: T4Options, warn: Warn): { layout: Layout; value: number } {
  if (o.spacing && o.formation === "single")
    throw new InputError("formation", "formation is needed with spacing: two, trefoil or flat.");
  const { input } = unfolded({
    ...o,
    "soil resistivity": rho,
    installation: inBank(o) ? ("backfill" as const) : ("buried" as const),
  });
  const layout = buildLayout(input, { diameter: De, cores: undefined }, undefined, { x: 0, depth: L }, warn);
  const ground = buildGround(input, L, warn);
  renaming({ depth: "L" }, () => checkCover(layout, ground.bank, 0));
  return {
    layout,
    value: Math.max(...groundHeating(layout, ground, o.metallic, warn).map((row) => row.reduce((sum, T) => sum + T))),
  };
}

export function ductResistance(
  { duct, De, Dd, Do, theta_m }: DuctTerms,
  o: DuctOptions,
  warn: Warn = ignoreWarnings,
): { duct: ReturnType<typeof buildDuct>; value: number } {
  const input = { ...o, duct, "duct inner diameter": Dd, "duct outer diameter": Do };
  const built = renaming({ "duct inner diameter": "Dd", "duct outer diameter": "Do" }, () =>
    buildDuct(unfolded(input).input, De),
  );
  if (o.part !== "wall") checkGapRange(built, warn);
  const gap = gapResistance(built.constants, built.De, theta_m);
  return { duct: built, value: { gap, wall: built.wall, sum: gap + built.wall }[o.part] };
}

export function freeAirResistance(
  { mounting, De, delta_theta_s }: { mounting: Mounting; De: number; delta_theta_s: number },
  { bare }: { bare: boolean },
  warn: Warn = ignoreWarnings,
): number {
  checkMountingRange(mounting, De, warn);
  return airResistance(De, dissipation(AIR_CONSTANTS[mounting], De) * (bare ? BARE_METAL_FACTOR : 1), delta_theta_s);
}
