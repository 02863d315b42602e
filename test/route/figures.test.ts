import fc from "fast-check";
import { circuitWorking } from "../../src/explain/circuit";
import { routeSteps } from "../../src/explain/route";
import { ROUTE_RESULTS } from "../../src/study/results/route";
import { attempt, InputError } from "../../src/findings";
import { conductorDrop } from "../../src/standards/route/voltages";
import { block, expectNear, expectRelative, refusal, value } from "../support/call";
import { circuits, SEED } from "../support/circuits";
import { studied } from "../support/engine";

const result = (name, input) => value("IEC_RESULT", name, block(input));
const status = (name, input) => value("IEC_CHECK", "IEC_RESULT", name, block(input));

const AIR = { conditions: "IEC 60364", installation: "air" };
const FEEDER = { ...AIR, designation: "4C 70 Cu/XLPE/PVC 0.6/1 kV", voltage: 0.4, length: 50, load: 150 };

/** IEC 60228's resistance (Ω/m) at the temperature that the load gives. */
const hot = (R20, input) =>
  R20 * (1 + 0.00393 * (value("IEC_TEMPERATURE", input.load, block({ ...input, load: undefined })) - 20));

describe("voltage drop", () => {
  test("Schneider Electric's Electrical Installation Guide 2018, chapter G, example 2", () => {
    // Its table's 0.59 and 19 V/(A·km) are both 0.0237 Ω·mm²/m.
    const three = 50 * conductorDrop(150, 0.0237 / 70, 0, 1, 0)[0];
    const single = 2 * 20 * conductorDrop(20, 0.0237 / 2.5, 0, 1, 0)[0];
    expectNear(three, 2.54, 0.02);
    expectNear(single, 7.6, 0.02);
    expectNear((100 * (three + single)) / 230, 4.4, 0.05);
  });

  test("the resistance is at the load's temperature, not at the limit", () => {
    const input = { ...FEEDER, "power factor": 1 };
    expectRelative(result("voltage drop", input), (100 * Math.sqrt(3) * 150 * 50 * hot(0.268e-3, input)) / 400, 0.004);
    expectRelative(result("losses", input), (3 * 150 ** 2 * 50 * hot(0.268e-3, input)) / 1000, 0.004);
    expect(status("voltage drop", input)).toBe("OK");
  });

  test.each([
    ["one phase", { designation: "2C 2.5 Cu/PVC/PVC", voltage: 0.23, "power factor": 1 }],
    ["d.c.", { designation: "1x2.5 Cu/PVC/PVC", formation: "two", voltage: "230 V DC" }],
  ])("%s goes and returns", (_, cable) => {
    const input = { ...AIR, ...cable, load: 20, length: 20 };
    expectRelative(result("voltage drop", input), (100 * 2 * 20 * 20 * hot(7.41e-3, input)) / 230, 1e-4);
    expectRelative(result("losses", input), (2 * 20 ** 2 * 20 * hot(7.41e-3, input)) / 1000, 1e-3);
  });

  test("a lagging load adds the reactance, a leading one takes it away, and none given is the worst", () => {
    const at = (factor) => result("voltage drop", { ...FEEDER, "power factor": factor });
    const resistive = at(1);
    const reactive = (Math.sqrt(3) * 150 * 50 * result("X1", FEEDER)) / 4000;
    expectRelative(at(0.8), 0.8 * resistive + 0.6 * reactive, 1e-9);
    expectRelative(at("0.8 leading"), 0.8 * resistive - 0.6 * reactive, 1e-9);
    expectRelative(at(undefined), Math.hypot(resistive, reactive), 1e-9);
    expect(status("voltage drop", FEEDER)).toMatch(/^OK\. Note: No power factor/);
  });

  test("cables in parallel share the current, and a rating factor only warms them", () => {
    const two = { ...FEEDER, "power factor": 1, load: 300, "cables per phase": 2, "circuit spacing": 500 };
    const factored = { ...FEEDER, "power factor": 1, "rating factor": 0.7 };
    for (const input of [two, factored])
      expectRelative(result("voltage drop", input), (Math.sqrt(3) * 150 * 50 * hot(0.268e-3, input)) / 4, 0.004);
    expectRelative(result("losses", two), (6 * 150 ** 2 * 50 * hot(0.268e-3, two)) / 1000, 0.004);
  });

  test("it is a part of the system's voltage, never of a low-voltage class", () => {
    const classOnly = { ...FEEDER, voltage: undefined };
    expect(refusal("IEC_RESULT", "voltage drop", block(classOnly))).toMatch(/^supply voltage is needed/);
    expectRelative(
      result("voltage drop", { ...classOnly, "supply voltage": 0.4 }),
      result("voltage drop", FEEDER),
      1e-4,
    );
    const medium = { ...classOnly, designation: "3x70 Cu/XLPE/CTS/PVC 12/20 kV" };
    expect(status("voltage drop", medium)).toMatch(/at 20 kV, which is a cable's class/);
  });

  test("a limit is checked in Status, typed in per cent or from a cell formatted so", () => {
    const check = (more) => value("IEC_CHECK", block({ ...FEEDER, "power factor": 1, ...more }));
    expect(check({ "max voltage drop": 3 })).toBe("OK");
    expect(check({ "max voltage drop": 3, length: 200 })).toMatch(/^The voltage drop is 3\.\d+ %, beyond .* 3 %/);
    expect(check({ "max voltage drop": 0.03, length: 200 })).toMatch(/beyond the max voltage drop of 3 %/);
    expect(check({ "max voltage drop": 3, length: undefined })).toMatch(/^max voltage drop is not checked: length/);
    expect(check({ "max voltage drop": 3, length: 20_000 })).toMatch(/^max voltage drop is exceeded/);
  });
});

const HIGH = {
  ...{ conditions: "IEC 60502-2", installation: "buried", voltage: 220, conductor: "copper", area: 1000 },
  ...{
    "conductor diameter": 39,
    insulation: "XLPE",
    "insulation thickness": 20,
    "oversheath thickness": 4,
    oversheath: "PE",
  },
  ...{ sheath: "aluminium", "sheath thickness": 1, bonding: "single point", spacing: 200, load: 1000, length: 1000 },
};

describe("sheath voltage", () => {
  // IEEE 575's formulas, as Cableizer's documentation gives them, at 1000 A with S = 200 mm and d = 80 mm.
  test.each([
    ["trefoil", 101.124],
    ["two", 101.124],
    ["flat", 128.557],
    ["flat transposed", 128.557],
  ])("%s has %f V/km", (formation, volts) =>
    expectNear(result("sheath voltage", { ...HIGH, formation, "eddy method": "field" }), volts, 0.001),
  );

  test("cross bonding peaks over the longest minor section, and both ends have none", () => {
    const crossed = { ...HIGH, formation: "trefoil", bonding: "cross bonded" };
    expectNear(result("sheath voltage", crossed), 101.124 / 3, 0.001);
    const unequal = { ...crossed, "minor section p": 1, "minor section q": 2 };
    expectNear(result("sheath voltage", unequal), 101.124 / 2, 0.001);
    expectNear(result("sheath voltage", { ...crossed, "bonding length": 100 }), 10.1124, 0.001);
    expect(result("sheath voltage", { ...crossed, bonding: "both ends" })).toBe(0);
  });

  test("a second flat circuit adds its field", () => {
    // Six in a row, 200 mm apart, as RSTTSR: the sums of ln(distance) by phase, from each of the first three.
    const by = [
      [40 * 1000, 200 * 800, 400 * 600],
      [200 * 800, 40 * 600, 200 * 400],
      [400 * 600, 200 * 400, 40 * 200],
    ];
    const moduli = by.map((products) => {
      const [a, b, c] = products.map(Math.log);
      return Math.sqrt(a * a + b * b + c * c - a * b - b * c - c * a);
    });
    const two = { ...HIGH, formation: "flat", circuits: 2, "circuit spacing": 600, "phase order": "RSTTSR", load: 500 };
    expectRelative(result("sheath voltage", two), 2e-7 * 100 * Math.PI * 500 * 1000 * Math.max(...moduli), 1e-9);
  });

  test("a breach is in Status", () => {
    const check = (limit) =>
      value("IEC_CHECK", block({ ...HIGH, formation: "flat", load: 700, "max sheath voltage": limit }));
    expect(check(65)).toMatch(/The sheath voltage is 89\.99 V, beyond the max sheath voltage of 65 V/);
    expect(check(100)).not.toMatch(/sheath voltage|length/);
  });
});

test("0.2 µF/km at 220 kV takes 7.981 A/km, which on a long route leaves less for the load", () => {
  const input = { ...HIGH, formation: "flat", permittivity: 3.6 * Math.log(79 / 39), load: 500, length: "60 km" };
  expectRelative(result("C", input), 2e-10, 1e-9);
  expectNear(result("charging current", input), 60 * 7.98072, 0.001);
  expectNear(result("charging current", { ...input, "supply voltage": 110 }), 30 * 7.98072, 0.001);
  const left = Math.sqrt(result("rating", input) ** 2 - (60 * 7.98072) ** 2);
  expect(status("losses", input)).toContain(`leaves ${Number(left.toPrecision(4))} A`);
});

test("at the rating the losses are the cables' heat", () => {
  const input = { ...HIGH, formation: "trefoil", spacing: undefined, bonding: "both ends", load: undefined };
  expectRelative(result("losses", input), 3 * result("total loss", input), 1e-6);
});

test("for any circuit the steps agree with the engine, and the figures are physical", () => {
  let shownInAll = 0;
  for (const base of fc.sample(circuits, { seed: SEED, numRuns: 150 })) {
    const rated = attempt(() => studied(base));
    if (rated instanceof InputError) continue;
    const study = studied({ ...base, load: 0.6 * rated.rating, length: 20 });
    const w = circuitWorking(study.rated);
    shownInAll += routeSteps(w, study, Object.keys(ROUTE_RESULTS)).shown.length;
    for (const symbol of ["dU", "P_loss", "R_pos", "X_pos", "R_zero", "X_zero", "I_charging"])
      if (w.find(symbol)) expect(w.value(symbol)).toBeGreaterThan(0);
  }
  expect(shownInAll).toBeGreaterThan(300);
});
