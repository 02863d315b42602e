/** The thermal resistances within a cable: T1, T2 and T3. IEC 60287-2-1. */
import { LEAST_BEDDING } from "../../cable/fillers";
import { defineWarning, figure, ignoreWarnings, needed, refuse, type Warn } from "../../findings";
import type { ConductorMetal } from "../../standards/iec60287-1-1/metals";
import { TREFOIL_T3_FACTOR } from "../../standards/iec60287-2-1/buried";
import {
  checkRoundFactorRange,
  fillerResistance,
  oilFilledResistance,
  ring,
  roundFactor,
  sectorFactor,
  separateSheathResistance,
} from "../../standards/iec60287-2-1/internal";
import { SCREEN_RESISTIVITY, screeningFactor } from "../../standards/iec60287-2-1/screening";
import { unconfirmed } from "../../standards/iec60287-2-1/unconfirmed";

export type T1Terms = Record<"rho" | "dc" | "t1", number>;
export type T1Options = Partial<Record<"t" | "r1" | "da" | "filler resistivity" | "screen thickness", number>> & {
  construction: "single-core" | "oil-filled" | `${"two-core" | "three-core" | "screened"} ${"round" | "sector"}`;
  screen: ConductorMetal;
};

export function screening({ rho, dc, t1 }: T1Terms, o: T1Options): number | undefined {
  const thickness = o["screen thickness"];
  if (!o.construction.startsWith("screened") || thickness === undefined) return undefined;
  const X = (thickness * rho) / (dc * (SCREEN_RESISTIVITY[o.screen] as number));
  return screeningFactor(o.construction.endsWith("sector") ? "sector" : "round", X, t1 / dc);
}

export const hasFiller = (o: T1Options): boolean =>
  o.construction === "three-core round" && o["filler resistivity"] !== undefined;

export function insulationResistance(args: T1Terms, o: T1Options, warn: Warn): number {
  const { rho, dc, t1 } = args;
  const { construction } = o;
  if (construction === "single-core") {
    if (o.t ?? o.r1) refuse("construction", "is needed with t or r1, which describe a multicore cable");
    return ring(rho, dc + 2 * t1, dc);
  }
  if (construction === "oil-filled") return oilFilledResistance(rho, dc, t1, o["screen thickness"] !== undefined);
  const cores = construction.startsWith("two") ? 2 : 3;
  const t = o.t ?? 2 * t1;
  if (t > 2 * t1 * 1.0001) refuse("t", `is ${t} mm; wanted at most twice t1, ${figure(2 * t1)} mm`);
  let G: number;
  if (construction.endsWith("sector")) {
    const r1 = needed(o.r1, "r1", "for sectors");
    if (o.da !== undefined && o.da <= 2 * r1) refuse("da", `is ${o.da} mm; wanted more than twice r1`);
    G = sectorFactor(cores, { da: o.da ?? 2 * (r1 + t1), r1, dx: dc, t });
  } else {
    checkRoundFactorRange(dc, t1, warn);
    G = roundFactor(cores, dc, t1, t);
  }
  const K = screening(args, o);
  if (K !== undefined && construction.endsWith("sector")) unconfirmed("screening factor", warn);
  const filler = hasFiller(o) ? Math.max(fillerResistance(o["filler resistivity"] as number, rho, t1, dc), 0) : 0;
  return ((K ?? 1) * rho * G) / (2 * Math.PI) + filler;
}

const beddingTooThin = defineWarning(
  "bedding-too-thin",
  () => `The result is too low: with t2 under ${LEAST_BEDDING} mm, Ḡ leaves out most of the fillers' resistance.`,
  "t2",
);

export function beddingResistance(
  { rho, Ds, t2 }: Record<"rho" | "Ds" | "t2", number>,
  { construction }: { construction: "common sheath" | "SL" | "SL apart" },
  warn: Warn = ignoreWarnings,
): number {
  if (construction !== "common sheath" && t2 < LEAST_BEDDING) warn(beddingTooThin());
  return construction === "common sheath"
    ? ring(rho, Ds + 2 * t2, Ds)
    : separateSheathResistance(rho, t2 / Ds, construction === "SL");
}

export function coveringResistance(
  { rho, Da, t3 }: Record<"rho" | "Da" | "t3", number>,
  { trefoil, Dit, ts }: { trefoil: boolean; Dit?: number; ts?: number },
): number {
  const under = Dit === undefined ? Da : (Da + Dit) / 2 + needed(ts, "ts", "for a corrugated sheath");
  if (under > Da) refuse("Dit", `is ${Dit} mm; wanted less than Da less twice ts`);
  return (trefoil ? TREFOIL_T3_FACTOR : 1) * ring(rho, Da + 2 * t3, under);
}
