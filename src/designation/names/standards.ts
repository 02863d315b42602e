import { type CodeFacts, rule } from "./reading";
import { CONSAC } from "./utility";

const ARMOURED_XLPE: CodeFacts = { system: "british", insulation: "XLPE", armour: "steel wires" };
const SERVICE: CodeFacts = { system: "british", voltageRange: "low", screen: "concentric", service: true };
/** The utilities' low-voltage main. Its steel tapes and lead-covered neutral are taken as armour and a core. Recalled. */
const FRENCH_LOW: CodeFacts = {
  system: "french",
  insulation: "XLPE",
  voltageRange: "low",
  screen: "none",
  armour: "steel tape",
  oversheath: "PVC",
  usual: { metal: "aluminium" },
};
const FRENCH_MEDIUM: CodeFacts = {
  system: "french",
  insulation: "XLPE",
  voltageRange: "medium",
  singleOnly: true,
  screen: "none",
  foil: true,
  armour: "none",
  oversheath: "PE",
  usual: { metal: "aluminium", voltage: { u0: 12, u: 20 } },
};

/** Product standards, and what each fixes. BS 5467 and BS 6724 also cover 1.9/3.3 kV. */
const PRODUCTS: Record<string, CodeFacts> = {
  "BS 5467": { ...ARMOURED_XLPE, voltageRange: "low", oversheath: "PVC" },
  "BS 6724": { ...ARMOURED_XLPE, voltageRange: "low", oversheath: "LSZH" },
  "BS 7846": { ...ARMOURED_XLPE, voltageRange: "low", oversheath: "LSZH" },
  "BS 6346": { system: "british", insulation: "PVC", armour: "steel wires", voltageRange: "low", oversheath: "PVC" },
  "BS 6622": { ...ARMOURED_XLPE, voltageRange: "medium" },
  "BS 7835": { ...ARMOURED_XLPE, voltageRange: "medium", oversheath: "LSZH" },
  "BS 7889": { system: "british", insulation: "XLPE", armour: "none", voltageRange: "low", oversheath: "PVC" },
  "BS 7211": { system: "british", insulation: "XLPE", armour: "none", voltageRange: "low" },
  "BS 7870-4": {
    system: "british",
    insulation: "XLPE",
    voltageRange: "medium",
    screen: "copper wires",
    oversheath: "PE",
  },
  "BS 7870-3.10": { ...SERVICE, insulation: "PVC" },
  "BS 7870-3.20": { ...SERVICE, insulation: "PVC" },
  "BS 7870-3.1": { ...SERVICE, insulation: "XLPE" },
  "BS 7870-3.2": { ...SERVICE, insulation: "XLPE" },
  "BS 4553": SERVICE,
  "BS 5593": CONSAC,
  "BS 480": { system: "british", insulation: "paper", metalSheath: "lead" },
  "BS 7870-3": { system: "british", insulation: "XLPE", voltageRange: "low", screen: "concentric" },
  "BS 6480": { system: "british", insulation: "paper", metalSheath: "lead" },
  "IEC 60502-1": { voltageRange: "low" },
  "IEC 60502-2": { voltageRange: "medium" },
  "IEC 60840": { voltageRange: "medium" },
  "IEC 62067": { voltageRange: "medium" },
  "IS 1554": { system: "indian", insulation: "PVC" },
  "IS 7098": { system: "indian", insulation: "XLPE" },
  "AS/NZS 1429": { system: "australian", voltageRange: "medium", screen: "copper wires" },
  "AS/NZS 5000": { system: "australian", voltageRange: "low" },
};

const NUMBER =
  "[ :.-]{0,2}((?:[CS]-? ?)?\\d{2,5}(?:[.-]\\d{1,4}(?![\\d./]{0,6} ?(?:X|C\\b|KV))){0,3})(?![\\dX])(?::\\d{4})?";
const BODIES =
  "BS(?: ?EN)?|IEC|IS|AS ?\\/? ?NZS|AS(?= ?\\d{4})|(?:DIN )?VDE|DIN|HD|EN|UL|ICEA|AEIC|ASTM B|CSA|SANS|UNE|CEI|NEN|GOST(?: R)?|GB(?:\\/T)?|TU|RAL";

export const STANDARDS = [
  rule(/(?:NF ?)?C ?33[ -]?(22[36])(?!\d)/, ([, part], reading) => {
    reading.standards.push({ ...FRENCH_MEDIUM, standard: `NF C 33-${part}` });
  }),
  rule(/(?:NF ?)?C ?33[ -]?210(?!\d)|HN ?33[ -]?S[ -]?33(?!\d)/, (_, reading) => {
    reading.standards.push({ ...FRENCH_LOW, standard: "NF C 33-210" });
  }),
  rule(/(?:NF|XP) ?C ?\d\d[ -]?\d{3}(?!\d)/, () => "other"),
  rule(`(${BODIES})${NUMBER}(?: ?\\(?(?:PART|PT)[ .-]?(?:\\d|I{1,3})\\b)?`, ([, body, number], reading) => {
    if (number.length < 3) return false;
    const named = `${body.startsWith("AS") ? "AS/NZS" : body} ${number}`;
    // BS 4808 is not a part of BS 480.
    const standard = Object.keys(PRODUCTS).find(
      (known) => named.startsWith(known) && (known.includes("-") || !/\d/.test(named[known.length] ?? "")),
    );
    if (standard)
      reading.standards.push({ ...PRODUCTS[standard], standard: standard === "BS 7870-4" ? named : standard });
    return "other";
  }),
];
