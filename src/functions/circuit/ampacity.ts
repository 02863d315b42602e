import type { Grid } from "../../cells/cell";
import type { Explanation } from "../../explain/step";
import { CIRCUIT_LABELS } from "../../inputs/labels";
import { POWERS } from "../../inputs/labels/power";
import { hottest } from "../../cross-section/solver/solution";
import { powerPurposes } from "../../inputs/resolved/power";
import type { Work } from "../../numerics/work";
import { Resolved } from "../../inputs/resolved/resolved";
import { ratingWith, valueOf } from "../../study/assess/assess";
import { purposesOf, type ResultName, RESULTS } from "../../study/results";
import { number, text } from "../../inputs/spec";
import { atLoad, studyOf } from "../../study/rating/study";
import { refuse } from "../../findings";
import { explainCircuit, explainLoad } from "../../explain/circuit";
import { declare, inputs } from "../runtime/declaration";
import { EXAMPLE_INPUTS } from "./example";
import { findResult, headingOf, resultNamed } from "./outputs";
import { report } from "./report";

export { IEC_SENSITIVITY } from "./sensitivity";

const group = "Whole circuits";
const clause = "IEC 60287-1-1, 1.4";

const RATING = ratingWith();

function* steps(input: Resolved, asked?: readonly ResultName[]): Work<Explanation> {
  return yield* explainCircuit(yield* studyOf(input), asked);
}

const resultsIn = (names: Grid | null | undefined): ResultName[] =>
  (names ?? []).flat().flatMap((name) => (typeof name === "string" ? (findResult(name) ?? []) : []));

export const IEC_AMPACITY = declare({
  name: "IEC_AMPACITY",
  group,
  clause,
  help: "The continuous rating of a circuit, in A a phase, from its cable and installation.",
  notes: "It is not rounded. A label whose value is a range spills one rating for each cell.",
  parameters: {},
  rest: inputs(CIRCUIT_LABELS),
  example: [EXAMPLE_INPUTS],
  *value(_, input, context) {
    const study = yield* studyOf(input);
    yield* report(study, RATING, context);
    return study.rating;
  },
  explain: (_, input) => steps(input),
});

export const IEC_TEMPERATURE = declare({
  name: "IEC_TEMPERATURE",
  group,
  clause,
  help: "The steady temperature of the hottest conductor at a current, in °C.",
  parameters: {
    current: number("A", [0, 100_000], "The current in each phase; or a power with its unit.", { siblings: POWERS }),
  },
  rest: inputs(CIRCUIT_LABELS),
  example: [700, EXAMPLE_INPUTS],
  *value({ current }, input, context) {
    const solution = yield* atLoad(input, current);
    yield* report(solution, { purposes: powerPurposes(context.power) }, context);
    return hottest(solution);
  },
  explain: ({ current }, input, { power }) => explainLoad(input, current, power),
});

export const IEC_RESULT = declare({
  name: "IEC_RESULT",
  group,
  clause,
  help: "Named quantities of the governing cable at the rating, such as R, lambda1, T4 or sheath temperature.",
  notes: `Names: ${(Object.keys(RESULTS) as (keyof typeof RESULTS)[]).map(headingOf).join(", ")}.`,
  parameters: { names: text("A quantity's name, or a range of them.") },
  rest: inputs(CIRCUIT_LABELS),
  example: [[["rating"], ["R"], ["lambda1"], ["T4"]], EXAMPLE_INPUTS],
  *value({ names }, input, context) {
    const name = resultNamed(names, "names");
    const study = yield* studyOf(input);
    // An input counts if any of the call's results takes it.
    const purposes = purposesOf(context.checking ? resultsIn(context.positional?.[0]) : []);
    yield* report(study, { results: [name], purposes }, context);
    return (yield* valueOf(study, name)) ?? refuse("names", `has "${name}", which this circuit does not have`);
  },
  explain: ({ names }, input, { positional }) =>
    steps(input, [resultNamed(names, "names"), ...resultsIn(positional?.[0])]),
});

const EXPLAIN_HEADERS = ["Symbol", "Quantity", "Value", "Unit", "Source", "Formula"] as const;

export const IEC_EXPLAIN = declare({
  name: "IEC_EXPLAIN",
  group,
  clause,
  help: "Every input and step of a circuit's rating, with its symbol, value, unit, clause and formula.",
  parameters: {},
  rest: inputs(CIRCUIT_LABELS),
  headers: EXPLAIN_HEADERS,
  example: [EXAMPLE_INPUTS],
  *table(_, input, { warn }) {
    const { steps: working, findings, warnings } = yield* steps(input);
    findings.forEach(warn);
    return [
      [...EXPLAIN_HEADERS],
      ...working.map(({ symbol, quantity, value, unit, source, formula = "" }) => [
        symbol,
        quantity,
        value,
        unit,
        source,
        formula,
      ]),
      ...warnings.map((text) => ["", "Warning", text, "", "check", ""]),
    ];
  },
  explain: (_, input) => steps(input),
});
