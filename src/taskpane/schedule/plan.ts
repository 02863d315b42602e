/** The cells that rate a schedule: formulas beside it, and a sheet of what its rows share. */
import { RATING_HEADERS } from "../../cells/headings/own-results";
import type { Schedule } from "../../cells/schedule";
import { attempt, InputError } from "../../findings";
import type { Format, SheetCell } from "../../files/sheet";
import { type Area, area, areaAddress, onSheet, SHEET_ROWS } from "../../formula/address";
import { addressOf, inputBlock } from "../circuit/input-block";
import { widthsFor } from "../insert/block";
import type { Block, Place, Placed } from "../workbook";
import type { Located, Range } from "./find";
import { bytesOf, type Part, partsOf } from "./parts";
import { argumentsOf, COLUMNS_HEADER, type Inputs, open } from "./settings";

/** Empty rows under a schedule that its formula takes in, so that a circuit added there is rated. */
export const SPARE_ROWS = 20;
/** Those of IEC_SCHEDULE's Rating, Load, Conductor temperature and Status. */
const RESULT_WIDTHS = [12, 10, 33, 60];
export const SITE_TITLE = "Site of the schedule on";

export interface Request extends Located, Range {
  inputs: Inputs;
  /** The column of the first result. */
  column: number;
  /** How many empty rows under the schedule are taken in. */
  spare: number;
  siteSheet: string;
}

/**
 * The site has a sheet of its own. Beside the schedule, deleting a circuit's row would delete one of its values, and
 * the conditions would stand in for it unseen.
 */
function siteBlock({ inputs, siteSheet, place }: Request): { block: Block; references: string[] } {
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
  const { catalogue, names, columns } = inputs;
  const references = [
    site.references,
    ...(catalogue ? [onSheet(catalogue.place.sheet, areaAddress(catalogue.place, true))] : []),
    ...(names ? [add(names)] : []),
    '"columns"',
    columns ? add(columns) : '"auto"',
  ];
  return { block: { rows, formats, widths: widthsFor(rows).map((width) => Math.max(width, 22)) }, references };
}

/** Each call judges a column by its own rows, so one that a part would read otherwise is fixed as the whole has it. */
function pinned(whole: Schedule, parts: Part[], inputs: Inputs): Inputs {
  const { grid, firstRow, readings } = whole.table;
  const pins = new Map<string, string>();
  for (const { first, end } of parts.length > 1 ? parts : []) {
    const part = attempt(() =>
      open([...grid.slice(0, firstRow), ...grid.slice(Math.max(first, firstRow), end)], inputs),
    );
    for (const { index, heading, label, unit } of part instanceof InputError ? [] : readings) {
      const own = (part as Schedule).table.readings.find((reading) => reading.index === index);
      if (own && (own.label !== label || own.unit !== unit))
        pins.set(heading, label ? (unit ? `${label} (${unit})` : label) : "ignore");
    }
  }
  return pins.size > 0 ? { ...inputs, columns: [...(inputs.columns ?? [COLUMNS_HEADER]), ...pins] } : inputs;
}

/** The arguments that name a part's rows. The first part holds the header, and so heads the results. */
function rowsText({ place, table, spare }: Request, { first, end }: Part, headerRows: number): string {
  const whole = first === 0 && end === place.rows;
  if (table && whole) return table.hasTotals ? `${table.name}[[#Headers],[#Data]]` : `${table.name}[#All]`;
  const rows = end - first + (end === place.rows && !table ? spare : 0);
  const address = areaAddress({ ...place, row: place.row + first, rows }, true);
  return first === 0 ? address : `${address}, "header", ${areaAddress({ ...place, rows: headerRows }, true)}`;
}

export const resultsArea = ({ place, column, spare }: Pick<Request, "place" | "column" | "spare">): Place => ({
  ...place,
  column,
  rows: Math.min(place.rows + spare, SHEET_ROWS - place.row),
  columns: RATING_HEADERS.length,
});

/** The formats of results that cover `results`, with their header in its row `headerRow`. */
function resultFormats({ rows, column }: Area, headerRow: number): Format[] {
  const [top, height] = [headerRow + 1, rows - headerRow - 1];
  return [
    { area: area(headerRow, column, 1, RATING_HEADERS.length), style: "header" },
    { area: area(top, column, height, 2), numberFormat: "0" },
    { area: area(top, column + 2, height), numberFormat: "0.0" },
    { area: area(top, column + 3, height), status: true },
  ];
}

export function plan(request: Request): { blocks: Placed[]; calls: number } {
  const { place, grid, column, siteSheet } = request;
  const schedule = open(grid, request.inputs);
  const parts = partsOf(schedule, bytesOf(argumentsOf(request.inputs).flat()));
  const { block, references } = siteBlock({ ...request, inputs: pinned(schedule, parts, request.inputs) });
  const { headerRow, firstRow } = schedule.table;
  const at = { sheet: place.sheet, row: place.row, column };
  const formulas = parts.map((part): Placed => {
    const formula = `=IEC_SCHEDULE(${[rowsText(request, part, firstRow), ...references].join(", ")})`;
    return { at: { ...at, row: at.row + part.first }, block: { rows: [[{ formula }]] } };
  });
  const formats = resultFormats({ ...resultsArea(request), column: 0 }, headerRow);
  const site = { at: { sheet: siteSheet, row: 0, column: 0 }, block };
  return {
    blocks: [site, ...formulas, { at, block: { rows: [], formats, widths: RESULT_WIDTHS } }],
    calls: parts.length,
  };
}
