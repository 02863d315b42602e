/** One circuit of a schedule on one page: its verdict, its laying, and the equation that gives its rating. */
import type { ResultCell } from "../../cells/cell";
// prettier-ignore
import {
  CONDUCTOR_LABELS, COVERING_LABELS, INSULATION_LABELS, MULTICORE_LABELS, SCREEN_LABELS,
} from "../../inputs/labels/cable";
import { type Explanation, type Step, substitute } from "../../explain/step";
import { headline } from "../step-text";
import type { Subject } from "../subject";
import { fingerprintOf } from "./circuit";
import { bySource, findingList } from "./findings";
import { installationFigure } from "./figures";
import { capital, type Content, type Markup, markup, table } from "./markup";
import { StepWriter, valueOf } from "./steps";
import { ratingVerdict } from "./verdict";

const CABLE_LABELS = {
  ...CONDUCTOR_LABELS,
  ...INSULATION_LABELS,
  ...SCREEN_LABELS,
  ...MULTICORE_LABELS,
  ...COVERING_LABELS,
};

/** An input that says what the cable is, and not where it lies or what it carries. */
export function isOfCable({ input, quantity, symbol }: Step): boolean {
  return (
    input === true && (quantity in CABLE_LABELS || quantity === "designation" || /^(n$|rho20|alpha20)/.test(symbol))
  );
}

/** The steps in amperes that lead to the answer, and the other steps that those use. */
function ratingAndTerms(steps: readonly Step[], answer: Step | undefined): [Step[], Step[]] {
  const used = new Set(answer && [answer.symbol]);
  const isCurrent = ({ unit, input, symbol }: Step): boolean => unit === "A" && !input && used.has(symbol);
  for (const step of [...steps].reverse())
    if (isCurrent(step)) substitute(step.formula ?? "", (symbol) => (used.add(symbol), symbol));
  return [steps.filter(isCurrent), steps.filter((step) => used.has(step.symbol) && !isCurrent(step))];
}

/** A further column of the schedule's results: its heading, and this row's cell. */
export type Output = [heading: string, cell: ResultCell];

export function circuitPage(explanation: Explanation, subject: Subject, cable: Content, outputs: Output[]): Markup {
  const { steps, findings } = explanation;
  const answer = headline(explanation);
  const writer = new StepWriter(steps);
  const [currents, terms] = ratingAndTerms(steps, answer);
  const rows = terms.map((step) => [writer.symbol(step), step.quantity, valueOf(step.value), step.unit, step.source]);
  const more = outputs.flatMap(([heading, cell]) =>
    typeof cell === "object" || cell === ""
      ? []
      : markup`${capital(heading)}: <b>${valueOf(typeof cell === "number" ? cell : String(cell))}</b>. `,
  );
  return markup`${ratingVerdict(subject.study, findings, steps)}
${more.length > 0 && markup`<p>${more}</p>`}
${findings.length > 0 && findingList(findings)}
<div class="beside compact">${installationFigure(subject)}<div><p><b>${cable}</b></p>
${bySource(steps.filter((step) => step.input && !isOfCable(step)))}
<p><small>Fingerprint of this circuit's inputs: ${fingerprintOf(explanation, subject)}</small></p></div></div>
<h3>The rating</h3>${currents.map((step) => writer.step(step, "", step === answer))}
${table(["Term", "Quantity", "#Value", "Unit", "Source"], rows, "terms")}`;
}
