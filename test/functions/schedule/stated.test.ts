import { FROM_EXCEL } from "../../../src/cells/cell";
import { statedSummary } from "../../../src/documents/stated-summary";
import { openSchedule } from "../../../src/functions/schedule/open";
import { block, call, column, value } from "../../support/call";
import { IEC_SCHEDULE } from "../../../src/functions/schedule/schedule";
import { run } from "../../../src/functions/runtime/run";

const SITE = block({
  designation: "N2XS2Y 1x630RM/50 12/20 kV",
  installation: "buried",
  formation: "trefoil",
  bonding: "both ends",
  depth: 1200,
  ambient: 30,
  "soil resistivity": 2,
});
const TABLE = ["depth", 800, "ambient", 20, "soil resistivity", 1.5];
const GROUPED = ["circuits", 3, "circuit spacing", 400];
const ours = (...more) => value("IEC_AMPACITY", SITE, ...more);
const check = (stated, ...more) =>
  call(
    "IEC_SCHEDULE",
    [
      ["Circuit", "Iz (A)"],
      ["F1", stated],
    ],
    SITE,
    "outputs",
    "difference",
    ...more,
  )[1];

test.each([
  "Stated rating",
  "Iz",
  "Ampacity (A)",
  "Current rating",
  "Derated rating [A]",
  "Rating (A)",
  "Cable rating",
])("a column headed %s is checked", (heading) => {
  const result = call(
    "IEC_SCHEDULE",
    [
      ["Circuit", heading],
      ["F1", 1.04 * ours()],
      ["F2", 3 * ours()],
    ],
    SITE,
    "outputs",
    "difference",
  );
  expect(column(result, "difference")).toEqual([expect.closeTo(4, 6), expect.closeTo(200, 6)]);
  expect(column(result, "Status")).toEqual([
    expect.stringMatching(/^OK/),
    expect.stringMatching(/^The stated rating .* 200\.0 % above [^:]*$/),
  ]);
});

test("tolerance sets what is said, and a low or unreadable stated rating costs nothing", () => {
  expect(check(1.04 * ours(), "tolerance", 2)[3]).toContain("4.0 % above");
  expect(check(1.08 * ours(), "tolerance", "10 %")[3]).toMatch(/^OK/);
  expect(check(0.5 * ours()).slice(3)).toEqual([expect.stringMatching(/^OK/), expect.closeTo(-50, 6)]);
  const [, , row] = call(
    "IEC_SCHEDULE",
    [
      ["Circuit", "Iz"],
      ["F1", 100],
      ["F2", "TBC"],
    ],
    SITE,
  );
  expect([row[0], row[3]]).toEqual([ours(), expect.stringContaining("TBC")]);
});

test.each([
  [/grouping left out\./, [], GROUPED],
  [/sheath loss left out\./, ["lambda1", "0"], []],
  [/table conditions .*IEC 60502-2\)\./, TABLE, []],
  [/table conditions .*, and grouping left out/, TABLE, GROUPED],
  [/rating factor left out/, [], ["rating factor", 0.8]],
])("the cause %s is named within 1 per cent, and not beyond", (cause, theirs, site) => {
  expect(check(1.008 * ours(...theirs), ...site)[3]).toMatch(cause);
  expect(check(1.015 * ours(...theirs), ...site)[3]).not.toMatch(cause);
});

test("a trench that was left out is the cause, and one cable's rating is told from the phase's", () => {
  const rows = [
    ["Trench", "Iz", "Load"],
    ["T1", ours(), 300],
    ["T1", 100, 300],
  ];
  expect(call("IEC_SCHEDULE", rows, SITE, "circuit spacing", 400)[1][3]).toContain("grouping left out");
  expect(check(ours(), "cables per phase", 2, "circuit spacing", 400)[3]).toMatch(/A a cable .*grouping left out/);
});

test("neither our own results, a catalogue's ratings nor a rating before derating is a stated rating", () => {
  const status = (rows, ...more) => call("IEC_SCHEDULE", rows, SITE, ...more)[1][3];
  const earlier = ["Rating (A)", "Load (%)", "Conductor temperature (°C)", "Status", "difference (%)"];
  expect(
    status([
      ["Depth", ...earlier],
      [900, 2000, 10, 30, "OK", 1],
    ]),
  ).toMatch(/^OK/);
  expect(
    status([
      ["Circuit", "It", "Iz"],
      ["F1", 2000, 100],
    ]),
  ).toMatch(/^OK/);
  expect(
    status(
      [
        ["Circuit", "Site"],
        ["F1", "a"],
      ],
      [
        ["Site", "Depth", "Current rating"],
        ["a", 900, 2000],
        ["b", 900, 2000],
      ],
    ),
  ).toMatch(/^OK/);
});

test("the check is summed up", () => {
  const rows = [
    ["Circuit", "Iz", "Depth"],
    ["F1", 100, null],
    ["F2", ours(...TABLE), null],
    ["F3", 2 * ours(), null],
    ["F4", 100, "deep"],
    ["F5", null, 900],
  ];
  const findings = [];
  const result = run(IEC_SCHEDULE, [rows, SITE], FROM_EXCEL, (finding) => findings.push(finding));
  expect(statedSummary(openSchedule(rows, [SITE], FROM_EXCEL), result, findings)).toEqual([
    "Stated ratings: 3 checked, 2 more than 5 % above ours, and 1 in rows that are not rated.",
    "The furthest above is F3, by 100.0 %.",
    "Likely causes: table conditions used in place of the site's (1).",
  ]);
});
