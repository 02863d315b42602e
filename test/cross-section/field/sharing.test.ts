import { FROM_EXCEL } from "../../../src/cells/cell";
import { findFunction } from "../../../src/functions/registry";
import { pace } from "../../../src/functions/runtime/pace";
import { start } from "../../../src/functions/runtime/run";
import { block, call } from "../../support/call";
import { circuitOf } from "../../support/engine";
import { backfill, FIELD, ROW } from "./trenches";

afterEach(() => jest.restoreAllMocks());

test("circuits with the same geometry share one solution, and the standard method has none", () => {
  const fieldOf = (input) => circuitOf({ ...ROW, ...backfill(800, 600), ...input }).field?.thermal?.field;
  const first = fieldOf(FIELD);
  expect(fieldOf({ ...FIELD, depth: 1100 })).not.toBe(first);
  expect(fieldOf({ ...FIELD, ambient: 5, "max temperature": 70 })).toBe(first);
  expect(fieldOf({})).toBeUndefined();
});

describe.each([
  ["IEC_AMPACITY", 1201, []],
  ["IEC_GROUP", 1202, [[["x", "load"], [-600, 400], [600, 400]]]], // prettier-ignore
  ["IEC_SCHEDULE", 1203, [[["Circuit", "load"], ["A", 400]]]], // prettier-ignore
])("with a clock that makes every solution long, %s", (name, depth, first) => {
  const args = (deeper) => [...first, block({ ...ROW, ...FIELD, ...backfill(2000, 700), depth: depth + deeper })];
  beforeEach(() => {
    let now = 0;
    jest.spyOn(Date, "now").mockImplementation(() => (now += 20));
  });

  test("pauses, and gives the same answer", async () => {
    const pauses = jest.fn();
    const result = await pace(start(findFunction(name), args(0), FROM_EXCEL), { progress: pauses });
    expect(pauses.mock.calls.length).toBeGreaterThan(10);
    expect(result).toEqual(call(name, ...args(0)));
  });

  test("can be cancelled", async () => {
    expect(await pace(start(findFunction(name), args(10), FROM_EXCEL), { cancelled: () => true })).toBeUndefined();
  });
});
