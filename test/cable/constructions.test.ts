/** Whole circuits against the clause functions, fed by hand with each cable's dimensions. */
import { resolve } from "../../src/cross-section/inputs/resolve";
import { applies, isRequired } from "../../src/inputs/resolved/applies";
import { CATALOGUE } from "../../src/study/examples/catalogue";
import { EXAMPLE_CIRCUITS, exampleInput } from "../../src/study/examples/circuits";
import { CIRCUIT_LABELS } from "../../src/inputs/labels";
import { block, call, expectNear, expectRelative, refusal, value } from "../support/call";
import { studied } from "../support/engine";
import { CASE_0_1, CASE_1 } from "../support/published-cables";

const GROUND = { installation: "buried", depth: 800, "soil resistivity": 1.2, ambient: 15 };
const cable = (start, more = {}) => ({
  ...CATALOGUE.find(({ name }) => name.startsWith(start)).input,
  ...GROUND,
  ...more,
});
const results = (input) => (name) => value("IEC_RESULT", name, block(input));
const rating = (input) => value("IEC_AMPACITY", block(input));
const same = (ours, expected) => expectRelative(ours, expected, 1e-6);
const hot = (rho20, alpha, area, theta) => (rho20 * (1 + alpha * (theta - 20))) / (area * 1e-6);
const ring = (rho, D, d) => (rho / (2 * Math.PI)) * Math.log(D / d);

test("the examples use every construction and installation", () => {
  const inputs = EXAMPLE_CIRCUITS.map(exampleInput);
  for (const label of ["installation", "construction", "bonding"]) {
    expect(inputs.map((input) => input[label])).toEqual(
      expect.arrayContaining(Object.keys(CIRCUIT_LABELS[label].words)),
    );
  }
  expect(new Set(EXAMPLE_CIRCUITS.map((example) => example.cable)).size).toBe(CATALOGUE.length);
});

test("a form that shows only what applies loses no input of an example, and asks for none that it lacks", () => {
  for (const input of EXAMPLE_CIRCUITS.map(exampleInput)) {
    const shown = Object.fromEntries(Object.entries(input).filter(([label]) => applies(label, resolve(input))));
    expect(studied(shown).rated.current).toBe(studied(input).rated.current);
    expect(
      Object.keys(CIRCUIT_LABELS).filter((label) => isRequired(label, resolve(input)) && input[label] === undefined),
    ).toEqual([]);
  }
});

test("a low-voltage cable with steel wires: T1 with its bedding, λ2, and four cores as three", () => {
  const input = cable("1 kV 4x95", { "armour wires": 50 });
  const of = results(input);
  const laidUp = 13.7 * (1 + 2 / Math.sqrt(3));
  same(
    of("T1"),
    value("IEC_T1", 3.5, 11.5, 2.5, "construction", "three-core round", "t", 2.2) +
      3 * ring(5 - 3.5, laidUp + 2.8, laidUp),
  );
  same(of("T3"), value("IEC_T3", 5, laidUp + 6.8, 2.2));
  same(of("yp"), value("IEC_YP", of("Rdc"), 50, 11.5, 13.7));
  const RA = 1.2 * hot(13.8e-8, 4.5e-3, 50 * Math.PI, of("armour temperature"));
  same(
    of("lambda2"),
    value("IEC_LAMBDA2", "three-core wire", of("R"), 50, "RA", RA, "dA", laidUp + 4.8, "c", 13.7 / Math.sqrt(3)),
  );
  same(of("rating"), value("IEC_RATING", 75, ...["R", "Wd", "T1", "T2", "T3", "T4"].map(of), 3, 0, of("lambda2")));
  expect(rating({ ...input, cores: 3 })).toBe(of("rating"));
});

test("belted paper sectors under lead and steel tape", () => {
  const of = results(cable("11 kV 3x95"));
  const [r1, t, d, dA] = [14.1, 4.8, 36.8, 43.2];
  same(of("T1"), value("IEC_T1", 6, 11.4, 3.4, "construction", "three-core sector", "t", t, "r1", r1));
  same(of("T2"), value("IEC_T2", 6, 38.6, 1.5));
  same(of("yp"), value("IEC_YP", of("Rdc"), 50, 11.4, 11.4 + t, 0.8, "sector"));
  const Rs = hot(21.4e-8, 4e-3, Math.PI * d * 1.8, of("sheath temperature"));
  same(
    of("lambda1"),
    value("IEC_LAMBDA1_MULTICORE", "three-core sector", of("R"), Rs, d, 50, "r1", r1, "t", t, "dA", dA, "delta", 1.6),
  );
  same(of("lambda2"), value("IEC_LAMBDA2", "three-core tape", of("R"), 50, "s", 11.4 + t, "dA", dA, "delta", 1.6));
});

test("a pipe-type cable: 1.5 on the effects and the screen loss, the pipe's loss and the oil", () => {
  const of = results(cable("138 kV"));
  const core = 41.5 + 25.6 + 0.26;
  same(of("R"), value("IEC_RAC", of("Rdc"), of("ys"), of("yp"), true));
  same(
    of("lambda1 circulating"),
    value("IEC_LAMBDA1_MULTICORE", "pipe", of("R"), of("Rs"), core - 0.13, 60, "s", core),
  );
  same(of("lambda2"), value("IEC_LAMBDA2", "pipe", of("R"), 60, "s", core, "dd", 206));
  const oil = (of("screen temperature") + of("armour temperature")) / 2;
  same(of("T2"), 0.26 / (1 + 0.1 * 0.0026 * oil * 2.15 * core));
});

test("non-magnetic armour lies in parallel with the screen, on their r.m.s. diameter (2.4.1)", () => {
  const input = cable("11 kV 1x400", { formation: "trefoil", bonding: "both ends", "armour wires": 55 });
  const of = results(input);
  const screen = hot(1.7241e-8, 3.93e-3, Math.PI * 32.9 * 0.1, of("screen temperature"));
  const armour = hot(2.84e-8, 4.03e-3, 55 * Math.PI, of("armour temperature"));
  const both = value(
    "IEC_LAMBDA1",
    "trefoil",
    "both ends",
    of("R"),
    1 / (1 / screen + 1 / armour),
    Math.sqrt((32.9 ** 2 + 37.4 ** 2) / 2),
    43.8,
    50,
  );
  same(of("lambda1") + of("lambda2"), both);
  same(of("lambda2") / of("lambda1"), screen / armour);
});

test("a sparse wire screen in a buried touching trefoil takes 1.07 on T1 and 1.6 on T3; nowhere else", () => {
  const laid = (more) => results(cable("33 kV 1x300", { formation: "trefoil", bonding: "both ends", ...more }));
  const [touching, spaced] = [laid({}), laid({ spacing: 100 })];
  same(touching("T1"), 1.07 * spaced("T1"));
  same(touching("T3"), 1.6 * spaced("T3"));
  same(laid({ voltage: 66 })("T1"), 1.16 * spaced("T1"));
  same(laid({ installation: "air" })("T3"), spaced("T3"));
});

test("d.c. has no skin, dielectric or sheath loss, and two cables heat each other", () => {
  const of = results(cable("1.5 kV", { formation: "two", spacing: 100 }));
  const T4 = (1.2 / (2 * Math.PI)) * (Math.acosh(1600 / 31.2) + 0.5 * Math.log(1 + 16 ** 2));
  same(of("rating"), Math.sqrt(75 / (7.78e-5 * (1 + 4.03e-3 * 70) * (ring(3.5, 31.2, 23.2) + T4))));
});

test("several cables in a duct share its resistance, on their equivalent diameter", () => {
  const duct = {
    installation: "ducts",
    duct: "PE",
    "duct outer diameter": 160,
    "duct inner diameter": 141,
    "cables per duct": 3,
  };
  const of = results(cable("33 kV 1x300", { ...duct, formation: "trefoil", bonding: "both ends" }));
  const inside = value(
    "IEC_T4_DUCT",
    "PE",
    of("overall diameter"),
    141,
    160,
    of("duct temperature"),
    "cables per duct",
    3,
  );
  same(of("T4"), 3 * (inside + value("IEC_T4", 1.2, 800, 160)));
});

test("equal circuits side by side add their images; touching ones follow the touching formula", () => {
  const one = results(cable("11 kV 3x185"));
  // Known loss factors make the three cables' losses equal.
  same(
    results(cable("11 kV 3x185", { circuits: 3, "circuit spacing": 200, lambda1: 0.01, lambda2: 0.05 }))("T4"),
    one("T4") + (1.2 / (2 * Math.PI)) * Math.log(1 + 8 ** 2),
  );
  same(
    results(cable("11 kV 3x185", { circuits: 3, "circuit spacing": "touching", lambda1: 0.01, lambda2: 0.05 }))("T4"),
    1.2 * (0.475 * Math.log(3200 / one("overall diameter")) - 0.346),
  );
});

test("backfill as poor as the soil changes nothing, and air and sun agree with their clause functions", () => {
  same(
    rating({ ...CASE_0_1, installation: "backfill", "bank width": 600, "bank height": 500, "bank resistivity": 1 }),
    821.7763334,
  );
  const of = results({ ...CASE_0_1, installation: "air", "solar radiation": 800 });
  same(of("T4"), value("IEC_T4_AIR", "trefoil", 75.5, of("surface temperature") - 20));
  same(
    of("rating"),
    value(
      "IEC_RATING",
      70,
      ...["R", "Wd", "T1", "T2", "T3", "T4"].map(of),
      1,
      of("lambda1"),
      0,
      "absorption",
      0.4,
      "De",
      75.5,
      "solar radiation",
      800,
    ),
  );
});

test("drying: the two-zone rating is 1.4.2's, and to avoid it R is taken at the temperature reached", () => {
  const partial = results({ ...CASE_0_1, drying: "partial", "dry resistivity": 2.5, "critical temperature": 50 });
  const terms = (of) => [70, ...["R", "Wd", "T1", "T2", "T3", "T4"].map(of), 1, of("lambda1"), 0, "delta theta x", 30];
  same(partial("rating"), value("IEC_RATING", ...terms(partial), "drying", "partial", "v", 2.5));
  const avoided = results({ ...CASE_0_1, drying: "avoid", "critical temperature": 50 });
  expectNear(avoided("surface temperature"), 50, 1e-5);
  same(avoided("Rdc"), value("IEC_RDC", 2.83e-5, avoided("conductor temperature"), "copper"));
  same(avoided("rating"), value("IEC_RATING", ...terms(avoided), "drying", "avoid"));
  same(rating({ ...CASE_0_1, drying: "avoid", "critical temperature": 89 }), 821.7763334);
});

describe("two flat circuits", () => {
  const double = {
    ...CASE_0_1,
    "sheath thickness": 3,
    formation: "flat",
    spacing: 100,
    bonding: "single point",
    circuits: 2,
    "circuit spacing": 300,
  };

  test.each(["table", "field"])("take the eddy losses of IEC 60287-1-2, by the %s method", (method) => {
    const { states } = studied({ ...double, "phase order": "RSTRST", "eddy method": method }).rated;
    states.forEach(({ R, Rs, lambda1 }, at) => {
      const six = call(
        "IEC_LAMBDA1_DOUBLE",
        "RSTRST",
        R,
        Rs,
        69.9,
        100,
        100,
        50,
        3,
        Rs * Math.PI * 69.9 * 3e-6,
        method,
      );
      // In the circuit each neighbour's sheath has its own temperature, which the field feels a little.
      expectRelative(lambda1, six[at][0], method === "table" ? 1e-9 : 0.02);
    });
  });

  test("warn, with both ratings, exactly where the field method gives over 0.5 per cent less", () => {
    const large = {
      ...double,
      area: 2500,
      "conductor diameter": 63,
      "conductor type": "Milliken",
      spacing: undefined,
      "circuit spacing": undefined,
      installation: "buried",
    };
    const verdicts = [double, large].flatMap((base) =>
      ["RSTRST", "TSRTSR", "RSTTSR", "TSRRST"].map((order) => {
        const input = { ...base, "phase order": order };
        const lower = rating({ ...input, "eddy method": "field" }) < 0.995 * rating(input);
        expect(/give [\d.]+ A, but the field method gives [\d.]+ A/.test(value("IEC_CHECK", block(input)))).toBe(lower);
        return lower;
      }),
    );
    expect(new Set(verdicts).size).toBe(2);
  });
});

test("two cables take the field model's eddy loss when asked: 2·m²/(1 + m²)·z² when far apart", () => {
  const of = results({
    ...CASE_0_1,
    formation: "two",
    spacing: 1000,
    bonding: "single point",
    "eddy method": "field",
    "sheath thickness": 0.1,
  });
  const m = (100 * Math.PI * 1e-7) / of("Rs");
  expectRelative(of("lambda1"), (of("Rs") / of("R")) * ((2 * m * m) / (1 + m * m)) * (67 / 2000) ** 2, 0.01);
});

test("screened cores with no metal given are rated as if under wires, with a warning", () => {
  const [bare, wired] = [undefined, 0.5].map((area) =>
    cable("11 kV 3x185", { "screen thickness": undefined, "screen area": area }),
  );
  expectRelative(results(bare)("T2"), results(wired)("T2"), 0.002);
  expect(value("IEC_CHECK", block(bare))).toMatch(/No metal screen is given/);
});

test("a transposed row takes 2.3.2, by its word or by its flag", () => {
  const of = results({ ...CASE_0_1, formation: "flat transposed", spacing: 200 });
  same(of("lambda1"), value("IEC_LAMBDA1", "flat transposed", "both ends", of("R"), of("Rs"), 67.7, 200, 50));
  expect(rating({ ...CASE_0_1, formation: "flat", transposed: true, spacing: 200 })).toBe(of("rating"));
});

const STEEL_DUCT = { installation: "ducts", duct: "steel", "duct outer diameter": 140, "duct inner diameter": 130 };

test.each([
  [{ system: "dc" }, /^voltage is 132 kV d\.c\./],
  [{ armour: "steel tape", "armour thickness": 1 }, /^armour is steel tape on a single-core/],
  [
    { armour: "steel wire", "armour wire diameter": 5, "armour lay": 900, bonding: "single point" },
    /^bonding is single point; 2\.4\.2\.1/,
  ],
  [STEEL_DUCT, /^duct is steel round one a.c. single-core/],
  [{ ...STEEL_DUCT, duct: "PE", "duct inner diameter": 70 }, /^duct inner diameter is 70 mm, but the cable needs 75.5/],
  [{ formation: "two", bonding: "single point" }, /^formation is two/],
  [{ formation: "flat", spacing: 60 }, /^spacing is 60 mm/],
  [
    { formation: "flat", spacing: 200, circuits: 2, "circuit spacing": 300 },
    /^circuit spacing is 300 mm between centres/,
  ],
  [{ installation: "air", tiers: 4, "tier spacing": 300 }, /IEC 60287-2-2/],
  [{ installation: "air", mounting: "single" }, /^mounting is single/],
  [{ installation: "backfill", "bank width": 140, "bank height": 400, "bank resistivity": 0.7 }, /^bank width/],
  [{ formation: "trefoil", spacing: 2000 }, /^depth leaves the cables/],
  [{ cores: 2, construction: "screened" }, /^construction is screened with 2 cores/],
  [{ cores: 3 }, /^construction is needed/],
  [{ insulation: "solid paper" }, /^max temperature is needed/],
  [{ bonding: undefined }, /^bonding is needed/],
  [{ sheath: undefined }, /^sheath is needed/],
  [{ "armour wire diameter": 2 }, /^armour is needed/],
  [{ "diameter over insulation": 60 }, /^diameter over insulation makes the layer 13.35 mm thick/],
  [{ "conductor diameter": 15 }, /^conductor diameter is 15 mm/],
  [{ ambient: 95 }, /^ambient is 95/],
  [{ "tan delta": 0.2 }, /can carry no current/],
  [{ bonding: "cross bonded", "minor section p": 1.1 }, /^minor section q is needed/],
])("%j is refused by name", (change, message) =>
  expect(refusal("IEC_AMPACITY", block({ ...CASE_0_1, ...change }))).toMatch(message),
);

test.each([
  [{ ...CASE_0_1, "conductor diameter": undefined }, /conductor diameter is estimated/],
  [{ ...CASE_0_1, R: 2.83e-5 }, /R is less than the hot conductor's d.c. resistance/],
  [{ ...CASE_0_1, R0: 2.4e-5 }, /R0 is less than that of 630 mm² of solid copper/],
  [{ ...CASE_0_1, sheath: "none" }, /No screen or sheath is given for this 132 kV cable/],
  [{ ...CASE_0_1, installation: "air", mounting: "three touching vertical" }, /but formation is trefoil/],
  [cable("11 kV 3x185", { formation: "flat", spacing: 200 }), /spacing is not used, as one cable is rated/],
  [{ ...CASE_0_1, area: 633 }, /IEC 60228 has no 633 mm²/],
  [{ ...CASE_0_1, oversheath: undefined }, /oversheath is taken at 6/],
  [{ ...CASE_0_1, oversheath: undefined, "oversheath thickness": undefined }, /No oversheath is given/],
  [{ ...CASE_0_1, "max temperature": 250 }, /above the usual 90/],
  [{ ...CASE_0_1, depth: 120 }, /depth is only 120 mm/],
  [{ ...CASE_0_1, installation: "air", mounting: "clipped", "oversheath thickness": 8 }, /hold up to 80 mm/],
  [{ ...CASE_0_1, "dry resistivity": 3 }, /dry resistivity is not used/],
  [{ ...CASE_1, edition: "2001" }, /later editions have a higher ks/],
  [
    { ...CASE_1, "conductor type": "stranded", area: 1600, "conductor diameter": 50 },
    /xp is 2.9\d+; the formula for yp holds up to 2.8/,
  ],
])("warning %#", (input, message) => expect(value("IEC_CHECK", block(input))).toMatch(message));
