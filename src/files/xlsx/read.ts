import { refuse } from "../../findings";
import { parseArea } from "../../formula/address";
import type { Book, BookName, BookTable } from "../../formula/book";
import { readDisplays } from "./number-formats";
import { readSheet, type Shared, type StoredSheet } from "./read-sheet";
import { readElements, readRelationships, readXml, RichText, unescapeText } from "./read-xml";
import { readRichErrors } from "./rich-errors";
import { refuseDamaged, Zip } from "./zip";

const startsWith = (bytes: Uint8Array, mark: number[]): boolean => mark.every((byte, at) => bytes[at] === byte);
const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, [0x50, 0x4b, 3, 4]);
/** The container both of an old .xls file and of an encrypted .xlsx. */
const isCompound = (bytes: Uint8Array): boolean => startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0]);

/** Whether a file is a workbook of some kind, whatever it is called. */
export function isWorkbook(bytes: Uint8Array): boolean {
  return isZip(bytes) || isCompound(bytes);
}

function refuseCompound(file: string, bytes: Uint8Array): never {
  // Its directory names its streams in UTF-16.
  const text = new TextDecoder("utf-16le").decode(bytes);
  if (/Encrypt(edPackage|ionInfo)/.test(text)) refuse(file, "is password-protected; save a copy with no password");
  if (/(Workbook|Book)\0/.test(text)) refuse(file, "is an old .xls workbook; save it as .xlsx");
  return refuse(file, "is password-protected or an old .xls workbook; save it as .xlsx with no password");
}

function readStrings(zip: Zip, part: string): string[] {
  const strings: string[] = [];
  const rich = new RichText();
  readXml(zip, part, {
    open: (name) => rich.open(name),
    close: (name, text) => (name === "si" ? void strings.push(rich.take()) : rich.close(name, text)),
  });
  return strings;
}

function readTable(zip: Zip, sheet: string, part: string): BookTable {
  const [table, ...columns] = readElements(zip, part, "table", "tableColumn").map(({ attributes }) => attributes);
  const place = parseArea(table?.ref ?? "") ?? refuseDamaged(zip.file, `a table of ${sheet} has no range`);
  return {
    name: table.displayName ?? table.name ?? "",
    place: { ...place, sheet },
    columns: columns.map(({ name = "" }) => unescapeText(name)),
    hasHeader: table.headerRowCount !== "0",
    hasTotals: Number(table.totalsRowCount) > 0,
  };
}

export interface SheetEntry {
  name: string;
  hidden: boolean;
  read(): StoredSheet;
  tables(): BookTable[];
}

/** Checks an .xlsx file and lists its worksheets, which are parsed only when asked for. */
export function openXlsx(file: string, bytes: Uint8Array): { sheets: SheetEntry[]; names: BookName[] } {
  if (isCompound(bytes)) refuseCompound(file, bytes);
  if (!isZip(bytes)) refuse(file, bytes.length === 0 ? "is empty" : "is not an .xlsx workbook");
  const zip = new Zip(file, bytes);
  const main = readRelationships(zip, "").find(({ kind }) => kind === "officeDocument")?.part ?? "xl/workbook.xml";
  if (!zip.has(main) || !/(^|\/)workbook[^/]*\.xml$/i.test(main)) {
    refuse(file, "is not an .xlsx workbook; if it is .xlsb, .ods or .numbers, save it as .xlsx");
  }
  const related = readRelationships(zip, main);
  const elements = readElements(zip, main, "workbookPr", "sheet", "definedName");
  const named = (wanted: string): typeof elements => elements.filter(({ name }) => name === wanted);
  const [strings, styles] = ["sharedStrings", "styles"].map((kind) => related.find((one) => one.kind === kind)?.part);
  const calendar = /^(1|true)$/.test(named("workbookPr")[0]?.attributes.date1904 ?? "") ? 1904 : 1900;
  const shared: Shared = {
    strings: strings && zip.has(strings) ? readStrings(zip, strings) : [],
    displays: styles && zip.has(styles) ? readDisplays(zip, styles, calendar) : [],
    errors: readRichErrors(zip, related),
    cells: 0,
  };
  const tabs = named("sheet").map(({ attributes }) => attributes);
  const sheets = tabs.flatMap(({ name = "", state = "visible", ...others }): SheetEntry[] => {
    const id = Object.entries(others).find(([key]) => key.endsWith(":id"))?.[1];
    const { kind, part } = related.find((one) => one.id === id) ?? refuseDamaged(file, `its sheet ${name} is missing`);
    if (kind !== "worksheet") return [];
    const tables = (): BookTable[] =>
      readRelationships(zip, part).flatMap((one) => (one.kind === "table" ? readTable(zip, name, one.part) : []));
    return [{ name, hidden: state !== "visible", read: () => readSheet(zip, name, part, shared), tables }];
  });
  if (sheets.length === 0) refuse(file, "has no worksheets");
  const names = named("definedName").map(({ attributes: { name = "", localSheetId }, text }) => ({
    name,
    sheet: localSheetId === undefined ? undefined : tabs[Number(localSheetId)]?.name,
    formula: `=${text}`,
  }));
  return { sheets, names };
}

export function readBook(file: string, bytes: Uint8Array): Book {
  const { sheets, names } = openXlsx(file, bytes);
  return { sheets: sheets.map((sheet) => sheet.read()), names, tables: sheets.flatMap((sheet) => sheet.tables()) };
}
