import fc from "fast-check";
import { call } from "../../support/call";

const SITE = ["conditions", "IEC 60502-2", "installation", "buried", "circuit spacing", 300];
const LV = ["4x95 Cu XLPE SWA 0.6/1 kV", "NYY 4x35", "2x16 Cu XLPE SWA 0.6/1 kV", "NAYY 4x150 SE"];
const SLIPS = [
  "TBC",
  "?",
  "Spare",
  "#N/A",
  "see dwg",
  "Road",
  "14 AWG",
  "750 mm",
  "3Cx35",
  "NYY 4x16",
  "kVA",
  "Yes",
  0.89,
  110,
  1e9,
  null,
];

/** Each column's usual cells. Its heading decides it. */
const HEADED = {
  "Load (A)": [40, 90, null],
  "Load kW": [15, 37, "TBC"],
  PF: [0.85, 90],
  Voltage: [400, 415, "0.4 kV", 690],
  Depth: [0.8, 900, "1.2 m"],
  "Ground Temp": [10, 25],
  "Soil Rho": [90, 1.2],
  "No. of Runs": [1, 2, "2R"],
  "Install Method": ["Buried", "tray", "Air"],
  "Derating factor": [0.9, 80],
  Length: [80, "TBC"],
  Iz: [100, 300],
  Insulation: ["XLPE", null],
  Remarks: ["Existing", "Replaces 4x35 PVC SWA", null],
};

/** These are judged by their cells. */
const OPEN = {
  Method: ["tray", "buried"],
  "Temp rating": [70, 60],
  Description: ["Pump", "Fan 2"],
  Rating: [150, 250],
  Type: ["Power"],
  Phase: ["3ph", "1ph"],
};

const CABLES = [
  { "Cable type": LV },
  { "Cable type": ["XLPE/SWA/PVC", "NYY-J"], Size: ["3Cx95", "4x35"] },
  { "Cable type": ["4C Cu XLPE SWA 0.6/1 kV"], Size: [4, 10, "95 mm2"] },
];

const rowsOf = (columns, cells, limits) =>
  fc.array(fc.tuple(...Object.values(columns).map((usual) => fc.constantFrom(...cells(usual)))), limits);

const some = (all) => fc.subarray(Object.entries(all)).map(Object.fromEntries);

/** A schedule's rows, some of them in trench T1, and other rows to stand among them. */
const schedules = (columns, others) =>
  columns.chain((chosen) =>
    fc.record({
      header: fc.constant(["Tag", "Trench", ...Object.keys(chosen)]),
      own: rowsOf(chosen, (usual) => usual, { minLength: 5, maxLength: 6 }),
      inTrench: fc.constantFrom(0, 2),
      others: rowsOf(chosen, (usual) => [...usual, ...SLIPS], others),
      trenches: fc.array(fc.constantFrom(null, "T2", "Road", "TBC"), { minLength: 12, maxLength: 12 }),
      order: fc.array(fc.nat(), { minLength: 18, maxLength: 18 }),
    }),
  );

function resultsByTag(header, rows) {
  const results = call("IEC_SCHEDULE", [header, ...rows], ...SITE).slice(1);
  return Object.fromEntries(rows.map(([tag], at) => [tag, results[at]]));
}

/** An error quotes its row's number, which sorting changes. */
const shown = ([rating, load, temperature, status]) =>
  typeof rating === "number" ? [rating, load, temperature, status.replace(/row \d+/gi, "row")] : "no rating";

function staysTheSame({ header, own, inTrench, others, trenches, order }, deleted) {
  const rows = own.map((cells, at) => [`W${at}`, at < inTrench ? "T1" : null, ...cells]);
  const before = resultsByTag(header, rows);
  const kept = rows.slice(0, rows.length - deleted);
  const more = others.map((cells, at) => [`X${at}`, trenches[at], ...cells]);
  // A trench's rows lie in their order, so that is kept.
  const keyed = [...kept, ...more].map((row, at) => [at < inTrench ? order[0] + at : order[at], row]);
  const after = resultsByTag(
    header,
    keyed.sort(([a], [b]) => a - b).map(([, row]) => row),
  );
  const numbers = (result) => (Array.isArray(shown(result)) ? shown(result).slice(0, 3) : shown(result));
  for (const [tag] of kept) expect([tag, numbers(after[tag])]).toEqual([tag, numbers(before[tag])]);
  // An input that no row uses is named, so only what is said of the row's own cells is compared. A placeholder
  // is named either way, but in other words where no cell of its column fits.
  const ofCells = (result) =>
    String(result[3])
      .match(/Column "[^"]*" is [^.]*\./g)
      ?.filter((one) => !/not used|holds "TBC"/.test(one)) ?? [];
  for (const [tag] of kept) expect([tag, ofCells(after[tag])]).toEqual([tag, ofCells(before[tag])]);
}

test("where headings decide, no row changes as others are added, sorted, deleted and mistyped", () => {
  const columns = fc.tuple(fc.constantFrom(...CABLES), some(HEADED)).map(([cable, more]) => ({ ...cable, ...more }));
  fc.assert(fc.property(schedules(columns, { maxLength: 12 }), fc.nat(3), staysTheSame), { seed: 60287, numRuns: 150 });
});

test("where cells decide, no row changes while most rows still agree", () => {
  const cables = [...CABLES, { Cable: LV }, { Article: LV }];
  const columns = fc
    .tuple(fc.constantFrom(...cables), some(OPEN), some(HEADED))
    .map(([cable, open, { "Load (A)": load = [50] }]) => ({ ...cable, ...open, "Load (A)": load }));
  fc.assert(fc.property(schedules(columns, { maxLength: 3 }), fc.nat(1), staysTheSame), { seed: 60287, numRuns: 150 });
});

test("under IEC_COLUMNS's block, results are the same, and no row changes whatever the others hold", () => {
  const columns = fc
    .tuple(fc.constantFrom(...CABLES, { Cable: LV }), some(OPEN), some(HEADED))
    .map((parts) => Object.assign({}, ...parts));
  const holds = ({ header, own, others }) => {
    const rows = [header, ...own.map((cells, at) => [`W${at}`, null, ...cells])];
    const fixed = [...SITE, "columns", call("IEC_COLUMNS", rows, ...SITE)];
    const numbers = (results) =>
      results.slice(1, rows.length).map((row) => (typeof row[0] === "number" ? row.slice(0, 3) : "no rating"));
    const wanted = numbers(call("IEC_SCHEDULE", rows, ...SITE));
    expect(numbers(call("IEC_SCHEDULE", rows, ...fixed))).toEqual(wanted);
    const more = others.map((cells, at) => [`X${at}`, null, ...cells]);
    expect(numbers(call("IEC_SCHEDULE", [...rows, ...more, ...more], ...fixed))).toEqual(wanted);
  };
  fc.assert(fc.property(schedules(columns, { maxLength: 12 }), holds), { seed: 60287, numRuns: 80 });
});
