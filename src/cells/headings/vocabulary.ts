/**
 * Headings as people write them, beyond the labels' own spellings. A heading matches a phrase whatever its case,
 * accents, punctuation and order of words, with abbreviations spelt out and small words left out.
 */

export interface Entry {
  /** A label that the function lacks is still known as a heading, and its column passes through. */
  label: string;
  /** Separated by "|". An empty phrase is a heading that is a unit alone, such as "kW". */
  phrases: string;
  /** Read only with a unit of the label's kind, in the heading or the cells. */
  needsUnit?: true;
  /** The unit where none is stated. */
  unit?: string;
  /** A heading with other uses: read only if most of its cells suit the label, and otherwise passed over unnamed. */
  loose?: true;
  /** An ambient that holds only for rows in the air, or only for rows in the ground. */
  medium?: Medium;
  /** A voltage that is the cable's class, not the system's. */
  grade?: true;
  /** A stated rating that is a table's, before any derating. */
  tabulated?: true;
  /** A heading that others use for something else: Status notes how it is read. */
  unsure?: true;
  /** It means this only in a list of line types, with resistances and reactances. */
  ofNetwork?: true;
}

export type Medium = "air" | "ground";

/** Of two columns for one label, the earlier entry's is read. */
export const VOCABULARY: readonly Entry[] = [
  {
    label: "designation",
    phrases: `cable type|cable designation|cable specification|cable description|cable construction|cable make up|
      cable type size|std type|standard type|type info|line type name|cable mark|cable details|cable model|cable selected|kabeltyp|kabeltype|leitungstyp|kabelbezeichnung|
      type cable|tipo cable|tipo cavo|tipo cabo|sigla cavo|typ kabla|kaapelityyppi|марка кабеля|电缆型号|型号规格|规格型号|
      电缆型号规格`,
  },
  {
    label: "designation",
    loose: true,
    phrases: `cable|type|description|specification|construction|model|product|type code|cable code|conductor type|
      wire type|kabel|typ|bauart|bezeichnung|cavo|cabo|tipo|formazione|composition|mark|line type|linecode|line code|марка|тип|型号|规格`,
  },
  {
    label: "area",
    phrases: `section|cross section area|section area|conductor section|core size|wire size|phase size|
      phase conductor size|phase conductor|phase csa|cores size|cores area|cores csa|number cores size|
      number cores cross section|number cores cross section area|number size conductors|conductor cross section area|
      querschnitt|nennquerschnitt|leiterquerschnitt|aderzahl querschnitt|aderzahl nennquerschnitt|seccion|sezione|
      secao|seccao|calibre|doorsnede|przekroj|tverrsnitt|poikkipinta|сечение|число сечение жил|截面|标称截面`,
  },
  { label: "area", unit: "AWG/kcmil", phrases: "gauge|wire gauge|gauge size|gauge size number|gauge number" },
  { label: "area", needsUnit: true, phrases: "|q|s|a|conductor" },
  {
    label: "cores",
    phrases: `number core|core count|number conductors|conductors|adern|aderzahl|anzahl adern|nombre conducteurs|
      number conductores|conductores|aders|liczba zyl|число жил|芯数`,
  },
  { label: "cores", loose: true, phrases: "core" },
  {
    label: "conductor",
    phrases: `cu al|conductor material type|copper aluminium|metal|core material|conductor cu al|material cu al|leiter|leitermaterial|
      werkstoff|ame|conducteur|materiau|conduttore|materiale|condutor|geleider|материал жилы|导体|导体材料`,
  },
  { label: "conductor", loose: true, phrases: "conductor type" },
  {
    label: "insulation",
    phrases: "isolierung|isolation|isolant|aislamiento|isolamento|isolante|isolacao|isolatie|izolacja|изоляция|绝缘",
  },
  { label: "insulation", loose: true, phrases: "type" },
  { label: "insulation thickness", phrases: "isolierwanddicke|epaisseur isolant|espesor aislamiento|绝缘厚度" },
  {
    label: "armour",
    phrases: "armoured|armored|armouring|armoring|armour material|bewehrung|armure|armadura|armatura|броня",
  },
  { label: "oversheath", loose: true, phrases: "sheath|sheath material|sheath type|mantel|gaine|cubierta|guaina" },
  { label: "oversheath thickness", phrases: "mantelwanddicke|epaisseur gaine|espesor cubierta|护套厚度" },
  { label: "screen area", phrases: "screen section|schirmquerschnitt|seccion pantalla" },
  { label: "screen area", needsUnit: true, phrases: "screen|schirm" },
  {
    label: "overall diameter",
    phrases: `od|od max|outer diameter|outside diameter|external diameter|aussendurchmesser|diametre exterieur|
      diametro exterior|diametro esterno|наружный диаметр|外径`,
  },
  {
    label: "R0",
    needsUnit: true,
    phrases: `dc resistance 20|conductor resistance 20|conductor dc resistance|conductor dc resistance 20|resistance 20|
      rdc|rdc 20|leiterwiderstand|gleichstromwiderstand`,
  },
  {
    label: "voltage",
    phrases: `network voltage|service voltage|working voltage|motor voltage|load voltage|circuit voltage|spannung|
      nennspannung|netzspannung|betriebsspannung|tension|tensione|tensao|spanning|napiecie|spenning|spanning niveau|
      jannite|напряжение|电压`,
  },
  { label: "voltage", needsUnit: true, phrases: "|v|system|level" },
  {
    label: "voltage",
    grade: true,
    phrases: `cable voltage|cable rated voltage|voltage grade|voltage class|voltage rating|insulation voltage|
      insulation level|u0 u|uo u|电压等级|额定电压`,
  },
  { label: "voltage", grade: true, loose: true, phrases: "grade|class|rating" },
  {
    label: "max temperature",
    loose: true,
    phrases: `temperature rating|insulation rating|insulation temperature|insulation temperature rating|rated temperature|
      conductor temperature rating|temperature class|temperature limit`,
  },
  { label: "max temperature", loose: true, unsure: true, phrases: "operating temperature|conductor temperature" },
  { label: "loaded cores", loose: true, phrases: "loaded conductors|number loaded conductors|belastete adern" },
  { label: "system", loose: true, phrases: "ac dc|current type" },
  { label: "frequency", phrases: "f nom" },
  { label: "frequency", needsUnit: true, phrases: "|frequenz|frequence|frecuencia" },
  {
    label: "load",
    phrases: `ib|iр|iрасч|ip расч|design load|design current ib|design load current|load ib|current ib|operating current|
      maximum demand|demand|demand current|maximum load|maximum load current|peak load|peak current|total load|
      betriebsstrom|laststrom|courant emploi|corrente impiego|corriente diseno|расчетный ток|ток нагрузки|рабочий ток|计算电流`,
  },
  {
    label: "load",
    phrases: `full load current|rated full load current|full load amps|load amps|full load|flc|fla|ifl|motor current|running current|line current|phase current|
      current per phase|connected load|strom|last|belastung|
      courant|intensite|charge|corriente|intensidad|carga|corrente|carico|stroom|belasting|prad|ток|нагрузка|电流|负荷`,
  },
  {
    label: "load",
    needsUnit: true,
    phrases: `|i|power|rated power|motor|motor power|motor rating|motor size|load rating|load power|installed power|
      absorbed power|equipment rating|leistung|nennleistung|puissance|potencia|potenza|vermogen|moc|effekt|teho|
      мощность|расчетная мощность|установленная мощность|pр|рр|功率`,
  },
  { label: "load", needsUnit: true, phrases: "design|peak|running|operating|actual|fl|loading" },
  {
    label: "stated rating",
    ofNetwork: true,
    phrases: "maximum current|maximum amps|rated current|nominal current|current|i|in|nennstrom",
  },
  { label: "load", unsure: true, phrases: "maximum current|maximum amps" },
  { label: "active power", needsUnit: true, phrases: "p|pn|rating|rated|output|rated output|ac power" },
  {
    label: "apparent power",
    needsUnit: true,
    phrases: "s|sn|rating|transformer|transformer rating|inverter rating|ac power|scheinleistung",
  },
  {
    label: "power factor",
    phrases: "cos|cosphi|cos fi|cos diameter|leistungsfaktor|facteur puissance|factor potencia",
  },
  { label: "efficiency", phrases: "eff|eta|motor efficiency|wirkungsgrad|rendement|rendimiento|rendimento|кпд" },
  { label: "phases", loose: true, phrases: "phase|ph|3phase 1phase|1phase 3phase|3ph 1ph" },
  {
    label: "cables per phase",
    phrases: `runs|number runs|run per phase|runs per phase|number runs per phase|sets|number sets|parallel runs|
      parallel sets|number parallel runs|parallel cables|number parallel cables|number cables per phase|
      conductors per phase|number conductors per phase|cables phase|runs phase|number runs phase|number cables phase|number sets phase|number parallel lines|number parallel|parallele kabel|
      anzahl parallel|parallele systeme|cables par phase|conductores por fase|ternas|并联根数`,
  },
  { label: "cables per phase", loose: true, phrases: "parallel" },
  {
    label: "rating factor",
    phrases: `overall derating factor|total derating factor|combined derating factor|overall derating|total derating|
      overall correction factor|total correction factor|combined correction factor|overall rating factor|
      overall factor|derating factor|derating|de rating factor|derate|derate factor|correction factor|
      reduction factor|reduktionsfaktor|minderungsfaktor|facteur correction|factor correccion`,
  },
  { label: "rating factor", unsure: true, phrases: "df" },
  {
    label: "installation",
    phrases: `laying type|laying condition|installation condition|installation mode|laying mode|lay method|laid|
      verlegeart|verlegung|pose|mode pose|instalacion|tipo instalacion|metodo instalacion|posa|tipo posa|instalacao|
      sposob ulozenia|способ прокладки|метод прокладки|прокладка|敷设方式`,
  },
  {
    label: "installation",
    loose: true,
    phrases: "method|route|route type|routing|containment|placement|environment|installed|метод|способ|methode|metodo",
  },
  { label: "formation", phrases: "laying formation|laying arrangement|anordnung|disposition|disposicion" },
  { label: "formation", loose: true, phrases: "layout" },
  { label: "bonding", phrases: "bonding arrangement|screen earthing|sheath earthing|schirmerdung" },
  { label: "bonding", loose: true, phrases: "earthing" },
  { label: "spacing", phrases: "spacing between phases|spacing between cables|achsabstand" },
  {
    label: "circuits",
    phrases: `circuits group|number circuits group|grouped circuits|number grouped circuits|grouped loaded circuits|
      cables trench|cables per trench|number cables trench|cables tray|number cables tray|cables group|
      number cables group|number loaded circuits|circuits trench|
      number circuits trench|circuits per trench|circuits per tray|circuits tray|circuits on tray|cables on tray|
      cables per tray|number cables per tray|number cables on tray|anzahl systeme|nombre circuits|number circuitos`,
  },
  {
    label: "circuit spacing",
    phrases: `spacing between circuits|distance between circuits|spacing between runs|run spacing|group spacing|
      systemabstand`,
  },
  {
    label: "ambient",
    medium: "ground",
    phrases: `ground temperature|soil temperature|ground ambient|ground ambient temperature|soil ambient temperature|
      earth ambient|earth temperature|bodentemperatur|erdbodentemperatur|temperature sol|temperatura terreno|temperatura suelo|
      temperatura solo|температура грунта|土壤温度`,
  },
  {
    label: "ambient",
    medium: "air",
    phrases: `air temperature|air ambient|ambient air temperature|lufttemperatur|temperatura aire|температура воздуха`,
  },
  {
    label: "ambient",
    phrases: `ta|t ambient|site temperature|maximum ambient|maximum ambient temperature|umgebungstemperatur|
      temperature ambiante|temperatura ambiente|omgevingstemperatuur|环境温度`,
  },
  {
    label: "depth",
    phrases: `buried depth|bury depth|lay depth|tiefe|verlegetiefe|legetiefe|profondeur|profondeur pose|profundidad|
      profondita|profundidade|diepte|glebokosc|глубина|глубина прокладки|埋深`,
  },
  { label: "cover", phrases: "minimum cover|uberdeckung|ueberdeckung|couverture|recubrimiento|dekking" },
  {
    label: "soil resistivity",
    phrases: `thermal resistivity|soil resistance|soil thermal resistance|rho|tr|bodenwarmewiderstand|
      spezifischer erdbodenwarmewiderstand|resistivite sol|resistivite thermique|resistivite thermique sol|
      resistividad terreno|resistividad termica|resistividad termica terreno|resistivita terreno|土壤热阻系数`,
  },
  { label: "soil resistivity", needsUnit: true, phrases: "soil|resistivity|ground" },
  {
    label: "soil resistivity",
    unit: "W/(m·K)",
    phrases: `soil conductivity|soil thermal conductivity|ground conductivity|ground thermal conductivity|
      thermal conductivity|warmeleitfahigkeit`,
  },
  {
    label: "duct",
    phrases: "conduit|conduit type|conduit material|duct size|conduit size|rohr|schutzrohr|fourreau|tubo",
  },
  { label: "fault current", phrases: "fault level|ik|short circuit|short circuit level|kurzschlussstrom|icc" },
  {
    label: "length",
    phrases: `length|route length|feeder length|line length|length each run|length for each run|length one way|run length|total length|distance|shape length|lange|laenge|longueur|longitud|
      lunghezza|comprimento|lengte|dlugosc|длина|长度`,
  },
  {
    label: "max voltage drop",
    phrases: `maximum voltage drop|allowable voltage drop|permissible voltage drop|allowed voltage drop|maximum vd|
      allowable vd|permissible vd|vd limit|zulassiger spannungsfall|chute tension admissible`,
  },
  { label: "max sheath voltage", phrases: "maximum screen voltage|allowable sheath voltage|standing voltage limit" },
  { label: "trays", phrases: "number trays|number racks|number ladders|racks" },
  { label: "tiers", phrases: "number tiers|duct rows|number duct rows" },
  { label: "tier spacing", phrases: "vertical spacing|row spacing|spacing between tiers" },
  { label: "reference method", phrases: "method ref|referenzverlegeart" },
  { label: "load factor", phrases: "belastungsgrad" },
  { label: "air speed", phrases: "ventilation speed" },
  {
    label: "stated rating",
    phrases: `iz|derated current|derated rating|derated current rating|derated ampacity|derated capacity|
      derated current carrying capacity|derated iz|corrected rating|corrected ampacity|corrected iz|adjusted ampacity|
      site rating|final rating|final ampacity|declared rating|claimed rating|existing rating|stated ampacity|
      current rating iz|current carrying capacity iz`,
  },
  {
    label: "stated rating",
    phrases: `current rating|ampacity|current carrying capacity|current capacity|ccc|continuous rating|thermal rating|
      continuous current rating|allowable ampacity|allowable current|permissible current|belastbarkeit|
      strombelastbarkeit|courant admissible|intensite admissible|intensidad admisible|portata|допустимый ток|载流量`,
  },
  // As network files head it.
  {
    label: "stated rating",
    phrases:
      "maximum i|i maximum|imax|i maximum th|imax th|i nom|inom|i rated|i th maximum|thermal current|thermal limit|i thermal",
  },
  { label: "stated rating", loose: true, phrases: "rating|capacity" },
  {
    label: "stated rating",
    loose: true,
    tabulated: true,
    phrases: `it|base rating|base ampacity|tabulated current|tabulated rating|table rating|catalogue rating|
      catalog rating|manufacturer rating|manufacturers rating|manufacturer s rating|datasheet rating`,
  },
  {
    label: "trench",
    phrases: `trench number|trench id|trench ref|trench reference|trench name|trench tag|shared trench|tray id|tray ref|
      tray tag|tray number|tray name|duct bank id|duct bank ref|graben|kabelgraben|tranchee|zanja|scavo|vala|sleuf|
      траншея|电缆沟`,
  },
  { label: "trench", loose: true, phrases: "tray" },
  {
    label: "section",
    phrases: `route section|section name|section number|section id|section ref|segment|route segment|abschnitt|
      trassenabschnitt|troncon|tramo|tratta|trecho|участок`,
  },
  { label: "x", phrases: "x position|x offset|horizontal position|horizontal offset|lateral offset|position trench" },
  { label: "angle", phrases: "crossing angle|kreuzungswinkel" },
  // Of several columns of names, the earliest entry's names the circuits.
  { label: "circuit name", phrases: "circuit|circuit name|circuit number|circuit ref|circuit id|circuito|stromkreis" },
  {
    label: "circuit name",
    phrases: "cable number|cable id|cable ref|cable name|tag|tag number|kabelnummer|repere|обозначение",
  },
  { label: "circuit name", phrases: "feeder|feeder name|feeder id|route|route name|route id|name" },
  { label: "circuit name", phrases: "id|ref|reference" },
  {
    label: "name",
    phrases: `number|cable number|circuit number|tag|tag number|id|ref|reference|name|item|s number|sl number|sr number|
      circuit|circuit ref|circuit id|feeder|from|to|source|destination|origin|route|remarks|notes|comments|rev|service|
      s nom|s maximum|objectid|circuito|circuitos|status|remark|note|comment|trench type|von|nach|kabelnummer|bemerkung|repere|tenant|aboutissant|desde|hasta|origen|destino|начало|конец|起点|终点`,
  },
];

// prettier-ignore
export const ABBREVIATIONS: Readonly<Record<string, string | undefined>> = {
  amb: "ambient", armor: "armour", avg: "average", cond: "conductor", curr: "current", desc: "description",
  dia: "diameter", diam: "diameter", gnd: "ground", ins: "insulation", insul: "insulation", inst: "installation",
  install: "installation", len: "length", mat: "material", matl: "material", max: "maximum", min: "minimum",
  no: "number", nos: "number", nr: "number", num: "number", numero: "number", qty: "number", res: "resistivity",
  sect: "section", sectional: "section", spec: "specification", sys: "system", temp: "temperature", thk: "thickness",
  therm: "thermal", volt: "voltage", xsection: "section",
};

const set = (words: string): ReadonlySet<string> => new Set(words.split(/\s+/));

/** Labels that say nothing of a cable or its site. A bad cell under one does not cost a row its rating. */
export const ASIDE: ReadonlySet<string> = new Set(["length", "stated rating", "tolerance", "section", "trench"]);

/** Labels that only a check needs. "TBC" under one leaves the rating. */
export const CHECKS_ONLY: ReadonlySet<string> = new Set([
  ...ASIDE,
  ...["load", "active power", "apparent power", "power factor", "efficiency"],
]);

/** A column that gives each row's unit for the one beside it. */
export const UNITS_HEADING = /unit|uom|einheit|unidad|^\W*kw\W+kva|^$|单位|^ед\b|^ед\./i;

/** A column that may say what kind of thing each row is. */
export const KIND_HEADING =
  /^\W*((cable|line|circuit|element|equipment|asset|branch)[\s_-]*)?(typ(e|o)?|kind|art|category|class|function|mounting|тип)\W*$|^\W*cable[\s_-]*(service|use|duty)\W*$/i;

/** What a Trench column holds where it gives the kind of trench, and not which one. */
export const TRENCH_KINDS =
  /^\s*((cable |perforated |solid )?(tray|ladder)|perforated|typ(e|o)?\b.*|tipo\b.*|detail\b.*|y(es)?|no?|true|false|\d+(\.\d+)?\s*(mm?)?\s*[x×]\s*\d.*|(open|direct(ly)?)?[\s-]*(cut|buried|dug|trench)|(standard|single|double|shared|common|shallow|deep|narrow|wide|road(way)?|carriageway|foot(way|path)|verge|field|sand|soil|earth|concrete|backfill(ed)?|duct(s|ed)?|hdd|plough(ed)?|(un)?paved|(un)?made)(\s+(trench|crossing|ground|bed(ding)?))?)\s*$/i;

export const SMALL_WORDS = set("of the in at and x de du d del della di la des und и 及");

/** Words that are dropped if the heading is not known with them. */
export const QUALIFIERS =
  set(`cable cables nominal nom approx approximate average selected proposed chosen design actual
  required installed calculated est estimated assumed nominale cavo cabo kabel кабеля 电缆`);

/** A heading that holds a multiplier, whatever quantity it names. */
export const FACTOR =
  /factor|faktor|facteur|fattore|fator|coeff|de-?rat|correction|multiplier|коэфф|系数$|\b[kf] ?[1-9]\b|\b[ck][adgist]\b/i;

/** Factors and coefficients that derate nothing. */
export const NOT_DERATING =
  /power|loss|load|demand|divers|utili[sz]|safety|service|fill|simult|absorp|potencia|puissance|leistung|热阻|\bka\b/i;

/** A heading about something other than the cable's phase conductors. */
export const OTHER_THING =
  /earth|\b(cpc|ecc|egc|pe|gnd)\b|ground(ing)? (wire|cond|cable)|neutral|gland|breaker|fuse|mc+b|protect|tray|drum|drop|start|remark|comment|\bnotes?\b|^\W*(from|to)\b|terre|tierra|schutzleiter/i;

/** A merged heading under which "Size" or "Material" is not the conductor's, nor "Current" the load. */
export const OTHER_GROUP =
  /\bduct|conduit|screen|armou?r|sheath|insulation|bedding|fault|short|current (rating|carrying)|ampacity|capacity/i;

/** Labels that are the circuit's own under any merged heading that is not about another conductor. */
const UNAMBIGUOUS = /^(installation|reference method|cables per phase|rating factor|formation|bonding)$/;

/** Whether a merged heading shows that a column under it is not the label that it seems. */
export function isVetoedBy(group: string, label: string): boolean {
  if (/^(installation|rating factor)$/.test(label)) return /earth|neutral/i.test(group);
  if (OTHER_THING.test(group)) return true;
  if (label === "stated rating" && /rating|carrying|ampacity|capacity/i.test(group) && !/short|fault/i.test(group))
    return false;
  return OTHER_GROUP.test(group) && !UNAMBIGUOUS.test(label);
}

/** Under another thing's merged heading, these may still be the circuit's. */
export const OF_THE_CIRCUIT = /^(load|(active|apparent) power|ambient|depth|cover|soil resistivity|installation)$/;

/** Headings of things that cannot bear on a rating, whatever label's name stands among their words. */
export const NO_BEARING =
  /react|imped|capacitan|induct|suscept|sequence|\b(vd|dip|drop|regulation)\b|^\W*(d|∆|Δ)[uv]|^[rxzlbc][01]?[\s_([]|weight|mass|price|cost|kosten|date|bend|pull|tension\b.*\b(k?n|lbs?)\b|gland|drum|terminat|joint|start|short.?circuit|fault|withstand|minimum size|breaker|fuse|mc+b|loss|charging|leak|[<>]|\bcheck|\bok\b|latitude|longitude/i;

/** Merged headings under which a current is not the load. */
export const OTHER_CURRENT = /start|fault|short|rating|ampacity|capacity|earth|neutral|screen|sheath/i;

/** Columns about what no rating here allows for. */
export const UNMODELLED = [
  [/harmonic|\bthdi?\b|oberschwingung/i, "harmonics"],
  [/thermal(ly)? insulat/i, "thermal insulation"],
] as const;

/** Headings that count the cables, of which a phase may have one or all. */
export const COUNT_OF_CABLES = /^\W*(nos?|number|qty)\W*(of\s+)?cables\W*$/i;

/** A current or a power, whatever else the heading says. */
export const LOAD_LIKE = /\bcurrent\b|[([\s_]([km]w|[km]va)[)\]]?\s*$/i;

/** Headings that are too vague to read, but most likely hold an input. */
export const SUSPECTS: readonly (readonly [RegExp, string])[] = [
  [/ (air|ground|soil|site|design|summer|winter) (.* )?temp|^ temp(erature)? $/, "ambient"],
  [/ (resistivity|conductivity|rho) /, "soil resistivity"],
  [/^ (number|no|qty) (of )?cables $| parallel | runs /, "cables per phase"],
  [/^ (grouping|group size|(grouped|bunched)( with)?|häufung) $/, "circuits"],
  [/^ ((in |direct )?sun(light)?|(sun|solar) exposure) $/, "solar radiation"],
  [/^ (duct|conduit) (dia|diameter) $/, "duct outer diameter"],
  [/^ separation $/, "circuit spacing"],
  [
    /^ ((rated|nominal|max|maximum) current|nennstrom) $|^(?!.* (factor|type|name|description|id|no|tag) ).* load /,
    "load",
  ],
];

/** Cells that give a column away, whatever it is headed. */
export const TELLING_WORDS: readonly (readonly [label: string, words: RegExp])[] = [
  ["conductor", /^\s*(cu|al|copper|alumini?um)\s*$/i],
  ["installation", /^\s*((direct(ly)? )?buried|ducted|in ducts?|duct bank|(in|free) air|underground)\s*$/i],
  ["formation", /^\s*(trefoil|flat)( touching| spaced)?\s*$/i],
];
