/** Resolves the rows of a table. Those of one kind, which differ only in their site and duty, share most of the work. */
import { attempt, InputError } from "../../findings";
import { type CircuitInput, type Label, specOf } from "../../inputs/labels";
import { Resolved, SLOTS } from "../../inputs/resolved/resolved";
import { Phrase } from "../../inputs/words/phrase";
import { Memo } from "../../numerics/memo";
import { resolveKind, resolveOwn } from "./resolve";

/** Stands in a kind's key for any number that `resolveKind` does not read. */
const ANY_NUMBER = Symbol("any number");

interface Column {
  /** Its place among a row's values, and among a circuit's. */
  at: number;
  slot: number;
  /** Its numbers do not decide the kind. */
  isOwn: boolean;
}

/** A load that is given as a power. */
const isPower = (value: unknown): value is Phrase => value instanceof Phrase && value.meaning.value === undefined;

function keyOf(value: unknown, { isOwn }: Column): unknown {
  if (typeof value !== "object") return isOwn && typeof value === "number" ? ANY_NUMBER : value;
  // Only a power's unit decides the kind.
  return isOwn && isPower(value) ? value.text.replace(/^[\d\s.,]+/, "") : (value as Phrase | number[]).toString();
}

export class RowResolver {
  private readonly columns: Column[];
  private readonly own: Column[];
  private readonly kinds = new Memo<Resolved | InputError>();
  /** Most rows are of the same kind as the row above. */
  private last: { values: readonly unknown[]; kind: Resolved | InputError } | undefined = undefined;

  /** Each row has a value for each of `labels`, in that order, in place of the shared one. */
  constructor(
    private readonly shared: CircuitInput,
    private readonly labels: readonly string[],
  ) {
    this.columns = labels.flatMap((label, at) => {
      const slot = SLOTS.get(label);
      if (slot === undefined) return [];
      const { stage } = specOf(label as Label);
      return { at, slot, isOwn: stage !== "cable" && stage !== "layout" };
    });
    this.own = this.columns.filter(({ isOwn }) => isOwn);
  }

  given(values: readonly unknown[]): CircuitInput {
    const given: Record<string, unknown> = { ...this.shared };
    this.labels.forEach((label, at) => (given[label] = values[at]));
    return given;
  }

  resolve(values: readonly unknown[]): Resolved {
    const kind = this.kindOf(values);
    if (kind instanceof InputError) throw kind;
    const slots = kind.values.slice();
    for (const { at, slot } of this.own) {
      const value = values[at];
      if (typeof value === "number") slots[slot] = value;
      else if (isPower(value))
        for (const label in value.meaning.also)
          if (kind.sourceOf(label)) slots[SLOTS.get(label) as number] = value.meaning.also[label];
    }
    return resolveOwn(new Resolved(slots, kind.origins, () => this.given(values), kind.cable));
  }

  private isAsLast(values: readonly unknown[], last: readonly unknown[]): boolean {
    for (const column of this.columns) {
      const [value, before] = [values[column.at], last[column.at]];
      if (value !== before && keyOf(value, column) !== keyOf(before, column)) return false;
    }
    return true;
  }

  private kindOf(values: readonly unknown[]): Resolved | InputError {
    if (this.last && this.isAsLast(values, this.last.values)) return this.last.kind;
    const key: unknown[] = [];
    for (const column of this.columns)
      if (values[column.at] !== undefined) key.push(column.at, keyOf(values[column.at], column));
    const kind = this.kinds.get(key, () => attempt(() => resolveKind(this.given(values))));
    this.last = { values, kind };
    return kind;
  }
}
