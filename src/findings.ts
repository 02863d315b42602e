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

/** Receives a finding about a result that is still worth returning. */
export type Warn = (message: string) => void;

export const ignoreWarnings: Warn = () => undefined;

/** Makes the findings of one code, and recognises them. */
export interface FindingKind<Data> {
  (data: Data, instead?: { label?: string; severity?: Severity }): Finding<Data>;
  is(finding: Finding): finding is Finding<Data>;
}

type Wording<Data> = (data: Data, label: string) => string;

const WORDINGS = new Map<string, Wording<never>>();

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

/** Bad input that no code needs to tell from other bad input. */
const badInput = defineError("bad-input", ({ message }: { message: string }) => message);

/** Bad input. `label` is the argument or input at fault; the message names it, what came and what is wanted. */
export class InputError extends Error {
  readonly finding: Finding;

  constructor(
    readonly label: string,
    reason: string | Finding,
  ) {
    const finding = typeof reason === "string" ? badInput({ message: reason }, { label }) : reason;
    super(sentenceOf(finding));
    this.name = "InputError";
    this.finding = finding;
  }
}

/** Refuses `label` for `reason`, which continues the sentence: refuse("depth", "is above the ground"). */
export function refuse(label: string, reason: string): never {
  throw new InputError(label, `${label} ${reason}.`);
}

/** Refuses with an error of a declared kind. */
export function refuseWith(finding: Finding): never {
  throw new InputError(finding.label ?? "", finding);
}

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

/** An error without the places that it lies in. */
export const causeOf = (finding: Finding): Finding => (errorIn.is(finding) ? causeOf(finding.data.cause) : finding);

/** Says that any bad input which stops `work` lies in `place`. */
export function within<T>(place: string, work: () => T): T {
  const result = attempt(work);
  if (!(result instanceof InputError)) return result;
  return refuseWith(errorIn({ place, cause: result.finding }, { label: result.label }));
}

/** A number as a message shows it: four significant figures. */
export function figure(value: number): string {
  const rounded = Number(value.toPrecision(4));
  return rounded !== 0 && Math.abs(rounded) < 1e-3 ? rounded.toExponential() : String(rounded);
}

/** "a, b and c" */
export const listed = (items: readonly string[]): string =>
  items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${items.at(-1)}` : items[0];

const NOTE = "Note: ";

/** A usual assumption. It travels with the warnings, but a Status that holds only notes still starts with "OK". */
export const note = (message: string): string => NOTE + message;

export const isNote = (message: string): boolean => message.startsWith(NOTE);
