import { BONDING_WORDS, EDITION_WORDS, FORMATION_WORDS } from "../../inputs/words/words";
import { type Filled, flag, list, number, word } from "../../inputs/spec";
import { defineWarning, needed, refuse } from "../../findings";
import { omegaStep } from "../../explain/formulas/conductor";
import {
  circulatingSteps,
  eddySteps,
  reactanceSteps,
  routeSpacingStep,
  thinSheathSteps,
} from "../../explain/formulas/sheath";
import { clause } from "../../explain/formulas/sources";
import { bondingRule, type BondingRule } from "../../standards/iec60287-1-1/bonding";
import {
  bondedLoss,
  eddyReduction,
  equivalentSpacing,
  mutualReactance,
  type Role,
  ROLES,
  sheathReactance,
} from "../../standards/iec60287-1-1/circulating";
import { beta1, thicknessFactor, thicknessLoss, thinSheathLoss } from "../../standards/iec60287-1-1/eddy";
import { EDITIONS } from "../../standards/iec60287-1-1/editions";
import { type Arguments, declare, options } from "../runtime/declaration";
import { d, explainer, f, length, R, Rs, s } from "../runtime/symbols";

const { two, trefoil, flat } = FORMATION_WORDS;

const PARAMETERS = {
  formation: word({ two, trefoil, flat, "flat transposed": ["transposed"] }, "How the cables are arranged."),
  bonding: word(BONDING_WORDS, "How the sheaths are bonded."),
  R,
  Rs,
  d,
  s,
  f,
};

const OPTIONS = {
  cable: word({ leading: [], centre: ["center", "middle"], lagging: [] }, "Which cable of a flat formation.", {
    otherwise: "the one with the greatest loss",
  }),
  part: word({ circulating: [], eddy: [], sum: ["total", "both"] }, "Which part of the loss.", { default: "sum" }),
  ts: length("Thickness of the sheath.", 0.02, 10),
  "rho s": number("Ω·m", [1e-8, 2e-6], "Resistivity of the sheath at its working temperature.", {
    otherwise: "from Rs, d and ts",
  }),
  Ds: { ...length("Outer diameter of the sheath.", 2, 400), otherwise: "d + ts" },
  segmental: flag("The conductors are segmental, so eddy loss counts with both ends bonded.", { default: false }),
  p: number("", [0.1, 10], "Second minor section ÷ the first."),
  q: number("", [0.1, 10], "Third minor section ÷ the first."),
  ducts: flag("The cables are in ducts, for unknown minor sections.", { default: false }),
  lengths: list(number("m", [0.001, 1e6], "Lengths of the parts of the route.")),
  spacings: list(number("mm", [1, 1e6], "The spacing in each part.")),
  allowance: flag("Add 25 % to the circulating loss for unknown spreading at the ends.", { default: false }),
  edition: word(EDITION_WORDS, "The rules to follow.", { default: "2001" }),
};

type Args = Arguments<typeof PARAMETERS>;
type Options = Filled<typeof OPTIONS>;

interface Loss {
  role: Role;
  rule: BondingRule;
  circulating: number;
  /** Undefined where it is not counted, or not asked for. */
  eddy: number | undefined;
  value: number;
}

function routeSpacing({ s, d }: Args, o: Options): number {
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

function eddyLoss({ formation, R, Rs, d, s, f }: Args, o: Options, role: Role): number {
  if (formation === "two")
    refuse("formation", 'is two, for which 2.3.6.1 gives no eddy loss; part "circulating" has the rest');
  const omega = 2 * Math.PI * f;
  const thin = thinSheathLoss(formation === "trefoil" ? formation : role, (omega * 1e-7) / Rs, d / (2 * s));
  if (o.ts === undefined) return (Rs / R) * thin;
  if (o.ts >= d / 2) refuse("ts", `is ${o.ts} mm, too thick for a sheath of mean diameter ${d} mm`);
  const b1 = beta1(omega, o["rho s"] ?? Rs * Math.PI * d * o.ts * 1e-6);
  return (Rs / R) * (thicknessFactor(b1, o.ts, o.Ds ?? d + o.ts) * thin + thicknessLoss(b1, o.ts));
}

function sheathLoss(args: Args, o: Options): Loss {
  const { formation, bonding, R, Rs, d, f } = args;
  if (formation === "two" && bonding === "cross bonded")
    refuse("bonding", "is cross bonded, which needs three cables, but formation is two");
  const rule = bondingRule(bonding, { ...o, edition: EDITIONS[o.edition] });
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
  return losses.reduce((greatest, loss) => (loss.value > greatest.value ? loss : greatest));
}

const thickSheathWithoutTs = defineWarning(
  "thick-sheath-without-ts",
  () => "The eddy loss of so thick a sheath is understated without ts.",
  "ts",
);

export const IEC_LAMBDA1 = declare({
  name: "IEC_LAMBDA1",
  group: "Losses and the rating equation",
  help: "The sheath loss factor λ1 of single-core cables: circulating and eddy currents.",
  clause: clause("2.3.1 to 2.3.6"),
  notes: "Without ts, gs is 1 and the thickness term is 0, which suits lead but understates a thick aluminium sheath.",
  parameters: PARAMETERS,
  rest: options(OPTIONS),
  example: ["trefoil", "both ends", 3.952153e-5, 2.064067e-4, 67.7, 75.5, 50],
  value(args, o, { warn }) {
    const loss = sheathLoss(args, o);
    // Lead sheaths, for which the clause lets gs be 1, stay below m = 0.3.
    if (loss.eddy !== undefined && o.ts === undefined && (2e-7 * Math.PI * args.f) / args.Rs > 0.3) {
      warn(thickSheathWithoutTs());
    }
    return loss.value;
  },
  explain: explainer("Sheath loss factor", [PARAMETERS, OPTIONS], (w, args, o: Options) => {
    const { role, rule, circulating, eddy, value } = sheathLoss(args, o);
    const pattern = args.formation;
    if (pattern.startsWith("flat") && !o.cable)
      w.result(["cable", "The cable with the greatest loss", ""], role, clause("2.3"));
    omegaStep(w);
    reactanceSteps(w, pattern, o.lengths ? routeSpacingStep(w, ["lengths", "spacings"], o.lengths.length) : "s");
    circulatingSteps(
      w,
      { pattern, role, rule, laterCrossBonding: EDITIONS[o.edition].laterCrossBonding, factor: 1 },
      circulating,
    );
    if (eddy !== undefined) {
      w.step(["m", "Eddy parameter", ""], clause("2.3.6.1"), "omega*1e-7/Rs");
      w.step(["z", "Sheath radius ÷ spacing", ""], clause("2.3.6.1"), "d/(2*s)");
      if (o.ts && !o["rho s"]) w.step(["rho_s", "Resistivity of the sheath", "Ω·m"], "default", "Rs*PI()*d*ts*1e-6");
      const thin = thinSheathSteps(w, pattern === "trefoil" ? pattern : role);
      eddySteps(
        w,
        {
          resistance: "Rs",
          thin,
          size: o.ts ? ["ts", o.Ds ? "Ds" : "(d+ts)"] : undefined,
          reduced: rule.eddy === "reduced",
        },
        eddy,
      );
    }
    const parts = [...(o.part === "eddy" ? [] : ["lambda1'"]), ...(eddy === undefined ? [] : ["lambda1''"])];
    w.step(["lambda1", "Sheath loss factor", ""], clause("2.3"), parts.join("+") || "0", value);
  }),
});
