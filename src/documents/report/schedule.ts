/** A schedule's report: a summary, each cable and trench once, and a page a circuit. */
import { LoadedCrossSection } from "../../cross-section/solver/loaded";
import { attempt, InputError } from "../../findings";
import { type Explanation, withFindings } from "../../explain/step";
import { outputsOf } from "../../functions/circuit/outputs";
import { headersOf, STATUS } from "../../functions/circuit/result-grid";
import type { Work } from "../../numerics/work";
import { setAsideSummary } from "../set-aside";
import { statedSummary } from "../stated-summary";
import type { Subject, ReportedTrench } from "../subject";
import { RowTracer } from "../trace/rows";
import { circuitPage, isOfCable, type Output } from "./circuit-page";
import { bySource } from "./findings";
import { cableFigure } from "./figures";
import { fingerprint } from "./fingerprint";
import { framed } from "./frame";
import { type Markup, markup } from "./markup";
import { byUrgency, type Rated, summaryLines, summary, verdictOf } from "./summary";
import type { TitleBlock } from "./title-block";
import { trenchSection } from "./side-by-side";

/** A browser still opens and prints this many. */
const MOST_PAGES = 500;
const LISTED_NAMES = 12;

interface Cable {
  number: number;
  explanation: Explanation;
  subject: Subject;
  users: string[];
}

const cableName = ({ number, subject }: Cable): string => {
  const { input, cable } = subject.study.rated.circuit;
  const made = `${input.cores ?? 1} × ${cable.conductor.area} mm² ${cable.conductor.metal}, ${cable.insulation}`;
  return `Cable C${number}: ${input.designation ?? made}`;
};

function cableSection(cable: Cable): Markup {
  const { number, explanation, subject, users } = cable;
  const more = users.length > LISTED_NAMES && ` and ${users.length - LISTED_NAMES} more`;
  return markup`<div class="whole" id="cable-${number}"><h3>${cableName(cable)}</h3>
<p class="lead">Used by ${users.slice(0, LISTED_NAMES).join(", ")}${more}.</p>
<div class="beside">${cableFigure(subject.study.rated.circuit)}${bySource(explanation.steps.filter(isOfCable))}</div></div>`;
}

export function* scheduleReport(of: Rated, block: TitleBlock = {}, pages = MOST_PAGES): Work<string> {
  const { schedule, results, findings } = of;
  const lines = summaryLines(of);
  const rated = byUrgency(lines);
  const paged = rated.slice(0, pages).sort((a, b) => a.row - b.row);
  const cables = new Map<string, Cable>();
  const trenches = new Map<LoadedCrossSection, ReportedTrench>();
  const tracer = new RowTracer(schedule);
  const headers = headersOf(outputsOf(schedule));
  const editions = new Set<string>();
  for (const [at, line] of paged.entries()) {
    yield at / paged.length;
    const traced = attempt(() => tracer.trace(line.row));
    const subject = traced instanceof InputError ? undefined : traced?.subject?.();
    if (traced instanceof InputError) line.page = markup`<p>No steps can be shown: ${traced.message}</p>`;
    if (!traced || traced instanceof InputError || !subject) continue;
    // A row's own findings know of the other rows, which its steps do not.
    const ofRow = line.findings.map((finding) => ({ ...finding, row: undefined, circuit: undefined }));
    const explanation = withFindings(traced.explanation, [...traced.explanation.findings, ...ofRow]);
    const key = fingerprint(explanation.steps.filter(isOfCable).map(({ symbol, value }) => [symbol, value]));
    const cable = cables.get(key) ?? { number: cables.size + 1, explanation, subject, users: [] };
    cables.set(key, cable);
    cable.users.push(line.name);
    line.cable = cable.number;
    const outputs = headers
      .map((header, column): Output => [header, results[line.row - schedule.offset][column]])
      .slice(STATUS + 1);
    line.page = circuitPage(
      explanation,
      subject,
      markup`<a href="#cable-${cable.number}">${cableName(cable)}</a>`,
      outputs,
    );
    if (subject.trench) trenches.set(subject.trench.crossSection, subject.trench);
    if (explanation.edition) editions.add(explanation.edition);
  }
  const sections: Markup[] = [];
  for (const trench of trenches.values()) {
    yield 1;
    const kind = sections.length === 0 ? "page" : "whole";
    sections.push(markup`<section class="${kind}"><h2>${trench.name}</h2>${trenchSection(trench)}</section>`);
  }
  const inputs = lines.map(({ row, name }) => {
    const read = attempt(() => fingerprint(schedule.inputsOf(row).input));
    return [name, read instanceof InputError ? schedule.table.grid[row] : read];
  });
  const frame = {
    kind: "Cable rating calculation",
    title: "Cable schedule",
    block,
    editions: [...editions],
    fingerprint: fingerprint(inputs),
  };
  const setAside = setAsideSummary([schedule]);
  const cut = `Of ${rated.length} rated circuits, the ${pages} that most need attention have a page and their cable listed: overloads, then warnings, then the most loaded.`;
  return framed(frame, [
    verdictOf(lines),
    setAside !== undefined && markup`<p>${setAside}</p>`,
    statedSummary(schedule, results, findings).map((sentence) => markup`<p>${sentence}</p>`),
    rated.length > pages && markup`<p>${cut}</p>`,
    summary(lines),
    cables.size > 0 && markup`<section class="page"><h2>Cables</h2>${[...cables.values()].map(cableSection)}</section>`,
    sections,
    lines.map(
      ({ row, name, page }, at) =>
        page && markup`<section class="page" id="row-${row}"><h2>${at + 1}. ${name}</h2>${page}</section>\n`,
    ),
  ]);
}
