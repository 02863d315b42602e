/** Every way to state an arrangement of equal circuits. Each gives what it can of the worst circuit's answer. */
import { CellError, FROM_FILE } from "../../src/cells/cell";
import { traceCell } from "../../src/documents/trace";
import { isError, sentenceOf } from "../../src/findings";
import { findFunction } from "../../src/functions/registry";
import { run } from "../../src/functions/runtime/run";
import { explain, group, rate, schedule, temperature } from "../../src/index";
import { finish } from "../../src/numerics/work";
import { outcomeOf } from "../../src/taskpane/circuit/read-form";
import { readTrench } from "../../src/taskpane/trench/model";
import { rateTrench } from "../../src/taskpane/trench/solve";

const isTable = ([, value]) => Array.isArray(value);
const gridOf = (rows) => [Object.keys(rows[0]), ...rows.map(Object.values)];
const textsOf = (inputs) =>
  Object.fromEntries(Object.entries(inputs).flatMap((entry) => (isTable(entry) ? [] : [[entry[0], `${entry[1]}`]])));

export const argumentsOf = (inputs) =>
  Object.entries(inputs).flatMap((entry) => (isTable(entry) ? [entry[0], gridOf(entry[1])] : entry));

/** A call's cells and findings. It must not be refused. */
export function checked(name, ...args) {
  const findings = [];
  const cells = run(findFunction(name), args, FROM_FILE, (finding) => findings.push(finding));
  if (cells[0][0] instanceof CellError) throw new Error(`${name}: ${sentenceOf(findings.find(isError))}`);
  return { cells, findings };
}

/** The lowest rating and the highest temperature, with the findings of the row that is rated lowest. */
function worstOf(rows) {
  const worst = rows.reduce((a, b) => (b.rating < a.rating * (1 - 1e-9) ? b : a));
  const temperatures = rows.flatMap(({ temperature }) => (typeof temperature === "number" ? temperature : []));
  const hottest = temperatures.length > 0 ? Math.max(...temperatures) : undefined;
  return { rating: worst.rating, temperature: hottest, findings: worst.findings };
}

function byTable(name, rows, inputs) {
  const { cells, findings } = checked(name, gridOf(rows), ...argumentsOf(inputs));
  const own = (at) => findings.filter(({ row }) => row === at + 1);
  return worstOf(cells.slice(1).map(([rating, , temperature], at) => ({ rating, temperature, findings: own(at) })));
}

function byReport(name, args, count = 1) {
  const request = { declaration: findFunction(name), args: args.map((one) => (Array.isArray(one) ? one : [[one]])) };
  const traces = Array.from({ length: count }, (_, at) => traceCell(request, { row: at + 1, column: 0 }, FROM_FILE));
  return worstOf(traces.map((one) => ({ rating: one.subject().study.rating, findings: one.explanation.findings })));
}

function byTrenchTab(kind, rows, inputs) {
  const [sources, regions] = [inputs["heat sources"] ?? [], inputs["soil regions"] ?? []];
  const tables = { "heat sources": sources.map(textsOf), "soil regions": regions.map(textsOf) };
  const outcome = finish(rateTrench(readTrench({ kind, rows: rows.map(textsOf), shared: textsOf(inputs), ...tables })));
  if (outcome.refusal) throw new Error(outcome.refusal);
  return outcome.rows;
}

/** The ways that take one set of inputs: a circuit, or with `circuits` or `cables per phase` several. */
export function asInputs(inputs) {
  const args = argumentsOf(inputs);
  const first = ({ cells, findings }) => ({ rating: cells[0][0], findings });
  const ways = {
    IEC_AMPACITY: () => first(checked("IEC_AMPACITY", ...args)),
    IEC_RESULT: () => first(checked("IEC_RESULT", "rating", ...args)),
    IEC_EXPLAIN: () => ({ findings: checked("IEC_EXPLAIN", ...args).findings }),
    rate: () => ({ ...rate(inputs), temperature: inputs.load && temperature(inputs.load, inputs) }),
    explain: () => ({ findings: explain(inputs).findings }),
    "the report of a cell": () => byReport("IEC_AMPACITY", args),
    "a lone row": () => byTable("IEC_SCHEDULE", [{ Circuit: "F1", ambient: inputs.ambient }], inputs),
    "a trench of one row": () =>
      byTable("IEC_SCHEDULE", [{ Circuit: "F1", Trench: "T1" }], { ...inputs, columns: "auto" }),
    "a group of one row": () => byTable("IEC_GROUP", [{ Circuit: "F1", ambient: inputs.ambient }], inputs),
    "schedule, a lone row": () =>
      worstOf(schedule([inputs.load ? { load: inputs.load } : { ambient: inputs.ambient }], inputs)),
  };
  if (Object.entries(inputs).some(isTable)) return ways;
  return { ...ways, "the pane's form": () => outcomeOf(textsOf(inputs)).rated };
}

/** The ways that take a row for each of `count` circuits, `apart` mm between their centres. */
export function asRows(inputs, count, apart) {
  const named = Array.from({ length: count }, (_, at) => ({ Circuit: `F${at + 1}`, ambient: inputs.ambient }));
  const placed = named.map((row, at) => ({ ...row, x: apart * (at - (count - 1) / 2) }));
  const inTrench = (rows) => rows.map((row) => ({ ...row, Trench: "T1" }));
  const [spaced, wide] = [{ "circuit spacing": apart }, { ...inputs, columns: "auto" }];
  const args = argumentsOf(wide);
  return {
    "IEC_GROUP with x": () => byTable("IEC_GROUP", placed, inputs),
    "IEC_GROUP with no x": () => byTable("IEC_GROUP", named, { ...inputs, ...spaced }),
    "a trench with x": () => byTable("IEC_SCHEDULE", inTrench(placed), wide),
    "a trench with no x": () => byTable("IEC_SCHEDULE", inTrench(named), { ...wide, ...spaced }),
    group: () => worstOf(group(placed, inputs)),
    schedule: () => worstOf(schedule(inTrench(placed), inputs)),
    "the report of a group": () => byReport("IEC_GROUP", [gridOf(placed), ...args], count),
    "the report of a trench": () => byReport("IEC_SCHEDULE", [gridOf(inTrench(placed)), ...args], count),
    "the pane's trench": () =>
      worstOf(
        byTrenchTab(
          "circuits",
          placed.map(({ Circuit, x }) => ({ name: Circuit, x })),
          inputs,
        ),
      ),
  };
}

/** The ways that take a row for each cable. Their temperatures are at the rating, and are left out. */
export function asLayout(inputs, cables) {
  const args = [gridOf(cables), ...argumentsOf(inputs)];
  return {
    IEC_PARALLEL() {
      const { cells, findings } = checked("IEC_PARALLEL", ...args);
      return { rating: cells[1][2], findings };
    },
    "the report of a layout": () => byReport("IEC_PARALLEL", args),
    "the pane's layout": () => ({ ...byTrenchTab("parallel cables", cables, inputs)[0], temperature: undefined }),
  };
}
