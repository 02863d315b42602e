/** What the Schedule tab has to show for the sheet in view. */
import { type Grid, isEmpty } from "../../cells/cell";
import { SEARCH_ROWS } from "../../cells/headings/header";
import { RATING_HEADERS } from "../../cells/headings/own-results";
import { readLabelled } from "../../cells/labelled";
import { COLUMNS_HEADERS } from "../../cells/plan/choices";
import type { Table } from "../../cells/table";
import { attempt, ignoreWarnings, InputError } from "../../findings";
import { area, SHEET_ROWS } from "../../formula/address";
import type { Call } from "../../formula/evaluate";
import type { Reference } from "../../formula/references";
import { textsOf } from "../circuit/form";
import type { Texts } from "../components/typed";
import type { Place, Workbook } from "../workbook";
import {
  chosenTable,
  findCatalogues,
  findFormulas,
  findTable,
  formulasIn,
  type Located,
  type Range,
  readRange,
  trimmed,
} from "./find";
import { choicesOf } from "./fixed-columns";
import type { Outcome } from "./outcome";
import type { Earlier } from "./rate";
import {
  COLUMNS_HEADER,
  columnsTable,
  type Inputs,
  MEANT,
  open,
  openWith,
  type Settings,
  SITE_TITLE,
} from "./settings";

export interface Unrated extends Located, Range, Pick<Inputs, "isOutput"> {
  catalogues: Range[];
  merged: boolean;
}

/** A rating that this tab wrote, which it can therefore set up again. */
export interface Own extends Earlier {
  schedule: Place;
  settings: Settings;
}

export interface View {
  sheet: string;
  unrated?: Unrated;
  rated?: Outcome & {
    own?: Own;
    /** The first row under the formula's range, if circuits seem to go on there. */ missed?: Place;
  };
}

const placeOf = ({ sheet, row, column, rows, columns }: Reference): Place => ({
  sheet: sheet.name,
  row,
  column,
  rows,
  columns,
});

const pairs = (grid: Grid | undefined): Texts =>
  Object.fromEntries((grid ?? []).slice(1).map(([key, value]) => [`${key as string}`, `${(value as string) ?? ""}`]));

/** The table among a call's later arguments whose second heading is this. */
const headed = ({ args }: Call, second: string): Grid | undefined =>
  args.slice(2).find((grid) => grid?.[0][1] === second);

/** The user's own choices of columns: what a saved block changes, or the two-column table of earlier releases. */
function chosenColumns({ calls: [{ call }], whole }: Outcome): Texts {
  const block = headed(call, COLUMNS_HEADERS[1]);
  if (!block) return { ...pairs(headed(call, COLUMNS_HEADER[1])), [MEANT]: undefined };
  const unaided = columnsTable(headed(call, MEANT) ? { [MEANT]: "designation" } : {}) ?? [["auto"]];
  const others = call.args.slice(1).map((grid) => (grid === block ? unaided : (grid ?? [[null]])));
  return choicesOf(
    block,
    attempt(() => openWith(whole().schedule.grid, others)),
  );
}

async function ownOf(workbook: Workbook, outcome: Outcome): Promise<Own | undefined> {
  const { calls } = outcome;
  const [{ call, schedule }] = calls;
  const [first, site] = call.sources;
  const last = calls[calls.length - 1].call.sources[0];
  if (!first || !site || !last) return undefined;
  const [{ values }] = await workbook.read([{ sheet: site.sheet.name, ...area(0, 0) }]);
  const [[title]] = values;
  if (typeof title !== "string" || !title.startsWith(SITE_TITLE)) return undefined;
  const { labels, origin } = schedule.table;
  const shared = readLabelled([call.args[1] ?? [[null]]], { labels, origin, warn: ignoreWarnings }).values;
  const names = Object.entries(pairs(headed(call, MEANT))).filter(([name, meant]) => name !== meant);
  return {
    formulas: calls.map(({ cell }) => cell),
    end: calls[calls.length - 1].cell.row + last.rows,
    site: placeOf(site),
    schedule: { ...placeOf(first), rows: last.row + last.rows - first.row },
    settings: {
      site: textsOf(shared),
      columns: chosenColumns(outcome),
      names: Object.fromEntries(names),
    },
  };
}

async function missedBy(workbook: Workbook, { calls }: Outcome): Promise<Place | undefined> {
  const { call } = calls[calls.length - 1];
  const range = call.sources.find((source) => source?.rows === call.result.length);
  if (!range || range.row + range.rows >= SHEET_ROWS) return undefined;
  const under = { ...placeOf(range), row: range.row + range.rows, rows: 1 };
  const [[cells]] = (await workbook.read([under])).map(({ values }) => values);
  return cells.filter((cell) => !isEmpty(cell)).length >= Math.min(2, cells.length) ? under : undefined;
}

/** Takes in the columns that only a later table has. `all` is the same rows across the whole sheet. */
function widened(place: Place, all: Range): Range {
  const schedule = attempt(() => open(all.grid, { site: {} }));
  const later = schedule instanceof InputError ? [] : schedule.tables.slice(1);
  const start = place.column - all.place.column;
  const indexes = later.flatMap(({ readings }) => readings.map(({ index }) => index));
  const [first, end] = [Math.min(start, ...indexes), Math.max(start + place.columns - 1, ...indexes) + 1];
  const grid = all.grid.map((cells) => cells.slice(first, end));
  return trimmed({ ...place, column: all.place.column + first, columns: end - first }, grid);
}

/** Whether any cells under a header are merged. Excel fails to list more than 512 merged areas. */
async function hasMergedRows(workbook: Workbook, place: Place, tables: readonly Table[]): Promise<boolean> {
  for (const { firstRow, endRow } of tables) {
    const body = { ...place, row: place.row + firstRow, rows: endRow - firstRow };
    if (body.rows > 0 && (await workbook.hasMerged(body).catch(() => true)) === true) return true;
  }
  return false;
}

/** `chosen` is a range that the user named, which is set up whatever else the sheet holds. Undefined if cancelled. */
export async function look(
  workbook: Workbook,
  chosen: Place | undefined,
  cancelled: () => boolean,
): Promise<View | undefined> {
  const [selection, sheets] = await Promise.all([workbook.selection(), workbook.sheets()]);
  const { sheet } = selection;
  const used = sheets.find(({ name }) => name === sheet)?.used;
  if (!used) return { sheet };
  const own = chosen?.sheet === sheet ? chosen : undefined;
  const tops = own ? [] : await findFormulas(workbook, sheet, used);
  if (tops.length > 0) {
    const top = tops.findLast(({ column }) => column <= selection.column) ?? tops[0];
    const formulas = await formulasIn(workbook, { ...top, rows: used.row + used.rows - top.row, columns: 1 });
    // Working out a formula needs every function, which setting up does not.
    const outcome = await (await import("./outcome")).readOutcome(workbook, formulas, cancelled);
    if (!outcome) return undefined;
    const [mine, missed] = await Promise.all([ownOf(workbook, outcome), missedBy(workbook, outcome)]);
    if (mine && missed) mine.schedule.rows = used.row + used.rows - mine.schedule.row;
    return { sheet, rated: { ...outcome, own: mine, missed } };
  }
  const located = own ? await chosenTable(workbook, own, used) : await findTable(workbook, selection, used);
  if (!located) return { sheet };
  const { place } = located;
  const isAll = own !== undefined || located.table !== undefined || place.columns === used.columns;
  const read = await readRange(workbook, isAll ? place : { ...place, column: used.column, columns: used.columns });
  const range = isAll ? read : widened(place, read);
  const others = sheets.filter(({ name }) => name !== sheet);
  const wasRated = range.grid.slice(0, SEARCH_ROWS).some((cells) => cells.includes(RATING_HEADERS[2]));
  const isOutput = wasRated ? (await import("../../functions/circuit/outputs")).isOutput : undefined;
  const schedule = attempt(() => open(range.grid, { site: {}, isOutput }));
  const merged = await hasMergedRows(workbook, range.place, schedule instanceof InputError ? [] : schedule.tables);
  const catalogues = await findCatalogues(workbook, others);
  return { sheet, unrated: { ...located, ...range, catalogues, merged, isOutput } };
}
