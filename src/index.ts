/** The engine, for use from other programs. Inputs are read as from a file: a zero is a zero. */
import { FROM_FILE, type Result } from "./cells/cell";
import { refuse } from "./findings";
import { findFunction, FUNCTIONS } from "./functions/registry";
import { type Argument, run } from "./functions/runtime/run";

export { type Cell, CellError, type Grid, type Result } from "./cells/cell";
export type { CircuitInput } from "./inputs/labels";
export type { ResultName } from "./study/results";
export { type Finding, InputError, sentenceOf, type Severity } from "./findings";
export type { Explanation, Step } from "./explain/step";
export { explain, rate, type Rating, temperature } from "./library/circuit";
export type { HeatSource, Inputs, SoilRegion, Table } from "./library/inputs";
export { group, type RatedRow, schedule, type TableInputs } from "./library/tables";
export type { Output } from "./study/schedule/outputs";
export { VERSION } from "./version";

export const FUNCTION_NAMES: readonly string[] = FUNCTIONS.map(({ name }) => name);

/** Calls any cell function. A range is an array of rows; bad input comes back as a CellError in the result. */
export function call(name: string, ...args: Argument[]): Result {
  return run(
    findFunction(name) ?? refuse("name", `is "${name}", which is not one of the IEC_ functions`),
    args,
    FROM_FILE,
  );
}
