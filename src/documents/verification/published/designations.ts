import { block, type Figure, type Inputs } from "./figure";

const trefoil = { formation: "trefoil", bonding: "both ends" };
const touching = { formation: "flat", bonding: "both ends" };
const spaced = { ...touching, spacing: "one diameter clear" };
const buried = (laid: Inputs = {}): Inputs => ({ installation: "buried", ...laid });
const air = (laid: Inputs = {}): Inputs => ({ installation: "air", ...laid });
const ground = (depth: number, resistivity: number, ambient: number): Inputs =>
  buried({ depth, "soil resistivity": resistivity, ambient });

type Row = [designation: string, laid: Inputs, amperes: number];

/** The tables rate their own model cables, which a name does not fix exactly: each bound lies just above the difference found. */
const ratings = (source: string, within: number, site: Inputs, rows: Row[]): Figure[] =>
  rows.map(([designation, laid, expected]) => ({
    source,
    name: `${designation}: ${Object.values(laid).join(", ")} (A)`,
    call: ["IEC_AMPACITY", block({ designation, ...site, ...laid })],
    expected,
    within,
    relative: true,
    regression: true,
  }));

const iec60502 = (table: string, rows: Row[]): Figure[] =>
  ratings(`IEC 60502-2 Table ${table}, second-hand`, 0.045, { conditions: "IEC 60502-2" }, rows);

const copper = (area: number, screen: number): string => `N2XS2Y 1x${area} RM/${screen} 6/10 kV`;
const aluminium = (area: number, screen: number): string => `NA2XS2Y 1x${area} RM/${screen} 6/10 kV`;
const threeCore = (area: number, armour = ""): string => `3C x ${area} mm2 Cu/XLPE/CTS/PVC${armour} 6/10 kV`;
const submarine = (size: string): string => `${size} Cu XLPE submarine, lead sheaths, steel wire armour`;

const RATINGS = [
  ...iec60502("B.2", [
    [copper(35, 16), buried(trefoil), 166],
    [copper(35, 16), buried(spaced), 172],
    [copper(35, 16), air(trefoil), 198],
    [copper(35, 16), air(touching), 203],
    [copper(35, 16), air(spaced), 238],
    [copper(240, 25), buried(trefoil), 469],
    [copper(240, 25), buried(spaced), 470],
    [copper(240, 25), air(trefoil), 641],
    [copper(240, 25), air(touching), 647],
    [copper(240, 25), air(spaced), 745],
  ]),
  ...iec60502("B.3", [
    [aluminium(50, 16), buried(trefoil), 152],
    [aluminium(50, 16), air(trefoil), 184],
    [aluminium(240, 25), buried(trefoil), 367],
    [aluminium(240, 25), air(trefoil), 502],
  ]),
  ...iec60502("B.6", [
    [threeCore(35), buried(), 153],
    [threeCore(35), air(), 170],
    [threeCore(35, "/SWA/PVC"), buried(), 154],
    [threeCore(35, "/SWA/PVC"), air(), 172],
    [threeCore(185), buried(), 377],
    [threeCore(185), air(), 455],
    [threeCore(185, "/SWA/PVC"), buried(), 374],
    [threeCore(185, "/SWA/PVC"), air(), 453],
  ]),
  ...ratings("IEC 60364-5-52 methods D2, E and F, second-hand", 0.07, { conditions: "IEC 60364" }, [
    ["3x16 Cu/XLPE/PVC 0.6/1 kV", air(), 100],
    ["3x95 Cu/XLPE/PVC 0.6/1 kV", air(), 298],
    ["3x240 Cu/XLPE/PVC 0.6/1 kV", air(), 538],
    ["3x240 Al/XLPE/PVC 0.6/1 kV", air(), 409],
    ["3x95 Cu/PVC/PVC 0.6/1 kV", buried(), 193],
    ["3 x 1x95 Cu/PVC/PVC 0.6/1 kV", air({ formation: "trefoil" }), 264],
  ]),
  ...ratings("BS 7671 Table 4E4A method E, second-hand", 0.06, { conditions: "BS 7671" }, [
    ["4C 16mm2 Cu/XLPE/SWA/PVC BS 5467", air(), 99],
    ["4C 95mm2 Cu/XLPE/SWA/PVC BS 5467", air(), 304],
  ]),
  ...ratings("Nexans' BS 6622 table", 0.05, {}, [["6.6kV 3c 185 Cu XLPE SWA", ground(800, 1.2, 15), 430]]),
  ...ratings("SELT's RHZ1 table", 0.05, trefoil, [["RHZ1-OL 12/20 kV 1x50 K Al+H16", ground(1000, 1.5, 25), 140]]),
  ...ratings("NEC Table 310.60(C)(85) detail 7, second-hand", 0.08, { conditions: "NEC", depth: 900 }, [
    ["3 x 1/C 500 kcmil Cu 15 kV MV-90 shielded", buried({ formation: "trefoil", bonding: "single point" }), 565],
  ]),
  ...ratings("pandapower's 110 kV types, taken as in trefoil under conditions VDE", 0.05, { conditions: "VDE" }, [
    ["N2XS(FL)2Y 1x120 RM/35 64/110 kV", buried(trefoil), 366],
    ["N2XS(FL)2Y 1x185 RM/35 64/110 kV", buried(trefoil), 457],
    ["N2XS(FL)2Y 1x240 RM/35 64/110 kV", buried(trefoil), 526],
    ["N2XS(FL)2Y 1x300 RM/35 64/110 kV", buried(trefoil), 588],
  ]),
  ...ratings("ABB's three-core submarine cables", 0.07, {}, [
    [submarine("66 kV 3x240"), ground(1000, 1, 20), 480],
    [submarine("132 kV 3x630"), ground(1000, 1, 20), 715],
    [submarine("220 kV 3x500"), ground(1000, 1, 20), 655],
  ]),
];

/** Overall diameters (mm) by maker. The factors for sectors came from the BS 5467 and NAYY rows. */
const DIAMETERS = {
  NKT: {
    "NA2XS(F)2Y 1x50RM/16 12/20 kV": 29,
    "NA2XS(F)2Y 1x95RM/16 12/20 kV": 32,
    "NA2XS(F)2Y 1x400RM/35 12/20 kV": 44,
    "NA2XS(F)2Y 1x630RM/35 12/20 kV": 51,
    "NA2XS(F)2Y 1x1000RM/35 12/20 kV": 60,
    "NAYY 4x35 RE": 28,
    "NAYY 4x95 SM": 39,
    "NAYY 4x150 SE": 44,
    "NAYY 4x240 SM": 59,
    "NAYY 3x150+70 SM": 46,
    "NAYY 3x240+120 SM": 58,
  },
  Prysmian: {
    "NA2XS(F)2Y 1x150RM/25 12/20 kV": 34.8,
    "NA2XS(F)2Y 1x185RM/25 12/20 kV": 36.8,
    "NA2XS(F)2Y 1x240RM/25 12/20 kV": 39.2,
    "NA2XS(F)2Y 1x300RM/25 12/20 kV": 41.9,
    "NA2XS(F)2Y 1x500RM/35 12/20 kV": 47.7,
    "N2XS(F)2Y 1x240RM/25 12/20 kV": 39.4,
    "NAYY 4x50 SE": 29.1,
    "NAYY 4x95 SE": 37.5,
    "NAYY 4x150 SM": 47,
    "NAYY 4x240 SE": 54.7,
  },
  SELT: {
    "RHZ1-OL 12/20 1x95 Al H16": 35,
    "RHZ1-OL 12/20 1x150 Al H16": 39,
    "RHZ1-OL 12/20 1x240 Al H16": 43,
    "RHZ1-OL 12/20 1x400 Al H16": 48,
  },
  Alliander: {
    "YMeKrvaslqwd 12/20 kV 1x630 Alrm + as50": 52,
    "YMeKrvaslqwd 12/20 kV 3x240 Alrm + as50": 76.4,
  },
  "Waskönig+Walter": {
    "NYY-J 1x95": 19,
    "NYY-J 1x240": 27,
    "NYY-J 3x16": 19,
    "NYY-J 4x16": 20,
    "NYY-J 4x50 (SM)": 30,
    "NYY-J 4x95 (SM)": 37,
    "NYY-J 4x150 (SM)": 44,
    "NYY-J 4x240 (SM)": 56,
    "NYY-J 5x16": 22,
    "NYY-J 5x95": 47,
  },
  "Cables Britain": {
    "2C 16mm2 Cu/XLPE/SWA/PVC BS 5467": 20.4,
    "2C 95mm2 Cu/XLPE/SWA/PVC BS 5467": 33.1,
    "3C 16mm2 Cu/XLPE/SWA/PVC BS 5467": 21.6,
    "3C 95mm2 Cu/XLPE/SWA/PVC BS 5467": 37,
    "3C 240mm2 Cu/XLPE/SWA/PVC BS 5467": 55.1,
    "4C 16mm2 Cu/XLPE/SWA/PVC BS 5467": 23.4,
    "4C 50mm2 Cu/XLPE/SWA/PVC BS 5467": 32,
    "4C 95mm2 Cu/XLPE/SWA/PVC BS 5467": 41.7,
    "4C 185mm2 Cu/XLPE/SWA/PVC BS 5467": 56.6,
    "4C 300mm2 Cu/XLPE/SWA/PVC BS 5467": 68.8,
  },
  "LS Vina": {
    "3x16 Cu/XLPE/PVC 0.6/1 kV round": 18,
    "3x35 Cu/XLPE/PVC 0.6/1 kV round": 24,
    "3x16 Cu/XLPE/SWA/PVC 0.6/1 kV round": 22,
    "3x35 Cu/XLPE/SWA/PVC 0.6/1 kV round": 30,
  },
  Caledonian: {
    "6.6kV 3c 95 Cu XLPE SWA BS 6622": 56.5,
    "6.6kV 3c 185 Cu XLPE SWA BS 6622": 67.4,
    "6.6kV 3c 300 Cu XLPE SWA BS 6622": 81.3,
    "15kV 3c 95 Cu XLPE SWA BS 6622": 67,
    "15kV 3c 240 Cu XLPE SWA BS 6622": 84.7,
    "15kV 3c 400 Cu XLPE SWA BS 6622": 96.7,
  },
  "A maker's BS 6622 sheet": {
    "11kV 1c 95 Al XLPE AWA BS 6622": 31.4,
    "11kV 1c 240 Al XLPE AWA BS 6622": 39.8,
    "11kV 1c 630 Al XLPE AWA BS 6622": 53.3,
    "6.6kV 1c 95 Cu XLPE CWS16 PVC": 25.4,
    "6.6kV 1c 300 Cu XLPE CWS25 PVC": 35.9,
  },
  "Urquhart, through LineCableModels.jl": { "Waveform 3c 95": 34.5 },
  Southwire: {
    "1/C 2 AWG Cu 15 kV 133% EPR MV-105 tape shield": 25.3,
    "1/C 1/0 AWG Cu 15 kV 133% EPR MV-105 tape shield": 27.4,
    "1/C 4/0 AWG Cu 15 kV 133% EPR MV-105 tape shield": 31.2,
    "1/C 350 kcmil Cu 15 kV 133% EPR MV-105 tape shield": 35.2,
  },
};

const diameters = Object.entries(DIAMETERS).flatMap(([maker, cables]) =>
  Object.entries(cables).map(([designation, expected]): Figure => ({
    source: `${maker}: overall diameters`,
    name: `${designation}: overall diameter (mm)`,
    call: ["IEC_RESULT", "overall diameter", block({ designation, ambient: 30, ...air(trefoil) })],
    expected,
    within: 0.1,
    relative: true,
    regression: true,
  })),
);

export default [...RATINGS, ...diameters] satisfies Figure[];
