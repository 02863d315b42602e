/** The report of one calculation: its verdict first, then its inputs and every step. */
import type { Explanation, Step } from "../../explain/step";
import { headline } from "../step-text";
import type { Subject } from "../subject";
import type { Trace } from "../trace";
import { bySource, isAssumed, findingList } from "./findings";
import { cableFigure, groundFigure, installationFigure } from "./figures";
import { fingerprint } from "./fingerprint";
import { framed } from "./frame";
import { type Content, markup } from "./markup";
import { sensitivitySection } from "./sensitivity";
import { StepWriter } from "./steps";
import type { TitleBlock } from "./title-block";
import { layoutTable, trenchSection } from "./side-by-side";
import { plainVerdict, ratingVerdict } from "./verdict";

/** Of the inputs that the steps list, and of those that they do not: a neighbour's, a cable's place. */
export function fingerprintOf(
  { steps }: Explanation,
  subject: Subject | undefined,
  ranges: Trace["ranges"] = [],
): string {
  const listed = steps.filter(({ input }) => input).map(({ symbol, value }) => [symbol, value] as const);
  const circuits = subject?.study.crossSection.circuits ?? [];
  const laid = circuits.map(({ input, installation }) => [input.all, installation.layout.sites]);
  return fingerprint([Object.fromEntries(listed), laid, ranges]);
}

/** Whether the steps end in the circuit's own rating. */
function isRating(explanation: Explanation, { study }: Subject): boolean {
  const answer = explanation.title.endsWith("Continuous rating") ? headline(explanation) : undefined;
  return answer !== undefined && Math.abs((answer.value as number) / study.rating - 1) < 1e-5;
}

function verdictOf(explanation: Explanation, answer: Step | undefined, subject?: Subject): Content {
  const { findings, steps } = explanation;
  if (subject && isRating(explanation, subject)) return ratingVerdict(subject.study, findings, steps);
  return plainVerdict(answer, findings, answer?.unit === "°C" ? subject?.study.rated.circuit.limit : undefined);
}

function firstPage(explanation: Explanation, answer: Step | undefined, subject?: Subject): Content {
  const drawings = subject && [cableFigure(subject.study.rated.circuit), installationFigure(subject)];
  return markup`${verdictOf(explanation, answer, subject)}
${drawings && markup`<div class="drawings">${drawings}</div>`}
<h2>Warnings and notes</h2>${findingList(explanation.findings)}
<h2>Assumptions</h2><p class="lead">Every value that was not given, under where it comes from.</p>
${bySource(explanation.steps.filter(isAssumed))}`;
}

function aboutCircuit(subject: Subject, isRated: boolean): Content {
  const { study, trench, cables } = subject;
  const ground = isRated && !trench && groundFigure(subject);
  return [
    trench && markup`<div class="whole"><h2>${trench.name}</h2>${trenchSection(trench, study.index)}</div>`,
    cables && markup`<div class="whole"><h2>The cables at the rating</h2>${layoutTable(subject)}</div>`,
    ground && markup`<div class="whole"><h2>The ground</h2>${ground}</div>`,
    isRated && sensitivitySection(subject),
  ];
}

export function reportHtml(trace: Trace, given: TitleBlock = {}): string {
  const { explanation } = trace;
  const { title, steps, edition } = explanation;
  const subject = trace.subject?.();
  const answer = headline(explanation);
  const writer = new StepWriter(steps);
  const frame = {
    kind: subject ? "Cable rating calculation" : "Calculation",
    title,
    block: { ...given, circuit: given.circuit?.trim() || subject?.name },
    editions: edition ? [edition] : [],
    fingerprint: fingerprintOf(explanation, subject, trace.ranges),
  };
  return framed(frame, [
    markup`<section${subject && markup` class="first"`}>${firstPage(explanation, answer, subject)}</section>`,
    markup`<section>${subject && aboutCircuit(subject, isRating(explanation, subject))}
<h2>Inputs</h2>${writer.table(steps.filter(({ input }) => input))}
<h2>Working</h2><p class="lead">Each step is worked unrounded. Its numbers are shown to as many figures as give its result.</p>
${writer.working(answer)}</section>`,
  ]);
}
