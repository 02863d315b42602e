import fc from "fast-check";
import {
  cableRoles,
  fieldFactors,
  fieldJ,
  lookUpH,
  lookUpJ,
  lookUpN,
  tableFactors,
} from "../../../src/standards/iec60287-1-2/double-circuit";
import { PHASE_ORDERS } from "../../../src/standards/iec60287-1-2/phase-orders";
import { expectNear, expectRelative } from "../../support/call";

const CABLES = [1, 2, 3, 4, 5, 6];
const product = ({ lambda0, H, N, J }) => lambda0 * H * N * J;

test("Example 1's λ0, H, N and J", () => {
  const factors = CABLES.map((cable) => tableFactors("RSTTSR", cable, 0.5, 0.3, 0.4));
  const printed = {
    lambda0: [0.027, 0.108, 0.027],
    H: [1.22, 1.025, 0.919],
    N: [1.0605, 1.1066, 1.2593],
    J: [1.01, 1, 0.965],
  };
  for (const [name, half] of Object.entries(printed)) {
    [...half, ...[...half].reverse()].forEach((value, i) =>
      expectNear(factors[i][name], value, name === "J" ? 0.0011 : 1e-12),
    );
  }
  expect(factors.every(({ computed }) => computed)).toBe(true);
});

test("Example 2 interpolates the cells that 8.3 lists", () => {
  const values = ({ cells }) => cells.map(({ value }) => value).sort();
  expect(values(lookUpH(0.897, 0.333, 1))).toEqual([1.22, 1.309, 1.347, 1.503]);
  expect(lookUpN(0.375, 1, "forward").cells.map(({ at, value }) => [at.y, value])).toEqual([
    [0.3, 0.9432],
    [0.4, 0.9238],
  ]);
  const J = lookUpJ({ m: 0.897, z: 0.333, y: 0.375, cable: 1, sequence: "forward" });
  expect(values(J)).toEqual([0.964, 0.982, 0.983, 0.984, 0.991, 0.991, 0.992, 0.995]);
  expect(J.grid).toMatchObject({ table: 3, computed: false });
});

test("J comes from the tables that 6.4 names", () => {
  const tables = (sequence) => CABLES.map((cable) => lookUpJ({ m: 1, z: 0.2, y: 0.4, cable, sequence }).grid.table);
  expect(tables("forward")).toEqual([3, 4, 5, 6, 7, 8]);
  expect(tables("reverse")).toEqual([9, 10, 11, 11, 10, 9]);
});

test("TSRTSR is RSTRST seen from the other side", () => {
  for (const cable of CABLES)
    expect(tableFactors("TSRTSR", cable, 1.2, 0.33, 0.7)).toEqual(tableFactors("RSTRST", 7 - cable, 1.2, 0.33, 0.7));
});

test("in TSRRST a lagging cable takes H3, and there the tables agree with the field model", () => {
  expect(cableRoles("TSRRST")).toEqual(["lagging", "centre", "leading", "leading", "centre", "lagging"]);
  expectNear(tableFactors("TSRRST", 1, 0.5, 0.3, 0.4).H, 0.919, 1e-12);
  fieldFactors("TSRRST", new Array(6).fill(1), 0.3, 0.6).forEach((loss, i) =>
    expectRelative(product(tableFactors("TSRRST", i + 1, 1, 0.3, 0.6)), loss, 0.002),
  );
});

test("the field J with cable 1 lagging is the printed one; with it leading it corrects the product", () => {
  const at = { m: 1, z: 0.3, y: 0.8, cable: 3, sequence: "forward" };
  expectNear(fieldJ(at, "lagging"), 0.937, 0.002);
  const corrected = product({ ...tableFactors("RSTRST", 3, 1, 0.3, 0.8), J: fieldJ(at) });
  expectRelative(corrected, fieldFactors("RSTRST", new Array(6).fill(1), 0.3, 0.8)[2], 0.001);
});

test("below the tables, m is held at 0.1 and y and z run to 1 at zero", () => {
  expectNear(lookUpH(0.02, 0.5, 1).value, 1.197, 1e-12);
  expectNear(lookUpH(1, 0.05, 1).value, 1 + 0.033 / 2, 1e-12);
  expectNear(lookUpN(0.05, 3, "reverse").value, 1 + 0.0185 / 2, 1e-12);
  expectNear(lookUpJ({ m: 1, z: 0.5, y: 0.1, cable: 1, sequence: "forward" }).value, 1 - 0.03 / 2, 1e-12);
  expect(tableFactors("RSTRST", 4, 1, 0.3, 0)).toMatchObject({ N: 1, J: 1 });
  expectNear(tableFactors("RSTTSR", 3, 0.02, 0.3, 1).N, 2.4711, 1e-12);
});

test("beyond the tables is refused", () => {
  expect(() => tableFactors("RSTRST", 1, 3.1, 0.3, 0.5)).toThrow("m is 3.1; the tables of IEC 60287-1-2 end at m = 3.");
  expect(() => tableFactors("RSTRST", 1, 1, 0.3, 1.2)).toThrow(/^y is 1.2/);
});

test("regression bound: centre cables agree with the field model within 5 % over the usual range", () => {
  const within = (min, max) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(
      fc.constantFrom(...Object.keys(PHASE_ORDERS)),
      within(0.02, 3),
      within(0.02, 0.35),
      within(0.02, 0.6),
      (order, m, z, y) => {
        const field = fieldFactors(order, new Array(6).fill(m), z, y);
        for (const cable of [2, 5])
          expectRelative(product(tableFactors(order, cable, m, z, y)), field[cable - 1], 0.05);
      },
    ),
    { seed: 4 },
  );
});

test("no spelling belongs to two orders", () => {
  const all = Object.entries(PHASE_ORDERS).flat(2);
  expect(new Set(all).size).toBe(all.length);
});
