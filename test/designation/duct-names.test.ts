import { ductPhrase } from "../../src/inputs/words/duct-names";
import { block, value } from "../support/call";

test.each([
  ["160 mm PE", "PE", 160, 141.2, true],
  ["HDPE 110 SDR 11", "PE", 110, 90, false],
  ["Ø160 PE100 SDR17", "PE", 160, 141.2, false],
  ["150 mm ID twin-wall", "PE", 178, 150, false],
  ["160mm double wall corrugated", "PE", 160, 137, false],
  ["125 twin wall", "PE", 125, 107, true],
  ["125 mm bore twinwall", "PE", 148, 125, false],
  ["110 uPVC", "PVC", 110, 103.5, true],
  ["PVC 110x5,3", "PVC", 110, 99.4, false],
  ["160/137", "plastic", 160, 137, false],
  ['2" EMT', "steel", 55.8, 52.5, true],
  ["3/4 in EMT conduit", "steel", 23.4, 20.9, true],
  ["4 in Schedule 40", "PVC", 114.3, 101.5, false],
  ['4" PVC Sch. 80', "PVC", 114.3, 96.2, false],
  ["2-1/2 in sch 40", "PVC", 73, 62.1, false],
  ['2½" conduit', "PVC", 73, 62.1, true],
  ["3 1/2 inch RMC", "steel", 101.6, 89.4, true],
  ["150 mm earthenware", "earthenware", undefined, 150, false],
])("%s", (name, material, outer, inner, assumed) => {
  const { value: word, also, finding } = ductPhrase(name);
  expect([word, also["duct outer diameter"], also["duct inner diameter"], Boolean(finding)]).toEqual([
    material,
    outer,
    inner,
    assumed,
  ]);
});

test.each([
  "PE",
  "160 mm cheese",
  "6 in EMT",
  "50 mm EMT",
  "7 in Schedule 40",
  "4 x 160 PE",
  "2",
  "110 SDR 2",
  "160/40",
])("%s is not read", (name) => expect(ductPhrase(name)).toBeUndefined());

test("a duct's name rates as its diameters do, and a given diameter overrides it", () => {
  const laid = { designation: "NYY 4x95", conditions: "IEC 60364", installation: "ducts", "duct inner diameter": 130 };
  expect(value("IEC_AMPACITY", block({ ...laid, duct: "160 mm PE" }))).toBe(
    value("IEC_AMPACITY", block({ ...laid, duct: "PE", "duct outer diameter": 160 })),
  );
});
