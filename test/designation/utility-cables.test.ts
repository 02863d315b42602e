import fc from "fast-check";
import { readName } from "../../src/designation/read-name";
import { block, call, expectNear, expectRelative, refusal, value } from "../support/call";

const BURIED = { conditions: "IEC 60502-2", installation: "buried" };

const cable = (name, given = {}) =>
  Object.fromEntries(call("IEC_CABLE", name, ...Object.entries(given).flat()).map(([label, held]) => [label, held]));
const rating = (designation, given = {}) => value("IEC_AMPACITY", block({ designation, ...BURIED, ...given }));
const status = (designation, given = {}) => value("IEC_CHECK", block({ designation, ...BURIED, ...given }));

describe("square inches", () => {
  test.each([
    "11kV 3c 0.3 sq in Cu PILC",
    "11kV 3c 0.3in² Cu PILC",
    "3C_0.3inch2_PILC_11kV",
    "11kV 0.3 Cu PILC",
    "11kV .3 Cu",
    "3x0.3 BS 480 11 kV",
    "11kV 3c 37/.103 PILC",
    "11kV 3c 0.3 sq.in. (194 mm2) PILC",
  ])("%s is three cores of 193.5 mm² in paper", (name) => {
    expect(cable(name)).toMatchObject({ cores: 3, area: 193.5, R0: 0.092e-3, insulation: "solid paper" });
  });

  test("an area given in square inches builds the same cable", () => {
    expectRelative(rating("11kV 3c Cu PILC", { area: "0.3 sq in" }), rating("11kV 3c 0.3 Cu PILC"), 1e-4);
    expect(refusal("IEC_CABLE", "11kV 3c Cu PILC", "area", 0.6)).toMatch(/type 0.6 sq in/);
  });

  test.each([
    ["2c_.0225", 1.257],
    ["4c_.06", 0.469],
    ["4c_.1", 0.274],
  ])("the recalled resistance of %s is within 1.5 %% of the IEEE European test feeder's", (name, perKm) => {
    expectRelative(cable(name).R0, perKm / 1000, 0.015);
  });

  test.each([
    [0.06, 35, 50],
    [0.1, 50, 70],
    [0.2, 120, 150],
    [0.3, 185, 240],
    [0.5, 300, 400],
  ])("%s in² is rated between %s and %s mm², and says how it is built", (inches, below, above) => {
    const name = (size) => `11kV 3c ${size} Cu PILC SWA`;
    expect(rating(name(inches))).toBeGreaterThan(rating(name(below)));
    expect(rating(name(inches))).toBeLessThan(rating(name(above)));
    expect(status(name(inches))).toMatch(new RegExp(`^A paper cable.*estimate.*metric cable of ${above} mm²`));
  });

  test("an area that restates the name's is not another size, but a metric one is", () => {
    const name = "11kV 3c 0.06 sq in PILC";
    expect(rating(name, { area: 39.4 })).toBe(rating(name));
    expect(rating("11kV 3c 0.15 PILC", { area: 95 })).toBe(rating("11kV 3c 95 PILC"));
  });

  test("a size with no known resistance is refused, and both ways round work", () => {
    const name = "11kV 3c 0.4 Cu PILC";
    expect(refusal("IEC_CABLE", name)).toMatch(/needs R0.*0.4 in².*240 mm²/);
    expect(rating(name, { R0: "0.07 ohm/km" })).toBeGreaterThan(rating("11kV 3c 240 Cu PILC"));
  });

  test.each(["3c 0.75 Cu PVC", "3x1 Cu PVC", "4x0.5", "0.4 kV 4x1 XLPE"])("%s stays in mm²", (name) => {
    expect(readName(name).area).toBeLessThanOrEqual(1);
  });
});

describe("British mains", () => {
  test.each(["185 WF", "WF185", "3c 185 W/F", "185mm2 Wavecon", "185 WNE", "Wave 185"])("%s is waveform", (name) => {
    expect(rating(name)).toBe(rating("3c 185 Waveform"));
  });

  test("a short name that the rest of the name denies is only listed", () => {
    expect(readName("4x95 Cu XLPE SWA WF")).toMatchObject({ metal: "copper", unread: ["WF"] });
    expect(readName("3x95 Cu XLPE 11kV WF").screen).toBeUndefined();
  });

  test("Consac is paper in an aluminium sheath, an estimate that carries less than waveform", () => {
    expect(cable("185 Consac")).toMatchObject({ cores: 3, insulation: "solid paper", sheath: "aluminium" });
    expect(status("185 Consac")).toMatch(/^A paper cable.*estimate/);
    expect(rating("185 Consac")).toBeLessThan(rating("185 Waveform"));
  });

  test("only the paper cables that were compared with a catalogue are OK", () => {
    expect(status("NAKBA 3x150 10 kV")).toMatch(/^OK.*estimate/);
    for (const name of ["NAKBA 3x150 6 kV", "АСБ-10 3х150", "11kV 3c 185 PICAS"])
      expect(status(name)).not.toMatch(/^OK/);
  });
});

describe("a single-phase concentric service", () => {
  const name = "1c 25 Cu XLPE concentric";

  test("has the rating of one core whose neutral loses as much as it does, worked by hand", () => {
    // Diameters: conductor 5.9, insulation 7.7, over the wires and overall as built. 70 K in soil of 1.5 K·m/W, 0.8 m deep.
    const built = cable(name);
    const [under, over] = [7.7 + 2 * built["screen wire diameter"], built["overall diameter"]];
    const ring = (resistivity, ratio) => (resistivity / (2 * Math.PI)) * Math.log(ratio);
    const outside = ring(5, over / under) + ring(1.5, (4 * 800) / over);
    const R = 0.727e-3 * (1 + 0.00393 * 70);
    expectRelative(rating(name), Math.sqrt(70 / (R * (ring(3.5, 7.7 / 5.9) + 2 * outside))), 0.005);
    expect(status(name)).toMatch(/^OK.*return in its neutral/);
  });

  test("loses more in a smaller neutral, and takes a power on one phase", () => {
    expectNear(cable("Cu 1x25/16 XLPE split concentric").lambda1, 25 / 16, 0.001);
    const loaded = { designation: name, ...BURIED, "supply voltage": "230 V" };
    // 23 kVA at 230 V is 100 A; on three phases it would be 58 A.
    const heated = (load) => value("IEC_TEMPERATURE", load, block(loaded));
    expectNear(heated("23 kVA"), heated(100), 1e-6);
  });

  test("is one cable whatever formation a schedule shares, and its block rates as its name does", () => {
    expect(rating(name, { formation: "trefoil" })).toBe(rating(name));
    expect(value("IEC_AMPACITY", block(BURIED), call("IEC_CABLE", name))).toBe(rating(name));
  });

  test.each(["35 CNE", "35 hybrid", "35_SAC_XSC", "2c 35 Al split con", "35 Al BS 7870-3.11"])("%s is one", (one) => {
    expect(cable(one)).toMatchObject({ cores: 1, conductor: "aluminium", phases: 1, lambda1: 1 });
  });

  test.each(["3ph 35 hybrid", "3c 35 CNE", "NYCY 1x35/16", "3x1x35 Cu XLPE concentric"])("%s is not", (other) => {
    expect(cable(other).lambda1).toBeUndefined();
  });
});

describe("flexible cables", () => {
  // The greatest diameters (mm) in the catalogue of TONTONKAD, a public duct-filling program.
  // prettier-ignore
  const GREATEST = {
    "1x1.5": 7.1, "1x16": 13.4, "1x95": 26, "1x240": 38.3, "2x2.5": 13.2, "2x25": 30.7, "3G1.5": 11.9, "3G10": 24.2,
    "3G70": 48.3, "4G6": 20, "4G16": 30.1, "4G95": 61, "4G240": 91, "5G2.5": 17, "5G35": 45.1, "5G95": 67,
  };

  test.each(Object.entries(GREATEST))(
    "H07RN-F %s is a fifth under its greatest diameter, and takes it",
    (size, most) => {
      expectRelative(1.2 * cable(`H07RN-F ${size}`)["overall diameter"], most, 0.01);
      expect(cable(`H07RN-F ${size}`, { "overall diameter": most })["overall diameter"]).toBe(most);
    },
  );

  test("КГ is a rubber cable, but a weight in kg is none", () => {
    expect(cable("КГ-ХЛ 3х16+1х6")).toMatchObject({ cores: 3.5, insulation: "butyl rubber", R0: 1.21e-3 });
    expect(readName("4x95 Cu XLPE 4500 kg/km").code).toBeUndefined();
  });

  test("a wiring cable takes a diameter a few millimetres under a power cable's, but not another size's", () => {
    expect(cable("NYM-J 3x1.5", { "overall diameter": 9 })["overall diameter"]).toBe(9);
    expect(refusal("IEC_CABLE", "NYM-J 3x16", "overall diameter", 9)).toMatch(/about/);
  });
});

test.each([
  ["2C/PH 300 Cu XLPE", 2],
  ["2R/PH x 1C x 300 Cu XLPE", 2],
  ["1C 300 Cu XLPE 2 per phase", 2],
  ["3R x 1C x 300 Cu XLPE per phase", 3],
  ["5R x 11kV x 1C x 300 Cu XLPE", 5],
  ["5R x 1C x 300 Cu XLPE", undefined],
  ["4R x 11kV x 1C x 300 Cu XLPE", undefined],
  ["3Cx1C 300 Cu XLPE", undefined],
  ["1C/PH 300 Cu XLPE", undefined],
])("%s is single cores, %s to a phase", (name, runs) => {
  const built = cable(name);
  expect([built.cores, built.area, built["cables per phase"]]).toEqual([1, 300, runs]);
});

test("runs of single cores that are taken as one circuit say so", () => {
  expect(status("3R x 1C x 300 Cu XLPE", { formation: "trefoil" })).toMatch(/^OK.*3 runs are one circuit/);
});

test.each([
  ["ААБл-35", { area: 35, voltage: undefined }],
  ["ААБл-10", { area: undefined, voltage: { u: 10 } }],
  ["АОСБ-35", { area: undefined, voltage: { u: 35 } }],
  ["АПвПу2г(тр)-120 ЭКРАН-35", { area: 120, screenArea: 35, voltage: undefined, trefoil: true }],
  ["25.0mm² - 7/2.14", { area: 25, stranding: "stranded", unread: undefined }],
  ["7/2.14 Cu PVC", { area: 25, unread: undefined }],
  ["3C 2.5mm2 (50/0.25) PVC", { area: 2.5, stranding: "flexible" }],
  ["NYCY 4x16/2.5", { area: 16, screenArea: 2.5 }],
  ["3#16mm² PVC", { area: 16, singles: 3, americanSize: undefined }],
  ["2хАСБ-10 3х240", { runs: 2, metal: "aluminium" }],
  ["LXHIOZ1 1x240 12/20 kV", { metal: "aluminium", insulation: "XLPE", screen: "copper wires" }],
  ["YXZ2V 4x95", { metal: "copper", insulation: "XLPE", armour: "steel wires" }],
  ["PP00-A 4x150", { metal: "aluminium", insulation: "PVC", armour: "none" }],
  ["22-AXEKVCEY 1x240/25", { metal: "aluminium", voltage: { u: 22 }, screenArea: 25 }],
  ["ACYABY 3x150+70", { metal: "aluminium", armour: "steel tape" }],
  ["4x95 Cu XLPE from main board", { code: undefined, insulation: "XLPE" }],
  ["U1000 R2V 19 G 1.5", { cores: 19, area: 1.5 }],
  ["IEC01 1x50", { insulation: "PVC", oversheath: "none" }],
  ["FP400 4C 16", { insulation: "XLPE", armour: "steel wires" }],
])("%s says %j", (name, facts) => {
  const read = readName(name);
  expect(Object.fromEntries(Object.keys(facts).map((key) => [key, read[key]]))).toEqual(facts);
});

test("a screened size alone is rated as aluminium, with a warning until the rest is given", () => {
  const laid = { formation: "trefoil", bonding: "both ends" };
  expect(cable("1x630_RM/50")).toMatchObject({ conductor: "aluminium", insulation: "XLPE", voltage: 20 });
  expect(status("1x630_RM/50", laid)).toMatch(/^The name gives little but a size/);
  expect(status("1x630_RM/50", { ...laid, insulation: "XLPE", voltage: 30 })).toMatch(/^OK.*copper/);
});

test("strands that do not make the area are refused", () => {
  expect(() => readName("4C 25mm2 7/1.70 Cu XLPE")).toThrow("do not make its area");
});

test("a Japanese size is built under a Japanese code only, and rates between its metric neighbours", () => {
  expect(rating("CV 3C 100sq")).toBeGreaterThan(rating("CV 3C 95sq"));
  expect(rating("CV 3C 100sq")).toBeLessThan(rating("CV 3C 120sq"));
  expect(refusal("IEC_CABLE", "NYY 3x100")).toMatch(/no standard size/);
});

test("after a type code, any separator stands for the cross", () => {
  const parts = [
    fc.constantFrom("NAYY", "NYY-J", "NA2XY", "YAKXS"),
    fc.integer({ min: 1, max: 5 }),
    fc.constantFrom(4, 16, 35, 150, 240),
    fc.constantFrom("_", "-", " "),
  ] as const;
  fc.assert(
    fc.property(...parts, (code, cores, area, sign) => {
      const usual = readName(`${code} ${cores}x${area}`);
      expect({ ...readName([code, cores, area].join(sign)), name: usual.name }).toEqual(usual);
    }),
    { seed: 603, numRuns: 200 },
  );
});

describe("network lists' short names", () => {
  test.each([
    ["EKKJ10/10", "EKKJ 3x10/10"],
    ["EKKJ 6/6", "EKKJ 3x6/6"],
    ["EKKJ2,5/2,5", "EKKJ 3x2,5/2,5"],
    ["AKKJ240/72", "AKKJ 3x240/72"],
    ["AXQJ150/41", "AXQJ 3x150/41"],
    ["AMCMK185/57", "AMCMK 3x185/57"],
    ["NYCWY 95/50", "NYCWY 3x95/50"],
  ])("%s is %s, with a note, whatever the site's formation", (short, whole) => {
    expect(rating(short, { formation: "trefoil" })).toBe(rating(whole));
    expect(status(short)).toMatch(/Taken as usual: 3 cores/);
  });

  test("a medium-voltage type keeps its voltage, and its cores are not guessed", () => {
    expect(cable("AXCEL 6/10 3x95/16")).toMatchObject({ voltage: 10, area: 95 });
    expect(refusal("IEC_CABLE", "AXQJ 240/25 24kV")).toMatch(/needs its cores/);
  });

  test("RX is rated as RV, and its X is said to be unread", () => {
    expect(rating("RX 0,6/1 KV 2*16 Cu")).toBe(rating("RV 0,6/1 KV 2*16 Cu"));
    expect(status("RX 0,6/1 KV 2*16 Cu")).toMatch(/the X of RX/);
  });
});

describe("names as contractors write them", () => {
  test("single wires that are counted per phase are runs", () => {
    expect(readName("(2) 1#4/0 per phase Cu THHN").runs).toBe(2);
  });

  test.each(["3(1#4/0)", "4(1-500 kcmil)", "(3) 1#4/0", "(3) 1-500 kcmil", "(4) 1#2"])(
    "%s counts the wires of one circuit, and no runs",
    (size) => {
      expect(readName(`${size} Cu THHN`).runs ?? 1).toBe(1);
    },
  );

  test.each([
    ["2(3#600 kcmil) THHN", "(2) 3#600 kcmil THHN"],
    ["2 x 120mm2 4C Cu PVC SWA", "2R x 4C 120 Cu PVC SWA"],
    ["35mm² x 4c + 25mm² BCEW Al PVC/SWA", "4C 35 Al PVC/SWA"],
    ["1/0 AL 15kV TRXLPE FCN", "1/0 AL 15kV TRXLPE full neutral"],
    ["300mm2 1C Cu R-E-110", "1C 300 Cu RE-110"],
  ])("%s is %s", (name, same) => {
    expect({ ...readName(name), name: "" }).toMatchObject({ ...readName(same), name: "" });
    expect(readName(name).extraCores).toBeUndefined();
  });

  test("a multicore URD cable with no voltage has no concentric neutral", () => {
    expect(readName("120mm2 4C Al XLPE/PVC URD").screen).toBeUndefined();
  });

  test.each(["3 x 95mm2 4C XLPE", "2 x 2.5mm2 3C PVC"])("%s may be one cable, and is refused", (name) => {
    expect(refusal("IEC_CABLE", name)).toMatch(/says both/);
  });
});
