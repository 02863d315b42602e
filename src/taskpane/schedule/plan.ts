/** The cells that rate a schedule: formulas beside it, and a sheet of what its rows share. */
import { RATING_HEADERS } from "../../cells/headings/own-results";
import type { Table } from "../../cells/table";
import type { Format, SheetCell } from "../../files/sheet";
import { area, areaAddress, onSheet, SHEET_ROWS } from "../../formula/address";
import { addressOf, inputBlock } from "../circuit/input-block";
import { widthsFor } from "../insert/block";
import type { Block, Place, Placed } from "../workbook";
import type { Located, Range } from "./find";
import { fixedColumns } from "./fixed-columns";
import { bytesOf, type Part, partsOf } from "./parts";
import { argumentsOf, type Inputs, open, SITE_TITLE } from "./settings";

/** Empty rows under a schedule that its formula takes in, so that a circuit added there is rated. */
export const SPARE_ROWS = 20;
/** Those of IEC_SCHEDULE's Rating, Load, Conductor temperature and Status. */
const RESULT_WIDTHS = [12, 10, 33, 60];
const COLUMNS_NOTE =
  "How the columns are read. If you rename a heading, rename it here too. A blank label is not fixed.";

export interface Request extends Located, Range {
  inputs: Inputs;
  /** The column of the first result. */
  column: number;
  /** How many empty rows under the schedule are taken in. */
  spare: number;
  siteSheet: string;
}

interface Site {
  block: Block;
  /** The references that every call takes, and that of each block of columns. */
  shared: string[];
  columns: string[];
}

/**
 * The site has a sheet of its own. Beside the schedule, deleting a circuit's row would delete one of its values, and
 * the conditions would stand in for it unseen.
 */
function siteBlock({ inputs, siteSheet, place }: Request, columnBlocks: string[][][]): Site {
  const corner = { sheet: siteSheet, row: 0, column: 0 };
  const site = inputBlock(inputs.site, corner, 3);
  const note = "These hold for every row that has no value of its own. Change one, and the ratings follow.";
  const rows: SheetCell[][] = [[`${SITE_TITLE} ${place.sheet}`], [note], [], ...site.rows];
  const formats: Format[] = [
    { area: area(0, 0), style: "title" },
    { area: area(1, 0), style: "note" },
    ...site.formats,
  ];
  function add(table: string[][]): string {
    rows.push([]);
    const cells = area(rows.length, 0, table.length, table[0].length);
    for (const row of table) rows.push(row);
    formats.push(
      { area: { ...cells, column: 1, columns: 1 }, style: "input" },
      { area: { ...cells, rows: 1 }, style: "header" },
    );
    return addressOf(corner, cells);
  }
  const { catalogue, names } = inputs;
  const shared = [
    site.references,
    ...(catalogue ? [onSheet(catalogue.place.sheet, areaAddress(catalogue.place, true))] : []),
    ...(names ? [add(names)] : []),
  ];
  rows.push([], [COLUMNS_NOTE]);
  formats.push({ area: area(rows.length - 1, 0), style: "note" });
  const columns = columnBlocks.map(add);
  return { block: { rows, formats, widths: widthsFor(rows).map((width) => Math.max(width, 22)) }, shared, columns };
}

/** The arguments that name a part's rows. The first part holds the header, and so heads the results. */
function rowsText({ place, table, spare }: Request, { first, end }: Part, { headerRows }: Table): string {
  const whole = first === 0 && end === place.rows;
  if (table && whole) return table.hasTotals ? `${table.name}[[#Headers],[#Data]]` : `${table.name}[#All]`;
  const rows = end - first + (end === place.rows && !table ? spare : 0);
  const address = areaAddress({ ...place, row: place.row + first, rows }, true);
  if (first === 0 || headerRows.length === 0) return address;
  const header = { ...place, row: place.row + headerRows[0], rows: headerRows.length };
  return `${address}, "header", ${areaAddress(header, true)}`;
}

export const resultsArea = ({ place, column, spare }: Pick<Request, "place" | "column" | "spare">): Place => ({
  ...place,
  column,
  rows: Math.min(place.rows + spare, SHEET_ROWS - place.row),
  columns: RATING_HEADERS.length,
});

/** The formats of `rows` rows of results, with a header beside that of each table. */
function resultFormats(rows: number, tables: readonly Table[]): Format[] {
  const top = tables[0].headerRow + 1;
  const headed = tables.filter(({ headerRow }) => headerRow >= 0);
  return [
    ...headed.map(({ headerRow }): Format => ({ area: area(headerRow, 0, 1, RATING_HEADERS.length), style: "header" })),
    { area: area(top, 0, rows - top, 2), numberFormat: "0" },
    { area: area(top, 2, rows - top), numberFormat: "0.0" },
    { area: area(top, 3, rows - top), status: true },
  ];
}

export function plan(request: Request): { blocks: Placed[]; calls: number } {
  const { place, grid, column, siteSheet, inputs } = request;
  const schedule = open(grid, inputs);
  const { tables } = schedule;
  const columnsFrom = fixedColumns(schedule, inputs);
  const parts = partsOf(schedule, bytesOf(argumentsOf({ ...inputs, columns: columnsFrom(0) }).flat()));
  // A call numbers its tables from its own first, so a part that starts under a later header has a block of its own.
  const tableOf = ({ first }: Part): Table => schedule.tableOf(first);
  const starts = [...new Set(parts.map(tableOf))];
  const { block, shared, columns } = siteBlock(
    request,
    starts.map((table) => columnsFrom(tables.indexOf(table))),
  );
  const at = { sheet: place.sheet, row: place.row, column };
  const formulas = parts.map((part): Placed => {
    const table = tableOf(part);
    const args = [rowsText(request, part, table), ...shared, '"columns"', columns[starts.indexOf(table)]];
    const formula = `=IEC_SCHEDULE(${args.join(", ")})`;
    return { at: { ...at, row: at.row + part.first }, block: { rows: [[{ formula }]] } };
  });
  const formats = resultFormats(resultsArea(request).rows, tables);
  const site = { at: { sheet: siteSheet, row: 0, column: 0 }, block };
  return {
    blocks: [site, ...formulas, { at, block: { rows: [], formats, widths: RESULT_WIDTHS } }],
    calls: parts.length,
  };
}
