/** A schedule with its results beside it, and the files that hold it. */
import { type Cell, CellError, type Grid, isEmpty, type Result } from "../cells/cell";
import { RATING_HEADERS } from "../cells/headings/own-results";
import type { Schedule } from "../cells/schedule";
import type { Table } from "../cells/table";
import { area } from "../formula/address";
import { BYTE_ORDER_MARK, writeCsv } from "../files/csv/write";
import type { FileTable } from "../files/file-table";
import type { Format } from "../files/sheet";
import { writeXlsx } from "../files/xlsx/write";
import { sentenceOf } from "../findings";
import { outputsOf } from "../functions/circuit/outputs";
import { headersOf } from "../functions/circuit/result-grid";

const STATUS = RATING_HEADERS.indexOf("Status");
/** Rows joined to their results at a time. */
const BATCH = 2000;
const [NARROWEST, WIDEST] = [9, 50];

/** Under the narrow reading a row of units is no part of the headings. */
const headingRows = ({ wide, headerRow, headerRows }: Table): number[] => (wide ? headerRows : [headerRow]);

/** From the right, so that a result keeps its heading where the file has the same one. */
function jsonKeys(headings: Cell[]): string[] {
  const taken = new Set<string>();
  return headings.reduceRight<string[]>((later, heading, column) => {
    const wanted = isEmpty(heading) || typeof heading === "object" ? `Column ${column + 1}` : String(heading).trim();
    const key = taken.has(wanted) ? `${wanted} (column ${column + 1})` : wanted;
    taken.add(key);
    return [key, ...later];
  }, []);
}

export class RatedSchedule {
  /** -1 if the table has no header. */
  readonly headerRow: number;
  readonly resultHeadings: string[];
  /** The first table's headings, with the rows of a merged header joined. */
  readonly headings: Cell[];
  /** The rows that hold a circuit. */
  readonly circuits: number[] = [];

  /** `results` is what IEC_SCHEDULE gave for the table: a row for each of its rows. */
  constructor(
    readonly table: FileTable,
    readonly results: Result,
    readonly schedule: Schedule,
  ) {
    this.resultHeadings = headersOf(outputsOf(schedule));
    this.headerRow = schedule.table.headerRow;
    this.headings = this.headingsOf(schedule.table);
    for (const [row, fault] of table.faults) {
      results[row] = results[row].map((_, column) =>
        column === STATUS ? sentenceOf(fault) : new CellError("#VALUE!"),
      );
    }
    results.forEach((cells, row) => row > this.headerRow && typeof cells[0] !== "string" && this.circuits.push(row));
  }

  private headingsOf(table: Table): Cell[] {
    const { headerRow, header, readings } = table;
    const headings = headerRow < 0 ? header.headings.map(({ text }) => text) : [...this.table.shown[headerRow]];
    for (const { index, heading } of headingRows(table).length > 1 ? readings : []) headings[index] = heading;
    return headings;
  }

  status(row: number): string {
    return this.results[row][STATUS] as string;
  }

  failed(row: number): boolean {
    return this.results[row].some((cell) => cell instanceof CellError);
  }

  private row(row: number, inputs: Grid = this.table.shown): Cell[] {
    return inputs[row].concat(this.results[row]);
  }

  private batch(first: number, inputs?: Grid): Grid {
    return this.results.slice(first, first + BATCH).map((_, at) => this.row(first + at, inputs));
  }

  /** For another program: commas, points, the header first and no blank lines. It comes in pieces. */
  *plainCsv(): Generator<string> {
    yield writeCsv([this.headings.concat(this.resultHeadings)]);
    for (
      let first = Math.max(-1, ...headingRows(this.schedule.table)) + 1;
      first < this.results.length;
      first += BATCH
    ) {
      const filled = this.batch(first).filter((cells) => !cells.every(isEmpty));
      if (filled.length > 0) yield writeCsv(filled);
    }
  }

  /** Row for row and in the file's own habits, so that the spreadsheet that saved it reads the numbers rightly. */
  csv(): string {
    const { csv } = this.table;
    const pieces = [BYTE_ORDER_MARK];
    for (let first = 0; first < this.results.length; first += BATCH)
      pieces.push(writeCsv(this.batch(first, csv?.typed), csv));
    return pieces.join("");
  }

  /** An object a circuit, by heading. A result that failed is null. */
  json(): string {
    const keysOf = new Map(
      this.schedule.tables.map((table) => [table, jsonKeys(this.headingsOf(table).concat(this.resultHeadings))]),
    );
    const lines = this.circuits.map((row) => {
      const keys = keysOf.get(this.schedule.tableOf(row)) as string[];
      const cells = this.row(row).map((cell, at) => [keys[at], cell === "" || cell instanceof CellError ? null : cell]);
      return JSON.stringify(Object.fromEntries(cells));
    });
    return `[\n${lines.join(",\n")}\n]\n`;
  }

  xlsx(): Uint8Array {
    const rows = this.results.map((_, row) => this.row(row));
    const sample = rows.slice(Math.max(this.headerRow, 0), this.headerRow + 200);
    const widths = rows[0].map((_, column) => {
      const lengths = sample.map(({ [column]: cell }) => (typeof cell === "string" ? cell.length + 2 : 0));
      return Math.min(WIDEST, Math.max(NARROWEST, ...lengths));
    });
    const formats: Format[] = [
      ...this.schedule.tables
        .map(headingRows)
        .flatMap((own): Format | [] =>
          own.length > 0 ? { area: area(own[0], 0, own.length, widths.length), style: "header" } : [],
        ),
      { area: area(this.headerRow + 1, this.table.cells[0].length, rows.length, STATUS), numberFormat: "0.0" },
    ];
    return writeXlsx([{ name: "Schedule", rows, formats, widths }]);
  }
}
