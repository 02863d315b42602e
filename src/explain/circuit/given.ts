import { CIRCUIT_LABELS, type Label, specOf } from "../../inputs/labels";
import { applies } from "../../inputs/resolved/applies";
import { Resolved } from "../../inputs/resolved/resolved";
import { defaultOf, type Spec, unitOf, type Value } from "../../inputs/spec";
import type { Working } from "../working";

/** Adds a circuit's inputs to a working, as they are given or as they come to be needed. */
export class Givens {
  /** Adds everything that was given, and the words and flags that apply by default. */
  constructor(
    private readonly w: Working,
    readonly input: Resolved,
  ) {
    for (const [label, spec] of Object.entries(CIRCUIT_LABELS) as [Label, Spec][]) {
      // A table's rows are shown by the steps that use them.
      if (spec.kind === "table") continue;
      const value = input[label] as Exclude<Value, string[]> | undefined;
      const usual = defaultOf(spec);
      if (Array.isArray(value)) value.forEach((item, k) => this.add(label, item, "given", `_${k + 1}`));
      else if (value !== undefined) this.add(label, value, input.sourceOf(label) ?? "given");
      else if (usual !== undefined && applies(label, input) && this.showsDefault(label))
        this.add(label, usual as number | string | boolean, "default");
    }
  }

  private showsDefault(label: Label): boolean {
    const { input } = this;
    // A steady rating has no use for these, and a transient's steps cite the method that they follow.
    if (label === "cyclic method" || label === "duct capacity") return false;
    return label !== "screen" || Boolean(input["screen wires"] || input["screen area"] || input["screen thickness"]);
  }

  symbol(label: Label): string {
    // The step L is then worked out from the cover.
    if (label === "depth" && this.input.cover !== undefined) return "L_given";
    // A label with no symbol in the standards is its own.
    return specOf(label).symbol ?? label.replace(/[ -]/g, "_");
  }

  private add(label: Label, value: number | string | boolean, source: string, suffix = ""): void {
    const shown = typeof value === "boolean" ? (value ? "yes" : "no") : value;
    this.w.input(
      [this.symbol(label) + suffix, label + suffix.replace("_", " "), unitOf(CIRCUIT_LABELS[label])],
      shown,
      source,
    );
  }

  /** The symbol of an input. If it was not given, `used` stands for it, taken from `table`. */
  use(label: Label, used?: number | string, table?: string): string {
    const symbol = this.symbol(label);
    if (!this.w.find(symbol)) this.add(label, used as number | string, table ? `default (${table})` : "default");
    return symbol;
  }
}
