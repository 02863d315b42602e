/** Seeded circuits of every kind. Some are refused, which is an answer too. */
import type { Cell, Grid } from "../../src/cells/cell";
import { CATALOGUE } from "../../src/study/examples/catalogue";

export type Inputs = Record<string, Cell | Grid | undefined>;

/** Park and Miller's generator. */
let seed = 60287;
const random = (): number => (seed = (seed * 48271) % 2147483647) / 2147483647;

export const pick = <T>(...choices: readonly T[]): T => choices[Math.floor(random() * choices.length)];
export const between = (least: number, most: number): number =>
  Number((least + (most - least) * random()).toPrecision(3));
export const sometimes = <T>(chance: number, value: T): T | undefined => (random() < chance ? value : undefined);

// prettier-ignore
export const DESIGNATIONS = [
  "NA2XS(F)2Y 1x240 RM/25 12/20 kV", "N2XS2Y 1x95 RM/16 6/10 kV", "3x185 Cu XLPE SWA 6/10 kV", "3x95 Al XLPE 12/20 kV",
  "4x95 Cu XLPE SWA 0.6/1 kV", "NAYY-J 4x150 0,6/1 kV", "NYY 3x2.5", "1x300 Cu XLPE 0.6/1 kV", "YJV22-8.7/15kV 3x120",
  "1x630 Cu XLPE AWA 19/33 kV", "1x1000 Al XLPE 76/132 kV", "2x16 Cu PVC SWA 0.6/1 kV", "11kV 3c 185 Cu PILC SWA",
];

export const cable = (): Inputs =>
  random() < 0.5 ? { designation: pick(...DESIGNATIONS) } : ({ ...pick(...CATALOGUE).input } as Inputs);

const BANK = { "bank width": 2400, "bank height": 900, "bank resistivity": 0.8 };
const DUCT = { duct: "PE", "duct outer diameter": 200, "duct inner diameter": 176 };
// prettier-ignore
const TUNNEL = { "tunnel diameter": 3000, "tunnel length": 800, "air speed": 2, "inlet temperature": 20, depth: 6000 };

function underground(): Inputs {
  const soil = between(0.7, 2.2);
  const sources = (angle: number): Grid => [
    ["x", "depth", "heat", "angle"],
    [2500, 2400, between(10, 60), angle],
  ];
  // prettier-ignore
  const more = pick<Inputs>(
    {}, {}, {}, {}, {}, {}, {},
    { drying: pick("partial", "avoid"), "critical temperature": between(45, 60), "dry resistivity": 2.5 * soil },
    { "load factor": between(0.5, 0.9) },
    { "heat sources": sources(pick(0, 60, 90)) },
    { "heat sources": [["x", "depth", "temperature", "diameter"], [2500, 1500, 70, 200]], "thermal method": pick("field", undefined) },
    { "thermal method": "field", "load factor": sometimes(0.3, 0.7) },
    { "soil regions": [["top", "bottom", "resistivity"], [0, 250, between(1, 3)]] },
    { cover: between(600, 1200), depth: undefined },
  );
  return { depth: between(900, 1600), "soil resistivity": soil, ...more };
}

export function site(): Inputs {
  const ground = (installation: string, more?: Inputs) => () => ({ installation, ...underground(), ...more });
  const air = (more: Inputs) => () => more;
  // prettier-ignore
  const laid = pick<() => Inputs>(
    ground("buried"), ground("buried"), ground("buried"), ground("buried"), ground("backfill", BANK), ground("ducts", DUCT),
    ground("ducts", { duct: "160 mm PE" }), ground("duct bank", { ...BANK, ...DUCT }),
    air({ installation: "air", "solar radiation": sometimes(0.3, 900), mounting: sometimes(0.2, "clipped") }),
    air({ installation: pick("tray", "ladder", "solid tray", "bunched", "on perforated tray, touching") }),
    air({ installation: "trough", "trough perimeter": 3000 }), air({ installation: "ducts in air", ...DUCT }),
    air({ "reference method": pick("B1", "B2", "C", "E", "G") }),
    air({ installation: "tunnel", "soil resistivity": 1, ...TUNNEL }),
  )();
  const conditions = sometimes(0.3, pick("IEC 60502-2", "IEC 60364", "VDE", "NEC"));
  return {
    conditions,
    ambient: conditions ? undefined : between(5, 35),
    edition: sometimes(0.3, pick("2014", "TB 880")),
    formation: pick("trefoil", "trefoil", "flat", "touching trefoil"),
    bonding: pick("both ends", "single point", "cross bonded"),
    ...laid,
  };
}

// prettier-ignore
export const layout = (): Inputs => pick<Inputs>(
  {}, {}, {}, {}, { spacing: between(210, 400) }, { circuits: pick(2, 3), "circuit spacing": sometimes(0.7, between(650, 900)) },
  { "cables per phase": 2 }, { tiers: 2, "tier spacing": 400 }, { "rating factor": 0.9 },
);

// prettier-ignore
export const duty = (): Inputs => pick<Inputs>(
  {}, {}, { load: between(20, 500) }, { load: `${between(20, 200)} kW`, "power factor": 0.9, "supply voltage": sometimes(0.5, 0.4) },
  { load: between(20, 300), length: between(50, 3000), "max voltage drop": 3, "max sheath voltage": sometimes(0.5, 65) },
  { "fault current": between(5, 30), "fault duration": sometimes(0.9, 1) }, { "loss-load factor": 0.5 },
  { "emergency hours": 4, preload: between(10, 100) },
);

/** Inputs that many circuits have no use for. */
// prettier-ignore
const stray = (): Inputs => pick<Inputs>(
  { T4: 1.2 }, { T1: 0.5, T3: 0.08 }, { lambda1: 0.1 }, { Wd: 0.3 }, { transposed: true }, { "phase order": "RSTRST" },
  { "eddy method": "field" }, { "minor section p": 1.2 }, { trays: 2 }, { "armour lay": 600 }, { segments: 5 }, { system: "dc" },
  { "filler resistivity": 7 }, { "soil diffusivity": 6e-7 }, { phases: 1 }, { efficiency: 0.9 }, { "bank depth": 1300 },
  { "duct filling": "water" }, { absorption: 0.5 }, { "screen lay": 500 }, { "belt resistivity": 6 }, { frequency: 60 },
  { "max temperature": 80 }, { "oversheath thickness": 3 }, { "second spacing": 450 }, { "bonding length": 40 }, { ks: 0.8 },
);

export const circuit = (): Inputs => ({ ...cable(), ...site(), ...layout(), ...duty(), ...sometimes(0.4, stray()) });

/** A block of the single values, and then each table after its name. */
export function argumentsOf(inputs: Inputs): (Cell | Grid)[] {
  const given = Object.entries(inputs).filter(([, value]) => value !== undefined) as [string, Cell | Grid][];
  const block = given.filter(([, value]) => !Array.isArray(value)) as Grid;
  return [block, ...given.filter(([, value]) => Array.isArray(value)).flat()];
}
