import { CellError } from "../../cells/cell";
import { refuse } from "../../findings";
import { area, areaAddress, cellAddress } from "../../formula/address";
import { storedForm } from "../../formula/parse";
import type { Constant, Formula, Sheet, SheetCell } from "../sheet";
import { afterCells, beforeCells } from "./write-layout";
import type { Styles } from "./write-styles";
import { escapeMarkup, escapeText, RELATIONSHIPS_NS, SPREADSHEET_NS } from "./write-xml";

/** A sheet in a file may hold error values too. */
export interface FileSheet extends Omit<Sheet, "rows"> {
  rows: (SheetCell | CellError)[][];
}

const TEXT_LIMIT = 32_767;
/** Excel calls a file damaged if it holds any other code. */
const ERROR_CODES = new Set(["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"]);

/** A cell's attributes and its content. */
type Body = [attributes: string, content: string];

function resultBody(value: Constant | undefined): Body {
  if (typeof value === "string") return [' t="str"', `<v>${escapeText(value)}</v>`];
  if (typeof value === "boolean") return [' t="b"', `<v>${Number(value)}</v>`];
  return ["", value === undefined ? "" : `<v>${value}</v>`];
}

function constantBody(cell: Constant | CellError | null, address: string): Body {
  if (cell instanceof CellError && ERROR_CODES.has(cell.code)) return [' t="e"', `<v>${cell.code}</v>`];
  const value = cell instanceof CellError ? cell.code : cell;
  if (value === null || value === "") return ["", ""];
  if (typeof value !== "string") return resultBody(value);
  if (value.length > TEXT_LIMIT) refuse(address, `has ${value.length} characters; a cell holds ${TEXT_LIMIT}`);
  return [' t="inlineStr"', `<is><t xml:space="preserve">${escapeText(value)}</t></is>`];
}

/** Excel stores every call of an add-in's function as a dynamic array, even of one value. */
function formulaBody({ formula, value, spill }: Formula, row: number, column: number, called: Set<string>): Body {
  const { text, calls } = storedForm(formula);
  for (const call of calls) called.add(call);
  const [type, content] = resultBody(spill?.[0][0] ?? value);
  if (calls.length === 0 && !spill) return [type, `<f>${escapeMarkup(text)}</f>${content}`];
  const filled = areaAddress(area(row, column, spill?.length, spill?.[0].length));
  return [`${type} cm="1"`, `<f t="array" ref="${filled}">${escapeMarkup(text)}</f>${content}`];
}

/** The worksheet's XML, a row at a time. The add-in's functions that it calls are added to `called`. */
export function* sheetXml(sheet: FileSheet, styles: Styles, called: Set<string>): Generator<string> {
  const { rows, formats = [], heights } = sheet;
  yield `<worksheet xmlns="${SPREADSHEET_NS}" xmlns:r="${RELATIONSHIPS_NS}">${beforeCells(sheet)}<sheetData>`;
  const spilled: (Constant[] | undefined)[] = [];
  for (let row = 0; row < Math.max(rows.length, spilled.length); row++) {
    const here = formats.filter(({ area: { row: top, rows: height } }) => row >= top && row < top + height);
    let xml = "";
    for (let column = 0; column < Math.max(rows[row]?.length ?? 0, spilled[row]?.length ?? 0); column++) {
      const cell = rows[row]?.[column] ?? null;
      const style = styles.indexAt(here, { row, column });
      if (cell === null && style === 0 && !spilled[row]) continue;
      const address = cellAddress(row, column);
      let body: Body;
      if (typeof cell === "object" && cell !== null && "formula" in cell) {
        body = formulaBody(cell, row, column, called);
        cell.spill?.forEach((values, down) =>
          values.forEach((value, across) => ((spilled[row + down] ??= [])[column + across] = value)),
        );
      } else {
        body = cell === null ? resultBody(spilled[row]?.[column]) : constantBody(cell, address);
      }
      if (style || body[1]) xml += `<c r="${address}"${style ? ` s="${style}"` : ""}${body[0]}>${body[1]}</c>`;
    }
    const height = heights?.[row] === undefined ? "" : ` ht="${heights[row]}" customHeight="1"`;
    if (xml || height) yield `<row r="${row + 1}"${height}>${xml}</row>`;
  }
  yield `</sheetData>${afterCells(sheet)}</worksheet>`;
}
