import fc from "fast-check";
import { readCell } from "../../src/cells/read-value";
import { resolve, resolvePartly } from "../../src/cross-section/inputs/resolve";
import { CIRCUIT_LABELS } from "../../src/inputs/labels";
import { RowResolver } from "../../src/cross-section/inputs/rows";
import { missingInputs } from "../../src/inputs/resolved/all-missing";
import { explain, rate, temperature } from "../../src";
import { block, call, column, down, expectNear, expectRelative, refusal, steps, value } from "../support/call";
import { circuits, forAll } from "../support/circuits";

// prettier-ignore
const CABLE = {
  voltage: 0.4, conductor: "copper", area: 95, cores: 3, "conductor diameter": 11.5, insulation: "XLPE",
  "insulation thickness": 1.1, oversheath: "PVC", "oversheath thickness": 2.2,
};
const BURIED = { ...CABLE, installation: "buried", depth: 700, "soil resistivity": 1.2, ambient: 20 };
const AIR = { ...CABLE, installation: "air", ambient: 30 };
const NAMED = { designation: "3x185 Cu XLPE SWA 6/10 kV", conditions: "IEC 60502-2", installation: "buried" };

const rating = (inputs) => value("IEC_AMPACITY", block(inputs));
const check = (inputs) => value("IEC_CHECK", block(inputs));
const step = (inputs, symbol) => explain(inputs).steps.find((one) => one.symbol === symbol);

describe("conditions", () => {
  test.each([
    ["IEC 60502-2", "buried", { ambient: 20, "soil resistivity": 1.5, depth: 800, frequency: 50 }],
    ["IEC 60364-5-52", "buried", { ambient: 20, "soil resistivity": 2.5, depth: 700, frequency: 50 }],
    ["bs7671", "air", { ambient: 30, frequency: 50 }],
    ["NEC", "buried", { ambient: 20, "soil resistivity": 0.9, depth: 900, frequency: 60 }],
    ["NEC", "air", { ambient: 30, frequency: 60 }],
  ])("%s, %s", (conditions, installation, site) => {
    expect(rating({ ...CABLE, conditions, installation })).toBe(rating({ ...CABLE, installation, ...site }));
    expect(check({ ...CABLE, conditions, installation })).toMatch(/^OK/);
  });

  test("the NEC's air is warmer above 2 kV, and is marked as recalled", () => {
    const inputs = { ...CABLE, voltage: 2.4, conditions: "NEC", installation: "air" };
    expect(step(inputs, "theta_a")).toMatchObject({ value: 40, source: "conditions of the NEC (recalled)" });
  });

  test("anything given wins, in any order, and d.c. takes no frequency", () => {
    const inputs = { ambient: 35, ...CABLE, installation: "buried", conditions: "IEC 60502-2" };
    expect(step(inputs, "theta_a")).toMatchObject({ value: 35, source: "given" });
    expect(step(inputs, "L")).toMatchObject({ value: 800, source: "conditions of IEC 60502-2" });
    expect(resolve({ ...inputs, system: "dc" }).frequency).toBeUndefined();
    expect(resolve({ ...inputs, cover: 1000 }).depth).toBeUndefined();
  });

  test("each cell of a sweep has its own", () => {
    const swept = call("IEC_AMPACITY", block(CABLE), "conditions", "BS 7671", "installation", [["air", "buried"]]);
    expect(swept).toEqual([[rating(AIR), rating({ ...BURIED, "soil resistivity": 2.5 })]]);
  });

  test("completing changes nothing that was given, and nothing twice", () => {
    forAll(circuits, 100, (input) => {
      const given = Object.freeze({ ...input, conditions: "NEC", "apparent power": 1 });
      const once = resolve(given);
      for (const [label, one] of Object.entries(given)) if (one !== undefined) expect(once[label]).toBe(one);
      expect(resolve(once.all).all).toEqual(once.all);
    });
  });
});

describe("a load as a power", () => {
  const motor = { "power factor": 0.86, efficiency: 0.95 };
  // By hand: P / (√3·U·cos φ·η), S / (√3·U), S / U and P / U.
  test.each([
    [{ load: "132 kW", ...motor }, 233.2],
    [{ "active power": 132, "power factor": "0.86 lag", efficiency: 95 }, 233.2],
    [{ load: "0.132MW", "power factor": "86 %", "efficiency (%)": 0.95 }, 233.2],
    [{ load: "100 kVA", ...motor }, 144.34],
    [{ load: "0.1 MVA", voltage: "690/400V" }, 83.67],
    [{ load: "100 kVA", voltage: "0.6/1 kV", "supply voltage": "415 V" }, 139.12],
    [{ load: "23 kVA", voltage: "230 V", cores: 2 }, 100],
    [{ load: "23 kVA", voltage: "230 V 1ph" }, 100],
    [{ load: "23 kVA", voltage: "230 V", phases: 3 }, 57.74],
    [{ load: "75 kW", voltage: "750 V DC", cores: 2 }, 100],
  ])("%j", (more, amperes) => expectNear(step({ ...AIR, ...more }, "I_load").value, amperes, 0.01));

  test.each([
    [{ load: "300 kVA" }, /^Overloaded: 433 A/],
    [{ load: "100 kW" }, /load is not checked.*power factor/],
    [{ load: "100 kVA", voltage: "600/1000V" }, /load is not checked.*supply voltage/],
    [{ load: "100 kVA", voltage: 1.1 }, /a cable's class/],
    [{ load: "900 kVA", "supply voltage": 400 }, /^supply voltage is 400 kV.*type the unit: 400 V/],
    [{ load: "10 kVA", cores: 2 }, /single-phase load is worked out at 400 V/],
    [{ load: "10 kVA", voltage: 0.23 }, /taken as single-phase/],
    [{ load: 100, "apparent power": "100 kVA" }, /power given takes 144.3 A/],
    [{ load: 100, "power factor": 0.9 }, /power factor is not used/],
    [{ load: "100 kW", ...motor }, /^OK/],
  ])("%j is told of", (more, message) => expect(check({ ...AIR, ...more })).toMatch(message));

  test("a later load in amperes replaces it", () => {
    expect(value("IEC_CHECK", block({ ...AIR, load: "900 kVA" }), "load", 100)).toMatch(/^OK/);
  });

  test("IEC_TEMPERATURE, IEC_SIZE and the library take it for the current", () => {
    const expected = value("IEC_TEMPERATURE", 250 / Math.sqrt(3), block(AIR));
    expectNear(value("IEC_TEMPERATURE", "100 kVA", block(AIR)), expected, 1e-6);
    expectNear(temperature("100 kVA", AIR), expected, 1e-6);
    const sizes = [["Designation"], ["NAYY 4x50 SE"], ["NAYY 4x95 SE"], ["NAYY 4x240 SE"]];
    const smallest = (load) =>
      column(call("IEC_SIZE", load, sizes, "voltage", "400 V", "installation", "air", "ambient", 30), "Area")[0];
    expect([smallest("110 kVA"), smallest(158.8), smallest(110)]).toEqual([95, 95, 50]);
    const motorised = ["132 kW", block({ ...AIR, ...motor })];
    expect(value("IEC_CHECK", "IEC_TEMPERATURE", ...motorised)).toMatch(/^OK/);
    expectNear(
      steps("IEC_TEMPERATURE", ...motorised).steps.find(({ symbol }) => symbol === "I_load").value,
      233.2,
      0.01,
    );
    expect(refusal("IEC_TEMPERATURE", "100 kW", block(AIR))).toMatch(/^current is a power, which needs power factor/);
  });
});

describe("cables per phase and a rating factor", () => {
  const apart = { ...BURIED, "circuit spacing": 300 };
  const duty = { "loss-load factor": 0.5, "emergency hours": 2 };
  const result = (name, inputs) => value("IEC_RESULT", name, block(inputs));

  test("three cables a phase heat each other as three circuits do, and carry the total", () => {
    const [three, one] = [
      { ...apart, "cables per phase": "3 runs" },
      { ...apart, circuits: 3 },
    ];
    expectRelative(rating(three), 3 * rating(one), 1e-12);
    expectRelative(result("cable rating", three), rating(one), 1e-12);
    expect(rating(one)).toBeLessThan(0.9 * rating(BURIED));
    expectNear(temperature(600, three), temperature(200, one), 1e-9);
    expectRelative(step(three, "I_phase").value, rating(three), 1e-6);
    expect(check({ ...three, load: 600 })).not.toMatch(/Overloaded/);
  });

  test("the factor scales every rating, and the conductor is at its limit at the factored one", () => {
    const [plain, factored] = [
      { ...BURIED, ...duty, preload: 200 },
      { ...BURIED, ...duty, preload: 160, "rating factor": 0.8 },
    ];
    for (const name of ["rating", "cable rating", "power", "cyclic rating", "emergency rating"])
      expectRelative(result(name, factored), 0.8 * result(name, plain), 1e-9);
    expectNear(temperature(rating(factored), factored), 90, 1e-3);
    expect(step(factored, "I_cable").source).toMatch(/your own/);
    expectRelative(step(factored, "I2_phase").value, result("emergency rating", factored), 1e-6);
    expect(check({ ...BURIED, "rating factor": 1.1 })).toMatch(/above the one computed/);
  });

  test("every function takes and gives the phase's totals", () => {
    const [one, both] = [
      { ...apart, circuits: 2 },
      { ...apart, "cables per phase": 2, "rating factor": 0.75 },
    ].map(block);
    const last = (grid, title) => column(grid, title).at(-1);
    const theta = "Conductor temperature";
    expectRelative(value("IEC_EMERGENCY", 2, 150, both), 1.5 * value("IEC_EMERGENCY", 2, 100, one), 1e-9);
    expectNear(last(call("IEC_TRANSIENT", 5, 300, both), theta), last(call("IEC_TRANSIENT", 5, 200, one), theta), 1e-6);
    const profile = (amperes, inputs) => last(call("IEC_PROFILE", down([0, 5]), amperes, inputs), theta);
    expectNear(profile(300, both), profile(200, one), 1e-6);
    for (const name of ["IEC_SCHEDULE", "IEC_GROUP"]) {
      const rows = (load, inputs) =>
        call(
          name,
          [
            ["Circuit", "Load"],
            ["F1", load],
          ],
          inputs,
        );
      expectRelative(last(rows(300, both), "Rating"), 1.5 * last(rows(200, one), "Rating"), 1e-6);
      expectNear(last(rows(300, both), theta), last(rows(200, one), theta), 1e-6);
    }
    const size = (inputs) =>
      last(
        call(
          "IEC_SIZE",
          100,
          [
            ["Cable", "Area"],
            ["A", 95],
          ],
          inputs,
        ),
        "Rating",
      );
    expectRelative(size(both), 1.5 * size(one), 1e-9);
    expect(steps("IEC_TEMPERATURE", 300, both).steps.find(({ symbol }) => symbol === "I").value).toBe(200);
  });
});

describe("phrases", () => {
  test.each([
    [{ installation: "Clipped direct" }, { mounting: "clipped" }],
    [{ installation: "clipped direct", mounting: "single" }, {}],
    [{ insulation: "V-90" }, { insulation: "PVC", "max temperature": 75 }],
    [{ insulation: "X-90" }, {}],
    [{ insulation: "XHHW-2" }, {}],
    [{ insulation: "70°C XLPE" }, { "max temperature": 70 }],
    [
      { insulation: "THHN", "max temperature": 60 },
      { insulation: "PVC", "max temperature": 60 },
    ],
  ])("%j", (typed, meant) => {
    expect(rating({ ...AIR, ...typed })).toBe(rating({ ...AIR, ...meant }));
    expect(check({ ...AIR, ...typed })).toMatch(/^OK/);
  });

  test("what overrides a phrase overrides what it implied, and the steps give the source", () => {
    expect(value("IEC_AMPACITY", block({ ...AIR, installation: "clipped direct" }), "installation", "air")).toBe(
      rating(AIR),
    );
    expect(step({ ...AIR, insulation: "V-90" }, "theta_max").source).toBe('insulation "V-90" (recalled)');
  });
});

test("a designation and conditions work wherever inputs go", () => {
  // IEC 60502-2, Table B.6: 374 A.
  const { rating: amperes } = rate(NAMED);
  expectRelative(amperes, 374, 0.06);
  const inputs = block(NAMED);
  expect(rating(NAMED)).toBe(amperes);
  expectRelative(step(NAMED, "I").value, amperes, 1e-6);
  expectNear(temperature(amperes, NAMED), 90, 1e-3);
  expect(value("IEC_EMERGENCY", 2, 100, inputs)).toBeGreaterThan(amperes);
  expectNear(column(call("IEC_TRANSIENT", 1e6, amperes, inputs), "Conductor temperature")[0], 90, 0.5);
  for (const name of ["IEC_SCHEDULE", "IEC_GROUP"])
    expectRelative(
      column(
        call(
          name,
          [
            ["Circuit", "Load"],
            ["F1", 100],
          ],
          inputs,
        ),
        "Rating",
      )[0],
      amperes,
      1e-6,
    );
  const [[smaller, same]] = call("IEC_AMPACITY", inputs, "designation", [
    ["3x95 Cu XLPE SWA 6/10 kV", NAMED.designation],
  ]);
  expect([smaller < amperes, same]).toEqual([true, amperes]);
});

test("a schedule's rows are completed as each would be alone, whatever came before", () => {
  const cells = {
    designation: ["3x185 Cu XLPE SWA 6/10 kV", "NAYY 4x150 SE"],
    installation: ["buried", "air", "clipped direct"],
    voltage: [undefined, "400 V"],
    ambient: [undefined, 15, 35],
    cover: [undefined, 600, 900],
    load: [undefined, 100, 200, "50 kW", "70 kW", "80 kVA", "20 hp"],
    "active power": [undefined, 30, 300],
    "power factor": [undefined, 0.8, 0.9],
  };
  const read = (name, cell) => cell && readCell(cell, { name, spec: CIRCUIT_LABELS[name] });
  const columns = Object.entries(cells).map(([name, all]) => [
    name,
    fc.constantFrom(...all).map((cell) => read(name, cell)),
  ]);
  const shared = { conditions: "IEC 60502-2" };
  const rows = new RowResolver(shared, Object.keys(cells));
  const whole = (input) => [
    input.all,
    Object.keys(input.all).map((label) => input.sourceOf(label)),
    input.origins.findings,
  ];
  forAll(fc.record(Object.fromEntries(columns)), 3000, (row) => {
    expect(whole(rows.resolve(Object.keys(cells).map((label) => row[label])))).toEqual(
      whole(resolve({ ...row, ...shared })),
    );
  });
});

describe("what is missing", () => {
  test("is named at once, with the way to give it", () => {
    expect(check({ ...CABLE, installation: "buried" })).toMatch(
      /^ambient \(°C\), depth \(mm\) and soil resistivity \(K·m\/W\) are needed.*conditions/,
    );
    expect(check({ installation: "ducts" })).toMatch(/designation.*ambient, depth, soil resistivity, duct/);
    expect(missingInputs(resolve({ ...CABLE, installation: "buried", cover: 600 }))).toEqual([
      "ambient",
      "soil resistivity",
    ]);
  });

  test("fits a message, and never names what a circuit can do without", () => {
    forAll(fc.tuple(circuits, fc.array(fc.boolean(), { minLength: 60, maxLength: 60 })), 300, ([input, kept]) => {
      expect(missingInputs(resolve(input))).toEqual([]);
      const part = Object.fromEntries(Object.entries(input).filter((_, at) => kept[at]));
      if (missingInputs(resolvePartly(part)).length > 0) expect(() => rate(part)).toThrow(/^.{1,199}$/);
    });
  });
});

describe("a 0 from Excel", () => {
  test("is a zero between a negative and a positive value of a sweep, and otherwise a blank", () => {
    const swept = (values) => call("IEC_AMPACITY", block(AIR), "ambient", values).flat();
    const frozen = rating({ ...AIR, ambient: 0 });
    expect(swept(down([-10, 0, 10]))[1]).toBe(frozen);
    expect(swept([["10 °C", 0, "-10 °C"]])[1]).toBe(frozen);
    expect(swept(down([10, 0, 20]))[1]).toBe(rating(AIR));
  });

  test("is an omitted argument where 0 is out of range", () => {
    expect(value("IEC_YS", 3.6e-5, 50, 0)).toBe(value("IEC_YS", 3.6e-5, 50));
    expect(call("IEC_YS", 3.6e-5, 50, [[0, 1]])).toEqual([
      [value("IEC_YS", 3.6e-5, 50), value("IEC_YS", 3.6e-5, 50, 1)],
    ]);
    expect(refusal("IEC_YS", 0, 50)).toMatch(/^Rdc is 0/);
  });
});
