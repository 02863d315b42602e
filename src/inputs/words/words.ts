/** The words that inputs may take, each with the other spellings that engineers use. */
import type { Bonding } from "../../standards/iec60287-1-1/bonding";
import type { Insulation } from "../../standards/iec60287-1-1/dielectric";
import type { EditionName } from "../../standards/iec60287-1-1/editions";
import type { ConductorMetal, Metal } from "../../standards/iec60287-1-1/metals";
import type { Mounting } from "../../standards/iec60287-2-1/air";

type Words<Word extends string> = Readonly<Record<Word, readonly string[]>>;

export const NONE = { none: ["no", "nil", "bare", "false"] } as const;

export const EDITION_WORDS: Words<EditionName> = {
  "2001": ["1994", "IEC 2001"],
  "2014": ["IEC 2014"],
  "TB 880": ["CIGRE", "CIGRE TB 880", "880"],
};

export const CONDUCTOR_WORDS: Words<ConductorMetal> = {
  copper: ["Cu", "plain copper", "annealed copper", "Kupfer", "cuivre", "cobre", "rame", "koper", "медь", "铜"],
  aluminium: ["Al", "aluminum", "alu", "alum", "AAC", "aluminio", "alluminio", "алюминий", "铝"],
};

export const METAL_WORDS: Words<Metal> = {
  ...CONDUCTOR_WORDS,
  lead: ["Pb", "lead alloy"],
  steel: ["Fe", "galvanised steel", "galvanized steel"],
  bronze: [],
  "stainless steel": ["stainless"],
};

export const CONDUCTOR_TYPE_WORDS = {
  stranded: ["round", "round stranded", "circular", "circular stranded", "RM"],
  solid: ["round solid", "RE"],
  compacted: ["compact", "round compacted", "stranded compacted", "compressed"],
  sector: ["sector shaped", "shaped", "sectoral", "SM", "SE"],
  oval: [],
  hollow: ["hollow helical", "hollow stranded"],
  Milliken: ["segmental", "segmented", "RMS"],
  "Milliken insulated": ["Milliken insulated wires", "Milliken enamelled", "Milliken oxidised"],
  "Milliken unidirectional": ["Milliken bare unidirectional"],
  "Milliken bidirectional": ["Milliken bare bidirectional", "Milliken bare"],
  "Milliken peripheral": ["peripheral strands", "segmental with peripheral strands"],
} as const;

export const INSULATION_WORDS: Words<Insulation> = {
  XLPE: [
    "cross-linked polyethylene",
    "unfilled XLPE",
    "XLPE unfilled",
    "VPE",
    "TR-XLPE",
    "XLP",
    "PEX",
    "crosslinked PE",
  ],
  "filled XLPE": ["XLPE filled"],
  EPR: ["HEPR", "NL-EPR", "EPDM", "ethylene propylene rubber"],
  PVC: ["polyvinyl chloride"],
  PE: ["polyethylene", "HDPE", "LDPE"],
  PPL: ["PPLP", "polypropylene paper laminate"],
  "butyl rubber": ["butyl"],
  "solid paper": ["paper", "PILC", "MIND", "mass-impregnated", "mass-impregnated paper", "impregnated paper"],
  "oil-filled paper": ["oil-filled", "fluid-filled", "fluid-filled paper", "SCFF", "SCOF", "LPOF"],
  "oil-pressure paper": ["oil-pressure", "oil-pressure pipe", "HPFF", "HPOF"],
  "external gas paper": ["external gas pressure", "external gas-pressure paper", "gas compression"],
  "internal gas paper": ["internal gas pressure", "internal gas-pressure paper", "HPGF"],
};

export const COVERING_WORDS = {
  PE: ["polyethylene", "HDPE", "MDPE", "LDPE", "LLDPE", "XLPE", "ST7"],
  PVC: ["polyvinyl chloride", "5V-90", "FR PVC", "FRLS", "FRLS PVC", "ST1", "ST2"],
  polychloroprene: ["neoprene", "PCP"],
  jute: ["fibrous", "compounded jute", "bitumen", "hessian", "polypropylene yarn", "PP yarn"],
  "rubber sandwich": ["rubber"],
  "PVC on bitumen": ["PVC/bitumen"],
  other: ["LSZH", "LSOH", "LSF", "LSHF", "LS0H", "HFFR", "halogen-free"],
  ...NONE,
} as const;

export const CONSTRUCTION_WORDS = {
  belted: ["unscreened", "non-screened"],
  screened: ["H type", "individually screened", "shielded"],
  "separate sheaths": ["SL", "SA", "SL type", "HSL", "separately sheathed", "separate lead sheaths"],
  pipe: ["pipe type"],
} as const;

export const ARMOUR_WORDS = {
  "steel wire": [
    "SWA",
    "steel wires",
    "GSWA",
    "GSW",
    "steel wire armour",
    "steel wire armoured",
    "round steel wire",
    "galvanised steel wire",
    "galvanized steel wire",
  ],
  "steel tape": ["STA", "DSTA", "steel tapes", "double steel tape", "GSTA", "steel tape armour", "steel tape armoured"],
  "flat steel wire": ["flat wire", "steel strip"],
  "aluminium wire": ["AWA", "aluminum wire", "Al wire", "aluminium wire armour", "aluminium wire armoured"],
  "copper wire": ["Cu wire"],
  "stainless wire": ["stainless steel wire"],
  "aluminium tape": ["ATA", "aluminum tape"],
  "copper tape": [],
  "bronze tape": [],
  "stainless tape": ["stainless steel tape"],
  none: [...NONE.none, "unarmoured", "unarmored", "non-armoured", "non-armored"],
} as const;

export const FORMATION_WORDS = {
  single: ["one", "isolated"],
  two: ["pair", "two cables"],
  trefoil: [
    "triangular",
    "triangle",
    "touching trefoil",
    "trefoil touching",
    "triplex",
    "triplexed",
    "trefoil formation",
    "in trefoil",
    "tight trefoil",
    ...[
      "Dreieck",
      "im Dreieck",
      "trèfle",
      "en trèfle",
      "tresbolillo",
      "al tresbolillo",
      "trébol",
      "trifoglio",
      "a trifoglio",
    ],
    ...["driehoek", "trójkąt", "треугольник", "треугольником", "品字形", "三角形"],
  ],
  flat: [
    "horizontal",
    "flat formation",
    "three flat",
    "flat touching",
    "touching flat",
    "laid flat",
    "side by side",
    ...[
      "flach",
      "nebeneinander",
      "nappe",
      "en nappe",
      "plano",
      "en plano",
      "piano",
      "in piano",
      "plat",
      "plat vlak",
      "płaski",
    ],
    ...["в плоскости", "水平", "平行"],
  ],
} as const;

export const BONDING_WORDS: Words<Bonding> = {
  "both ends": [
    "solid",
    "solid bonding",
    "solidly bonded",
    "solid bonded",
    "both ends bonded",
    "both-end",
    "two point",
    "bonded both ends",
    "bonded at both ends",
    "earthed both ends",
    "earthed at both ends",
    "grounded both ends",
    "multi-grounded",
    ...["beidseitig", "beidseitig geerdet", "deux extrémités", "ambos extremos", "tweezijdig", "obustronne"],
    ...["с двух сторон", "两端接地"],
  ],
  "single point": [
    "single point bonding",
    "single point bonded",
    "SPB",
    "one end",
    "single end",
    "mid point",
    "single point earthed",
    "single point grounded",
    "earthed one end",
    "earthed at one end",
    ...["einseitig", "einseitig geerdet", "un seul point", "un extremo", "eenzijdig", "jednostronne"],
    ...["с одной стороны", "单端接地", "单点接地"],
  ],
  "cross bonded": ["cross bonding", "cross", "cross bond", "XB", "ausgekreuzt", "Auskreuzung", "交叉互联"],
};

export const DUCT_WORDS = {
  PE: ["polyethylene", "HDPE", "MDPE"],
  PVC: ["uPVC"],
  plastic: [],
  steel: ["metallic", "metal", "metallic conduit"],
  fibre: ["fiber"],
  "asbestos cement": ["asbestos"],
  earthenware: ["clay"],
  concrete: [],
  ...NONE,
} as const;

export const MOUNTING_WORDS: Words<Mounting> = {
  single: [],
  "two touching horizontal": ["two touching", "two horizontal"],
  trefoil: ["three trefoil"],
  "three touching horizontal": ["three touching", "three horizontal"],
  "two touching vertical": ["two vertical"],
  "two spaced vertical": ["two spaced De vertical"],
  "three touching vertical": ["three vertical"],
  "three spaced vertical": ["three spaced De vertical"],
  "single clipped to a wall": ["single clipped", "single on wall", "single wall"],
  "trefoil clipped to a wall": ["trefoil clipped", "trefoil on wall", "trefoil wall"],
};

export const DRYING_WORDS = {
  partial: ["partial drying", "two zone"],
  avoid: ["avoided", "drying avoided"],
  ...NONE,
} as const;
