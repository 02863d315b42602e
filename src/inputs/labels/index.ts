import { FIELD_LABELS } from "./field";
import type { Given } from "../spec";
import { DUTY_LABELS } from "./duty";
import type { LabelSpec } from "./label";
import { CONDUCTOR_LABELS, COVERING_LABELS, INSULATION_LABELS, MULTICORE_LABELS, SCREEN_LABELS } from "./cable";
import { HEAT_LABELS, TUNNEL_LABELS } from "./heat";
import { AIR_LABELS, DUCT_LABELS, GROUND_LABELS, LAYING_LABELS } from "./installation";
import { ROUTE_LABELS } from "./route";
import { KNOWN_LABELS, SYSTEM_LABELS } from "./system";

/** Every label that describes a cable and its installation. */
export const CIRCUIT_LABELS = {
  ...SYSTEM_LABELS,
  ...CONDUCTOR_LABELS,
  ...INSULATION_LABELS,
  ...SCREEN_LABELS,
  ...MULTICORE_LABELS,
  ...COVERING_LABELS,
  ...LAYING_LABELS,
  ...GROUND_LABELS,
  ...FIELD_LABELS,
  ...DUCT_LABELS,
  ...AIR_LABELS,
  ...HEAT_LABELS,
  ...TUNNEL_LABELS,
  ...DUTY_LABELS,
  ...ROUTE_LABELS,
  ...KNOWN_LABELS,
};

export type Label = keyof typeof CIRCUIT_LABELS;

export const LABELS = Object.keys(CIRCUIT_LABELS) as readonly Label[];

export const specOf = (label: Label): LabelSpec => CIRCUIT_LABELS[label];

export const labelsWhere = (test: (spec: LabelSpec) => unknown): Label[] =>
  LABELS.filter((label) => test(specOf(label)));

/** A circuit's values in the labels' units, whether as given or resolved. Defaults are not filled in. */
export type InputValues = Readonly<Given<typeof CIRCUIT_LABELS>>;

/** A circuit as it was given. Resolved inputs have a `given`, so they cannot be taken for it. */
export type CircuitInput = Given<typeof CIRCUIT_LABELS> & { given?: never };

/** All that a cable may be built from, which makes it safe to share. */
export type CableInputs = {
  readonly [L in Label as (typeof CIRCUIT_LABELS)[L]["stage"] extends "cable" ? L : never]?: InputValues[L];
};

/** The labels of the cable's own parts, from the conductor outward. */
export const PART_LABELS = Object.keys({
  ...CONDUCTOR_LABELS,
  ...INSULATION_LABELS,
  ...SCREEN_LABELS,
  ...MULTICORE_LABELS,
  ...COVERING_LABELS,
}) as readonly Label[];

export const LABEL_GROUPS: readonly { title: string; labels: Label[] }[] = Object.entries({
  System: SYSTEM_LABELS,
  Conductor: CONDUCTOR_LABELS,
  Insulation: INSULATION_LABELS,
  "Screen and sheath": SCREEN_LABELS,
  Cores: MULTICORE_LABELS,
  "Armour and coverings": COVERING_LABELS,
  Laying: LAYING_LABELS,
  Surroundings: { ...GROUND_LABELS, ...FIELD_LABELS, ...HEAT_LABELS },
  "Ducts and banks": DUCT_LABELS,
  Air: AIR_LABELS,
  Tunnel: TUNNEL_LABELS,
  Duty: DUTY_LABELS,
  Route: ROUTE_LABELS,
  "Known values": KNOWN_LABELS,
}).map(([title, specs]) => ({ title, labels: Object.keys(specs) as Label[] }));
