import { CIRCUIT_LABELS, type CircuitInput, type Label } from "../../inputs/labels";
import { applies } from "../../inputs/labels/applies";
import type { LayerName } from "../../inputs/labels/layers";
import { defaultOf, type Spec, unitOf, type Value } from "../../inputs/spec";
import { sourceOf } from "../../inputs/resolved/supplied";
import type { Working } from "../working";

/** The subscript of each layer. */
// prettier-ignore
export const SUBSCRIPTS: Readonly<Record<LayerName, string>> = {
  "conductor tape": "ct", "conductor screen": "cs", insulation: "i", "insulation screen": "is", "screen bedding": "sb",
  separator: "sep", "core jacket": "cj", belt: "belt", bedding: "bed", oversheath: "j", skin: "skin",
};

/** The standards' symbols. Any other label is its own symbol, with "_" for its spaces. */
// prettier-ignore
const SYMBOLS: Readonly<Record<string, string | undefined>> = {
  voltage: "U", frequency: "f", "max temperature": "theta_max", ambient: "theta_a", area: "S", permittivity: "epsilon",
  depth: "L", "soil resistivity": "rho_e", "bank resistivity": "rho_c", "filler resistivity": "rho_f",
  "sheath thickness": "ts", "minor section p": "p", "minor section q": "q", "solar radiation": "H_sun", absorption: "sigma",
  R: "R_known", Wd: "Wd", lambda1: "lambda1_known", lambda2: "lambda2_known", T1: "T1_known", T2: "T2_known",
  T3: "T3_known", T4: "T4_known", Qc: "Qc_known",
  ...Object.fromEntries(Object.entries(SUBSCRIPTS).flatMap(([name, subscript]) => [
    [`${name} thickness`, `t_${subscript}`], [`diameter over ${name}`, `D_${subscript}`], [`${name} resistivity`, `rho_${subscript}`],
  ])),
};

/** Adds a circuit's inputs to a working, as they are given or as they come to be needed. */
export class Givens {
  /** Adds everything that was given, and the words and flags that apply by default. */
  constructor(
    private readonly w: Working,
    readonly input: CircuitInput,
  ) {
    for (const [label, spec] of Object.entries(CIRCUIT_LABELS) as [Label, Spec][]) {
      // A table's rows are shown by the steps that use them.
      if (spec.kind === "table") continue;
      const value = input[label] as Exclude<Value, string[]> | undefined;
      const usual = defaultOf(spec);
      if (Array.isArray(value)) value.forEach((item, k) => this.add(label, item, "given", `_${k + 1}`));
      else if (value !== undefined) this.add(label, value, sourceOf(input, label) ?? "given");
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
    return SYMBOLS[label] ?? label.replace(/[ -]/g, "_");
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
