import { startsOk } from "../../src/files/sheet";
import { block, value } from "./call";

export const SOIL = { installation: "buried", depth: 800, "soil resistivity": 1.5, ambient: 20 };

/** 6/10 kV 240 mm² copper with a wire screen, 33 mm across. */
export const WIRE_SCREENED = {
  voltage: 10,
  conductor: "copper",
  area: 240,
  "conductor type": "compacted",
  "conductor diameter": 18,
  "conductor screen thickness": 0.6,
  insulation: "XLPE",
  "insulation thickness": 3.4,
  "insulation screen thickness": 0.7,
  "screen wires": 50,
  "screen wire diameter": 0.8,
  oversheath: "PVC",
  "oversheath thickness": 2,
  bonding: "single point",
};

export const UNARMOURED = {
  voltage: 0.4,
  conductor: "copper",
  area: 95,
  cores: 3,
  "conductor diameter": 11.5,
  insulation: "XLPE",
  "insulation thickness": 1.1,
  oversheath: "PVC",
  "oversheath thickness": 2.2,
};

export const ARMOURED = {
  ...UNARMOURED,
  bedding: "PVC",
  "bedding thickness": 1.4,
  armour: "steel wire",
  "armour wire diameter": 2,
};

export const ducts = (outer, inner) => ({
  installation: "ducts",
  duct: "PE",
  "duct outer diameter": outer,
  "duct inner diameter": inner,
});

export const rating = (input) => value("IEC_AMPACITY", block(input));
export const result = (name, input) => value("IEC_RESULT", name, block(input));
export const status = (input) => value("IEC_CHECK", block(input));

export function expectOk(text) {
  expect(startsOk(text) ? "OK" : text).toBe("OK");
}

export function expectWarning(text, pattern) {
  expect(text).toMatch(pattern);
  expect(startsOk(text)).toBe(false);
}
