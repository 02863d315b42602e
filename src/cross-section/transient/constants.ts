/** A rated cable's heat capacities and resistances, as IEC 60853-2 groups them. */
import { gapResistance } from "../../standards/iec60287-2-1/ducts";
import { MATERIALS, METAL_HEAT } from "../../standards/iec60853-2/materials";
import { type CableType, type Constants, equivalentConductor } from "../../standards/iec60853-2/networks";
import type { Circuit } from "../circuit/build";
import { FIBROUS } from "../../cable/materials";
import type { Cable, Layer, MetalPart } from "../../cable/types";
import type { CableState } from "../../cable/state";

/** m², from mm. */
const disc = (diameter: number): number => (Math.PI / 4) * diameter * diameter * 1e-6;

function capacityOf({ n }: Cable, parts: (Layer | MetalPart | undefined)[]): number {
  return parts.reduce((sum, part) => {
    if (!part) return sum;
    const area = part.metal === undefined ? disc(part.outer) - disc(part.inner) : part.area * 1e-6;
    return sum + (part.perCore ? n : 1) * part.sigma * area;
  }, 0);
}

/** One conductor, with the oil between its wires if it is oil-filled. */
function conductorCapacity({ cable: { conductor, insulation }, input }: Circuit): number {
  const metal = conductor.area * 1e-6;
  const oil = insulation === "oil-filled paper" ? Math.max(disc(conductor.diameter) - metal, 0) : 0;
  return input.Qc ?? METAL_HEAT[conductor.metal].sigma * metal + MATERIALS.oil.sigma * oil;
}

function typeOf({ cable, installation: { duct } }: Circuit): CableType {
  const { gap, filler } = cable.thermal;
  if (gap) return duct ? "other" : gap.filling === "oil" ? "b" : cable.armour ? "c" : "d";
  if (duct) return cable.armour || filler ? "other" : "e";
  if (filler) return cable.armour ? "f" : "other";
  return cable.armour ? "other" : "a";
}

type Dielectric = Pick<Constants, "Qc" | "Qi" | "x">;

function dielectricOf(circuit: Circuit, layers: Layer[]): Dielectric {
  const { cable } = circuit;
  const x = layers[layers.length - 1].outer / cable.conductor.diameter;
  return { Qc: cable.n * conductorCapacity(circuit), Qi: capacityOf(cable, layers), x };
}

/** Cores that share their insulation become one core, whose conductor holds theirs and is filled out with insulation. 4.2.1.2. */
function equivalentCore(circuit: Circuit, layers: Layer[], T1: number): Dielectric {
  const { cable } = circuit;
  const { rho, sigma } = cable.insulationLayer;
  const Di = Math.max(layers[layers.length - 1].outer, cable.cores?.laidUp ?? 0);
  const dc = equivalentConductor(Di, T1, rho);
  const filling = Math.max(disc(dc) - cable.n * disc(cable.conductor.diameter), 0);
  return { Qc: cable.n * conductorCapacity(circuit) + sigma * filling, Qi: sigma * (disc(Di) - disc(dc)), x: Di / dc };
}

/** A known T4 has the duct in it, and that part warms with the cable, not as slowly as the ground. */
function ductResistances({ known, installation: { duct } }: Circuit, state: CableState): Pick<Constants, "Tg" | "Td"> {
  if (!duct) return { Tg: 0, Td: 0 };
  const Td = duct.cables * duct.wall;
  if (known.T4 === undefined) return { Tg: state.ductGap, Td };
  const gapAt = (theta: number): number => duct.cables * gapResistance(duct.constants, duct.De, theta);
  const Tg = gapAt(state.surfaceTemperature - (state.W * gapAt(state.surfaceTemperature)) / 2);
  const part = Math.min(known.T4 / (Tg + Td), 1);
  return { Tg: part * Tg, Td: part * Td };
}

/** The whole cable, and its cores alone, for each W/m in all its conductors together. */
export function thermalConstants(circuit: Circuit, state: CableState): { whole: Constants; cores: Constants } {
  const {
    cable,
    installation: { duct },
  } = circuit;
  const { cores, pipe, thermal, n } = cable;
  const layers = cable.parts.filter((part) => part.metal === undefined);
  const inner = layers.filter(({ zone }) => zone === "T1");
  const covering = layers.filter(({ zone, perCore }) => zone === "T3" && !perCore);
  const between = layers.filter((layer) => !inner.includes(layer) && !covering.includes(layer));
  const fillers =
    cores && thermal.filler ? FIBROUS.sigma * Math.max(disc(cores.laidUp) - n * disc(cores.diameter), 0) : 0;
  const inPipe =
    pipe && cores ? disc(pipe.inner) - (cable.armour ? disc(cable.armour.outer) : n * disc(cores.diameter)) : 0;
  const T1 = state.T1 / n;
  const qs = 1 + state.lambda1;
  // A known T2 or T3 has the pipe's filling in it already.
  const gapOutside = thermal.gap?.zone === "T3";
  const To = Math.min(state.pipeGap, gapOutside ? state.T3 : state.T2Outer);
  const whole: Constants = {
    type: typeOf(circuit),
    printedDuct: circuit.input["duct capacity"] === "printed",
    ...(thermal.shared ? equivalentCore(circuit, inner, T1) : dielectricOf(circuit, inner)),
    T1,
    Qs: capacityOf(cable, [cable.screen, cable.sheath]),
    Qf: capacityOf(cable, between) + fillers,
    Tf: (state.T2Inner * (1 + state.screenLambda)) / qs + state.T2Outer - (gapOutside ? 0 : To),
    Qa: capacityOf(cable, [cable.armour]),
    Qo: thermal.gap?.filling === "oil" ? MATERIALS.oil.sigma * inPipe : 0,
    To,
    Qp: capacityOf(cable, [pipe]),
    Qj: capacityOf(cable, covering),
    xj: covering.length > 0 ? covering[covering.length - 1].outer / covering[0].inner : 1,
    T3: state.T3 - (gapOutside ? To : 0),
    ...ductResistances(circuit, state),
    Qd: duct ? (duct.sigma * (disc(duct.outer) - disc(duct.inner))) / duct.cables : 0,
    qs,
    qa: qs + state.lambda2,
  };
  if (gapOutside && whole.type !== "c") {
    // Only type c carries the armour's loss across the filling; elsewhere the filling is scaled to do so.
    whole.To *= whole.qa / qs;
  }
  return {
    whole,
    cores: { ...whole, ...dielectricOf(circuit, cores ? inner.filter(({ perCore }) => perCore) : inner) },
  };
}
