/** Adds a cable to the workbook's catalogue. Only empty cells are ever written. */
import { FROM_EXCEL, type Grid, isEmpty } from "../../cells/cell";
import { Labels } from "../../cells/labels";
import { keyHeading, Lookup } from "../../cells/lookup";
import { keyOf } from "../../cells/spelling";
import { CIRCUIT_LABELS, type CircuitInput, type Label } from "../../inputs/labels";
import { plain } from "../../inputs/words/phrase";
import { unitOf, type Value } from "../../inputs/spec";
import { attempt, InputError } from "../../findings";
import type { Constant } from "../../files/sheet";
import { area } from "../../formula/address";
import { entriesOf } from "../circuit/form";
import { cellOf } from "../circuit/input-block";
import { widthsFor } from "../insert/block";
import { countFilled, placeText } from "../insert/insert";
import { findCatalogues, type Range } from "../schedule/find";
import { freeSheetName, type Place, type Placed, type Workbook, WorkbookError } from "../workbook";

export interface Added {
  /** The whole catalogue as it now is. */
  place: Place;
  isNew: boolean;
}

export interface Entry {
  name: string;
  layers: CircuitInput;
  /** Where its dimensions come from, which bare numbers would no longer say. */
  source: string;
}

const [KEY, SOURCE] = ["Cable type", "Source"];

const headingOf = (label: Label): string =>
  unitOf(CIRCUIT_LABELS[label]) ? `${label} (${unitOf(CIRCUIT_LABELS[label])})` : label;

const valuesOf = (layers: CircuitInput): [Label, Value][] => entriesOf(layers) as [Label, Value][];

function lookupOf(grid: Grid, wide: boolean): Lookup {
  const labels = Labels.of(CIRCUIT_LABELS);
  return new Lookup(grid, keyHeading(grid, labels) ?? KEY, labels, FROM_EXCEL, { wide });
}

/** Whether the catalogue gives back just this cable, in the right units. */
function readsBack(grid: Grid, name: string, layers: CircuitInput): boolean {
  const read = attempt(() => lookupOf(grid, true).values(name));
  if (read instanceof InputError) return false;
  return Object.keys({ ...read, ...layers }).every((label) => {
    const [got, given] = [plain(read[label]), layers[label as Label]];
    return typeof got === "number" && typeof given === "number" ? Math.abs(got - given) <= 1e-9 * given : got === given;
  });
}

/** A row under the others, in the catalogue's own columns, and headings on the right for any that it lacks. */
function extended({ place, grid }: Range, { name, layers, source }: Entry): Placed[] | undefined {
  const { table } = lookupOf(grid, true);
  const row: (Constant | null)[] = grid[0].map((_, at) => (at === 0 ? name : null));
  const headings: string[] = [];
  const added = (heading: string): number => grid[0].length + headings.push(heading) - 1;
  row[table.foreign.find(({ heading }) => /^(source|remarks?|notes?)$/i.test(heading))?.index ?? added(SOURCE)] =
    source;
  for (const [label, value] of valuesOf(layers)) {
    const column = table.columns.find((one) => one.name === label);
    const spec = CIRCUIT_LABELS[label];
    // A column in another unit takes a value that states its own.
    const isOther = column?.convert && typeof value === "number" && column.convert(value) !== value;
    const cell = isOther ? `${value} ${unitOf(spec)}` : cellOf(spec, value);
    row[column?.index ?? added(headingOf(label))] = cell;
  }
  const wider = grid.map((cells, at) => [...cells, ...headings.map((one) => (at === table.headerRow ? one : null))]);
  if (!readsBack([...wider, row], name, layers)) return undefined;
  const under = { at: { ...place, row: place.row + place.rows }, block: { rows: [row] } };
  if (headings.length === 0) return [under];
  const at = { ...place, row: place.row + table.headerRow, column: place.column + place.columns };
  const formats = [{ area: area(0, 0, 1, headings.length), style: "header" as const }];
  return [{ at, block: { rows: [headings], formats, widths: widthsFor([headings]) } }, under];
}

async function isFree(workbook: Workbook, old: Place, grown: Place): Promise<boolean> {
  const under = { ...grown, row: old.row + old.rows, rows: 1 };
  const beside = { ...old, column: old.column + old.columns, columns: grown.columns - old.columns };
  for (const place of beside.columns > 0 ? [under, beside] : [under])
    if ((await countFilled(workbook, place)) > 0 || (await workbook.hasMerged(place))) return false;
  return true;
}

/** To the first catalogue that has room for it, or else to a new sheet. A name that is taken is refused. */
export async function addToCatalogue(workbook: Workbook, entry: Entry): Promise<Added> {
  const { name, layers, source } = entry;
  if (isEmpty(name) || keyOf(name) === "") throw new WorkbookError("Give the cable a name for the catalogue.");
  const sheets = await workbook.sheets();
  const catalogues = await findCatalogues(workbook, sheets);
  const holder = catalogues.find(({ grid }) => lookupOf(grid, true).has(name));
  if (holder) throw new WorkbookError(`${holder.place.sheet} already has a cable of that name. Give this one another.`);
  // Other sheets of cables may be schedules.
  for (const catalogue of catalogues.filter(({ place }) => /[ck]at[aá]log|type|data/i.test(place.sheet))) {
    const blocks = extended(catalogue, entry);
    if (!blocks) continue;
    const columns = blocks[blocks.length - 1].block.rows[0].length;
    const place = { ...catalogue.place, rows: catalogue.place.rows + 1, columns };
    if (!(await isFree(workbook, catalogue.place, place))) continue;
    await workbook.writeAll(blocks);
    await workbook.goTo({ ...place, row: place.row + place.rows - 1, rows: 1 });
    return { place, isNew: false };
  }
  const sheet = freeSheetName(
    "Catalogue",
    sheets.map((one) => one.name),
  );
  const values = valuesOf(layers);
  const rows = [
    [KEY, SOURCE, ...values.map(([label]) => headingOf(label))],
    [name, source, ...values.map(([label, value]) => cellOf(CIRCUIT_LABELS[label], value))],
  ];
  const header = area(0, 0, 1, rows[0].length);
  const formats = [{ area: header, style: "header" as const }];
  await workbook.addSheets([{ name: sheet, rows, formats, widths: widthsFor(rows), frozen: { rows: 1, columns: 1 } }]);
  return { place: { sheet, ...header, rows: 2 }, isNew: true };
}

/** A formula's range does not grow with the catalogue, and one that stops short would rate another cable. */
export const rangeAdvice = ({ place }: Added): string =>
  `The catalogue is now ${placeText(place)}. Extend each formula that uses it to that range, or rate the schedule again.`;
