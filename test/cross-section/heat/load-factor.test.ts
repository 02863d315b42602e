import { german } from "../../../src/documents/verification/published/heat";
import { block, call, column, expectNear, expectRelative, refusal, value } from "../../support/call";
import { SOIL, sources, tableOf, worked } from "./support";

/** The load factor whose loss factor is `mu`. */
const loadFactor = (mu) => (Math.sqrt(0.09 + 2.8 * mu) - 0.3) / 1.4;

describe("Neher and McGrath, Appendix IV: 69 kV cables in a duct bank", () => {
  // The paper's two columns of three ducts, turned into rows of one cable each. The duct's 0.6035 K·m/W is booked as T3.
  const CABLE = {
    voltage: 69,
    conductor: "copper",
    area: 760,
    "conductor diameter": 39,
    insulation: "XLPE",
    "insulation thickness": 8,
    oversheath: "PE",
    "diameter over oversheath": 139.7,
    formation: "single",
    R: 3.05289e-5,
    Wd: 1.87008,
    lambda1: 0.006,
    T1: 0.27432,
    T3: 0.603504,
    "max temperature": 75,
    ambient: 25,
    installation: "backfill",
    "soil resistivity": 1.2,
    "soil diffusivity": 4.92831e-7,
    "bank resistivity": 0.85,
    "bank width": 457.2,
    "bank height": 685.8,
    "load factor": loadFactor(0.8),
  };
  const column3 = (x) => [876.3, 1104.9, 1333.5].map((depth) => ({ x, depth, load: 696 }));

  test("six cables at the published 696 A take the middle ones to their limit", () => {
    const grid = call("IEC_GROUP", tableOf(...column3(-114.3), ...column3(114.3)), block(CABLE));
    // The paper gives the cooler outer cables the hot ones' loss.
    expectNear(Math.max(...column(grid, "Conductor temperature")), 74.8, 0.4);
  });

  test("Dx is the published 8.3 in", () => {
    expectNear(worked({ ...CABLE, depth: 1104.9 }).Dx / 25.4, 8.3, 0.02);
  });

  test("three cables beside an unlike circuit carry the published 714 A", () => {
    const rows = column3(0).map((row) => ({ ...row, x: "0", load: 714 }));
    const beside = sources(...column3(150).map(({ depth }) => ({ x: 228, depth, heat: 12.3375 })));
    expectNear(
      Math.max(...column(call("IEC_GROUP", tableOf(...rows), block(CABLE), ...beside), "Conductor temperature")),
      74.8,
      0.4,
    );
  });
});

const NAMED = ["NYY 4x2.5 0.6/1 kV", "NA2XS2Y 1x240 12/20 kV", "2XS(FL)2Y 1x2000 220/380 kV"];

test.each(NAMED)(
  "regression bound: %s peaks above its steady rating, and within 6 %% above IEC 60853-2's at 0.7",
  (designation) => {
    const circuit = { ...SOIL, designation, formation: "trefoil", bonding: "single point" };
    const peak = (m) => value("IEC_AMPACITY", block({ ...circuit, "load factor": m }));
    expect(peak(1)).toBe(value("IEC_AMPACITY", block(circuit)));
    const cyclic = value("IEC_RESULT", "cyclic rating", block({ ...circuit, "loss-load factor": 0.553 }));
    expectNear(peak(0.7) / cyclic, 1.03, 0.03);
    expect(peak(0.5)).toBeGreaterThan(peak(0.7));
    // The soil is never cooler than the mean loss alone would make it.
    expect(peak(0.7)).toBeLessThan(peak(1) / Math.sqrt(0.553));
  },
);

test("a known T4 that is less than the far soil's is refused with a load factor", () => {
  const circuit = { ...SOIL, designation: NAMED[1], formation: "trefoil", bonding: "both ends", "load factor": 0.5 };
  expect(refusal("IEC_AMPACITY", block({ ...circuit, T4: 0.5 }))).toMatch(/T4 is 0.5 .* needs the steady one/);
});

// HD 620 S2, Part 10C, Table 7, as Bayerische Kabelwerke reprints it: in trefoil, and flat.
const AREAS = [50, 70, 95, 120, 150, 185, 240, 300, 400, 500];
// prettier-ignore
test.each([
  ["N2XS2Y", "6/10", [220, 268, 320, 363, 405, 456, 526, 591, 662, 744], [249, 302, 359, 405, 442, 493, 563, 626, 675, 748]],
  ["N2XS2Y", "12/20", [222, 271, 323, 367, 409, 461, 532, 599, 671, 754], [250, 303, 360, 407, 445, 498, 568, 633, 685, 760]],
  ["N2XS2Y", "18/30", [225, 274, 327, 371, 414, 466, 539, 606, 680, 765], [251, 304, 362, 409, 449, 502, 574, 640, 695, 773]],
  ["NA2XS2Y", "6/10", [171, 208, 248, 283, 315, 357, 413, 466, 529, 602], [194, 236, 281, 318, 350, 394, 452, 506, 558, 627]],
  ["NA2XS2Y", "12/20", [172, 210, 251, 285, 319, 361, 417, 471, 535, 609], [195, 237, 282, 319, 352, 396, 455, 510, 564, 634]],
  ["NA2XS2Y", "18/30", [174, 213, 254, 289, 322, 364, 422, 476, 541, 616], [195, 238, 283, 321, 354, 399, 458, 514, 570, 642]],
])("regression bound: conditions VDE meet HD 620 within 1 %% for %s %s kV", (family, voltage, trefoil, flat) => {
  for (const [formation, table] of Object.entries({ trefoil, flat }))
    AREAS.forEach((area, k) => expectRelative(value("IEC_AMPACITY", german(family, area, voltage, formation)), table[k], 0.01));
});

test("conditions VDE say that they are recalled, and their drying follows the load factor and the ambient", () => {
  const circuit = german("NA2XS2Y", 150, "12/20", "trefoil");
  expect(call("IEC_CHECK", circuit).flat().join()).toMatch(/recalled.*1 % of the HD 620/);
  expectNear(worked({}, circuit).Dx, 285.935, 0.001);
  expectNear(worked({ ambient: 10 }, circuit).critical_temperature, 35, 1e-9);
  expectNear(worked({ "load factor": 1 }, circuit).critical_temperature, 35, 1e-9);
});
