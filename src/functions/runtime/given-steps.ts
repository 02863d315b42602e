import { defaultOf, unitOf, type Value } from "../../inputs/spec";
import { Working } from "../../explain/working";
import type { Parameters } from "./declaration";

/** Starts a working with a clause function's arguments and options; a label's spaces become "_" in its symbol. */
export function givenSteps(...sets: [specs: Parameters, values: object][]): Working {
  const working = Working.begin();
  for (const [specs, values] of sets) {
    for (const [name, spec] of Object.entries(specs)) {
      const value = (values as Record<string, Value | undefined>)[name];
      if (value === undefined || spec.kind === "range") continue;
      const [symbol, quantity, unit] = [name.replace(/[ -]/g, "_"), spec.help.replace(/\.( .*)?$/, ""), unitOf(spec)];
      if (Array.isArray(value)) {
        value.forEach((item, index) =>
          working.input([`${symbol}_${index + 1}`, `${quantity} (${index + 1})`, unit], item),
        );
      } else {
        const shown = typeof value === "boolean" ? (value ? "yes" : "no") : value;
        working.input([symbol, quantity, unit], shown, value === defaultOf(spec) ? "default" : "given");
      }
    }
  }
  return working;
}
