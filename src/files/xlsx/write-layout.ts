/** What a worksheet has before and after its cells, in the order that the schema (CT_Worksheet) sets. */
import { area, areaAddress, cellAddress } from "../../formula/address";
import { type Sheet, STATUS_RULES } from "../sheet";
import { escapeMarkup } from "./write-xml";

type SheetLayout = Omit<Sheet, "rows">;

/** Excel calls a file damaged if a list typed into a drop-down is longer. */
const CHOICES_LIMIT = 255;

const wrapped = (tag: string, items: string[]): string =>
  items.length > 0 ? `<${tag} count="${items.length}">${items.join("")}</${tag}>` : "";

function frozenView({ rows, columns }: NonNullable<Sheet["frozen"]>): string {
  const splits = `${columns > 0 ? ` xSplit="${columns}"` : ""}${rows > 0 ? ` ySplit="${rows}"` : ""}`;
  if (!splits) return "";
  const active = `${rows > 0 ? "bottom" : "top"}${columns > 0 ? "Right" : "Left"}`;
  const pane = `<pane${splits} topLeftCell="${cellAddress(rows, columns)}" activePane="${active}" state="frozen"/>`;
  return `<sheetViews><sheetView workbookViewId="0">${pane}</sheetView></sheetViews>`;
}

export function beforeCells({ frozen, widths = [] }: SheetLayout): string {
  const columns = widths.map((width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`);
  return [
    '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>',
    frozen ? frozenView(frozen) : "",
    columns.length > 0 ? `<cols>${columns.join("")}</cols>` : "",
  ].join("");
}

export function afterCells({ formats = [], merges = [], chart }: SheetLayout): string {
  const colours = formats
    .filter(({ status }) => status)
    .map(({ area: place }, count) => {
      const rules = STATUS_RULES.map(
        ({ formula }, at) =>
          `<cfRule type="expression" dxfId="${at}" priority="${count * STATUS_RULES.length + at + 1}" stopIfTrue="1"><formula>${escapeMarkup(formula(cellAddress(place.row, place.column)))}</formula></cfRule>`,
      );
      return `<conditionalFormatting sqref="${areaAddress(place)}">${rules.join("")}</conditionalFormatting>`;
    });
  const dropDowns = formats.flatMap(({ area: place, choices }) => {
    const listed = choices?.join(",").replaceAll('"', '""') ?? "";
    if (!listed || listed.length > CHOICES_LIMIT) return [];
    return `<dataValidation type="list" allowBlank="1" sqref="${areaAddress(place)}"><formula1>${escapeMarkup(`"${listed}"`)}</formula1></dataValidation>`;
  });
  return [
    wrapped(
      "mergeCells",
      merges.map((place) => `<mergeCell ref="${areaAddress(place)}"/>`),
    ),
    ...colours,
    wrapped("dataValidations", dropDowns),
    '<pageMargins left="0.5" right="0.5" top="0.6" bottom="0.7" header="0.3" footer="0.3"/>',
    '<pageSetup orientation="landscape" fitToHeight="0"/>',
    "<headerFooter><oddFooter>&amp;L&amp;A&amp;RPage &amp;P of &amp;N</oddFooter></headerFooter>",
    chart ? '<drawing r:id="rId1"/>' : "",
  ].join("");
}

/** The workbook's names for what each sheet prints. */
export function printNames(sheets: readonly (SheetLayout & { rows: unknown[] })[]): string {
  const names = sheets.flatMap(({ name, rows, printColumns, repeatRow }, at) => {
    const defined = (kind: string, address: string): string =>
      `<definedName name="_xlnm.Print_${kind}" localSheetId="${at}">${escapeMarkup(`'${name.replaceAll("'", "''")}'!${address}`)}</definedName>`;
    return [
      ...(printColumns ? [defined("Area", areaAddress(area(0, 0, rows.length, printColumns), true))] : []),
      ...(repeatRow === undefined ? [] : [defined("Titles", `$${repeatRow + 1}:$${repeatRow + 1}`)]),
    ];
  });
  return names.length > 0 ? `<definedNames>${names.join("")}</definedNames>` : "";
}
