/** From inputs as they were read to inputs that the engine takes: the one place where values are laid under the user's. */
import { supplyConditions } from "../inputs/resolved/conditions";
import { Draft } from "../inputs/resolved/draft";
import type { CircuitInput, Label } from "../inputs/labels";
import { Phrase, PHRASES, type WithPhrases } from "../inputs/words/phrase";
import { hasPower, supplyLoad } from "../inputs/resolved/power";
import { type Supplied, SUPPLIED } from "../inputs/resolved/supplied";
import { unfoldPhrases } from "../inputs/resolved/unfold";
import { attempt, InputError } from "../findings";
import { DECIDING, withCable } from "./complete";
import { Memo } from "../numerics/memo";

/** All but the load. */
function draftOf(given: CircuitInput): Draft {
  const draft = new Draft(withCable(unfoldPhrases(given)));
  supplyConditions(draft);
  return draft;
}

/**
 * Adds, each under what is there: what phrases imply, the designation's cable, the reference conditions, and the load
 * in amperes. `given` is not changed, and comes back itself if there is nothing to add.
 */
export function completeInput<Input extends CircuitInput>(given: Input): Input {
  const draft = draftOf(given);
  supplyLoad(draft);
  return draft.input as Input;
}

/** The completed inputs of one kind of row, with the sources that they had before any load was worked out. */
interface Kind {
  input: CircuitInput & WithPhrases;
  supplied: Supplied | undefined;
  /** The load that all its rows share, if they do. */
  load: number | undefined;
}

/** Stands in a key for any number that decides nothing about what is supplied. */
const SOME_NUMBER = Symbol("some number");

const isPower = (label: Label, value: unknown): value is Phrase => label === "load" && value instanceof Phrase;

/**
 * `completeInput` for rows that differ only in the labels `varying`. Copying a row costs more than rating it, so each
 * kind of row keeps one object, into which a row's own numbers are written. It is valid until the next call.
 */
export function completeRows(varying: readonly string[]): (row: CircuitInput) => CircuitInput {
  const labels = varying as readonly Label[];
  const free = labels.map((label) => !DECIDING.has(label));
  const kinds = new Memo<Kind | InputError>();
  const [key, values] = [labels, labels].map((all) => all.map((): unknown => undefined));
  const kindOf = (row: CircuitInput): Kind => {
    const input = { ...draftOf(row).input };
    return { input, supplied: input[SUPPLIED], load: input.load };
  };
  let kind: Kind | InputError | undefined;
  return (row) => {
    for (let at = 0; at < labels.length; at++) {
      const value: unknown = row[labels[at]];
      // Most columns repeat the row above, and most rows its kind.
      if (value === values[at]) continue;
      const before = key[at];
      values[at] = value;
      if (typeof value === "number") key[at] = free[at] ? SOME_NUMBER : value;
      else if (isPower(labels[at], value)) key[at] = value.text.replace(/^[\d\s.,]+/, "");
      else key[at] = value instanceof Phrase || Array.isArray(value) ? String(value) : value;
      if (key[at] !== before) kind = undefined;
    }
    kind ??= kinds.get(key, () => attempt(() => kindOf(row)));
    if (kind instanceof InputError) throw kind;
    const { input } = kind;
    input.load = kind.load;
    input[SUPPLIED] = kind.supplied;
    for (let at = 0; at < labels.length; at++) {
      const value = values[at];
      if (key[at] === SOME_NUMBER) (input as Record<string, unknown>)[labels[at]] = value;
      else if (isPower(labels[at], value)) takePower(input, value, row);
    }
    if (hasPower(input)) supplyLoad(new Draft(input, true));
    return input;
  };
}

function takePower(input: Kind["input"], { text, meaning }: Phrase, row: CircuitInput): void {
  input[PHRASES] = { ...input[PHRASES], load: text };
  for (const label in meaning.also)
    (input as Record<string, unknown>)[label] = row[label as Label] ?? meaning.also[label];
}
