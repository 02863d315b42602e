/** The loss factor of steel armour or a steel pipe. IEC 60287-1-1, 2.4. */
import { defineWarning, figure, needed, refuse, type Warn } from "../../findings";
import {
  checkTapeRange,
  type PipeConfiguration,
  pipeFrequencyFactor,
  pipeLoss,
  sheathScreening,
  singleCoreWireLoss,
  STEEL_WIRE_SPACING,
  steelTape,
  threeCoreSectorWire,
  threeCoreWire,
  twoCoreWire,
} from "../../standards/iec60287-1-1/armour";
import { TAPE_PERMEABILITY } from "../../standards/iec60287-1-1/common-sheath";
import { type Geometry, inside, need, tapeThickness } from "./multicore";

export type Armour = Record<"R" | "f", number> & {
  construction: `${"single" | "two" | "three"}-core wire` | "three-core sector wire" | "three-core tape" | "pipe";
};
export type ArmourOptions = Geometry &
  Partial<Record<"RA" | "Rs" | "lambda1" | "d" | "df" | "n1" | "p" | "beta" | "dd", number>> &
  Record<"mu e" | "mu t" | "gamma", number> & { configuration: PipeConfiguration };

const layOf = (o: ArmourOptions): number =>
  o.p ??
  (Math.PI * (o.dA as number)) / Math.tan((needed(o.beta, "p", "for single-core wire, or beta") * Math.PI) / 180);

const steelWireFormulaTooClose = defineWarning(
  "steel-wire-formula-too-close",
  () => "The loss is uncertain: the method is meant for spacings of 10 m or more (2.4.2.1).",
  "s",
);

function singleCore({ R, f }: Armour, o: ArmourOptions, warn: Warn): number {
  const get = need(o, "single-core wire");
  const Re = o.Rs === undefined ? get("RA") : 1 / (1 / o.Rs + 1 / get("RA"));
  const [s, dA] = [get("s"), get("dA")];
  if (s < dA) refuse("s", `is ${s} mm, less than the armour diameter dA of ${dA} mm`);
  if (o.mu !== TAPE_PERMEABILITY) refuse("mu", "is for steel tape; wires take mu e and mu t");
  if (s < STEEL_WIRE_SPACING) warn(steelWireFormulaTooClose());
  const wires = { dA, df: get("df"), n1: get("n1"), p: layOf(o), muE: o["mu e"], muT: o["mu t"], gamma: o.gamma };
  return singleCoreWireLoss({ omega: 2 * Math.PI * f, Re, s, d: get("d"), ...wires }) / (2 * R);
}

export function armourLoss(args: Armour, o: ArmourOptions, warn: Warn): number {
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
