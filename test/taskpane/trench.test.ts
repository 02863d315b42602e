/** The Trench tab's numbers are those of the cells that it reads and writes. */
import { call } from "../../src/index";
import { EXAMPLE_CABLE, EXAMPLE_INPUTS } from "../../src/functions/circuit/example";
import { finish } from "../../src/numerics/work";
import { insert } from "../../src/taskpane/insert/insert";
import { added, withCircuitOf } from "../../src/taskpane/trench/add";
import { bodiesOf } from "../../src/taskpane/trench/bodies";
import { trenchInsertion } from "../../src/taskpane/trench/cells";
import { frameOf, shows } from "../../src/taskpane/trench/frame";
import { readSelection } from "../../src/taskpane/trench/from-selection";
import { refusalOf, statusesOf } from "../../src/taskpane/trench/messages";
import { OPENING, readTrench, withTexts } from "../../src/taskpane/trench/model";
import { snapped } from "../../src/taskpane/trench/snap";
import { figuresOf, groundIn, rateTrench } from "../../src/taskpane/trench/solve";
import { memoryWorkbook } from "../support/memory-workbook";
import { statusOf } from "../../src/sentences";

const rate = (trench) => finish(rateTrench(readTrench(trench)));
const bodies = (trench) => bodiesOf(readTrench(trench));
const first = { list: "rows", index: 0 } as const;
const [group, parallel] = [OPENING.circuits, OPENING["parallel cables"]];
const sharing = (trench, shared) => ({ ...trench, shared: { ...trench.shared, ...shared } });
const SITE = ["installation", "buried", "ambient", 20, "soil resistivity", 1.5, "bonding", "both ends"];

const numbersOf = ({ rating, percent, current, temperature }) => ({ rating, percent, current, temperature });

/** Inserts a trench at B2, selects its formula, and gives the rows that it spills. */
async function inserted(trench) {
  const workbook = memoryWorkbook({ Work: [] });
  workbook.select("Work!B2");
  await insert(workbook, trenchInsertion(readTrench(trench), rate(trench).result), async () => "cancel");
  const [{ formulas }] = await workbook.read([{ sheet: "Work", row: 1, column: 0, rows: 1, columns: 60 }]);
  const place = { sheet: "Work", row: 1, column: formulas[0].findIndex(Boolean), rows: 1, columns: 1 };
  await workbook.goTo(place);
  const [{ values }] = await workbook.read([{ ...place, rows: trench.rows.length + 1, columns: 12 }]);
  return {
    workbook,
    rows: values
      .slice(1)
      .map((cells) => ({ ...numbersOf(figuresOf(values[0], cells)), status: cells[values[0].indexOf("Status")] })),
  };
}

const TRENCHES = {
  "two circuits": group,
  "parallel cables": parallel,
  "reverse rotation, in ducts": sharing(parallel, { rotation: "reverse", installation: "ducts", duct: "110 mm PE" }),
  "true zeros and units": sharing(withTexts(group, first, { x: "0", load: "0", depth: "1.2 m" }), { ambient: "0" }),
  "a power, a cover and more outputs": sharing(withTexts(group, first, { load: "6 MVA", depth: "", cover: "600" }), {
    outputs: "equal rating, T4",
  }),
  "a pipe": { ...group, "heat sources": [{ x: "0", depth: "1300", temperature: "70", diameter: "200" }] },
  "a crossing": withTexts(group, first, { angle: "90", depth: "1200", x: "" }),
  "a layer": { ...group, "soil regions": [{ top: "0", bottom: "300", resistivity: "2.5" }] },
  "a multicore beside single cores": withCircuitOf(group, { designation: "NYY 4x95" }),
};

test.each(Object.entries(TRENCHES))("%s: the cells give the pane's figures, and read back", async (_, trench) => {
  const shown = rate(trench);
  expect(shown.refusal).toBeUndefined();
  const { workbook, rows } = await inserted(trench);
  expect(rows).toEqual(shown.rows.map((row) => ({ ...numbersOf(row), status: statusOf(row.findings) })));
  expect(rows.map(({ status }) => status).join()).not.toMatch(/column/i);
  const read = await readSelection(workbook);
  expect(read.findings).toEqual([]);
  expect(rate(read.trench).rows).toEqual(shown.rows);
});

test("the opening trench is the group that a user would type", () => {
  const table = [
    ["Circuit", "x", "depth", "load"],
    ["A", -300, 800, 250],
    ["B", 300, 800, 250],
  ];
  const typed = call("IEC_GROUP", table, "designation", group.rows[0].designation, "formation", "trefoil", ...SITE);
  expect(rate(group).rows[0]).toMatchObject({ rating: typed[1][0], temperature: typed[1][2], tone: "OK" });
});

describe("a selected formula", () => {
  const sheets = (formula, table, more = {}) =>
    memoryWorkbook({ Work: [[{ formula }]], Rows: table, Inputs: EXAMPLE_INPUTS, Cable: EXAMPLE_CABLE, ...more });

  test("keeps a catalogue, other units, and inputs that have no field of their own", async () => {
    const table = [
      ["Feeder", "Cable type", "x (m)", "Depth (m)", "Load", "Rating factor", "Dept"],
      ["North", "Big", -0.5, 1, 600, 0.9, 3],
      [],
      ["South", "Small", 0.5, 1.2, 450, null, 4],
    ];
    const Types = [
      ["Cable type", "area", "conductor diameter"],
      ["Big", 630, 30.3],
      ["Small", 400, 23.5],
    ];
    const formula = '=IEC_GROUP(Rows!A1:G4, Inputs!A1:B20, Types!A1:C3, "edition", "TB 880", "columns", "auto")';
    const workbook = sheets(formula, table, { Types });
    workbook.select("Work!A4");
    const { trench, index } = await readSelection(workbook);
    expect(index).toBe(1);
    expect(trench.rows).toMatchObject([
      { name: "North", x: "-500", "rating factor": "0.9" },
      { name: "South", depth: "1200", area: "400" },
    ]);
    expect(trench.shared.edition).toMatch(/880/);
    const { rows } = await inserted(trench);
    expect(rows.map(({ rating }) => rating)).toEqual(["A2", "A4"].map((at) => workbook.values(`Work!${at}`)[0][0]));
  });

  test("of heights about one depth gives each cable its own depth", async () => {
    const layout = [
      ["x", "y", "phase"],
      ...[..."RSTTSR"].map((phase, at) => [200 * (at % 3), at < 3 ? 250 : 0, phase]),
    ];
    const site = SITE.map((cell) => JSON.stringify(cell)).join();
    const workbook = sheets(`=IEC_PARALLEL(Rows!A1:C7, Cable!A1:B14, "depth", 1000, ${site})`, layout);
    const { trench } = await readSelection(workbook);
    expect(trench.rows.map(({ depth }) => Number(depth))).toEqual([875, 875, 875, 1125, 1125, 1125]);
    expect(rate(trench).rows[0].rating).toBeCloseTo(workbook.values("Work!C2")[0][0] as number, 6);
    // The cable is 75.5 mm across.
    const covered = await readSelection(
      sheets(`=IEC_PARALLEL(Rows!A1:C7, Cable!A1:B14, "cover", 900, ${site})`, layout),
    );
    expect(covered.trench.rows.map(({ depth }) => depth).slice(2, 4)).toEqual(["937.75", "1187.75"]);
  });

  test("that is refused for an overlap is read, to be mended by dragging", async () => {
    const table = [
      ["Circuit", "x", "Load"],
      ["North", 0, 600],
      ["South", 50, 450],
    ];
    const { trench } = await readSelection(sheets("=IEC_GROUP(Rows!A1:C3, Inputs!A1:B20)", table));
    expect(refusalOf(trench, rate(trench).refusal)).toMatch(/^The cables of North and South overlap/);
    expect(bodies(trench).map(({ x, depth }) => [x, depth])).toEqual([
      [0, 1000],
      [50, 1000],
    ]);
  });

  test("of another function is refused", async () => {
    await expect(readSelection(sheets("=IEC_AMPACITY(Inputs!A1:B20)", []))).rejects.toThrow(/IEC_GROUP or/);
  });
});

describe("things are called by their names, and not by their rows", () => {
  const refusal = (trench) => refusalOf(trench, rate(trench).refusal);
  const said = (trench) => statusesOf(trench, rate(trench).rows).map(({ text }) => text);

  test("circuits that have none of their own", () => {
    const rows = ["0", "5"].map((x) => ({ x, depth: "800", designation: "NYY 4x95" }));
    expect(refusal({ ...group, rows })).toMatch(/^The cables of Circuit 1 and Circuit 2 overlap/);
  });

  test("parallel cables", () => {
    const rows = parallel.rows.map((row, at) => ({ ...row, name: `K${at + 1}` }));
    const [{ x, depth }] = rows;
    expect(refusal({ ...parallel, rows: rows.with(1, { ...rows[1], x, depth }) })).toMatch(/^K1 and K2 overlap/);
  });

  test("heat sources", () => {
    const source = { x: "2000", depth: "600", heat: "10" };
    expect(refusal({ ...group, "heat sources": [source, { x: "3000", depth: "600" }] })).toContain("Source 2: heat is");
    expect(said({ ...group, "heat sources": [{ ...source, z: "5" }] }).join()).toContain("Source 1 has a z");
  });

  test("soil regions", () => {
    const regions = [{ top: "900", bottom: "500", resistivity: "1" }];
    expect(refusal({ ...group, "soil regions": regions })).toContain("Region 1: bottom is");
  });
});

test("an overload is told by name", () => {
  const trench = withTexts(group, first, { load: "420" });
  const { rows } = rate(trench);
  expect(rows[0].tone).toBe("overloaded");
  expect(statusesOf(trench, rows)[0]).toEqual({
    text: expect.stringMatching(/^C1: Overloaded: 420 A/),
    severity: "failure",
  });
});

describe("a move", () => {
  test("keeps to the grid, or lines up with a neighbour", () => {
    const all = bodies(withTexts(group, { list: "rows", index: 1 }, { depth: "1015" }));
    expect(snapped(all[0], { x: -412, depth: 688 }, all, 50)).toEqual({ x: -400, depth: 700 });
    expect(snapped(all[0], { x: -412, depth: 1020 }, all, 50)).toEqual({ x: -400, depth: 1015 });
  });

  test("changes a cover where that is what was given", () => {
    const [body] = bodies(withTexts(group, first, { depth: "", cover: "600" }));
    expect(body.box.top).toBeCloseTo(600, 6);
    expect(body.at({ x: 0, depth: 700 })).toEqual({ x: "0", cover: "700" });
  });

  test.each([group, parallel])("never leaves $kind overlapping or above the ground", (opening) => {
    let [trench, seed] = [{ ...opening, "heat sources": [{ x: "0", depth: "700", heat: "5", diameter: "90" }] }, 7];
    const random = () => (seed = (seed * 16807) % 2147483647) / 2147483647;
    for (let move = 0; move < 30; move++) {
      const all = bodies(trench);
      const [body, near] = [0, 1].map(() => all[Math.floor(random() * all.length)]);
      const wanted = { x: near.x + 80 * (random() - 0.5), depth: move % 10 ? near.depth + 80 * (random() - 0.5) : -50 };
      trench = withTexts(trench, body, body.at(snapped(body, wanted, all, 10))) as typeof trench;
      expect(rate(trench).refusal).toBeUndefined();
      for (const { box } of bodies(trench)) expect(shows(frameOf(bodies(trench), false), box)).toBe(true);
    }
  });
});

test("what is added lies clear of the rest, and a hot neighbour or worse soil lowers the rating", () => {
  const alone = rate(group).rows[1].rating;
  const source = withTexts(added(group, "heat sources"), { list: "heat sources", index: 0 }, { heat: "40" });
  const region = withTexts(added(group, "soil regions"), { list: "soil regions", index: 0 }, { resistivity: "3" });
  for (const trench of [added(group, "rows"), source, region])
    expect(rate(trench).rows[1].rating).toBeLessThan(alone - 3);
});

test("a cable laid beside a shared one takes nothing from it, and leaves it as it was", () => {
  const texts = Object.fromEntries(EXAMPLE_INPUTS.map(([label, value]) => [label, String(value)]));
  const trench = { ...group, rows: [{ x: "0", load: "500" }], shared: texts };
  const both = withCircuitOf(trench, { designation: "NYY 4x95" });
  const far = withTexts(both, { list: "rows", index: 1 }, { x: "900000", load: "10" });
  const site = ["installation", "buried", "depth", 1000, "ambient", 20, "soil resistivity", 1];
  expect(rate(far).rows[0].rating).toBeCloseTo(rate(trench).rows[0].rating, 1);
  expect(rate(far).rows[1].rating).toBeCloseTo(
    call("IEC_AMPACITY", "designation", "NYY 4x95", ...site)[0][0] as number,
    1,
  );
});

test("an isotherm lies where Kennelly's formula puts it", () => {
  const trench = { ...group, rows: [{ x: "0", depth: "800", load: "0", designation: "NYY 4x95" }] };
  const heated = { ...trench, "heat sources": [{ x: "700", depth: "600", heat: "100" }] };
  const { lines } = finish(groundIn(readTrench(heated), { left: -500, right: 1500, top: 0, bottom: 1500 }));
  const [{ temperature, points }] = lines;
  for (const [x, depth] of points) {
    const rise =
      ((100 * 1.5) / (2 * Math.PI)) * Math.log(Math.hypot(x - 700, depth + 600) / Math.hypot(x - 700, depth - 600));
    expect(Math.abs(20 + rise - temperature)).toBeLessThan(0.5);
  }
});
