/** IEC_CHECK: a call's warnings, or the reason for its error, as text. */
import { CellError, isSingle, type Result, show } from "../../cells/cell";
import { CIRCUIT_LABELS } from "../../inputs/labels";
import type { Work } from "../../numerics/work";
import { EXAMPLE_INPUTS } from "./example";
import { type Context, type Declaration, declare, rawInputs } from "../runtime/declaration";
import { start } from "../runtime/run";
import { byRow, errorMessageOf, type Line, linesOf, sentencesOf, statusOf, statusOfLines } from "../../sentences";
import { type Finding, isError, isNote, NOTE } from "../../findings";

const MOST_LISTED = 10;

/** Gives what is put before a row's findings: its circuit's name, with its number where that is not enough. */
function naming(rows: readonly Finding[][]): (finding: Finding) => string {
  const counts = new Map<string | undefined, number>();
  for (const [{ circuit }] of rows) counts.set(circuit, (counts.get(circuit) ?? 0) + 1);
  return ({ circuit, row }) => {
    if (row === undefined) return "";
    if (circuit === undefined) return `Row ${row + 1}: `;
    return counts.get(circuit) === 1 ? `${circuit}: ` : `${circuit} (row ${row + 1}): `;
  };
}

/** All of one row's findings. A row that holds only notes is still a note. */
function lineOfRow(whose: string, findings: Finding[]): Line {
  if (!findings.every(isNote)) return { severity: "warning", text: whose + statusOf(findings) };
  return { severity: "note", text: NOTE + whose + sentencesOf(findings, "").join(` ${NOTE}`) };
}

/** The errors, then what is said of the whole call, then a line for each row that has a result. */
function linesOfCall(declaration: Declaration, result: Result, findings: readonly Finding[]): Line[] {
  const rows = [...byRow(findings).values()];
  const whose = naming(rows);
  const errors = findings
    .filter(isError)
    .map((error): Line => ({ severity: "error", text: whose(error) + errorMessageOf(error) }));
  const rated = rows.filter(([{ row = 0 }]) => "table" in declaration && !(result[row][0] instanceof CellError));
  const lines = [
    ...errors,
    ...linesOf(findings.filter((finding) => finding.row === undefined && !isError(finding))),
    ...rated.map((own) => lineOfRow(whose(own[0]), own)),
  ];
  return [...new Map(lines.map((line) => [line.text, line])).values()];
}

function* check(find: (name: string) => Declaration | undefined, { rest, origin }: Context): Work<Result> {
  const first = rest.length > 0 && isSingle(rest[0]) ? rest[0][0][0] : null;
  const name = typeof first === "string" ? /^\s*=?\s*(IEC_\w*)\s*$/i.exec(first)?.[1] : undefined;
  const declaration = find(name ?? "IEC_AMPACITY");
  if (!declaration) return [[`${show(first)} is not one of the add-in's functions.`]];
  const findings: Finding[] = [];
  const result = yield* start(declaration, rest.slice(name ? 1 : 0), origin, (finding) => void findings.push(finding));
  const all = linesOfCall(declaration, result, findings);
  // Notes must neither push a warning off the list, nor turn into one by their number.
  const lines = [
    ...all.filter(({ severity }) => severity !== "note"),
    ...all.filter(({ severity }) => severity === "note"),
  ];
  const [shown, others] = [lines.slice(0, MOST_LISTED), lines.slice(MOST_LISTED)];
  if (others.length > 0) {
    const areNotes = others[0].severity === "note";
    shown.push({
      severity: areNotes ? "note" : "warning",
      text: `And ${others.length} more${areNotes ? " notes" : ""}.`,
    });
  }
  return [[statusOfLines(shown)]];
}

/** It can check any function, so the registry hands it the means of finding them. */
export function checkFunction(find: (name: string) => Declaration | undefined): Declaration {
  return declare({
    name: "IEC_CHECK",
    group: "Whole circuits",
    help: '"OK", the warnings, or the reason for an error, as text. With a function\'s name first, it checks that call.',
    clause: "",
    notes: 'To check any other call, put its name before its arguments: IEC_CHECK("IEC_YP", A1, 50, 30, 75).',
    parameters: {},
    rest: rawInputs(CIRCUIT_LABELS, "inputs", "A circuit's inputs; or a function's name, then its arguments."),
    example: [EXAMPLE_INPUTS],
    table: (_, __, context) => check(find, context),
  });
}
