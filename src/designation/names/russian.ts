import { type CodeFacts, letter, metalOf, PAPER, PLAIN, rule, typeCode, word } from "./reading";

const ARMOUR = {
  B: "steel tape",
  BA: "aluminium tape",
  K: "steel wires",
  KS: "steel wires",
  KA: "aluminium wires",
  P: "flat steel wires",
} as const;

const FLEXIBLE: CodeFacts = {
  ...PLAIN,
  system: "russian",
  metal: "copper",
  stranding: "flexible",
  insulation: "rubber",
  oversheath: "rubber",
  cord: "heavy rubber",
};

/** GOST codes, as text.ts spells them in Latin letters: АПвПу2г is APVPU2G. */
export const RUSSIAN = [
  // "(тр)" after a type is a triangle: its single cores lie in trefoil.
  rule(/\(TP\)/, (_, reading) => (reading.system === "russian" ? reading.say({ trefoil: true }) : false)),
  // КГ is a flexible rubber cable; Н resists oil, ХЛ is for the cold and Т for the tropics.
  word(/(KGN?)(?:[ -]?(?:HL|XL|T)(?![A-Z]))?(?! ?\/)/, ([, code], reading) => {
    // After a bare figure it is a weight.
    if (reading.coded.code ?? (reading.layers.length > 0 || (reading.numbers.length > 0 && reading.last === "other")))
      return false;
    reading.sayCode({ ...FLEXIBLE, code });
    return "code";
  }),
  typeCode(
    "russian",
    /((A)?(PV|V|P)(E(?:GA|G)?)?(BA|B|K[AS]?)?B?(SH[VP]|PU|P|V)(?:[ -]?(2?G))?(?:2?ZH|Z)?(E)?)(?:[ -]?(NG)(?: ?\(?[ABCD]\)?)?)?(?:[ -]?(?:FR)?(LS(?:LTX)?|[HN]F))?(?:-HL)?/,
    ([aluminium, insulation, screened, armour, sheath = "", last, shield, fire]) => {
      // Г is "no covering" at 1 kV, and г is swelling tape above it; the letters round it tell which.
      const bare = last === "G" && (sheath === "V" || (sheath === "P" && fire !== undefined));
      const medium = insulation === "PV" && !bare && !sheath.startsWith("SH");
      if (!medium && !bare && !armour) return false;
      return {
        metal: metalOf(aluminium),
        insulation: letter({ PV: "XLPE", V: "PVC", P: "polyolefin" }, insulation),
        voltageRange: medium ? "medium" : "low",
        screen: medium ? "copper wires" : screened || shield ? "copper tape" : "none",
        commonScreen: medium ? undefined : screened || shield ? true : undefined,
        usual: medium && (armour ?? "KA").endsWith("A") ? { cores: 1 } : undefined,
        waterBlocked: (medium && (last !== undefined || screened?.includes("G"))) || undefined,
        foil: last === "2G" || screened === "EGA" || undefined,
        armour: letter(ARMOUR, armour) ?? "none",
        oversheath: sheath.endsWith("V") ? "PVC" : fire ? "LSZH" : "PE",
      };
    },
  ),
  typeCode(
    "russian",
    /((?:TS)?(A)?(O)?([SA])(?:([BKP])(2?L|N|V)?(SH[VP]|G)?|(SH[VP]|G))U?)(?:NG)?/,
    ([aluminium, separate, sheath, armour, bedding, overArmour, overSheath]) => {
      const covering = overArmour ?? overSheath;
      // "SP", "AK" and "SG" are too short to be told from other words.
      if (armour !== "B" && !bedding && !covering?.startsWith("SH") && !(aluminium && covering)) return false;
      return {
        ...PAPER,
        metal: metalOf(aluminium),
        belted: !separate,
        usual: { cores: 3 },
        metalSheath: sheath === "S" ? "lead" : "aluminium",
        armour: letter(ARMOUR, armour) ?? "none",
        oversheath: letter({ SHV: "PVC", SHP: "PE", G: "none" }, covering) ?? "jute",
      };
    },
  ),
];
