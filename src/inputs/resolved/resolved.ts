/** A circuit's inputs once every layer has been laid under the given ones. They never change. */
import type { Finding } from "../../findings";
import { Memo } from "../../numerics/memo";
import { type CableInputs, CIRCUIT_LABELS, type CircuitInput, type InputValues, type Label, LABELS } from "../labels";
import type { Trait } from "../words/phrase";

/** Values are held in an array, each label in its slot: copying an object of so many costs more than a rating. */
export const SLOTS: ReadonlyMap<string, number> = new Map(LABELS.map((label, slot) => [label, slot]));

const CABLE_SLOTS = [...LABELS.keys()].filter((slot) => CIRCUIT_LABELS[LABELS[slot]].stage === "cable");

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
  constructor(
    readonly values: readonly unknown[],
    readonly origins: Origins,
    private asGiven: CircuitInput | (() => CircuitInput),
    private ofCable: CableInputs | undefined = undefined,
    /** Stands for all circuits that differ from this one only in the numbers of their surroundings, duty and route. */
    readonly kind: object | undefined = undefined,
  ) {}

  /** The inputs that these were resolved from. */
  get given(): CircuitInput {
    return typeof this.asGiven === "function" ? (this.asGiven = this.asGiven()) : this.asGiven;
  }

  /** The inputs of the cable: one object for all circuits that have the same. */
  get cable(): CableInputs {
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
    return this.values[SLOTS.get(label) as number];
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
    const values = this.values.slice();
    const labels = Object.keys(changes) as Label[];
    for (const label of labels) values[SLOTS.get(label) as number] = changes[label];
    const sameCable = labels.every((label) => CIRCUIT_LABELS[label].stage !== "cable");
    return new Resolved(
      values,
      this.origins,
      () => ({ ...this.given, ...changes }),
      sameCable ? this.ofCable : undefined,
    );
  }
}

LABELS.forEach((label, slot) =>
  Object.defineProperty(Resolved.prototype, label, {
    get(this: Resolved): unknown {
      return this.values[slot];
    },
  }),
);
