import type { Description } from "../description";
import type { Reading } from "./reading";

/** Abbreviations, makers and everyday words that say nothing of the build. */
const IGNORED = new Set(
  `PWR CBL CAB FR FRLS FRLSH FRT FRNC LS HF NH ZR UV CPR SC SEMICON CSA OD DIA NO NR TO OF AND WITH FOR THE IN ON AS PER
  OR DE DI EN MIT TYP TYPE BLK BK SW GY RD RED GN GE GNYE AC DC UG UE TC ER MM MM2 SQ SQMM MGT MICA NKT ABB TFK KEI BICC
  BASEC UL IEC BS VDE BT MT MS NN SN KV AWG COND CONDR PRO PLUS EMC VFD VSD SIM NYLON NG OL ISI QTY STD GND GRD ECC CPC
  NEW OLD LOW DRY WET AIR POWER GRADE CORE CORES WIRE CAVO CABO BLACK ORANGE FEEDER MAIN MAINS SIZE EARTH EARTHED GROUND
  CONDUCTOR CONDUCTORS CONTROL EXISTING MULTICORE EXTRUDED FIXED MAX MIN NOM REF EXP`.split(/\s+/),
);

/** Pairs of letters that type codes have and words do not. */
const UNSPOKEN = /^.?[XQJ](?![AEIOUT])|X[^AEIOUTPC]|Q(?!U)|[JV]$|YY|\d/;

/** Whether a word can be spoken, as most type codes cannot: "KABEL", "GRADE", "PRYSMIAN". */
function isWord(word: string): boolean {
  if (word.length < 4 || UNSPOKEN.test(word.replace("FLEX", "FLE"))) return false;
  return /[AEIOU]/.test(word) && word.replace(/[^AEIOUY]/g, "").length >= word.length / 7;
}

/** A circuit's or a drum's tag: "W1", "P101A", "MCC1". */
const TAG = /^[A-Z]{1,4}\d{1,8}[A-Z]?$/;

/**
 * Words that no rule read. Plain words are passed over. One like a type code is refused, unless the rest of the name
 * gives the build; then it is listed, with any stray figure.
 */
export function settleUnknown(reading: Reading, cable: Description): void {
  const unread = reading.numbers.filter(({ value }) => value !== cable.area).map(({ value }) => String(value));
  const coded = cable.code !== undefined;
  const described = coded || cable.insulation !== undefined;
  for (const { word, decisive } of reading.unknown) {
    if (word.length === 1 || IGNORED.has(word) || /[CK]AB(?:EL|LE)/.test(word)) continue;
    // Where nothing else gives the build, even a word that can be spoken is likely to be the type.
    const likelyType = !described && (!cable.metal || (word.length < 7 && cable.name.includes(word)));
    if (isWord(word) && !likelyType) continue;
    // A short word in small letters is no code: "sub-feeder", "via".
    if (described && !decisive && /^[^QX]?[AEIOU][^QX]{1,2}$/.test(word) && cable.name.includes(word.toLowerCase()))
      continue;
    const minor = coded || (described && (cable.armour !== undefined || word.length === 2 || TAG.test(word)));
    if (minor && !decisive) unread.push(word);
    else reading.refuse(`has a type code that cannot be read, ${word.slice(0, 20)}`);
  }
  if (unread.length > 0) cable.unread = [...(cable.unread ?? []), ...unread];
}
