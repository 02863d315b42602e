import type { CircuitInput } from "../../inputs/labels";
import { CATALOGUE } from "./catalogue";

export interface ExampleCircuit {
  name: string;
  /** A name in the catalogue. */
  cable: string;
  /** The installation and the load. */
  input: CircuitInput;
}

const circuit = (name: string, cable: string, ...parts: CircuitInput[]): ExampleCircuit => ({
  name,
  cable,
  input: Object.assign({}, ...parts) as CircuitInput,
});

const ground = (
  installation: CircuitInput["installation"],
  depth: number,
  resistivity = 1.2,
  ambient = 15,
): CircuitInput => ({
  installation,
  depth,
  "soil resistivity": resistivity,
  ambient,
});
const air: CircuitInput = { installation: "air", ambient: 30 };
const laidOn = (installation: CircuitInput["installation"], circuits: number): CircuitInput => ({
  ...air,
  installation,
  circuits,
});
const duct = (material: CircuitInput["duct"], outer: number, inner: number): CircuitInput => ({
  duct: material,
  "duct outer diameter": outer,
  "duct inner diameter": inner,
});
const bank = (width: number, height: number, resistivity: number): CircuitInput => ({
  "bank width": width,
  "bank height": height,
  "bank resistivity": resistivity,
});
const trefoil = (bonding: CircuitInput["bonding"]): CircuitInput => ({ formation: "trefoil", bonding });
const flat = (spacing: number, bonding: CircuitInput["bonding"]): CircuitInput => ({
  formation: "flat",
  spacing,
  bonding,
});

/** ILLUSTRATIVE circuits, which between them use every construction and installation. */
export const EXAMPLE_CIRCUITS: readonly ExampleCircuit[] = [
  circuit("Wind farm export", "33 kV 1x300 Al XLPE", ground("buried", 1000), trefoil("both ends"), { load: 380 }),
  circuit("TB 880 case 0-1", "132 kV 1x630 Cu XLPE (TB 880)", ground("buried", 1000, 1, 20), trefoil("both ends"), {
    load: 700,
  }),
  circuit("Street lighting", "1 kV 2x16 Cu PVC SWA", ground("buried", 500), { load: 60 }),
  circuit("Pump house", "1 kV 4x95 Cu XLPE SWA", air, { mounting: "clipped", load: 210 }),
  circuit("Estate mains", "1 kV 3x185 Al XLPE sector", ground("ducts", 600), duct("PVC", 110, 100), {
    circuits: 2,
    "circuit spacing": 250,
    load: 200,
  }),
  circuit("Transformer tails", "1 kV 1x240 Cu XLPE", air, { formation: "trefoil", load: 520 }),
  circuit("Solar array", "1.5 kV d.c. 1x400 Al XLPE", ground("buried", 800), {
    formation: "two",
    spacing: 100,
    load: 480,
  }),
  circuit(
    "Switchroom link",
    "11 kV 1x400 Cu XLPE AWA",
    air,
    { installation: "trough", "trough perimeter": 1500 },
    trefoil("both ends"),
    { load: 600 },
  ),
  circuit("Town ring", "11 kV 3x185 Cu XLPE SWA", ground("buried", 800), { load: 330 }),
  circuit("Road crossing", "33 kV 1x300 Al XLPE", ground("ducts", 1500), duct("PE", 160, 141), trefoil("both ends"), {
    "cables per duct": 3,
    load: 340,
  }),
  circuit("Old town feeder", "11 kV 3x95 Al paper belted", ground("buried", 800), { load: 140 }),
  circuit("Heath feeder", "33 kV 3x185 Cu paper screened", ground("buried", 900), {
    drying: "avoid",
    "critical temperature": 45,
    load: 260,
  }),
  circuit("Dune feeder", "33 kV 1x300 Al XLPE", ground("buried", 1000), trefoil("single point"), {
    drying: "partial",
    "dry resistivity": 2.5,
    "critical temperature": 45,
    load: 350,
  }),
  circuit("Island link", "30 kV 3x630 Cu submarine (TB 880)", ground("buried", 1000, 0.7), {
    edition: "TB 880",
    load: 750,
  }),
  circuit("Strait crossing", "66 kV 1x500 Cu submarine", ground("buried", 1500, 0.7, 12), flat(15_000, "both ends"), {
    load: 520,
  }),
  circuit("Bridge span", "132 kV 1x630 Cu XLPE (TB 880)", air, trefoil("single point"), {
    "solar radiation": 1000,
    load: 800,
  }),
  circuit(
    "City double circuit",
    "132 kV 1x1200 Al XLPE foil",
    ground("duct bank", 1400),
    duct("PE", 160, 141),
    bank(1700, 600, 0.9),
    flat(220, "cross bonded"),
    { circuits: 2, "circuit spacing": 900, load: 700 },
  ),
  circuit("Harbour pipe", "138 kV 3x1000 Cu oil pipe", ground("buried", 1200, 0.9, 20), { load: 750 }),
  circuit(
    "Grid infeed",
    "275 kV 1x1600 Al XLPE corrugated",
    ground("backfill", 1200, 1.5),
    bank(1200, 600, 1),
    flat(350, "cross bonded"),
    { edition: "2014", load: 1000 },
  ),
  circuit("Supergrid link", "400 kV 1x2000 Cu oil-filled", ground("buried", 1000, 1, 10), flat(300, "cross bonded"), {
    load: 1300,
  }),
  circuit("Compressor", "1 kV 4x95 Cu XLPE SWA", laidOn("tray", 6), { trays: 2, load: 180 }),
  circuit("Cooling fans", "1 kV 4x95 Cu XLPE SWA", laidOn("solid tray", 4), { load: 170 }),
  circuit("Main switchboard", "1 kV 1x240 Cu XLPE", laidOn("ladder", 2), { formation: "trefoil", load: 450 }),
  circuit("Workshop sockets", "1 kV 2x16 Cu PVC SWA", air, { installation: "bunched", circuits: 5, load: 40 }),
  circuit("Roof plant", "1 kV 1x240 Cu XLPE", air, duct("PVC", 110, 100), {
    installation: "ducts in air",
    formation: "trefoil",
    "cables per duct": 3,
    load: 400,
  }),
  circuit("River tunnel", "132 kV 1x1200 Al XLPE foil", ground("tunnel", 6000), flat(250, "cross bonded"), {
    "tunnel diameter": 3000,
    "tunnel length": 800,
    "air speed": 2,
    "inlet temperature": 25,
    load: 1200,
  }),
];

/** An example's cable and installation together. */
export function exampleInput({ cable, input }: ExampleCircuit): CircuitInput {
  return { ...CATALOGUE.find(({ name }) => name === cable)?.input, ...input };
}
