import { block, call, column, refusal } from "../../support/call";
import { backfill, DRYING, FIELD, rating, regions, ROW, status } from "./trenches";

const ROAD = [0, "", 0, 300, 2.5];

test.each([
  [/^soil regions row 2: bottom is 700 mm/, {}, regions([0, 600, 1200, 700, 0.8])],
  [/^soil regions row 2: width/, {}, regions([0, -600, 700, 1200, 0.8])],
  [/^soil regions row 3: dry resistivity is 1/, DRYING, regions(ROAD, [0, 600, 700, 1200, 2, 1])],
  [/^soil regions has 51 rows/, {}, regions(...Array(51).fill(ROAD))],
  [
    /^thermal method is standard, which has no formula for soil regions/,
    { "thermal method": "standard" },
    regions(ROAD),
  ],
  [/^thermal method is standard/, { "thermal method": "standard", ...DRYING, ...backfill(800, 600, 1000) }, []],
  [/^spacing .* overlap/, { ...FIELD, spacing: 50 }, []],
  [/^depth .* above the ground/, { ...FIELD, formation: "trefoil", depth: 150 }, []],
  [/crossing, which the field method/, FIELD, ["heat sources", [["depth", "heat", "angle"], [500, 40, 90]]]], // prettier-ignore
  [/^heat sources rows 2 and 3 overlap/, FIELD, ["heat sources", [["x", "depth", "heat"], [900, 500, 40], [900, 500, 9]]]], // prettier-ignore
])("bad input is refused: %s", (message, input, more) => {
  expect(refusal("IEC_AMPACITY", block({ ...ROW, ...input }), ...more)).toMatch(message);
});

test.each([
  [/row 2 is not used, as what is laid after it covers it/, {}, regions([0, 500, 0, 200, 1], ROAD)],
  [/row 2 is not used, as drying is not partial/, {}, regions([0, "", 0, 300, 2, 3])],
  [/row 2 is only 1.2 mm/, {}, regions([0, "", 0, 1.2, 2])],
  [/soil regions are not used, as T4 is given/, { T4: 1.2 }, regions(ROAD)],
  [/surface transfer are not used, as installation is air/, { installation: "air", "surface transfer": 8 }, []],
])("nothing is ignored in silence: %s", (message, input, more) => {
  expect(status(input, ...more)).toMatch(message);
});

test("the field takes a bank that is too wide and shallow for the formula", () => {
  const slab = { ...backfill(3000, 500, 300), depth: 400 };
  expect(refusal("IEC_AMPACITY", block({ ...ROW, ...slab }))).toMatch(/^bank depth/);
  expect(status({ ...slab, ...FIELD })).toBe("OK");
});

describe("under the standard method", () => {
  const AT_THE_FOOT = { ...backfill(600, 1200, 600), depth: 1050, spacing: 180, "soil resistivity": 2.5 };

  test("a bank that the formula rates 2.8 % high says so", () => {
    expect(status(AT_THE_FOOT)).toMatch(/about 3 % too high\. Give thermal method "field"/);
  });

  test("and so does each row of a group in it", () => {
    const input = { ...ROW, ...AT_THE_FOOT, "bank width": 700, formation: "trefoil", spacing: undefined };
    const grid = call("IEC_GROUP", [["x", "load"], [-200, 500], [200, 500]], block(input)); // prettier-ignore
    for (const text of column(grid, "Status")) expect(text).toMatch(/thermal method/);
  });

  test("the warning comes where the field's rating is over 1 % lower, and not where it is under 0.8 %", () => {
    const seen = new Set();
    for (const soil of [0.6, 1.2, 2.5])
      for (const [width, height, middle] of [
        [700, 500, 1000],
        [700, 900, 700],
        [1200, 800, 680],
        [650, 1200, 1400],
      ]) {
        // prettier-ignore
        const bank = { ...backfill(width, height, middle), "soil resistivity": soil };
        const high = rating(bank) / rating({ ...bank, ...FIELD }) - 1;
        const warned = status(bank).includes("thermal method");
        expect(warned ? high > 0.008 : high < 0.01).toBe(true);
        seen.add(warned);
      }
    expect(seen.size).toBe(2);
  });
});
