/** The sheath loss factor of single-core cables. IEC 60287-1-1, 2.3.1 to 2.3.6. */
import { defineWarning, ignoreWarnings, needed, refuse, type Warn } from "../../findings";
import { type Bonding, bondingRule, type BondingRule } from "../../standards/iec60287-1-1/bonding";
import {
  bondedLoss,
  eddyReduction,
  equivalentSpacing,
  mutualReactance,
  type Pattern,
  type Role,
  ROLES,
  sheathReactance,
} from "../../standards/iec60287-1-1/circulating";
import { beta1, sheathParameter, thickSheathLoss, thinSheathLoss } from "../../standards/iec60287-1-1/eddy";
import { type EditionName, EDITIONS } from "../../standards/iec60287-1-1/editions";

export type Sheaths = Record<"R" | "Rs" | "d" | "s" | "f", number> & { formation: Pattern; bonding: Bonding };

export interface SheathOptions
  extends
    Partial<Record<"ts" | "rho s" | "Ds" | "p" | "q", number>>,
    Record<"segmental" | "ducts" | "allowance", boolean> {
  cable?: Role;
  part: "circulating" | "eddy" | "sum";
  lengths?: readonly number[];
  spacings?: readonly number[];
  edition: EditionName;
}

interface Loss {
  role: Role;
  rule: BondingRule;
  circulating: number;
  /** Undefined where it is not counted, or not asked for. */
  eddy: number | undefined;
  value: number;
}

function routeSpacing({ s, d }: Sheaths, o: SheathOptions): number {
  if (s < d) refuse("s", `is ${s} mm, less than the sheath diameter d of ${d} mm, so the cables overlap`);
  if (!o.lengths && !o.spacings) return s;
  const [lengths, spacings] = [
    needed(o.lengths, "lengths", "with spacings"),
    needed(o.spacings, "spacings", "with lengths"),
  ];
  if (lengths.length !== spacings.length)
    refuse("spacings", `has ${spacings.length} values, but lengths has ${lengths.length}`);
  if (spacings.some((spacing) => spacing < d))
    refuse("spacings", `has a value less than the sheath diameter d of ${d} mm`);
  return equivalentSpacing(lengths, spacings);
}

function eddyLoss({ formation, R, Rs, d, s, f }: Sheaths, o: SheathOptions, role: Role): number {
  if (formation === "two")
    refuse("formation", 'is two, for which 2.3.6.1 gives no eddy loss; part "circulating" has the rest');
  const omega = 2 * Math.PI * f;
  const thin = thinSheathLoss(formation === "trefoil" ? formation : role, sheathParameter(omega, Rs), d / (2 * s));
  if (o.ts === undefined) return (Rs / R) * thin;
  if (o.ts >= d / 2) refuse("ts", `is ${o.ts} mm, too thick for a sheath of mean diameter ${d} mm`);
  const b1 = beta1(omega, o["rho s"] ?? Rs * Math.PI * d * o.ts * 1e-6);
  return (Rs / R) * thickSheathLoss(thin, b1, o.ts, o.Ds ?? d + o.ts);
}

const thickSheathWithoutTs = defineWarning(
  "thick-sheath-without-ts",
  () => "The eddy loss of so thick a sheath is understated without ts.",
  "ts",
);

export function sheathLoss(args: Sheaths, o: SheathOptions, warn: Warn = ignoreWarnings): Loss {
  const { formation, bonding, R, Rs, d, f } = args;
  if (formation === "two" && bonding === "cross bonded")
    refuse("bonding", "is cross bonded, which needs three cables, but formation is two");
  const rule = bondingRule(bonding, { ...o, p: o.p, q: o.q, edition: EDITIONS[o.edition] });
  const inRow = formation.startsWith("flat");
  const X = sheathReactance(2 * Math.PI * f, routeSpacing(args, o), d);
  const Xm = inRow ? mutualReactance(2 * Math.PI * f) : 0;
  const losses = (inRow && !o.cable ? ROLES : [o.cable ?? "centre"]).map((role): Loss => {
    const circulating = rule.fixed + rule.fraction * (Rs / R) * bondedLoss(formation, role, Rs, X, Xm);
    const counted = rule.eddy !== "none" && o.part !== "circulating";
    const eddy = counted
      ? eddyLoss(args, o, role) * (rule.eddy === "reduced" ? eddyReduction(Rs, X, Xm) : 1)
      : undefined;
    return { role, rule, circulating, eddy, value: (o.part === "eddy" ? 0 : circulating) + (eddy ?? 0) };
  });
  const worst = losses.reduce((greatest, loss) => (loss.value > greatest.value ? loss : greatest));
  // Lead sheaths, for which the clause lets gs be 1, stay below m = 0.3.
  if (worst.eddy !== undefined && o.ts === undefined && sheathParameter(2 * Math.PI * f, Rs) > 0.3)
    warn(thickSheathWithoutTs());
  return worst;
}
