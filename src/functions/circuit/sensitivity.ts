/** IEC_SENSITIVITY: which uncertain inputs matter most. */
import { CIRCUIT_LABELS } from "../../inputs/labels";
import { Study } from "../../study/rating/study";
import { purposesOf, unusedFindings } from "../../study/unused";
import { sensitivity } from "../../study/sensitivity";
import { declare, inputs } from "../runtime/declaration";
import { EXAMPLE_INPUTS } from "./example";
import { overload } from "./loading";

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
  table(_, input, { checking, warn }) {
    const { rating, inputs: varied, findings } = sensitivity(input);
    if (checking) {
      const study = new Study(input);
      const unused = unusedFindings(study.rated.circuit, purposesOf());
      [...overload(input.load, rating), ...study.findings(), ...unused, ...findings].forEach(warn);
    }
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
