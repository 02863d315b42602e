/** One physical arrangement, through every function that can state it: the same findings, and numbers within 1 %. */
import fc from "fast-check";
import { statusOf } from "../../src/sentences";
import { SEED } from "../support/circuits";
import { argumentsOf, asInputs, asLayout, asRows, checked } from "../support/ways";

/** The standard's symmetric formulas differ this much from a placed group. */
const AGREEMENT = 0.01;

const SINGLE_CORES = { designation: "NA2XS2Y 1x240 RM/25 12/20 kV", bonding: "both ends" };
const CABLES = { "a trefoil": { ...SINGLE_CORES, formation: "trefoil" }, "a multicore": { designation: "NYY 4x95" } };

const GROUND = { installation: "buried", depth: 800, ambient: 20, "soil resistivity": 1.5 };
const BANK = { "bank width": 2400, "bank height": 500, "bank resistivity": 0.8 };
const TUNNEL = { "tunnel diameter": 3000, "tunnel length": 500, "air speed": 2, "inlet temperature": 20, depth: 6000 };

/** Each site, with a finding that it must give. Those that would give none have too hot a limit. */
const HOT = { "max temperature": 120 };
const SITES = {
  shallow: [{ ...GROUND, depth: 150 }, "shallow-depth"],
  "with a hot limit": [{ ...GROUND, ...HOT }, "limit-above-usual"],
  "in drying soil": [{ ...GROUND, ...HOT, drying: "partial", "dry resistivity": 2.5, "critical temperature": 50 }],
  "in ducts": [{ ...GROUND, installation: "ducts", duct: "110 mm PE" }, "duct-assumed"],
  "in backfill": [{ ...GROUND, ...HOT, ...BANK, installation: "backfill" }],
  "beside a heat source": [{ ...GROUND, ...HOT, "heat sources": [{ x: 2500, depth: 1000, heat: 30 }] }],
  "by the field method": [{ ...GROUND, ...HOT, "thermal method": "field" }],
  "with a load factor": [{ ...GROUND, "load factor": 0.7 }, "rated-as-daily-peak"],
  "with too great a fault": [{ ...GROUND, "fault current": 40, "fault duration": 1 }, "fault-not-withstood"],
  "in the sun": [{ installation: "air", ambient: 35, "solar radiation": 900, ...HOT }],
  "on a tray": [{ installation: "tray", ambient: 35, ...HOT }],
  "in a tunnel": [{ ...GROUND, ...HOT, ...TUNNEL, installation: "tunnel" }],
};
const sites = Object.entries(SITES).map(([where, [site, code = "limit-above-usual"]]) => [where, site, code]);
const arrangements = sites.flatMap((site) => Object.entries(CABLES).map(([what, cable]) => [what, ...site, cable]));

/** Seeded, and different for each arrangement. */
let draws = 0;
const draw = (min, max) => fc.sample(fc.noBias(fc.integer({ min, max })), { seed: SEED + draws++, numRuns: 1 })[0];

const kindsOf = (findings, except = []) =>
  findings
    .filter(({ code }) => !except.includes(code))
    .map(({ code, severity, label }) => `${code}, ${severity}, ${label}`)
    .sort();

const answersOf = (ways) => Object.entries(ways).map(([way, answer]) => ({ way, ...answer() }));

/** Holds every answer to the first, and gives the codes of the first. */
function expectAlike(answers, { numbers = ["rating", "temperature"], except = [] } = {}) {
  const kinds = kindsOf(answers[0].findings, except);
  expect(answers.map(({ way, findings }) => [way, kindsOf(findings, except)])).toEqual(
    answers.map(({ way }) => [way, kinds]),
  );
  for (const name of numbers) {
    const [first, ...rest] = answers.filter((answer) => answer[name] !== undefined);
    const apart = rest.filter((answer) => !(Math.abs(answer[name] / first[name] - 1) <= AGREEMENT));
    expect(apart.map((answer) => `${answer.way}: ${name} ${answer[name]}, not ${first[name]}`)).toEqual([]);
  }
  return answers[0].findings.map(({ code }) => code);
}

const ratingOf = (inputs) => checked("IEC_AMPACITY", ...argumentsOf(inputs)).cells[0][0];

/** Notes of what rows assume and `circuits` states: that the circuits are alike, and equally loaded. */
const OF_ROWS = ["shared-rating", "circuits-taken-as-alike"];

describe.each(arrangements)("%s %s", (_, __, site, code, cable) => {
  const inputs = { ...cable, ...site };
  const [percent, count, apart] = [draw(105, 115), draw(2, 3), draw(400, 600)];
  const several = { ...inputs, circuits: count, "circuit spacing": apart };

  test("overloaded, it is the same through every way to state one circuit, and IEC_CHECK says so", () => {
    const loaded = { ...inputs, load: Math.round((ratingOf(inputs) * percent) / 100) };
    const answers = answersOf(asInputs(loaded));
    expect(expectAlike(answers)).toEqual(expect.arrayContaining([code, "overloaded"]));
    expect(checked("IEC_CHECK", ...argumentsOf(loaded)).cells).toEqual([[statusOf(answers[0].findings)]]);

    // IEC_TEMPERATURE checks no fault. Having no rating, it reports an overload as the temperature that it comes to.
    if (site["fault current"]) return;
    const { cells, findings } = checked("IEC_TEMPERATURE", loaded.load, ...argumentsOf(inputs));
    const atLoad = { way: "IEC_TEMPERATURE", temperature: cells[0][0], findings };
    expect(expectAlike([atLoad, ...answers], { except: ["overloaded", "over-temperature"] })).toContain(
      "over-temperature",
    );
  });

  // Rows in a tunnel are rated as if clear of each other, and warn of it.
  if (site.installation === "tunnel") return;
  // In air, rows that have no x do not know how far off the others' field is.
  const amongRows = { except: site.depth ? [] : ["slight-neighbour-field"] };
  const except = [...OF_ROWS, ...amongRows.except];

  test("several with no load have the rating that circuits gives them", () => {
    const rows = answersOf(asRows(inputs, count, apart));
    expect(expectAlike([...answersOf(asInputs(several)), ...rows], { except })).toContain(code);
    expectAlike(rows, amongRows);
  });

  // A row's rating is with the others at their loads, so only the rows' ratings can be compared.
  test("several at a load have the temperature that circuits gives them", () => {
    const load = Math.round(0.6 * ratingOf(several));
    const rows = answersOf(asRows({ ...inputs, load }, count, apart));
    const all = [...answersOf(asInputs({ ...several, load })), ...rows];
    expect(expectAlike(all, { numbers: ["temperature"], except })).toContain(code);
    expectAlike(rows, amongRows);
  });

  test("as the cables of one phase they carry so many times as much", () => {
    const { circuits, ...shared } = several;
    const [{ rating, findings }] = answersOf({ one: asInputs(several).IEC_AMPACITY });
    const inParallel = answersOf(asInputs({ ...shared, "cables per phase": circuits }));
    expectAlike(inParallel);
    expectAlike([{ way: "circuits", rating: circuits * rating, findings }, ...inParallel], {
      except: ["equal-shares-assumed", "no-other-circuit"],
    });
  });
});

test.each(sites)("three single cores %s are the same as a formation and as a layout", (_, site, code) => {
  const spacing = draw(200, 300);
  const inputs = { ...SINGLE_CORES, bonding: "single point", ...site };
  const flat = { ...inputs, formation: "flat", spacing };
  const load = Math.round(1.1 * ratingOf(flat));
  const cables = [..."RST"].map((phase, at) => ({ x: spacing * (at - 1), y: 0, phase }));
  const answers = answersOf({ ...asInputs({ ...flat, load }), ...asLayout({ ...inputs, load }, cables) });
  // A layout lists every cable, so it has no need to ask whether there are more.
  expect(expectAlike(answers, { except: ["no-other-circuit"] })).toEqual(expect.arrayContaining([code, "overloaded"]));
});

test.each(sites.filter(([, site]) => site.depth < TUNNEL.depth))(
  "IEC_FIELD %s has the findings of IEC_TEMPERATURE, and the surface temperature of IEC_RESULT",
  (_, site, code) => {
    const inputs = { ...CABLES["a multicore"], "thermal method": "field", ...site };
    const load = ratingOf(inputs);
    const onAxis = { "x from": 0, "x to": 0, "depth from": site.depth, "depth to": site.depth, step: 100 };
    const field = checked("IEC_FIELD", [["Circuit", "x"], ["F1", 0]], ...argumentsOf({ ...inputs, ...onAxis, load })); // prettier-ignore
    const { findings } = checked("IEC_TEMPERATURE", load, ...argumentsOf(inputs));
    const ofCircuit = field.findings.filter((one) => one.code !== "field-of-peak-as-steady");
    expect(kindsOf(ofCircuit)).toEqual(kindsOf(findings));
    // Neither checks a fault, and both say so.
    expect(findings.map((one) => one.code)).toContain(site["fault current"] ? "unused" : code);
    // In a duct the field shows the duct's outside, and it draws a daily peak as if it were steady.
    if (site.duct ?? site["load factor"]) return;
    const [[surface]] = checked("IEC_RESULT", "surface temperature", ...argumentsOf(inputs)).cells;
    expect(Math.abs(field.cells[1][1] / surface - 1)).toBeLessThan(AGREEMENT);
  },
);

test("the steps of an overloaded circuit say that it is overloaded", () => {
  const { cells, findings } = checked(
    "IEC_EXPLAIN",
    ...argumentsOf({ ...CABLES["a multicore"], ...GROUND, load: 400 }),
  );
  expect(cells.flat().join(" ")).toContain(statusOf(findings.filter(({ code }) => code === "overloaded")));
  expect(findings.map(({ code }) => code)).toContain("overloaded");
});

test("a group with a heat source, by the field method, settles in time to its steady temperatures", () => {
  const rows = [["Circuit", "x", "cables per phase"], ["A", -300, 2], ["B", 300, 1]]; // prettier-ignore
  const sources = [{ x: 1000, depth: 1200, heat: 40 }];
  const inputs = argumentsOf({
    ...CABLES["a multicore"],
    ...GROUND,
    "thermal method": "field",
    "heat sources": sources,
  });
  const loads = [200, 100];
  const loaded = rows.map((row, at) => [...row, at === 0 ? "Load" : loads[at - 1]]);
  const steady = checked("IEC_GROUP", loaded, ...inputs).cells.slice(1);
  const [, ...last] = checked("IEC_GROUP_PROFILE", [[0], [9000]], [loads, loads], rows, ...inputs).cells.at(-1);
  expect(last.map((theta, at) => Math.abs(theta / steady[at][2] - 1) < AGREEMENT)).toEqual([true, true]);
});
