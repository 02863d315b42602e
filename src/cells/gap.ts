/** Spacings in words: "one diameter clear", "2D", "70 mm clear". */
import { gapText } from "../inputs/words/gap";
import { parseNumber } from "./number-text";
import { conversion } from "./units";

const COUNTS: Readonly<Record<string, string>> = { half: "0.5", "½": "0.5", one: "1", two: "2", three: "3", four: "4" };
const CLEAR = /\b(clear(ance)?|gap|edge[ -]to[ -]edge|between surfaces)\b/g;
const AXES = /\b(cent(re|er)s?([ -]to[ -]cent(re|er))?|ax[ie]s|axial|c\/c)\b/g;
const FILLER = /\b(spac(ed|ing)|apart|between|by|of|an?|at|with|on|cable'?s?|duct|outer|overall)\b|[(),](?!\d)/g;
const DIAMETERS = /^(\d+(?:[.,]\d+)?|[.,]\d+)? ?[x×*·]? ?(?:de?|od|ø|dia\.?|diam\.?|diameters?)$/;
const LONGEST = 60;
const MOST_DIAMETERS = 100;
const WIDEST = 1e6;

/**
 * The gap that `text` describes, or undefined. "2D" is between axes, as catalogues write it. One diameter or less
 * would leave no space between axes, so it is a clearance.
 */
export function readGap(text: string): string | number | undefined {
  if (text.length > LONGEST) return undefined;
  const lower = text.toLowerCase();
  const [clear, axes] = [lower.search(CLEAR) >= 0, lower.search(AXES) >= 0];
  if (clear && axes) return undefined;
  const rest = lower
    .replace(CLEAR, " ")
    .replace(AXES, " ")
    .replace(FILLER, " ")
    .replace(/½|\b(half|one|two|three|four)\b/g, (word) => COUNTS[word])
    .replace(/\s+/g, " ")
    .trim();
  const diameters = DIAMETERS.exec(rest);
  if (diameters) {
    const size = Number((diameters[1] ?? "1").replace(",", "."));
    if (size > MOST_DIAMETERS || (axes && size < 1)) return undefined;
    // One diameter between axes is touching.
    return axes && size === 1 ? 0 : gapText({ size, unit: "D", clear: clear || size <= 1 });
  }
  const length = clear || axes ? parseNumber(rest) : undefined;
  if (length?.readings.length !== 1) return undefined;
  // A bare number may be in its column's unit, which is not known here.
  const size = length.unit ? conversion(length.unit, "mm")?.(length.readings[0]) : undefined;
  if (size === undefined || size < 0 || size > WIDEST) return undefined;
  return clear ? gapText({ size: Number(size.toPrecision(12)), unit: "mm", clear }) : size;
}
