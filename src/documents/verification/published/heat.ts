import { block, type Figure, type Range } from "./figure";

/** The cables of IEC 60287-3-3's Annex A. Their layers only give the diameters: every resistance and loss is given. */
export const CABLE_10 = {
  voltage: 11,
  conductor: "copper",
  area: 300,
  "conductor diameter": 20.4,
  insulation: "XLPE",
  "insulation thickness": 6,
  oversheath: "PE",
  "diameter over oversheath": 36,
  formation: "trefoil",
  R: 7.81e-5,
  Wd: 0,
  lambda1: 0.089,
  T1: 0.214,
  T3: 0.104,
};

export const CABLE_132 = {
  voltage: 132,
  conductor: "copper",
  area: 400,
  "conductor diameter": 22.85,
  cores: 3,
  construction: "belted",
  insulation: "XLPE",
  "insulation thickness": 9,
  oversheath: "PE",
  "diameter over oversheath": 109,
  "max temperature": 85,
  R: 6.15e-5,
  Wd: 2.01,
  lambda1: 0.135,
  T1: 0.835,
  T3: 0.09,
};

export const ANNEX_SOIL = { installation: "buried", ambient: 25, "soil resistivity": 0.8 };
export const LOWER = { ...CABLE_10, ...ANNEX_SOIL, depth: 1200, T4: 1.427 };
export const UPPER = { ...CABLE_132, ...ANNEX_SOIL, depth: 900, T4: 0.445 };

/** IEC 60287-2-3's Annex A. R and Wd are recalled. */
export const TUNNEL = {
  voltage: 400,
  conductor: "copper",
  area: 2000,
  "conductor diameter": 57.5,
  insulation: "XLPE",
  "insulation thickness": 24.25,
  oversheath: "PE",
  "diameter over oversheath": 122,
  R: 1.28e-5,
  Wd: 4,
  lambda1: 0.04503,
  T1: 0.341,
  T3: 0.038,
  formation: "flat",
  spacing: 366,
  installation: "tunnel",
  "tunnel diameter": 3000,
  depth: 4000,
  "soil resistivity": 1,
  ambient: 20,
  "inlet temperature": 20,
  "air speed": 2,
  "tunnel length": 1000,
};

export const crossings = (...rows: number[][]): [string, Range] => [
  "heat sources",
  [["z", "depth", "heat", "angle"], ...rows],
];
export const OVER_LOWER = crossings([0, 900, 77.7, 90]);
export const UNDER_UPPER = crossings(...[-72, 0, 72].map((z) => [z, 1200, 37.61, 90]));

const CROSSING = "IEC 60287-3-3, Annex A, as CableSimPro quotes it";
const HD_620 = "HD 620 S2, Part 10C, Table 7, as Bayerische Kabelwerke reprints it";

export const german = (family: string, area: number, voltage: string, formation: string): Range =>
  block({
    designation: `${family} 1x${area} RM/${area < 150 ? 16 : area < 400 ? 25 : 35} ${voltage} kV`,
    conditions: "VDE",
    installation: "buried",
    bonding: "both ends",
    formation,
    spacing: formation === "flat" ? "70 mm clear" : undefined,
  });

export default [
  {
    source: CROSSING,
    name: "10 kV circuit under a 132 kV cable: rise of the conductor (K)",
    call: ["IEC_RESULT", "source rise", block(LOWER), ...OVER_LOWER],
    expected: 14.1,
    within: 0.05,
  },
  {
    source: CROSSING,
    name: "The same: rating, 0.885 of 665 A",
    call: ["IEC_AMPACITY", block(LOWER), ...OVER_LOWER],
    expected: 0.885 * 665,
    within: 1,
  },
  {
    source: `${CROSSING}; four inputs recalled`,
    name: "132 kV cable over three: rating, 0.818 of 585 A",
    call: ["IEC_AMPACITY", block(UPPER), ...UNDER_UPPER],
    expected: 0.818 * 585,
    within: 1,
  },
  ...[
    [1000, 2755],
    [10_000, 1998],
  ].map(([length, expected]): Figure => ({
    source: "IEC 60287-2-3, Annex A; R and Wd recalled",
    name: `Tunnel of ${length} m: rating (A)`,
    call: ["IEC_AMPACITY", block({ ...TUNNEL, "tunnel length": length })],
    expected,
    within: 1,
  })),
  ...(
    [
      ["NA2XS2Y", 95, "12/20", "trefoil", 251],
      ["NA2XS2Y", 240, "12/20", "flat", 455],
      ["N2XS2Y", 500, "6/10", "trefoil", 744],
    ] as const
  ).map(([family, area, voltage, formation, expected]): Figure => ({
    source: HD_620,
    name: `${family} 1x${area} ${voltage} kV, ${formation}, conditions VDE: rating (A)`,
    call: ["IEC_AMPACITY", german(family, area, voltage, formation)],
    expected,
    within: 0.01,
    relative: true,
    regression: true,
  })),
] satisfies Figure[];
