/** The reference methods against the tables of IEC 60364-5-52, as several public programs transcribe them alike. */
import { block, refusal, value } from "../support/call";

const AREAS = [1.5, 4, 16, 35, 95, 240];

/** Copper, three loaded: amperes, and the least and most that docs/installations.md states for rating ÷ table. */
const TABLES = [
  ["XLPE", "B1", [20, 37, 88, 144, 269, 450], 0.88, 1.06],
  ["XLPE", "B2", [19.5, 35, 80, 128, 233, 398], 0.93, 1.02],
  ["XLPE", "C", [22, 40, 96, 147, 278, 500], 0.93, 1.03],
  ["XLPE", "D1", [21, 36, 75, 115, 197, 324], 0.99, 1.04],
  ["XLPE", "E", [23, 42, 100, 158, 298, 538], 0.95, 1.04],
  ["PVC", "B1", [15.5, 28, 68, 110, 207, 346], 0.94, 1.12],
  ["PVC", "B2", [15, 27, 62, 99, 179, 297], 0.96, 1.07],
  ["PVC", "C", [17.5, 32, 76, 119, 223, 403], 0.94, 1.03],
  ["PVC", "D1", [18, 30, 64, 98, 169, 280], 1.01, 1.04],
  ["PVC", "E", [18.5, 34, 80, 126, 238, 430], 0.95, 1.04],
] as const;

const inputs = (insulation, method, area, more = {}) =>
  block({
    designation: `${method === "B1" ? 1 : 3}x${area} Cu/${insulation}/PVC 0.6/1 kV`,
    conditions: "IEC 60364",
    "reference method": method,
    ...more,
  });

test.each(TABLES)("regression bound: %s by method %s", (insulation, method, amperes, least, most) => {
  const ratios = AREAS.map((area, i) => value("IEC_AMPACITY", inputs(insulation, method, area)) / amperes[i]);
  expect(Math.min(...ratios)).toBeGreaterThan(least);
  expect(Math.max(...ratios)).toBeLessThan(most);
});

test("a conduit's note says where the table may allow less", () => {
  expect(value("IEC_CHECK", inputs("PVC", "B2", 240))).toMatch(/^OK\. Note: .*its table may allow some 10 % less/);
  expect(value("IEC_CHECK", inputs("XLPE", "B2", 240))).not.toContain("its table");
});

test("trays puts method E on a perforated tray: Table B.52.20", () => {
  const rated = (more) => value("IEC_AMPACITY", inputs("XLPE", "E", 95, more));
  expect(rated({ circuits: 4, trays: 2 }) / rated({})).toBeCloseTo(0.77, 9);
});

test("phases counts where it makes a pair of the single cores", () => {
  const rated = (more) => value("IEC_AMPACITY", inputs("XLPE", "B1", 95, more));
  expect(rated({ phases: 1 })).toBe(rated({ formation: "two" }));
  expect(value("IEC_CHECK", inputs("XLPE", "B1", 95, { phases: 1 }))).toMatch(/^OK/);
  expect(value("IEC_CHECK", inputs("XLPE", "B1", 95, { phases: 1, formation: "two" }))).toMatch(/^phases is not used/);
});

test("a method that lacks its soil is offered its own standard's", () => {
  const bare = block({ designation: "3x95 Cu/XLPE/PVC 0.6/1 kV", "reference method": "D1" });
  expect(refusal("IEC_AMPACITY", bare)).toContain('"conditions", "IEC 60364"');
});
