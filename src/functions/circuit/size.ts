/** IEC_SIZE: the smallest cable of a catalogue or a family that passes the load, the fault and the limits. */
import { type Grid, isSingle } from "../../cells/cell";
import { Labels } from "../../cells/labels";
import { Schedule } from "../../cells/schedule";
import { type Candidate, smallestCable } from "../../study/schedule/catalogue";
import { CIRCUIT_LABELS } from "../../inputs/labels";
import { POWERS } from "../../inputs/labels/power";
import { Phrase } from "../../inputs/words/phrase";
import { number } from "../../inputs/spec";
import { looksLikeDesignation } from "../../designation/read-name";
import { defineNote, type Finding, unusedInput } from "../../findings";
import { explainCircuit } from "../../explain/circuit";
import type { Work } from "../../numerics/work";
import { isFamily } from "../../study/sizing/family";
import { type Context, declare, range, rawInputs } from "../runtime/declaration";
import { EXAMPLE_INPUTS } from "./example";
import { circuitRows } from "./result-grid";
import { withFindings } from "../../explain/step";
import { statusOf } from "../../sentences";

const SIZE_HEADERS = ["Cable", "Rating (A)", "Area (mm²)", "Status"] as const;

const nameHasSize = defineNote("name-has-size", () => "The name has a size, so no other is tried.", "catalogue");

/** `load` is in amperes, or the phrase of a power. */
function* choice(load: number | Phrase, given: Grid, context: Context): Work<[Candidate, Finding[]]> {
  const [first] = given[0];
  const isName = isSingle(given);
  const bare = isName || (given[0].length === 1 && typeof first === "string" && looksLikeDesignation(first));
  const range = bare ? [["designation"], ...given] : given;
  const reading = { ...context, labels: Labels.of(CIRCUIT_LABELS) };
  const catalogue = yield* Schedule.open({ name: "catalogue", range, inputs: context.rest, reading });
  const open = isName && typeof first === "string" && isFamily({ designation: first });
  const rows = circuitRows(catalogue).map((index) => ({
    index,
    number: isName ? undefined : index - catalogue.offset + (bare ? 0 : 1),
  }));
  const { best, findings } = yield* smallestCable({ catalogue, rows, load, open });
  if (open && catalogue.offers("area")) findings.push(unusedInput({ reason: "the size is open" }, { label: "area" }));
  if (isName && !open) findings.push(nameHasSize());
  findings.push(...catalogue.findings);
  findings.forEach(context.warn);
  return [best, findings];
}

export const IEC_SIZE = declare({
  name: "IEC_SIZE",
  group: "Whole circuits",
  clause: "IEC 60287-1-1, 1.4",
  help: "The cable of least area in a family or a catalogue that passes a load, any fault and any limits, and its rating.",
  notes: "Status says which decided: the load, fault current, max voltage drop or max sheath voltage.",
  parameters: {
    load: number("A", [0.001, 100_000], "The current to be carried by each phase; or a power with its unit.", {
      siblings: POWERS,
    }),
    catalogue: range(
      "A name with no size, as NA2XS2Y 6/10 kV; a column of names; or a header row of labels and a row for each cable.",
    ),
  },
  rest: rawInputs(CIRCUIT_LABELS),
  headers: SIZE_HEADERS,
  example: [
    750,
    [
      ["Cable", "Area", "Conductor diameter"],
      ["400 Cu", 400, 23.4],
      ["630 Cu", 630, 30.3],
      ["800 Cu", 800, 34.2],
    ],
    EXAMPLE_INPUTS,
  ],
  *table({ load, catalogue }, _, context) {
    const [{ name, study, area }, findings] = yield* choice(load, catalogue, context);
    return [[...SIZE_HEADERS], [name, study.rating, area, statusOf(findings)]];
  },
  *explain({ load, catalogue }, _, context) {
    const [{ study }, findings] = yield* choice(load, catalogue, context);
    return withFindings({ ...(yield* explainCircuit(study)), chosen: study.input.given }, findings);
  },
});
