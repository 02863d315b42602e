import { addLayer, giveRole } from "./layers";
import { type Facts, type Hint, type Layer, type Reading, type Rule, type Token, word } from "./reading";

/** A pattern in which "Cu", "Al", "Steel", "Armour" and "Screen" stand for all their spellings. */
function spelt(pattern: RegExp): RegExp {
  const spellings: Record<string, string> = {
    Cu: "(?:COPPER|CU)",
    Al: "(?:ALUMINI?UM|ALUM|ALU|AL)",
    Steel: "(?:GALV(?:ANI[SZ]ED|\\.)? )?(?:STEEL|GI|GS)",
    Armour: "(?:ARMOU?R(?:ED|ING)?|ARMD?|AR)",
    Screen: "(?:SCREEN(?:ED|S)?|SHIELD(?:ED|S)?|SHLD|SCR)",
    Sheath: "(?:SHEATH(?:ED|S)?|COVERED)",
    " ": "[ -]?",
  };
  return new RegExp(pattern.source.replace(/[A-Z][a-z]+| /g, (name) => spellings[name] ?? name));
}

const says = (pattern: RegExp, facts: Facts, token?: Token): Rule =>
  word(spelt(pattern), (_, reading) => {
    reading.say(facts);
    return token;
  });
const plastic = (pattern: RegExp, material: Layer["material"]): Rule =>
  word(spelt(pattern), (_, reading) => addLayer(reading, material));
const hints = (pattern: RegExp, hint: Hint, token?: Token): Rule =>
  word(spelt(pattern), (_, reading) => {
    reading.hints.add(hint);
    return token;
  });

/** A second metal, after the insulation or a second area, is the screen's: "Al/XLPE/Cu/PVC", "1x240/25 Cu". */
function sayMetal(reading: Reading, metal: "copper" | "aluminium"): Token {
  const { last, gap, said } = reading;
  if (reading.apart) return last;
  if (last === "layer" && gap === "/" && said.metal)
    reading.say(metal === "copper" ? { screen: "copper" } : { foil: true });
  else if (metal === "copper" && (last === "second area" || last === "screen" || (gap === "+" && said.metal))) {
    reading.hints.add("copper after");
  } else reading.say({ metal });
  if (last === "times") return "cores";
  return last === "layer" || last === "screen" ? "other" : last;
}

/** Descriptions in words, in English and in the commonest words of other languages. Longer phrases come first. */
export const LOOSE = [
  says(/(?:UN|NON|NOT|NO) Armour|U\/A|UA|UARM/, { armour: "none" }),
  says(/(?:UN|NON|NOT|NO) Screen/, { screen: "none" }),
  says(/AWA|Al (?:ROUND )?WIRES? Armour/, { armour: "aluminium wires" }),
  says(/D?ATA|Al TAPES? Armour/, { armour: "aluminium tape" }),
  says(/G?SFA|FSWA|(?:Steel )?(?:FLAT (?:Steel )?(?:WIRES?|STRIP)|STRIP)(?: Armour)?/, { armour: "flat steel wires" }),
  says(/[GD]{0,2}STA|(?:DOUBLE )?Steel TAPES?(?: Armour)?|TAPE Armour|TA/, { armour: "steel tape" }),
  says(/G?SWB|Steel (?:WIRE )?BRAID(?:ED)?/, { armour: "steel braid" }),
  says(/G?SWA|S\.W\.A|Steel (?:ROUND )?WIRES?(?: Armour)?|(?:ROUND )?WIRE Armour|WA/, { armour: "steel wires" }),
  hints(/Armour|ARMAD[OA]|ARMATO|ARME|ARMIERT|BEWEHRT|BRONIROVANN[A-Z]{2}/, "armoured"),
  says(/CTS|CUT|CT|TS|Cu TAPES?(?: Screen)?|TAPE Screen/, { screen: "copper tape" }, "screen"),
  says(/CWS|CUW|CW|WS|Cu WIRES? Screen|Cu WIRES|WIRE Screen/, { screen: "copper wires" }, "screen"),
  says(/AWS|Al WIRES? Screen/, { screen: "aluminium wires" }, "screen"),
  says(/(?:Cu )?CONCENTRIC(?: Cu)?(?: NEUTRAL| CONDUCTOR)?/, { screen: "concentric" }, "screen"),
  says(/Cu Screen/, { screen: "copper" }, "screen"),
  says(/(?:COMMON|COLLECTIVE|OVERALL)(?:LY)? Screen/, { commonScreen: true }, "screen"),
  says(/INDIVIDUAL(?:LY)? Screen/, { commonScreen: false }, "screen"),
  hints(/Screen|SCHIRM|GESCHIRMT|PANTALLA|APANTALLADO|SCHERMATO|E[CK]RAN/, "screened", "screen"),
  says(/CAS|CSA Sheath|CORRUGATED Al(?: Sheath)?/, { metalSheath: "corrugated aluminium" }),
  says(/SAS|(?:SMOOTH )?Al Sheath/, { metalSheath: "aluminium" }),
  word(/LEAD[ -]FREE/, {}),
  word(spelt(/LEAD(?: ALLOY)?(?: Sheath)?|LC|LAS|PB|(LS)/), ([, short], reading) => {
    // Outside a list of layers, LS is "low smoke" or a maker.
    if (!short || (reading.gap === "/" && reading.layers.length > 0)) reading.say({ metalSheath: "lead" });
  }),
  says(/APL|LAT|(?:Al )?(?:FOIL|LAMINATED?)|Al TAPE/, { foil: true }),
  says(/WB|WBT|WATER (?:BLOCK(?:ED|ING)?|TIGHT)|SWELL(?:ING|ABLE) TAPES?/, { waterBlocked: true }),
  says(/SUBMARINE|SUBSEA|SEEKABEL/, { submarine: true }),
  says(/BELTED/, { belted: true }),
  says(/TRIPLEX(?:ED)?|TORSADE/, { triplex: true }),
  plastic(/(?:TR )?XLPE?|XPLE|XLPLE|PEX|PRC?|VPE|SPE|(?:CROSS LINKED|XL) POLYETHYLENE|CROSS LINKED PE/, "XLPE"),
  plastic(/HEPR/, "HEPR"),
  plastic(/(?:NL )?EPR|EPDM|ETHYLENE PROPYLENE(?: RUBBER)?/, "EPR"),
  plastic(/(?:FRLSH?|FR)?PVC(?: ST ?[12])?|PVH|POLYVINYL CHLORIDE/, "PVC"),
  plastic(/(?:[HML]|LL)DPE|PE|POLYETHYLENE|POLYTHENE/, "PE"),
  plastic(/LS[ZO0]H|LSHF|LSF(?:[ZO0]H)?|[O0]HLS|HFFR|ZHLS|LOW SMOKE(?: ZERO HALOGEN)?|HALOGEN FREE/, "LSZH"),
  plastic(/PAPER|MIND/, "paper"),
  plastic(/RUBBER|CPE|PCP|CSP|NEOPRENE/, "rubber"),
  word(/(INSULAT(?:ED|ION)|INSUL|INS)( ?[:=])?/, ([, , colon], reading) => giveRole(reading, "insulation", !!colon)),
  word(/(BEDD(?:ED|ING)|INNER[ -]?SHEATH(?:ED)?)( ?[:=])?/, ([, , colon], reading) =>
    giveRole(reading, "bedding", !!colon),
  ),
  word(/((?:OUTER|OVER)?[ -]?SHEATH(?:ED)?|JACKET(?:ED)?|JKT)( ?[:=])?/, ([, , colon], reading) =>
    giveRole(reading, "oversheath", !!colon),
  ),
  word(spelt(/Al(?: ALLOY)?|AL[LY]?UMIN[A-Z]{1,10}|ALU(?:KABEL|LEITER)/), (_, reading) =>
    sayMetal(reading, "aluminium"),
  ),
  word(/COPPER|T?CU|KUPFER|CUIVRE|COBRE|RAME|KOPER|MEDN[A-Z]{2,3}/, (_, reading) => sayMetal(reading, "copper")),
  says(/SECTOR(?:AL)?(?: SHAPED)?|SHAPED/, { shape: "sector" }),
  says(/ROUND|CIRCULAR/, { shape: "round" }),
  says(/SOLID|SOL|CL(?:ASS|\.)? 1(?!\d)/, { stranding: "solid" }),
  says(/COMPACT(?:ED)?/, { stranding: "compacted" }),
  says(/MILLIKEN|SEGMENT(?:AL|ED)/, { stranding: "milliken" }),
  says(/FLEX(?:IBLE)?|CL(?:ASS|\.)? [56](?!\d)/, { stranding: "flexible" }),
  word(spelt(/STRANDED|STR|CL(?:ASS|\.)? 2(?!\d)/), (_, reading) => void (reading.said.stranding ??= "stranded")),
  word(/MV|HV|EHV|HT|HTA|(?:MEDIUM|HIGH)[ -]VOLTAGE/, { voltageRange: "medium" }),
  hints(/DUCTS?|CONDUITS?|PIPES?|TRAYS?|SCHEDULE|SDR/, "duct"),
  word(/LV|LT|LOW[ -]VOLTAGE/, { voltageRange: "low" }),
];

/** Figures with a unit that is not a size's: a temperature class, an insulation's wall, or nothing of the build. */
export const FIGURES = [
  word(/(60|7[05]|8[05]|90|105|110) ?(?:°|DEG\.?(?:REES?)?)? ?C(?! ?X ?\d)|(\d\d\d?) ?°/, ([, limit], reading) => {
    if (limit) reading.said.temperature = Math.min(Number(limit), reading.said.temperature ?? Infinity);
  }),
  word(/(\d\d?(?:\.\d\d?)?) ?MM INS(?:ULATION|UL)?/, ([, wall], reading) => {
    if (reading.said.area === undefined) return false;
    return reading.say({ insulationThickness: Number(wall) });
  }),
  word(/([13]) ?-?PH(?:ASE)?(?!\d)|(SINGLE|THREE)[ -]PH(?:ASE)?/, ([, figure, count], reading) => {
    reading.phases = figure === "3" || count === "THREE" ? 3 : 1;
  }),
  word(
    /\d{1,5}(?:\.\d{1,3})? ?(?:K?M|KG(?:\/K?M)?|[KM]W|[KM]VA|HP|AMPS?|MTRS?|METRES?|METERS?|FT|HZ|%|-?PH(?:ASE)?|-?STR(?:ANDS?)?)(?!\d)/,
    {},
  ),
  word(
    /(?:B2|[BCDEF])CA(?:[ -]?S\d[AB]?)?(?:[ ,-]{0,2}D\d)?(?:[ ,-]{0,2}A\d)?|(?:FE|PH|E) ?(?:30|60|90|180)(?!\d)|FT[14]|F[234](?!\d)|ST[1278]/,
    {},
  ),
];
