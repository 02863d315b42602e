import { block, type Figure } from "./figure";

const source = "IEC 60364-5-52 (second-hand)";

const method = (name: string, size: string, listed: number): Figure => ({
  source,
  name: `${size} mm² copper XLPE by method ${name} (A)`,
  call: [
    "IEC_AMPACITY",
    block({ designation: `${size} Cu/XLPE/PVC 0.6/1 kV`, conditions: "IEC 60364", "reference method": name }),
  ],
  expected: listed,
  // The table names neither the conduit nor the cable, and the conduit's fill was chosen to meet method B1.
  within: Math.round((name.startsWith("B") ? 0.12 : 0.08) * listed),
  regression: true,
});

export default [
  method("B1", "3 x 1x95", 269),
  method("B2", "3x16", 80),
  method("B2", "3x240", 398),
  method("C", "3x95", 278),
  method("D1", "3x95", 197),
] satisfies Figure[];
