/** The reference conditions of published rating tables, which `conditions` lays under all other inputs. */
import type { Draft } from "./draft";
import type { CircuitInput, Label } from "../labels";
import type { ConditionsName } from "../words/conditions";
import { isInAir } from "./kinds";

interface Conditions {
  /** As the steps show it. */
  source: string;
  /** Hz. */
  frequency: number;
  ground: CircuitInput;
  air: CircuitInput;
  /** Air for cables of up to `kV`, where it differs. */
  lowVoltage?: { kV: number; air: CircuitInput };
  /** Values that are recalled, and not confirmed from a publication. */
  recalled?: { ground: readonly Label[]; air: readonly Label[] };
}

const WIRING_RULES = {
  frequency: 50,
  ground: { ambient: 20, "soil resistivity": 2.5, depth: 700 },
  air: { ambient: 30 },
};

export const CONDITIONS: Readonly<Record<ConditionsName, Conditions>> = {
  "IEC 60502-2": {
    source: "conditions of IEC 60502-2",
    frequency: 50,
    ground: { ambient: 20, "soil resistivity": 1.5, depth: 800 },
    air: { ambient: 30 },
  },
  "IEC 60364": {
    source: "conditions of IEC 60364-5-52",
    ...WIRING_RULES,
  },
  "BS 7671": { source: "conditions of BS 7671", ...WIRING_RULES },
  NEC: {
    source: "conditions of the NEC",
    frequency: 60,
    ground: { ambient: 20, "soil resistivity": 0.9, depth: 900 },
    air: { ambient: 40 },
    lowVoltage: { kV: 2, air: { ambient: 30 } },
    recalled: { ground: ["depth"], air: ["ambient"] },
  },
  // german.ts adds the drying.
  VDE: {
    source: "conditions of German practice",
    frequency: 50,
    ground: { ambient: 20, "soil resistivity": 1, depth: 700, "load factor": 0.7 },
    air: { ambient: 30 },
    recalled: { ground: ["ambient", "soil resistivity", "depth", "load factor"], air: ["ambient"] },
  },
};

/** What every set of conditions supplies in the ground. */
export const OF_CONDITIONS = Object.keys(WIRING_RULES.ground) as readonly Label[];

export function supplyConditions(draft: Draft): void {
  const { conditions: name, installation, system, voltage = Infinity } = draft.input;
  if (name === undefined) return;
  const conditions = CONDITIONS[name];
  const { source, lowVoltage, recalled } = conditions;
  if (system !== "dc") draft.supply("frequency", conditions.frequency, source);
  if (installation === undefined) return;
  const medium = isInAir(installation) ? "air" : "ground";
  const values = medium === "air" && lowVoltage && voltage <= lowVoltage.kV ? lowVoltage.air : conditions[medium];
  for (const key in values) {
    const label = key as Label;
    if (label === "depth" && draft.input.cover !== undefined) continue;
    if (installation === "tunnel" && (label === "depth" || label === "load factor")) continue;
    draft.supply(label, values[label], recalled?.[medium].includes(label) ? `${source} (recalled)` : source);
  }
}
