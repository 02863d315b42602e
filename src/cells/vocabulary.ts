/** The words of headings, apart from those that each label declares. */
import type { Headings, Spec } from "../inputs/spec";

/** Headings of the owner's own columns. They mark a header, and are never taken for an input. */
export const OWNERS_HEADINGS: readonly (Headings & { label: "circuit name" | "name" })[] = [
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

/** A column that gives each row's unit for the one beside it. */
export const UNITS_HEADING = /unit|uom|einheit|unidad|^\W*kw\W+kva|^$|单位|^ед\b|^ед\./i;

/** A column that may say what kind of thing each row is. */
export const KIND_HEADING =
  /^\W*((cable|line|circuit|element|equipment|asset|branch|network|construction|leitungs)[\s_-]*)?(typ(e|o)?|kind|art|category|class|function|service|application|mounting|тип)\W*$|^\s*((tipo|type)( de (red|l[ií]nea|tendido|ligne|r[ée]seau))?|tendido|tipolog[ií]a|nature|soort|tyyppi|rodzaj|tür|tip|вид|(тип|вид) линии|(线路)?类型|oh\W?ug|ug\W?oh)\s*$|^\W*cable[\s_-]*(service|use|duty)\W*$/i;

/** What a Trench column holds where it gives the kind of trench, and not which one. */
export const TRENCH_KINDS =
  /^\s*((cable |perforated |solid )?(tray|ladder)|perforated|typ(e|o)?\b.*|tipo\b.*|detail\b.*|y(es)?|no?|true|false|\d+(\.\d+)?\s*(mm?)?\s*[x×]\s*\d.*|(open|direct(ly)?)?[\s-]*(cut|buried|dug|trench)|(standard|single|double|shared|common|shallow|deep|narrow|wide|road(way)?|carriageway|foot(way|path)|verge|field|sand|soil|earth|concrete|backfill(ed)?|duct(s|ed)?|hdd|plough(ed)?|(un)?paved|(un)?made)(\s+(trench|crossing|ground|bed(ding)?))?)\s*$/i;

export const SMALL_WORDS = set("of the in at and x de du d del della di la des und и 及");

/** Words that are dropped if the heading is not known with them. */
export const QUALIFIERS =
  set(`cable cables nominal nom approx approximate average selected proposed chosen design actual
  required installed calculated est estimated assumed nominale cavo cabo kabel кабеля 电缆`);

/** Words that say whose load it is. */
export const LOAD_OWNERS = set("motor feeder circuit total equipment consumer pump fan heater");

/** Those of them that may be only one part of what a cable feeds, as a chiller's fan or a motor's heater is. */
export const PART_OF_LOAD = /pump|fan|heater/i;

/** A heading that holds a multiplier, whatever quantity it names. */
export const FACTOR =
  /factor|faktor|facteur|fattore|fator|coeff|de-?rat|correction|multiplier|коэфф|系数$|\b[kf] ?[1-9]\b|\b[ck][adgist]\b|\b[kf][\s_.-]*(tot(al)?|overall|ges(amt)?|temp|amb|group|soil|depth)\b|\b(total|overall)[\s_]+k\b|^к[\s_.]*(общ|сниж|попр)/i;

/** Factors and coefficients that derate nothing. */
export const NOT_DERATING =
  /power|loss|load|demand|divers|utili[sz]|safety|service|fill|simult|absorp|potencia|puissance|leistung|热阻|\bka\b/i;

/** A heading about something other than the cable's phase conductors. */
export const OTHER_THING =
  /earth|\b(cpc|ecc|egc|pe|gnd)\b|ground(ing)? (wire|cond|cable)|neutral|gland|breaker|fuse|mc+b|protect|tray|drum|drop|start|remark|comment|\bnotes?\b|^\W*(from|to)\b|terre|tierra|schutzleiter/i;

/** A merged heading under which "Size" or "Material" is not the conductor's, nor "Current" the load. */
export const OTHER_GROUP =
  /\bduct|conduit|screen|armou?r|sheath|insulation|bedding|fault|short|current (rating|carrying)|ampacity|capacity/i;

/** Whether a merged heading shows that a column under it is not the label that it seems. */
export function isVetoedBy(group: string, label: string, spec: Spec | undefined): boolean {
  // A merged heading is often stretched over a column or two that are not its own.
  if (spec?.underOtherHeading === "read") return /earth|neutral|\b(cpc|ecc|egc|pe)\b/i.test(group);
  const isOfRatings =
    label === "stated rating" && /rating|carrying|ampacity|capacity/i.test(group) && !/short|fault/i.test(group);
  return OTHER_THING.test(group) || (!isOfRatings && OTHER_GROUP.test(group));
}

/** Headings of things that cannot bear on a rating, whatever label's name stands among their words. */
export const NO_BEARING =
  /react|imped|capacitan|induct|suscept|sequence|\b(vd|dip|drop|regulation)\b|^\W*(d|∆|Δ)[uv]|^[rxzlbc][01]?(?!.*\b(a|amps?|kw|kva)\W*$)[\s_([]|weight|mass|price|cost|kosten|date|bend|pull|tension\b.*\b(k?n|lbs?)\b|gland|drum|terminat|joint|start|short.?circuit|fault|withstand|minimum size|breaker|fuse|mc+b|loss|charging|leak|[<>]|\bcheck|\bok(?![a-zà-ÿ])|latitude|longitude/i;

/** Merged headings under which a current is not the load. */
export const OTHER_CURRENT = /start|fault|short|rating|ampacity|capacity|earth|neutral|screen|sheath/i;

/** Columns about what no rating here allows for. */
export const UNMODELLED = [
  [/harmonic|\bthdi?\b|oberschwingung/i, "harmonics"],
  [/thermal(ly)? insulat/i, "thermal insulation"],
] as const;

/** Headings that count the cables, of which a phase may have one or all. */
export const COUNT_OF_CABLES = /^\W*(nos?|number|qty)\W*(of\s+)?cables\W*$/i;

/** "7 runs" of single cores may be seven a phase, or two a phase and a neutral. */
export const COUNT_OF_RUNS = /^\W*((nos?|number|qty)\W*(of\s+)?)?(cable\s+)?runs?\W*(nos?\W*)?$/i;

/** Counts of cables in other languages. They are read for multicore cables, where the count is that of each phase. */
export const COUNT_OF_ALL_CABLES = /^(?!.*(фаз|паралл|并联)).*(кабелей|根数)|^\W*(anzahl\W+kabel|kabelanzahl)/i;

/** A current, whatever else the heading says. A lone A at its end is a name: "Zone A". */
export const CURRENT_LIKE =
  /\b(current|amps?|amperes?|amperage|fl[ac]|mca|rla)\b|[([（]\s*[aа]\s*[)\]）]|[,/_]\s*[aа](?![\p{L}\d])|电流/iu;

/** A power, but not one per metre. */
export const POWER_LIKE = /(?<!\p{L})([km]w|[km]va|b?hp|квт|ква)(?!\p{L}|\s*\/\s*k?m\b)/iu;

/** The current of a protective device, of a fault or of a start. */
export const PROTECTION_OR_FAULT =
  /^\W*i[\s_]?([nrm2]|sd|cu|cs|cw)\b|\b(i[\s_]?(k|sc|cc)\w*|[av]?cb|m?ocpd?|mop|ct|rcbo|rcd|lra|sc)\b|\btrip|frame|setting|relay|\bswitch\b|isolator|contactor|device|inrush|locked|fault|short|sicherung|s[äa]kring|sikring|fusib|disjon|interrut|kurzschl|kortslut|автомат|уставк|предохр|расцеп|пуск|к\.?з|断路器|熔断|整定|短路/i;

/** What a cable may carry, as against what it does. */
export const RATING_OF_CABLE =
  /ampacity|capacity|carrying|(current|cable|thermal|continuous) rating|allowable|permissible|admis|belastbar|derated|\b(i[zt]|ccc)\b|\b(air|ground|buried|ducts?)\b(?!.*(kw|kva|hp))|^s[\s_](nom|max)|допуст|载流量/i;

/** A resistance that does not say whose it is, or at what temperature. */
export const BARE_RESISTANCE = /^\W*resistance\s*([([_,/].*|(in\s+)?(m?ohm|m?Ω).*)?$/i;
