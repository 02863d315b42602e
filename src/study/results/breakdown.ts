/** Where the governing cable's heat is made, and where its temperature falls. */
import type { Zone } from "../../cable/types";
import type { Solution } from "../../cross-section/solver/solution";
import { driedRise, sunRise } from "../../cross-section/solver/temperatures";

export interface Portion {
  name: string;
  value: number;
}

const present = (portions: Portion[]): Portion[] => portions.filter(({ value }) => value > 1e-9);

/** W/m of one cable; they sum to its total loss. */
export function losses({ circuit, governing }: Solution): Portion[] {
  const { n, Wc, Wd, lambda1, lambda2 } = governing;
  return present([
    { name: "conductor", value: n * Wc },
    { name: "dielectric", value: n * Wd },
    { name: circuit.cable.sheath ? "sheath" : "screen", value: n * Wc * lambda1 },
    { name: circuit.losses.pipe ? "pipe" : "armour", value: n * Wc * lambda2 },
  ]);
}

/** K across each layer, outward; they sum to the conductor's rise over the ambient. */
export function temperatureDrops({ circuit, governing: state }: Solution): Portion[] {
  const { thermal, parts } = circuit.cable;
  const { air, duct } = circuit.installation;
  const layers = parts.filter((part) => part.metal === undefined);
  const resistances: { name: string; zone: Zone; T: number }[] = [
    ...(thermal.shared ? [{ name: "insulation", zone: "T1" as const, T: thermal.shared.T }] : []),
    ...layers.filter(({ perCore }) => perCore),
    ...(thermal.filler ? [{ name: "fillers and bedding", ...thermal.filler }] : []),
    ...(thermal.gap ? [{ name: `${thermal.gap.filling} in the pipe`, zone: thermal.gap.zone, T: state.pipeGap }] : []),
    ...layers.filter(({ perCore }) => !perCore),
  ];
  const drops: [Zone, number][] = [
    ["T1", state.conductorTemperature - state.screenTemperature],
    ["T2 inner", state.screenTemperature - state.sheathTemperature],
    ["T2 outer", state.sheathTemperature - state.armourTemperature],
    ["T3", state.armourTemperature - state.surfaceTemperature],
  ];
  const inside = drops.flatMap(([zone, drop]) => {
    const within = resistances.filter((one) => one.zone === zone);
    const total = within.reduce((sum, { T }) => sum + T, 0);
    // A known T2 or T3 may have no layers to be spread over.
    return total > 0
      ? within.map(({ name, T }) => ({ name, value: (drop * T) / total }))
      : { name: zone.slice(0, 2), value: drop };
  });
  const local = state.localT4 * state.W + sunRise(circuit, state);
  const wall = duct && circuit.known.T4 === undefined ? duct.cables * duct.wall * state.W : 0;
  const shared = driedRise(circuit, state.sharedRise, state);
  // Sources take their share of any dry zone.
  const sources = circuit.sources && shared > 0 ? (shared * state.outsideRise) / state.sharedRise : 0;
  return present([
    ...inside,
    { name: "space in the duct", value: state.ductGap * state.W },
    { name: "duct wall", value: wall },
    { name: "air", value: local - state.ductGap * state.W - wall },
    { name: air ? "trough" : circuit.tunnel ? "tunnel" : "ground", value: shared - sources },
    { name: "heat sources", value: sources },
  ]);
}
