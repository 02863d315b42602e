/** Findings put into words, where they are shown. Nothing reads these words back. */
import { type Finding, isError, isNote, NOTE, notUsed, sentenceOf, type Severity, unusedInput } from "./findings";

/** Excel on the Mac cuts longer messages. */
const LONGEST_ERROR = 199;

/** A cell holds 32,767 characters, but no one reads so many. */
const LONGEST_STATUS = 4000;

/** An error as the message of its cell. */
export function errorMessageOf(error: Finding): string {
  const text = sentenceOf(error);
  return text.length > LONGEST_ERROR ? `${text.slice(0, LONGEST_ERROR - 1)}…` : text;
}

/** Whether an error is short enough to be shown whole. */
export const fitsCell = (error: Finding): boolean => errorMessageOf(error) === sentenceOf(error);

/** One sentence or more about one matter, as it is shown. */
export interface Line {
  severity: Severity;
  text: string;
}

/** The unused inputs that share their reason with `first` are named with it. */
function wordsOf(first: Finding, all: readonly Finding[]): string {
  if (!unusedInput.is(first)) return isError(first) ? errorMessageOf(first) : sentenceOf(first);
  const { severity, circuit, row, data } = first;
  const alike = all.filter(
    (other) =>
      unusedInput.is(other) &&
      other.data.reason === data.reason &&
      other.severity === severity &&
      other.circuit === circuit &&
      other.row === row,
  );
  return notUsed([...new Set(alike.map(({ label = "" }) => label))], data.reason);
}

/** Each thing said once, in order. A finding with a row is shown beside that row; any other names its circuit. */
export function linesOf(findings: readonly Finding[], beforeNote = NOTE): Line[] {
  const lines = new Map<string, Line>();
  for (const finding of findings) {
    const { severity, circuit, row } = finding;
    const whose = circuit !== undefined && row === undefined ? `${circuit}: ` : "";
    const text = (isNote(finding) ? beforeNote : "") + whose + wordsOf(finding, findings);
    if (!lines.has(text)) lines.set(text, { severity, text });
  }
  return [...lines.values()];
}

/** The same as plain text, with "Note: " before a note. */
export const sentencesOf = (findings: readonly Finding[], beforeNote = NOTE): string[] =>
  linesOf(findings, beforeNote).map(({ text }) => text);

/** How many things are said, notes apart. */
export const countWarnings = (findings: readonly Finding[]): number =>
  linesOf(findings.filter((one) => !isNote(one))).length;

/** Warnings, then notes, as one text. With notes alone it starts with "OK". */
export function statusOfLines(lines: readonly Line[]): string {
  if (lines.length === 0) return "OK";
  const warnings = lines.filter(({ severity }) => severity !== "note").map(({ text }) => text);
  const notes = lines.filter(({ severity }) => severity === "note").map(({ text }) => text);
  return [...(warnings.length > 0 ? warnings : ["OK."]), ...notes].join(" ").slice(0, LONGEST_STATUS);
}

/** What a Status cell says. */
export const statusOf = (findings: readonly Finding[]): string => statusOfLines(linesOf(findings));

/** The findings of each row that has any, in the order in which they came. */
export function byRow(findings: readonly Finding[]): Map<number, Finding[]> {
  const rows = new Map<number, Finding[]>();
  for (const finding of findings) {
    if (finding.row === undefined) continue;
    const own = rows.get(finding.row);
    if (own) own.push(finding);
    else rows.set(finding.row, [finding]);
  }
  return rows;
}
