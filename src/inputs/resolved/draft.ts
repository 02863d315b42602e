import type { CircuitInput, Label } from "../labels";
import { SUPPLIED } from "./supplied";
import { type Finding, isSame } from "../../findings";

/** Inputs being completed. The given ones are copied once, and only if something is added. */
export class Draft {
  private supplied: { sources: Record<string, string | undefined>; findings: Finding[] } | undefined = undefined;

  /** `copied` says that the inputs are already ours to write to. */
  constructor(
    public input: CircuitInput,
    private copied = false,
  ) {}

  /** The inputs, safe to write to. */
  own(): CircuitInput {
    if (!this.copied) [this.input, this.copied] = [{ ...this.input }, true];
    return this.input;
  }

  private record(): NonNullable<Draft["supplied"]> {
    const earlier = this.input[SUPPLIED];
    this.supplied ??= this.own()[SUPPLIED] = {
      sources: { ...earlier?.sources },
      findings: earlier?.findings.slice() ?? [],
    };
    return this.supplied;
  }

  /** Lays a value under the inputs: it counts only where the label has none. */
  supply<L extends Label>(label: L, value: CircuitInput[L], source: string): void {
    if (value === undefined || this.input[label] !== undefined) return;
    this.own()[label] = value;
    this.record().sources[label] = source;
  }

  remark(finding: Finding): void {
    if (!this.input[SUPPLIED]?.findings.some((one) => isSame(one, finding))) this.record().findings.push(finding);
  }
}
