import fc from "fast-check";
import { block, call, column, expectRelative, steps } from "../../support/call";
import { forAll } from "../../support/circuits";
import { backfill, DRYING, FIELD, rating, regions, result, ROW, status } from "./trenches";

describe("T4 is that of boundary elements computed apart from the product", () => {
  const road = regions([0, "", 0, 150, 1.4], [0, "", 150, 450, 3]);
  const bedded = regions([0, "", 0, 300, 2.5], [0, 900, 300, 1300, 2], [0, 900, 900, 1300, 0.7]);
  test.each([
    ["in uniform soil", 1.285365, FIELD, []],
    ["in a backfill", 2.3724707, { ...FIELD, ...backfill(800, 600, 1000), spacing: 200, "soil resistivity": 2.5 }, []],
    ["under a road", 1.5431995, { depth: 900 }, road],
    ["under a surface that is not isothermal", 1.0652741, { depth: 500, "surface transfer": "8 W/m2K" }, []],
    ["in a bedding, a trench and a road", 1.8970544, { depth: 1100, spacing: 200, "soil resistivity": 1.5 }, bedded],
  ])("%s", (_, expected, input, more) => {
    expectRelative(result("T4", input, ...more), expected, 0.002);
    expect(result("field error", input, ...more)).toBeLessThan(0.1);
    expect(status(input, ...more)).toBe("OK");
  });
});

test("drying in uniform soil gives the rating of 1.4.2 with that T4", () => {
  const dried = Math.sqrt((70 + 1.5 * 15) / (4e-5 * (0.42 + 0.054 + 2.5 * 1.285365)));
  expectRelative(rating({ ...FIELD, ...DRYING, R: 4e-5, T1: 0.42, T3: 0.054 }), dried, 0.002);
});

describe("where the standard is right, the field agrees with it", () => {
  const ONE = { formation: "single" };
  const PIPE = ["heat sources", [["x", "depth", "heat", "temperature", "diameter"], [900, 1000, 40, "", ""], [-1500, 1200, "", 70, 200]]]; // prettier-ignore
  test.each([
    ["one cable", ONE, []],
    ["one cable in soil that dries", { ...ONE, ...DRYING }, []],
    ["one cable in soil kept moist", { ...ONE, drying: "avoid", "critical temperature": 50 }, []],
    ["one cable with a daily load, in soil that dries", { ...ONE, ...DRYING, "load factor": 0.7 }, []],
    ["one cable beside a pipe and a source", ONE, PIPE],
    ["a touching trefoil", { formation: "trefoil", spacing: undefined }, []],
    ["three cables in one duct", { formation: "trefoil", spacing: undefined, installation: "ducts", duct: "250 mm PE", "cables per duct": 3 }, []], // prettier-ignore
  ])("%s", (_, input, more) => {
    expectRelative(rating({ ...input, ...FIELD }, ...more), rating(input, ...more), 0.002);
    // The steps check themselves against the engine.
    expect(steps("IEC_AMPACITY", block({ ...ROW, ...input, ...FIELD }), ...more).steps.length).toBeGreaterThan(50);
  });

  test("a touching row, whose formula is a fit with 0.475 for 3/2π, to 1 % of T4", () => {
    expectRelative(result("T4", { ...FIELD, spacing: undefined }), 0.475 * Math.log(4000 / 75.5) - 0.346, 0.01);
  });

  test("a touching trefoil keeps its factor 1.6", () => {
    const trefoil = { formation: "trefoil", spacing: undefined };
    expectRelative(result("T3", { ...trefoil, ...FIELD }), 1.6 * result("T3", FIELD), 1e-12);
  });
});

test("ducts that touch warn that they may rate high, and a trefoil in closed metal does not", () => {
  const touching = { ...FIELD, formation: "trefoil", spacing: undefined };
  expect(status(touching)).toBe("OK");
  const ducts = { installation: "ducts", duct: "PE", "duct outer diameter": 140, "duct inner diameter": 119.4 };
  expect(status({ ...touching, ...ducts })).toMatch(/^The rating may be too high.*isothermal/);
});

describe("drying round a backfill", () => {
  const bank = backfill(800, 600, 1000);

  test("selects the field, and lies between a moist soil and a dry one", () => {
    const dried = rating({ ...bank, ...DRYING });
    expect(dried).toBeLessThan(0.95 * rating({ ...bank, ...FIELD }));
    expect(dried).toBeGreaterThan(1.05 * rating({ ...bank, ...FIELD, "soil resistivity": 2.5 }));
    expect(status({ ...bank, ...DRYING })).toBe("OK");
  });

  test("takes the bank as a region that does not dry", () => {
    expect(rating(DRYING, ...regions([0, 800, 700, 1300, 0.8]))).toBe(rating({ ...bank, ...DRYING }));
    expect(rating(DRYING, ...regions([0, 800, 700, 1300, 0.8, 1.6]))).toBeLessThan(
      0.95 * rating({ ...bank, ...DRYING }),
    );
  });

  test("brings the conductor to its limit at the rating", () => {
    const input = { ...ROW, ...bank, ...DRYING };
    expectRelative(call("IEC_TEMPERATURE", rating(input), block(input))[0][0], 90, 1e-6);
  });
});

test("a bank is dug into the layer round it, and a road is laid over it", () => {
  const [road, clay] = [[0, "", 0, 300, 2.5], [0, "", 800, 3000, 2]]; // prettier-ignore
  const bank = backfill(600, 1200, 600);
  expect(rating(bank, ...regions(clay, road))).toBe(rating({}, ...regions(clay, [0, 600, 0, 1200, 0.8], road)));
  expect(status(bank, ...regions(clay, road))).toMatch(/row 2 overlaps the bank, and is laid under.*row 3.*over/);
});

test("raising any resistivity never raises a rating, and a region of the soil's own changes none", () => {
  const rho = fc.constantFrom(0.6, 1, 1.4, 2);
  const row = fc.tuple(fc.constantFrom(0, 300), fc.constantFrom("", 700), fc.constantFrom(0, 600, 1000), rho);
  forAll(fc.tuple(fc.array(row, { minLength: 1, maxLength: 2 }), fc.nat(2), fc.boolean()), 8, ([rows, at, dries]) => {
    const rated = (times, ...under) =>
      rating(
        { ...(dries && DRYING), "soil resistivity": at >= rows.length ? times : 1 },
        ...regions(
          ...under,
          ...rows.map(([x, width, top, r], i) => [x, width, top, top + 450, i === at ? times * r : r]),
        ),
      );
    expect(rated(1.3)).toBeLessThanOrEqual(rated(1) * (1 + 2e-4));
    expectRelative(rated(1, [100, 900, 200, 1010, 1, dries ? 2.5 : ""]), rated(1), 1e-4);
  });
});

describe("in a group, a schedule and a layout", () => {
  const ROAD = regions([0, "", 0, 400, 3]);
  const two = { circuits: 2, "circuit spacing": 1200 };

  test.each([{}, DRYING])("two rows at the rating of two circuits come to their limit", (more) => {
    const load = rating({ ...two, ...more }, ...ROAD);
    const grid = call("IEC_GROUP", [["x", "load"], [-600, load], [600, load]], block({ ...ROW, ...more }), ...ROAD); // prettier-ignore
    for (const theta of column(grid, "Conductor temperature")) expectRelative(theta, 90, 2e-4);
  });

  test("rows of a group cannot differ in their method", () => {
    const rows = [["x", "load", "thermal method"], [-600, 500, "field"], [600, 500, "standard"]]; // prettier-ignore
    expect(call("IEC_GROUP", rows, block(ROW))[0][0].message).toMatch(/^thermal method differs/);
  });

  test("a layout of three cables is the flat row", () => {
    const layout = [["x", "y", "phase"], [-250, 0, "R"], [0, 0, "S"], [250, 0, "T"]]; // prettier-ignore
    const grid = call("IEC_PARALLEL", layout, block({ ...ROW, formation: undefined, spacing: undefined }), ...ROAD);
    expectRelative(column(grid, "Phase rating")[0], rating({}, ...ROAD), 1e-4);
  });
});

test("the steps give the method, its size, its error, the regions and the standard's T4", () => {
  const of = (input, ...more) =>
    Object.fromEntries(
      steps("IEC_AMPACITY", block({ ...ROW, ...input }), ...more).steps.map((s) => [s.symbol, s.value]),
    );
  const bank = backfill(800, 600, 1000);
  const banked = of({ ...bank, ...FIELD });
  expect(banked.field_method).toMatch(/boundary elements/);
  expect(banked.N_field).toBeGreaterThan(20);
  expect(banked.e_field).toBe(result("field error", { ...bank, ...FIELD }));
  expectRelative(banked.T4_standard, result("T4", bank), 1e-9);
  const road = of(DRYING, ...regions([0, "", 0, 400, 3]));
  expect(road).toMatchObject({ thermal_method: "field", top_r2: 0, bottom_r2: 400, rho_r2: 3 });
  expect(road.T4_standard).toBeUndefined();
});
