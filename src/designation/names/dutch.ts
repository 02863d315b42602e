import { letter, PAPER, PLAIN, rule, typeCode } from "./reading";

/** Dutch codes, whose metal follows the size, and their Belgian neighbours. */
export const DUTCH = [
  typeCode(
    "dutch",
    /((?:V([OG])?[ -]?)?([YXV]) ?M(V|E|Z1?)K((?:[ -]?(?:RV|H?S?AS|MB|ZH|SS|[LDQ]{1,3}WD)){0,6}))/,
    ([armour, insulation, sheath = "", rest = ""]) => {
      const medium = rest.includes("RV");
      const earthScreen = rest.includes("AS");
      const water = /([LDQ]{1,3})WD/.exec(rest)?.[1];
      return {
        usual: { metal: "copper" },
        insulation: insulation === "V" ? "PVC" : "XLPE",
        voltageRange: medium ? "medium" : "low",
        // In an armoured low-voltage cable the earth wires lie in the armour.
        screen: medium ? "copper wires" : earthScreen && !armour ? "concentric" : "none",
        commonScreen: medium && earthScreen ? true : undefined,
        waterBlocked: water ? true : undefined,
        foil: water?.includes("D") || undefined,
        armour: letter({ O: "steel braid", G: "steel wires" }, armour) ?? "none",
        oversheath: letter({ V: "PVC", E: "PE", Z: "LSZH" }, sheath[0]),
      };
    },
  ),
  typeCode("dutch", /(VPLKH?)/, () => ({ ...PAPER, armour: "none", oversheath: "PVC", usual: { metal: "copper" } })),
  typeCode("dutch", /(GPLKH?)/, () => ({ ...PAPER, usual: { metal: "copper" } })),
  typeCode("dutch", /((?:E(A)?)?X([VG])B)(?:-F2)?/, ([aluminium, sheath]) => ({
    metal: aluminium ? "aluminium" : "copper",
    insulation: "XLPE",
    ...PLAIN,
    oversheath: sheath === "V" ? "PVC" : "LSZH",
  })),
  // Belgian paper cable: impregnated, armoured, under jute. Recalled.
  typeCode("loose", /(E(A)?IAJB)/, ([aluminium]) => ({ ...PAPER, metal: aluminium ? "aluminium" : "copper" })),
  // Belgian medium voltage: C is a screen of wires, e a conducting layer and W a watertight PE sheath. Recalled.
  typeCode("dutch", /(E(A)?XECE?([VWG])B)/, ([aluminium, sheath]) => ({
    metal: aluminium ? "aluminium" : "copper",
    insulation: "XLPE",
    voltageRange: "medium",
    screen: "copper wires",
    armour: "none",
    oversheath: letter({ V: "PVC", W: "PE", G: "LSZH" }, sheath),
  })),
  rule(/AS ?(\d{1,3})(?![\dX])(?: ?MM2)?/, ([, area], reading) => {
    if (reading.said.area === undefined) return false;
    reading.say({ screenArea: Number(area) });
    return "second area";
  }),
];
