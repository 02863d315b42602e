/** IEC_SENSITIVITY: which uncertain inputs matter most. */
import { CIRCUIT_LABELS } from "../../inputs/labels";
import { ratingWith } from "../../study/assess/assess";
import { sensitivity } from "../../study/assess/sensitivity";
import { studyOf } from "../../study/rating/study";
import { declare, inputs } from "../runtime/declaration";
import { EXAMPLE_INPUTS } from "./example";
import { report } from "./report";

const HEADERS = [
  "Input",
  "Value",
  "Unit",
  "Varied by",
  "Change (A)",
  "Change (%)",
  "Rating if lower (A)",
  "Rating if higher (A)",
  "Source",
] as const;

export const IEC_SENSITIVITY = declare({
  name: "IEC_SENSITIVITY",
  group: "Whole circuits",
  clause: "IEC 60287-1-1, 1.4",
  help: "The rating's change for a stated change in each uncertain input and assumed dimension, largest first.",
  notes: "Each input is varied alone, both ways. The change is that on the worse side.",
  parameters: {},
  rest: inputs(CIRCUIT_LABELS),
  headers: HEADERS,
  example: [EXAMPLE_INPUTS],
  *table(_, input, context) {
    const study = yield* studyOf(input);
    const { rating, inputs: varied, findings } = yield* sensitivity(study);
    yield* report(study, ratingWith(), context);
    findings.forEach(context.warn);
    return [
      [...HEADERS],
      ...varied.map(({ label, value, unit, change, worst, low = "", high = "", source }) => [
        label,
        value,
        unit,
        change,
        worst,
        (100 * worst) / rating,
        low,
        high,
        source,
      ]),
    ];
  },
});
