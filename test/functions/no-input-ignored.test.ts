/** For every whole-circuit function, construction and installation: a given label changes a result, or it is named. */
import fc from "fast-check";
import { FROM_EXCEL } from "../../src/cells/cell";
import { causeOf, isError, unusedInput } from "../../src/findings";
import { CIRCUIT_LABELS, LABEL_GROUPS } from "../../src/inputs/labels";
import { RESULTS } from "../../src/study/results";
import { defaultOf } from "../../src/inputs/spec";
import { findFunction, FUNCTIONS } from "../../src/functions/registry";
import { run } from "../../src/functions/runtime/run";
import { block, call, down } from "../support/call";
import { circuits, groupedCircuits, SEED } from "../support/circuits";

const DAY = down(Array.from({ length: 24 }, (_, hour) => 60 + 40 * Math.sin(hour / 4)));
const row = (headings, ...rows) => [headings, ...rows];

/** Each function's own arguments, for a circuit whose rating is `I`. */
const ARGUMENTS = {
  IEC_AMPACITY: () => [],
  IEC_TEMPERATURE: (I) => [0.95 * I],
  IEC_RESULT: () => ["rating"],
  IEC_SCHEDULE: () => [row(["Circuit", "Ambient"], ["F1", null])],
  IEC_SIZE: (I) => [0.1 * I, row(["Cable", "Ambient", "Remark"], ["A", null, "the only one"])],
  IEC_GROUP: () => [row(["Circuit", "x"], ["F1", 100])],
  IEC_PARALLEL: () => [row(["x", "y", "phase"], ...[..."RSTTSR"].map((phase, at) => [500 * at - 1250, 0, phase]))],
  IEC_TRANSIENT: (I) => [down([1, 50]), I],
  IEC_EMERGENCY: (I) => [20, 0.5 * I],
  IEC_PROFILE: (I) => [down([0, 10, 20]), down([I, I, I])],
  IEC_PROFILE_RATING: (I) => [down([0, 10, 20, 30]), down([I, 0.5 * I, I, I])],
  IEC_HEADROOM: (I) => [20, down([0, 10, 20]), down([0.5 * I, 0.6 * I, 0.5 * I])],
  IEC_TIME_TO_LIMIT: (I) => [1.3 * I, 0.5 * I],
  IEC_GROUP_PROFILE: (I) => [down([0, 10, 20]), down([I, I, I]), row(["Circuit", "x"], ["F1", 100])],
  IEC_SENSITIVITY: () => [],
  IEC_FIELD: () => [row(["Circuit", "x"], ["F1", 100])],
  IEC_CYCLIC_M: () => [DAY],
};

/** These take a circuit only to show it, or to check another call. */
const SHOWS_ITS_INPUTS = ["IEC_CHECK", "IEC_EXPLAIN", "IEC_CABLE", "IEC_COLUMNS"];

/** Values for the labels that are not numbers, words or flags, and for those that only count together. */
const SAMPLES = {
  // These choose rules or stand in for other inputs, and may agree with what is given.
  edition: [],
  "thermal method": [],
  conditions: [],
  designation: [],
  "soil regions": [2, 3].map((rho) => ({ "soil regions": row(["top", "bottom", "resistivity"], [50, 200, rho]) })),
  "heat sources": [20, 40].map((heat) => ({ "heat sources": row(["x", "depth", "heat"], [9000, 1500, heat]) })),
  // Close together, as in air those far apart rightly change nothing.
  circuits: [2, 3, 6].map((count) => ({ circuits: count, "circuit spacing": undefined })),
  "section lengths": [{ "section lengths": [100, 50] }, { "section lengths": [50, 400] }].map((lengths) => ({
    ...lengths,
    "section spacings": [3000, 9000],
  })),
  "section spacings": [
    [3000, 9000],
    [3000, 4000],
  ].map((spacings) => ({ "section lengths": [100, 50], "section spacings": spacings })),
};

/** Across the label's whole range, as a limit or a spacing may count only at one end of it. */
function valuesOf(spec, given) {
  if (spec.kind === "word") return Object.keys(spec.words);
  if (spec.kind === "flag") return [true, false];
  if (spec.kind !== "number") throw new Error("Add this label to SAMPLES.");
  const least = spec.min > 0 ? spec.min : spec.max / 100;
  const spread = [0.5, 0.99, 0.01, 0.75, 0.25].map((part) => least * (spec.max / least) ** part);
  const values = [...(given ? [1.02 * given] : []), ...spread];
  return spec.integer ? [...new Set(values.map(Math.round))] : values;
}

/** A block, and each table after its name. */
function argumentsOf(input) {
  const tables = Object.entries(input).filter(([label]) => CIRCUIT_LABELS[label].kind === "table");
  const others = { ...input, ...Object.fromEntries(tables.map(([label]) => [label, undefined])) };
  return [block(others), ...tables.filter(([, rows]) => rows).flat()];
}

function outcomeOf(name, args, input) {
  const findings = [];
  const result = run(findFunction(name), [...args, ...argumentsOf(input)], FROM_EXCEL, (one) => findings.push(one));
  const numbers = result.flat().flatMap((cell) => (typeof cell === "number" ? cell.toPrecision(7) : []));
  return { numbers: numbers.join(), findings: findings.map((one) => (isError(one) ? causeOf(one) : one)) };
}

/** A data sheet is given whole, so what describes the cable may count in any of its results. */
const CABLE_GROUPS = ["Conductor", "Insulation", "Screen and sheath", "Cores", "Armour and coverings"];
const DESCRIBES_THE_CABLE = new Set([
  "voltage",
  ...LABEL_GROUPS.filter(({ title }) => CABLE_GROUPS.includes(title)).flatMap(({ labels }) => labels),
]);
const DUTY = { "loss-load factor": 0.5, "fault duration": 1, "emergency hours": 2, preload: 1.6, drying: undefined };
const EVERY_RESULT = [down(Object.keys(RESULTS))];

const asksNothing = (spec, value) => value === "none" || value === defaultOf(spec);
const wholeOf = ({ numbers, findings }) => numbers + JSON.stringify(findings);
const isNamed = (label, { findings }) => findings.some((one) => one.label === label);
const isCalledUnused = (label, { findings }) => findings.some((one) => one.label === label && unusedInput.is(one));

/** "silent" for a label that changes nothing and is not named; "used" for one called unused that changes a number. */
function faultOf(outcome, base, label) {
  const spec = CIRCUIT_LABELS[label];
  const changes = SAMPLES[label] ?? valuesOf(spec, base[label]).map((value) => ({ [label]: value }));
  const inputs = changes
    .filter((change) => !asksNothing(spec, change[label]))
    .map((change) => ({ ...base, ...change }));
  if (inputs.length === 0) return undefined;
  const others = inputs.length === 1 ? [base, { ...base, [label]: undefined }] : [base];
  const seen = new Set(others.map(outcome).map(wholeOf));
  let unused;
  for (const input of inputs) {
    const next = outcome(input);
    if (next.numbers && isCalledUnused(label, next)) {
      if (unused) return unused.numbers === next.numbers ? undefined : "used";
      unused = next;
    } else if (isNamed(label, next) || seen.add(wholeOf(next)).size > 1) return undefined;
  }
  if (unused) return undefined;
  const elsewhere = (input) => wholeOf(outcomeOf("IEC_RESULT", EVERY_RESULT, { ...input, ...DUTY }));
  return DESCRIBES_THE_CABLE.has(label) && new Set([base, ...inputs].map(elsewhere)).size > 1 ? undefined : "silent";
}

test("every function that takes a circuit is tried here", () => {
  const takers = FUNCTIONS.filter(({ rest }) => rest?.specs.installation && rest.specs.voltage).map(({ name }) => name);
  expect(takers.filter((name) => !(name in ARGUMENTS) && !SHOWS_ITS_INPUTS.includes(name))).toEqual([]);
});

const TUNNEL = { installation: "tunnel", "tunnel diameter": 3000, "tunnel length": 500, "air speed": 2, depth: 6000 };
const inTunnels = circuits
  .filter(({ installation, T4 }) => installation === "buried" && T4 === undefined)
  .map((input) => ({ ...input, ...TUNNEL, "inlet temperature": 20, drying: undefined }));
const ANY_CIRCUIT = fc.oneof({ arbitrary: circuits, weight: 4 }, { arbitrary: groupedCircuits, weight: 3 }, inTunnels);

// Most of these calls are refused, and their stacks would take most of the time.
Error.stackTraceLimit = 0;

/** `RUNS=10 npx jest no-input-ignored` tries ten times as many circuits. */
const RUNS = Number(process.env.RUNS ?? 1);

test.each(Object.keys(ARGUMENTS))("%s ignores no input in silence, and calls none unused that counts", (name) => {
  const seed = SEED + Object.keys(ARGUMENTS).indexOf(name);
  const wanted = RUNS * (name === "IEC_AMPACITY" ? 12 : 1);
  const faults = [];
  let tried = 0;
  for (const base of fc.sample(ANY_CIRCUIT, { seed, numRuns: 40 * wanted })) {
    const args = ARGUMENTS[name](call("IEC_AMPACITY", block(base))[0][0]);
    const plain = outcomeOf(name, args, base);
    // In air M is 1, whatever the cable.
    if (!plain.numbers || (name === "IEC_CYCLIC_M" && Number(plain.numbers) === 1)) continue;
    const outcome = (input) => (input === base ? plain : outcomeOf(name, args, input));
    for (const label of Object.keys(CIRCUIT_LABELS)) {
      // M is a ratio of rises, so a steady source moves only the rating that it multiplies.
      if (name === "IEC_CYCLIC_M" && label === "heat sources") continue;
      const fault = faultOf(outcome, base, label);
      const { installation, construction, cores = 1, formation, bonding, system, T1, T4, lambda1, lambda2 } = base;
      const circuit = { installation, construction, cores, formation, bonding, system, T1, T4, lambda1, lambda2 };
      if (fault) faults.push(`${label}: ${fault} in ${JSON.stringify(circuit)}`);
    }
    if (++tried === wanted) break;
  }
  expect(faults).toEqual([]);
  expect(tried).toBe(wanted);
});
