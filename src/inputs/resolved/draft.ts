import type { Finding } from "../../findings";
import { type CircuitInput, type Label, LABELS } from "../labels";
import type { Trait } from "../words/phrase";
import { type Origins, Resolved, SLOTS } from "./resolved";

const EMPTY: readonly undefined[] = LABELS.map(() => undefined);

const NO_ORIGINS: Origins = { sources: EMPTY, traits: [], findings: [], built: undefined };

/** Inputs while they are being resolved. */
export class Draft {
  readonly input: Resolved;
  private readonly values: unknown[];
  private readonly origins: {
    sources: (string | undefined)[];
    traits: readonly Trait[];
    findings: readonly Finding[];
    built: Origins["built"];
  };

  /** Starts from given inputs, or goes on from resolved ones whose cable is settled. */
  constructor(from: CircuitInput | Resolved) {
    const isResolved = from instanceof Resolved;
    const { sources, traits, findings, built } = isResolved ? from.origins : NO_ORIGINS;
    this.values = (isResolved ? from.values : EMPTY).slice();
    this.origins = { sources: sources.slice(), traits, findings, built };
    this.input = isResolved
      ? new Resolved(this.values, this.origins, () => from.given, from.cable)
      : new Resolved(this.values, this.origins, from);
    if (!isResolved) for (const label in from) this.set(label as Label, from[label as Label]);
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
    this.origins.sources[slot] = source;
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
