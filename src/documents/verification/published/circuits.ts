import { CABLE_0, CASE_0_1, CASE_1, CASE_10, CASE_2 } from "./cables";
import { block, type Call, type Figure, type Inputs } from "./figure";

const source = "CIGRE TB 880, as public recomputations quote it";
const guided = { edition: "TB 880" };
const ducts = { installation: "ducts", duct: "PE", "duct outer diameter": 140, "duct inner diameter": 119.4 };
const bank = {
  installation: "duct bank",
  formation: "flat",
  spacing: 165,
  duct: "PVC",
  "duct outer diameter": 125,
  "duct inner diameter": 118.6,
  "bank width": 655,
  "bank height": 325,
  "bank resistivity": 0.8,
};
const inAir = { ...CABLE_0, bonding: "both ends", ambient: 25 };
const cable0 = { R: 3.952152638e-5, Wd: 0.3851382172, T1: 0.419871489 };

/** Case 0-1's rating in A, and its conductor in Ω/m and mm. The probes of a spreadsheet use them too. */
export const RATING_0_1 = 821.7763334;
export const CONDUCTOR_0 = { Rdc: 3.608533e-5, ys: 0.06012412684, R: cable0.R, dc: 30.3, s: 75.5 };
const { Rdc, ys, dc, s } = CONDUCTOR_0;

/** A rating within 0.01 A, and its intermediate values within 1 part in 10,000. */
const rated = (name: string, inputs: Inputs, rating: number, steps: Record<string, number> = {}): Figure[] => [
  { source, name: `${name}: rating (A)`, call: ["IEC_AMPACITY", block(inputs)], expected: rating, within: 0.01 },
  ...Object.entries(steps).map(([quantity, expected]): Figure => ({
    source,
    name: `${name}: ${quantity}`,
    call: ["IEC_RESULT", quantity, block(inputs)],
    expected,
    within: 1e-4,
    relative: true,
  })),
];

const clause = (name: string, call: Call, expected: number): Figure => ({
  source,
  name: `Case ${name}, by ${call[0]}`,
  call,
  expected,
  within: 1e-4,
  relative: true,
});

export default [
  ...rated("Case 0-1, both ends", CASE_0_1, RATING_0_1, {
    ...cable0,
    lambda1: 0.2939044611,
    T3: 0.0867193748,
    T4: 1.594692892,
  }),
  ...rated("Case 0-1, with eddy loss", { ...CASE_0_1, ...guided }, 803.1595966, { lambda1: 0.366294022 }),
  ...rated("Case 0-1, single point", { ...CASE_0_1, ...guided, bonding: "single point" }, 886.1752855, {
    lambda1: 0.077704832,
  }),
  ...rated("Case 0-2, ducts", { ...CASE_0_1, ...ducts }, 682.8144649, {
    R: 3.86196707e-5,
    lambda1: 0.8343050374,
    T3: 0.0541996092,
    T4: 1.8121,
  }),
  ...rated("Case 0-3, duct bank", { ...CASE_0_1, ...guided, ...bank }, 633.0357),
  ...rated(
    "Case 0-4, air and sun",
    { ...inAir, installation: "air", formation: "trefoil", "solar radiation": 1000 },
    990.9416,
    { T3: 0.0541996092 },
  ),
  ...rated(
    "Case 0-5, trough",
    { ...inAir, ...guided, installation: "trough", formation: "flat", "trough perimeter": 1270 },
    754.8608,
  ),
  ...rated("Case 1, trefoil", CASE_1, 990.5401451, {
    R: 2.215052542e-5,
    Wd: 0.4654100053,
    lambda1: 0.79055,
    T1: 0.37891,
    T2: 0.012137,
    T3: 0.08525,
    T4: 1.470153438,
  }),
  ...rated(
    "Case 1, flat, cross bonded",
    { ...CASE_1, formation: "flat", spacing: 500, bonding: "cross bonded" },
    1460.454542,
    { T3: 0.053281 },
  ),
  ...rated("Case 2, submarine", CASE_2, 838.3399739, { lambda2: 0.4206526837 }),
  // The case's dielectric loss is not quoted: this one returns its sheath temperature, 42.042455 °C.
  ...rated("Case 10, belted paper, with its Wd inferred", { ...CASE_10, Wd: 0.037622 }, 165.7415608, {
    R: 3.5935706012e-4,
    T1: 0.804568981,
    T2: 0.1334628239,
    T3: 0.0886807855,
  }),
  {
    source,
    // IEC 60287-1-1 has no capacitance for belted cores, so ours is that of screened ones, which is higher.
    name: "Case 10, belted paper, with our own Wd: rating (A)",
    call: ["IEC_AMPACITY", block(CASE_10)],
    expected: 165.7415608,
    within: 0.25,
    regression: true,
  },
  clause("0-1: Rdc", ["IEC_RDC", 2.83e-5, 90, "copper"], Rdc),
  clause("0-1: ys", ["IEC_YS", Rdc, 50], ys),
  clause("0-1: yp", ["IEC_YP", Rdc, 50, dc, s], 0.03510006481),
  clause("0-1: R", ["IEC_RAC", Rdc, ys, 0.03510006481], cable0.R),
  clause("0-1: C", ["IEC_CAPACITANCE", 2.5, 64.3, 33.3], 2.1107662202e-10),
  clause("0-1: Wd", ["IEC_WD", 2.1107662202e-10, 76210.2355330306, 0.001, 50], cable0.Wd),
  clause(
    "0-1: lambda1",
    ["IEC_LAMBDA1", "trefoil", "both ends", cable0.R, 2.0640666491e-4, 67.7, 75.5, 50],
    0.2939044611,
  ),
  clause("0-1: T3", ["IEC_T3", 3.5, 68.5, 3.5, "trefoil", true], 0.0867193748),
  clause("0-1: T4", ["IEC_T4", 1, 1000, 75.5, "formation", "trefoil"], 1.594692892),
  clause(
    "0-1: rating",
    ["IEC_RATING", 70, cable0.R, cable0.Wd, cable0.T1, 0, 0.0867193748, 1.5946928925, 1, 0.2939044611, 0],
    RATING_0_1,
  ),
  clause(
    "10: lambda1 before the steel tapes",
    ["IEC_LAMBDA1_MULTICORE", "three-core sector", 3.5935706012e-4, 9.7531967474e-4, 38, 50, "r1", 14.1, "t", 4.7],
    0.001982114185,
  ),
] satisfies Figure[];
