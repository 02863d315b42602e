/** Inputs that the user did not give, but that a designation or a set of conditions laid under theirs. */
import type { Finding } from "../../findings";

export interface Supplied {
  /** Where each supplied value comes from, by label, as the steps show it. */
  sources: Readonly<Record<string, string | undefined>>;
  /** Warnings and notes about them, for Status. */
  findings: readonly Finding[];
}

/** A symbol, so that it follows a copy of the inputs and is never taken for a label. */
export const SUPPLIED = Symbol("supplied");

export interface WithSources {
  [SUPPLIED]?: Supplied;
}

/** The source of a value that the user did not give. */
export function sourceOf(input: WithSources, label: string): string | undefined {
  return input[SUPPLIED]?.sources[label];
}
