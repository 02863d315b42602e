import type { CircuitInput } from "../../inputs/labels";

export interface CatalogueCable {
  name: string;
  input: CircuitInput;
}

const cable = (name: string, ...parts: CircuitInput[]): CatalogueCable => ({
  name,
  input: Object.assign({}, ...parts) as CircuitInput,
});

const conductor = (
  metal: CircuitInput["conductor"],
  area: number,
  diameter: number,
  type?: CircuitInput["conductor type"],
): CircuitInput => ({
  conductor: metal,
  area,
  "conductor diameter": diameter,
  ...(type && { "conductor type": type }),
});

/** Insulation between its two screens, mm. */
const screened = (
  insulation: CircuitInput["insulation"],
  inner: number,
  thickness: number,
  outer: number,
): CircuitInput => ({
  insulation,
  "conductor screen thickness": inner,
  "insulation thickness": thickness,
  "insulation screen thickness": outer,
});

const sheath = (metal: CircuitInput["sheath"], thickness: number): CircuitInput => ({
  sheath: metal,
  "sheath thickness": thickness,
});
const oversheath = (material: CircuitInput["oversheath"], thickness: number): CircuitInput => ({
  oversheath: material,
  "oversheath thickness": thickness,
});

const wireArmour = (bedding: number, armour: CircuitInput["armour"], diameter: number): CircuitInput => ({
  "bedding thickness": bedding,
  armour,
  "armour wire diameter": diameter,
});

/**
 * ILLUSTRATIVE cables, to show how each construction is described. They are no manufacturer's, and no design should
 * rest on them. The two marked TB 880 and the 400 kV oil-filled one have the dimensions of those published examples.
 */
export const CATALOGUE: readonly CatalogueCable[] = [
  cable(
    "33 kV 1x300 Al XLPE",
    { voltage: 33 },
    conductor("aluminium", 300, 20.5, "compacted"),
    screened("XLPE", 0.7, 8, 0.7),
    { "screen bedding thickness": 0.3, "screen wires": 44, "screen wire diameter": 1 },
    oversheath("PE", 2.5),
  ),
  cable(
    "1 kV 2x16 Cu PVC SWA",
    { voltage: 1, cores: 2 },
    conductor("copper", 16, 5.1),
    { insulation: "PVC", "insulation thickness": 1, bedding: "PVC" },
    wireArmour(0.8, "steel wire", 1.25),
    oversheath("PVC", 1.6),
  ),
  cable(
    "1 kV 4x95 Cu XLPE SWA",
    { voltage: 1, cores: 4 },
    conductor("copper", 95, 11.5, "compacted"),
    { insulation: "XLPE", "insulation thickness": 1.1, bedding: "PVC" },
    wireArmour(1.4, "steel wire", 2),
    oversheath("PVC", 2.2),
  ),
  cable(
    "1 kV 3x185 Al XLPE sector",
    { voltage: 1, cores: 3 },
    conductor("aluminium", 185, 15.6, "sector"),
    { insulation: "XLPE", "insulation thickness": 1.6, "laid-up diameter": 35 },
    { "screen bedding thickness": 1.5, "screen area": 95 },
    oversheath("PVC", 2.5),
  ),
  cable(
    "1 kV 1x240 Cu XLPE",
    { voltage: 1 },
    conductor("copper", 240, 18.4, "compacted"),
    { insulation: "XLPE", "insulation thickness": 1.7 },
    oversheath("PVC", 1.7),
  ),
  cable(
    "1.5 kV d.c. 1x400 Al XLPE",
    { voltage: 1.5, system: "dc" },
    conductor("aluminium", 400, 23.2, "compacted"),
    { insulation: "XLPE", "insulation thickness": 2 },
    oversheath("PE", 2),
  ),
  cable(
    "11 kV 1x400 Cu XLPE AWA",
    { voltage: 11 },
    conductor("copper", 400, 23.4, "compacted"),
    screened("XLPE", 0.6, 3.4, 0.7),
    { "screen thickness": 0.1, bedding: "PVC" },
    wireArmour(1.2, "aluminium wire", 2),
    oversheath("PVC", 2.2),
  ),
  cable(
    "11 kV 3x185 Cu XLPE SWA",
    { voltage: 11, cores: 3, construction: "screened" },
    conductor("copper", 185, 16.1, "compacted"),
    screened("XLPE", 0.6, 3.4, 0.7),
    { "screen thickness": 0.1 },
    wireArmour(1.7, "steel wire", 2.5),
    oversheath("PE", 3.1),
  ),
  cable(
    "11 kV 3x95 Al paper belted",
    { voltage: 11, cores: 3, construction: "belted", "max temperature": 65 },
    conductor("aluminium", 95, 11.4, "sector"),
    { insulation: "solid paper", "insulation thickness": 2.4, "laid-up diameter": 33, "belt thickness": 1 },
    sheath("lead", 1.8),
    { "bedding thickness": 1.5, armour: "steel tape", "armour thickness": 1.6 },
    oversheath("jute", 2),
  ),
  cable(
    "33 kV 3x185 Cu paper screened",
    { voltage: 33, cores: 3, construction: "screened", "max temperature": 65 },
    conductor("copper", 185, 17.6),
    { insulation: "solid paper", "insulation thickness": 7, "screen thickness": 0.08 },
    sheath("lead", 3),
    wireArmour(2, "steel wire", 3.15),
    oversheath("PVC", 3.2),
  ),
  cable(
    "30 kV 3x630 Cu submarine (TB 880)",
    { voltage: 30, cores: 3, construction: "separate sheaths" },
    conductor("copper", 630, 30),
    screened("XLPE", 1, 8, 0.9),
    { "conductor tape thickness": 0.25, "screen bedding thickness": 1.1, "screen bedding resistivity": 12 },
    sheath("lead", 2.3),
    {
      "core jacket thickness": 2.5,
      "core jacket resistivity": 2.5,
      "core lay": 2152,
      "laid-up diameter": 134.9,
      "filler resistivity": 6,
    },
    wireArmour(1.2, "steel wire", 6),
    { "armour wires": 71, "armour lay": 1785 },
    oversheath("jute", 3),
  ),
  cable(
    "66 kV 1x500 Cu submarine",
    { voltage: 66 },
    conductor("copper", 500, 26.4, "compacted"),
    screened("XLPE", 1, 10, 1),
    sheath("lead", 2.2),
    wireArmour(3, "steel wire", 5),
    { "armour wires": 38, "armour lay": 900 },
    oversheath("jute", 3.5),
  ),
  cable(
    "132 kV 1x630 Cu XLPE (TB 880)",
    { voltage: 132 },
    conductor("copper", 630, 30.3),
    screened("XLPE", 1.5, 15.5, 1.3),
    { "conductor screen resistivity": 2.5, "insulation screen resistivity": 2.5 },
    sheath("aluminium", 0.8),
    oversheath("PE", 3.5),
  ),
  cable(
    "132 kV 1x1200 Al XLPE foil",
    { voltage: 132 },
    conductor("aluminium", 1200, 43.5, "Milliken"),
    screened("XLPE", 1.5, 15, 1.2),
    {
      "screen bedding thickness": 0.7,
      "screen wires": 60,
      "screen wire diameter": 1.6,
      "screen lay": 500,
      "separator thickness": 0.3,
    },
    sheath("aluminium", 0.2),
    oversheath("PE", 4),
  ),
  cable(
    "138 kV 3x1000 Cu oil pipe",
    { voltage: 138, frequency: 60, cores: 3, construction: "pipe", "max temperature": 85 },
    conductor("copper", 1000, 41.5, "Milliken"),
    {
      insulation: "oil-pressure paper",
      "insulation thickness": 12.8,
      screen: "stainless steel",
      "screen thickness": 0.13,
      "pipe inner diameter": 206,
      "pipe outer diameter": 219,
    },
    oversheath("PE", 2.8),
  ),
  cable(
    "275 kV 1x1600 Al XLPE corrugated",
    { voltage: 275 },
    conductor("aluminium", 1600, 51, "Milliken"),
    screened("XLPE", 2, 23, 1.5),
    { "screen bedding thickness": 2 },
    sheath("aluminium", 2.4),
    { "trough diameter": 109, "crest diameter": 124 },
    oversheath("PE", 5),
  ),
  cable(
    "400 kV 1x2000 Cu oil-filled",
    { voltage: 400, "max temperature": 85 },
    conductor("copper", 2000, 57.5, "Milliken"),
    { "conductor inner diameter": 12 },
    screened("oil-filled paper", 0.75, 23, 0.5),
    sheath("lead", 4),
    oversheath("PE", 4),
  ),
];
