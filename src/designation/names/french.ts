import { metalOf, PLAIN, rule, typeCode } from "./reading";

/** NF C 32-321 and 32-322. A bare RVFV is the Spanish cable of the same build. */
export const FRENCH = [
  typeCode("french", /(?:U?[ -]?1000[ -]?)?((A)?R(?:[O0]?2V|(G?P|V)FV))/, ([aluminium, underTapes]) => ({
    metal: metalOf(aluminium),
    metalOpen: !aluminium,
    insulation: "XLPE",
    voltage: { u0: 0.6, u: 1 },
    voltageRange: "low",
    screen: "none",
    metalSheath: underTapes?.endsWith("P") ? "lead" : undefined,
    bedding: underTapes === "V" ? "PVC" : undefined,
    armour: underTapes ? "steel tape" : "none",
    oversheath: "PVC",
  })),
  // NF C 32-310's fire-resistant cable. IEC 60287 has no silicone rubber, so it is built as hard EPR. Recalled.
  typeCode("french", /(CR1)(?:[ /-]?C[12])?/, () => ({
    ...PLAIN,
    metal: "copper",
    usual: { insulation: "HEPR" },
    oversheath: "LSZH",
  })),
  rule(/U[ -]?1000(?!\d)/, (_, reading) => void reading.voltages.push({ u0: 0.6, u: 1 })),
];
