import { letter, metalOf, typeCode } from "./reading";

/** NP 665, recalled: L aluminium, S solid, the insulation, HI a screen on each core, O wires, the armour and the sheath. */
export const PORTUGUESE = [
  typeCode(
    "portuguese",
    /((L)?(S)?([XV])(HI)?(O)?(1?[AR])?(V|E|Z1))/,
    ([aluminium, solid, insulation, screened, wires, armour = "", sheath]) => {
      // Without these letters a code is another system's, or a word: "XV", "VAV".
      if (!screened && !(aluminium && sheath === "V") && !(insulation === "X" && armour === "A")) return false;
      return {
        metal: metalOf(aluminium),
        stranding: solid ? "solid" : undefined,
        insulation: insulation === "X" ? "XLPE" : "PVC",
        voltageRange: screened ? "medium" : "low",
        screen: screened ? (wires ? "copper wires" : "copper") : wires ? "concentric" : "none",
        armour:
          letter({ A: "steel tape", R: "steel wires", "1A": "aluminium tape", "1R": "aluminium wires" }, armour) ??
          "none",
        oversheath: letter({ V: "PVC", E: "PE", Z1: "LSZH" }, sheath),
      };
    },
  ),
];
