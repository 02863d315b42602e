/** Bad input. `label` is the argument or input at fault; the message names it, what came and what is wanted. */
export class InputError extends Error {
  constructor(
    readonly label: string,
    message: string,
  ) {
    super(message);
    this.name = "InputError";
  }
}

/** Receives a doubt about a result that is still worth returning. */
export type Warn = (message: string) => void;

export const ignoreWarnings: Warn = () => undefined;

const NOTE = "Note: ";

/** A usual assumption. It travels with the warnings, but a Status that holds only notes still starts with "OK". */
export const note = (message: string): string => NOTE + message;

export const isNote = (message: string): boolean => message.startsWith(NOTE);

/** A number as a message shows it: four significant figures. */
export function figure(value: number): string {
  const rounded = Number(value.toPrecision(4));
  return rounded !== 0 && Math.abs(rounded) < 1e-3 ? rounded.toExponential() : String(rounded);
}

/** "a, b and c" */
export const listed = (items: readonly string[]): string =>
  items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${items.at(-1)}` : items[0];

/** Refuses `label` for `reason`, which continues the sentence: refuse("depth", "is above the ground"). */
export function refuse(label: string, reason: string): never {
  throw new InputError(label, `${label} ${reason}.`);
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

/** Puts `place`, such as "layout row 3", before the message of any bad input that stops `work`. */
export function within<T>(place: string, work: () => T): T {
  const result = attempt(work);
  if (result instanceof InputError) throw new InputError(result.label, `${place}: ${result.message}`);
  return result;
}
