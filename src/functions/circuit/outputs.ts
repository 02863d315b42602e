import { show } from "../../cells/cell";
import { nearest, wordKey } from "../../cells/spelling";
import { type Quantity, type ResultName, RESULTS } from "../../study/results";
import type { Study } from "../../study/rating/study";
import { refuse } from "../../findings";
import { headingOf as withUnit } from "../../standards/tables/data-table";
import { smallestSize } from "../../study/sizing/smallest";

export const headingOf = (name: ResultName): string => withUnit({ name, unit: RESULTS[name].unit });

const BY_KEY = new Map<string, ResultName>(
  (Object.entries(RESULTS) as [ResultName, Quantity][]).flatMap(([name, { aliases = [], unit }]) =>
    [name, ...aliases].flatMap((spelling) =>
      [spelling, `${spelling}(${unit})`].map((one) => [wordKey(one), name] as const),
    ),
  ),
);

/** The result that a name or a heading stands for. A heading with another unit stands for none. */
export function findResult(name: string): ResultName | undefined {
  return BY_KEY.get(wordKey(name));
}

export function resultNamed(name: string, argument: string): ResultName {
  const found = findResult(name);
  if (found) return found;
  const near = nearest(wordKey(name), BY_KEY)?.value;
  return refuse(
    argument,
    `has ${show(name)}, which is no result; ${near ? `did you mean "${headingOf(near)}"?` : "try rating, R, lambda1 or T4"}`,
  );
}

/** A result of a circuit on its own; undefined where it has no such thing. */
export function resultOf(name: ResultName, study: Study): number | undefined {
  if (name === "smallest size") study.sizing ??= smallestSize(study.input);
  return RESULTS[name].of(study);
}
