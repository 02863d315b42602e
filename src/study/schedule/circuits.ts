/** The rows of a table as circuits to be placed. */
import { RowResolver } from "../../cross-section/inputs/rows";
import type { Placement } from "../../cross-section/placing/placement";
import { type Finding, unusedInput } from "../../findings";
import type { CircuitInput } from "../../inputs/labels";
import type { Resolved } from "../../inputs/resolved/resolved";
import type { CircuitTable } from "./table";

type Values = readonly unknown[];
type Position = Pick<Placement, "x" | "angle" | "z">;

export class RowCircuits {
  private readonly resolver: RowResolver;
  private readonly position: number[];

  constructor(readonly table: CircuitTable) {
    this.resolver = new RowResolver(table.shared, table.varying);
    this.position = ["x", "angle", "z"].map((label) => table.varying.indexOf(label));
  }

  given = (values: Values): CircuitInput => this.resolver.given(values);

  resolve = (values: Values): Resolved => this.resolver.resolve(values);

  positionOf(values: Values, findings: Finding[]): Position {
    const { position, table } = this;
    const [x, angle, z] = [
      values[position[0]] ?? table.shared.x,
      values[position[1]] ?? table.shared.angle,
      values[position[2]] ?? table.shared.z,
    ] as (number | undefined)[];
    if (z && !angle) findings.push(unusedInput({ reason: "the row has no angle" }, { label: "z" }));
    return { x, angle, z };
  }
}
