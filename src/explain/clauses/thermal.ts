/** The steps of a thermal resistance, from its own terms. */
import { CABLES_IN } from "../../cross-section/laying/layout";
import { ignoreWarnings } from "../../findings";
import { bundleDiameter } from "../../standards/iec60287-2-1/ducts";
import {
  buriedResistance,
  type DuctOptions,
  ductResistance,
  type DuctTerms,
  inBank,
  type T4Options,
  type T4Terms,
} from "../../study/clauses/external";
import { hasFiller, insulationResistance, screening, type T1Options, type T1Terms } from "../../study/clauses/internal";
import { literal, thermalClause, UNCONFIRMED } from "../formulas/sources";
import {
  bankSteps,
  fillerOf,
  gapOf,
  isolatedOf,
  oilFilledOf,
  ringOf,
  roundFactorSteps,
  sectorFactorStep,
  touchingFlatOf,
  touchingTrefoilOf,
} from "../formulas/thermal";
import { Working } from "../working";

export function insulationSteps(w: Working, args: T1Terms, o: T1Options): void {
  const { construction } = o;
  const finish = (formula: string): string =>
    w.step(
      ["T1", "Thermal resistance", "K·m/W"],
      thermalClause("T1"),
      formula,
      insulationResistance(args, o, ignoreWarnings),
    );
  if (construction === "single-core") return void finish(ringOf("rho", "(dc+2*t1)", "dc"));
  if (construction === "oil-filled") return void finish(oilFilledOf("rho", o["screen thickness"] !== undefined));
  const cores = construction.startsWith("two") ? 2 : 3;
  if (o.t === undefined) w.step(["t", "Insulation between conductors", "mm"], "default", "2*t1");
  if (construction.endsWith("sector")) sectorFactorStep(w, cores, o.da ? "da" : "2*(r1+t1)");
  else roundFactorSteps(w, cores);
  const K = screening(args, o);
  if (K !== undefined)
    w.result(
      ["K", "Screening factor, from its fitted curves", ""],
      K,
      construction.endsWith("sector") ? UNCONFIRMED : thermalClause("T1"),
    );
  finish(
    `${K === undefined ? "" : "K*"}rho*G/(2*PI())${hasFiller(o) ? `+${fillerOf("filler_resistivity", "rho")}` : ""}`,
  );
}

/** The hottest of spaced cables: the middle of a row, or a lower one of a trefoil. */
function spacedOf(formation: T4Options["formation"], rho: string): string {
  if (formation === "single") return isolatedOf(rho);
  if (formation !== "trefoil")
    return `${isolatedOf(rho)}+${formation === "two" ? "0.5*" : ""}${rho}/(2*PI())*LN(1+(2*L/spacing)^2)`;
  const [low, high] = ["(L+spacing/(2*SQRT(3)))", "(L-spacing/SQRT(3))"];
  return `${rho}/(2*PI())*(ACOSH(2*${low}/De)+0.5*LN(1+(2*${low}/spacing)^2)+0.5*LN(0.25+((${low}+${high})/spacing)^2))`;
}

export function buriedSteps(w: Working, args: T4Terms, o: T4Options): void {
  const { layout, value } = buriedResistance(args, o, ignoreWarnings);
  const rho = inBank(o) ? "bank_resistivity" : "rho";
  const cables = CABLES_IN[o.formation];
  w.step(["u", "Depth ÷ radius", ""], thermalClause("T4"), "2*L/De");
  if (inBank(o)) bankSteps(w, ["bank_width", "bank_height", o["bank depth"] ? "bank_depth" : "L"], ["rho", rho]);
  const touching =
    o.formation === "trefoil" ? touchingTrefoilOf(rho, o.metallic) : touchingFlatOf(cables, rho, o.metallic);
  const formula = (layout.touching ? touching : spacedOf(o.formation, rho)) + (inBank(o) ? `+${cables}*T_bank` : "");
  w.step(["T4", "External thermal resistance", "K·m/W"], thermalClause("T4"), formula, value);
}

export function ductResistanceSteps(w: Working, args: DuctTerms, o: DuctOptions): void {
  const { duct, value } = ductResistance(args, o);
  for (const key of ["U", "V", "Y"] as const)
    if (!w.find(`duct_${key}`))
      w.input([`duct_${key}`, `Constant ${key}`, ""], duct.constants[key], thermalClause("duct"));
  if (!w.find("duct_resistivity"))
    w.input(["duct_resistivity", "Thermal resistivity of the wall", "K·m/W"], duct.rho, "default");
  w.step(
    ["T4'", "The space in the duct", "K·m/W"],
    thermalClause("duct"),
    gapOf(["duct_U", "duct_V", "duct_Y"], `${literal(bundleDiameter(duct.cables))}*De`, "theta_m"),
  );
  w.step(["T4''", "Its wall", "K·m/W"], thermalClause("duct"), ringOf("duct_resistivity", "Do", "Dd"));
  w.step(
    ["T_duct", "Thermal resistance", "K·m/W"],
    thermalClause("duct"),
    { gap: "T4'", wall: "T4''", sum: "T4'+T4''" }[o.part],
    value,
  );
}
