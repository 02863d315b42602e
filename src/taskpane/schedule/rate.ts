/** Writes the formulas that rate a schedule, where they overwrite nothing. */
import { SHEET_COLUMNS } from "../../formula/address";
import { countFilled, obstacleIn, placeText } from "../insert/insert";
import { type CellPlace, freeSheetName, type Place, type Placed, type Workbook, WorkbookError } from "../workbook";
import type { Located, Range } from "./find";
import { plan, resultsArea, SPARE_ROWS } from "./plan";
import type { Inputs } from "./settings";

/** An earlier rating by this tab, whose formulas give way to the new ones. */
export interface Earlier {
  formulas: CellPlace[];
  /** The row under its last result. */
  end: number;
  site: Place;
}

async function isFree(workbook: Workbook, place: Place): Promise<boolean> {
  if (place.column + place.columns > SHEET_COLUMNS) return false;
  return (await countFilled(workbook, place)) === 0 && (await obstacleIn(workbook, place)) === undefined;
}

/** The earlier site's sheet may hold the user's own notes by now, so it stays, under a title that says that it is unused. */
function retired({ formulas, site }: Earlier, successor: string): Placed[] {
  const title = [
    ["No longer used"],
    [`The schedule now takes its site from the sheet ${successor}. This one can be deleted.`],
  ];
  return [
    ...formulas.map((at) => ({ at, block: { rows: [[null]] } })),
    { at: { sheet: site.sheet, row: 0, column: 0 }, block: { rows: title } },
  ];
}

/** Says what was written. */
export async function rate(
  workbook: Workbook,
  found: Located & Range,
  inputs: Inputs,
  earlier?: Earlier,
): Promise<string> {
  const { place } = found;
  const sheets = await workbook.sheets();
  const used = sheets.find(({ name }) => name === place.sheet)?.used ?? place;
  const under = { ...place, row: place.row + place.rows, rows: SPARE_ROWS };
  const spare = found.table || (await countFilled(workbook, under)) === 0 ? SPARE_ROWS : 0;
  let column = earlier?.formulas[0].column;
  if (earlier && column !== undefined) {
    const results = resultsArea({ place, column, spare });
    const more = { ...results, row: earlier.end, rows: results.row + results.rows - earlier.end };
    if (more.rows > 0 && !(await isFree(workbook, more)))
      throw new WorkbookError(`The results now need ${placeText(more)} too. Clear those cells, then try again.`);
  }
  // A blank column between keeps the results out of a Table, and out of the way of sorting.
  for (const edge of [place, used].map((one) => one.column + one.columns + 1))
    column ??= (await isFree(workbook, resultsArea({ place, column: edge, spare }))) ? edge : undefined;
  if (column === undefined)
    throw new WorkbookError("There is no room beside the schedule: it needs five empty columns.");
  const siteSheet = freeSheetName(
    "Site",
    sheets.map(({ name }) => name),
  );
  const { blocks, calls } = plan({ ...found, inputs, column, spare, siteSheet });
  await workbook.writeAll([...(earlier ? retired(earlier, siteSheet) : []), ...blocks], [siteSheet]);
  await workbook.goTo({ ...resultsArea({ place, column, spare }), rows: 1 });
  return `Rated${calls > 1 ? ` in ${calls} parts` : ""}. The site's values are on the sheet ${siteSheet}.`;
}
