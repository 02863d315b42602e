import { letter, PLAIN, rule, typeCode } from "./reading";

const SHEATH = { V: "PVC", Z1: "LSZH" } as const;
const ARMOUR = { F: "steel tape", FA: "aluminium tape", M: "steel wires", MA: "aluminium wires" } as const;

/** UNE 21123 and HD 620. The metal follows the size; the utilities' types are aluminium unless they say otherwise. */
export const SPANISH = [
  typeCode(
    "spanish",
    /((HEPR|[RXDV]|Z1)(H5|H|O?C[34])?(?:(V|Z1)?(FA|MA|F|M)3?)?-?(V|Z1))(?:[ -]?(K))?(?:[ -]?(2?[O0]L))?(?: ?\((?:AS\+?|S)\))?/,
    ([insulation, screen, bedding, armour, oversheath, flexible, water]) => {
      const medium = insulation === "HEPR" || screen?.startsWith("H");
      const utility = medium || (insulation === "X" && oversheath === "Z1" && !flexible);
      // "HEPR-V" and "VV" alone are words of other systems.
      if ((insulation === "HEPR" && oversheath === "V") || (insulation === "V" && !flexible && !armour)) return false;
      return {
        metal: utility ? undefined : "copper",
        metalOpen: true,
        usual: utility ? { metal: "aluminium" } : undefined,
        stranding: flexible ? "flexible" : undefined,
        insulation: letter({ R: "XLPE", X: "XLPE", V: "PVC", D: "EPR", Z1: "polyolefin", HEPR: "HEPR" }, insulation),
        temperature: insulation === "HEPR" ? 105 : undefined,
        voltageRange: medium ? "medium" : "low",
        screen:
          screen === "H5"
            ? "none"
            : medium
              ? "copper wires"
              : screen
                ? screen.endsWith("3")
                  ? "concentric"
                  : "braid"
                : "none",
        foil: screen === "H5" || undefined,
        waterBlocked: water ? true : undefined,
        bedding: letter(SHEATH, bedding),
        armour: letter(ARMOUR, armour) ?? "none",
        oversheath: letter(SHEATH, oversheath),
      };
    },
  ),
  // Utilities' service cable. R is XLPE; no source was found for the X, so it is listed as unread.
  typeCode("spanish", /(RX)(?= ?(?:0\.6\/1|\d ?[XG] ?\d))/, () => ({
    ...PLAIN,
    metalOpen: true,
    insulation: "XLPE",
    unread: ["the X of RX"],
  })),
  rule(/H[ -]?([1-9]\d{1,2})(?![\dX])(?: ?MM2)?/, ([, area], reading) => {
    if (reading.said.area === undefined && reading.system !== "spanish") return false;
    reading.say({ screen: "copper wires", screenArea: Number(area) });
    return "second area";
  }),
];
