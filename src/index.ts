/** The engine, for use from other programs. Inputs are read as from a file: a zero is a zero. */
import { type Cell, FROM_FILE, type Result } from "./cells/cell";
import { readLabelled } from "./cells/labelled";
import { Labels } from "./cells/labels";
import { buildCircuit } from "./cross-section/circuit/build";
import { CIRCUIT_LABELS, type CircuitInput } from "./inputs/labels";
import { atPhaseLoad } from "./cross-section/solver/phase";
import { amperes } from "./inputs/resolved/power";
import { hottest } from "./cross-section/solver/solution";
import { type ResultName, RESULTS } from "./study/results";
import { Study } from "./study/rating/study";
import { purposesOf, unusedFindings } from "./study/unused";
import { completeInput } from "./designation/inputs";
import { type Finding, ignoreWarnings, refuse } from "./findings";
import { explainCircuit } from "./explain/circuit";
import type { Explanation } from "./explain/step";
import { readCell } from "./cells/read-value";
import { overload } from "./functions/circuit/loading";
import { resultNamed, resultOf } from "./functions/circuit/outputs";
import { findFunction, FUNCTIONS } from "./functions/registry";
import { type Argument, run } from "./functions/runtime/run";
import { sentencesOf } from "./sentences";

export { type Cell, CellError, type Grid, type Result } from "./cells/cell";
export type { CircuitInput } from "./inputs/labels";
export type { ResultName } from "./study/results";
export { type Finding, InputError, sentenceOf, type Severity } from "./findings";
export type { Explanation, Step } from "./explain/step";
export { VERSION } from "./version";

/** A circuit's labels with their values. Any spelling, and any number as text with its unit, is read as in a cell. */
export type Inputs = CircuitInput | Readonly<Record<string, Cell | readonly number[] | undefined>>;

export interface Rating {
  /** The continuous rating, A a phase. */
  rating: number;
  /** What there is to say of it, as data. `sentenceOf` puts one into words. */
  findings: Finding[];
  /** The same in words. */
  warnings: string[];
  /** Any quantity that IEC_RESULT names; undefined where the circuit has no such thing. */
  result(name: ResultName): number | undefined;
}

function read(inputs: Inputs): CircuitInput {
  const pairs = Object.entries(inputs).flatMap(([label, value]) => [
    [[label]],
    [Array.isArray(value) ? value : [value ?? null]],
  ]);
  const { values, sweeps } = readLabelled(pairs as Cell[][][], {
    labels: Labels.of(CIRCUIT_LABELS),
    origin: FROM_FILE,
    warn: ignoreWarnings,
  });
  return sweeps.length > 0 ? refuse(sweeps[0].field.name, "is a list; wanted one value") : completeInput(values);
}

/** Rates a circuit. Throws InputError on bad input, as do `temperature` and `explain`. */
export function rate(inputs: Inputs): Rating {
  const study = new Study(read(inputs));
  const findings = [
    ...overload(study.input.load, study.rating),
    ...study.findings(),
    ...unusedFindings(study.rated.circuit, purposesOf(Object.keys(RESULTS))),
  ];
  return {
    rating: study.rating,
    findings,
    warnings: sentencesOf(findings),
    result: (name) => resultOf(resultNamed(name, "name"), study),
  };
}

/** The hottest conductor (°C) at a steady current: A a phase, or a power with its unit. */
export function temperature(current: number | string, inputs: Inputs): number {
  const input = read(inputs);
  const load = amperes(
    readCell(current, { name: "current", spec: CIRCUIT_LABELS.load }),
    input,
    "current",
    ignoreWarnings,
  );
  return hottest(atPhaseLoad(buildCircuit(input), load));
}

/** Every step of a circuit's rating. */
export function explain(inputs: Inputs): Explanation {
  return explainCircuit(read(inputs));
}

export const FUNCTION_NAMES: readonly string[] = FUNCTIONS.map(({ name }) => name);

/** Calls any cell function. A range is an array of rows; bad input comes back as a CellError in the result. */
export function call(name: string, ...args: Argument[]): Result {
  return run(
    findFunction(name) ?? refuse("name", `is "${name}", which is not one of the IEC_ functions`),
    args,
    FROM_FILE,
  );
}
