import { atTemperature } from "../standards/iec60287-1-1/metals";
import type { Ladder } from "../standards/iec60287-1-1/rating";
import type { MetalPart } from "./types";

/** One cable during and after a solution. Temperatures are °C, resistances Ω/m, losses W/m and each T K·m/W. */
export class CableState implements Ladder {
  conductorTemperature = NaN;
  screenTemperature = NaN;
  sheathTemperature = NaN;
  armourTemperature = NaN;
  surfaceTemperature = NaN;
  /** The mean of the air or water in a duct, and of the oil or gas in a pipe. */
  ductTemperature = NaN;
  pipeTemperature = NaN;
  /** The temperature that R is taken at: the conductor's own, or the circuit's hottest. */
  resistanceTemperature = NaN;

  Rdc = NaN;
  ys = NaN;
  yp = NaN;
  R = NaN;
  /** Of the metals that carry induced current, in parallel; NaN if none does. */
  Rs = NaN;
  /** λ1' and λ1''. */
  circulating = 0;
  eddy = 0;
  thinLoss = 0;
  /** The parts of λ1 that enter at the first metal and at a sheath over it. */
  screenLambda = 0;
  sheathLambda = 0;
  lambda1 = 0;
  lambda2 = 0;

  T1 = NaN;
  T2 = NaN;
  /** T2 from screen to sheath, which the sheath's own loss does not cross, and from there outward. */
  T2Inner = NaN;
  T2Outer = NaN;
  T3 = NaN;
  pipeGap = 0;
  ductGap = 0;
  /** The part of T4 that only this cable's heat crosses: its duct, or the air round it. */
  localT4 = 0;

  /** This cable's current ÷ the circuit's; not 1 only among cables in parallel. */
  share = 1;
  current = 0;
  /** One conductor's loss, and the whole cable's. */
  Wc = 0;
  W = 0;
  /** The rise (K) of moist ground or of a trough's air at this cable, from every cable and source. */
  sharedRise = 0;
  /** Under the field method, this cable's own v and critical rise, in place of the soil's; else 0. */
  fieldV = 0;
  fieldRise = 0;
  /** The part of it that the heating matrix does not give. */
  fixedRise = 0;
  /** The part of that which no cable causes: heat sources, or a tunnel's inlet air. */
  outsideRise = 0;

  constructor(
    readonly n: number,
    readonly Wd: number,
    /** Its circuit's current ÷ the one that the solver seeks; 0 where the load is given. */
    readonly sought = 0,
  ) {}
}

export function temperatureOf({ name }: MetalPart, state: CableState): number {
  return name === "screen"
    ? state.screenTemperature
    : name === "sheath"
      ? state.sheathTemperature
      : state.armourTemperature;
}

export function resistanceOf(part: MetalPart, state: CableState): number {
  return atTemperature(part.R20, part.alpha20, temperatureOf(part, state));
}
