/** The first pages of a schedule's report: how it stands, and a line a circuit. */
import { counted } from "../../audit/finding";
import type { Result } from "../../cells/cell";
import type { Schedule } from "../../cells/schedule";
import { STATUS } from "../../functions/circuit/result-grid";
import { overloaded } from "../../route/overload";
import { type Content, type Markup, markup, table } from "./markup";
import { flagged } from "./side-by-side";
import { banner, tenths, type Tile } from "./verdict";
import { byRow, sentencesOf } from "../../sentences";
import { type Finding, isNote } from "../../findings";

const STATES = ["Not rated", "Overloaded", "Warning", "OK"] as const;

/** A circuit as IEC_SCHEDULE rated it. */
export interface Line {
  row: number;
  name: string;
  rating?: number;
  percent?: number;
  temperature?: number;
  /** What its Status says, beyond "OK". */
  status: string;
  findings: Finding[];
  state: (typeof STATES)[number];
  /** Its cable's number, and its page, if it has them. */
  cable?: number;
  page?: Markup;
}

/** A schedule with what IEC_SCHEDULE gave for it. */
export interface Rated {
  schedule: Schedule;
  results: Result;
  findings: readonly Finding[];
}

export function summaryLines({ schedule, results, findings: all }: Rated): Line[] {
  const ofRows = byRow(all);
  return results.flatMap((cells, at): Line[] => {
    const row = at + schedule.offset;
    if (!schedule.isCircuit(row)) return [];
    const [rating, percent, temperature] = cells.map((cell) => (typeof cell === "number" ? cell : undefined));
    const findings = ofRows.get(at) ?? [];
    const state =
      STATES[[rating === undefined, findings.some(overloaded.is), !findings.every(isNote), true].indexOf(true)];
    const status = state === "OK" ? sentencesOf(findings).join(" ") : (cells[STATUS] as string);
    return [{ row, name: schedule.nameOf(row), rating, percent, temperature, status, findings, state }];
  });
}

/** The rated lines, the worst first. */
export function byUrgency(lines: Line[]): Line[] {
  const rank = ({ state }: Line): number => STATES.indexOf(state);
  return lines.filter(rank).sort((a, b) => rank(a) - rank(b) || (b.percent ?? 0) - (a.percent ?? 0));
}

export function verdictOf(lines: Line[]): Markup {
  const [failed, over, warned] = STATES.map((state) => lines.filter((line) => line.state === state).length);
  const loaded = lines.filter(({ percent }) => percent !== undefined);
  const faults = [
    over > 0 && `${over} overloaded`,
    failed > 0 && `${failed} not rated`,
    warned > 0 && `${warned} with warnings`,
  ];
  const fine =
    lines.length === 0
      ? "none to rate"
      : loaded.length === lines.length
        ? "each load is within its rating"
        : "all rated";
  const most = loaded.reduce((a, b) => ((b.percent as number) > (a.percent as number) ? b : a), loaded[0]) as
    Line | undefined;
  const unjudged = lines.length - failed - loaded.length;
  const sentences = [
    most && `The most loaded is ${most.name}, at ${tenths(most.percent as number, "%")} of its rating.`,
    unjudged > 0 && `No load is given for ${counted(unjudged, "circuit")}.`,
  ];
  const tiles: Tile[] = [
    ["Circuits", lines.length],
    ["OK", lines.length - failed - over - warned],
    ["With warnings", warned],
    ["Overloaded", over],
    ["Not rated", failed],
  ];
  const tone = over + failed > 0 ? "bad" : warned > 0 ? "warning" : unjudged > 0 ? "plain" : "good";
  const verdict = `${counted(lines.length, "circuit")}: ${faults.filter(Boolean).join(", ") || fine}`;
  return banner(tone, verdict, sentences.filter(Boolean).join(" "), tiles);
}

export function summary(lines: Line[]): Markup {
  // What several rows say alike is said once.
  const statuses = new Map<string, number>();
  const rows = lines.map(({ row, name, cable, rating, percent, temperature, status, state, page }, at): Content[] => {
    if (status && !statuses.has(status)) statuses.set(status, statuses.size + 1);
    const tone = state === "OK" ? "good" : state === "Warning" ? "warning" : "bad";
    return [
      at + 1,
      page ? markup`<a href="#row-${row}">${name}</a>` : name,
      cable !== undefined && markup`<a href="#cable-${cable}">C${cable}</a>`,
      rating !== undefined && tenths(rating),
      rating !== undefined && percent !== undefined && tenths((rating * percent) / 100),
      percent !== undefined && flagged(tenths(percent), state === "Overloaded"),
      temperature !== undefined && tenths(temperature),
      markup`<span class="flag ${tone}">${state}</span>${statuses.has(status) && ` [${statuses.get(status)}]`}`,
    ];
  });
  const headings = ["#No.", "Circuit", "Cable", "#Rating (A)", "#Load (A)", "#Load (%)", "#Conductor (°C)", "Status"];
  const said = [...statuses].map(([status, number]) => markup`<p>[${number}] ${status}</p>`);
  return markup`<h2>Summary</h2>${table(headings, rows)}${said.length > 0 && markup`<h3>Warnings and notes</h3><div class="statuses">${said}</div>`}`;
}
