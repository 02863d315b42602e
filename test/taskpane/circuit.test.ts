import fc from "fast-check";
import { FROM_EXCEL } from "../../src/cells/cell";
import { resolve } from "../../src/cross-section/inputs/resolve";
import { rate } from "../../src/cross-section/solver/solve";
import { CATALOGUE } from "../../src/study/examples/catalogue";
import { EXAMPLE_CIRCUITS, exampleInput } from "../../src/study/examples/circuits";
import { phaseCurrent } from "../../src/cross-section/solver/solution";
import { attempt, InputError } from "../../src/findings";
import { findFunction } from "../../src/functions/registry";
import { run } from "../../src/functions/runtime/run";
import { finish } from "../../src/numerics/work";
import { circuitInsertion, scheduleInsertion } from "../../src/taskpane/circuit/blocks";
import { dailyCycle, emergencyCurve } from "../../src/taskpane/circuit/curves";
import { textsOf, withCable } from "../../src/taskpane/circuit/form";
import { rateInput, readForm } from "../../src/taskpane/circuit/read-form";
import { extent, rectangle } from "../../src/taskpane/insert/block";
import { parseArea } from "../../src/formula/address";
import { circuitOf } from "../support/engine";

const EXAMPLES = EXAMPLE_CIRCUITS.map((example) => [example.name, exampleInput(example)]);
const BURIED = exampleInput(EXAMPLE_CIRCUITS.find(({ name }) => name === "TB 880 case 0-1"));
const ratingOf = (input) => phaseCurrent(rate(circuitOf(input)));
const CORNER = { row: 4, column: 2 };

/** The result of each formula of an insertion, by function, with blank cells passed as 0 as Excel may pass them. */
function calculate(insertion) {
  const cells = rectangle(insertion.block(CORNER));
  const range = (address) => {
    const { row, column, rows, columns } = parseArea(address);
    const [top, left] = [row - CORNER.row, column - CORNER.column];
    return cells.slice(top, top + rows).map((line) => line.slice(left, left + columns).map((cell) => cell ?? 0));
  };
  const calls = cells.flat().flatMap((cell) => (cell?.formula ? [/^=(\w+)\((.*)\)$/.exec(cell.formula)] : []));
  return Object.fromEntries(
    calls.map(([, name, args]) => [name, run(findFunction(name), args.split(", ").map(range), FROM_EXCEL)]),
  );
}

describe.each(EXAMPLES)("%s", (_, given) => {
  const { input, faults } = readForm(textsOf(given));

  test("the form keeps every input that affects its rating", () => {
    expect(faults).toEqual({});
    expect(ratingOf(input)).toBe(ratingOf(given));
  });

  test("its block and its schedule give the pane's rating", () => {
    expect(calculate(circuitInsertion(input)).IEC_AMPACITY).toEqual([[ratingOf(given)]]);
    const schedule = calculate(scheduleInsertion(input)).IEC_SCHEDULE;
    expect(schedule[1][0]).toBeCloseTo(ratingOf(given), 3);
    expect(schedule.at(-1)).toEqual(["", "", "", ""]);
    const block = scheduleInsertion(input).block(CORNER);
    expect(extent(block).columns).toBe(block.rows[0].length - 1 + schedule[0].length);
  });
});

test("the opening example needs no completing, so the tab may rate it before it has fetched the readers", () => {
  const opening = EXAMPLES[0][1];
  expect(resolve(opening).all).toEqual(opening);
  expect(readForm(textsOf(opening)).input).toEqual(opening);
});

test("fields take units and decimal commas, and name what they cannot read", () => {
  const { input, faults } = readForm({ ...textsOf(BURIED), depth: "1,2 m", ambient: "68 °F", area: "big" });
  expect(input).toMatchObject({ depth: 1200, ambient: 20 });
  expect(Object.keys(faults)).toEqual(["area"]);
});

test("a true zero is inserted as text, so that it is not taken for a blank", () => {
  const { input } = readForm({ ...textsOf(BURIED), ambient: "0", lambda1: "0" });
  expect(circuitInsertion(input).block(CORNER).rows).toEqual(
    expect.arrayContaining([
      ["ambient", "0 °C", "°C"],
      ["lambda1", "0", null],
    ]),
  );
  const expected = ratingOf({ ...BURIED, ambient: 0, lambda1: 0 });
  expect(calculate(circuitInsertion(input)).IEC_AMPACITY).toEqual([[expected]]);
  expect(calculate(scheduleInsertion(input)).IEC_SCHEDULE[1][0]).toBeCloseTo(expected, 3);
});

test("a list survives the trip to cells", () => {
  const route = { formation: "flat", spacing: "200", "section lengths": "100; 0.3 km", "section spacings": "200; 450" };
  const { input } = readForm({ ...textsOf(BURIED), ...route });
  expect(input["section lengths"]).toEqual([100, 300]);
  expect(calculate(circuitInsertion(input)).IEC_AMPACITY).toEqual([[ratingOf(input)]]);
});

test("an input that no longer applies reaches neither the rating nor the block, even if it is wrong", () => {
  const texts = { ...textsOf(BURIED), installation: "air", depth: "deep", drying: "partial", "dry resistivity": "2" };
  const { input, faults } = readForm(texts);
  const labels = circuitInsertion(input)
    .block(CORNER)
    .rows.map(([label]) => label);
  expect(faults).toEqual({});
  for (const label of ["depth", "soil resistivity", "drying", "dry resistivity"]) expect(labels).not.toContain(label);
  expect(labels).toContain("ambient");
});

test("a new cable brings all its own data and none of the old one's", () => {
  const chosen = (items) => fc.constantFrom(...items);
  fc.assert(
    fc.property(chosen(EXAMPLE_CIRCUITS), chosen(CATALOGUE), (example, cable) => {
      const texts = withCable(textsOf(exampleInput(example)), textsOf(cable.input));
      const old = Object.keys(CATALOGUE.find(({ name }) => name === example.cable).input);
      const left = old.filter((label) => label in texts && !(label in cable.input) && !(label in example.input));
      expect(left).toEqual([]);
      expect(texts).toMatchObject({ ...textsOf(cable.input), installation: example.input.installation });
      // Any pairing is rated, or refused with a reason.
      const outcome = attempt(() => rateInput(readForm(texts).input));
      expect(outcome instanceof InputError || outcome.solution.current > 0).toBe(true);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("a known value does not outlive its cable, but the user's frequency does", () => {
  const texts = withCable({ ...textsOf(BURIED), R: "4e-5", frequency: "60" }, textsOf(CATALOGUE[0].input));
  expect([texts.R, texts.frequency]).toEqual([undefined, "60"]);
});

test("an overload is warned of, and leaves the rating standing", () => {
  const { solution, findings } = rateInput({ ...BURIED, load: 50_000 });
  expect(solution.current).toBe(ratingOf(BURIED));
  expect(findings[0].code).toBe("overloaded");
});

describe("charts", () => {
  const rated = rateInput(BURIED);
  const quiet = () => undefined;

  test("a level day has M = 1 and holds the conductor at its limit", () => {
    const { M, temperature } = finish(dailyCycle(rated, Array(24).fill(1), quiet));
    expect(M).toBeCloseTo(1, 6);
    for (const [, degrees] of temperature) expect(degrees).toBeCloseTo(90, 1);
  });

  test("a day of two levels repeats itself, is hottest as its peak ends, and keeps within the limit", () => {
    const load = Array.from({ length: 24 }, (_, hour) => (hour >= 8 && hour < 16 ? 2 : 1));
    const { M, temperature } = finish(dailyCycle(rated, load, quiet));
    const [hour, hottest] = temperature.reduce((a, b) => (b[1] > a[1] ? b : a));
    expect(M).toBeGreaterThan(1);
    expect(temperature.at(-1)[1]).toBeCloseTo(temperature[0][1], 0);
    expect(hour).toBe(16);
    expect(hottest).toBeLessThan(90.5);
    expect(hottest).toBeGreaterThan(80);
  });

  test("the emergency rating falls with duration, and stays above the continuous one", () => {
    const currents = finish(emergencyCurve(rated, 400, quiet)).map(([, current]) => current);
    expect(currents.length).toBeGreaterThan(10);
    expect(currents).toEqual([...currents].sort((a, b) => b - a));
    expect(currents.at(-1)).toBeGreaterThan(rated.solution.current);
  });
});

test("the opening example, which start-up does not check, has nothing to warn of", () => {
  expect(rateInput(exampleInput(EXAMPLE_CIRCUITS[0])).findings).toEqual([]);
});
