/** The schedules that are timed. No two rows are alike, so nothing can be won by remembering answers. */
import type { Cell, Grid } from "../src/cells/cell";
import { EXAMPLE_CIRCUITS, exampleInput } from "../src/study/examples/circuits";
import type { CircuitInput } from "../src/inputs/labels";

export const site = (row: number): [depth: number, soil: number, ambient: number] => [
  800 + row / 100,
  0.8 + (row % 97) / 100,
  5 + (row % 23),
];

/** CIGRE TB 880's case 0-1 with eddy losses, with all 27 inputs stated. */
export function caseInput(row: number): CircuitInput {
  const [depth, soil, ambient] = site(row);
  return {
    edition: "TB 880",
    conductor: "copper",
    area: 630,
    "conductor diameter": 30.3,
    ks: 1,
    kp: 1,
    insulation: "XLPE",
    "tan delta": 0.001,
    "conductor screen thickness": 1.5,
    "conductor screen resistivity": 2.5,
    "insulation thickness": 15.5,
    "insulation resistivity": 3.5,
    "insulation screen thickness": 1.3,
    "insulation screen resistivity": 2.5,
    sheath: "aluminium",
    "sheath thickness": 0.8,
    "oversheath thickness": 3.5,
    "oversheath resistivity": 3.5,
    voltage: 132,
    frequency: 50,
    "max temperature": 90,
    ambient,
    installation: "buried",
    bonding: "both ends",
    formation: "trefoil",
    depth,
    "soil resistivity": soil,
  };
}

export function caseSchedule(rows: number): Grid {
  return [
    Object.keys(caseInput(0)),
    ...Array.from({ length: rows }, (_, row) => Object.values(caseInput(row)) as Cell[]),
  ];
}

/** The example schedule over and over, with its loads. Blanks are 0, as desktop Excel hands them over. */
export function mixedSchedule(rows: number): Grid {
  const inputs = EXAMPLE_CIRCUITS.map(exampleInput) as Record<string, Cell | undefined>[];
  const labels = [...new Set(inputs.flatMap(Object.keys))];
  const cells = inputs.map((input) => labels.map((label) => input[label] ?? 0));
  const ambient = labels.indexOf("ambient");
  const row = (index: number): Cell[] => {
    const base = cells[index % cells.length];
    return base.with(ambient, (base[ambient] as number) - index / rows);
  };
  return [labels, ...Array.from({ length: rows }, (_, index) => row(index))];
}

const SIZES = [35, 50, 70, 95, 120, 150, 185, 240];

/** Forty cables: five kinds, in as many naming systems, each in eight sizes. */
const DESIGNATIONS = SIZES.flatMap((area) => [
  { name: `NA2XS(F)2Y 1x${area}RM/16 12/20 kV`, area, kV: 20 },
  { name: `3x${area} Cu XLPE SWA 6/10 kV`, area, kV: 10 },
  { name: `4Cx${area} XLPE/SWA/PVC 0.6/1kV`, area, kV: 0.4 },
  { name: `NAYY-J 4x${area} 0,6/1 kV`, area, kV: 0.4 },
  { name: `YJV22-8.7/15kV 3x${area}`, area, kV: 10 },
]);

export const REGISTER_INPUTS = [
  ["conditions", "IEC 60502-2"],
  ["installation", "buried"],
  ["formation", "trefoil"],
  ["bonding", "both ends"],
];

/** A register as it comes: cables by name, in no order, under its own headings and with loads in kW. */
export function register(rows: number): Grid {
  const row = (index: number): Cell[] => {
    const { name, area, kV } = DESIGNATIONS[(index * 17) % DESIGNATIONS.length];
    const [depth, soil, ambient] = site(index);
    const amperes = area ** 0.6 * (4 + (index % 89) / 30);
    return [`W${index + 1}`, name, kV, Math.sqrt(3) * kV * amperes * 0.9, 0.9, depth, soil, ambient];
  };
  return [
    ["Cable No", "Cable Type", "Voltage (kV)", "Load (kW)", "Power Factor", "Depth (mm)", "Soil TR", "Ground Temp"],
    ...Array.from({ length: rows }, (_, index) => row(index)),
  ];
}
