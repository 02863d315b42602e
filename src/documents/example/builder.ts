import { type Area, area, areaAddress, cellAddress } from "../../formula/address";
import type { Constant, Format, Sheet, SheetCell, Style } from "../../files/sheet";

const VALUE_COLUMN = 1;

/** Lays a sheet out from the top down: a label, its value and its unit, then any published figure and a remark. */
export class SheetBuilder {
  private readonly rows: SheetCell[][] = [];
  private readonly formats: Format[] = [];

  constructor(title: string, ...notes: string[]) {
    this.add([title], "title");
    for (const note of notes) this.add([note], "note");
  }

  /** Adds a row, and gives its number from 0. */
  add(cells: SheetCell[], style?: Style): number {
    if (style) this.format(area(this.rows.length, 0, 1, cells.length), { style });
    return this.rows.push(cells) - 1;
  }

  format(place: Area, look: Omit<Format, "area">): void {
    this.formats.push({ area: place, ...look });
  }

  /** Starts a part, after a blank row. */
  heading(...titles: string[]): number {
    this.add([]);
    return this.add(titles, "header");
  }

  /** Gives the value's address. */
  input(label: string, value: Constant, unit = ""): string {
    const row = this.add([label, value, unit || null]);
    this.format(area(row, VALUE_COLUMN), { style: "input" });
    return cellAddress(row, VALUE_COLUMN);
  }

  /** Gives the address of the labels, values and units. */
  block(lines: readonly (readonly [label: string, value: Constant, unit?: string])[]): string {
    const first = this.rows.length;
    for (const line of lines) this.input(...line);
    return areaAddress(area(first, 0, lines.length, 3), true);
  }

  /** Rows of inputs, from the first column. Gives their area. */
  table(rows: SheetCell[][]): Area {
    const place = area(this.rows.length, 0, rows.length, rows[0].length);
    for (const cells of rows) this.add([...cells]);
    this.format(place, { style: "input" });
    return place;
  }

  /** Gives the result's address. */
  result(
    [label, unit, numberFormat]: readonly [string, string, string],
    formula: string,
    published?: number,
    comment?: string,
  ): string {
    const row = this.add([label, { formula }, unit || null, published ?? null, comment ?? null]);
    this.format(area(row, VALUE_COLUMN), { style: "result", numberFormat });
    this.format(area(row, VALUE_COLUMN + 2), { numberFormat });
    return cellAddress(row, VALUE_COLUMN);
  }

  private put(row: number, column: number, cells: SheetCell[]): void {
    while (this.rows.length <= row) this.add([]);
    while (this.rows[row].length < column) this.rows[row].push(null);
    this.rows[row].splice(column, cells.length, ...cells);
  }

  /** A table to the right of what is there. The first `indexes` columns are not inputs. Gives its area. */
  beside(row: number, column: number, rows: SheetCell[][], indexes: number): Area {
    rows.forEach((cells, down) => this.put(row + down, column, cells));
    const place = area(row, column, rows.length, rows[0].length);
    this.format({ ...place, rows: 1 }, { style: "header" });
    this.format(area(row + 1, column + indexes, place.rows - 1, place.columns - indexes), { style: "input" });
    return place;
  }

  /** Puts a formula where its table of results has room to spill. */
  spill(place: Area, formula: string, numberFormat: string): void {
    this.put(place.row + place.rows - 1, place.column, []);
    this.put(place.row, place.column, [{ formula }]);
    this.format({ ...place, rows: 1 }, { style: "header" });
    this.format({ ...place, row: place.row + 1, rows: place.rows - 1 }, { numberFormat });
  }

  /** A format reaches only cells that are written, so the rows are filled out to cover every format. */
  sheet(name: string, widths: number[]): Sheet {
    for (const { area: place } of this.formats) {
      for (const cells of this.rows.slice(place.row, place.row + place.rows)) {
        while (cells.length < place.column + place.columns) cells.push(null);
      }
    }
    return { name, rows: this.rows, formats: this.formats, widths };
  }
}
