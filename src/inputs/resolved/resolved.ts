/** A circuit's inputs once every layer has been laid under the given ones. They never change. */
import type { Finding } from "../../findings";
import { Memo } from "../../numerics/memo";
import { type CableInputs, CIRCUIT_LABELS, type CircuitInput, type InputValues, type Label, LABELS } from "../labels";
import type { Trait } from "../words/phrase";

/** Circuits of one kind have the same cable and layout. The numbers of their surroundings, duty and route are their own. */
const isOwn = (label: Label): boolean => !["cable", "layout"].includes(CIRCUIT_LABELS[label].stage);

const IN_SLOTS = [...LABELS.filter(isOwn), ...LABELS.filter((label) => !isOwn(label))];

/** Values are held in arrays, each label in its slot: copying an object of so many costs more than a rating. */
export const SLOTS: ReadonlyMap<string, number> = new Map(IN_SLOTS.map((label, slot) => [label, slot]));

/** A circuit's own values have the first slots. */
export const OWN_SLOTS = LABELS.filter(isOwn).length;

const CABLE_SLOTS = [...IN_SLOTS.keys()].filter((slot) => CIRCUIT_LABELS[IN_SLOTS[slot]].stage === "cable");

/** What the values came from. Circuits of one kind share it. */
export interface Origins {
  /** By label: where a value that the user did not give comes from, as the steps show it. */
  readonly sources: ReadonlyMap<string, string>;
  /** The same for the values that were there before these were supplied. */
  readonly earlier: Origins["sources"] | undefined;
  readonly traits: readonly Trait[];
  readonly findings: readonly Finding[];
  /** The values that were built for a cable that is named or outlined. */
  readonly built: Readonly<CircuitInput> | undefined;
}

const cables = new Memo<CableInputs>();

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- The getters below supply the labels. */
export interface Resolved extends InputValues {}

/** Each label is read as a property. To vary one, resolve `given` again, or use `with`. */
export class Resolved {
  private readonly shared: readonly unknown[];
  private ofCable: CableInputs | undefined = undefined;

  /** With a `kind`, `values` need hold only the circuit's own. */
  constructor(
    readonly values: readonly unknown[],
    readonly origins: Origins,
    private asGiven: CircuitInput | (() => CircuitInput),
    readonly kind: Resolved | undefined = undefined,
  ) {
    this.shared = kind?.values ?? values;
  }

  /** The inputs that these were resolved from. */
  get given(): CircuitInput {
    return typeof this.asGiven === "function" ? (this.asGiven = this.asGiven()) : this.asGiven;
  }

  /** The inputs of the cable: one object for all circuits that have the same. */
  get cable(): CableInputs {
    if (this.kind) return this.kind.cable;
    if (this.ofCable) return this.ofCable;
    let key = "";
    for (const slot of CABLE_SLOTS)
      if (this.values[slot] !== undefined) key += `${slot} ${this.values[slot] as string}\n`;
    return (this.ofCable = cables.get([key], () => new Resolved(this.values.slice(), this.origins, {})));
  }

  /** Every value that there is, whether given or supplied. */
  get all(): CircuitInput {
    return Object.fromEntries(LABELS.flatMap((label) => (this[label] === undefined ? [] : [[label, this[label]]])));
  }

  get(label: string): unknown {
    const slot = SLOTS.get(label) as number;
    return (slot < OWN_SLOTS ? this.values : this.shared)[slot];
  }

  sourceOf(label: string): string | undefined {
    return this.origins.sources.get(label) ?? this.origins.earlier?.get(label);
  }

  /** Whether the text of an input said this beside its value. */
  says(trait: Trait): boolean {
    return this.origins.traits.includes(trait);
  }

  /** The same with other values for some labels. Nothing that was supplied follows them. */
  with(changes: CircuitInput): Resolved {
    const values = this.values.concat(this.shared.slice(this.values.length));
    const labels = Object.keys(changes) as Label[];
    for (const label of labels) values[SLOTS.get(label) as number] = changes[label];
    const changed = new Resolved(values, this.origins, () => ({ ...this.given, ...changes }));
    if (labels.every((label) => CIRCUIT_LABELS[label].stage !== "cable")) changed.ofCable = this.cable;
    return changed;
  }

  static {
    IN_SLOTS.forEach((label, slot) => {
      function own(this: Resolved): unknown {
        return this.values[slot];
      }
      function shared(this: Resolved): unknown {
        return this.shared[slot];
      }
      Object.defineProperty(Resolved.prototype, label, { get: slot < OWN_SLOTS ? own : shared });
    });
  }
}
