import { LEAST_BEDDING } from "../../cable/fillers";
import { CONDUCTOR_WORDS } from "../../inputs/words/words";
import { type Filled, flag, number, word } from "../../inputs/spec";
import { defineWarning, figure, ignoreWarnings, needed, refuse, type Warn } from "../../findings";
import { THERMAL, thermalClause, UNCONFIRMED } from "../../explain/formulas/sources";
import {
  fillerOf,
  oilFilledOf,
  ringOf,
  roundFactorSteps,
  sectorFactorStep,
  separateSheathsOf,
} from "../../explain/formulas/thermal";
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
import { type Arguments, declare, options } from "../runtime/declaration";
import { dc, explainer, length } from "../runtime/symbols";

const group = "Thermal resistances";
const rho = number("K·m/W", [1, 40], "Thermal resistivity.");

const T1 = { rho, dc, t1: length("Thickness between the conductor and the sheath.", 0.1, 70) };

const T1_OPTIONS = {
  construction: word(
    {
      "single-core": ["single", "SL"],
      "two-core round": [],
      "two-core sector": [],
      "three-core round": ["belted"],
      "three-core sector": [],
      "screened round": ["screened"],
      "screened sector": [],
      "oil-filled": [],
    },
    "The cable: two-core and three-core are belted; screened and oil-filled have three cores.",
    { default: "single-core" },
  ),
  t: { ...length("Insulation between conductors.", 0.2, 140), otherwise: "2·t1, for no belt" },
  r1: length("Radius of the circle round sectors.", 0.5, 150),
  da: { ...length("Diameter over the belt of sectors.", 2, 400), otherwise: "2(r1 + t1)" },
  "filler resistivity": { ...rho, help: "Of a belted cable's fillers.", otherwise: "rho" },
  "screen thickness": {
    ...length("Thickness of the metal tape on each core.", 0.01, 2),
    otherwise: "metallised paper",
  },
  screen: word(CONDUCTOR_WORDS, "The tape's metal.", { default: "copper" }),
};
type T1Options = Filled<typeof T1_OPTIONS>;

function screening({ rho, dc, t1 }: Arguments<typeof T1>, o: T1Options): number | undefined {
  const thickness = o["screen thickness"];
  if (!o.construction.startsWith("screened") || thickness === undefined) return undefined;
  const X = (thickness * rho) / (dc * (SCREEN_RESISTIVITY[o.screen] as number));
  return screeningFactor(o.construction.endsWith("sector") ? "sector" : "round", X, t1 / dc);
}

const hasFiller = (o: T1Options): boolean =>
  o.construction === "three-core round" && o["filler resistivity"] !== undefined;

function insulationResistance(args: Arguments<typeof T1>, o: T1Options, warn: Warn): number {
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

export const IEC_T1 = declare({
  name: "IEC_T1",
  group,
  help: "The thermal resistance T1 between one conductor and the sheath, in K·m/W.",
  clause: THERMAL,
  parameters: T1,
  rest: options(T1_OPTIONS),
  example: [3.5, 33.3, 15.5],
  value: (args, o, { warn }) => insulationResistance(args, o, warn),
  explain: explainer("Thermal resistance T1", [T1, T1_OPTIONS], (w, args, o: T1Options) => {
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
  }),
});

const T2 = {
  rho,
  Ds: length("Outer diameter of the sheath.", 1, 400),
  t2: { ...length("Thickness between sheath and armour.", 0.01, 30), zero: true as const },
};

const T2_OPTIONS = {
  construction: word(
    { "common sheath": ["single-core"], SL: ["separate sheaths"], "SL apart": [] },
    "One sheath; three that touch; or three as far from each other as from the armour.",
    { default: "common sheath" },
  ),
};

function beddingResistance({ rho, Ds, t2 }: Arguments<typeof T2>, { construction }: Filled<typeof T2_OPTIONS>): number {
  return construction === "common sheath"
    ? ring(rho, Ds + 2 * t2, Ds)
    : separateSheathResistance(rho, t2 / Ds, construction === "SL");
}

const beddingTooThin = defineWarning(
  "bedding-too-thin",
  () => `The result is too low: with t2 under ${LEAST_BEDDING} mm, Ḡ leaves out most of the fillers' resistance.`,
  "t2",
);

export const IEC_T2 = declare({
  name: "IEC_T2",
  group,
  help: "The thermal resistance T2 between sheath and armour, in K·m/W.",
  clause: THERMAL,
  parameters: T2,
  rest: options(T2_OPTIONS),
  example: [6, 62.1, 1.2, "construction", "SL"],
  value(args, o, { warn }) {
    if (o.construction !== "common sheath" && args.t2 < LEAST_BEDDING) warn(beddingTooThin());
    return beddingResistance(args, o);
  },
  explain: explainer("Thermal resistance T2", [T2, T2_OPTIONS], (w, args, o: Filled<typeof T2_OPTIONS>) => {
    const formula =
      o.construction === "common sheath"
        ? ringOf("rho", "(Ds+2*t2)", "Ds")
        : separateSheathsOf("rho", "(t2/Ds)", o.construction === "SL");
    w.step(["T2", "Thermal resistance", "K·m/W"], thermalClause("T2"), formula, beddingResistance(args, o));
  }),
});

const T3 = {
  rho,
  Da: length("Diameter under the oversheath; over the crests of a corrugated sheath.", 1, 600),
  t3: { ...length("Thickness of the oversheath.", 0.01, 30), zero: true as const },
};

const T3_OPTIONS = {
  trefoil: flag("The cables are metal-covered and buried in touching trefoil, so T3 is × 1.6.", {
    default: false,
    aliases: ["touching trefoil"],
  }),
  Dit: length("Diameter inside the troughs of a corrugated sheath.", 1, 600),
  ts: length("Thickness of that sheath.", 0.02, 10),
};

function coveringResistance(
  { rho, Da, t3 }: Arguments<typeof T3>,
  { trefoil, Dit, ts }: Filled<typeof T3_OPTIONS>,
): number {
  const under = Dit === undefined ? Da : (Da + Dit) / 2 + needed(ts, "ts", "for a corrugated sheath");
  if (under > Da) refuse("Dit", `is ${Dit} mm; wanted less than Da less twice ts`);
  return (trefoil ? TREFOIL_T3_FACTOR : 1) * ring(rho, Da + 2 * t3, under);
}

export const IEC_T3 = declare({
  name: "IEC_T3",
  group,
  help: "The thermal resistance T3 of the oversheath, in K·m/W.",
  clause: THERMAL,
  parameters: T3,
  rest: options(T3_OPTIONS),
  example: [3.5, 68.5, 3.5],
  value: (args, o) => coveringResistance(args, o),
  explain: explainer("Thermal resistance T3", [T3, T3_OPTIONS], (w, args, o: Filled<typeof T3_OPTIONS>) => {
    const formula = `${o.trefoil ? `${TREFOIL_T3_FACTOR}*` : ""}${ringOf("rho", "(Da+2*t3)", o.Dit ? "((Da+Dit)/2+ts)" : "Da")}`;
    w.step(["T3", "Thermal resistance", "K·m/W"], thermalClause("T3"), formula, coveringResistance(args, o));
  }),
});
