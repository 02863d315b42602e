import fc from "fast-check";
import { ignoreWarnings } from "../../src/findings";
import { FROM_EXCEL } from "../../src/cells/cell";
import { readingRecord, readRecord } from "../../src/cells/record/record";
import { parseStamp, stampParser } from "../../src/cells/record/stamp";
import { block, call, down, expectNear, refusal, value } from "../support/call";
import { forAll } from "../support/circuits";
import { LIGHT } from "../support/light-cable";
import { DAY_F4 } from "../support/published-cables";
import { sentencesOf } from "../../src/sentences";

const grid = (cells) => (Array.isArray(cells[0]) ? cells : down(cells));
function read(times, loads = [400], options = {}) {
  const said = [];
  const reader = {
    name: "currents",
    options,
    origin: FROM_EXCEL,
    warn: (finding) => said.push(...sentencesOf([finding])),
  };
  return { ...readRecord(grid(times), grid(loads), reader), said: said.join(" ") };
}
const range = (count, at = (k) => k) => Array.from({ length: count }, (_, k) => at(k));

test.each([
  ["Mon 15/01/2024 18:00", "Tue 16/01/2024 00:00"],
  ["2024-01-15 19:00 CET", "2024-01-16 02:00 CEST"],
  ["15.01.2024 18.00", "16.01.2024 00.00.00"],
  ["01.15.2024 18:00", "01.16.2024 00:00"],
  ["15. 1. 2024. 18:00", "16. 1. 2024. 0:00"],
  ["24/01/15 18:00", "24/01/16 00:00"],
  ["15/01/24 18:00", "16/01/24 00:00"],
  ["20240115 18:00", "20240116T000000"],
  ["2024-01-15T18", "2024-01-16 00:00:00:000"],
  ["2024-01-15T13:00−05:00", "2024-01-16T01:00+01:00[Europe/Berlin]"],
  ["15JAN2024:18:00:00", "16JAN2024:00:00:00"],
  ["15.01.2024 18:00 - 16.01.2024 00:00", "16.01.2024 00:00 - 16.01.2024 06:00"],
  ["15 01 2024 18:00", "16 01 2024 00:00"],
  ["01 15 2024 6:00 PM", "1 16 2024 12:00 AM"],
  ["15 01 24 18:00", "16 01 24 00 00 00"],
  ["2024 01 15 18:00", "2024 01 16"],
  ["2024 01 15 18 00", "2024 1 16 0 00 00"],
  ["2024:01:15 18:00:00.000", "2024:01:16:00:00:00"],
  ["2024_01_15_18_00", "2024-01-16-00-00-00"],
  ["15_01_2024 18:00", "16 01 2024"],
  ["20240115_180000", "20240116-0000"],
  ["15/01/2024 - 18:00", "16/Jan/2024:00:00:00"],
  ["18:00 15/01/2024", "12:00:00 AM, 16/01/2024"],
  ["15/01/2024 18h00", "16 janv. 2024 00:00"],
  ["2024年1月15日 18:00", "2024. 1. 16. 0:00"],
  [1705341600e6, 1705363200e6],
  [1705341600e9, 1705363200e9],
])("%s is 18:00 on 15 January 2024, and six hours before %s", (...times) => {
  const { hours, start } = read(times);
  expect(hours).toEqual([0, 6]);
  expect(start).toBeCloseTo(Date.UTC(2024, 0, 15, 18) / 36e5, 6);
});

test("dates with spaces that may be either way round need their order, and grouped digits are no date", () => {
  expect(() => read(["01 02 2024", "01 03 2024"])).toThrow(/date order/);
  for (const text of ["1 000 000", "12 345", "1 12 25", "2024:01", "2024 1 1234"])
    expect(parseStamp(text)).toBeUndefined();
});

test.each([
  ["de", "German"],
  ["nl", "Dutch"],
  ["fr", "French"],
  ["es", "Spanish"],
  ["it", "Italian"],
  ["pt", "Portuguese"],
])("each month's name is read as the locale %s (%s) writes it", (locale) => {
  for (const month of ["short", "long"] as const) {
    const names = range(12, (at) => new Date(2024, at, 15).toLocaleString(locale, { month }));
    expect(names.map((name) => parseStamp(`15 ${name} 2024`)?.date.fields[1])).toEqual(range(12, (at) => at + 1));
  }
});

test("a long gap is named however few the samples, and however their times are rounded", () => {
  const shape = fc.record({
    minutes: fc.constantFrom(7, 10, 15, 20, 40),
    count: fc.integer({ min: 4, max: 30 }),
    before: fc.nat(),
    lost: fc.integer({ min: 15, max: 500 }),
    start: fc.integer({ min: 120, max: 180 }),
    decimals: fc.constantFrom(1, 2),
  });
  forAll(shape, 300, ({ minutes, count, before, lost, start, decimals }) => {
    const last = before % (count - 1);
    const hours = range(count, (at) => +((start + minutes * (at + (at > last ? lost : 0))) / 60).toFixed(decimals));
    const { said } = read(["h", ...hours], ["A", ...hours.map(() => 400)]);
    expect(said).toMatch(new RegExp(`gap.* h after value ${last + 1};`));
  });
});

test.each([[[0, 8, 11, 15, 19, 24]], [[0, 7, 8, 10, 11, 24]], [[0, 0.1, 1, 10, 100]], [[0, 0.5, 100]]])(
  "the typed changes of load at %j hours have no gap",
  (hours) => expect(read(hours, hours).said).toBe(""),
);

test("date order holds for dotted dates too, and is needed where the yearly wave depends on it", () => {
  expect(read(["01.02.2024", "01.03.2024"], [1], { "date order": "month first" }).hours).toEqual([0, 24]);
  const day = down(["03/08/2024 00:00", "03/08/2024 12:00"]);
  expect(refusal("IEC_PROFILE", day, 400, block(LIGHT), "amplitude", 8, "warmest day", 200)).toMatch(/date order/);
});

test("a column's parser reads each cell as it would be read alone", () => {
  const cell = fc
    .tuple(
      fc.constantFrom(
        "2024-01-15",
        "2024-01-1",
        "1/2/24",
        "1/2/2024",
        "15 Mai 2024",
        "20240115",
        "15 01 24",
        "2024 1 1",
        "",
      ),
      fc.constantFrom(" ", "T", ", "),
      fc.constantFrom("6:00", "06:00 PM", "25:00", "06:00+01:00", "0600+01:00", "6.00", ""),
    )
    .map((parts) => parts.join(""));
  forAll(fc.array(cell, { minLength: 60, maxLength: 60 }), 20, (cells) =>
    expect(cells.map(stampParser())).toEqual(cells.map(parseStamp)),
  );
});

test.each([
  ["2024-03-31", "00:00 02:00 03:00 04:00", 1],
  ["2024-03-31", "01:00 02:00 04:00 05:00", 1],
  ["2024-10-27", "02:00 02:00 03:00", 1],
  ["27.10.2024", "01:00 2A:00 2B:00 03:00", 1],
  ["2024-10-27", "01:30 02:00 02:00 02:30 02:30 03:00", 0.5],
])("over the clocks' change of %s, %s are evenly spaced", (date, clocks, step) => {
  const times = clocks.split(" ").map((clock) => `${date} ${clock}`);
  expect(read(times).hours).toEqual(times.map((_, at) => at * step));
  expect(read([...times].reverse()).hours).toEqual(times.map((_, at) => at * step));
});

test.each([
  [["Time", "", 0, 6], ["Feeder 7", "kA", 0.5, 0.25]],
  [["Time", 0, 6], ["Feeder 7 kA", 0.5, 0.25]],
  [["Time", "UTC", "2024-01-15 00:00", "2024-01-15 06:00"], [4711, "A", 500, 250]],
  [["Time", "h", 0, 6], ["11KV_FDR3.I", "kA", 0.5, 0.25]],
  [["Time", "", 0, 6], [["Current (kA)", "", ""], ["L1", "L2", "L3"], [0.1, 0.5, 0.2], [0.1, 0.2, 0.25]]],
])("under the headings of %j and %j, the loads are 500 and 250 A", (times, loads) => {
  expect(read(times, loads)).toMatchObject({ hours: [0, 6], values: [500, 250], said: "" });
}); // prettier-ignore

test("A that names a phase is no unit, and a unit may have a space in it", () => {
  const inKiloamperes = { "load unit": "kA" };
  expect(read(["h", 0], ["Phase A", 0.5], inKiloamperes).values).toEqual([500]);
  expect(read(["h", 0], [["A", "B", "C"], [0.5, 0.1, 0.1]], inKiloamperes).values).toEqual([500]); // prettier-ignore
  expect(read(["h", 0], ["Load (K A)", 0.5]).values).toEqual([500]);
});

test("a heading that may end in a unit is questioned, and each phase's power is a third of the load", () => {
  expect(read(["h", 0, 6], ["Park 20 MW", 15, 18]).said).toMatch(/^currents is taken to be in A/);
  const phases = (...headings) => read(["h", 0, 6], [headings, [1, 2, 1], [3, 1, 1]]).values; // prettier-ignore
  expect(phases("L1 (MW)", "L2 (MW)", "L3 (MW)")).toEqual([6000, 9000]);
  expect(phases("Min (MW)", "Mean (MW)", "Max (MW)")).toEqual([2000, 3000]);
});

test.each([
  ["A", 0, "Comms lost"],
  ["A", 0, "#N/A"],
  ["A", 5, -99],
  ["A", 5, -1],
  ["A", 11, null],
  ["MW", 5, 999.9],
])("in %s, sample %i is missing where it is %s", (unit, place, cell) => {
  const { values, said } = read(["h", ...range(12)], [unit, ...range(12, (at) => (at === place ? cell : 40))]);
  expect(values).toEqual(range(12, () => (unit === "A" ? 40 : 40_000)));
  expect(said).toMatch(`lacks 1 of its 12 samples; the longest gap is 1 h from value ${place + 1}.`);
});

test("numbers that may be true loads are kept", () => {
  expect(read(range(4), [-99, -50, 200, -1])).toMatchObject({ values: [99, 50, 200, 1], said: "" });
  expect(read(range(3), [-1, 0, 12]).values).toEqual([1, 0, 12]);
  expect(read(range(3), ["kW", -9999, -5000, 12_000]).said).toMatch(/-9999, which is taken as reverse flow/);
});

test("a column of quality marks the samples beside it as missing", () => {
  const rows = range(12, (at) => (at === 5 ? [0, "Bad"] : [400, "Good"]));
  const { values, said } = read(range(12), rows);
  expect(values).toEqual(range(12, () => 400));
  expect(said).toMatch(/^currents lacks 1 of its 12/);
  expect(() => read([0], [["I", "Quality"], [100, 192]])).toThrow(/select the loads alone/); // prettier-ignore
});

// IEC 60853-2, Table F4 has a loss-load factor of 0.504.
test.each([
  ["a date and a time of day", (load, hour) => [45_306, hour / 24, load]],
  ["those as text", (load, hour) => ["15/01/2024", `${hour}:00`, load]],
  ["a date and a whole hour", (load, hour) => [45_306, hour + 1, load]],
])("a cycle may have %s before its loads", (_, row) => {
  expectNear(value("IEC_LOSS_LOAD_FACTOR", DAY_F4.map(row)), 0.504, 0.001);
});

test("a cycle's first phase is not taken for times, and a day of 23 hours is a day", () => {
  const rising = [...DAY_F4].sort((a, b) => a - b).map((load, at) => [load + at / 1e6, load, load]);
  for (const rows of [rising, [["Hourly L1", "L2", "L3"], ...rising]])
    expectNear(value("IEC_LOSS_LOAD_FACTOR", rows), 0.504, 0.001);
  const spring = DAY_F4.flatMap((load, hour) => (hour === 2 ? [] : [[`2024-03-31 ${hour}:00`, load]]));
  const M = (load) => value("IEC_CYCLIC_M", load, block(LIGHT));
  expectNear(M(spring), M(down(DAY_F4)), 0.01);
});

test("a row of units under the names of circuits names none of them", () => {
  const loads = [["B", "A"], ["A", "A"], [500, 0], [500, 0]]; // prettier-ignore
  const pair = [["Circuit", "x"], ["A", 0], ["B", 3000]]; // prettier-ignore
  const [, , [, A, B]] = call("IEC_GROUP_PROFILE", down(["Time", "", 0, 6]), loads, pair, block(LIGHT));
  expect(B - A).toBeGreaterThan(20);
});

test("reading a long record pauses", () => {
  const times = range(20_000, (at) => new Date(Date.UTC(2024, 0, 1, 0, 15 * at)).toISOString());
  const reader = { name: "currents", options: {}, origin: FROM_EXCEL, warn: ignoreWarnings };
  expect([...readingRecord(down(times), [[400]], reader)].length).toBeGreaterThan(5);
});
