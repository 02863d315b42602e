import fc from "fast-check";
import { CellError, FROM_FILE } from "../../src/cells/cell";
import { Labels } from "../../src/cells/labels";
import { readNumber } from "../../src/cells/read-value";
import { CIRCUIT_LABELS } from "../../src/inputs/labels";
import { findFunction, FUNCTIONS } from "../../src/functions/registry";
import { run } from "../../src/functions/runtime/run";
import { block, call, down, expectNear, expectRelative, refusal, value } from "../support/call";
import { forAll } from "../support/circuits";
import { CABLE_0, CASE_0_1 } from "../support/published-cables";

const RATING = 821.7763334;
const BLOCK = block(CASE_0_1);
const [HEADER, ROW] = [Object.keys(CASE_0_1), Object.values(CASE_0_1)];
const without = (...labels) => BLOCK.filter(([label]) => !labels.includes(label));
const read = (label, text) => readNumber(text, label, CIRCUIT_LABELS[label]);
const CATALOGUE = [
  ["Cable type", ...Object.keys(CABLE_0)],
  ["Other", ...Object.values({ ...CABLE_0, area: 500 })],
  ["HV 630", ...Object.values(CABLE_0)],
];
const SITE = without(...Object.keys(CABLE_0));

test.each([
  ["a block", [BLOCK]],
  ["two blocks", [BLOCK.slice(0, 5), BLOCK.slice(5)]],
  ["a header and its row", [[HEADER, ROW]]],
  ["a header and a row apart", [[["Circuit", ...HEADER]], [["F1", ...ROW]]]],
  [
    "a header with its units, and a row apart",
    [
      [
        ["depth", "ambient"],
        ["m", "°F"],
      ],
      [[1, 68]],
      without("depth", "ambient"),
    ],
  ],
  ["names and values", BLOCK.flat()],
  ["a later value", [block({ ...CASE_0_1, depth: 3000 }), "depth", 1000]],
  [
    "blanks as 0, null and dashes",
    [
      BLOCK,
      [
        ["depth", 0],
        ["lambda1", 0],
        ["armour", 0],
        ["ambient", null],
        ["T3", "–"],
        [0, 0],
      ],
      "Wd",
      0,
      null,
    ],
  ],
  [
    "titles, notes, a heading and a total",
    [
      [
        ["Cable data", 0, 0],
        ["Input", "Value", "Unit"],
        ...BLOCK.map((row) => [...row, 0]),
        ["Note", "from the data sheet", 0],
        ["Total", 12, 0],
      ],
    ],
  ],
  ["a margin column", [BLOCK.map((row) => ["", ...row])]],
  [
    "a units column with remarks",
    [
      without("depth", "ambient"),
      [
        ["depth", 100, "cm"],
        ["ambient", 20, "from the survey"],
      ],
    ],
  ],
  [
    "units in labels",
    [
      without("depth", "voltage", "area"),
      [
        ["Burial depth [m]", 1],
        ["Voltage, V", 132_000],
        ["CSA_mm2", 630],
      ],
    ],
  ],
  [
    "other words",
    [
      BLOCK,
      [
        ["Conductor:", " CU "],
        ["sheath", "Aluminum"],
        ["Installation", "Direct-Buried"],
        ["BONDING", "solid bonding"],
        ["edition", 2001],
      ],
    ],
  ],
  ["a catalogue and a key", [CATALOGUE, SITE, "Cable type", "hv-630"]],
  [
    "a catalogue and a schedule's row",
    [CATALOGUE, [["Circuit", "Cable type", "Depth"]], [["F1", "HV 630", 1000]], SITE],
  ],
  [
    "a catalogue and a row that starts with the key",
    [
      [
        ["Cable type", "Depth", "Ambient"],
        ["HV 630", 1000, 20],
      ],
      CATALOGUE,
      SITE,
    ],
  ],
])("case 0-1 is read from %s", (_, args) => expectNear(value("IEC_AMPACITY", ...args), RATING, 1e-4));

test('"installation | duct" is a label and its value, unless an installation stands under it', () => {
  const ducts = [
    ["duct outer diameter", 140],
    ["duct inner diameter", 119.4],
  ];
  expectNear(value("IEC_AMPACITY", BLOCK, [["installation", "duct"], ["duct", "PE"], ...ducts]), 682.8144649, 1e-4);
  expectNear(
    value(
      "IEC_AMPACITY",
      BLOCK,
      [
        ["installation", "duct"],
        ["ducts", "PE"],
      ],
      ducts,
    ),
    682.8144649,
    1e-4,
  );
});

test.each([
  ["depth", "1 m", 1000],
  ["depth", "36 in", 914.4],
  ["depth", "1,000", 1000],
  ["depth", "1\u202f200,5", 1200.5],
  ["depth", "1.200,5 mm", 1200.5],
  ["depth", "1,200.5", 1200.5],
  ["depth", "1,200 m", 1200],
  ["ambient", "68 °F", 20],
  ["ambient", "−5 ºC", -5],
  ["ambient", "293.15 K", 20],
  ["soil resistivity", "1,000", 1],
  ["soil resistivity", "100 °C·cm/W", 1],
  ["soil resistivity", "1.2 K.m/W", 1.2],
  ["R0", "0.0283 ohm/km", 2.83e-5],
  ["R0", "28.3 µΩ/m", 2.83e-5],
  ["R0", "2,83E-05", 2.83e-5],
  ["R0", "2.83 x 10^-5 Ω/m", 2.83e-5],
  ["area", "500 kcmil", 253.354],
  ["area", "4/0 AWG", 107.219],
  ["area", "240 sq mm", 240],
  ["voltage", "0.6/1 kV", 1],
  ["voltage", "6.35/11 (12) kV", 11],
  ["voltage", "400 V", 0.4],
  ["loss-load factor", "55 %", 0.55],
  ["emergency hours", "30 min", 0.5],
  ["cores", "3C", 3],
  ["depth", "１２００ ｍｍ", 1200],
  ["R0", "2.83×10⁻⁵", 2.83e-5],
])("%s %s", (label, text, expected) => expectRelative(read(label, text), expected, 5e-6));

test("any number survives being typed with a decimal comma and spaces", () => {
  forAll(fc.integer({ min: 1000, max: 1_999_999 }), 300, (tenths) => {
    const text = (tenths / 10).toLocaleString("fr-FR", { minimumFractionDigits: 1 });
    expect(read("depth", text)).toBe(tenths / 10);
  });
});

test.each([
  [["depth", 1], /^depth is 1; wanted a number from 100 to/],
  [["depth", "1 kV"], /^depth has the unit "kV", which is of the wrong kind/],
  [["depth", "2 cubits"], /^depth has the unit "cubits", which is not known/],
  [[[["depth", 1000, "furlongs"]]], /^depth has the unit "furlongs"/],
  [[[["Depth (m)", 1, "mm"]]], /^depth has two units/],
  [["depth", "1 0 00"], /^depth/],
  [["area", "1,000"], /^area is "1,000", which is ambiguous/],
  [["soil resistivity", 100], /^soil resistivity is 100/],
  [["insulation resistivity", 0.286], /^insulation resistivity is 0.286/],
  [["R0", 0.0283], /^R0 is 0.0283 Ω\/m, but 630 mm² of copper has about/],
  [["voltage", "11/33"], /^voltage/],
  [["insulation thickness", 1, "voltage", 400], /^voltage is 400 kV, too much for 1 mm/],
  [[[["soil resistivty", 1]]], /did you mean "soil resistivity"\?/],
  [
    [
      [
        ["Circuit", "Ambeint", "depth"],
        ["F1", 25, 900],
      ],
    ],
    /did you mean "ambient"\?/,
  ],
  [["bonding", "singel point"], /^bonding is "singel point"; did you mean "single point"\?$/],
  [["formation", "square"], /^formation is "square"; wanted one of: single, two, trefoil, flat/],
  [["depth", new CellError("#N/A")], /^depth is the error #N\/A/],
  [[[["depth", 1000, "mm", "soil resistivity", 2.5]]], /^soil resistivity stands in a second block/],
  [[[["depth", 1000, 0, "bonding", "single point"]]], /^bonding stands in a second block/],
  [
    [
      [
        ["depth", 0, 2000],
        ["ambient", 0, 35],
      ],
    ],
    /^depth has a blank beside it and 2000 after that/,
  ],
  [["voltage to earth", 19], /^voltage to earth is 19 kV, too low/],
  [["depth", true], /^depth is TRUE/],
  [["depth"], /^depth has no value after it/],
  [
    [
      [
        ["depth", "ambient"],
        [900, 10],
        [1000, 15],
      ],
    ],
    /has 2 rows; wanted one/,
  ],
  [
    [
      [
        ["", 900],
        ["depth", 900],
      ],
    ],
    /900 has no label/,
  ],
])("%j is refused by name", (args, message) => expect(refusal("IEC_AMPACITY", BLOCK, ...args)).toMatch(message));

test("a true zero is text in Excel, and a number in a file", () => {
  expect(refusal("IEC_AMPACITY", without("ambient"), "ambient", 0)).toMatch(/^ambient is needed.*type 0 °C/);
  for (const zero of ["0 °C", "0", "none"])
    expectNear(value("IEC_AMPACITY", BLOCK, "ambient", zero), 932.0643822, 1e-4);
  expectNear(run(findFunction("IEC_AMPACITY"), [BLOCK, "ambient", 0], FROM_FILE)[0][0], 932.0643822, 1e-4);
});

test("ranges spill, with an error only in the cells that deserve one", () => {
  const grid = call("IEC_YS", down([3.608533e-5, "x", "96.14254 µΩ/m"]), [[50, 0]]);
  expect(grid.map((row) => row.map((cell) => cell.code ?? Number(cell.toFixed(6))))).toEqual([
    [0.060124, 0],
    ["#VALUE!", "#VALUE!"],
    [0.008835, 0],
  ]);
  expect(call("IEC_AMPACITY", BLOCK, "depth", [[1500, 0]])[0].map(Math.round)).toEqual([785, 822]);
  expect(refusal("IEC_YS", down([1e-5, 2e-5, 3e-5]), down([50, 60]))).toMatch(/^f is 2 by 1 cells/);
});

test("sizes beyond the limits are refused at once", () => {
  expect(refusal("IEC_SCHEDULE", new Array(500_001).fill(["depth"]), BLOCK)).toMatch(
    /^schedule has 500001 rows; the limit is 500000/,
  );
  expect(refusal("IEC_YS", new Array(2000).fill([1e-5]), [new Array(1000).fill(50)], [[1], [1]])).toMatch(
    /^ks is 2 by 1/,
  );
  expect(refusal("IEC_YS", new Array(3000).fill([1e-5]), [new Array(1000).fill(50)])).toMatch(
    /would spill 3000 by 1000/,
  );
});

test("no two labels of a function share a spelling, and every label finds itself", () => {
  for (const { rest } of FUNCTIONS) {
    for (const label of Object.keys(rest?.specs ?? {}))
      expect(Labels.of(rest.specs).find(label.toUpperCase()).name).toBe(label);
  }
});
