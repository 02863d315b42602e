/** The verification workbook: live formulas beside published figures, for qualifying the add-in on an Excel. */
import { area, areaAddress, cellAddress } from "../../formula/address";
import type { Format, Sheet, SheetCell } from "../../files/sheet";
import { VERSION } from "../../version";
import { type Check, checksOf } from "./checks";
import { InputSheet } from "./inputs";
import { probes } from "./probes";
import { VERIFIED } from "./published";
import { bySource } from "./published/figure";

const HEADINGS = ["Check", "Expected", "Calculated", "Difference", "Allowed", "Result"];
const WIDTHS = [86, 14, 14, 12, 12, 9];
const [EXPECTED, CALCULATED, DIFFERENCE, ALLOWED, RESULT] = [1, 2, 3, 4, 5];
const SIGNED = ["Excel's version and platform", "Checked by", "Date"];
const NOTES = [
  "Each line works a case in this spreadsheet and sets it beside the figure that its source publishes.",
  "The allowance is the source's own rounding. Rating tables that do not give their cables are no such test, and are left out.",
];
/** Under the title, the notes, the overall result and the lines to sign. */
const HEADING_ROW = 1 + NOTES.length + 1 + 2 + SIGNED.length + 1;

function checkRow({ name, formula, expected, within = 0, relative }: Check, row: number): SheetCell[] {
  const at = (column: number): string => cellAddress(row, column);
  // An error value, or text where a number should be, is a FAIL too.
  const verdict = (test: string): SheetCell => ({ formula: `=IFERROR(IF(${test},"PASS","FAIL"),"FAIL")` });
  const start = [name, expected, { formula: `=${formula}` }];
  if (typeof expected === "string") return [...start, null, null, verdict(`${at(CALCULATED)}=${at(EXPECTED)}`)];
  const scale = relative ? `/${at(EXPECTED)}` : "";
  const difference = { formula: `=(${at(CALCULATED)}-${at(EXPECTED)})${scale}` };
  return [...start, difference, within, verdict(`ABS(${at(DIFFERENCE)})<=${at(ALLOWED)}`)];
}

/** Two places more than the allowance needs, so that a difference can be seen. */
function numberFormats({ expected, within = 0, relative }: Check, row: number): Format[] {
  if (typeof expected === "string") return [];
  const places = (size: number, more: number): string =>
    size > 0 ? `0.${"0".repeat(Math.max(1, Math.ceil(-Math.log10(size) - 1e-9) + more))}` : "0";
  const isTiny = expected !== 0 && Math.abs(expected) < 1e-3 && relative;
  const values = isTiny ? "0.00000E+00" : places(within * (relative ? Math.abs(expected) : 1), 1);
  return [
    { area: area(row, CALCULATED), numberFormat: values },
    { area: area(row, DIFFERENCE, 1, 2), numberFormat: relative ? `${places(100 * within, 1)}%` : places(within, 1) },
  ];
}

/** The checks under their headings: the probes, and then each source of each subject. */
function parts(inputs: InputSheet): [heading: string, checks: Check[]][] {
  const published = Object.entries(VERIFIED).flatMap(([subject, figures]) =>
    bySource(figures).map(({ source, entries }): [string, Check[]] => [
      `${subject}: ${source}`,
      entries.flatMap((figure) => checksOf(figure, inputs)),
    ]),
  );
  return [["This spreadsheet: blank cells, text, error values and spills", probes(inputs)], ...published];
}

/**
 * The checks and their inputs. No result is stored, so that a PASS can only have been calculated where it is seen.
 * `rename` can give a sheet another name, where its own is taken.
 */
export function verificationWorkbook(rename = (name: string): string => name): [checks: Sheet, inputs: Sheet] {
  const inputs = new InputSheet(rename("Verification inputs"));
  const body: SheetCell[][] = [];
  const formats: Format[] = [];
  const next = (): number => HEADING_ROW + 1 + body.length;
  let count = 0;
  for (const [heading, checks] of parts(inputs)) {
    formats.push({ area: area(next(), 0, 1, HEADINGS.length), style: "part" });
    body.push([heading, ...HEADINGS.slice(1).map(() => null)]);
    for (const check of checks) {
      formats.push(...numberFormats(check, next()));
      body.push(checkRow(check, next()));
    }
    count += checks.length;
  }
  const results = area(HEADING_ROW + 1, RESULT, body.length, 1);
  const overall = NOTES.length + 2;
  const rows: SheetCell[][] = [
    [`Verification of IEC Cables ${VERSION}`],
    ...NOTES.map((note) => [note]),
    [],
    ["Overall", { formula: `=IF(${cellAddress(overall + 1, EXPECTED)}=${count},"PASS","FAIL")` }],
    [`Checks passed, of ${count}`, { formula: `=SUMPRODUCT(--(${areaAddress(results)}="PASS"))` }],
    ...SIGNED.map((caption) => [caption, null, null, null, null, null]),
    [],
    HEADINGS,
    ...body,
  ];
  formats.push(
    { area: area(0, 0), style: "title" },
    { area: area(1, 0, NOTES.length, 1), style: "note" },
    { area: area(overall, 0), style: "title" },
    { area: area(overall, EXPECTED), style: "title", status: true },
    { area: area(overall, EXPECTED, 2, 1), align: "left" },
    { area: area(overall + 2, EXPECTED, SIGNED.length, RESULT), style: "input" },
    { area: area(HEADING_ROW, 0, 1, HEADINGS.length), style: "header" },
    { area: area(HEADING_ROW, EXPECTED, body.length + 1, RESULT), align: "right" },
    { area: area(HEADING_ROW, 0, body.length + 1, 1), align: "left" },
    { area: results, status: true },
  );
  return [{ name: rename("Verification"), rows, formats, widths: WIDTHS, repeatRow: HEADING_ROW }, inputs.sheet()];
}
