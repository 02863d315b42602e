/** A cable as built from its inputs. Lengths are mm, areas mm², resistances Ω/m and thermal resistances K·m/W. */
import type { Finding } from "../findings";
import type { Insulation } from "../standards/iec60287-1-1/dielectric";
import type { ConductorMetal, Metal } from "../standards/iec60287-1-1/metals";
import type { GapConstants } from "../standards/iec60287-2-1/ducts";
import type { CableInputs } from "../inputs/labels";
import type { LayerName } from "../inputs/labels/layers";

export interface Conductor {
  metal: ConductorMetal;
  area: number;
  /** Of the round conductor, or of the round one equivalent to a sector or an oval. */
  diameter: number;
  sector: boolean;
  segmental: boolean;
  R0: number;
  alpha20: number;
  ks: number;
  kp: number;
}

export type Construction = "single-core" | NonNullable<CableInputs["construction"]>;

/** Where a layer's resistance is booked. T2 has two parts, as a foil's loss enters between them. */
export type Zone = "T1" | "T2 inner" | "T2 outer" | "T3";

interface Annulus {
  inner: number;
  outer: number;
  /** Each core has its own. */
  perCore: boolean;
  /** Volumetric specific heat, J/(K·m³). */
  sigma: number;
}

/** A layer that is not metal. "corrugation" is the space under a corrugated sheath's crests. */
export interface Layer extends Annulus {
  name: LayerName | "corrugation";
  metal: undefined;
  rho: number;
  zone: Zone;
  /** Its part of its zone's resistance is its ring × this; 0 where a geometric factor covers it. */
  weight: number;
  T: number;
}

export interface MetalPart extends Annulus {
  name: "screen" | "sheath" | "armour" | "pipe";
  metal: Metal;
  /** Wires carry no eddy currents. */
  form: "wires" | "tube";
  /** Mean diameter. */
  d: number;
  thickness: number;
  area: number;
  /** The number of wires, where their diameter is known. */
  wires: number | undefined;
  lay: number | undefined;
  /** At 20 °C, a metre of cable: with any lay, and the a.c. ratio of steel. Infinity where no current can flow. */
  R20: number;
  alpha20: number;
}

export interface Cores {
  /** Over one core. */
  diameter: number;
  /** Over the loaded cores, as they are rated, and over all the cores, as the cable is made. */
  laidUp: number;
  trueLaidUp: number;
  /** The ring of filler that a laid-up diameter leaves outside round cores that touch. */
  slack: number;
  /** Between conductor axes; dx + t for sectors. */
  s: number;
  /** From a conductor's axis to the cable's. */
  c: number;
  /** Insulation between conductors. */
  t: number;
  /** The radius of the circle round the conductors. */
  r1: number;
  /** Core length ÷ cable length. */
  layUp: number;
}

/** T1 of cores that share their insulation's heat path. */
export interface SharedT1 {
  method: "round" | "sector" | "oil-filled";
  rho: number;
  rhoF: number;
  /** No metal lies round each core, so t1 goes on through the layers `within`. */
  belted: boolean;
  within: Layer[];
  /** From a conductor to the sheath. */
  t1: number;
  G: number;
  /** The screening factor, and the X that it was found for. */
  K: number;
  X: number | undefined;
  /** What the fillers add, between the cores and outside them. */
  filler: number;
  slack: number;
  /** The layers in t1 that conduct worse than the insulation: each adds a ring of the difference. */
  poorer: Layer[];
  T: number;
}

/** The fillers and bedding between separately screened cores and the next metal or covering. */
export interface Filler {
  /** By what lies round each core: a tape or sheath, or at most wires. */
  method: "sheaths" | "wires";
  rho: number;
  zone: Zone;
  T: number;
}

/** The oil or gas in a pipe, whose resistance depends on its temperature. */
export interface PipeGap {
  filling: "oil" | "gas";
  constants: GapConstants;
  De: number;
  zone: Zone;
}

/** A cable's parts and their sizes. */
export interface Shape {
  construction: Construction;
  /** Loaded conductors. */
  n: number;
  conductor: Conductor;
  insulation: Insulation;
  /** Outward. */
  parts: (Layer | MetalPart)[];
  insulationLayer: Layer;
  screen: MetalPart | undefined;
  sheath: MetalPart | undefined;
  armour: MetalPart | undefined;
  pipe: MetalPart | undefined;
  cores: Cores | undefined;
  /** As rated: with its loaded cores alone. */
  diameter: number;
  /** As made, with every core: what has to fit a duct. */
  trueDiameter: number;
}

export interface Resistances {
  T1: number;
  T2Inner: number;
  T2Outer: number;
  T3: number;
  shared: SharedT1 | undefined;
  filler: Filler | undefined;
  gap: PipeGap | undefined;
}

export interface Cable extends Shape {
  readonly thermal: Resistances;
  readonly findings: readonly Finding[];
}
