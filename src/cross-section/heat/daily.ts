/** A load that follows a daily cycle, given by its load factor. */
import { defineNote, defineWarning, figure, refuse, type Warn } from "../../findings";
import { Resolved } from "../../inputs/resolved/resolved";
import type { Point } from "../../standards/iec60287-2-1/buried";
import { beyondDx, fictitiousDiameter, lossFactor, USUAL_DIFFUSIVITY } from "../../standards/neher-mcgrath/load-factor";
import { vdeDiameter } from "../../standards/vde0276/daily-load";
import type { Installation } from "../laying/build";
import type { Ground } from "../laying/ground";
import { cablesIn, isTouchingTrefoil, type Layout } from "../laying/layout";
import { missing } from "../../inputs/resolved/missing";

export interface Daily {
  mu: number;
  /** mm. */
  Dx: number;
  /** Dx is by German practice, and not by Neher and McGrath. */
  german: boolean;
}

const tooWideForLoadFactor = defineWarning(
  "too-wide-for-load-factor",
  ({ Dx }: { Dx: number }) =>
    `The rating may be high: over ${figure(Dx)} mm across, the load factor's method misses the soil's daily peak.`,
  "load factor",
);

const ratedAsDailyPeak = defineNote(
  "rated-as-daily-peak",
  ({ m }: { m: number }) =>
    `The rating is a daily peak at a load factor of ${m}. A peak that lasts six hours allows less (IEC 60853-2).`,
  "load factor",
);

export function buildDaily(input: Resolved, installation: Installation, warn: Warn): Daily | undefined {
  const m = input["load factor"] ?? 1;
  if (m === 1 || installation.air || input.installation === "tunnel") return undefined;
  const ground = installation.ground ?? missing(input.depth ? "soil resistivity" : "depth", "with a load factor");
  const mu = lossFactor(m);
  const german = input.conditions === "VDE";
  const Dx = german ? vdeDiameter(mu, ground.soil) : fictitiousDiameter(input["soil diffusivity"] ?? USUAL_DIFFUSIVITY);
  const { diameter } = installation.layout;
  if (diameter > Dx) warn(tooWideForLoadFactor({ Dx }));
  if (!german) warn(ratedAsDailyPeak({ m }));
  // The paper lets Dx lie inside a large duct, which would leave the soil cooler than the mean loss alone makes it.
  const daily = { mu, Dx: Math.max(Dx, bodyWidth(installation) * diameter), german };
  if (input.T4 !== undefined) checkKnown(input.T4, daily, ground, installation.layout);
  return daily;
}

/** A known T4 must at least hold the far soil, whose share the load factor takes off it. */
function checkKnown(T4: number, daily: Daily, ground: Ground, layout: Layout): void {
  const { sites } = layout;
  const less = sites.map((site) =>
    sites.reduce((sum, far) => sum + far.count * mutualLoadFactorCorrection(daily, ground, site, far), 0),
  );
  const least = Math.max(...less) / (1 - daily.mu) + cablesIn(layout) * ground.correction;
  if (T4 < least)
    refuse("T4", `is ${T4} K·m/W, but the load factor needs the steady one, and this soil gives over ${figure(least)}`);
}

/** The one cylinder that the ground takes for a cable, or for a touching trefoil, in diameters. */
export function bodyWidth({ layout, metallic }: Installation): number {
  return isTouchingTrefoil(layout) ? (metallic ? 1.88 : 1.59) : 1;
}

/** What the heating of `site` by each W/m of Joule loss at `other` is less than at a steady load, in uniform ground. */
export function mutualLoadFactorCorrection({ mu, Dx }: Daily, { rho }: Ground, site: Point, other: Point): number {
  const across = site.x - other.x;
  const d = Math.hypot(across, site.depth - other.depth);
  return (1 - mu) * beyondDx(rho, d, Math.hypot(across, site.depth + other.depth), Dx);
}
