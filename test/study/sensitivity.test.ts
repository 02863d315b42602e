import { block, call, expectRelative, value } from "../support/call";

const SITE = { conditions: "IEC 60502-2", installation: "buried", formation: "trefoil", bonding: "both ends" };
const NAMED = { ...SITE, designation: "NA2XS2Y 1x240 RM/25 12/20 kV" };
const rowsOf = (input) => call("IEC_SENSITIVITY", block(input)).slice(1);
const rowOf = (input, label) => rowsOf(input).find((row) => row[0] === label);

test("soil, ambient and depth lead, then the assumed dimensions, largest first", () => {
  const rows = rowsOf(NAMED);
  const labels = rows.map(([label]) => label);
  expect(labels.slice(0, 3)).toEqual(["soil resistivity", "ambient", "depth"]);
  expect(labels).toEqual(
    expect.arrayContaining(["conductor diameter", "insulation thickness", "oversheath thickness"]),
  );
  // The name gives it.
  expect(labels).not.toContain("screen area");
  const sizes = rows.map((row) => Math.abs(row[4]));
  expect(sizes).toEqual([...sizes].sort((a, b) => b - a));
});

test("5 K of ambient is the root of the rise that is left", () => {
  const [, given, , change, , perCent] = rowOf(NAMED, "ambient");
  expect([given, change]).toEqual([20, "±5 K"]);
  expectRelative(perCent, 100 * (Math.sqrt(65 / 70) - 1), 0.005);
});

test.each([NAMED, { ...SITE, formation: undefined, bonding: undefined, designation: "4C 95 Cu/XLPE/SWA/PVC" }])(
  "each rating is the one that typing the changed value gives",
  (input) => {
    for (const [label, given, , change, , , low, high] of rowsOf(input)) {
      const amount = Number(/\d+/.exec(change)[0]);
      const step = change.endsWith("K") ? amount : (given * amount) / 100;
      expectRelative(low, value("IEC_AMPACITY", block({ ...input, [label]: given - step })), 1e-9);
      expectRelative(high, value("IEC_AMPACITY", block({ ...input, [label]: given + step })), 1e-9);
    }
  },
);

test("a dimension that is given is not uncertain, nor the soil round a cable in air", () => {
  expect(rowOf({ ...NAMED, "insulation thickness": 5.5 }, "insulation thickness")).toBeUndefined();
  expect(rowOf({ ...NAMED, installation: "air", "soil resistivity": 1 }, "soil resistivity")).toBeUndefined();
});

test("a side on which the cables would overlap is blank, and one with no rating is 0 A", () => {
  const spacing = Math.ceil(value("IEC_RESULT", "overall diameter", block(NAMED)));
  const [, , , change, , , low] = rowOf({ ...NAMED, formation: "flat", spacing }, "spacing");
  expect([change, low]).toEqual(["+10 %", ""]);
  expect(rowOf({ ...NAMED, ambient: 87 }, "ambient").slice(5, 8)).toEqual([-100, expect.any(Number), 0]);
});
