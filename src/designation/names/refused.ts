import { type Rule, word } from "./reading";

function refused(pattern: RegExp, kind: string): Rule {
  return word(pattern, (_, reading) => {
    reading.refuse(`is ${kind}, which cannot be built from its name`);
  });
}

/** Cables that are not rated from a name. */
export const REFUSED = [
  refused(/MICC|MIMS|MICS|MI|MINERAL|PYRO(?:TENAX)?|BTTR?Z|YTTW|BTLY/, "a mineral-insulated cable"),
  refused(
    /\d{1,3} ?-?(?:PAIRS?|TRIADS?|TRIPLES?|TR(?![ -]?XLP)|P(?= ?X))|PAIRS?|INSTRUMENT(?:ATION)?|THERMOCOUPLE|CAT ?[5-7][AE]?|COAX(?:IAL)?|RG-?\d{1,3}(?![A-Z\d])|[UFS]TP|PROFIBUS|ETHERNET|TELEPHONE|LIYC?Y|J-Y\(ST\)Y/,
    "a signal cable",
  ),
  word(/(?:\d{1,3} ?)?(?:FIB(?:RE|ER)S?(?:[ -]OPTICS?)?|OPTIC(?:AL)?|FOC?|OPGW|ADSS|OM[1-5]|OS[12])/, (_, reading) => {
    reading.hints.add("fibre");
  }),
  refused(
    /\d{2,4}-AL[1-7](?:\/\d{1,3}-ST1A)?|ACSR|AAAC|AAC|ACAR|ACCC|LGJ|AFL|OVERHEAD|BARE(?! (?:COPPER|CU|GROUND|GND|EARTH|ANNEALED))/,
    "a bare or overhead conductor",
  ),
  refused(/ABC|AERIAL|NFA2X|AMKA|ASXSN?|SIP|JKLYJ|BAXB|RZ(?![\d-])/, "an aerial cable"),
  refused(/TECK(?: ?90)?|MC-HL|TYPE MC|AIA|INTERLOCK(?:ED)?|CCW/, "a cable with interlocked or welded armour"),
  refused(/624[23][YB]|T ?& ?E|TWIN (?:AND|&) EARTH|FLAT TPS|NM-B|ROMEX|YDYP/, "a flat cable"),
  refused(/(?:OIL|FLUID|GAS)[ -]FILLED|[SH][CP][FO]F|PPLP?/, "a pressurised cable"),
  refused(/SILICONE?|PTFE|SIHF/, "a high-temperature cable"),
  word(/\d{1,3} ?PRS?/, (_, reading) => (reading.last === "other" ? reading.refuse("is a cable of pairs") : false)),
  refused(/HVDC/, "a direct-current transmission cable"),
  // Cca is a fire class too, where its smoke class follows or the metal is known.
  word(/(CCA)(?![ -]?S\d)|COPPER[ -]CLAD/, ([, short], reading) =>
    short && (reading.coded.code ?? reading.said.metal)
      ? false
      : reading.refuse("is copper-clad aluminium, which cannot be built from its name"),
  ),
];
