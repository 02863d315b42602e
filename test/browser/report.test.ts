/** Reports as Chromium lays them out, and the dialog that shows one in Excel. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { DEV_ADDRESS, ROOT } from "../../scripts/paths";
import { EXAMPLE_CIRCUITS, exampleInput } from "../../src/study/examples/circuits";
import { findFunction } from "../../src/functions/registry";
import { FEEDER, reportOf, scheduleReportOf, SITE, TRENCH } from "../documents/report/reading";
import { launchBrowser, openPage } from "../support/browser";
import { block } from "../support/call";
import { accessibilityFaults } from "../support/playground";

let browser;
beforeAll(async () => (browser = await launchBrowser()));
afterAll(() => browser.close());

/** px: the text's width, and its height on Letter, the shorter paper. */
const [WIDTH, HEIGHT] = [180, 279.4 - 31].map((mm) => Math.round((mm * 96) / 25.4));
const labels = [...new Set(EXAMPLE_CIRCUITS.flatMap((one) => Object.keys(exampleInput(one))))];
const EXAMPLES = [
  ["Circuit", ...labels],
  ...EXAMPLE_CIRCUITS.map((one) => [one.name, ...labels.map((label) => exampleInput(one)[label] ?? null)]),
];
const example = (name) =>
  reportOf("IEC_AMPACITY", [block(exampleInput(EXAMPLE_CIRCUITS.find((one) => one.name === name)))]);

test.each([
  ["a circuit", () => reportOf("IEC_AMPACITY", [FEEDER, "load", 300])],
  ["a double circuit in a bank", () => example("City double circuit")],
  ["armoured single cores", () => example("Strait crossing")],
  ["a field solution", () => reportOf("IEC_AMPACITY", [FEEDER, "thermal method", "field"])],
  ["a trench", () => reportOf("IEC_GROUP", [TRENCH, SITE], 2)],
  ["cables in parallel", () => reportOf("IEC_PARALLEL", findFunction("IEC_PARALLEL").example)],
  ["a schedule", () => scheduleReportOf(EXAMPLES, ["columns", "auto"])],
])("the report of %s fits its paper and fetches nothing", async (_, make) => {
  const { page, refused } = await openPage(browser, { viewport: { width: WIDTH, height: HEIGHT } });
  await page.emulateMedia({ media: "print" });
  await page.setContent(make());
  const faults = await page.evaluate(
    ([width, height]) => {
      const all = (selector) => [...document.querySelectorAll(selector)];
      return [
        ...all("math, td, svg, .result").filter((one) => one.getBoundingClientRect().right > width + 1),
        ...all(".step, [id^=row-]").filter((one) => one.getBoundingClientRect().height > height),
        ...all(".step").filter((one) => getComputedStyle(one).breakInside !== "avoid"),
      ].map((one) => (one.closest(".step") ?? one).textContent.slice(0, 60));
    },
    [WIDTH, HEIGHT],
  );
  expect([...faults, ...refused]).toEqual([]);
  await page.close();
});

test("a report is accessible", async () => {
  const { page } = await openPage(browser, { bypassCSP: true });
  await page.setContent(scheduleReportOf(TRENCH.slice(0, 2), [SITE]));
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.close();
});

const source = (name) => join(ROOT, "src/taskpane/report", name);
const bundled = (name) =>
  buildSync({ entryPoints: [source(name)], bundle: true, write: false, globalName: "made" }).outputFiles[0].text;

/** Office's dialog calls as documented, over a window and its opener. */
const OFFICE = `window.Office = {
  onReady: (ready) => addEventListener("load", ready),
  EventType: { DialogMessageReceived: "up", DialogParentMessageReceived: "down" },
  AsyncResultStatus: { Failed: "failed" },
  context: { requirements: { isSetSupported: () => true }, ui: {
    messageParent: (message) => opener.postMessage(message),
    addHandlerAsync(type, handler, done) { onmessage = ({ data }) => type === "down" && handler({ message: data }); done(); },
    displayDialogAsync(address, _, done) {
      if (window.child) return done({ status: "failed", error: { code: 12007 } });
      window.child = open(address);
      done({ status: "succeeded", value: {
        messageChild: (message) => child.postMessage(message),
        addEventHandler: (type, handler) => (onmessage = ({ data }) => type === "up" && handler({ message: data })),
      } });
    },
  } },
};`;

test("in Excel a report reaches the dialog whole, in pieces, and can be printed from it", async () => {
  const context = await browser.newContext();
  const files = {
    "pane.html": `<script>${OFFICE}</script><script src="dialog.js"></script>`,
    "dialog.js": bundled("dialog.ts"),
    "report.html": readFileSync(source("report.html"), "utf8"),
    "report.js": bundled("viewer.ts"),
    "office.js": OFFICE,
  };
  await context.route("**", (route) => {
    const name = route.request().url().replace(/.*\//, "");
    return route.fulfill({
      body: files[name] ?? "",
      contentType: name.endsWith(".js") ? "text/javascript" : "text/html",
    });
  });
  const pane = await context.newPage();
  await pane.goto(`${DEV_ADDRESS}pane.html`);
  const html = reportOf("IEC_AMPACITY", [FEEDER], 0, { project: "Quay 🌊" });
  const show = () => pane.evaluate((text) => window.made.show(text), html);
  const [dialog] = await Promise.all([context.waitForEvent("page"), show()]);
  await dialog.getByText("Fingerprint of the inputs").waitFor();
  expect(await dialog.locator(".step").count()).toBe(html.match(/data-symbol/g).length);
  expect(await dialog.locator(".block dd").first().innerText()).toBe("Quay 🌊");
  await dialog.evaluate(() => void (window.print = () => void (document.title = "printed")));
  await dialog.getByRole("button", { name: "Print" }).click();
  expect(await dialog.title()).toBe("printed");
  await expect(show()).rejects.toThrow("A report is already open");
  await context.close();
});
