/** The first minute: the user's own file, opened in the playground and rated from the pane. */
import { readFileSync } from "node:fs";
import { read, utils } from "@e965/xlsx";
import { call } from "../../src/index";
import { MESSY, MESSY_CSV } from "../support/messy-schedule";
import { usePlayground } from "../support/playground";
import { auditOf, sheetJs } from "../support/workbooks";

const open = usePlayground();
let playground, page, pane;

beforeAll(async () => {
  playground = await open();
  ({ page, pane } = playground);
  page.on("dialog", (dialog) => dialog.accept());
}, 120_000);
afterEach(() => expect([...playground.errors, ...playground.refused]).toEqual([]));

const SITE = ["conditions", "IEC 60502-2", "installation", "buried"];
const alone = (designation, ...more) => call("IEC_AMPACITY", "designation", designation, ...SITE, ...more)[0][0];
const radio = (name) => pane.getByRole("radio", { name, exact: true });
const button = (name) => pane.getByRole("button", { name, exact: true });
const listed = () => pane.getByRole("list", { name: "Circuits, the worst first" }).getByRole("listitem");

/** Four clicks. */
async function rate() {
  for (const name of ["buried", "IEC 60502-2", "trefoil"]) await radio(name).click();
  await button("Rate the schedule").click();
  await pane.getByRole("group", { name: "Outcome" }).waitFor();
}

test("a messy schedule that holds only designations is opened and rated in five clicks", async () => {
  await playground.openFile("works.csv", MESSY_CSV);
  await pane.getByRole("list", { name: "Cables" }).getByText("1 × 240 mm² aluminium, XLPE, 10 kV").waitFor();
  await rate();
  expect(await pane.getByRole("group", { name: "Outcome" }).innerText()).toMatch(
    /2\s+overloaded\s+1\s+unread\s+0\s+warned\s+3\s+OK/,
  );
  const [[rating, , , status]] = await playground.values("works!H7:K7");
  expect(rating).toBeCloseTo(alone(MESSY[6][3]), 3);
  expect(status).toMatch(/^Overloaded/);
  expect(await listed().first().innerText()).toMatch(new RegExp(`^F2\\s+Overloaded\\s+Rated ${rating.toFixed(0)} A`));
  const fill = await page.evaluate(
    "gridHost.api.getActiveWorkbook().getActiveSheet().getSheet().getCell(6, 10).s.bg.rgb",
  );
  expect(fill).toBe("#FFC7CE");
});

test("a circuit is a click from its row and from its steps", async () => {
  await button("W3").click();
  await pane.getByRole("button", { name: "Steps of W3" }).waitFor();
  expect(await playground.workbook("selection")).toMatchObject({ sheet: "works", row: 11, column: 0 });
  await button("Steps of W3").click();
  await pane.getByRole("heading", { name: /^W3: / }).waitFor();
  await playground.openTab("Schedule");
});

test("the outcome follows an edit of the sheet", async () => {
  await playground.write("works!E12", [[40]]);
  await button("1 overloaded").waitFor();
});

test("an unread name is told what it stands for, and a column is ignored", async () => {
  await button("Change how it is read").click();
  await pane.getByRole("textbox", { name: "The cable that Type K stands for" }).fill("NYY 4x10");
  await pane.getByLabel("Design Current (A)").selectOption("ignore");
  await button("Rate the schedule").click();
  await button("6 OK").waitFor();
  expect(await playground.values("works!H13:I13")).toEqual([[expect.closeTo(alone("NYY 4x10"), 3), ""]]);
});

test("a workbook keeps its formulas and names, and is saved as a new file whose results are right", async () => {
  const rows = MESSY.slice(0, 12).map((cells) =>
    cells.map((cell) => (cell === 160 ? { f: "Demand*2", v: 160 } : cell)),
  );
  const change = (book) => (book.Workbook = { Names: [{ Name: "Demand", Ref: "Loads!$B$1" }] });
  await playground.openFile(
    "Site plan.xlsx",
    sheetJs({ Register: rows, Loads: [["MCC 1", 80], ["=text"]] }, { change }),
  );
  await rate();
  const [download] = await Promise.all([page.waitForEvent("download"), page.locator("#save").click()]);
  expect(download.suggestedFilename()).toBe("Site plan (rated).xlsx");
  const bytes = readFileSync(await download.path());
  const { Register, Loads, Site } = read(bytes).Sheets;
  expect(Register.E10).toMatchObject({ f: "Loads!$B$1*2", v: 160 });
  expect(Register.H11.v).toBeCloseTo(alone("NYY-J 4x35"), 3);
  expect(Loads.A2).toMatchObject({ t: "s", v: "=text" });
  expect(utils.sheet_to_json(Site, { header: 1 })).toContainEqual(["installation", "buried"]);
  expect(auditOf(bytes).findings.filter(({ kind }) => kind === "differs")).toEqual([]);
});

test("a file that cannot be read is refused by name, and the workbook stays", async () => {
  await page.locator("#file").setInputFiles({ name: "old.xlsx", mimeType: "text/plain", buffer: Buffer.from("junk") });
  await page.getByText("old.xlsx is not an .xlsx workbook").waitFor();
  expect((await playground.workbook("sheets"))[0].name).toBe("Register");
});

test("rows that are no power cables are counted apart, and another sheet's schedule is a click away", async () => {
  const north = MESSY.slice(0, 12).concat([["K1", "Sub B", "Gate", "Control cable 12x1.5"]]);
  await playground.openFile("two.xlsx", sheetJs({ North: north, South: MESSY }));
  await pane.getByText("Set aside: 1 control cable.").waitFor();
  await button("South").click();
  await button("North").waitFor();
  expect(await playground.workbook("selection")).toMatchObject({ sheet: "South", row: 3 });
});
