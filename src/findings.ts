/** What there is to say of a result or of its inputs. A finding is data, and is put into words only where it is shown. */

/** An error leaves no result. A failure is a check that is not passed. A note is a usual assumption, and is still "OK". */
export type Severity = "error" | "failure" | "warning" | "note";

export interface Finding<Data = unknown> {
  /** Its kind, such as "overloaded". Programs may rely on a code, but not on the wording. */
  readonly code: string;
  readonly severity: Severity;
  /** The input that it is about. */
  readonly label?: string;
  /** Among several circuits, the name of the one that it is about. */
  readonly circuit?: string;
  /** Where a function gives a row of results for each row of a table: that row, counted from 0. */
  readonly row?: number;
  readonly data: Data;
}

/** Receives a finding, while the work goes on. */
export type Warn = (finding: Finding) => void;

export const ignoreWarnings: Warn = () => undefined;

/** Makes the findings of one code, and recognises them. */
export interface FindingKind<Data> {
  (data: Data, instead?: { label?: string; severity?: Severity }): Finding<Data>;
  is: (finding: Finding) => finding is Finding<Data>;
}

type Wording<Data> = (data: Data, label: string) => string;

/** The wording of every kind, by its code. */
export const WORDINGS = new Map<string, Wording<never>>();

const define =
  (severity: Severity) =>
  <Data = void>(code: string, wording: Wording<Data>, label?: string): FindingKind<Data> => {
    if (WORDINGS.has(code)) throw new Error(`The finding "${code}" is defined twice.`);
    WORDINGS.set(code, wording);
    const make = (data: Data, instead?: { label?: string; severity?: Severity }): Finding<Data> => ({
      code,
      severity: instead?.severity ?? severity,
      label: instead?.label ?? label,
      data,
    });
    return Object.assign(make, { is: (finding: Finding): finding is Finding<Data> => finding.code === code });
  };

/** Each declares a kind of finding, once: its code, its wording and the input that it is usually about. */
export const defineError = define("error");
export const defineFailure = define("failure");
export const defineWarning = define("warning");
export const defineNote = define("note");

/** One finding in words. */
export function sentenceOf({ code, data, label = "" }: Finding): string {
  return (WORDINGS.get(code) as Wording<unknown>)(data, label);
}

/** One finding in words that go on from others: "At 95 mm², it carries…". */
export function clauseOf(finding: Finding): string {
  const [first, ...rest] = sentenceOf(finding);
  return first.toLowerCase() + rest.join("");
}

export const isNote = ({ severity }: Finding): boolean => severity === "note";

export const asNote = (finding: Finding): Finding => ({ ...finding, severity: "note" });

export const isError = ({ severity }: Finding): boolean => severity === "error";

/** Whether two findings say the same, of whatever circuits. */
export const isSame = (a: Finding, b: Finding): boolean =>
  a === b ||
  (a.code === b.code &&
    a.label === b.label &&
    a.severity === b.severity &&
    JSON.stringify(a.data) === JSON.stringify(b.data));

/** Each finding once. */
export function distinct(findings: readonly Finding[]): Finding[] {
  const keyOf = ({ code, severity, label, circuit, row, data }: Finding): string =>
    JSON.stringify([code, severity, label, circuit, row, data]);
  return [...new Map(findings.map((finding) => [keyOf(finding), finding])).values()];
}

/** The wording of inputs that change nothing for one reason. */
export const notUsed = (labels: readonly string[], reason: string): string =>
  `${listed(labels)} ${labels.length > 1 ? "are" : "is"} not used, as ${reason}${reason.endsWith(".") ? "" : "."}`;

/** An input that was given and changes nothing. Those with one reason are shown in one sentence. */
export const unusedInput = defineWarning(
  "unused",
  ({ reason }: { reason: string; filledDown?: "harmless" | "suspect" }, label) => notUsed([label], reason),
);

/** Bad input that no code needs to tell from other bad input: a reason that follows its label, or a whole sentence. */
const badInput = defineError("bad-input", (data: { reason: string } | { sentence: string }, label) => {
  const sentence = "reason" in data ? `${label} ${data.reason}.` : data.sentence;
  // A question needs no full stop.
  return sentence.endsWith("?.") ? sentence.slice(0, -1) : sentence;
});

/** Bad input. `label` is the argument or input at fault; the message names it, what came and what is wanted. */
export class InputError extends Error {
  readonly finding: Finding;

  constructor(
    readonly label: string,
    reason: string | Finding,
  ) {
    const finding = typeof reason === "string" ? badInput({ sentence: reason }, { label }) : reason;
    super(sentenceOf(finding));
    this.name = "InputError";
    this.finding = finding;
  }
}

/** Refuses `label` for `reason`, which continues the sentence: refuse("depth", "is above the ground"). */
export function refuse(label: string, reason: string): never {
  throw new InputError(label, badInput({ reason }, { label }));
}

/** Refuses with an error of a declared kind. */
export function refuseWith(finding: Finding): never {
  throw new InputError(finding.label ?? "", finding);
}

/** An error in something beside the result, which itself still stands. */
export const asWarning = ({ finding }: InputError): Finding => ({ ...finding, severity: "warning" });

/** The value, or an error saying that `label` is needed and for what. */
export function needed<T>(value: T | undefined, label: string, purpose: string): T {
  return value ?? refuse(label, `is needed ${purpose}`);
}

/** The result of `work`, or the bad input that stopped it. */
export function attempt<T>(work: () => T): T | InputError {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** An error in one part of a larger input, such as "layout row 3". */
export const errorIn = defineError(
  "error-in",
  ({ place, cause }: { place: string; cause: Finding }) => `${place}: ${sentenceOf(cause)}`,
);

/** A row of a table, counted from 1. Whoever shows the table by names, as the pane does, adds the row's. */
export interface RowOfTable {
  table: string;
  row: number;
  name?: string;
}

export const rowText = ({ table, row, name }: RowOfTable): string => name ?? `${table} row ${row}`;

export const errorInRow = defineError(
  "error-in-row",
  (data: RowOfTable & { cause: Finding }) => `${rowText(data)}: ${sentenceOf(data.cause)}`,
);

/** The finding at the root of one that has a cause, such as an error without the places that it lies in. */
export function causeOf(finding: Finding): Finding {
  const cause = (finding.data as { cause?: Finding } | undefined)?.cause;
  return cause ? causeOf(cause) : finding;
}

/** Says that any bad input which stops `work` lies in `place`. */
export function within<T>(place: string, work: () => T): T {
  const result = attempt(work);
  if (!(result instanceof InputError)) return result;
  return refuseWith(errorIn({ place, cause: result.finding }, { label: result.label }));
}

/** The same for a row of a table. */
export function withinRow<T>(table: string, row: number, work: () => T): T {
  const result = attempt(work);
  if (!(result instanceof InputError)) return result;
  return refuseWith(errorInRow({ table, row, cause: result.finding }, { label: result.label }));
}

/** A number as a message shows it: four significant figures. */
export function figure(value: number): string {
  const rounded = Number(value.toPrecision(4));
  return rounded !== 0 && Math.abs(rounded) < 1e-3 ? rounded.toExponential() : String(rounded);
}

/** A user's text as a message shows it. */
export function quoted(text: string): string {
  const trimmed = text.trim();
  return `"${trimmed.length > 36 ? `${trimmed.slice(0, 35)}…` : trimmed}"`;
}

/** "a, b and c" */
export const listed = (items: readonly string[]): string =>
  items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${items.at(-1)}` : items[0];

/** What a note starts with, where it is shown among warnings. */
export const NOTE = "Note: ";

/** The findings of several circuits as one list. What holds for all of them is said once, and the rest name theirs. */
export function ofCircuits(
  findings: readonly (readonly Finding[])[],
  names: readonly (string | undefined)[],
): Finding[] {
  const isCommon = (finding: Finding): boolean => findings.every((own) => own.some((one) => isSame(one, finding)));
  return findings.flatMap((own, at) =>
    own.map((finding) => (isCommon(finding) ? finding : { ...finding, circuit: names[at] })),
  );
}
