import type { Finding } from "../../findings";
import { type CircuitInput, type Label, LABELS } from "../labels";
import type { Trait } from "../words/phrase";
import { type Origins, Resolved, SLOTS } from "./resolved";

const EMPTY: readonly undefined[] = LABELS.map(() => undefined);

/** Inputs while they are being resolved. */
export class Draft {
  readonly input: Resolved;
  private readonly origins: { -readonly [Key in keyof Origins]: Origins[Key] } & { sources: Map<string, string> };

  private constructor(
    private readonly values: unknown[],
    from: Origins | undefined,
    make: (origins: Origins) => Resolved,
  ) {
    const { sources: earlier, traits = [], findings = [], built } = from ?? {};
    this.origins = { sources: new Map(), earlier, traits, findings, built };
    this.input = make(this.origins);
  }

  static of(given: CircuitInput): Draft {
    const values: unknown[] = EMPTY.slice();
    const draft = new Draft(values, undefined, (origins) => new Resolved(values, origins, given));
    for (const label in given) draft.set(label as Label, given[label as Label]);
    return draft;
  }

  /** Goes on from a kind, with one circuit's own `values`. */
  static from(kind: Resolved, values: unknown[], given: () => CircuitInput): Draft {
    return new Draft(values, kind.origins, (origins) => new Resolved(values, origins, given, kind));
  }

  /** A label that is no circuit's, such as x, is passed over. */
  set<L extends Label>(label: L, value: CircuitInput[L]): void {
    const slot = SLOTS.get(label);
    if (slot !== undefined) this.values[slot] = value;
  }

  /** Lays a value under the inputs: it counts only where the label has none. */
  supply<L extends Label>(label: L, value: CircuitInput[L], source: string): void {
    const slot = SLOTS.get(label) as number;
    if (value === undefined || this.values[slot] !== undefined) return;
    this.values[slot] = value;
    this.origins.sources.set(label, source);
  }

  /** The values of a cable that was built from its name. It has heeded those that were given, or says why not. */
  supplyCable(built: Readonly<CircuitInput>, sources: Readonly<Record<string, string>>): void {
    for (const label of Object.keys(built) as Label[]) {
      this.set(label, undefined);
      this.supply(label, built[label], sources[label]);
    }
    this.origins.built = built;
  }

  note(trait: Trait): void {
    this.origins.traits = [...this.origins.traits, trait];
  }

  readonly report = (finding: Finding): void => {
    this.origins.findings = [...this.origins.findings, finding];
  };
}
