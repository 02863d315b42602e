/** The manifest, functions.json and the built files, held to each other. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { SaxesParser } from "saxes";
import { helpPages } from "../../scripts/build/help-pages";
import { functionsMetadata } from "../../scripts/build/metadata";
import { DEV_ADDRESS, DIST, MANIFEST, ROOT } from "../../scripts/paths";
import { number, unitOf, word } from "../../src/inputs/spec";
import { declare, isOptional } from "../../src/functions/runtime/declaration";
import { FUNCTIONS } from "../../src/functions/registry";
import { MANIFEST_ID } from "../../src/manifest-id";
import { VERSION } from "../../src/version";

const built = (file) => readFileSync(join(DIST, file), "utf8");
const metadata = JSON.parse(built("functions.json"));

/** Every element, with its attributes, its text and its parent's name. */
function elementsOf(xml) {
  const [all, open, parser] = [[], [], new SaxesParser({ xmlns: false })];
  parser.on("opentag", ({ name, attributes }) => {
    open.push({ tag: name, parent: open.at(-1)?.tag, text: "", ...attributes });
    all.push(open.at(-1));
  });
  parser.on("text", (text) => open.length > 0 && (open.at(-1).text += text));
  parser.on("closetag", () => open.pop());
  parser.write(xml).close();
  return all;
}

describe("the manifest", () => {
  const elements = elementsOf(readFileSync(MANIFEST, "utf8"));
  const all = (tag) => elements.filter((element) => element.tag === tag);
  const resource = ({ resid }) => elements.find(({ id }) => id === resid)?.DefaultValue;
  const source = (parent) => resource(all("SourceLocation").find((element) => element.parent === parent));

  test("has the source's id, and the version of the source and the package", () => {
    expect(all("Id")[0].text).toBe(MANIFEST_ID);
    expect(all("Version")[0].text).toBe(`${VERSION}.0`);
    expect(JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).version).toBe(VERSION);
  });

  test("has no namespace, and one page for the runtime, the functions and the ribbon button", () => {
    expect(all("Namespace")).toEqual([]);
    expect(all("Runtime")[0].lifetime).toBe("long");
    const pages = [resource(all("Runtime")[0]), resource(all("FunctionFile")[0]), source("Page"), source("Action")];
    expect(pages).toEqual(Array(4).fill(`${DEV_ADDRESS}taskpane.html`));
    expect([source("Script"), source("Metadata")]).toEqual([
      `${DEV_ADDRESS}functions.js`,
      `${DEV_ADDRESS}functions.json`,
    ]);
  });

  test("defines exactly the resources that it uses, within Office's lengths", () => {
    const defined = elements.filter(({ parent }) => parent?.startsWith("bt:"));
    expect(new Set(elements.flatMap(({ resid }) => resid ?? []))).toEqual(new Set(defined.map(({ id }) => id)));
    for (const { id, parent, DefaultValue } of defined) {
      expect(id.length).toBeLessThanOrEqual(32);
      expect(DefaultValue.length).toBeLessThanOrEqual(parent === "bt:ShortStrings" ? 125 : 250);
    }
  });

  test("names only files that are built, and icons of the size that it says", () => {
    const addresses = elements.flatMap(({ DefaultValue }) => (DefaultValue?.includes("://") ? DefaultValue : []));
    expect(addresses.filter((address) => !existsSync(join(DIST, address.replace(DEV_ADDRESS, ""))))).toEqual([]);
    for (const icon of elements.filter(({ size }) => size)) {
      const png = readFileSync(join(DIST, resource(icon).replace(DEV_ADDRESS, "")));
      expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([Number(icon.size), Number(icon.size)]);
    }
  });
});

describe("functions.json", () => {
  test("lists the declared functions, which functions.js associates with no DOM and no Office", () => {
    const associated = [];
    runInNewContext(built("functions.js"), { CustomFunctions: { associate: (id) => associated.push(id) } });
    const names = FUNCTIONS.map(({ name }) => name);
    expect(associated).toEqual(names);
    expect(metadata.functions.map(({ id, name }) => [id, name])).toEqual(names.map((name) => [name, name]));
    expect(metadata.allowErrorForDataTypeAny).toBe(true);
  });

  test.each(FUNCTIONS.map((one, index) => [one.name, one, metadata.functions[index]]))(
    "describes %s as it is declared, in a form that Excel installs",
    (name, { parameters, rest }, entry) => {
      expect(name).toMatch(/^IEC_[A-Z0-9_]+$/);
      expect(entry).toMatchObject({ result: { dimensionality: "matrix" }, options: { cancelable: true } });
      // Nothing required follows an optional argument, and a repeating range that is required stops the install.
      const firstOptional = [...Object.values(parameters).map(isOptional), true].indexOf(true);
      expect(entry.parameters.map((one) => [one.name, one.optional === true, one.repeating === true])).toEqual([
        ...Object.keys(parameters).map((key, index) => [key, index >= firstOptional, false]),
        ...(rest ? [[rest.name, true, true]] : []),
      ]);
      expect(new Set(entry.parameters.map((one) => one.name.toLowerCase())).size).toBe(entry.parameters.length);
      for (const one of entry.parameters) {
        expect(one).toMatchObject({
          type: "any",
          dimensionality: "matrix",
          name: expect.stringMatching(/^[a-z]\w*$/i),
        });
        expect(one.description).toContain(one.repeating ? "" : unitOf(parameters[one.name]));
      }
      for (const { description } of [entry, ...entry.parameters]) expect(description).toMatch(/^.{1,254}$/);
      expect(built(entry.helpUrl.replace(DEV_ADDRESS, ""))).toContain(`<h1>${name}</h1>`);
      expect(built("help/index.html")).toContain(`help/${name}.html"`);
    },
  );
});

describe("a declaration's help", () => {
  const declaration = declare({
    name: "IEC_TRIAL",
    group: "Thermal resistances",
    help: "For a < b & <script>.",
    clause: "IEC 60287-1-1, 2.1",
    parameters: {
      depth: number("mm", [10, 5000], "Long. ".repeat(60)),
      metal: word({ copper: [], lead: [] }, "The metal.", { default: "lead" }),
    },
    example: [1000, "copper"],
    value: () => 0,
  });

  test("fits Excel's tooltips without losing the unit", () => {
    const [entry] = functionsMetadata([declaration], "https://example.org/cables/").functions;
    expect(entry.helpUrl).toBe("https://example.org/cables/help/IEC_TRIAL.html");
    expect(entry.parameters[0].description).toMatch(/^\(mm\) Long\..{243}…$/);
    expect(entry.parameters[1].description).toBe("The metal. One of: copper, lead. If left out: lead.");
  });

  test("stays text in its page, beside the signature, the clause, the range and the example", () => {
    const page = helpPages([declaration])["help/IEC_TRIAL.html"];
    expect(page).not.toContain("<script>");
    const text = page.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
    const wanted = ["a < b & <script>", "(depth, [metal])", "2.1.", "10 to 5000", '=IEC_TRIAL(1000, "copper")'];
    for (const part of wanted) expect(text).toContain(part);
  });
});

test("the pane's page loads office.js from its CDN, then the functions, then the pane, and nothing unbuilt", () => {
  const loaded = [...built("taskpane.html").matchAll(/(?:src|href)="(?!data:)([^"]+)"/g)].map(([, address]) => address);
  const officeJs = "https://appsforoffice.microsoft.com/lib/1/hosted/office.js";
  expect(loaded.filter((address) => address.endsWith(".js"))).toEqual([officeJs, "cells.js", "taskpane.js"]);
  expect(loaded.filter((address) => !existsSync(join(DIST, address)))).toEqual([officeJs]);
});

test("the pane's content policy allows scripts from both of Office.js's hosts, and data to go to none", () => {
  const policy = /content="(default-src [^"]*)"/.exec(built("taskpane.html"))[1].split("; ");
  const open = policy.filter((directive) => directive.includes("https:"));
  expect(policy[0]).toBe("default-src 'self'");
  expect(open.map((directive) => directive.split(" ")[0])).toEqual(["script-src"]);
  expect(open[0].match(/(?<=https:\/\/)\S+/g)).toEqual([
    "appsforoffice.microsoft.com",
    "officeapis.public.onecdn.static.microsoft",
    "ajax.aspnetcdn.com",
  ]);
});

test("the notices hold the licences of the bundled libraries, and none is a GPL", () => {
  const notices = built("THIRD-PARTY-NOTICES.txt");
  for (const name of ["complex.js", "preact", "commander", "saxes"]) expect(notices).toContain(`\n${name} `);
  expect(notices).not.toMatch(/GPL|General Public License/);
});
