/** Turkish, former Yugoslav, Romanian, Bulgarian and Czech codes. All recalled. */
import { letter, metalOf, PAPER, PLAIN, typeCode } from "./reading";

const insulationOf = (code: string | undefined): "XLPE" | "PVC" => (code?.includes("X") ? "XLPE" : "PVC");

export const SOUTH_EAST_EUROPEAN = [
  // Turkey. C7 is wires round all the cores and C8 a screen on each; Z2 is round wires, Z3 flat ones and Z4 tapes.
  typeCode(
    "loose",
    /(Y(A)?([VX])(C[78]?)?(?:V?(Z[234]))?([VE]))(?:-[UR])?/,
    ([aluminium, insulation, screen, armour, sheath]) => {
      const medium = screen === "C8" || (screen === "C7" && insulation === "X");
      return {
        metal: metalOf(aluminium),
        insulation: insulationOf(insulation),
        voltageRange: screen === "C8" ? "medium" : medium ? undefined : "low",
        screen: screen === "C8" ? "copper" : screen ? "copper wires" : "none",
        armour: letter({ Z2: "steel wires", Z3: "flat steel wires", Z4: "steel tape" }, armour) ?? "none",
        oversheath: sheath === "V" ? "PVC" : "PE",
      };
    },
  ),
  // Former Yugoslavia: the insulation, H for screened cores, the sheath, and two figures for the metal round the cores.
  typeCode(
    "loose",
    /(?!PE|PP 4)(([PX])(H)?([PE]) ?(00|4[01489]))(?:-(A)S?)?(?:-Y)?/,
    ([insulation, screened, sheath, metal = "", aluminium]) => ({
      metal: metalOf(aluminium),
      metalOpen: !aluminium,
      insulation: insulationOf(insulation),
      voltageRange: screened ? "medium" : "low",
      screen: screened ? "copper wires" : metal === "40" ? "concentric" : "none",
      waterBlocked: metal === "49" || undefined,
      armour: letter({ 41: "steel tape", 44: "steel wires" }, metal) ?? "none",
      oversheath: sheath === "P" ? "PVC" : "PE",
    }),
  ),
  typeCode("loose", /([IN]PO ?13)(?:-(A)S?)?/, ([aluminium]) => ({
    ...PAPER,
    metal: metalOf(aluminium),
    metalOpen: !aluminium,
  })),
  // Romania: AB is steel tapes.
  typeCode("loose", /((A)?C(Y|2X)(AB)?Y)(?:-F)?/, ([aluminium, insulation, armour]) => ({
    ...PLAIN,
    metal: metalOf(aluminium),
    insulation: insulationOf(insulation),
    armour: armour ? "steel tape" : "none",
    oversheath: "PVC",
  })),
  // Bulgaria's СВТ and САВТ, whose letters all look Latin.
  typeCode("loose", /(C(A)?BT)(?= ?\d ?X)/, ([aluminium]) => ({
    ...PLAIN,
    metal: metalOf(aluminium),
    insulation: "PVC",
    oversheath: "PVC",
  })),
  // Czechia and Slovakia, after the voltage: XE is screened XLPE, V watertight and C a screen of wires.
  typeCode("loose", /((?:(6|10|22|35)-)?([AC])XEK(V)?CV?(EY|E|Y))/, ([kV, metal, watertight, sheath]) => ({
    metal: metal === "A" ? "aluminium" : "copper",
    insulation: "XLPE",
    voltage: kV ? { u: Number(kV) } : undefined,
    voltageRange: "medium",
    singleOnly: true,
    screen: "copper wires",
    waterBlocked: watertight ? true : undefined,
    armour: "none",
    oversheath: sheath === "E" ? "PE" : "PVC",
  })),
  typeCode("loose", /(?:1-)?(([AC])XK[HE])(?:-[RV])?(?:-?[JO])?/, ([metal]) => ({
    ...PLAIN,
    metal: metal === "A" ? "aluminium" : "copper",
    insulation: "XLPE",
    oversheath: "LSZH",
  })),
];
