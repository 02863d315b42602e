import { FIELD_LABELS } from "./field";
import type { Given } from "../spec";
import type { WithSources } from "../resolved/supplied";
import { CONDUCTOR_LABELS, COVERING_LABELS, INSULATION_LABELS, MULTICORE_LABELS, SCREEN_LABELS } from "./cable";
import { HEAT_LABELS, TUNNEL_LABELS } from "./heat";
import { AIR_LABELS, DUCT_LABELS, GROUND_LABELS, LAYING_LABELS } from "./installation";
import { ROUTE_LABELS } from "./route";
import { DUTY_LABELS, KNOWN_LABELS, SYSTEM_LABELS } from "./system";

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

/** A circuit as it was given, in the labels' units. Defaults are not filled in, so that they can be told apart. */
export type CircuitInput = Given<typeof CIRCUIT_LABELS> & WithSources;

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
