import { show } from "../../cells/cell";
import { nearest, wordKey } from "../../cells/spelling";
import { type ResultName, RESULTS } from "../../study/results";
import { refuse } from "../../findings";
import { headingOf as withUnit } from "../../standards/tables/data-table";
import type { CircuitTable } from "../../study/schedule/table";
import type { Quantity } from "../../study/results/quantity";
import { isResult, type Output, TABLE_OUTPUTS, type TableOutput } from "../../study/schedule/outputs";

export const headingOf = (name: Output): string =>
  withUnit({ name, unit: (isResult(name) ? RESULTS[name] : TABLE_OUTPUTS[name]).unit });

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

const TABLE_KEYS = new Map(
  Object.entries(TABLE_OUTPUTS).flatMap(([name, { unit, aliases }]) =>
    [name, ...aliases].flatMap((one) => [one, `${one}(${unit})`].map((key) => [wordKey(key), name as TableOutput])),
  ),
);

const findOutput = (name: string): Output | undefined => TABLE_KEYS.get(wordKey(name)) ?? findResult(name);

export const isOutput = (heading: string): boolean => findOutput(heading) !== undefined;

/** What a table's `outputs` names. */
export const outputsOf = ({ shared }: Pick<CircuitTable, "shared">): Output[] =>
  ((shared.outputs ?? []) as string[]).map((name) => findOutput(name) ?? resultNamed(name, "outputs"));
