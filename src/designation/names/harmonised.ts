import type { Description } from "../description";
import { letter, metalOf, typeCode, WIRE } from "./reading";

const VOLTAGE = {
  "03": { u0: 0.3, u: 0.3 },
  "05": { u0: 0.3, u: 0.5 },
  "07": { u0: 0.45, u: 0.75 },
  "1": { u0: 0.6, u: 1 },
};

function cordOf(voltage: string, insulation: string, sheath: string): Description["cord"] {
  const rubber = /^[RB]/.test(insulation) ? /^[RNB]/.test(sheath) : insulation === "Z" && sheath === "Z";
  if (voltage.endsWith("7")) return rubber ? "heavy rubber" : undefined;
  if (!voltage.endsWith("5")) return undefined;
  return rubber ? "ordinary rubber" : /^(V|Z1)/.test(insulation) ? "ordinary PVC" : undefined;
}

/** HD 361, and the national types written in its letters: H07RN-F, N1XV-AS, FR-N1X1G1. */
export const HARMONISED = [
  typeCode(
    "harmonised",
    /(?:[A-Z]{2}-(?=N))?([HAN]([0O][357]|1) ?(V2?|X1?|B|R|Z[12]?)(C[47]?)?(D)?(V[25]?|N[248]?|[RBQE]|G1|Z[12]?)?)(?:[ -]?(A)?([URSKFH]))?/,
    ([voltage = "", insulation = "", screen, tape, sheath, aluminium, form]) => ({
      metal: metalOf(aluminium),
      metalOpen: form === undefined,
      voltage: letter(VOLTAGE, voltage.replace("O", "0")),
      voltageRange: "low",
      insulation:
        insulation === "Z1"
          ? "polyolefin"
          : letter({ V: "PVC", X: "XLPE", Z: "XLPE", B: "EPR", R: "rubber" }, insulation[0]),
      temperature: letter({ V2: 90, R: 60, Z1: 70 }, insulation),
      screen: letter({ C: "concentric", C4: "braid", C7: "concentric" }, screen) ?? "none",
      armour: tape ? "steel tape" : "none",
      oversheath: sheath
        ? (letter({ V: "PVC", E: "PE", Z: "LSZH", G: "LSZH", Q: "polyurethane" }, sheath[0]) ?? "rubber")
        : "none",
      singleOnly: !sheath,
      cord: sheath && !screen && (form ?? "F") === "F" ? cordOf(voltage, insulation, sheath) : undefined,
      shape: form ? (form === "S" ? "sector" : "round") : undefined,
      stranding: form ? (letter({ U: "solid", R: "stranded", S: "stranded" }, form) ?? "flexible") : undefined,
    }),
  ),
  // The solar wire that H1Z2Z2-K replaced.
  typeCode("harmonised", /(PV1-F)/, () => ({
    ...WIRE,
    metal: "copper",
    stranding: "flexible",
    insulation: "XLPE",
    oversheath: "LSZH",
  })),
];
