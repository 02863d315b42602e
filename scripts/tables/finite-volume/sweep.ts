/** Seeded random circuits, and how hot the finite-volume model gets at the ratings that IEC 60853-2 gives them. */
import fc from "fast-check";
import { cableOf } from "../../../src/cable/build";
import { buildCircuit } from "../../../src/cross-section/circuit/build";
import { finish } from "../../../src/numerics/work";
import { resolve } from "../../../src/cross-section/inputs/resolve";
import { CATALOGUE } from "../../../src/study/examples/catalogue";
import type { CircuitInput } from "../../../src/inputs/labels";
import { studyOf } from "../../../src/study/rating/study";
import { circuitRatio, cycleOf, cycleFindings } from "../../../src/cross-section/transient/cyclic";
import { steppingFindings } from "../../../src/cross-section/transient/findings";
import { emergencyRating, emergencyFindings, steppedTemperature } from "../../../src/cross-section/transient/emergency";
import { attempt, InputError, isNote } from "../../../src/findings";
import { finiteVolumeModel } from "./model";
import { groupMargins, type RecordMargin, recordMargins } from "./records";

const light = (voltage: number, area: number, insulation: number, screen?: number): CircuitInput => ({
  voltage,
  area,
  conductor: "aluminium",
  insulation: "XLPE",
  "insulation thickness": insulation,
  "screen area": screen,
  oversheath: "PE",
  "oversheath thickness": 1.8,
});

/** The model has no oil, in a conductor or a pipe. */
const HEAVY = CATALOGUE.map(({ input }) => input).filter(
  ({ construction, insulation }) => construction !== "pipe" && insulation !== "oil-filled paper",
);
const LIGHT = [
  light(1, 16, 0.7),
  light(1, 70, 1.1),
  light(11, 50, 3.4, 16),
  light(11, 95, 3.4, 16),
  light(20, 240, 5.5, 25),
];

export const INSTALLATIONS = ["buried", "backfill", "ducts", "duct bank", "air", "trough"] as const;

const pick = fc.constantFrom;
const choices = fc.record({
  cable: fc.oneof(pick(...LIGHT), pick(...HEAVY)),
  formation: pick(...(["trefoil", "flat"] as const)),
  bonding: pick(...(["both ends", "single point"] as const)),
  gap: pick(0, 0, 1, 3),
  circuits: pick(1, 1, 2, 3),
  bundled: pick(false, false, true),
  duct: pick(...(["PE", "PE", "PVC", "earthenware"] as const)),
  bore: pick(1.5, 2.5, 4, 6),
  depth: pick(600, 1000, 2000),
  soil: pick(0.7, 1, 1.5, 2.5),
  bank: pick(0.6, 1, 1.2),
  preload: pick(0, 0.5, 0.7, 0.9),
  extra: pick(0, 15),
  peakHours: pick(2, 6, 12),
  night: pick(0, 0.3, 0.6),
});
type Choice = typeof choices extends fc.Arbitrary<infer Value> ? Value : never;

function assemble({ cable, gap, depth, ...chosen }: Choice, installation: CircuitInput["installation"]): CircuitInput {
  const plain = { ...cable, bonding: chosen.bonding, ambient: 15, depth, "soil resistivity": chosen.soil };
  const { diameter, cores } = cableOf(resolve(plain));
  const inAir = installation === "air" || installation === "trough";
  const ducted = installation === "ducts" || installation === "duct bank";
  const banked = installation === "backfill" || installation === "duct bank";
  const bundle = ducted && chosen.bundled && !cores;
  const bore = Math.max(Math.min(chosen.bore * diameter, 200), (bundle ? 2.6 : 1.5) * diameter);
  const D = ducted ? 1.14 * bore : diameter;
  const lone = cores !== undefined || bundle;
  const spacing = D * (1 + gap);
  const width = D + (lone ? 0 : chosen.formation === "flat" ? 2 * spacing : spacing);
  const circuits = inAir ? 1 : chosen.circuits;
  const across = circuits * (width + 200);
  const height = Math.max(across / 2.5, (chosen.formation === "flat" ? D : 1.4 * width) + 200);
  return {
    ...plain,
    installation,
    formation: cores ? undefined : bundle ? "trefoil" : chosen.formation,
    spacing: gap > 0 && !lone ? spacing : undefined,
    circuits,
    "circuit spacing": circuits > 1 ? width + 200 : undefined,
    depth: depth + height / 2,
    ...(ducted && { duct: chosen.duct, "duct inner diameter": bore, "duct outer diameter": D }),
    ...(ducted && { "cables per duct": bundle ? 3 : 1 }),
    ...(banked && { "bank width": across, "bank height": height, "bank resistivity": chosen.bank }),
    ...(installation === "trough" && { "trough perimeter": 1000 + 2 * across }),
  };
}

export interface Margin {
  input: CircuitInput;
  kind: "emergency" | "cyclic" | "stepped" | RecordMargin["kind"];
  hours: number;
  /** K by which the model is hotter than the limit, or than the stepped temperature. */
  over: number;
  warned: boolean;
}

const DURATIONS = [0.25, 0.5, 1, 2, 6, 24, 100];
const STEPS = 300;
/** A cycle runs for this many days from its r.m.s. load, in steps of 5 minutes. */
const [DAYS, AN_HOUR] = [5, 12];

function margins(circuit: CircuitInput, { preload, extra, peakHours, night }: Choice): Margin[] {
  const input = { ...circuit, "emergency temperature": buildCircuit(resolve(circuit)).limit + extra };
  const { rated, transient } = finish(studyOf(resolve(input)));
  const model = finiteVolumeModel(rated);
  const found = DURATIONS.flatMap((hours): Margin[] => {
    const rating = attempt(() => emergencyRating(transient, hours, preload * rated.current, "hours"));
    if (rating instanceof InputError) return [];
    const end = model(rating.preload, new Array<number>(STEPS).fill(rating.I2), (3600 * hours) / STEPS)[STEPS - 1];
    const warned = !emergencyFindings(transient, rating).every(isNote);
    const held = new Array<number>(48).fill(rating.I2);
    const steppingWarned = steppingFindings(transient, rating.preload, held, (3600 * hours) / held.length).length > 0;
    return [
      { input, kind: "emergency", hours, over: end - rating.limit, warned },
      { input, kind: "stepped", hours, over: end - steppedTemperature(transient, rating), warned: steppingWarned },
    ];
  });
  const day = Array.from({ length: 24 }, (_, hour) => (hour >= 24 - peakHours ? 1 : night));
  const cycle = cycleOf(day, circuitRatio(transient));
  const peak = cycle.M * rated.current;
  const currents = Array.from({ length: DAYS * 24 * AN_HOUR }, (_, k) => peak * day[Math.floor(k / AN_HOUR) % 24]);
  const hottest = Math.max(...model(peak * Math.sqrt(cycle.mu), currents, 3600 / AN_HOUR).slice(-24 * AN_HOUR));
  const warned = cycleFindings(day, cycle, transient).length > 0;
  const duty = { preload, peakHours, night };
  const records = [...recordMargins(transient, model, duty), ...groupMargins(input, duty)];
  return [
    ...found,
    { input, kind: "cyclic", hours: peakHours, over: hottest - rated.circuit.limit, warned },
    ...records.map((margin) => ({ ...margin, input, warned: false })),
  ];
}

/** `count` circuits in each installation, less any that the solver refuses. `change` overrides their inputs. */
export function sweep(count: number, change: CircuitInput = {}, installations = [...INSTALLATIONS]): Margin[] {
  return installations.flatMap((installation) =>
    fc.sample(choices, { seed: 60853 + INSTALLATIONS.indexOf(installation), numRuns: count }).flatMap((choice) => {
      const found = attempt(() => margins({ ...assemble(choice, installation), ...change }, choice));
      return found instanceof InputError ? [] : found;
    }),
  );
}
