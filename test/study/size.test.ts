import { block, call, refusal, value } from "../support/call";

const SITE = block({ conditions: "IEC 60502-2", installation: "buried" });
const chosen = (...args) => call("IEC_SIZE", ...args)[1];
const MEDIUM = ["3x35 Cu/XLPE/CTS/PVC 6/10 kV", "3x185 Cu/XLPE/CTS/PVC 6/10 kV"];
const down = (names) => names.map((name) => [name]);

// IEC 60502-2 Table B.6 has 153 A and 377 A for these two.
test.each([[["designation"]], [["Cable"]], [[]]])("a catalogue may be names alone, under %j", (header) => {
  const [name, rating, area, status] = chosen(200, down([...header, ...MEDIUM]), SITE);
  expect([name, area, status]).toEqual([MEDIUM[1], 185, "OK"]);
  expect(rating).toBe(value("IEC_AMPACITY", SITE, "designation", MEDIUM[1]));
});

test("a cable below the system's voltage is passed over, by its name or by its voltage column", () => {
  const [name, , , status] = chosen(200, down(["designation", "NYY 4x95", ...MEDIUM]), SITE, "voltage", 11);
  expect(name).toBe(MEDIUM[1]);
  expect(status).toMatch(/^OK\. Note: 1 of the cables .* less than 11 kV/);
  const columns = [
    ["Ref", "voltage", "area", "cores", "conductor", "insulation"],
    ["low", 1, 95, 3, "Cu", "XLPE"],
    ["medium", 10, 185, 3, "Cu", "XLPE"],
  ];
  expect(chosen(200, columns, SITE, "voltage", 0.4)[0]).toBe("low");
  expect(chosen(200, columns, SITE, "voltage", 11)[0]).toBe("medium");
  expect(refusal("IEC_SIZE", 200, columns, SITE, "voltage", 33)).toBe("catalogue has no cable for 33 kV.");
});

test.each([
  ["T1", 0.5],
  ["T4", 1],
  ["conductor diameter", 12],
])("one %s for every size is warned of", (label, known) => {
  const [, , , status] = chosen(100, down(["area", 95, 120]), SITE, "designation", "3C Cu/XLPE/PVC", label, known);
  expect(status).toContain(`One ${label} is used for every size`);
});

test("a cable with a larger size's conductor diameter is not chosen", () => {
  const catalogue = [
    ["Ref", "area", "conductor diameter"],
    ["slip", 95, 16],
    ["right", 120, 12.9],
  ];
  const [name, , , status] = chosen(100, catalogue, SITE, "designation", "3C Cu/XLPE/PVC");
  expect(name).toBe("right");
  expect(status).toMatch(/catalogue row 2: conductor diameter is 16 mm/);
});

test("a load may be a power, and a load among the inputs is named as unused", () => {
  const catalogue = down(["designation", ...MEDIUM]);
  // 3400 kW at 10 kV and 0.9 is 218 A.
  const [name, , , status] = chosen("3400 kW", catalogue, SITE, "voltage", 10, "power factor", 0.9);
  expect([name, status]).toEqual([MEDIUM[1], "OK"]);
  expect(chosen(200, catalogue, SITE, "load", 50)[3]).toMatch(/load is not used/);
});
