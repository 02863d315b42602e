/** The naming system in which a name is written. "loose" is a description in words, of no system in particular. */
export type NamingSystem =
  | "german"
  | "harmonised"
  | "british"
  | "indian"
  | "french"
  | "spanish"
  | "portuguese"
  | "italian"
  | "dutch"
  | "swedish"
  | "norwegian"
  | "finnish"
  | "polish"
  | "chinese"
  | "russian"
  | "north american"
  | "australian"
  | "east asian"
  | "loose";

export type Metal = "copper" | "aluminium";

/** "HEPR" is hard EPR; "polyolefin" is thermoplastic and halogen-free; "rubber" is the ordinary kind, for 60 °C. */
export type Insulation = "XLPE" | "PVC" | "EPR" | "HEPR" | "PE" | "polyolefin" | "rubber" | "paper";

/** "LSZH" is any halogen-free compound, Spanish polyolefin too. "none" is a wire with no sheath, or bare armour. */
export type Covering = "PVC" | "PE" | "LSZH" | "rubber" | "polyurethane" | "jute" | "none";

/** "concentric" is a concentric neutral or earth conductor; "copper" is a screen whose form the name leaves open. */
export type Screen = "copper wires" | "copper tape" | "copper" | "concentric" | "aluminium wires" | "braid" | "none";

export type Armour =
  "steel wires" | "flat steel wires" | "steel tape" | "steel braid" | "aluminium wires" | "aluminium tape" | "none";

/** kV. A pair gives `u0` and `u`. A lone figure is `u`, though it may be Um ("24 kV") or a US class ("15 kV"). */
export interface RatedVoltage {
  u0?: number;
  u: number;
  um?: number;
}

/** All that a cable's name can say. A field is there only if the name says it, by a word or by its type code. */
export interface Description {
  /** The name as it was written, for messages. */
  name: string;
  system: NamingSystem;
  /** The type code in capitals and without its suffixes of no effect: "NA2XS(F)2Y", "RHZ1", "YJV22", "THHN". */
  code?: string;
  /** A product standard that is named, in this form: "BS 5467", "IEC 60502-2", "NF C 33-226", "AS/NZS 1429". */
  standard?: string;

  /** Full-size cores in one cable: 4 for "4x95" and "4G16"; 3 for "3x150+70", "3½C" and "3C+E"; 1 for "3x1x240". */
  cores?: number;
  /** One of `cores` is the earth: "4G16". */
  earthCore?: boolean;
  /** Cores besides `cores`, usually smaller. "3x150+70" gives the area, mm²; "3½C" and "3C+E" do not. */
  extraCores?: { count: number; area?: number; role?: "neutral" | "earth" };
  /** Single-core cables named as one set: 3 for "3x1x240", "3-1/C" and triplex; 4 for "4x1C". */
  singles?: number;
  /** `singles` is written as runs, "3R x 1C", which some mean for each phase. */
  singlesAsRuns?: boolean;
  /** The single cores are twisted together, so they lie in trefoil. */
  triplex?: boolean;
  /** The single cores are named as laid in trefoil. */
  trefoil?: boolean;
  /** Cables, or sets of single cores, in parallel: 2 for "2R x" and "2x(3x240)". */
  runs?: number;

  /** mm²; an American size or one in square inches is converted. It is not checked against the standard sizes. */
  area?: number;
  /** An American size as `conductor size` takes it: "4/0 AWG", "500 kcmil". */
  americanSize?: string;
  metal?: Metal;
  shape?: "round" | "sector";
  /** Class 1, class 2, class 2 compacted, segmental, and class 5 or 6. */
  stranding?: "solid" | "stranded" | "compacted" | "milliken" | "flexible";

  insulation?: Insulation;
  /** mm, where the name gives it: "220 mil". */
  insulationThickness?: number;
  /** North American insulation level, %: 100, 133 or 173. */
  insulationLevel?: number;
  /** The conductor's limit, °C, where the name sets it: "MV-105", "V-90" (75), "H07RN-F" (60). */
  temperature?: number;
  voltage?: RatedVoltage;
  /** What the type code tells of a voltage that is not given: "low" is to 0.6/1 kV; "medium" is screened, and needs one. */
  voltageRange?: "low" | "medium";

  screen?: Screen;
  /** mm², as written: on three cores it is the sum. */
  screenArea?: number;
  /** On several cores: true for one screen round them all, false for one on each. */
  commonScreen?: boolean;
  /** A concentric neutral's share of the conductor's conductance: 1, 1/2, 1/3, 1/6. */
  neutralFraction?: number;
  /** A concentric neutral as "16x14 AWG" gives it; the diameter is in mm. */
  neutralWires?: { count: number; diameter: number };
  /** The Australian screen's duty: 3 kA or 10 kA for one second. */
  screenDuty?: "light" | "heavy";
  /** Swelling tapes. */
  waterBlocked?: boolean;
  /** An aluminium foil bonded to the oversheath. With `screen` "none" it is the only screen. */
  foil?: boolean;
  metalSheath?: "lead" | "aluminium" | "corrugated aluminium";
  /** Paper cables: true for a belt round unscreened cores; false for screened or separately sheathed cores. */
  belted?: boolean;

  /** The plastic under the armour. */
  bedding?: Covering;
  armour?: Armour;
  oversheath?: Covering;
  submarine?: boolean;
  /** A British service cable. With one core, the concentric neutral carries the whole current back. */
  service?: boolean;
  /** A sheathed flexible cable with its own table of walls: H07RN-F, H05RR-F and H05VV-F. */
  cord?: "heavy rubber" | "ordinary rubber" | "ordinary PVC";

  /** The name is only the size of a screened single core, "1x630 RM/50", so its build is a guess. */
  sizeOnly?: boolean;
  /** Codes and figures beside a readable name that were not understood. Status names them. */
  unread?: string[];
  /** What is usual in this naming system but not said. Anything given wins over it; where it is used, Status notes it. */
  usual?: Partial<Pick<Description, "metal" | "cores" | "insulation" | "voltage" | "armour">>;
}
