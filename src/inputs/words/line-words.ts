/** What network lists call overhead and underground lines. The words are recalled, and are matched without accents. */

const anyOf = (words: string): RegExp => new RegExp(`^(?:${words.trim().split(/\s+/).join("|")})$`, "u");

/** Words for a line, a cable, a network or a voltage level, which may stand beside any of the others. */
const BESIDE =
  anyOf(`lines?|cables?|conductors?|wires?|network|service|insulated|covered|lv|mv|hv|lt|ht|bt|mt|at|hta|ns|ms
  ls|nn|sn|de|en|a|lineas?|red|tendido|conductor(es)?|aislad[oa]|linha|rede|cabo|isolad[oa]|ligne|reseau|conducteur|isolee?
  cavo|conduttore|isolat[oa]|kabel|leitung|isolierte?|lijn|leiding|net|linia|przewod|izolowan[ay]|hat|hatti|kablo|sebeke
  линия|кабель|провод|k?v|кв`);

const OVERHEAD = anyOf(`ol ohl? ohtl overhead(line|conductor)? aerial(bundled?|bunched)? abc ab bare polemounted
  aere[oa]s?(trenzad[oa]|desnud[oa]|posad[oa]|tensad[oa]|multiplexad[oa]|nua?|nud[oa])? desnud[oa] preensamblad[oa] multiplexad[oa]
  aerien(ne)?s?(torsadee?|nue?)? torsadee?aerien(ne)? freileitung(en|sseil)? oberirdisch luftkabel bovengrondse? luchtlijn
  luft(ledning|linje|linie|nett?) friledning h[aæ]n?gkabel hengekabel h[aæ]ngekabel ilma(johto|kaapeli|linja) avojohto riippukaapeli
  napowietrzn[aye] venkovni(vedeni)? havai влз? вли сип воздушн(ая|ыи) 架空(绝缘)?(线路?|导线|电缆)?`);

/** An aerial bundle, or single cores laid up for the ground, or only a stranded conductor. */
const TWISTED = anyOf(
  "twisted(bundle)? torsadee?s? trenzad[oa]s? torcad[oa]s? precordat[oa] elicord verdrillt getwist",
);

const UNDERGROUND =
  anyOf(`cs ug underground buried subterrane[oa]s? enterr(ad[oa]|ee?) souterraine? interrat[oa] sotterrane[oa]
  erdkabel ondergrondse? grondkabel [jm](ord|ark)kabel maakaapeli kablow[ay] podziemn[ay] yeralti кл кабельная 地下 直埋`);

const LINES = [
  ["overhead", OVERHEAD],
  ["twisted", TWISTED],
  ["underground", UNDERGROUND],
] as const;

/** The words of a text in small letters with no accents. Each Chinese character is a word. */
export function wordsOf(text: string): string[] {
  const letters = text.toLowerCase().normalize("NFKD").replace(/\p{M}/gu, "").replaceAll("ı", "i");
  return letters.match(/\p{sc=Han}|\d+(?:[.,]\d+)?|[^\P{L}\p{sc=Han}]+/gu) ?? [];
}

/** The kind of line that a whole text names: "Aéreo", "LV overhead line", "ВЛ-10 кВ". */
export function lineWord(text: string): (typeof LINES)[number][0] | undefined {
  const all = wordsOf(text);
  const key = all.filter((word) => !BESIDE.test(word) && !/^\d/.test(word)).join("");
  // A short form with other letters or a bare number may be a tag: "OL-1", "AB".
  if (/^[a-zа-я]{1,4}$/.test(key) && all.some((word) => /^\d/.test(word)) && !/(kv|кв)\W*$/i.test(text))
    return undefined;
  if (/^(ab|bare)$/.test(key) && all.length === 1) return undefined;
  return LINES.find(([, words]) => words.test(key))?.[0];
}

const KIND =
  anyOf(`type? tipo tipologia tendido nature kind construction leitungs(art|typ) netzart soort tyyppi rodzaj turu?
  tipi? тип вид 类型 线路类型 ohug ugoh`);

/** Whether a heading, in any of these languages, may be over the kinds of lines: "Tipo de red", "OH/UG". */
export function headsKindsOfLine(heading: string): boolean {
  const words = wordsOf(heading);
  const telling = words.filter((word) => !BESIDE.test(word) && !/^(of|di|линии|linii)$/.test(word));
  return KIND.test(words.join("")) || KIND.test(telling.join(""));
}
