import { IEC_GROUP } from "../../src/functions/circuit/group";
import { callInsertion } from "../../src/taskpane/insert/call";
import { placeOf, usePlayground } from "../support/playground";

const open = usePlayground();
let playground, pane;

beforeAll(async () => {
  playground = await open();
  ({ pane } = playground);
  await playground.openTab("Circuit");
}, 120_000);
beforeEach(async () => {
  await field("Example").selectOption({ label: "TB 880 case 0-1" });
  // The first change waits for the code that reads the form.
  await pane.locator(".circuit .summary .figure").getByText("822 A").waitFor();
});
afterEach(() => expect([...playground.errors, ...playground.refused]).toEqual([]));

/** CIGRE TB 880, case study 0-1. */
const PUBLISHED = 821.776;

const field = (name) => pane.getByRole("tabpanel").getByLabel(name, { exact: true }).first();
const button = (name) => pane.getByRole("button", { name, exact: true });
const rating = () => pane.locator(".circuit .summary .figure").innerText();
const said = (text) => pane.getByRole("status", { name: "Last action" }).getByText(text).waitFor();
const insert = async (name = "Insert") => {
  await button(name).click();
  await said(/^Inserted/);
};

test("the rating follows what is typed, in any unit, and is withdrawn while an input is wrong", async () => {
  expect(await rating()).toBe("822 A");
  await field("Depth (mm)").fill("2 m");
  await pane.locator(".drawings").getByText("2000 mm").waitFor();
  expect(parseFloat(await rating())).toBeLessThan(800);

  await field("Depth (mm)").fill("2");
  await pane.getByText(/^depth is "2"; wanted/).waitFor();
  expect(await rating()).toBe("No rating");
  expect(await button("Insert").isDisabled()).toBe(true);
  await button("Check depth").click();
  expect(await field("Depth (mm)").evaluate((input) => input === document.activeElement)).toBe(true);
});

test("the form shows only what applies, and asks for what a new installation needs", async () => {
  await field("Installation").selectOption("air");
  await field("Depth (mm)").waitFor({ state: "detached" });
  await field("Installation").selectOption("ducts");
  await field("Duct outer diameter (mm)").waitFor();
  expect(await rating()).toBe("No rating");
  expect(await field("Depth (mm)").inputValue()).toBe("1000");
});

test("an inserted circuit is live: editing its depth in the grid changes its rating", async () => {
  await playground.addSheet("Block");
  await playground.select("Block!B2");
  await insert();
  const cells = await playground.values("Block!B2:C45");
  expect(cells[0][1]).toBeCloseTo(PUBLISHED, 0);
  expect(cells[2]).toEqual(["Check", "OK"]);

  await playground.write(`Block!C${2 + cells.findIndex(([label]) => label === "depth")}`, [[2000]]);
  const [[deeper]] = await playground.values("Block!C2");
  await field("Depth (mm)").fill("2000");
  await pane.locator(".drawings").getByText("2000 mm").waitFor();
  expect(deeper).toBeLessThan(PUBLISHED - 20);
  expect(await rating()).toBe(`${deeper.toFixed(0)} A`);
});

test("declining an overwrite changes nothing; replacing clears the way", async () => {
  await playground.addSheet("Mine", [[], [], [null, null, null, null, null, null, null, "mine"]]);
  const before = await playground.workbook("sheets");
  // H3 lies only where the schedule's formula would spill.
  for (const decline of [() => button("Cancel").click(), () => playground.page.keyboard.press("Escape")]) {
    await button("Insert as a schedule").click();
    await pane.getByRole("dialog").getByText("1 cell is not empty").waitFor();
    await decline();
    await said("Nothing was changed.");
    expect(await playground.workbook("sheets")).toEqual(before);
    expect(await playground.values("Mine!H3")).toEqual([["mine"]]);
  }
  await button("Insert as a schedule").click();
  await insert("Replace");
  const [header, first] = await playground.values("Mine!G1:J2");
  expect(header).toEqual(["Rating (A)", "Load (%)", "Conductor temperature (°C)", "Status"]);
  expect(first[0]).toBeCloseTo(PUBLISHED, 0);
});

test("a circuit is read back from its whole block, from its formula, or from a row of a schedule", async () => {
  await playground.addSheet("Back");
  await field("Ambient (°C)").fill("0");
  await pane.locator(".bars").locator("..").getByText("to 0 °C").waitFor();
  const cold = await rating();
  await insert();
  await playground.addSheet("Rows", [
    ["Circuit", "Depth", { formula: "=IEC_SCHEDULE(A1:B2, Back!A6:C32)" }],
    ["F1", 1800],
  ]);
  const [[scheduled]] = await playground.values("Rows!C2");
  for (const [address, expected] of [
    ["Back!A1:C60", cold],
    ["Rows!C2", `${scheduled.toFixed(0)} A`],
    ["Back!B1", cold],
  ]) {
    await field("Example").selectOption({ label: "Pump house" });
    await playground.workbook("goTo", placeOf(address));
    await button("Use the selected cells").click();
    await said(`Read the circuit in ${address}.`);
    expect(await rating()).toBe(expected);
  }
});

test("a selection that is no circuit is refused, its text shown as text, and the form is kept", async () => {
  await playground.addSheet("Junk", [
    ["<img src=x>", 1],
    ["depth", 900],
  ]);
  await playground.select("Junk!A1:B2");
  await button("Use the selected cells").click();
  await pane.getByRole("alert").getByText('"<img src=x>" is not a label').waitFor();
  expect(await rating()).toBe("822 A");
});

test("a fault current that the cable cannot stand is warned of, as IEC_CHECK warns of it", async () => {
  await pane.getByText("Duty", { exact: true }).click();
  await field("Fault duration (s)").fill("3");
  await field("Fault current (kA)").fill("200");
  await playground.addSheet("Fault");
  await insert();
  const [[check]] = await playground.values("Fault!B3");
  await pane.getByText("not checked yet").waitFor({ state: "detached" });
  const warnings = await pane.locator(".findings .message").allInnerTexts();
  expect(warnings.join()).toMatch(/kA/);
  for (const warning of warnings) expect(check).toContain(warning);
});

test("an overload shows by colour and by words", async () => {
  const colour = () =>
    pane.locator(".circuit .summary .card").evaluate((card) => getComputedStyle(card).backgroundColor);
  const usual = await colour();
  await pane.getByText("System", { exact: true }).click();
  await field("Load (A)").fill("970");
  await pane.getByRole("status", { name: "Rating" }).getByText("Overloaded").waitFor();
  expect(await colour()).not.toBe(usual);
});

test("a group's cell shows its own rating, and its circuit is rated by itself only when that is asked for", async () => {
  const { rows } = callInsertion(IEC_GROUP, IEC_GROUP.example).block({ row: 0, column: 0 });
  await playground.addSheet("Group", rows);
  const address = `Group!A${rows.length + 1}`;
  const [[own]] = await playground.values(address);
  await playground.select(address);
  await button("Use the selected cells").click();
  await pane
    .getByRole("status", { name: "Selected cell" })
    .getByText(`${own.toFixed(0)} A`)
    .waitFor();
  expect(await pane.getByRole("tabpanel").innerText()).not.toContain("822");
  await button("Edit its circuit by itself").click();
  await pane.getByText(`This is the circuit of ${address} by itself`).waitFor();
  expect(await rating()).toBe("822 A");
});

test("a selected history is plotted, and its temperatures are inserted", async () => {
  await playground.addSheet("Log", [
    ["Time (h)", "Load (A)"],
    [0, 400],
    [6, 950],
    [12, 1000],
    [18, 500],
    [24, 500],
  ]);
  await playground.select("Log!A1:B6");
  await pane.getByText("Load history").click();
  await button("Plot the selected history").click();
  const label = await pane.getByRole("img", { name: /^Temperature through the history/ }).getAttribute("aria-label");
  await playground.select("Log!D1");
  await insert("Insert the temperatures");
  const [[hottest]] = await playground.values("Log!E1");
  expect(label).toContain(`${hottest.toFixed(1)} °C, at 18 h`);
});

test("the charts are drawn, from two levels or from a selected day", async () => {
  await pane.getByText("Daily cycle").click();
  await pane.getByRole("img", { name: /^Conductor temperature through the day/ }).waitFor();
  await playground.addSheet("Day", [Array(24).fill(300)]);
  await playground.select("Day!A1:X1");
  await button("Use a selected day's load").click();
  await pane.getByText("The peak may be 822 A: M = 1.000.").waitFor();

  await pane.getByText("Emergency rating", { exact: true }).click();
  const table = pane.getByRole("group", { name: "Emergency ratings" });
  await table.waitFor();
  const currents = (await table.getByRole("cell").allInnerTexts()).map(parseFloat);
  expect(currents).toHaveLength(5);
  expect(Math.min(...currents)).toBeGreaterThan(PUBLISHED);
  await playground.select("Day!A3");
  await insert("Insert the emergency ratings");
  expect((await playground.values("Day!G7:G11")).map(([current]) => Math.round(current))).toEqual(currents);
});
