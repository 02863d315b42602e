/** What the Schedule tab has to show for the sheet in view. */
import { type Grid, isEmpty } from "../../cells/cell";
import { RATING_HEADERS } from "../../cells/headings/own-results";
import { readLabelled } from "../../cells/labelled";
import { ignoreWarnings } from "../../findings";
import { area, SHEET_ROWS } from "../../formula/address";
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
} from "./find";
import type { Outcome } from "./outcome";
import { SITE_TITLE } from "./plan";
import type { Earlier } from "./rate";
import { COLUMNS_HEADER, type Inputs, MEANT, type Settings } from "./settings";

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

async function ownOf(workbook: Workbook, { calls }: Outcome): Promise<Own | undefined> {
  const [{ call, schedule }] = calls;
  const [first, site] = call.sources;
  const last = calls[calls.length - 1].call.sources[0];
  if (!first || !site || !last) return undefined;
  const [{ values }] = await workbook.read([{ sheet: site.sheet.name, ...area(0, 0) }]);
  const [[title]] = values;
  if (typeof title !== "string" || !title.startsWith(SITE_TITLE)) return undefined;
  const headed = (second: string): Grid | undefined => call.args.slice(2).find((grid) => grid?.[0][1] === second);
  const { labels, origin } = schedule.table;
  const shared = readLabelled([call.args[1] ?? [[null]]], { labels, origin, warn: ignoreWarnings }).values;
  const names = Object.entries(pairs(headed(MEANT))).filter(([name, meant]) => name !== meant);
  return {
    formulas: calls.map(({ cell }) => cell),
    end: calls[calls.length - 1].cell.row + last.rows,
    site: placeOf(site),
    schedule: { ...placeOf(first), rows: last.row + last.rows - first.row },
    settings: {
      site: textsOf(shared),
      columns: { ...pairs(headed(COLUMNS_HEADER[1])), [MEANT]: undefined },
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
  const range = await readRange(workbook, located.place);
  const others = sheets.filter(({ name }) => name !== sheet);
  // A header has three rows at most. Excel fails to list more than 512 merged areas.
  const body = { ...range.place, row: range.place.row + 3, rows: range.place.rows - 3 };
  const merged = body.rows > 0 && (await workbook.hasMerged(body).catch(() => true)) === true;
  const wasRated = range.grid.slice(0, 3).some((cells) => cells.includes(RATING_HEADERS[2]));
  const isOutput = wasRated ? (await import("../../functions/circuit/outputs")).isOutput : undefined;
  const catalogues = await findCatalogues(workbook, others);
  return { sheet, unrated: { ...located, ...range, catalogues, merged, isOutput } };
}
