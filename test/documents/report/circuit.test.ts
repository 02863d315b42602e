import { hashOf } from "../../../src/documents/report/fingerprint";
import { headline } from "../../../src/documents/step-text";
import { findFunction } from "../../../src/functions/registry";
import { VERSION } from "../../../src/version";
import { value } from "../../support/call";
import { TB880 } from "../../support/cli";
import { FEEDER, reportOf, SITE, textOf, traced, TRENCH } from "./reading";

const CASE = Object.entries({ ...TB880, bonding: "both ends", ambient: 20 });
const report = (...more) => reportOf("IEC_AMPACITY", [CASE, ...more]);
const verdict = (html) => textOf(/<div class="verdict.*?<\/dl>/s.exec(html)[0]);
const fingerprint = (html) => /<code>(.*?)</.exec(html)[1];

test("the verdict sets TB 880's 821.8 A against the load", () => {
  expect(verdict(report("load", 700))).toMatch(/within the rating The margin is 121.8 A.* 821.8 A .* 85.2 %/);
  expect(verdict(report("load", 900))).toMatch(/^ Overloaded The load exceeds the rating by 78.2 A/);
  expect(verdict(report())).toMatch(/Rated at 821.8 A No load is given/);
});

test("the report of IEC_SIZE sets the cable that it chose against the load", () => {
  const html = reportOf("IEC_SIZE", [
    700,
    [
      ["Cable", "Area"],
      ["630 Cu", 630],
    ],
    CASE,
  ]);
  expect(verdict(html)).toMatch(/within the rating The margin is 121.8 A/);
  expect(html).not.toContain("cyclic method");
});

test("a verdict is not green while there is a warning", () => {
  const html = report("load", 700, "fault current", 200, "fault duration", 1);
  expect(html).toContain('class="verdict warning"');
  expect(verdict(html)).toMatch(/within the rating, with \d warning/);
});

test.each([
  [["rating factor", 0.8]],
  [["cables per phase", 2, "circuit spacing", 500]],
  [["cables per phase", 2, "circuit spacing", 500, "rating factor", 0.8]],
  [["installation", "tray", "circuits", 3]],
  [["load factor", 0.7]],
])("with %j the answer is the cell's, and not one conductor's", (more) => {
  const { explanation } = traced("IEC_AMPACITY", [CASE, ...more]);
  expect(headline(explanation).value).toBeCloseTo(value("IEC_AMPACITY", CASE, ...more), 3);
});

test.each(["IEC_EMERGENCY", "IEC_HEADROOM", "IEC_PROFILE_RATING", "IEC_TIME_TO_LIMIT"])(
  "%s is headed by its cell",
  (name) => {
    const args = [...findFunction(name).example, "rating factor", 0.9];
    expect(headline(traced(name, args).explanation).value).toBeCloseTo(value(name, ...args), 2);
  },
);

test("a temperature is judged against its limit", () => {
  expect(textOf(reportOf("IEC_TEMPERATURE", [900, CASE]))).toMatch(/That is over its limit of 90 °C/);
  expect(textOf(reportOf("IEC_TEMPERATURE", [821.7, CASE]))).toMatch(/That is within its limit of 90 °C/);
});

test("the title block holds what is given, and nothing else", () => {
  const block = (html) => textOf(/<dl class="block">.*?<\/dl>/s.exec(html)[0]).trim();
  expect(block(report())).toBe("Project Circuit Revision Prepared by Checked by Date");
  expect(block(reportOf("IEC_AMPACITY", [CASE], 0, { project: "Quay", date: "1 May" }))).toBe(
    "Project Quay Circuit Revision Prepared by Checked by Date 1 May",
  );
});

test("the first page has the layers with their sizes, the depth, and every value that was not given", () => {
  const first = textOf(reportOf("IEC_AMPACITY", [FEEDER]).split("</section>")[0]);
  expect(first).toContain("Insulation, XLPE 5.5 thick");
  expect(first).toMatch(/ 800 .*Buried, trefoil touching/);
  const assumed = traced("IEC_AMPACITY", [FEEDER]).explanation.steps.filter((s) => s.input && s.source !== "given");
  expect(assumed.length).toBeGreaterThan(20);
  for (const { quantity, source } of assumed)
    for (const words of [quantity, source]) expect(first.toLowerCase()).toContain(words.toLowerCase());
});

test("thermal resistances cite their clauses as second-hand, and it ends with its record", () => {
  const html = report();
  for (const [symbol, clause] of [
    ["T1", "4.1.2"],
    ["T3", "4.1.4"],
    ["Tg", "4.2.4"],
  ])
    expect(new RegExp(`data-symbol="${symbol}".*?"source">(.*?)<`).exec(html)[1]).toBe(
      `IEC 60287-2-1:2015, ${clause} (second-hand)`,
    );
  expect(textOf(html)).toMatch(new RegExp(`Record Program iec-cables ${VERSION} Edition .*60287.* Fingerprint`));
});

test("what matters most is charted, with the rating that each change gives", () => {
  const drier = value("IEC_AMPACITY", CASE, "soil resistivity", 1.2).toFixed(1);
  expect(textOf(report())).toMatch(new RegExp(`depends most on soil resistivity.*±20 %.* ${drier} \\(\\+\\)`));
});

test("in a trench the soil changes for every circuit at once, and the isotherms are drawn", () => {
  const text = textOf(reportOf("IEC_GROUP", [TRENCH, SITE], 1));
  const { explanation } = traced("IEC_GROUP", [TRENCH, SITE, "soil resistivity", 1.8], 1);
  expect(text).toContain(`${headline(explanation).value.toFixed(1)} (+)`);
  expect(text).toMatch(/ 40 °C .*isotherms at the circuits' loads/);
});

test("no isotherms are drawn where they would leave out a crossing's heat", () => {
  expect(
    report("heat sources", [
      ["depth", "heat", "angle"],
      [1600, 40, 90],
    ]),
  ).not.toContain("isotherms");
});

test("the fingerprint is FNV-1a, and follows the inputs but not their order or units", () => {
  // The test vectors of the FNV specification.
  expect(["", "a", "foobar"].map(hashOf)).toEqual(["cbf29ce484222325", "af63dc4c8601ec8c", "85944171f73967e8"]);
  const plain = fingerprint(report());
  expect(fingerprint(reportOf("IEC_AMPACITY", [[...CASE].reverse(), "depth", "1 m"], 0, { project: "Quay" }))).toBe(
    plain,
  );
  expect(fingerprint(report("depth", 1000.01))).not.toBe(plain);
  const busier = TRENCH.map((row, at) => (at === 3 ? [...row.slice(0, -1), 91] : row));
  const [before, after] = [TRENCH, busier].map((rows) => fingerprint(reportOf("IEC_GROUP", [rows, SITE], 1)));
  expect(after).not.toBe(before);
  const profile = (last) => fingerprint(reportOf("IEC_PROFILE", [[[0], [1], [2]], [[500], [600], [last]], CASE]));
  expect(profile(400)).not.toBe(profile(401));
});
