/** What a column's cells say of it, where its heading leaves that open. Every row has a vote. */
import { voltageLevelIn } from "../cable-text";
import { type Cell, type Grid, isEmptyOrZero } from "../cell";
import type { CellTest } from "../headings/header-rows";
import { keyOf } from "../spelling";
import { isErrorText, isNotApplicable, isPlaceholder } from "../stand-ins";

/** The rows of one table within a range. */
export interface Body {
  grid: Grid;
  headerRows: readonly number[];
  firstRow: number;
  endRow: number;
}

/** Of more different values than this, the rare ones are represented by an even sample of themselves. */
const MOST_TESTED = 200;
/** Different values among which one that passes a test is looked for. */
const MOST_SEARCHED = 2000;

export const isUnfilled = (cell: Cell): boolean => cell === false || isEmptyOrZero(cell) || isNotApplicable(cell);

const abstains = (cell: Cell): boolean =>
  typeof cell === "object" ||
  (typeof cell === "string" && (isPlaceholder(cell) || isErrorText(cell) || voltageLevelIn(cell) !== undefined));

type Ballot = [cell: Cell, rows: number];

export class Votes {
  private counted: Ballot[] | undefined;
  private sampled: Ballot[] | undefined;
  private placeholders = false;

  constructor(
    private readonly body: Body,
    private readonly index: number,
  ) {}

  private isRepeatOfHeading(cell: Cell): boolean {
    const { grid, headerRows } = this.body;
    return headerRows.some((row) => grid[row][this.index] === cell);
  }

  /** Each different value with the number of rows that hold it. Blanks, placeholders and errors do not vote. */
  private get ballots(): Ballot[] {
    if (this.counted) return this.counted;
    const { grid, firstRow, endRow } = this.body;
    const counts = new Map<Cell, number>();
    for (let row = firstRow; row < endRow; row++) {
      const cell = grid[row][this.index];
      counts.set(cell, (counts.get(cell) ?? 0) + 1);
    }
    const ballots: Ballot[] = [];
    for (const ballot of counts) {
      const [cell] = ballot;
      if (isUnfilled(cell) || (typeof cell === "string" && this.isRepeatOfHeading(cell))) continue;
      if (abstains(cell)) this.placeholders ||= isPlaceholder(cell);
      else ballots.push(ballot);
    }
    return (this.counted = ballots);
  }

  private get sample(): Ballot[] {
    const { ballots, body } = this;
    if (ballots.length <= MOST_TESTED) return ballots;
    if (this.sampled) return this.sampled;
    const isCommon = ([, rows]: Ballot): boolean => rows * MOST_TESTED > body.endRow - body.firstRow;
    const rare = ballots.filter((ballot) => !isCommon(ballot));
    const stride = Math.ceil(rare.length / MOST_TESTED);
    const some = rare.filter((_, at) => at % stride === 0).map(([cell, rows]): Ballot => [cell, rows * stride]);
    return (this.sampled = ballots.filter(isCommon).concat(some));
  }

  /** The part of the votes that pass a test; 0 if there are none. */
  share(test: CellTest): number {
    let [passed, all] = [0, 0];
    for (const [cell, rows] of this.sample) {
      all += rows;
      if (test(cell)) passed += rows;
    }
    return passed / Math.max(all, 1);
  }

  some(test: CellTest): boolean {
    // The first rows mostly settle it, and the rest need not then be counted.
    const { grid, firstRow, endRow } = this.body;
    const seen = new Set<Cell>();
    for (let row = firstRow, tried = 0; row < endRow && tried < MOST_SEARCHED; row++) {
      const cell = grid[row][this.index];
      if ((row > firstRow && cell === grid[row - 1][this.index]) || seen.has(cell)) continue;
      seen.add(cell);
      if (isUnfilled(cell) || abstains(cell) || (typeof cell === "string" && this.isRepeatOfHeading(cell))) continue;
      if (test(cell)) return true;
      tried++;
    }
    return false;
  }

  get holdsOnlyPlaceholders(): boolean {
    return this.ballots.length === 0 && this.placeholders;
  }

  /** The part of the votes whose value stands in another row too. */
  get repeated(): number {
    const rows = new Map<string, number>();
    for (const [cell, count] of this.ballots) {
      const key = keyOf(`${cell as string}`);
      rows.set(key, (rows.get(key) ?? 0) + count);
    }
    return this.share((cell) => (rows.get(keyOf(`${cell as string}`)) ?? 0) > 1);
  }
}
