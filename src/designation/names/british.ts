import { letter, metalOf, PAPER, typeCode, WIRE } from "./reading";

const INDIAN_ARMOUR = {
  W: "steel wires",
  WW: "steel wires",
  F: "flat steel wires",
  FF: "flat steel wires",
  WA: "aluminium wires",
  FA: "aluminium wires",
} as const;

/** Indian codes (IS 1554, IS 7098), which serve for every voltage, and British trade names. */
export const BRITISH = [
  typeCode(
    "indian",
    /((A)?(2X|Y)(CE?)?Y?(WA|FA|WW|FF|W|F)(Y|2Y))/,
    ([aluminium, insulation, screen, armour, oversheath]) => ({
      metal: metalOf(aluminium),
      insulation: insulation === "Y" ? "PVC" : "XLPE",
      screen: screen ? "copper tape" : undefined,
      voltageRange: screen ? "medium" : undefined,
      armour: letter(INDIAN_ARMOUR, armour),
      oversheath: oversheath === "Y" ? "PVC" : "PE",
    }),
  ),
  typeCode("indian", /((A)?(2X|Y)Y)/, ([aluminium, insulation]) => ({
    metal: metalOf(aluminium),
    insulation: insulation === "Y" ? "PVC" : "XLPE",
    armour: "none",
    oversheath: "PVC",
  })),
  typeCode(
    "british",
    /(PI(LC|LS(?!W)|L(?=SWA|D?STA)|CAS|SAS|AS)(?:[ /]?(SWA|D?STA|DWA|WA|TA)(?:S|&S)?)?)/,
    ([sheath = "", armour]) => ({
      insulation: "paper",
      metalSheath: sheath.startsWith("L") ? PAPER.metalSheath : sheath === "CAS" ? "corrugated aluminium" : "aluminium",
      armour: armour ? (armour.endsWith("WA") ? "steel wires" : "steel tape") : undefined,
    }),
  ),
  // Screened paper cores, each in its own lead.
  typeCode("british", /(HSL)(?:[ /]?(SWA))?/, ([wires]) => ({
    insulation: "paper",
    belted: false,
    metalSheath: "lead",
    armour: wires ? "steel wires" : undefined,
    usual: { cores: 3 },
  })),
  // The makers' letters for BS 480: aluminium, paper, lead or its alloy, tapes or wires, and a serving. Recalled.
  typeCode("british", /((A)?PLY?(ST|SW|DW)S?)/, ([aluminium, armour]) => ({
    insulation: "paper",
    metal: aluminium ? "aluminium" : undefined,
    metalSheath: "lead",
    armour: armour === "ST" ? "steel tape" : "steel wires",
  })),
  typeCode("british", /(6491([XB]))/, ([kind]) => ({
    ...WIRE,
    metal: "copper",
    insulation: kind === "X" ? "PVC" : "XLPE",
  })),
  typeCode("british", /(6181(XY|XB|Y|B))/, ([kind = ""]) => ({
    ...WIRE,
    metal: "copper",
    insulation: kind === "Y" ? "PVC" : "XLPE",
    oversheath: kind.endsWith("Y") ? "PVC" : "LSZH",
  })),
  typeCode("british", /(694([2-5])(XL|X|LSH|LSF|B))/, ([cores, kind = ""]) => ({
    metal: "copper",
    cores: Number(cores),
    insulation: kind === "X" ? undefined : "XLPE",
    usual: { insulation: "XLPE" },
    voltageRange: "low",
    armour: "steel wires",
    oversheath: kind.startsWith("X") ? "PVC" : "LSZH",
  })),
];
