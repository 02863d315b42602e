/** Text that says more than its label's value, on its way from a cell to `resolve`. */
import type { Meaning, Value } from "../spec";
import { saysConduit } from "./installation-phrases";

/** It stands in its label's place, so that whatever overrides the label also overrides what the text implied. */
export class Phrase {
  private asKey: string | undefined = undefined;

  constructor(
    readonly text: string,
    readonly meaning: Meaning,
  ) {}

  /** The same for two phrases only if they say the same. A heading's unit may give one text two meanings. */
  get key(): string {
    return (this.asKey ??= JSON.stringify([this.text, this.meaning]));
  }

  toString(): string {
    return this.text;
  }
}

/** A value as read, without what it implies. */
export function plain(value: Value | undefined): Value | undefined {
  return value instanceof Phrase ? value.meaning.value : value;
}

/** What a phrase may say that is no label's value, by the label that it is given under. */
const TRAITS = {
  touching: ["formation", /touch|close|tight|triplex/i],
  leading: ["power factor", /lead|cap/i],
  /** A pair such as 0.6/1 kV. */
  "voltage class": ["voltage", /\//],
  horsepower: ["load", /hp$/i],
  /** With no word on whether it is buried. */
  conduit: ["installation", { test: saysConduit }],
} as const;

export type Trait = keyof typeof TRAITS;

export const traitOf = (label: string, { text }: Phrase): Trait | undefined =>
  (Object.keys(TRAITS) as Trait[]).find((trait) => TRAITS[trait][0] === label && TRAITS[trait][1].test(text));
