/** Text that stands in a cell for a value that is not there. */
import type { Cell } from "./cell";

const NOT_YET =
  /^\W*(t\.?b\.?[acd]|to be (advised|confirmed|decided|determined)|(on )?hold|later|pending|unknown|n\/?k|x{3,})\W*$|^\s*\?+\s*$/i;
const SPARE = /^\W*(spare|space|future|reserved?|résérve|réserve|reserva|riserva|резерв|备用)(\s+\p{L}+)?[\W\d]*$/iu;

/** Excel's error values in English and in the languages that headings are read in. */
const ERROR_TEXT =
  /^\s*#(n\/[ad]|[¡¿]?(value|ref|name|div\/0|num|null|spill|calc|wert|bezug|zahl|valeur|nom|valore?|nombre|rif|nome|знач|ссылка|имя|дел\/0)[!?]|nv|н\/д)\s*$/i;

export const saysSpare = (cell: Cell | undefined): boolean => typeof cell === "string" && SPARE.test(cell);

/** "TBC", "HOLD", "spare", "?" and their kind. */
export const isPlaceholder = (cell: Cell | undefined): boolean =>
  typeof cell === "string" && cell.length < 30 && (NOT_YET.test(cell) || SPARE.test(cell));

/** An error value that was pasted as text, or saved to a CSV file. */
export const isErrorText = (cell: Cell | undefined): boolean => typeof cell === "string" && ERROR_TEXT.test(cell);

/** "NA" may be a key or a name, so it is a blank only where a number or a word is wanted. */
export const isNotApplicable = (cell: Cell | undefined): boolean =>
  typeof cell === "string" && /^\s*(n\.?a|nan|null|not applicable)\s*$/i.test(cell);
