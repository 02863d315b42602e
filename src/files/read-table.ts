/** A CSV file or one sheet of a workbook, as a range that the functions can take. */
import { refuse } from "../findings";
import { readCsv } from "./csv/read";
import type { FileTable, ReadOptions } from "./file-table";
import { isWorkbook } from "./xlsx/read";
import { readXlsxTable } from "./xlsx/read-table";

/** A workbook is known by its contents too, as exports are often misnamed. */
export function readTable(file: string, bytes: Uint8Array, options: ReadOptions): FileTable {
  if (isWorkbook(bytes) || /\.xls[xm]$/i.test(file)) return readXlsxTable(file, bytes, options);
  if (options.sheet !== undefined) refuse(file, "is not an .xlsx workbook, so it has no sheets to choose from");
  return readCsv(file, bytes, options);
}
