import { startsOk } from "../../src/files/sheet";
import { block, call, expectNear, expectRelative, refusal, steps, value } from "../support/call";
import { ESTIMATED, namesOf, ORDINARY } from "./families";

const GERMAN = "NA2XS2Y 1x240 RM/25 12/20 kV";
const BRITISH = "4C 95mm2 Cu/XLPE/SWA/PVC 0.6/1kV";
const SITE = { conditions: "IEC 60502-2", installation: "buried" };
const TREFOIL = { ...SITE, formation: "trefoil", bonding: "both ends" };

const cable = (name, given = {}) =>
  Object.fromEntries(call("IEC_CABLE", name, ...Object.entries(given).flat()).map(([label, held]) => [label, held]));

/** The site, with only those of formation and bonding that the cable has a use for. */
function siteFor(name) {
  const { cores, screen, sheath, armour } = cable(name);
  if (cores > 1) return block(SITE);
  return block({ ...TREFOIL, bonding: screen || sheath || armour !== "none" ? "single point" : undefined });
}

describe("dimensions", () => {
  // Worked by hand from the standards' rules.
  test.each([
    // 17.5 + 2 × 3.4 + 3 + 0.5 = 27.8 a core, 60.0 laid up; 63.6 under the armour, 69.9 over it.
    [
      "11kV 3c 240 Al XLPE SWA",
      {
        "insulation thickness": 3.4,
        "bedding thickness": 1.8,
        "armour wire diameter": 3.15,
        "oversheath thickness": 3.4,
      },
    ],
    // 2.42 × (13.8 + 3.6) = 42.1 laid up, 43.3 under the oversheath; 2.35 × (0.95 × 13.8 + 3.6) = 39.3.
    ["NAYY 4x150 SE", { "bedding thickness": 0.6, "oversheath thickness": 2.5, "laid-up diameter": 39.3 }],
    [BRITISH, { "bedding thickness": 1.2, "armour wire diameter": 2, "oversheath thickness": 2.2 }],
    ["YJV22-0.6/1kV 3x95", { armour: "steel tape", "armour thickness": 0.4, "conductor type": "stranded" }],
    ["NAYY 3x150+70 SM", { cores: 3.5, "reduced core area": 70 }],
    ["U-1000 R2V 3G2.5", { cores: 3, "loaded cores": 2 }],
    ["N2XSEY 3x150/25 6/10 kV", { "screen area": 8.33, construction: "screened" }],
    [
      "YMeKrvaslqwd 12/20kV 3x240 Alrm + as50",
      { "screen area": 50, "common screen": "yes", "conductor diameter": 17.13 },
    ],
    ["4C x 6 sqmm AYY", { R0: 4.61e-3 }],
    ["AXQJ 3x25/16 24kV", { "insulation thickness": 5.5, "common screen": "yes" }],
    ["RZ1-K 4x16", { R0: 1.21e-3 }],
    ["YJV 10kV 3x95", { "insulation thickness": 4.5 }],
    ["YJV 35kV 1x95", { "insulation thickness": 10.5 }],
    ["1x300 Cu XLPE 3.6/6 kV", { "insulation thickness": 2.8 }],
    ["1x95 Cu EPR 1.8/3 kV", { "insulation thickness": 2.4 }],
    ["1/C 4/0 AWG Cu 15 kV 133% EPR MV-105 tape shield", { "max temperature": 105, frequency: 60 }],
    ["2R x 3C 185 Cu XLPE SWA", { "cables per phase": 2 }],
  ])("%s", (name, expected) => expect(cable(name)).toMatchObject(expected));

  test("American conductors have Southwire's diameters, and the resistance of NEC Chapter 9 Table 8", () => {
    const diameters = { "2 AWG": 7.19, "1/0 AWG": 9.19, "4/0 AWG": 13, "500 kcmil": 20, "1000 kcmil": 28.4 };
    for (const [size, diameter] of Object.entries(diameters)) {
      expectRelative(cable(`1/C ${size} Cu XHHW-2`)["conductor diameter"], diameter, 0.005);
    }
    // 0.1996 Ω/km at 75 °C (recalled).
    expectRelative(cable("1/C 4/0 AWG Cu XHHW-2").R0, 0.1996e-3 / (1 + 0.00393 * 55), 0.005);
  });

  test("each built value has its source in the steps", () => {
    const found = steps("IEC_AMPACITY", block({ designation: GERMAN, ...TREFOIL })).steps;
    expect(found.find((step) => step.value === 5.5).source).toMatch(/IEC 60502-2/);
  });
});

describe("every standard size", () => {
  test.each([...ORDINARY, ...ESTIMATED])("%s", (family) => {
    let last = 0;
    for (const designation of namesOf(family)) {
      const inputs = [siteFor(designation), "designation", designation];
      const status = value("IEC_CHECK", ...inputs);
      expect([designation, startsOk(status) ? "OK" : status]).toEqual([
        designation,
        ORDINARY.includes(family) ? "OK" : expect.stringMatching(/is an estimate/),
      ]);
      const rating = value("IEC_AMPACITY", ...inputs);
      expect(rating).toBeGreaterThan(last);
      last = rating;
    }
    expect(last).toBeGreaterThan(300);
  });
});

describe("what is given", () => {
  test("an area resizes the cable, and Status says that it overrides the name", () => {
    expect(cable(BRITISH, { area: 185 })).toEqual(cable(BRITISH.replace("95", "185")));
    expect(value("IEC_CHECK", block({ designation: BRITISH, area: 185, ...SITE }))).toMatch(/given as 185.*95/);
  });

  test("fills what the name leaves out", () => {
    expect(cable("NA2XS2Y", { area: 240, voltage: 20, "screen area": 25 })).toMatchObject({
      "insulation thickness": 5.5,
      "overall diameter": cable(GERMAN)["overall diameter"],
    });
  });

  test("a diameter or another form of screen displaces what was built", () => {
    const built = cable(GERMAN, { "diameter over insulation": 31, "screen thickness": 0.1 });
    expect(built).not.toHaveProperty("insulation thickness");
    expect(built).not.toHaveProperty("screen area");
    expectNear(built["overall diameter"], 31 + 2 * (0.7 + 0.1 + 2.5), 0.005);
  });

  test("an overall diameter goes into the coverings, unless it is another cable's", () => {
    const built = cable(GERMAN, { "overall diameter": 42 });
    expect(built["insulation thickness"]).toBe(5.5);
    expectNear(built["oversheath thickness"], 2.5 + (42 - 38.9) / 2, 0.001);
    expect(refusal("IEC_CABLE", GERMAN, "overall diameter", 70)).toMatch(/overall diameter is 70 mm.*38.9 mm/);
  });

  test("size, cores, metal, insulation and armour build the same cable as a name", () => {
    const outline = { area: 95, cores: 4, conductor: "Cu", insulation: "XLPE", armour: "SWA", voltage: 1, ...SITE };
    expect(value("IEC_AMPACITY", block(outline))).toBe(value("IEC_AMPACITY", block({ designation: BRITISH, ...SITE })));
    expect(refusal("IEC_AMPACITY", block({ ...outline, "bedding thickness": 1 }))).toMatch(/insulation thickness/);
  });

  test("usual assumptions are one note", () => {
    expect(value("IEC_CHECK", block({ designation: "4C 95mm2 XLPE/SWA/PVC", ...SITE }))).toBe(
      "OK. Note: Taken as usual: copper; 0.6/1 kV.",
    );
  });
});

test.each([
  ["NA2XS2Y", {}, /"NA2XS2Y" needs its area and voltage/],
  ["NA2XS2Y 1x240", { voltage: 0.4 }, /needs its voltage/],
  ["3C 95 XLPE CTS", {}, /needs its voltage/],
  ["NYY 4x100", {}, /"NYY 4x100" has 100 mm².*95 and 120/],
  ["NA2XS2Y 1x16 18/30 kV", {}, /the least is 50/],
  ["NYY 12x2.5", {}, /12 cores/],
  [GERMAN, { voltage: 33 }, /rated 12\/20 kV, below the voltage of 33 kV/],
  ["NYY 4x95", { voltage: 400 }, /type the unit: 400 V/],
  ["4C 95 XLPE SWA", { voltage: 400 }, /type the unit: 400 V/],
  ["1x630 Cu XLPE 500kV", {}, /limit is 400 kV/],
])("%s with %j is refused", (name, given, reason) => {
  const message = refusal("IEC_CABLE", name, ...Object.entries(given).flat());
  expect(message).toMatch(reason);
  expect(message.length).toBeLessThan(200);
});

test("IEC_CABLE's block rates as its name does, as it is or edited, and its layers make its overall diameter", () => {
  let seed = 60502;
  const pick = (list) => list[(seed = (seed * 16807) % 2147483647) % list.length];
  const overrides = [
    {},
    {},
    { oversheath: "PE" },
    { conductor: "Cu" },
    { "oversheath thickness": 3 },
    { "bedding thickness": 0 },
  ];
  for (let trial = 0; trial < 120; trial++) {
    const designation = pick(namesOf(pick([...ORDINARY, ...ESTIMATED])));
    const given = block(pick(overrides)).flat();
    const [site, rows] = [siteFor(designation), call("IEC_CABLE", designation, ...given)];
    const named = (...more) => value("IEC_AMPACITY", site, "designation", designation, ...given, ...more);
    expect([designation, value("IEC_AMPACITY", site, rows)]).toEqual([designation, named()]);
    expect(rows.filter((row) => row.length !== 4 || !row[3])).toEqual([]);

    const layers = rows.filter(([label]) => label !== "overall diameter");
    expectNear(
      value("IEC_RESULT", "overall diameter", site, layers),
      cable(designation, Object.fromEntries(given.length ? [given] : []))["overall diameter"],
      0.02,
    );

    const thicker = (row) => (row[0] === "oversheath thickness" ? [row[0], row[1] + 0.5, row[2], "data sheet"] : row);
    const edited = rows.map(thicker).find(([label]) => label === "oversheath thickness");
    if (edited) expect(value("IEC_AMPACITY", site, rows.map(thicker))).toBe(named(edited[0], edited[1]));
  }
});
