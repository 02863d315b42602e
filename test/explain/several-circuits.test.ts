/** The steps of circuits that are solved with others. Each step is checked against the engine as it is made. */
import { headline } from "../../src/documents/step-text";
import { CABLE, SITE, traced, TRENCH } from "../documents/report/reading";
import { call, expectRelative } from "../support/call";

const stepOf = ({ steps }, symbol) => steps.find((step) => step.symbol === symbol);
const DUCTS = ["duct", "PE", "duct outer diameter", 110, "duct inner diameter", 94];
const BANK = ["bank width", 1400, "bank height", 700, "bank resistivity", 0.9];
const SINGLE_CORES = TRENCH.slice(0, 3);

test.each([
  ["in soil", TRENCH, []],
  ["laid flat", SINGLE_CORES, ["formation", "flat", "spacing", 90]],
  ["in ducts", TRENCH, ["installation", "ducts", ...DUCTS]],
  ["in a backfill", TRENCH, ["installation", "backfill", ...BANK]],
  ["with a dry zone", TRENCH, ["drying", "partial", "dry resistivity", 2.5, "critical temperature", 45]],
  ["kept moist", TRENCH, ["drying", "avoid", "critical temperature", 70]],
  ["in a trough", TRENCH, ["installation", "trough", "trough perimeter", 2000]],
  ["in air", TRENCH, ["installation", "air"]],
  ["on a tray", TRENCH, ["installation", "tray"]],
  ["by the field method", TRENCH, ["thermal method", "field"]],
  [
    "beside a heat source",
    TRENCH,
    [
      "heat sources",
      [
        ["x", "depth", "heat"],
        [1200, 1200, 20],
      ],
    ],
  ],
  ["with a load factor", TRENCH, ["load factor", 0.7]],
  ["with a rating factor", TRENCH, ["rating factor", 0.95]],
  ["with one that crosses", TRENCH.map((row, at) => [...row, ["angle", null, null, 90][at]]), []],
])("a group %s: each row's steps end in its cell", (_, rows, more) => {
  const cells = call("IEC_GROUP", rows, SITE, ...more);
  for (let row = 1; row < rows.length; row++)
    expectRelative(headline(traced("IEC_GROUP", [rows, SITE, ...more], row).explanation).value, cells[row][0], 1e-6);
});

test("a neighbour's heating is ρ/2π·ln(d′/d), by its image", () => {
  const rows = [
    ["Circuit", "x", "load"],
    ["A", 0, 100],
    ["B", 600, 100],
  ];
  const { explanation } = traced("IEC_GROUP", [rows, SITE, "designation", "NYY 4x95"], 1);
  const { value, formula } = stepOf(explanation, "T_p1_k2");
  expectRelative(value, (1.5 / (2 * Math.PI)) * Math.log(Math.hypot(600, 1600) / 600), 1e-9);
  expect(formula).toContain("LN(");
});

test.each([
  ["with loads", [250, 300, 90]],
  ["with one load left blank", [250, null, 90]],
  ["with none", [null, null, null]],
])("a schedule's trench %s is never shown alone", (_, loads) => {
  const rows = TRENCH.map((row, at) => (at === 0 ? [...row, "trench"] : [...row.slice(0, -1), loads[at - 1], "T1"]));
  const cells = call("IEC_SCHEDULE", rows, SITE);
  for (const row of [1, 2, 3])
    expectRelative(headline(traced("IEC_SCHEDULE", [rows, SITE], row).explanation).value, cells[row][0], 1e-6);
});

const row = (apart) => [["x", "y", "phase"], ...[..."RSTRST"].map((phase, at) => [at * apart, 0, phase])];
const TREFOILS = [
  ["x", "y", "phase"],
  ...[0, 300].flatMap((x) => [
    [x, 0, "R"],
    [x + 39, 0, "S"],
    [x + 19.5, 33.8, "T"],
  ]),
];

test.each([
  ["spaced", row(150), []],
  ["cross bonded", row(150), ["bonding", "cross bonded"]],
  ["in touching trefoils", TREFOILS, []],
  ["in ducts", row(200), ["installation", "ducts", ...DUCTS]],
  ["in a backfill", row(150), ["installation", "backfill", ...BANK]],
  ["in air", row(150), ["installation", "air"]],
  ["by the field method", row(150), ["thermal method", "field"]],
  ["with a neutral", [...row(150), [900, 0, "N"]], []],
  ["with no screen", row(100), ["designation", "NYY 1x240"]],
])("cables in parallel, %s: the steps give the phase's rating and each cable's temperature", (_, layout, more) => {
  const args = [layout, SITE.filter(([label]) => label !== "formation"), "designation", CABLE, ...more];
  const [, ...cells] = call("IEC_PARALLEL", ...args);
  const { explanation } = traced("IEC_PARALLEL", args);
  expectRelative(headline(explanation).value, cells[0][2], 1e-6);
  cells.forEach((cable, at) =>
    expectRelative((stepOf(explanation, `theta_c_c${at + 1}`) ?? stepOf(explanation, "theta_c")).value, cable[6], 1e-6),
  );
});
