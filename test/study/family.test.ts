import fc from "fast-check";
import { block, call, down, refusal, value } from "../support/call";
import { SEED } from "../support/circuits";

const MEDIUM = { conditions: "IEC 60502-2", installation: "buried", formation: "trefoil", bonding: "both ends" };
const LOW = { conditions: "BS 7671", installation: "air", voltage: 0.4 };
const FAMILY = "NA2XS2Y 6/10 kV";
const SWA = "4C Cu/XLPE/SWA/PVC";
const chosen = (load, family, input) => call("IEC_SIZE", load, family, block(input))[1];

test("the load decides: IEC 60502-2 Table B.3 has 367 A for 240 mm², and under 330 A for 185 mm²", () => {
  const [name, rating, area, status] = chosen(345, FAMILY, MEDIUM);
  expect(area).toBe(240);
  expect(status).toMatch(/^OK\. .*decided by the load\. At 185 mm²/);
  expect(value("IEC_AMPACITY", block({ ...MEDIUM, designation: name }))).toBe(rating);
});

// With k = 94 for aluminium in XLPE (IEC 60364-5-54), 20 kA for 1 s needs 213 mm².
const FAULT = { ...MEDIUM, "fault current": 20, "fault duration": 1 };

test("the fault decides, and a screen that no size has is warned of", () => {
  expect(chosen(100, FAMILY, { ...FAULT, "earth fault current": 1 }).slice(2)).toEqual([
    240,
    expect.stringMatching(/^OK\. .*decided by the fault current\./),
  ]);
  expect(chosen(100, FAMILY, FAULT).slice(2)).toEqual([240, expect.stringMatching(/^The screen withstands/)]);
});

test("a catalogue is held to the fault too; if none of it survives, the load's cable comes with its warning", () => {
  const catalogue = (...areas) => down(areas.map((area) => `NA2XS2Y 1x${area} 6/10 kV`));
  const input = { ...FAULT, "earth fault current": 1 };
  expect(chosen(100, catalogue(300, 95, 240, 185), input).slice(2)).toEqual([
    240,
    expect.stringMatching(/by the fault/),
  ]);
  expect(chosen(100, catalogue(95, 185), input).slice(2)).toEqual([95, expect.stringMatching(/^The conductor withst/)]);
});

test("the voltage drop decides", () => {
  // 3 % of 400 V over 250 m at 100 A is 0.277 Ω/km: 70 mm² has 0.268 at 20 °C and is warmer, 95 mm² has 0.193.
  const route = { ...LOW, length: 250, "power factor": 1, "max voltage drop": 3 };
  expect(chosen(100, SWA, route).slice(2)).toEqual([95, expect.stringMatching(/^OK\. .*by the voltage drop\. At 70/)]);
  expect(refusal("IEC_SIZE", 100, SWA, block({ ...route, length: 5000 }))).toMatch(/^No size passes the voltage drop/);
  expect(chosen(100, SWA, { ...route, length: undefined })[3]).toMatch(/^max voltage drop is not checked/);
});

test("American families have American sizes, and none is smaller than a power circuit may be", () => {
  const site = { conditions: "NEC", installation: "air", formation: "trefoil" };
  expect(chosen(1, "Cu XHHW-2", site)[0]).toBe("Cu XHHW-2, 14 AWG");
  expect(chosen(600, "Cu XHHW-2", site)[0]).toMatch(/, \d+0 kcmil$/);
  expect([chosen(1, SWA, LOW)[2], chosen(1, "4C Al/XLPE/PVC", LOW)[2]]).toEqual([1.5, 10]);
});

test("what belongs to one size is named and left out", () => {
  const [, , area, status] = chosen(345, FAMILY, { ...MEDIUM, area: 630, "conductor diameter": 30 });
  expect(area).toBe(240);
  expect(status).toMatch(/conductor diameter is not used.*area is not used/);
});

test("a duct that the next size does not fit is named", () => {
  const duct = { installation: "ducts", duct: "PE", "duct outer diameter": 110, "duct inner diameter": 94 };
  const input = block({ ...MEDIUM, ...duct, "cables per duct": 3 });
  expect(refusal("IEC_SIZE", 700, FAMILY, input)).toMatch(/^No size passes the load.*duct inner diameter/);
});

test("smallest size is the same from any size of the family, with that size's own diameter or layers", () => {
  const smallest = (input) => value("IEC_RESULT", "smallest size", block({ ...MEDIUM, load: 345, ...input }));
  expect(smallest({ designation: "NA2XS2Y 1x50 6/10 kV", "overall diameter": 26 })).toBe(240);
  expect(smallest({ designation: "NA2XS2Y 1x630 6/10 kV" })).toBe(240);
  const layers = { voltage: 10, conductor: "Al", area: 95, "conductor diameter": 11.5, insulation: "XLPE" };
  expect(smallest({ ...layers, "diameter over insulation": 20, "screen area": 25, "oversheath thickness": 2.5 })).toBe(
    240,
  );
});

test("the chosen size has a clean Status when rated alone, and the one below has not", () => {
  const SIZES = [1.5, 2.5, 4, 6, 10, 16, 25, 35, 50, 70, 95, 120, 150, 185, 240, 300, 400, 500, 630];
  const duties = fc.record({
    load: fc.integer({ min: 30, max: 400 }),
    length: fc.integer({ min: 5, max: 200 }),
    "fault current": fc.integer({ min: 1, max: 30 }),
  });
  fc.assert(
    fc.property(duties, ({ load, ...duty }) => {
      const input = { ...LOW, ...duty, "fault duration": 0.2, "max voltage drop": 4, "power factor": 0.9 };
      const area = chosen(load, SWA, input)[2];
      const check = (size) => value("IEC_CHECK", block({ ...input, load, designation: SWA, area: size }));
      expect(check(area)).toMatch(/^OK/);
      expect(check(SIZES[SIZES.indexOf(area) - 1])).not.toMatch(/^OK/);
    }),
    { seed: SEED, numRuns: 25 },
  );
});

test("a schedule's rows get their smallest size, with a size of their own or without; a Length alone is ordinary", () => {
  const rows = [
    ["Tag", "Cable", "Length (m)", "Load (A)"],
    ["F1", "4C 240 Cu/XLPE/SWA/PVC", 250, 100],
    ["F2", SWA, 250, 100],
  ];
  const limited = block({ ...LOW, "power factor": 1, "max voltage drop": 3, outputs: "smallest size" });
  expect(call("IEC_SCHEDULE", rows, limited).map((row) => row[4])).toEqual(["smallest size (mm²)", 95, 95]);
  expect(call("IEC_SCHEDULE", rows.slice(0, 2), block(LOW))[1][3]).toBe("OK");
});
