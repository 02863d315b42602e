/** Resolves the rows of a table as `resolve` would, without making an object of each. */
import { InputError } from "../../findings";
import type { CircuitInput } from "../../inputs/labels";
import { OWN_SLOTS, type Resolved } from "../../inputs/resolved/resolved";
import { Memo } from "../../numerics/memo";
import { keyOf, resolveKind, resolveOwn, setOwn, type Slot, SLOT_OF } from "./kinds";

interface Column extends Slot {
  /** Its place among a row's values. */
  at: number;
}

export class RowResolver {
  private readonly columns: Column[];
  private readonly own: Column[];
  private readonly kinds = new Memo<Resolved | InputError>();
  /** Most rows are of the same kind as the row above. */
  private lastValues: readonly unknown[] = [];
  private lastKind: Resolved | InputError | undefined = undefined;

  /** Each row has a value for each of `labels`, in that order, in place of the shared one. */
  constructor(
    private readonly shared: CircuitInput,
    private readonly labels: readonly string[],
  ) {
    this.columns = labels.flatMap((label, at) => {
      const slot = SLOT_OF.get(label);
      return slot ? { slot: slot.slot, isOwn: slot.isOwn, at } : [];
    });
    this.own = this.columns.filter(({ isOwn }) => isOwn);
  }

  given(row: readonly unknown[]): CircuitInput {
    const given: Record<string, unknown> = { ...this.shared };
    this.labels.forEach((label, at) => (given[label] = row[at]));
    return given;
  }

  resolve(row: readonly unknown[]): Resolved {
    const kind = this.lastKind && this.isAsLast(row) ? this.lastKind : this.kindOf(row);
    if (kind instanceof InputError) throw kind;
    const values = kind.values.slice(0, OWN_SLOTS);
    for (const column of this.own) setOwn(values, kind, column, row[column.at]);
    return resolveOwn(kind, values, () => this.given(row));
  }

  private isAsLast(row: readonly unknown[]): boolean {
    for (const column of this.columns) {
      const [value, before] = [row[column.at], this.lastValues[column.at]];
      if (value !== before && keyOf(value, column) !== keyOf(before, column)) return false;
    }
    return true;
  }

  private kindOf(row: readonly unknown[]): Resolved | InputError {
    const key: unknown[] = [];
    for (const column of this.columns)
      if (row[column.at] !== undefined) key.push(column, keyOf(row[column.at], column));
    this.lastValues = row;
    return (this.lastKind = this.kinds.get(key, () => resolveKind(this.given(row))));
  }
}
