import { AUSTRALIAN } from "./australian";
import { BRITISH } from "./british";
import { CHINESE } from "./chinese";
import { DUTCH } from "./dutch";
import { EAST_ASIAN } from "./east-asian";
import { FRENCH } from "./french";
import { GERMAN } from "./german";
import { HARMONISED } from "./harmonised";
import { IMPERIAL } from "./imperial";
import { ITALIAN } from "./italian";
import { FIGURES, LOOSE } from "./loose";
import { NORDIC } from "./nordic";
import { AMERICAN_SIZES, NORTH_AMERICAN } from "./north-american";
import { POLISH } from "./polish";
import { PORTUGUESE } from "./portuguese";
import { Reading, rule } from "./reading";
import { REFUSED } from "./refused";
import { RUSSIAN } from "./russian";
import { AREA_AND_SCREEN, SIZES } from "./sizes";
import { SOUTH_EAST_EUROPEAN } from "./south-east-european";
import { SPANISH } from "./spanish";
import { STANDARDS } from "./standards";
import { plain } from "./text";
import { TRADE_NAMES } from "./trade-names";
import { UTILITY } from "./utility";
import { VOLTAGES } from "./voltages";

const UNKNOWN = rule(
  /[A-Z](?:[A-Z]|\d(?!\d?(?:\.5)? ?C? ?X ?\d)|\([A-Z]{1,2}\)(?=\d?[A-Z])){0,40}/,
  ([word], reading) => {
    reading.unknown.push({
      word,
      decisive: reading.last === "times" || (reading.gap === "/" && reading.layers.length > 0),
    });
    // "X" and "OF" do not part a count from its area.
    return word === "X" || word === "OF" ? reading.last : "other";
  },
);

/** The first rule that fits is taken, so codes come before the sizes and words that they resemble. */
const RULES = [
  ...STANDARDS,
  ...REFUSED,
  ...TRADE_NAMES,
  ...BRITISH,
  ...UTILITY,
  ...GERMAN,
  ...HARMONISED,
  ...FRENCH,
  ...ITALIAN,
  ...DUTCH,
  ...NORDIC,
  ...POLISH,
  ...PORTUGUESE,
  ...SPANISH,
  ...CHINESE,
  ...EAST_ASIAN,
  ...RUSSIAN,
  ...SOUTH_EAST_EUROPEAN,
  ...NORTH_AMERICAN,
  ...AUSTRALIAN,
  ...IMPERIAL,
  AREA_AND_SCREEN,
  ...AMERICAN_SIZES,
  ...VOLTAGES,
  ...FIGURES,
  ...SIZES,
  ...LOOSE,
  UNKNOWN,
];

/** Reads a name once from left to right. */
export function scan(name: string): Reading {
  const text = plain(name);
  const reading = new Reading();
  let at = 0;
  const take = (): boolean =>
    RULES.some(({ pattern, read }) => {
      pattern.lastIndex = at;
      const match = pattern.exec(text);
      const token = match ? read(match, reading) : false;
      if (!match || token === false) return false;
      at += match[0].length;
      reading.last = token ?? "other";
      reading.gap = "";
      return true;
    });
  while (at < text.length) {
    const starts = /[A-Z\d#(]/.test(text[at]) || (text[at] === "." && !/\w/.test(text[at - 1] ?? ""));
    if (starts && take()) continue;
    if (text[at] !== " ") reading.gap += text[at];
    at++;
  }
  return reading;
}
