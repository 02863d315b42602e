/** A report read as a person with a calculator reads it: from its markup alone, with none of the code that wrote it. */
import { SaxesParser } from "saxes";
import { FROM_FILE } from "../../../src/cells/cell";
import { reportHtml, scheduleReport } from "../../../src/documents/reports";
import { openSchedule, SCHEDULE, traceCell } from "../../../src/documents/trace";
import { findFunction } from "../../../src/functions/registry";
import { run } from "../../../src/functions/runtime/run";
import { finish } from "../../../src/numerics/work";

const grids = (args) => args.map((one) => (Array.isArray(one) ? one : [[one]]));

export const traced = (name, args, row = 0) =>
  traceCell({ declaration: findFunction(name), args: grids(args) }, { row, column: 0 }, FROM_FILE);

export const reportOf = (name, args, row = 0, block = {}) => reportHtml(traced(name, args, row), block);

export const scheduleReportOf = (grid, inputs, block = {}, pages?) => {
  const findings = [];
  const results = run(SCHEDULE, [grid, ...inputs], FROM_FILE, (finding) => findings.push(finding));
  return finish(
    scheduleReport({ schedule: openSchedule(grid, grids(inputs), FROM_FILE), results, findings }, block, pages),
  );
};

export const textOf = (html) =>
  html
    .replace(/<style>.*?<\/style>/s, "")
    .replace(/<[^>]*>/g, " ")
    .replace(/\s+/g, " ");

// prettier-ignore
const KEYS = {
  "×": "*", "\u2062": "*", "\u2061": "", "−": "-", "[": "(", "]": ")", π: "Math.PI", ln: "Math.log", arcosh: "Math.acosh",
  arctan: "Math.atan", exp: "Math.exp", sin: "Math.sin", cos: "Math.cos", min: "Math.min", max: "Math.max",
};

/** Only what shows groups anything: an mrow does not, so a missing bracket gives a wrong number. */
function keystrokes({ name, attributes, text, children }) {
  const parts = children.map(keystrokes);
  const [[a, b], all] = [parts, parts.join("")];
  if (name === "mfrac") return `((${a})/(${b}))`;
  if (name === "msqrt") return `Math.sqrt(${all})`;
  if (name === "msup") return `${a}**(${b})`;
  if (name === "mrow" && a === "|") return `Math.abs(${all.slice(1, -1)})`;
  if (name === "mo" && text === "−" && attributes.form !== "infix") return "(-1)*";
  if (name === "mn") return text.replace("−", "-");
  return children.length > 0 ? all : (KEYS[text] ?? text);
}

export function calculate(mathml) {
  const open = [{ name: "page", children: [], text: "" }];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => {
    const element = { name, attributes, children: [], text: "" };
    open.at(-1).children.push(element);
    open.push(element);
  });
  parser.on("text", (text) => (open.at(-1).text += text));
  parser.on("closetag", () => open.pop());
  parser.write(`<line>${mathml}</line>`).close();
  return new Function(`return ${keystrokes(open[0]).replace(/^=/, "")}`)();
}

/** Each step that has its numbers put in: what they come to, and the result that is printed. */
export function substituted(html) {
  return [...html.matchAll(/data-symbol="([^"]*)">(.*?)<\/div><\/div>/gs)].flatMap(([, symbol, step]) => {
    const numbers = step.match(/<math class="numbers">.*?<\/math>/g);
    const [, digits, power = "0"] = /class="value">(−?[\d.]+)(?: × 10<sup>(.*?)<)?/.exec(step) ?? [];
    const printed = Number(`${digits}e${power}`.replaceAll("−", "-"));
    return numbers ? { symbol, printed, worked: calculate(numbers.join("")) } : [];
  });
}

export const SITE = [
  ["conditions", "IEC 60502-2"],
  ["installation", "buried"],
  ["formation", "trefoil"],
  ["bonding", "both ends"],
];
export const CABLE = "NA2XS(F)2Y 1x240/25 12/20 kV";
export const FEEDER = [["designation", CABLE], ...SITE];
export const TRENCH = [
  ["Circuit", "designation", "x", "depth", "load"],
  ["North", CABLE, -400, 800, 250],
  ["South", "N2XS2Y 1x300/25 12/20 kV", 0, 800, 300],
  ["Pump", "NYY 4x95", 350, 600, 90],
];
