const CYRILLIC_TWINS = "АВЕКМНОРСТУХ";
const LATIN_TWINS = "ABEKMHOPCTYX";
/** А to Я in Latin letters. */
const SOUNDS = "A,B,V,G,D,E,ZH,Z,I,I,K,L,M,N,O,P,R,S,T,U,F,H,TS,CH,SH,SH,,Y,,E,YU,YA".split(",");

/** A word of look-alikes only ("Х", "ММ") is Latin; any other with Cyrillic in it is Russian, and is spelt by sound. */
function toLatin(word: string): string {
  if (!/[А-Я]/.test(word)) return word;
  const russian = /[БГДЖ-ЙЛПФЦ-Я]/.test(word);
  return word.replace(/./g, (letter) => {
    if (!russian) return LATIN_TWINS[CYRILLIC_TWINS.indexOf(letter)] ?? letter;
    const cyrillic = CYRILLIC_TWINS[LATIN_TWINS.indexOf(letter)] ?? letter;
    return SOUNDS[cyrillic.charCodeAt(0) - 0x410] ?? letter;
  });
}

/** Longer words stand before those that they contain. */
const CHINESE: Record<string, string> = {
  交联聚乙烯: "XLPE",
  聚氯乙烯: "PVC",
  聚乙烯: "PE",
  交联: "XLPE",
  绝缘: "INSULATED",
  护套: "SHEATHED",
  钢带: "STA",
  钢丝: "SWA",
  铠装: "ARMOURED",
  铜带: "CTS",
  铜丝: "CWS",
  铜芯: "CU",
  铝芯: "AL",
  铜: "CU",
  铝: "AL",
  单芯: "1C",
  三芯: "3C",
  芯: "C",
  平方: "MM2",
  千伏: "KV",
  矿物: "MINERAL",
  光缆: "FIBRE",
  海底: "SUBMARINE",
};
const CHINESE_WORD = new RegExp(Object.keys(CHINESE).join("|"), "g");

/** A comma is decimal only in figures that cables have, since "4X95,6/10KV" is a list. */
const DECIMAL_COMMA =
  /(^|[^\d.M])([0-8]|1[237](?=,[2578])|20(?=,8)|(?:34|40|72)(?=,5)|\d\d(?=,0)),(?=\d\d?(?![\d.,]?\d|[CX](?![A-Z])))/g;

/** In Brazil "3#16 mm²" is three wires of 16 mm², and no gauge. */
const METRIC_HASH = /(\d) ?# ?(?=[\d.]{1,4}(?: ?\([\d.]{1,4}\))?(?: ?\+ ?[\d.]{1,4})? ?MM)/g;

/** A name in plain capitals, with one spelling of each sign, so that the grammars need know no other. */
export function plain(name: string): string {
  return name
    .replace(/ ?½/g, ".5")
    .replace(/[º˚]/g, "°")
    .replace(/[™®©]/g, " ")
    .replace(/²/g, "2 ")
    .normalize("NFKD")
    .replace(/\p{M}|[\u200b-\u200d\ufeff\u00ad]/gu, "")
    .toUpperCase()
    .replace(/[×✕✖*·]/g, "X")
    .replace(/[‐-―−]/g, "-")
    .replace(/[\\⁄∕]/g, "/")
    .replace(/[[{]/g, "(")
    .replace(/[\]}]/g, ")")
    .replace(/(\d ?)Х(?=[АВПСЦ][А-Я])/g, "$1X ")
    .replace(/[A-ZА-Я]+/g, toLatin)
    .replace(CHINESE_WORD, (word) => ` ${CHINESE[word]} `)
    .replace(/[\s_]+/g, " ")
    .replace(/\b3[ -]1\/2(?= ?C| ?X)/g, "3.5")
    .replace(/\b(1(?=,\d[05]0(?!\d))|\d\d?(?=,\d00 ?V)),/g, "$1")
    .replace(DECIMAL_COMMA, "$1$2.")
    .replace(METRIC_HASH, "$1X1X")
    .trim();
}
