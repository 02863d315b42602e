/** What the declaration of a circuit's label must hold, beyond how its value is read. */
import type { LabelFacts, Spec } from "../spec";

export type Stage = NonNullable<LabelFacts["stage"]>;

export type LabelSpec = Spec & Required<Pick<LabelFacts, "stage" | "unusedIf">>;

type Staged<S, Usual> = {
  [Label in keyof S]: S[Label] extends { stage: Stage } ? S[Label] : S[Label] & { stage: Usual };
};

/** Labels of one stage, unless they name another. Each must say when it is unused, if only by an empty list. */
export function labels<Usual extends Stage, S extends Record<string, Spec & Pick<LabelSpec, "unusedIf">>>(
  stage: Usual,
  specs: S,
): Staged<S, Usual> {
  return Object.fromEntries(Object.entries(specs).map(([label, spec]) => [label, { stage, ...spec }])) as Staged<
    S,
    Usual
  >;
}
