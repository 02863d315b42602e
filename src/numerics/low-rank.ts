/** A block of a matrix as a sum of a few outer products, by Gaussian elimination with full pivoting. */
import { gather } from "./gather";
import type { Work } from "./work";

/** The block is the sum over k of `columns[k]` × `rows[k]`. */
export interface LowRank {
  /** The block's columns that `rows` cover. The rest are negligible. */
  kept: number[];
  columns: Float64Array[];
  rows: Float64Array[];
}

/** What is left of one row of the block, in the columns that matter. */
interface Remainder {
  index: number;
  values: Float64Array;
  largest: number;
}

/** Takes `times` × `other` from what is left of a row. */
function subtract(remainder: Remainder, other: Float64Array, times: number): void {
  const { values } = remainder;
  let largest = 0;
  for (let j = 0; j < values.length; j++) {
    const size = Math.abs((values[j] -= times * other[j]));
    if (size > largest) largest = size;
  }
  remainder.largest = largest;
}

/** The rows that have an element over `tolerance`, cut down to the columns (`kept`) that have one. */
function significant(
  rows: readonly Float64Array[],
  columns: readonly number[],
  tolerance: number,
): { remainders: Remainder[]; kept: number[] } {
  const matters = new Uint8Array(columns.length);
  const sizes = rows.map((row) => {
    let largest = 0;
    for (let j = 0; j < columns.length; j++) {
      const size = Math.abs(row[columns[j]]);
      if (size > tolerance) matters[j] = 1;
      if (size > largest) largest = size;
    }
    return largest;
  });
  const kept = [...matters.keys()].filter((j) => matters[j]);
  const keptColumns = kept.map((j) => columns[j]);
  const remainders = sizes.flatMap((largest, index) =>
    largest > tolerance ? { index, values: gather(rows[index], keptColumns), largest } : [],
  );
  return { remainders, kept };
}

/** The block that lies in these `columns` of `rows`, to about `tolerance` in each element. `rows` are left as they are. */
export function* lowRank(rows: readonly Float64Array[], columns: readonly number[], tolerance: number): Work<LowRank> {
  const block = significant(rows, columns, tolerance);
  const terms: LowRank = { kept: block.kept, columns: [], rows: [] };
  let { remainders } = block;
  while (remainders.length > 0) {
    yield 1 - remainders.length / rows.length;
    const pivot = remainders.reduce((a, b) => (b.largest > a.largest ? b : a));
    const at = pivot.values.findIndex((value) => Math.abs(value) === pivot.largest);
    const unit = pivot.values.map((value) => value / pivot.values[at]);
    const column = new Float64Array(rows.length);
    for (const { index, values } of remainders) column[index] = values[at];
    remainders.forEach((one) => subtract(one, unit, one.values[at]));
    terms.columns.push(column);
    terms.rows.push(unit);
    remainders = remainders.filter(({ largest }) => largest > tolerance);
  }
  return terms;
}
