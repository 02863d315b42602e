/** What a cell's text says of a cable. Scanning a name is slow, so each answer is worked out once and only if asked. */
import type { Description } from "../designation/description";
import { type Kind, kindOfName } from "../designation/kind";
import { looksLikeDesignation, readName } from "../designation/read-name";
import { attempt, InputError } from "../findings";
import { lineWord } from "../inputs/words/line-words";
import { Memo } from "../numerics/memo";
import type { Cell } from "./cell";

/** "Pump 3 x 15 kW" has the look of a size. */
const POWER = /\d\s*([km]w|[km]va|hp)\b/i;

interface Answers {
  isName?: boolean;
  /** Null where the text cannot be read as a name. */
  description?: Description | null;
}

const answers = new Memo<Answers>();
const unasked = (): Answers => ({ isName: undefined, description: undefined });

/** Whether a cell holds a cable's name, whole or not. */
export function isName(cell: Cell | undefined): boolean {
  if (typeof cell !== "string" || cell.length < 3) return false;
  return (answers.get([cell], unasked).isName ??= looksLikeDesignation(cell) && !POWER.test(cell));
}

export function descriptionIn(cell: Cell | undefined): Description | undefined {
  if (typeof cell !== "string") return undefined;
  const known = answers.get([cell], unasked);
  if (known.description === undefined) {
    const description = attempt(() => readName(cell));
    known.description = description instanceof InputError ? null : description;
  }
  return known.description ?? undefined;
}

/** What a cell names, if that is a cable, an overhead line, a busduct or the like. */
export function kindIn(cell: Cell | undefined): Kind | undefined {
  const kind = typeof cell === "string" ? kindOfName(cell) : undefined;
  return kind === "power cable" && !isName(cell) ? undefined : kind;
}

/** Whether a cell holds at least a part of a name, such as "NYY-J" or "XLPE/SWA/PVC". */
export function isPartOfName(cell: Cell | undefined): boolean {
  if (typeof cell !== "string") return false;
  if (isName(cell)) return true;
  const { insulation, armour, metal, screen } = (/\p{L}{2}/u.test(cell) && descriptionIn(cell)) || {};
  return (insulation ?? armour ?? metal ?? screen) !== undefined;
}

export const statesArea = (cell: Cell | undefined): boolean => descriptionIn(cell)?.area !== undefined;

export function statesInsulation(cell: Cell | undefined): boolean {
  const description = descriptionIn(cell);
  return (description?.insulation ?? description?.usual?.insulation) !== undefined;
}

/** "3Cx95", "4G2.5", "3x95+50": a size that holds the cores too; or "95/50", with its screen. */
export const isCoresAndSize = (cell: Cell | undefined): boolean =>
  typeof cell === "string" &&
  /\d\s*(c|cores?|\/c)?\s*[x×х*g]\s*\(?\s*\d|\d\s*(c|cores?)\b\W*\d|^\s*\d\d+\s*[/+]\s*[1-9]/i.test(cell);

export const isAmericanSize = (cell: Cell | undefined): boolean =>
  typeof cell === "string" && /^\s*(#\s*\d|[1-4]\/0\b)|\d\s*(awg|kcm|mcm)/i.test(cell);

/** U0/U of a cable. 230/400 V and 400/690 V are systems, as is any pair with the greater first. */
export function isVoltageClass(cell: Cell | undefined): boolean {
  const [, earth, phase] = (typeof cell === "string" && /^\s*([\d.,]+)\s*(?:k?v)?\s*\/\s*([\d.,]+)/i.exec(cell)) || [];
  const [U0, U] = [earth, phase].map((text) => Number(text?.replace(",", ".")));
  return U > U0 && ![0.38, 0.4, 0.415, 0.48, 0.69, 208, 240, 380, 400, 415, 480, 690].includes(U);
}

/** A voltage in words, which gives no figure. */
export function voltageLevelIn(cell: Cell | undefined): "low" | "high" | undefined {
  if (typeof cell !== "string") return undefined;
  if (/^\s*(e?lv|lt|ns|bt|low( voltage)?)\s*$/i.test(cell)) return "low";
  return /^\s*(mv|e?hv|ht|ms|hs|mt|(medium|high)( voltage)?)\s*$/i.test(cell) ? "high" : undefined;
}

/** A yes or a no under Armour, as a name would say it. */
export function armourWordIn(cell: Cell | undefined): "armoured" | "unarmoured" | undefined {
  if (typeof cell !== "string" && typeof cell !== "boolean") return undefined;
  if (/^\s*(y(es)?|true|armou?red)\s*$/i.test(`${cell}`)) return "armoured";
  return /^\s*(n|no|none|false|un-?armou?red)\s*$/i.test(`${cell}`) ? "unarmoured" : undefined;
}

/** What a column such as Type calls rows that are no power cables. */
const KIND_WORDS = [
  [
    "control cable",
    /^\W*(control|ctrl|signal|instrument(ation)?|data|comms?|communications?|telecom|fib(re|er)([\s-]*optic)?|steuer(kabel|leitung)|контрольный)([\s_-]*cable)?\W*$/i,
  ],
  ["busduct", /^\W*bus[\s_-]*(duct|way|bar)\W*$/i],
  ["transformer", /^\W*(transformer|trafo)\W*$/i],
] as const;

export function kindWordIn(cell: Cell | undefined): Exclude<Kind, "power cable"> | undefined {
  if (typeof cell !== "string" || cell.length >= 30) return undefined;
  return lineWord(cell) === "overhead" ? "overhead line" : KIND_WORDS.find(([, words]) => words.test(cell))?.[0];
}

/** Whether a word is usual for an overhead line but does not prove one: "twisted", or a bare conductor's metal. */
export const hintsAtOverhead = (cell: string): boolean =>
  lineWord(cell) === "twisted" || /^\s*(aa?ac|a?acsr|acar)\s*$/i.test(cell);

export const saysUnderground = (cell: Cell | undefined): boolean =>
  typeof cell === "string" && lineWord(cell) === "underground";

/** An aerial bundle has no type code of a cable for the ground, and no screen, armour or sheath. */
export function isSheathed(cell: Cell | undefined): boolean {
  const { code, standard, screen, armour, oversheath } = descriptionIn(cell) ?? {};
  return [code, standard, screen, armour, oversheath].some((part) => part !== undefined && part !== "none");
}
