import { FROM_EXCEL } from "../../src/cells/cell";
import { CIRCUIT_LABELS } from "../../src/inputs/labels";
import { InputError } from "../../src/findings";
import { openSchedule } from "../../src/functions/schedule/open";
import { look } from "../../src/taskpane/schedule/look";
import { bytesOf, CALL_BYTES, partsOf } from "../../src/taskpane/schedule/parts";
import { rate } from "../../src/taskpane/schedule/rate";
import { NO_SETTINGS } from "../../src/taskpane/schedule/settings";
import { contentsOf } from "../../src/taskpane/schedule/contents";
import { survey } from "../../src/taskpane/schedule/survey";
import { firstTab } from "../../src/taskpane/shell/first-tab";
import { findSchedules } from "../../src/taskpane/schedule/find";
import { call } from "../../src/index";
import { memoryWorkbook } from "../support/memory-workbook";
import { MESSY } from "../support/messy-schedule";
import { placeOf } from "../support/places";

const SITE = { installation: "buried", conditions: "IEC 60502-2", formation: "trefoil", bonding: "both ends" };
const seen = (workbook, chosen?) => look(workbook, chosen, () => false);

async function surveyed(workbook, given = {}, chosen?) {
  const settings = { ...NO_SETTINGS, ...given };
  const { unrated } = await seen(workbook, chosen);
  const contents = contentsOf(unrated, settings.columns);
  return { found: unrated, ...contents, ...survey(unrated.grid, contents, settings) };
}

async function rated(workbook, settings, own?) {
  const { found, inputs } = await surveyed(workbook, settings, own?.schedule);
  const said = await rate(workbook, found, inputs, own);
  return { said, ...(await seen(workbook)).rated };
}

/** One circuit's rating by itself, from a call that owes nothing to the pane. */
const alone = (designation, ...more) =>
  call(
    "IEC_AMPACITY",
    "designation",
    designation,
    "conditions",
    "IEC 60502-2",
    "installation",
    "buried",
    ...more,
  )[0][0];
const byName = ({ rows }, name) => rows.find((row) => row.name === name);

describe("finding the schedule", () => {
  test("a messy one is found under its titles, and is the first tab", async () => {
    const workbook = memoryWorkbook({ Works: MESSY });
    const { found, circuits, readings } = await surveyed(workbook);
    expect([found.place, circuits]).toEqual([placeOf("Works!A4:F14"), 6]);
    expect(readings.map(({ label }) => label)).toEqual([
      undefined,
      undefined,
      undefined,
      "designation",
      "load",
      undefined,
    ]);
    expect(await firstTab(workbook)).toBe("Schedule");
  });

  test.each([
    ["nothing", []],
    [
      "a budget",
      [
        ["Item", "Cost"],
        ["Rent", 900],
        ["Tea", 12],
      ],
    ],
    [
      "a block of inputs",
      [
        ["voltage", 11],
        ["area", 95],
        ["conductor", "copper"],
        ["depth", 800],
      ],
    ],
    [
      "a record of loads",
      [
        ["Time", "Load (A)"],
        [0, 100],
        [1, 120],
      ],
    ],
  ])("a sheet that holds %s has none", async (_, rows) => {
    expect(await firstTab(memoryWorkbook({ Sheet: rows }))).toBe("Circuit");
  });
});

describe("what is asked", () => {
  const workbook = memoryWorkbook({ Works: MESSY });

  test("only what some row lacks, and the conditions stand in for the ground", async () => {
    expect((await surveyed(workbook)).asked).toEqual(
      expect.arrayContaining(["installation", "conditions", "formation"]),
    );
    const { asked, lacking, ready, supplied } = await surveyed(workbook, { site: SITE });
    expect(asked.toSorted()).toEqual([...Object.keys(SITE), "ambient", "circuits", "depth", "soil resistivity"].sort());
    expect([lacking.size, ready, [...supplied.get("depth")]]).toEqual([0, 5, [800]]);
  });

  test("an answer that no row needs any longer is not written", async () => {
    const { inputs } = await surveyed(workbook, {
      site: { ...SITE, installation: "air", depth: "900", ambient: "35" },
    });
    expect(inputs.site).toEqual({ ...SITE, installation: "air", ambient: 35 });
  });

  test("a cable's own fact is asked for only if no name gives it, as the answer would override them all", async () => {
    const asked = async (...names) =>
      (await surveyed(memoryWorkbook({ S: [["Tag", "Cable"], ...names.map((name, at) => [`C${at}`, name])] }))).asked;
    expect(await asked("N2XSY 1x240", "N2XSY 1x95")).toContain("voltage");
    expect(await asked("N2XSY 1x240", "NYY 4x35")).not.toContain("voltage");
  });

  test("a load in kW brings the power factor, and the voltage where the cables are of one class", async () => {
    const loads = (...names) =>
      memoryWorkbook({ S: [["Tag", "Cable", "Load (kW)"], ...names.map((name, at) => [`C${at}`, name, 37])] });
    const site = { ...SITE, "power factor": "0.8", "supply voltage": "400 V" };
    const { rows } = await rated(loads("NYY 4x35", "NYY 4x50"), { site });
    expect((rows[0].load * rows[0].rating) / 100).toBeCloseTo(37 / (Math.sqrt(3) * 0.4 * 0.8), 6);
    const { asked } = await surveyed(loads("NYY 4x35", "N2XSY 1x95 6/10 kV"), { site });
    expect([asked.includes("power factor"), asked.includes("supply voltage")]).toEqual([true, false]);
  });

  test("a schedule of sizes alone is asked what kind of cable they are", async () => {
    const sizes = memoryWorkbook({
      S: [
        ["Circuit", "Size (mm2)"],
        ["A1", 35],
        ["A2", 95],
      ],
    });
    const { rows, own } = await rated(sizes, {
      site: { ...SITE, voltage: "1", conductor: "copper", insulation: "PVC", cores: "4" },
    });
    expect(rows.map(({ verdict }) => verdict)).toEqual(["OK", "OK"]);
    expect(own.settings.site).not.toHaveProperty("formation");
  });

  test.each(Object.keys(CIRCUIT_LABELS.installation.words))(
    "%s: once all is answered, every named cable is rated",
    async (installation) => {
      const site = {
        ...{
          ...SITE,
          installation,
          depth: "4000",
          duct: "PE",
          "duct outer diameter": "110",
          "duct inner diameter": "96",
        },
        ...{ "bank width": "800", "bank height": "600", "bank resistivity": "1", "trough perimeter": "1.5 m" },
        ...{ "tunnel diameter": "3 m", "tunnel length": "500", "air speed": "2", "inlet temperature": "20" },
      };
      const { rows } = await rated(memoryWorkbook({ Works: MESSY }), { site });
      expect(rows.filter(({ verdict }) => verdict === "unread").map(({ name }) => name)).toEqual(["W4"]);
    },
  );

  test("each distinct name is listed with its cable, or with why it is none", async () => {
    const { names } = await surveyed(workbook, { site: SITE });
    expect(names).toHaveLength(6);
    expect(names[0].read).toMatchObject({ area: 240, conductor: "aluminium", insulation: "XLPE" });
    expect(names.filter(({ read }) => read instanceof InputError).map(({ name }) => name)).toEqual(["Type K"]);
  });
});

describe("rating", () => {
  test("the results lie beside their rows, the worst is listed first, and the user's cells are as they were", async () => {
    const workbook = memoryWorkbook({ Works: MESSY });
    const before = workbook.values("Works!A1:G40");
    const outcome = await rated(workbook, { site: SITE });
    expect(workbook.values("Works!A1:G40")).toEqual(before);
    expect(outcome.rows.map(({ name, verdict }) => `${name} ${verdict}`)).toEqual([
      ...["F2 overloaded", "W3 overloaded", "W4 unread", "F1 OK", "W2 OK", "W1 OK"],
    ]);
    expect(workbook.values("Works!H11")[0][0]).toBeCloseTo(alone("NYY-J 4x35"), 3);
    expect(byName(outcome, "W2")).toMatchObject({ result: placeOf("Works!H11"), source: placeOf("Works!A11:F11") });
    expect(byName(outcome, "W2").rating).toBe(workbook.values("Works!H11")[0][0]);
    expect(workbook.formats).toContainEqual({ area: placeOf("Works!K5:K34"), status: true });
  });

  test("a value typed in a spare row of the site, and a circuit added under the schedule, are used", async () => {
    const workbook = memoryWorkbook({ Works: MESSY });
    await rated(workbook, { site: SITE });
    await workbook.type("Site!A9", [["ambient", 35]]);
    await workbook.type("Works!A15", [["W5", "Sub B", "Shed", "NYY-J 4x35", 50]]);
    expect(byName((await seen(workbook)).rated, "W5").rating).toBeCloseTo(alone("NYY-J 4x35", "ambient", 35), 3);
  });

  test("a circuit under the range is pointed out, and setting up again takes it in with the site as it now is", async () => {
    const workbook = memoryWorkbook({ Works: MESSY });
    await rated(workbook, { site: SITE });
    await workbook.type("Site!A9", [["ambient", 35]]);
    await workbook.type("Works!A35", [["W9", "Sub B", "Shed", "NYY-J 4x35", 50]]);
    const { missed, own } = (await seen(workbook)).rated;
    expect(missed.row).toBe(34);
    const again = await rated(workbook, own.settings, own);
    expect(byName(again, "W9")).toMatchObject({ result: placeOf("Works!H35") });
    expect(byName(again, "W9").rating).toBeCloseTo(alone("NYY-J 4x35", "ambient", 35), 3);
    expect(workbook.values("Site!A1")).toEqual([["No longer used"]]);
  });

  test("cells beside the schedule are stepped over", async () => {
    const workbook = memoryWorkbook({ Works: MESSY });
    await workbook.type("Works!I12", [["mine"]]);
    const outcome = await rated(workbook, { site: SITE });
    expect(workbook.values("Works!I12")).toEqual([["mine"]]);
    expect(byName(outcome, "F1").result).toEqual(placeOf("Works!K6"));
  });

  test.each(["Cable Type", "Designation", "Kabeltyp"])(
    "a name under %s can be told what it stands for",
    async (heading) => {
      const workbook = memoryWorkbook({
        Works: MESSY.map((cells) => cells.map((cell) => (cell === "Cable Type" ? heading : cell))),
      });
      const outcome = await rated(workbook, { site: SITE, names: { "Type K": "NYY 4x10" } });
      expect(byName(outcome, "W4").rating).toBeCloseTo(alone("NYY 4x10"), 3);
      expect(byName(outcome, "W2")).toMatchObject({ findings: [] });
      expect(outcome.own.settings.names).toEqual({ "Type K": "NYY 4x10" });
    },
  );

  test("a column can be read as another input, in another unit, or ignored", async () => {
    const workbook = memoryWorkbook({
      S: [
        ["Tag", "Cable", "Dig", "Ambient"],
        ["A1", "NYY 4x35", 1.5, 45],
        ["A2", "NYY 4x35", 0.6, 45],
      ],
    });
    const outcome = await rated(workbook, { site: SITE, columns: { Dig: "depth (m)", Ambient: "ignore" } });
    expect(byName(outcome, "A1")).toMatchObject({ findings: [] });
    expect(byName(outcome, "A1").rating).toBeCloseTo(alone("NYY 4x35", "depth", 1500), 3);
  });

  test.each([false, true])(
    "a Table is referred to by name, and its results spill clear of it (totals: %s)",
    async (hasTotals) => {
      const columns = ["Tag", "Cable", "Load"];
      const rows = [
        [],
        [null, ...columns],
        [null, "A1", "NYY 4x35", 90],
        [null, "A2", "NYY 4x50", 95],
        hasTotals ? [null, "All", null, 185] : [],
      ];
      const tables = [
        { name: "Feeders", place: placeOf(`S!B2:D${hasTotals ? 5 : 4}`), columns, hasHeader: true, hasTotals },
      ];
      const workbook = memoryWorkbook({ S: rows }, { tables });
      const outcome = await rated(workbook, { site: SITE });
      expect(workbook.formula("S!F2")).toMatch(/^=IEC_SCHEDULE\(Feeders\[/);
      expect(outcome.rows).toHaveLength(2);
      expect(workbook.values("S!F4")[0][0]).toBeCloseTo(alone("NYY 4x50"), 3);
    },
  );

  test("a catalogue on another sheet is found and joined", async () => {
    const catalogue = [
      ["Cable type", "Designation", "Insulation thickness"],
      ["Type K", "NYY 4x10", 1],
      ["Type L", "NYY 4x16", 1],
    ];
    const outcome = await rated(memoryWorkbook({ Works: MESSY, Catalogue: catalogue }), { site: SITE });
    expect(byName(outcome, "W4").rating).toBeCloseTo(alone("NYY 4x10", "insulation thickness", 1), 3);
    expect(byName(outcome, "W2").rating).toBeCloseTo(alone("NYY-J 4x35"), 3);
  });
});

describe("the block of columns", () => {
  const blockOf = ({ calls: [{ call: one }] }) => one.args.at(-1).map((row) => row.map((cell) => cell || ""));
  const DUG = [
    ["Tag", "Cable", "Dig", "Ambient", "Ib (A)"],
    ["A1", "NYY 4x35", 1.5, 45, 50],
    ["A2", "NYY 4x35", 0.6, 45, 60],
  ];

  test("is that of IEC_COLUMNS, as values on the site's sheet", async () => {
    const workbook = memoryWorkbook({ S: DUG });
    const outcome = await rated(workbook, { site: SITE });
    expect(workbook.formula("S!G1")).toMatch(/"columns", Site!\$A\$\d+:\$D\$\d+\)$/);
    expect(blockOf(outcome)).toEqual(call("IEC_COLUMNS", DUG, ...Object.entries(SITE).flat()));
    expect(outcome.own.settings.columns).toEqual({});
  });

  test("holds the user's choices, and setting up again keeps them and what was typed into it", async () => {
    const workbook = memoryWorkbook({ S: DUG });
    const first = await rated(workbook, { site: SITE, columns: { Dig: "depth (m)" } });
    expect(blockOf(first)[3].slice(0, 3)).toEqual(["Dig", "depth", "m"]);
    await workbook.type(`Site!B${first.calls[0].call.sources.at(-1).row + 5}`, [["ignore", null]]);
    const { own } = (await seen(workbook)).rated;
    expect(own.settings.columns).toEqual({ Dig: "depth (m)", Ambient: "ignore" });
    const again = await rated(workbook, own.settings, own);
    expect(byName(again, "A1").rating).toBeCloseTo(alone("NYY 4x35", "depth", 1500), 3);
  });

  test("ends no warning about a column, until the user chooses to ignore it", async () => {
    const rows = [
      ["Tag", "Cable", "Ambeint"],
      ["A1", "NYY 4x35", 45],
    ];
    const verdict = async (columns) =>
      (await rated(memoryWorkbook({ S: rows }), { site: SITE, columns })).rows[0].verdict;
    expect([await verdict({}), await verdict({ Ambeint: "ignore" })]).toEqual(["warned", "OK"]);
  });
});

describe("tables as they come", () => {
  const amperes = ({ rating, load }) => Math.round((rating * load) / 100);
  const ONE = [
    ["Tag", "Cable", "Load (A)"],
    ["A1", "NYY 4x35", 50],
    ["A2", "NYY 4x50", 60],
  ];

  test("a header in row 100 is found, and so is its formula", async () => {
    const notes = Array.from({ length: 99 }, (_, at) => [`Note ${at + 1}`]);
    const outcome = await rated(memoryWorkbook({ S: [...notes, ...ONE] }), { site: SITE });
    expect(byName(outcome, "A1").result).toEqual(placeOf("S!E101"));
    expect(byName(outcome, "A1").rating).toBeCloseTo(alone("NYY 4x35"), 3);
  });

  test("a table with no header says so, until one of its columns is chosen by number", async () => {
    const bare = await rated(memoryWorkbook({ S: ONE.slice(1) }), { site: SITE });
    expect(bare.rows[0].findings.map(({ code }) => code)).toContain("no-header");
    const workbook = memoryWorkbook({ S: ONE.slice(1) });
    expect((await surveyed(workbook)).readings.map(({ heading }) => heading)).toContain("column 3");
    const outcome = await rated(workbook, { site: SITE, columns: { "column 3": "load (A)" } });
    expect(outcome.rows.map(amperes).sort()).toEqual([50, 60]);
    expect(workbook.values("S!E1")[0][0]).toBeCloseTo(alone("NYY 4x35"), 3);
  });

  test("three header rows, merged, bring no warning of merged cells", async () => {
    const header = [
      ["Circuit", null, "Design"],
      ["Tag", "Cable", "Load"],
      [null, null, "(A)"],
    ];
    const workbook = memoryWorkbook({ S: [...header, ...ONE.slice(1)] }, { merged: ["S!A2:A3"] });
    expect((await surveyed(workbook)).found.merged).toBe(false);
    expect(amperes(byName(await rated(workbook, { site: SITE }), "A2"))).toBe(60);
  });

  test("a wider table under a second header is read by its own headings", async () => {
    const second = [[], ["Tag", "Length (m)", "Cable", "Ambient", "Load (A)"], ["B1", 31, "NYY 4x16", 35, 70]];
    const workbook = memoryWorkbook({ S: [...ONE, ...second] });
    const { circuits, names } = await surveyed(workbook, { site: SITE });
    expect([circuits, names.map(({ name }) => name)]).toEqual([3, ["NYY 4x35", "NYY 4x50", "NYY 4x16"]]);
    const outcome = await rated(workbook, { site: SITE, columns: { "table 2: Ambient": "ignore" } });
    expect(amperes(byName(outcome, "B1"))).toBe(70);
    expect(byName(outcome, "B1").rating).toBeCloseTo(alone("NYY 4x16"), 3);
    expect(outcome.own.settings.columns).toEqual({ "table 2: Ambient": "ignore" });
  });

  test("each part of a long schedule takes the header of its own table", async () => {
    const remark = "x".repeat(20_000);
    const many = (row) => Array.from({ length: 150 }, (_, at) => row(at));
    const rows = [
      ["Tag", "Cable", "Load (A)", "Remarks"],
      ...many((at) => [`A${at}`, "NYY 4x35", 50, remark]),
      ["Tag", "Current (A)", "Cable type", "Remarks"],
      ...many((at) => [`B${at}`, 70, "NYY 4x50", remark]),
    ];
    const outcome = await rated(memoryWorkbook({ S: rows }), { site: SITE });
    expect([outcome.calls.length, outcome.rows.length]).toEqual([3, 300]);
    for (const row of outcome.rows) expect(amperes(row)).toBe(row.name[0] === "A" ? 50 : 70);
    expect(outcome.own.settings.columns).toEqual({});
  });

  test("rows that are no power cables are counted apart", async () => {
    const others = [
      ["K1", "Control cable 12x1.5", null],
      ["L1", "ACSR Dog overhead line", 200],
      ["S1", "Spare", null],
    ];
    const { rows, setAside } = await rated(memoryWorkbook({ S: [...ONE, ...others] }), { site: SITE });
    expect(rows.map(({ verdict }) => verdict)).toEqual(["OK", "OK"]);
    expect(setAside).toBe("Set aside: 1 control cable, 1 overhead line and 1 row with no cable.");
  });

  test("other sheets' schedules are found, and a site or a catalogue is none", async () => {
    const workbook = memoryWorkbook({ North: ONE, Cover: [["Project"], ["Rev A"]], South: ONE, Catalogue: ONE });
    await rated(workbook, { site: SITE });
    const found = await findSchedules(workbook, await workbook.sheets());
    expect(found.map(({ sheet }) => sheet)).toEqual(["North", "South"]);
  });
});

describe("a large schedule", () => {
  const remark = "x".repeat(20_000);
  const rows = (count, trench) => [
    ["Tag", "Cable", "Load", "Remarks", "Trench"],
    ...Array.from({ length: count }, (_, at) => [
      `C${at}`,
      `NYY 4x${at % 2 ? 35 : 50}`,
      20 + (at % 7),
      remark,
      trench?.(at) ?? null,
    ]),
  ];

  test("is rated in calls of under 5 MB, each row beside its own", async () => {
    const workbook = memoryWorkbook({ S: rows(300) });
    const { said, calls, rows: listed } = await rated(workbook, { site: SITE });
    expect(said).toContain("in 3 parts");
    for (const { call: one } of calls) expect(bytesOf(one.args.flat())).toBeLessThan(1.01 * CALL_BYTES);
    expect(listed).toHaveLength(300);
    const ratings = [alone("NYY 4x50"), alone("NYY 4x35")];
    workbook.values("S!G2:G301").forEach(([rating], at) => expect(rating).toBeCloseTo(ratings[at % 2], 3));
  });

  test("is never cut through a trench", () => {
    const trench = (at) => (at === 100 || at === 140 ? "far apart" : `T${Math.floor(at / 7)}`);
    const parts = partsOf(openSchedule(rows(300, trench), [[["columns"]], [["auto"]]], FROM_EXCEL), 0);
    const partOf = (at) => parts.findIndex(({ end }) => at + 1 < end);
    expect(parts.length).toBeGreaterThan(1);
    for (let at = 1; at < 300; at++) if (trench(at) === trench(at - 1)) expect(partOf(at)).toBe(partOf(at - 1));
    expect(partOf(100)).toBe(partOf(140));
  });
});
