import { block, call, down, refusal, value } from "../support/call";
import { LIGHT } from "../support/light-cable";

const grid = (cells) => (Array.isArray(cells[0]) ? cells : down(cells));
const args = (loads, more) => [down(["Hour", 0, 6, 12]), grid(loads), block(LIGHT), "preload", 300, ...more];
const profile = (loads, ...more) => call("IEC_PROFILE", ...args(loads, more));
const check = (loads, ...more) => value("IEC_CHECK", "IEC_PROFILE", ...args(loads, more));
const refused = (loads, ...more) => refusal("IEC_PROFILE", ...args(loads, more));
const under = (heading, size = 1) => [heading, 400 * size, 600 * size, 500 * size];
const phases = (...headings) => [headings, [400, 1, 1], [1, 600, 1], [1, 1, 500]];

test.each(
  // prettier-ignore
  [
    "Power", "ActivePower", "Global_active_power", "AC_POWER", "activepower", "Current power", "Power A", "Power phase A",
    "Power output", "Feeder 3 apparent power", "Reactive power", "P", "P_avg", "Pac", "S", "Wirkleistung", "Puissance active",
    "Potencia", "Мощность", "有功功率",
  ],
)("%s, with no unit, is refused as a power until one is given", (heading) => {
  expect(refused(under(heading))).toMatch(/a power with no unit.*load unit/);
  expect(profile(under(heading, 20), "load unit", "kVA")).toEqual(profile(under("kVA", 20)));
  expect(profile(under(heading), "load unit", "A")).toEqual(profile(under("A")));
});

test("a power is refused among phases, beside a current, and for one circuit of a group", () => {
  for (const headings of [["P_L1", "P_L2", "P_L3"], ["Power A", "Power B", "Power C"], ["Power", "", ""], ["I (A)", "Power", "Demand"]])
    expect(refused(phases(...headings))).toMatch(/a power with no unit/);
  const [loads, pair] = [[["I", "Power"], [500, 9], [500, 9]], [["Circuit", "x"], ["N", 0], ["S", 3000]]];
  expect(refusal("IEC_GROUP_PROFILE", down(["Time", 0, 6]), loads, pair, block(LIGHT))).toMatch(/currents of S .* a power/);
}); // prettier-ignore

test.each([
  [under("Load")],
  [under("Power cable 3")],
  [under("Power station feeder")],
  [under("Energy centre")],
  [under("Power transformer current")],
  [under("Demand current")],
  [under("Export I")],
  [under("Power (A)")],
  [under("P1")],
  [under("Strom")],
  [phases("R", "S", "T")],
])("%j is in amperes, with no warning", (loads) => {
  expect(profile(loads)).toEqual(profile(under("A")));
  expect(check(loads)).toBe("OK");
});

test.each(["Demand", "Export", "Stromverbrauch"])("%s is taken as amperes, with a warning", (heading) => {
  expect(profile(under(heading))).toEqual(profile(under("A")));
  expect(check(under(heading))).toMatch(/^currents is taken to be in A, though .* may be a power/);
});

test.each(["Energy", "Usage_kWh", "Usage (kW·h)", "Usage kW h", "Расход, кВт·ч"])(
  "%s is refused as an energy",
  (heading) => expect(refused(under(heading))).toMatch(/an energy; divide each by its interval/),
);

test.each([
  ["PowerKW", "kW"],
  ["Мощность, кВт", "kW"],
  ["S, МВА", "MVA", 1 / 1000],
  ["Ток, кА", "kA", 1 / 20_000],
  ["Leistung W", "(W)", 1000],
])("%s is in %s", (heading, unit, size = 1) => {
  const more = ["power factor", 0.9];
  expect(profile(under(heading, 20 * size), ...more)).toEqual(profile(under(unit, 20 * size), ...more));
});

test("where only the shape counts, a power needs no unit", () => {
  const rating = (heading) => value("IEC_PROFILE_RATING", ...args(under(heading), []));
  expect(rating("Power")).toBe(rating("A"));
  const day = Array.from({ length: 24 }, (_, hour) => (hour < 12 ? 1 : 2));
  expect(value("IEC_LOSS_LOAD_FACTOR", down(["Power", ...day]))).toBeCloseTo((0.25 + 1) / 2, 12);
});

test("a column of units beside the values gives theirs", () => {
  const beside = (heading, ...units) => [
    [heading, "Unit", "Quality"],
    ...[8, 12, 10].map((load, at) => [load, units[at] ?? units[0], "Good"]),
  ];
  expect(profile(beside("Value", "MVA"))).toEqual(profile(["MVA", 8, 12, 10]));
  expect(refused(beside("Value", "MVA", "kVA"))).toMatch(/both MVA and kVA/);
  expect(refused(beside("Load (kVA)", "MVA"))).toMatch(/headed kVA, but has MVA/);
});
