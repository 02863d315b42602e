import * as library from "../src";
import { call, CellError, explain, FUNCTION_NAMES, InputError, rate, temperature } from "../src";
import { expectNear } from "./support/call";
import { CASE_0_1 } from "./support/published-cables";

test("a program rates TB 880's case 0-1, with units as text and a zero as a zero", () => {
  const { rating, warnings, result } = rate({ ...CASE_0_1, depth: "1 m" });
  expectNear(rating, 821.7763334, 1e-4);
  expectNear(result("lambda1"), 0.2939044611, 1e-8);
  expect([warnings, result("armour temperature")]).toEqual([[], undefined]);
  expectNear(rate({ ...CASE_0_1, ambient: 0 }).rating, 932.0643822, 1e-4);
  expectNear(temperature(rating, CASE_0_1), 90, 1e-6);
  expectNear(explain(CASE_0_1).steps.find(({ symbol }) => symbol === "I").value, rating, 1e-6);
});

test("bad input throws an InputError with its label, or comes back from `call` as an error cell", () => {
  expect(() => rate({ ...CASE_0_1, depth: 1 })).toThrow(
    expect.objectContaining({ name: "InputError", label: "depth" }),
  );
  expect(() => rate({ ...CASE_0_1, dpeth: 900 })).toThrow(InputError);
  expect(call("IEC_YS", -1, 50)[0][0]).toBeInstanceOf(CellError);
  expect(FUNCTION_NAMES).toContain("IEC_SHARE");
});

test("every export of version 1.1 is there, and of the same kind", () => {
  const functions = ["call", "CellError", "explain", "InputError", "rate", "temperature"];
  expect(functions.filter((name) => typeof library[name] !== "function")).toEqual([]);
  expect(library.VERSION).toMatch(/^\d+\.\d+\.\d+/);
  expect(new InputError("depth", "depth is wrong.")).toMatchObject({ label: "depth", message: "depth is wrong." });
});

test("warnings are still sentences, and a list is still an array", () => {
  const overloaded = { ...CASE_0_1, load: 900 };
  expect([rate(overloaded).warnings, explain(overloaded).warnings]).toEqual(
    Array(2).fill([expect.stringMatching(/^Overloaded: 900 A/)]),
  );
  const flat = { ...CASE_0_1, formation: "flat", spacing: 200 };
  const sections = { "section lengths": [100, 300], "section spacings": [200, 400] };
  const pairs = Object.entries({ ...flat, ...sections }).flatMap(([label, one]) => [label, [[one].flat()]]);
  expect(rate({ ...flat, ...sections }).rating).toBe(call("IEC_AMPACITY", ...pairs)[0][0]);
  expect(rate({ ...flat, ...sections }).rating).toBeLessThan(rate(flat).rating);
});
