import { letter, metalOf, rule, typeCode, WIRE } from "./reading";

const SHEATH = { R: "PVC", E: "PE", M: "LSZH" } as const;
const ARMOUR = { F: "steel wires", N: "steel tape", Z: "flat steel wires", A: "steel braid" } as const;

/** CEI-UNEL 35011. A screen before the O is on each core, and one after it is common. */
export const ITALIAN = [
  typeCode(
    "italian",
    // Two everyday words can be spelt in these letters.
    /(?!(?:FROM|STROM)\b)((A)?([URFS])T?(G7|G1[068]|G26|E4|R2?(?=O))(H[125]?)?(\(O\)|O|0)?(H[12]?)?(?:(R|E|M)?(?:1[26]?)?([FNZA]))?(R|E|M)(?:1[26]?)?(X)?)/,
    ([aluminium, form, insulation = "", own, laidUp, common, bedding, armour, oversheath, twisted]) => {
      const screen = own ?? common;
      const medium = form !== "F" && (own === "H1" || own === "H5");
      const single = medium && !laidUp;
      return {
        metal: metalOf(aluminium),
        shape: form === "S" ? "sector" : "round",
        stranding: letter({ U: "solid", F: "flexible" }, form) ?? "stranded",
        insulation:
          insulation === "G10" || insulation === "G18"
            ? "EPR"
            : letter({ G: "HEPR", E: "XLPE", R: "PVC" }, insulation[0]),
        voltageRange: medium ? "medium" : "low",
        screen: letter({ H1: "copper", H2: "braid" }, screen) ?? "none",
        foil: screen === "H5" || screen === "H" || undefined,
        commonScreen: laidUp && screen ? !own : undefined,
        cores: single ? 1 : medium ? 3 : undefined,
        singleOnly: single,
        triplex: twisted ? true : undefined,
        bedding: letter(SHEATH, bedding),
        // The armour of a single core is not magnetic.
        armour:
          (single ? letter({ F: "aluminium wires", N: "aluminium tape" }, armour) : undefined) ??
          letter(ARMOUR, armour) ??
          "none",
        oversheath: letter(SHEATH, oversheath),
      };
    },
  ),
  typeCode("italian", /(F([SG])17)/, ([kind]) => ({
    ...WIRE,
    metal: "copper",
    stranding: "flexible",
    insulation: kind === "S" ? "PVC" : "EPR",
  })),
  rule(/A?RP1H\d/, (_, reading) => reading.refuse("has polypropylene insulation, whose constants are not held")),
];
