/** One cable's thermal resistances and temperatures, from the ambient inward. */
import { dryingAt } from "../field/drying";
import { airResistance, surfaceRise } from "../../standards/iec60287-2-1/air";
import { gapResistance } from "../../standards/iec60287-2-1/ducts";
import type { Circuit } from "../circuit/build";
import type { CableState } from "../../cable/state";

/** In air T4 grows without bound as the heat falls to nothing; this little (W/m) raises no temperature. */
const LEAST_HEAT = 1e-12;
/** The standard's first guess of a surface's rise in air: 2⁴ K. */
const FIRST_AIR_RISE = 16;

export function guessTemperatures(state: CableState, ambient: number, conductor: number): CableState {
  const outside = ambient + 0.8 * (conductor - ambient);
  state.conductorTemperature = conductor;
  state.screenTemperature = state.sheathTemperature = state.armourTemperature = state.surfaceTemperature = outside;
  state.ductTemperature = state.pipeTemperature = outside;
  state.W = NaN;
  return state;
}

function localResistance({ installation: { duct, air, layout }, known }: Circuit, state: CableState): number {
  // In the ground a known T4 is the whole of the heating matrix.
  if (known.T4 !== undefined) return air ? known.T4 : 0;
  const cables = duct?.cables ?? 1;
  if (duct) state.ductGap = cables * gapResistance(duct.constants, duct.De, state.ductTemperature);
  const inside = duct ? state.ductGap + cables * duct.wall : 0;
  if (!air) return inside;
  const heat = cables * Math.max(state.W + air.sun, LEAST_HEAT);
  const rise = Number.isNaN(heat) ? FIRST_AIR_RISE : surfaceRise(layout.diameter, air.h, heat);
  return inside + cables * airResistance(layout.diameter, air.h, rise);
}

/** The part of a cable's local T4 that lies outside any duct. */
export function outerResistance({ installation: { duct }, known }: Circuit, state: CableState): number {
  return duct && known.T4 === undefined ? state.localT4 - state.ductGap - duct.cables * duct.wall : state.localT4;
}

/** The rise (K) from the sun, whose heat does not cross a duct's wall. */
export function sunRise(circuit: Circuit, state: CableState): number {
  const sun = circuit.installation.air?.sun;
  return sun ? sun * outerResistance(circuit, state) : 0;
}

export function updateThermalResistances(circuit: Circuit, state: CableState): void {
  const { known, installation } = circuit;
  const { T1, T2Inner, T2Outer, T3, gap } = circuit.cable.thermal;
  if (gap) state.pipeGap = gapResistance(gap.constants, gap.De, state.pipeTemperature);
  state.T1 = known.T1 ?? T1 * installation.t1Factor;
  state.T2Inner = known.T2 === undefined ? T2Inner : 0;
  state.T2Outer = known.T2 ?? T2Outer + (gap?.zone === "T2 outer" ? state.pipeGap : 0);
  state.T3 = known.T3 ?? T3 * installation.t3Factor + (gap?.zone === "T3" ? state.pipeGap : 0);
  state.T2 = state.T2Inner + state.T2Outer;
  state.lambda1 = state.screenLambda + state.sheathLambda;
  state.localT4 = localResistance(circuit, state);
}

/** The ground's rise (K), greater than the moist `rise` once the soil has begun to dry. 1.4.2. */
export function driedRise({ installation }: Circuit, rise: number, state?: CableState): number {
  const drying = state ? dryingAt(state, installation.drying) : installation.drying;
  return drying?.mode === "partial" ? Math.max(rise, drying.v * rise - (drying.v - 1) * drying.rise) : rise;
}

/** Sets every temperature from the losses, and gives the largest change (K). */
export function updateTemperatures(circuit: Circuit, state: CableState): number {
  const { ambient } = circuit.installation;
  const { gap } = circuit.cable.thermal;
  const { n, W, Wc, Wd } = state;
  const underArmour = n * (Wc * (1 + state.lambda1) + Wd);
  const surface = ambient + driedRise(circuit, state.sharedRise, state) + state.localT4 * W + sunRise(circuit, state);
  const armour = surface + W * state.T3;
  const sheath = armour + underArmour * state.T2Outer;
  const screen = sheath + n * (Wc * (1 + state.screenLambda) + Wd) * state.T2Inner;
  const conductor = screen + (Wc + Wd / 2) * state.T1;
  const duct = surface - (W * state.ductGap) / 2;
  const pipe =
    gap?.zone === "T3" ? surface + W * (state.T3 - state.pipeGap / 2) : armour + (underArmour * state.pipeGap) / 2;
  const change = Math.max(
    Math.abs(conductor - state.conductorTemperature),
    Math.abs(sheath - state.sheathTemperature),
    Math.abs(surface - state.surfaceTemperature),
    Math.abs(duct - state.ductTemperature),
    Math.abs(pipe - state.pipeTemperature),
  );
  state.conductorTemperature = conductor;
  state.screenTemperature = screen;
  state.sheathTemperature = sheath;
  state.armourTemperature = armour;
  state.surfaceTemperature = surface;
  state.ductTemperature = duct;
  state.pipeTemperature = pipe;
  return change;
}
