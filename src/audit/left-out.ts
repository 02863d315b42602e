/** Inputs that stand just outside a formula's range, so that it does not read them. */
import { type Cell, FROM_EXCEL, type Grid, isEmpty, show } from "../cells/cell";
import { labelColumn, orientationOf } from "../cells/headings/shape";
import { Labels } from "../cells/labels";
import { cellAddress, contains, type Position } from "../formula/address";
import { type BookSheet, valueAt } from "../formula/book";
import type { Call } from "../formula/evaluate";
import { isOurs, namesIn } from "../formula/parse";
import { type Reference, type References, referenceText } from "../formula/references";
import { run } from "../functions/runtime/run";
import { type Finding, placeText } from "./finding";

interface Use {
  source: Reference;
  grid: Grid;
  call: Call;
  labels: Labels;
  /** The first formula that reads it, and all of that formula's ranges. */
  by: Position & { sheet: string };
  beside: Reference[];
}

type Outside = Position & { what: string };

const isIn = (ranges: readonly Reference[], sheet: BookSheet, at: Position): boolean =>
  ranges.some((range) => range.sheet === sheet && contains(range, at));

/** Hears of each formula's calls, and then looks round their ranges. */
export class LeftOut {
  private readonly uses = new Map<string, Use>();
  private readonly ranges = new Map<string, Reference>();

  constructor(private readonly references: References) {}

  add(by: Use["by"], calls: readonly Call[]): void {
    const beside = calls.flatMap(({ sources }) => sources.filter((source) => source !== undefined));
    for (const call of calls) {
      const { declaration, args, sources } = call;
      const parameters = Object.values(declaration.parameters);
      sources.forEach((source, at) => {
        const [grid, parameter] = [args[at], parameters.at(at)];
        if (!source || !grid || source.columns < 2) return;
        const key = referenceText(source);
        this.ranges.set(key, source);
        const specs = parameter
          ? parameter.kind === "range" && (parameter.columns ?? declaration.rest?.specs)
          : declaration.rest?.specs;
        if (specs && !this.uses.has(key))
          this.uses.set(key, { source, grid, call, labels: Labels.of(specs), by, beside });
      });
    }
  }

  /** An input's value, as against a blank or a result of ours. */
  private isGiven(sheet: BookSheet, row: number, column: number): boolean {
    const formula = this.references.formulaAt({ sheet, row, column });
    return !isEmpty(valueAt(sheet, row, column)) && !(formula && namesIn(formula.text).calls.some(isOurs));
  }

  private isRead(sheet: BookSheet, at: Position): boolean {
    return isIn([...this.ranges.values()], sheet, at);
  }

  /** A line that is for another formula, and would change nothing in this one: a heat capacity beside a rating. */
  private isAnothers({ source, grid, call }: Use, at: Position): boolean {
    if (!this.isRead(source.sheet, at)) return false;
    const line = grid[0].map((_, across) => valueAt(source.sheet, at.row, source.column + across));
    const args = call.args.map((one) => (one === grid ? [...grid, line] : one));
    return JSON.stringify(run(call.declaration, args, FROM_EXCEL)) === JSON.stringify(call.result);
  }

  /** Labels with values above or below a block, up to a blank row. One remark may stand between. */
  private roundBlock(use: Use): Outside[] {
    const { source, grid, labels, beside } = use;
    const { sheet } = source;
    const column = source.column + labelColumn(grid);
    const given = new Set(grid.map((cells) => labels.find(cells[column - source.column])?.name));
    if (![...given].some(Boolean)) return [];
    const found: Outside[] = [];
    for (const [first, step] of [
      [source.row - 1, -1],
      [source.row + source.rows, 1],
    ]) {
      for (let row = first, remarks = 0; remarks < 2; row += step) {
        const label = valueAt(sheet, row, column);
        if (isEmpty(label)) break;
        const match = labels.find(label);
        if (!match) remarks++;
        // Past a heading, a label that the block has starts another circuit.
        else if (remarks > 0 && given.has(match.name)) break;
        else if (this.isGiven(sheet, row, column + 1) && !isIn(beside, sheet, { row, column: column + 1 }))
          found.push({ row, column, what: `The input ${show(label)}` });
      }
    }
    return found.filter((at) => !this.isAnothers(use, at));
  }

  /** Labelled columns on either side of a table, and a row under it, that no formula reads. */
  private roundTable({ source, labels }: Use, header: number): Outside[] {
    const { sheet } = source;
    const [row, end] = [source.row + header, source.row + source.rows];
    const hasValues = (column: number): boolean =>
      sheet.values.slice(row + 1, end).some((cells) => !isEmpty(cells?.[column]));
    const found: Outside[] = [];
    for (const [first, step] of [
      [source.column - 1, -1],
      [source.column + source.columns, 1],
    ]) {
      for (let column = first; this.isGiven(sheet, row, column); column += step) {
        const heading = valueAt(sheet, row, column);
        // The user's own formulas beside a table are mostly results.
        const isTyped = !this.references.formulaAt({ sheet, row: row + 1, column });
        if (labels.find(heading) && isTyped && hasValues(column) && !this.isRead(sheet, { row, column }))
          found.push({ row, column, what: `The column ${show(heading)}` });
      }
    }
    const filled = (at: number): Cell[] =>
      sheet.values[at]?.slice(source.column, source.column + source.columns).filter((cell) => !isEmpty(cell)) ?? [];
    // A total or a footnote fills few of the columns.
    const isRow = source.rows > header + 1 && filled(end).length > Math.max(1, filled(end - 1).length / 2);
    const under = { row: end, column: source.column };
    if (isRow && !this.isRead(sheet, under)) found.push({ ...under, what: `Row ${end + 1}` });
    return found;
  }

  findings(): Finding[] {
    const found = new Map<string, Finding>();
    for (const use of this.uses.values()) {
      const { source, grid, labels, by } = use;
      const orientation = orientationOf(grid, labels);
      const outside = orientation.way === "across" ? this.roundTable(use, orientation.row) : this.roundBlock(use);
      for (const { row, column, what } of outside) {
        const message = `${what} is not used by ${placeText(by)}: it lies just outside ${referenceText(source)}.`;
        const key = `${source.sheet.name}!${cellAddress(row, column)}`;
        if (!found.has(key)) found.set(key, { sheet: source.sheet.name, row, column, kind: "left out", message });
      }
    }
    return [...found.values()];
  }
}
