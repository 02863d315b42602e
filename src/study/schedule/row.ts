/** What a schedule or a group gives for one row. */
import type { LoadedCrossSection } from "../../cross-section/solver/loaded";
import { hottest } from "../../cross-section/solver/solution";
import { asWarning, type Finding, InputError } from "../../findings";
import type { Work } from "../../numerics/work";
import { assess, type ResultValue } from "../assess/assess";
import type { Study } from "../rating/study";
import { isResult, type Outputs } from "./outputs";

export interface RowResult {
  /** A a phase. */
  rating: number | InputError;
  load: number | undefined;
  /** The hottest conductor at the load, °C. */
  temperature: ResultValue;
  /** One for each output. */
  outputs: ResultValue[];
  findings: Finding[];
}

export function notRated(error: InputError, { names }: Outputs): RowResult {
  const outputs = names.map(() => undefined);
  return { rating: error, load: undefined, temperature: undefined, outputs, findings: [error.finding] };
}

/** One of the circuits of a cross-section. */
export interface InCrossSection {
  crossSection: LoadedCrossSection;
  index: number;
}

/** The others' loads may leave a circuit no rating, and yet it has a temperature, and all may carry something at once. */
export function* withoutRating(
  error: InputError,
  { crossSection, index }: InCrossSection,
  outputs: Outputs,
): Work<RowResult> {
  const result = notRated(error, outputs);
  if (!crossSection.isCoupled) return result;
  const loaded = crossSection.circuits[index].input.load === undefined ? undefined : yield* crossSection.atLoads();
  if (Array.isArray(loaded)) result.temperature = hottest(loaded[index]);
  if (outputs.names.includes("equal rating")) setOutput(result, outputs, "equal rating", yield* crossSection.equal());
  return result;
}

const NO_OUTPUTS: ResultValue[] = [];

/** A temperature or an output may fail without spoiling its row; the reason joins the row's findings. */
export function* resultOf(study: Study, outputs: Outputs): Work<RowResult> {
  const { crossSection, index, rating, load } = study;
  const loaded = load === undefined ? undefined : yield* crossSection.atLoads();
  const temperature = Array.isArray(loaded) ? hottest(loaded[index]) : loaded;
  const asked = outputs.askedOf(study.input);
  const { values, findings } = yield* assess(study, asked);
  if (temperature instanceof InputError) findings.push(asWarning(temperature));
  if (outputs.names.length === 0) return { rating, load, temperature, outputs: NO_OUTPUTS, findings };
  const own: ResultValue[] = [];
  for (const name of outputs.names) {
    let value: ResultValue;
    if (isResult(name)) value = values[asked.results.indexOf(name)];
    else if (name === "equal rating" && crossSection.circuits.length > 1) value = yield* crossSection.equal();
    else if (name !== "difference") value = rating;
    if (value instanceof InputError) findings.push(asWarning(value));
    own.push(value);
  }
  return { rating, load, temperature, outputs: own, findings };
}

/** Sets an output that only the whole table can give, wherever it is asked for. */
export function setOutput(row: RowResult, { names }: Outputs, name: string, value: ResultValue): void {
  for (let at = 0; at < names.length; at++) if (names[at] === name) row.outputs[at] = value;
}
