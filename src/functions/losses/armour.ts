import { CIRCUIT_LABELS } from "../../inputs/labels";
import { type Filled, number, word } from "../../inputs/spec";
import { defineWarning, figure, ignoreWarnings, needed, refuse, type Warn } from "../../findings";
import {
  type Formula,
  pipeFormula,
  singleCoreWireSteps,
  steelTapeSteps,
  wireArmourFormula,
} from "../../explain/formulas/armour";
import { omegaStep } from "../../explain/formulas/conductor";
import { clause } from "../../explain/formulas/sources";
import type { Working } from "../../explain/working";
import {
  checkTapeRange,
  pipeFrequencyFactor,
  pipeLoss,
  sheathScreening,
  singleCoreWireLoss,
  STEEL_WIRE,
  STEEL_WIRE_SPACING,
  steelTape,
  threeCoreSectorWire,
  threeCoreWire,
  twoCoreWire,
} from "../../standards/iec60287-1-1/armour";
import { type Arguments, declare, options } from "../runtime/declaration";
import { GEOMETRY_OPTIONS, inside, need, tapeThickness, tapeThicknessStep } from "./multicore-options";
import { d, explainer, f, length, R, resistance, Rs, THINNEST_METAL } from "../runtime/symbols";

const PARAMETERS = {
  construction: word(
    {
      "single-core wire": [],
      "two-core wire": [],
      "three-core wire": ["three-core round wire", "SL"],
      "three-core sector wire": [],
      "three-core tape": [],
      pipe: ["pipe type"],
    },
    "The cable and its steel.",
  ),
  R,
  f,
};

const OPTIONS = {
  RA: resistance("A.c. resistance of the armour at its working temperature.", THINNEST_METAL),
  ...GEOMETRY_OPTIONS,
  s: { ...GEOMETRY_OPTIONS.s, aliases: ["s2"] },
  Rs,
  lambda1: number("", [0, 20], "Circulating loss factor of separate sheaths, which screen the armour.", {
    aliases: ["lambda1'", "lambda1′"],
  }),
  d: { ...d, help: "Mean diameter of a single core's sheath and armour." },
  df: length("Diameter of an armour wire.", 0.3, 12),
  n1: number("", [1, 500], "Number of armour wires.", { integer: true }),
  p: { ...length("Length of lay of the wires.", 10, 10_000), aliases: ["lay"] },
  beta: number("°", [1, 60], "Angle of the wires to the cable's axis, in place of p."),
  "mu e": number("", [1, 10_000], "Permeability along the wires.", { default: STEEL_WIRE.muE }),
  "mu t": number("", [1, 100], "Permeability across them: 10 if they touch, 1 if not.", {
    default: STEEL_WIRE.muTouching,
  }),
  gamma: number("°", [0, 90], "Lag of the flux in the wires.", { default: STEEL_WIRE.gamma }),
  dd: length("Bore of the pipe.", 30, 600),
  configuration: CIRCUIT_LABELS["pipe configuration"],
};

type Args = Arguments<typeof PARAMETERS>;
type Options = Filled<typeof OPTIONS>;

const layOf = (o: Options): number =>
  o.p ??
  (Math.PI * (o.dA as number)) / Math.tan((needed(o.beta, "p", "for single-core wire, or beta") * Math.PI) / 180);

const steelWireFormulaTooClose = defineWarning(
  "steel-wire-formula-too-close",
  () => "The loss is uncertain: the method is meant for spacings of 10 m or more (2.4.2.1).",
  "s",
);

function singleCore({ R, f }: Args, o: Options, warn: Warn): number {
  const get = need(o, "single-core wire");
  const Re = o.Rs === undefined ? get("RA") : 1 / (1 / o.Rs + 1 / get("RA"));
  const [s, dA] = [get("s"), get("dA")];
  if (s < dA) refuse("s", `is ${s} mm, less than the armour diameter dA of ${dA} mm`);
  if (o.mu !== OPTIONS.mu.default) refuse("mu", "is for steel tape; wires take mu e and mu t");
  if (s < STEEL_WIRE_SPACING) warn(steelWireFormulaTooClose());
  const wires = { dA, df: get("df"), n1: get("n1"), p: layOf(o), muE: o["mu e"], muT: o["mu t"], gamma: o.gamma };
  return singleCoreWireLoss({ omega: 2 * Math.PI * f, Re, s, d: get("d"), ...wires }) / (2 * R);
}

function armourLoss(args: Args, o: Options, warn: Warn): number {
  const { construction, R, f } = args;
  const get = need(o, construction);
  if (construction === "single-core wire") return singleCore(args, o, warn);
  if (construction === "pipe") {
    if (get("dd") < 2 * get("s")) refuse("dd", `is ${get("dd")} mm, too small for three cores ${get("s")} mm apart`);
    return (pipeFrequencyFactor(f) * pipeLoss(o.configuration, get("s"), get("dd"))) / R;
  }
  const dA = get("dA");
  if (construction === "three-core tape") {
    const delta = tapeThickness(o);
    checkTapeRange(delta, warn);
    return steelTape({ f, R, s: 2 * inside(get("s") / 2, "s ÷ 2", dA), dA, delta, mu: o.mu });
  }
  const wires = { omega: 2 * Math.PI * f, R, RA: get("RA"), dA };
  if (construction === "two-core wire") return twoCoreWire(wires, get("A"), inside(get("r1"), "r1", dA), get("t"));
  if (construction === "three-core sector wire") return threeCoreSectorWire(wires, inside(get("r1"), "r1", dA));
  const screening = o.lambda1 === undefined ? 1 : sheathScreening(o.lambda1, R, need(o, "separate sheaths")("Rs"));
  if (screening < 0)
    refuse("lambda1", `is ${o.lambda1}, more than the Rs/R of ${figure((o.Rs as number) / R)} that a sheath can have`);
  return threeCoreWire(wires, inside(get("c"), "c", dA)) * screening;
}

function formulaOf(w: Working, { construction, f }: Args, o: Options): Formula {
  if (construction === "pipe") return pipeFormula(o.configuration, f, "dd");
  if (construction === "three-core tape") {
    tapeThicknessStep(w, o);
    return steelTapeSteps(w);
  }
  omegaStep(w);
  if (construction === "single-core wire") {
    w.step(
      ["Re", "Sheath and armour in parallel", "Ω/m"],
      clause("2.4.2.1"),
      o.Rs === undefined ? "RA" : "Rs*RA/(Rs+RA)",
    );
    if (o.p === undefined)
      w.step(["p", "Length of lay", "mm"], clause("2.4.2.1"), "PI()*dA*COS(beta*PI()/180)/SIN(beta*PI()/180)");
    return singleCoreWireSteps(w, "s", "p");
  }
  const [source, formula] = wireArmourFormula(
    construction === "two-core wire" ? 2 : 3,
    construction.includes("sector"),
    "A",
  );
  return construction === "three-core wire" && o.lambda1 !== undefined
    ? [clause("2.4.2.5"), `${formula}*(1-lambda1*R/Rs)`]
    : [source, formula];
}

export const IEC_LAMBDA2 = declare({
  name: "IEC_LAMBDA2",
  group: "Losses and the rating equation",
  help: "The loss factor λ2 of steel armour or a steel pipe.",
  clause: clause("2.4"),
  notes:
    "Single-core wire needs RA, dA, d, s, df, n1, p and any Rs, and its λ1 equals the result. Two-core wire needs RA, dA, A, r1, t. " +
    "Three-core wire needs RA, dA, c, and for separate sheaths lambda1 and Rs; with sectors r1. Tape needs s, dA and A or delta. A pipe needs s and dd.",
  parameters: PARAMETERS,
  rest: options(OPTIONS),
  example: ["three-core wire", 1e-4, 50, "RA", 2e-4, "dA", 110, "c", 27],
  value: (args, o, { warn }) => armourLoss(args, o, warn),
  explain: explainer("Armour loss factor", [PARAMETERS, OPTIONS], (w, args, o: Options) => {
    w.step(["lambda2", "Armour loss factor", ""], ...formulaOf(w, args, o), armourLoss(args, o, ignoreWarnings));
  }),
});
