import { call, explain, InputError, rate, sentenceOf, temperature } from "../../src";
import { expectNear } from "../support/call";

const CIRCUIT = { designation: "NYY 4x95", installation: "buried", depth: 800, ambient: 20, "soil resistivity": 1.5 };
const PAIRS = Object.entries(CIRCUIT).flat();

// prettier-ignore
const TABLES = [
  [
    "heat sources",
    [{ x: 0, depth: 1300, heat: 40 }, { depth: "1.5 m", x: -900, temperature: 80, diameter: 200 }],
    [["x", "depth", "heat", "temperature", "diameter"], [0, 1300, 40], [-900, 1500, null, 80, 200]],
  ],
  [
    "soil regions",
    [{ top: 0, bottom: 400, resistivity: 3 }, { x: 0, width: "0.6 m", top: 600, bottom: 1000, resistivity: 2.5 }],
    [["x", "width", "top", "bottom", "resistivity"], [null, null, 0, 400, 3], [0, 600, 600, 1000, 2.5]],
  ],
];

describe.each(TABLES)("%s", (label, objects, grid) => {
  const range = grid.map((row) => grid[0].map((_, at) => row[at] ?? null));
  const inCell = (name, ...args) => call(name, ...args, ...PAIRS, label, range)[0][0];

  test.each([
    ["objects", objects],
    ["a grid", grid],
  ])("as %s give what the cell functions give", (_, table) => {
    const inputs = { ...CIRCUIT, [label]: table };
    const { rating, result } = rate(inputs);
    expect([rating, result("surface temperature"), temperature(150, inputs)]).toEqual([
      inCell("IEC_AMPACITY"),
      inCell("IEC_RESULT", "surface temperature"),
      inCell("IEC_TEMPERATURE", 150),
    ]);
    expectNear(explain(inputs).steps.find(({ symbol }) => symbol === "I").value, rating, 1e-6);
  });

  test("each lower the rating, and none is the same as no table", () => {
    const [none, first, both] = [0, 1, 2].map((count) => rate({ ...CIRCUIT, [label]: objects.slice(0, count) }).rating);
    expect(none).toBe(rate(CIRCUIT).rating);
    expect([first < none, both < first]).toEqual([true, true]);
  });

  test("are read afresh in each call, and are left as they were given", () => {
    const table = structuredClone(objects);
    const before = rate({ ...CIRCUIT, [label]: table }).rating;
    expect(table).toEqual(objects);
    table.pop();
    expect(rate({ ...CIRCUIT, [label]: table }).rating).toBeGreaterThan(before);
  });
});

test("a source alongside adds the rise of a line source and its image", () => {
  const [heat, x, depth] = [40, 500, 1200];
  const ratio = Math.hypot(x, depth + CIRCUIT.depth) / Math.hypot(x, depth - CIRCUIT.depth);
  const { result } = rate({ ...CIRCUIT, "heat sources": [{ x, depth, heat }] });
  expectNear(result("source rise"), (heat * CIRCUIT["soil resistivity"] * Math.log(ratio)) / (2 * Math.PI), 1e-6);
});

test("a misspelt or missing key of a table is refused by name", () => {
  const withSource = (source) => () => rate({ ...CIRCUIT, "heat sources": [source] });
  expect(withSource({ x: 500, depth: 1200, heat: 40, angel: 90 })).toThrow(expect.objectContaining({ label: "angel" }));
  expect(withSource({ x: 500, heat: 40 })).toThrow(/"depth"/);
  expect(withSource({ x: 500, heat: 40 })).toThrow(InputError);
});

test("findings that have been through JSON are still put into the same words", () => {
  const { findings, warnings } = rate({ ...CIRCUIT, depth: 150, load: 400 });
  expect(findings.map(({ code }) => code)).toEqual(["overloaded", "shallow-depth"]);
  expect(JSON.parse(JSON.stringify(findings)).map(sentenceOf)).toEqual(warnings);
});
