import { readName } from "../../../src/designation/read-name";
import { call, refusal } from "../../support/call";

// Names of the kinds that makers' and utilities' lists hold. The readings are from the letters, and are model-labelled.
const built = (name) => Object.fromEntries(call("IEC_CABLE", name).map(([label, value]) => [label, value]));

test.each([
  ["N2XS11Y 1x95/16 20kV", { area: 95, "screen area": 16, oversheath: "other" }],
  ["WDZN-YJ(F)E-0.6/1kV-4*4", { cores: 4, area: 4, insulation: "XLPE" }],
  ["KVV-450/750V-4*1.5mm2", { cores: 4, insulation: "PVC" }],
  ["(2) 4-500 MCM THWN-2", { cores: 1, area: 253.4, "cables per phase": 2 }],
  ["1/0 AL 15kV 220 mil TRXLPE full neutral", { cores: 1, "insulation thickness": 5.59 }],
  ["AL-CXV 1x240", { conductor: "aluminium", insulation: "XLPE" }],
  ["PEX-AL-LT 3x150+35 12kV", { conductor: "aluminium", "screen area": 35, "common screen": "yes" }],
  ["20kV Y MeKrvaslqwd 1x630Alrm+35", { conductor: "aluminium", "conductor type": "solid", "screen area": 35 }],
  ["EAXeCeWB 1x240/25 20kV", { conductor: "aluminium", "insulation thickness": 5.5 }],
  ["AXQJ-EMC 4x50 AFV/16", { cores: 4, "screen area": 16 }],
  ["NA2XS2Y 95/16 mm2 20kV", { area: 95, "screen area": 16 }],
  ["XLPE 240+120 mm2 3.5C", { area: 240, "reduced core area": 120 }],
  ["3x95+3x16 Cu/XLPE/PVC", { area: 95, cores: 3 }],
  ["VPLK 8/10 kV 1x240 Cu", { insulation: "solid paper", sheath: "lead", oversheath: "PVC" }],
  ["FG16OR16 4G25 Cca-s3,d1,a3", { conductor: "copper", area: 25 }],
  ["N2XH-J 5x16 Cca", { conductor: "copper", area: 16 }],
  ["PV1-F 1x6", { cores: 1, insulation: "XLPE" }],
  ["1C 4/0 AWG (107 mm2) Cu XLPE", { area: 107.2 }],
  ["3C 107 mm2 (4/0 AWG) Cu XLPE", { area: 107.2, cores: 3 }],
  ["3C 8.366 mm2 Cu XLPE", { area: 8.366 }],
])("%s is built", (name, wanted) => {
  expect(built(name)).toMatchObject(wanted);
});

test("K is lead only in a German code", () => {
  expect(readName("NYKY 4x70").metalSheath).toBe("lead");
  expect(readName("YKY 5x16").system).toBe("polish");
  for (const name of ["YKY 5x16", "AYKY 4x70"]) expect(readName(name).metalSheath).toBeUndefined();
});

test.each([
  ["11kV 0.33 Cu PILC", /square inches/],
  ["11kV 3c 0.04 Al PILC", /needs R0/],
  ["4C 95 CCA XLPE/PVC", /copper-clad/],
  ["149-AL1/24-ST1A 10.0", /overhead/],
])("%s is refused for its own reason", (name, reason) => {
  expect(refusal("IEC_CABLE", name)).toMatch(reason);
});
