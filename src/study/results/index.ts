/** The quantities that IEC_RESULT and a schedule's `outputs` can name. They are the governing cable's, at the rating. */
import type { Purposes } from "../../inputs/situation";
import { conductorWithstand, screenWithstand } from "../rating/fault";
import { FIELD_RESULTS } from "./field";
import { HEAT_RESULTS } from "./heat";
import { parallelResistance } from "../../cross-section/solver/losses";
import { missing } from "../../inputs/resolved/missing";
import { phaseFactor } from "../../inputs/resolved/power";
import { type Quantity, quantity } from "./quantity";
import { externalResistance } from "../../cross-section/solver/solution";
import { ROUTE_RESULTS } from "./route";
import type { CableState } from "../../cable/state";
import type { Study } from "../rating/study";

const held = (unit: string, help: string, key: keyof CableState, aliases?: string[]): Quantity =>
  quantity(unit, help, ({ rated }) => rated.governing[key], aliases);

function sheathResistance({ rated: { circuit, governing } }: Study): number | undefined {
  if (!Number.isNaN(governing.Rs)) return governing.Rs;
  const parts = [circuit.cable.screen, circuit.cable.sheath].filter((part) => part !== undefined);
  return parts.length > 0 ? parallelResistance({ parts }, governing) : undefined;
}

function power({ rating, input }: Study): number {
  const kV = input["supply voltage"] ?? input.voltage ?? missing("voltage");
  return (phaseFactor(input) * kV * rating) / 1000;
}

const emergencyCurrent = ({ emergency, rated }: Study): number => emergency.I2 * rated.circuit.scale;

const CYCLIC = { needs: ["loss-load factor"], purposes: ["cyclic", "transient"] } as const;
const EMERGENCY = {
  needs: ["emergency hours"],
  purposes: ["emergency", "emergency limit", "preload", "transient"],
} as const;
const WITHSTAND = { needs: ["fault duration"], purposes: ["withstand"] } as const;

export const RESULTS = {
  rating: quantity("A", "Continuous rating of each phase.", ({ rating }) => rating, ["ampacity", "I"]),
  "cable rating": quantity(
    "A",
    "One cable's share of it.",
    ({ rating, input }) => rating / (input["cables per phase"] ?? 1),
  ),
  "group factor": quantity(
    "",
    "The published factor for a group on a tray, a wall or in a bunch; 1 where none is applied.",
    ({ rated }) => rated.circuit.installation.factor,
  ),
  power: { ...quantity("MVA", "The circuit's power at that rating.", power, ["MVA"]), purposes: ["power"] },
  R0: quantity("Ω/m", "D.c. resistance at 20 °C.", ({ rated }) => rated.circuit.cable.conductor.R0),
  Rdc: held("Ω/m", "D.c. resistance at the working temperature.", "Rdc", ["R'"]),
  ks: quantity("", "Skin effect coefficient.", ({ rated }) => rated.circuit.cable.conductor.ks),
  kp: quantity("", "Proximity effect coefficient.", ({ rated }) => rated.circuit.cable.conductor.kp),
  ys: held("", "Skin effect factor.", "ys"),
  yp: held("", "Proximity effect factor.", "yp"),
  R: held("Ω/m", "A.c. resistance.", "R", ["Rac", "ac resistance"]),
  C: quantity("F/m", "Capacitance of one core.", ({ rated }) => rated.circuit.dielectric.C, ["capacitance"]),
  Wd: held("W/m", "Dielectric loss of one core.", "Wd", ["dielectric loss"]),
  Wc: held("W/m", "Loss in one conductor.", "Wc", ["conductor loss"]),
  "total loss": held("W/m", "All the heat of one cable.", "W", ["W"]),
  Rs: quantity("Ω/m", "Resistance of the metals that carry induced current, in parallel.", sheathResistance, [
    "sheath resistance",
  ]),
  X: quantity("Ω/m", "Sheath reactance.", ({ rated: { circuit } }) => {
    const X = circuit.losses.circulation?.X;
    return X === Infinity ? undefined : X;
  }),
  lambda1: held("", "Sheath loss factor.", "lambda1", ["sheath loss factor"]),
  "lambda1 circulating": held("", "Its part from circulating currents, as computed.", "circulating", ["lambda1'"]),
  "lambda1 eddy": held("", "Its part from eddy currents, as computed.", "eddy", ["lambda1''"]),
  lambda2: held("", "Armour or pipe loss factor.", "lambda2", ["armour loss factor"]),
  T1: held("K·m/W", "Inside the first metal, with any factor 1.07 or 1.16.", "T1"),
  T2: held("K·m/W", "Between metals.", "T2"),
  T3: held("K·m/W", "Outside the last metal, with any factor 1.6.", "T3"),
  T4: quantity("K·m/W", "External, with ducts and neighbours, in moist soil.", ({ rated }) =>
    externalResistance(rated.circuit, rated.governing),
  ),
  "conductor temperature": held(
    "°C",
    "The conductor; below its limit where drying is avoided.",
    "conductorTemperature",
  ),
  "screen temperature": held("°C", "The first metal over the insulation.", "screenTemperature"),
  "sheath temperature": held("°C", "The sheath, or the screen if there is none.", "sheathTemperature"),
  "armour temperature": quantity("°C", "The armour or pipe.", ({ rated: { circuit, governing } }) =>
    (circuit.cable.armour ?? circuit.cable.pipe) ? governing.armourTemperature : undefined,
  ),
  "surface temperature": held("°C", "The cable's surface.", "surfaceTemperature"),
  "duct temperature": quantity(
    "°C",
    "The mean of the air or water in the duct.",
    ({ rated: { circuit, governing } }) => (circuit.installation.duct ? governing.ductTemperature : undefined),
  ),
  "overall diameter": quantity("mm", "Over the cable.", ({ rated }) => rated.circuit.cable.trueDiameter, [
    "De",
    "outer diameter",
  ]),
  "cyclic factor": { ...quantity("", "M for the loss-load factor.", ({ cycle }) => cycle.M, ["M"]), ...CYCLIC },
  "cyclic rating": {
    ...quantity("A", "The highest peak of such a cycle.", ({ cycle, rating }) => cycle.M * rating, ["cyclic"]),
    ...CYCLIC,
  },
  "emergency rating": {
    ...quantity("A", "For the emergency hours, after the preload.", emergencyCurrent, ["emergency"]),
    ...EMERGENCY,
  },
  "conductor withstand": {
    ...quantity("kA", "Adiabatic short-circuit current for the fault duration.", ({ rated }) =>
      conductorWithstand(rated),
    ),
    ...WITHSTAND,
  },
  "screen withstand": {
    ...quantity("kA", "The same of one core's screen and sheath.", ({ rated }) => screenWithstand(rated)),
    ...WITHSTAND,
  },
  ...FIELD_RESULTS,
  ...HEAT_RESULTS,
  ...ROUTE_RESULTS,
  "smallest size": {
    unit: "mm²",
    help: "The least standard area of such a cable that passes the load, any fault and the route's limits.",
    aliases: ["minimum size", "smallest area"],
    needs: ["load"],
    of: ({ sizing }) => sizing?.area,
    findings: ({ sizing }) => sizing?.findings ?? [],
  },
} as const satisfies Record<string, Quantity>;

export type ResultName = keyof typeof RESULTS;

export const quantityOf = (name: ResultName): Quantity => RESULTS[name];

/** Those of a continuous rating with these results beside it. */
export const purposesOf = (results: readonly ResultName[] = []): Purposes => [
  "load",
  "fault",
  "limits",
  ...results.flatMap((name) => quantityOf(name).purposes ?? []),
];

/** Those of a rating of which any result may be asked. */
export const ALL_PURPOSES = purposesOf(Object.keys(RESULTS) as ResultName[]);
