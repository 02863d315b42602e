/** The words for things that schedules list beside power cables. Each pattern is for text that `plain` has spelt. */

/** Any of the words, with no letter before or after it. */
const anyOf = (...patterns: RegExp[]): RegExp =>
  new RegExp(`(?<![A-Z])(?:${patterns.map(({ source }) => source).join("|")})(?![A-Z])`);

export const SIGNAL = anyOf(
  /\d{1,3} ?-?(?:PAIRS?|PRS?|TRIADS?|TRIPLES?|QUADS?|(?:P|T|TR) ?X ?[0-2](?!\d))|TWISTED PAIRS?|\d{1,3} ?X ?[23] ?X ?(?:0\.\d|1(?!\d))/,
  /(?:CONTROL|CTRL|SIGNAL(?:L?ING)?|INSTRUMENT(?:ATION)?|DATA|COMM(?:S|UNICATIONS?)|TELEPHONE|PILOT|NETWORK|ALARM)(?: CABLES?| WIR(?:E|ING)|$|(?=[ ,:(-]{1,3}\d{1,3} ?[CXG]))/,
  /THERMOCOUPLE|CAT\.? ?[5-8][AE]?(?!\d)|COAX(?:IAL)?|RG-?\d{1,3}(?![A-Z\d])|S?[UFS]TP|RS-?(?:232|422|485)|BELDEN/,
  /PROFI(?:BUS|NET)|MODBUS|FIELDBUS|DEVICENET|ETHERNET|BS ?5308|EN ?50288|STEUER(?:KABEL|LEITUNG)|KONTROLN[A-Z]{2}/,
  /LI2?[YH]C?[YH]|JE?-[YH] ?\(ST\) ?[YH]|RE-2[XY][A-Z()]{0,12}|A-2YF?\(L\)2Y|A?KVVGE?(?:NG)?|A?KVBBSHV(?:NG)?|K(?:VV|YJ[VY])R?P?|DJY[A-Z]{1,5}|YKSY/,
);

export const OPTICAL = anyOf(/FIB(?:RE|ER)S?(?![ -]?GLASS)|OPTIC(?:AL)?|FOC?|OFC|LWL|OPGW|ADSS|OM[1-5]|OS[12]/);

export const OVERHEAD = anyOf(
  /\d{2,4}-(?:AL[1-7]|A[1-3])(?:\/\d{1,3}-(?:ST\d[A-E]|S1A|A20SA))?|(?:AL|ALUMINI?UM) ?[/-] ?(?:ST|STEEL|FE)|(?:CLASS A|CON LAY) AA|AL-?FE|ALDREY|ALMELEC|ASTER/,
  /A?ACSR|AAAC|AAC|ACAR|HTLS|\d-BUNDLE|ACCC|ACCR|ACSS|TACSR|LGJ|AFL|FEAL|HDBC|HDC|LA[ -]\d{2,3}|AC[ -]?\d{2,3}\/\d\d?(?:\.\d)?(?!\d| ?K?V)/,
  /OVERHEAD(?! (?:CRANE|TRAY|DOOR|TANK|LIGHT))|OHL|O\/H LINE|FREILEITUNG/,
);

export const AERIAL = anyOf(
  /AERIAL|ABC(?=[ -]?\d)|(?<=\d(?:MM2?)? {0,2})ABC|NFA2X|AMKA|ASXSN?|SIP(?=[ -]?\d)|JKLYJ|BAXB|RZ(?= \d)/,
);

/** The code words of the commonest British and American bare conductors. Recalled. */
const CODE_WORDS = `MOLE SQUIRREL GOPHER WEASEL FOX FERRET RABBIT MINK BEAVER RACCOON RACOON OTTER HARE DOG TIGER WOLF DINGO
  LYNX CARACAL PANTHER JAGUAR LION BEAR GOAT BISON DEER ZEBRA ELK CAMEL MOOSE MIDGE GNAT ANT FLY WASP HORNET CHAFER
  COCKROACH CENTIPEDE ALMOND CEDAR FIR HAZEL PINE WILLOW OAK MULBERRY ASH ELM POPLAR SYCAMORE UPAS YEW TOTARA RUBUS
  ARAUCARIA TURKEY SWAN SPARROW ROBIN RAVEN QUAIL PIGEON PENGUIN WAXWING PARTRIDGE OSTRICH MERLIN LINNET ORIOLE CHICKADEE
  IBIS LARK PELICAN FLICKER HAWK HEN OSPREY PARAKEET DOVE EAGLE ROOK GROSBEAK FLAMINGO STARLING TERN CONDOR DRAKE MALLARD
  CANARY RAIL CARDINAL ORTOLAN CURLEW BLUEJAY FINCH BITTERN PHEASANT BOBOLINK LAPWING FALCON CHUKAR BLUEBIRD KIWI`;

/** These are everyday words too, so each counts only as a whole name, with at most its size. */
export const CONDUCTOR_CODE_WORD = new RegExp(
  `^(?:(?:\\d ?X|TWIN|QUAD) ?)?(?:\\d{2,4} ?(?:MM2?|KCMIL)? {0,2})?(?:${CODE_WORDS.split(/\s+/).join("|")})(?: CONDUCTOR)?(?:[ -]\\d{2,4} ?(?:MM2?|KCMIL)?)?(?: 1X\\d{2,4})?(?: [\\d.]{2,6} ?KV)?$`,
);

/** GOST 839, as it is written: spelt in Latin letters, АС-70 would be alternating current. */
export const RUSSIAN_OVERHEAD =
  /^(?:провод |ВЛ )?(?:\d ?[xх×] ?)?(?:(?:АС(?:[ОУ]|К[СП]?)?|А[НЖ]?|ПС)[ -]?\d{2,3}(?![\dxх×])|ПСО-\d|М-(?:6|1[06]|[239]5|[57]0|1[25]0|185|240)$)/iu;

export const BUSDUCT = anyOf(
  /BUS[ -]?(?:DUCTS?|WAYS?|BARS?|TRUNKING)|BBT|STROMSCHIENE|^BD-[A-Z]{3,8}|SHINOPROVOD|CANALIS/,
);

export const TRANSFORMER = anyOf(
  /TRANSFORM(?:ERS?|ATOR|ADOR|ATEUR|ATORE)|TRAFO|XFMR|[DY]N?(?:YN?|ZN?|D)(?:[0156]|11)(?!\d)/,
  /\d ?[KM]VA,? \d{1,3}(?:\.\d{1,2})?(?: ?KV)?\/\d{1,3}(?:\.\d{1,3})?(?:\/\d\d?(?:\.\d)?)? ?KV/,
);

export const EQUIPMENT = anyOf(/REACTOR|DROSS(?:EL)?|(?:BUS[ -]?)?COUPLER|KUP(?:PLUNG)?/);

export const EARTH = anyOf(
  /(?:EARTH(?:ING)?|GROUND(?:ING)?|BONDING|PROTECTIVE) (?:CABLES?|CONDUCTORS?|WIRES?)/,
  /EARTH(?:ING)?$|ECC|CPC|G\/Y|Y\/G|GN[/-]?YE|GREEN ?(?:[/&-]|AND)? ?YELLOW|YELLOW ?(?:[/&-]|AND)? ?GREEN|BCEW/,
);

export const EARTH_STRIP = anyOf(/(?:GI|EARTH(?:ING)?) (?:STRIP|FLAT|TAPE|ROD)(?! ARM)/);

export const BARE = anyOf(/BARE/);
