/** What decides whether an input counts. A form knows it from the inputs so far, and the engine from the built circuit. */

/** What a call works out beside the steady state. */
export type Purpose =
  /** Each is checked against the rating; "limits" are the route's. */
  | "load"
  | "fault"
  | "limits"
  /** The results that `fault duration`, `loss-load factor` and `emergency hours` describe. */
  | "withstand"
  | "cyclic"
  | "emergency"
  /** Any response in time; one that starts from `preload`; one that is held to `emergency temperature`. */
  | "transient"
  | "preload"
  | "emergency limit"
  /** A result or an argument is a power; it is one in watts. */
  | "power"
  | "active power"
  /** A result is for the whole route. */
  | "length"
  | "voltage drop"
  | "sheath voltage"
  | "zero sequence";

export type Purposes = readonly Purpose[];

export interface Situation {
  /** The circuit has been built, so what it lacks will not be added. */
  readonly isBuilt: boolean;
  value(label: string): unknown;
  /** Whether a label's value was laid under the user's. */
  isSupplied(label: string): boolean;
  asks(purpose: Purpose): boolean;

  readonly dc: boolean;
  readonly singlePhase: boolean;
  readonly multicore: boolean;
  /** Whether the cable has the layer or the metal part of this name. */
  has(part: string): boolean;
  /** Which of T1, T2 and T3 a layer is counted in, once the cable is built. */
  zoneOf?(layer: string): string | undefined;
  /** T1 is that of the cores together, as in a belted cable. */
  readonly coresShareT1?: boolean;
  readonly construction: string | undefined;
  /** How the fillers of a multicore cable enter its thermal resistances. */
  readonly fillers: "counted" | "no term" | "none";
  /** ks and kp of a Milliken conductor follow its number of segments. */
  readonly countsSegments: boolean;

  readonly surroundings: "ground" | "air" | "tunnel";
  /** False where a known T4 stands for the ground. */
  readonly hasSoil: boolean;
  readonly inBank: boolean;
  readonly inDucts: boolean;
  readonly onTray: boolean;
  readonly bunched: boolean;
  /** The reference method agrees with the installation. */
  readonly byMethod: boolean;

  /** "single" for a multicore cable. */
  readonly formation: string | undefined;
  readonly cablesPerDuct: number;
  /** Its own circuits side by side in each tier; and those with the others of its group in air. */
  readonly columns: number;
  readonly sideBySide: number;
  /** Tiers, or trays. */
  readonly tiers: number;
  /** One circuit is solved, and a published factor stands for the rest. */
  readonly factored: boolean;
  /** What gives its place: x for the circuit, or a layout of so many cables. */
  readonly placedByX: boolean;
  /** What places it among the other rows of a group, if no spacing does. */
  readonly placedBy: "x" | "tunnel" | undefined;
  readonly cablesInLayout: number | undefined;

  /** The loss formula of the metals round single cores. */
  readonly sheathLoss: "none" | "eddy only" | "circulating" | "steel wire";
  readonly eddyLoss: "none" | "in a row" | "other";
  readonly pipeLoss: boolean;
}

/** Why an input changes nothing. */
export interface Reason {
  /** They continue "is not used, as". */
  words: string;
  /**
   * Schedules fill their columns down over such rows too. A formation beside a multicore cable is harmless. A depth beside
   * a tray is suspect where no row is buried, since the installation may be wrong.
   */
  filledDown?: "harmless" | "suspect";
}

export type Condition = (situation: Situation) => Reason | false;
