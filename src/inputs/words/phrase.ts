/** Text that says more than its label's value, on its way from a cell to `completeInput`. */
import type { Meaning, Value } from "../spec";

/** It stands in its label's place, so that whatever overrides the label also overrides what the text implied. */
export class Phrase {
  constructor(
    readonly text: string,
    readonly meaning: Meaning,
  ) {}

  toString(): string {
    return this.text;
  }
}

/** A value as read, without what it implies. */
export function plain(value: Value | undefined): Value | undefined {
  return value instanceof Phrase ? value.meaning.value : value;
}

/** The phrases of a completed input, by label. A symbol follows a copy and is never taken for a label. */
export const PHRASES = Symbol("phrases");

export interface WithPhrases {
  [PHRASES]?: Readonly<Record<string, string | undefined>>;
}

/** The text that a label of a completed input was given as, if it said more than the value. */
export function phraseOf(input: object, label: string): string | undefined {
  return (input as WithPhrases)[PHRASES]?.[label];
}

/** Whether the formation was given as "touching trefoil" or the like. */
export const saysTouching = (input: object): boolean =>
  /touch|close|tight|triplex/i.test(phraseOf(input, "formation") ?? "");
