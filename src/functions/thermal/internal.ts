import { insulationSteps } from "../../explain/clauses/thermal";
import { THERMAL, thermalClause } from "../../explain/formulas/sources";
import { ringOf, separateSheathsOf } from "../../explain/formulas/thermal";
import { type Filled, flag, number, word } from "../../inputs/spec";
import { CONDUCTOR_WORDS } from "../../inputs/words/words";
import { TREFOIL_T3_FACTOR } from "../../standards/iec60287-2-1/buried";
import { beddingResistance, coveringResistance, insulationResistance } from "../../study/clauses/internal";
import { declare, options } from "../runtime/declaration";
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

export const IEC_T1 = declare({
  name: "IEC_T1",
  group,
  help: "The thermal resistance T1 between one conductor and the sheath, in K·m/W.",
  clause: THERMAL,
  parameters: T1,
  rest: options(T1_OPTIONS),
  example: [3.5, 33.3, 15.5],
  value: (args, o, { warn }) => insulationResistance(args, o, warn),
  explain: explainer("Thermal resistance T1", [T1, T1_OPTIONS], insulationSteps),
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

export const IEC_T2 = declare({
  name: "IEC_T2",
  group,
  help: "The thermal resistance T2 between sheath and armour, in K·m/W.",
  clause: THERMAL,
  parameters: T2,
  rest: options(T2_OPTIONS),
  example: [6, 62.1, 1.2, "construction", "SL"],
  value: (args, o, { warn }) => beddingResistance(args, o, warn),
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
