/** The cells beside one row of a schedule or a group: its rating, load, temperature and outputs. */
import { isEmptyOrZero, plainText, type ResultCell } from "../../cells/cell";
import type { Schedule } from "../../cells/schedule";
import { wordKey } from "../../cells/spelling";
import type { CircuitInput, Label } from "../../inputs/labels";
import { hottest } from "../../cross-section/solver/solution";
import { needsOf, type ResultName, resultFindings } from "../../study/results";
import { type Purposes, purposesOf } from "../../study/unused";
import { type Finding, InputError, refuse } from "../../findings";
import { headingOf as withUnit } from "../../standards/tables/data-table";
import { errorCell, findingOf } from "../runtime/run";
import { overload, RATING_HEADERS } from "./loading";
import { findResult, headingOf, resultNamed, resultOf } from "./outputs";
import { smallestSize } from "../../study/sizing/smallest";
import type { Solved } from "./together";

/** The outputs that only a table has, with their units and other spellings. */
const TABLE_OUTPUTS = {
  "equal rating": { unit: "A", aliases: [] },
  "route rating": { unit: "A", aliases: [] },
  difference: { unit: "%", aliases: ["stated difference", "rating difference", "stated rating difference"] },
} as const;

type TableOutput = keyof typeof TABLE_OUTPUTS;
export type Output = ResultName | TableOutput;

const isOfTable = (name: Output): name is TableOutput => name in TABLE_OUTPUTS;

const BY_KEY = new Map(
  Object.entries(TABLE_OUTPUTS).flatMap(([name, { unit, aliases }]) =>
    [name, ...aliases].flatMap((one) => [one, `${one}(${unit})`].map((key) => [wordKey(key), name as TableOutput])),
  ),
);

const findOutput = (name: string): Output | undefined => BY_KEY.get(wordKey(name)) ?? findResult(name);

export const isOutput = (heading: string): boolean => findOutput(heading) !== undefined;

export const outputsOf = ({ shared }: Schedule): Output[] =>
  ((shared.outputs ?? []) as string[]).map((name) => findOutput(name) ?? resultNamed(name, "outputs"));

/** A cell that may fail without spoiling its row; the reason joins the row's findings. */
export function cellOrError(work: () => ResultCell, findings: Finding[]): ResultCell {
  try {
    return work();
  } catch (error) {
    const finding = findingOf(error);
    findings.push(finding);
    return errorCell(finding);
  }
}

/** The findings of a table's row, with its place in the result and its circuit's name, if it has one. */
export function inResultRow(table: Schedule, index: number, findings: readonly Finding[]): Finding[] {
  const circuit = table.tagOf(index);
  return findings.map((finding) => ({ ...finding, row: index - table.offset, circuit }));
}

const isInTime = (name: ResultName): boolean => name.startsWith("cyclic") || name === "emergency rating";

function restsOn(name: ResultName): readonly Label[] {
  if (isInTime(name)) return [name === "emergency rating" ? "emergency hours" : "loss-load factor"];
  return name.endsWith("withstand") ? ["fault duration"] : needsOf(name);
}

export const STATUS = RATING_HEADERS.indexOf("Status");

export class ResultRows {
  readonly outputs: Output[];
  readonly headers: string[];
  readonly purposes: Purposes;
  private readonly results: ResultName[];

  constructor(private readonly table: Schedule) {
    this.outputs = outputsOf(table);
    this.results = this.outputs.filter((name): name is ResultName => !isOfTable(name));
    this.purposes = purposesOf(this.outputs);
    const headings = this.outputs.map((name) =>
      isOfTable(name) ? withUnit({ name, unit: TABLE_OUTPUTS[name].unit }) : headingOf(name),
    );
    this.headers = [...RATING_HEADERS, ...headings];
  }

  blank(): ResultCell[] {
    return this.headers.map(() => "");
  }

  /** Writes an output that only the whole table can give, wherever it is asked for. */
  put(row: ResultCell[], name: TableOutput, cell: ResultCell): void {
    const { outputs } = this;
    for (let at = 0; at < outputs.length; at++) if (outputs[at] === name) row[RATING_HEADERS.length + at] = cell;
  }

  /** A row's cells with Status left blank, and what it should say. */
  cells(solved: Solved): [row: ResultCell[], findings: Finding[]] {
    const { study } = solved;
    const { input, rating } = study;
    const { load } = input;
    const row: ResultCell[] = [rating, "", "", ""];
    let findings = study.findings();
    if (solved.among) findings = solved.findings.concat(findings);
    if (load !== undefined) {
      findings = overload(load, rating).concat(findings);
      row[1] = (100 * load) / rating;
      row[2] = cellOrError(() => temperatureOf(solved), findings);
    }
    if (this.outputs.length === 0) return [row, findings];
    for (const name of this.outputs) row.push(cellOrError(() => this.output(name, solved), findings));
    const asked = this.results.filter((name) => this.isAsked(name, input));
    return [row, findings.concat(resultFindings(asked, study))];
  }

  private output(name: Output, { study, among }: Solved): ResultCell {
    if (name === "equal rating") return among ? among.together.equal() : study.rating;
    if (isOfTable(name) || !this.isAsked(name, study.input)) return "";
    if (isInTime(name) && among && among.together.rows.length > 1)
      refuse(name, "is not given among other rows, whose loads change too; IEC_GROUP_PROFILE follows them all");
    if (name === "smallest size" && among)
      study.sizing ??= smallestSize(study.input, (cable) => among.together.withCable(among.index, cable));
    return resultOf(name, study) ?? "";
  }

  /** An output that rests on an input which this row leaves blank is blank too. */
  private isAsked(name: ResultName, input: CircuitInput): boolean {
    return restsOn(name).every((label) => input[label] !== undefined || !this.table.offers(label));
  }
}

function temperatureOf({ study, among }: Solved): ResultCell {
  if (among?.together.loaded instanceof InputError) throw among.together.loaded;
  return study.loaded ? hottest(study.loaded) : "";
}
