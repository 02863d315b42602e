/** What a table is asked for beside each row's rating. */
import { type Label, specOf } from "../../inputs/labels";
import type { Resolved } from "../../inputs/resolved/resolved";
import { type Asked, ratingWith } from "../assess/assess";
import { quantityOf, type ResultName } from "../results";
import { SOMETIMES_UNUSED } from "../unused/unused";
import type { CircuitTable } from "./table";

/** The outputs that only a table has, with their units and other spellings. */
export const TABLE_OUTPUTS = {
  "equal rating": { unit: "A", aliases: [] },
  "route rating": { unit: "A", aliases: [] },
  difference: { unit: "%", aliases: ["stated difference", "rating difference", "stated rating difference"] },
} as const;

export type TableOutput = keyof typeof TABLE_OUTPUTS;
export type Output = ResultName | TableOutput;

export const isResult = (name: Output): name is ResultName => !(name in TABLE_OUTPUTS);

/** The labels that are named if a row does not use them. A column of lengths is kept for buying cable, so it is not. */
export const checkedLabels = (table: CircuitTable): Label[] =>
  SOMETIMES_UNUSED.filter((label) => table.offers(label) && !(specOf(label).aside && table.varies(label)));

type AskedOfRow = Asked & { results: readonly ResultName[] };

export class Outputs {
  private readonly asked: AskedOfRow;

  constructor(
    readonly names: readonly Output[],
    private readonly table: CircuitTable,
  ) {
    const results = names.filter(isResult);
    this.asked = { results, purposes: ratingWith(results).purposes, labels: checkedLabels(table) };
  }

  /** A result that rests on an input which this row leaves blank is blank too. */
  askedOf(input: Resolved): AskedOfRow {
    const { asked, table } = this;
    if (asked.results.length === 0) return asked;
    const isAnswerable = (name: ResultName): boolean =>
      (quantityOf(name).needs ?? []).every((label) => input[label] !== undefined || !table.offers(label));
    return { ...asked, results: asked.results.filter(isAnswerable) };
  }
}
