import type { Grid } from "../../cells/cell";
import { buildCircuit } from "../../cross-section/circuit/build";
import { CIRCUIT_LABELS, type CircuitInput } from "../../inputs/labels";
import { POWERS } from "../../inputs/labels/power";
import { atPhaseLoad } from "../../cross-section/solver/phase";
import { hottest } from "../../cross-section/solver/solution";
import { type ResultName, RESULTS, resultFindings } from "../../study/results";
import { number, text } from "../../inputs/spec";
import { loadFindings, Study } from "../../study/rating/study";
import { purposesOf, unusedFindings } from "../../study/unused";
import { powerPurposes } from "../../study/unused/power";
import { refuse } from "../../findings";
import { explainCircuit, explainLoad } from "../../explain/circuit";
import { type Context, declare, inputs } from "../runtime/declaration";
import { EXAMPLE_INPUTS } from "./example";
import { overload } from "./loading";
import { findResult, headingOf, resultNamed, resultOf } from "./outputs";

export { IEC_SENSITIVITY } from "./sensitivity";

const group = "Whole circuits";
const clause = "IEC 60287-1-1, 1.4";

/** `results` names what the call asks for beside the rating. */
function study(input: CircuitInput, { checking, warn }: Context, results: readonly ResultName[] = []): Study {
  const made = new Study(input);
  if (checking) {
    const unused = unusedFindings(made.rated.circuit, purposesOf(results));
    [...overload(input.load, made.rating), ...made.findings(), ...unused].forEach(warn);
  }
  return made;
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
  value: (_, input, context) => study(input, context).rating,
  explain: (_, input) => explainCircuit(input),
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
  value({ current }, input, { checking, warn, power }) {
    const solution = atPhaseLoad(buildCircuit(input), current);
    if (checking) loadFindings(solution, powerPurposes(power)).forEach(warn);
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
  value({ names }, input, context) {
    const name = resultNamed(names, "names");
    const asked = context.checking ? resultsIn(context.positional?.[0]) : [];
    const made = study(input, context, asked);
    const value = resultOf(name, made) ?? refuse("names", `has "${name}", which this circuit does not have`);
    if (context.checking) resultFindings([name], made).forEach(context.warn);
    return value;
  },
  explain: ({ names }, input, { positional }) =>
    explainCircuit(input, [resultNamed(names, "names"), ...resultsIn(positional?.[0])]),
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
  table(_, input, { warn }) {
    const { steps, findings, warnings } = explainCircuit(input);
    findings.forEach(warn);
    return [
      [...EXPLAIN_HEADERS],
      ...steps.map(({ symbol, quantity, value, unit, source, formula = "" }) => [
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
  explain: (_, input) => explainCircuit(input),
});
