import {
  acSteps,
  capacitanceStep,
  dcSteps,
  dielectricStep,
  omegaStep,
  proximitySteps,
  skinSteps,
} from "../../explain/formulas/conductor";
import { clause } from "../../explain/formulas/sources";
import { flag, number, word } from "../../inputs/spec";
import { CONDUCTOR_WORDS, METAL_WORDS } from "../../inputs/words/words";
import { capacitance, dielectricLoss } from "../../standards/iec60287-1-1/dielectric";
import { atTemperature, METALS } from "../../standards/iec60287-1-1/metals";
import { acResistance, effectArgument, proximityEffect, skinEffect } from "../../standards/iec60287-1-1/resistance";
import {
  coreCapacitance,
  coreDielectricLoss,
  proximityFactor,
  resistanceOfSize,
  skinFactor,
} from "../../study/clauses/conductor";
import { declare } from "../runtime/declaration";
import { dc, explainer, fOrZero as f, length, resistance, s } from "../runtime/symbols";

const group = "Losses and the rating equation";
const Rdc = resistance("D.c. resistance of the conductor at its working temperature.");

const R0 = {
  material: word(CONDUCTOR_WORDS, "Conductor metal."),
  area: number("mm²", [0.5, 5000], "Nominal cross-section."),
};

export const IEC_R0 = declare({
  name: "IEC_R0",
  group,
  help: "The greatest d.c. resistance at 20 °C of a stranded conductor of a standard size, in Ω/m.",
  clause: "IEC 60228, class 2 (second-hand)",
  parameters: R0,
  example: ["copper", 630],
  value: ({ material, area }) => resistanceOfSize(material, area),
  explain: explainer("Conductor resistance at 20 °C", [R0], (w, { material, area }) => {
    w.result(["R0", "D.c. resistance at 20 °C", "Ω/m"], resistanceOfSize(material, area), "IEC 60228 (second-hand)");
  }),
});

const RDC = {
  R0: resistance("D.c. resistance at 20 °C.", 1),
  theta: number("°C", [-60, 400], "Temperature."),
  material: word(METAL_WORDS, "The metal."),
};

export const IEC_RDC = declare({
  name: "IEC_RDC",
  group,
  help: "The d.c. resistance of a conductor or sheath at a temperature, in Ω/m.",
  clause: clause("2.1.1"),
  parameters: RDC,
  example: [2.83e-5, 90, "copper"],
  value: ({ R0, theta, material }) => atTemperature(R0, METALS[material].alpha20, theta),
  explain: explainer("D.c. resistance", [RDC], (w, { R0, theta, material }) => {
    w.input(["alpha20", "Temperature coefficient", "1/K"], METALS[material].alpha20, clause("Table 1"));
    dcSteps(w, "theta", atTemperature(R0, METALS[material].alpha20, theta));
  }),
});

const YS = { Rdc, f, ks: number("", [0.01, 1], "Skin effect coefficient, from Table 2.", { default: 1 }) };

export const IEC_YS = declare({
  name: "IEC_YS",
  group,
  help: "The skin effect factor ys.",
  clause: clause("2.1.2"),
  notes: "Above xs = 2.8, where 2.1.2 ends, it follows the 2014 edition, which is known second-hand.",
  parameters: YS,
  example: [3.608533e-5, 50],
  value: (args, _, { warn }) => skinFactor(args, warn),
  explain: explainer("Skin effect", [YS], (w, { Rdc, f, ks }) => skinSteps(w, skinEffect(effectArgument(Rdc, f, ks)))),
});

const YP = {
  Rdc,
  f,
  dc,
  s: { ...s, help: "Distance between conductor axes; for sectors, dc plus the insulation between them." },
  kp: number("", [0.01, 1], "Proximity effect coefficient, from Table 2.", { default: 1 }),
  arrangement: word(
    { three: ["3", "trefoil", "flat", "three-core"], two: ["2", "two-core"], sector: ["shaped"] },
    "The conductors.",
    { default: "three" },
  ),
};

export const IEC_YP = declare({
  name: "IEC_YP",
  group,
  help: "The proximity effect factor yp.",
  clause: clause("2.1.3 and 2.1.4"),
  notes: "For unequal spacings in flat formation, give s as their geometric mean.",
  parameters: YP,
  example: [3.608533e-5, 50, 30.3, 75.5],
  value: (args, _, { warn }) => proximityFactor(args, warn),
  explain: explainer("Proximity effect", [YP], (w, { Rdc, f, dc, s, kp, arrangement }) =>
    proximitySteps(w, arrangement, proximityEffect(effectArgument(Rdc, f, kp), dc, s, arrangement)),
  ),
});

const RAC = {
  Rdc,
  ys: number("", [0, 10], "Skin effect factor."),
  yp: number("", [0, 10], "Proximity effect factor."),
  pipe: flag("The cable is pipe-type.", { default: false }),
};

export const IEC_RAC = declare({
  name: "IEC_RAC",
  group,
  help: "The a.c. resistance of a conductor, in Ω/m.",
  clause: clause("2.1 and 2.1.5"),
  parameters: RAC,
  example: [3.608533e-5, 0.0601, 0.0351],
  value: ({ Rdc, ys, yp, pipe }) => acResistance(Rdc, ys, yp, pipe),
  explain: explainer("A.c. resistance", [RAC], (w, { Rdc, ys, yp, pipe }) =>
    acSteps(w, pipe, acResistance(Rdc, ys, yp, pipe)),
  ),
});

const CAPACITANCE = {
  epsilon: number("", [1, 12], "Relative permittivity."),
  Di: length("Diameter over the insulation, without its screen.", 1, 400),
  dc: length("Diameter over the conductor and its screen.", 0.5, 200),
};

export const IEC_CAPACITANCE = declare({
  name: "IEC_CAPACITANCE",
  group,
  help: "The capacitance of a round core, in F/m.",
  clause: clause("2.2"),
  parameters: CAPACITANCE,
  example: [2.5, 64.3, 33.3],
  value: coreCapacitance,
  explain: explainer("Capacitance", [CAPACITANCE], (w, { epsilon, Di, dc }) =>
    capacitanceStep(w, ["Di", "dc"], "", capacitance(epsilon, Di, dc)),
  ),
});

const WD = {
  C: number("F/m", [1e-11, 1e-8], "Capacitance."),
  U0: number("V", [100, 700_000], "Voltage to earth."),
  tan_delta: number("", [1e-5, 0.2], "Loss factor of the insulation.", { zero: true }),
  f,
};

export const IEC_WD = declare({
  name: "IEC_WD",
  group,
  help: "The dielectric loss of one core, in W/m. U0 is in volts.",
  clause: clause("2.2"),
  parameters: WD,
  example: [2.1108e-10, 76_210, 0.001, 50],
  value: (args, _, { warn }) => coreDielectricLoss(args, warn),
  explain: explainer("Dielectric loss", [WD], (w, { C, U0, tan_delta, f }) => {
    omegaStep(w);
    dielectricStep(w, dielectricLoss(2 * Math.PI * f, C, U0, tan_delta));
  }),
});
