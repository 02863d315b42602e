/**
 * Which code page a file is in. A schedule is nearly all ASCII, with too little prose for a statistical detector alone.
 * So each page first has to spell the file's other words as its languages could, and the detector settles ties.
 */
import { analyse } from "chardet";

interface CodePage {
  name: string;
  /** What the detector calls it, and the pages with the same letters. */
  detected: RegExp;
  /** The share of the words that its languages could have written. */
  fit(words: string[]): number;
}

const share = (words: string[], fits: (word: string) => boolean): number => words.filter(fits).length / words.length;

/** Signs that schedules hold in any language. Those of units are let by only where a unit would have them. */
const SIGNS =
  /[°×·–—‘’‚“”„«»…•€§±½№\u00a0]|(?<=m|M|\d)[²³](?!\p{Ll})|µ(?=[mFHsSA])|(?<!\p{L})[Øø£¼¾](?!\p{Ll}{3})|(?<=^[Nn]|[\d.])[ºª]|º(?=C)|^[¿¡]|(?<=\w)[®™]$/gu;

/** No language puts these grave accents here, but Czech č, ě and ů come out so in the Western page. */
const GRAVE = /[èìù][aeiouyáéíèì]|ì[a-z]/i;

/** Words in one of these alphabets, each with some plain letters among its accented ones. */
function latin(...alphabets: string[]): CodePage["fit"] {
  const patterns = alphabets.map((letters) => new RegExp(`^[\\x00-\\x7f${letters}]*$`, "i"));
  const isShaped = (word: string): boolean =>
    !/\P{ASCII}{4}|^\P{ASCII}{2,}$|\d\P{ASCII}\d|^[^a-zA-Z]*\P{ASCII}{3}[^a-zA-Z]*$/u.test(word) && !GRAVE.test(word);
  return (words) => {
    const bare = words.map((word) => word.replace(SIGNS, " ")).map((word) => word.trim());
    const shaped = bare.filter(isShaped);
    const fits = patterns.map((pattern) => shaped.filter((word) => pattern.test(word)).length);
    const each = shaped.filter((word) => patterns.some((pattern) => pattern.test(word))).length;
    // A file may mix languages, but one that needs no mixing is likelier.
    return (3 * each + Math.max(...fits)) / (4 * words.length);
  };
}

/** Cyrillic words hold no Latin letters, but for those of a size or a unit. */
const isCyrillic = (word: string): boolean =>
  word
    .replace(SIGNS, " ")
    .split(/[\d\s]+/)
    .every((part) => /^[а-яёіїєґ]*$|^\p{ASCII}*$|^[а-яёіїєґ]{2,}[a-z]{1,4}$/iu.test(part));

/** What the East Asian pages share: punctuation, full-width forms, units, Greek letters and signs. */
const WIDE_SIGNS =
  "\\x00-\\xff\\u0391-\\u03c9\\u2010-\\u2312\\u2460-\\u25ff\\u3000-\\u301f\\u3380-\\u33dd\\uff01-\\uff5e";

/** Words of the characters that have a first byte in this range and a second from `trail` up: those in everyday use. */
function common(name: string, [first, last]: [number, number], trail: number, more = ""): CodePage["fit"] {
  let everyday: Set<string> | undefined;
  const other = new RegExp(`[${WIDE_SIGNS}${more}]`, "u");
  return (words) => {
    const pairs = (): number[] =>
      Array.from({ length: (last - first + 1) * 256 }, (_, at) => [first + (at >> 8), at & 0xff, 0x0a])
        .filter(([, second]) => second >= trail)
        .flat();
    const known = (everyday ??= new Set(new TextDecoder(name).decode(Uint8Array.from(pairs()))));
    const characters = words.flatMap((word) => word.match(/\P{ASCII}/gu) ?? []);
    return share(characters, (one) => known.has(one) || other.test(one));
  };
}

/** Excel's "CSV" in western Europe and the Americas. */
export const WESTERN = "windows-1252";

const PAGES: readonly CodePage[] = [
  {
    name: WESTERN,
    detected: /1252|8859-1$/,
    fit: latin(
      "äöüßé",
      "àâçéèêëîïôùûüœ",
      "áéíóúüñ",
      "áàâãçéêíóôõúü",
      "àèéìòù",
      "æøåé",
      "åäöé",
      "áðéíóúýþæö",
      "àçèéíïòóúü",
      "äöõüšž",
    ),
  },
  {
    name: "windows-1250",
    detected: /1250|8859-2$/,
    fit: latin("ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "áéíóöőúüű", "čćđšž", "ăâîşţ"),
  },
  { name: "windows-1251", detected: /1251/, fit: (words) => share(words, isCyrillic) },
  { name: "gbk", detected: /GB/, fit: common("gbk", [0xb0, 0xd7], 0xa1) },
  { name: "shift_jis", detected: /JIS/, fit: common("shift_jis", [0x88, 0x98], 0x40, "\\u3041-\\u30fe") },
  { name: "euc-kr", detected: /KR/, fit: common("euc-kr", [0xb0, 0xc8], 0xa1) },
];

const MOST_WORDS = 2000;
const LEAST_FIT = 0.6;
/** Pages whose fits are closer than this are tied. */
const CLOSE = 0.04;
/** The lead in the detector's confidence, out of 100, that settles a tie. */
const CLEAR_LEAD = 10;

/** The distinct words that are not ASCII, a line each. No page has a byte of a character below "@". */
function otherWords(bytes: Uint8Array): Uint8Array {
  const words = new Set<string>();
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
  for (const [word] of text.matchAll(/(?:[\x80-\xff][@-~]?|[\dA-Za-z]){1,200}/g)) {
    if (/[\x80-\xff]/.test(word) && words.add(word).size === MOST_WORDS) break;
  }
  return Buffer.from([...words].map((word) => `${word}\n`).join(""), "latin1");
}

/** Signs that stand singly among plain letters. Two together are likelier the bytes of one East Asian character. */
const hasOnlySigns = (text: string): boolean =>
  !/\P{ASCII}{2}/u.test(text) && /^[\p{ASCII}℃℉㎟Ωµ©]*$/u.test(text.replace(SIGNS, ""));

/** The one page that the file is in; or all that it may be in, which are none if it fits no page. */
export function codePages(bytes: Uint8Array): string[] {
  const sample = otherWords(bytes);
  const readings = PAGES.map((page) => {
    const text = new TextDecoder(page.name).decode(sample, { stream: true }).slice(0, -1);
    const isWhole = !text.includes("\ufffd") && text.length > 0;
    return { ...page, text, score: isWhole ? page.fit(text.split("\n")) : 0 };
  });
  // A degree sign is no word of any language, but few pages read its bytes as one.
  const signed = readings.find(({ text }) => hasOnlySigns(text));
  if (signed) return [signed.name];
  const best = Math.max(LEAST_FIT, ...readings.map(({ score }) => score));
  const tied = readings
    .filter(({ score }) => score >= best - CLOSE)
    .filter(({ text }, at, all) => all.findIndex((other) => other.text === text) === at);
  if (tied.length < 2) return tied.map(({ name }) => name);
  const matches = analyse(sample);
  const confidences = tied.map(({ detected }) => matches.find(({ name }) => detected.test(name))?.confidence ?? 0);
  const most = Math.max(...confidences);
  return tied.filter((_, at) => confidences[at] > most - CLEAR_LEAD).map(({ name }) => name);
}
