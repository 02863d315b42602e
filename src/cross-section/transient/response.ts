/** A circuit's response to a step of load. IEC 60853-2, 4.1.4 and 4.4. */
import {
  type Constants,
  coreCircuit,
  longCircuit,
  shortCircuit,
  timeConstant,
  vanWormerDielectric,
} from "../../standards/iec60853-2/networks";
import { soilFraction } from "../../standards/iec60853-2/soil";
import { attainment, type Modes, modesOf, stepRise, type TwoLoop } from "../../standards/iec60853-2/two-loop";
import type { Drying } from "../laying/ground";
import type { Solution } from "../solver/solution";
import { thermalConstants } from "./constants";
import { driedAt, dryingOf } from "./dry-zone";
import type { Curve } from "./modes";
import { type Surroundings, surroundingsOf } from "./surroundings";

export interface Network {
  loop: TwoLoop;
  modes: Modes;
  /** What the soil adds in the end, for each W/m in the conductors; 0 where it is neglected. */
  soil: number;
}

/** Rises are K for each W/m in all of a cable's conductors; times are s. */
export class Response {
  readonly long: Network;
  readonly short: Network;
  /** The short circuit holds up to the first and the long one from the second; between, log time is interpolated. */
  readonly shortUntil: number;
  readonly longFrom: number;
  readonly steady: number;

  /** `coresAlone`, for a multicore cable outside a pipe. `share` replaces van Wormer's factor. */
  constructor(
    readonly constants: Constants,
    coresAlone: Constants | undefined,
    readonly surroundings: Surroundings,
    share?: (x: number) => number,
  ) {
    const outside = constants.qa * surroundings.T4;
    const network = (loop: TwoLoop, air: number, soil: number): Network => {
      const whole = { ...loop, TB: loop.TB + air };
      return { loop: whole, modes: modesOf(whole), soil };
    };
    const [air, soil] = surroundings.soil ? [0, outside] : [outside, 0];
    this.long = network(longCircuit(constants, share?.(constants.x)), air, soil);
    this.steady = this.long.loop.TA + this.long.loop.TB + soil;
    if (coresAlone) {
      this.short = network(coreCircuit(coresAlone, share?.(Math.sqrt(coresAlone.x))), 0, 0);
      this.shortUntil = coresAlone.T1 * (coresAlone.Qc + coresAlone.Qi);
      this.longFrom = Math.max(timeConstant(constants) / 2, this.shortUntil);
    } else {
      // 4.3.4 neglects the ground at first round ducts and three-core cables.
      const neglected = constants.Tg > 0 || constants.To > 0;
      this.short = network(shortCircuit(constants, share?.(Math.sqrt(constants.x))), air, neglected ? 0 : soil);
      this.shortUntil = this.longFrom = timeConstant(constants) / 3;
    }
  }

  /** Equation 4-71 on one circuit. */
  on(network: Network, t: number): number {
    return stepRise(network.modes, t) + this.groundOn(network, t);
  }

  private groundOn({ modes, soil }: Network, t: number): number {
    const ground = this.surroundings.soil;
    return ground && soil > 0 ? attainment(modes, t) * (soil * soilFraction(ground.sources, ground.delta, t)) : 0;
  }

  /** The moist ground at the surface of the cable or its duct. */
  get ground(): Curve {
    return { steady: this.long.soil, at: (t) => this.groundOn(this.long, t) };
  }

  /** The circuits do not meet where one takes over; the rise holds level until the long one catches up. */
  at(t: number): number {
    if (t <= this.shortUntil) return this.on(this.short, t);
    const early = this.on(this.short, this.shortUntil);
    const late = Math.max(this.on(this.long, Math.max(t, this.longFrom)), early);
    if (t >= this.longFrom) return late;
    return early + ((late - early) * Math.log(t / this.shortUntil)) / Math.log(this.longFrom / this.shortUntil);
  }
}

export interface Transient {
  rated: Solution;
  response: Response;
  /** The conductors' loss (W/m) at the rating, and the steady rise (K) that the Joule losses then make. */
  Wc: number;
  jouleRise: number;
  /** The conductor with the rest, in moist soil: ambient, dielectric loss, sun and other sources of heat. °C. */
  base: number;
  /** The ground's rise (K) at the cable from that rest. */
  groundBase: number;
  drying: Drying | undefined;
  /** The response to switching the voltage on. 4.4.3. */
  dielectric: () => Response;
}

/** Above this voltage (kV) the dielectric's capacity is shared by pd. 4.4.3.2. */
export const PD_VOLTAGE = 275;

export function transientOf(rated: Solution): Transient {
  const { circuit, governing } = rated;
  const { whole, cores } = thermalConstants(circuit, governing);
  const surroundings = surroundingsOf(rated, whole.Tg + whole.Td);
  const coresAlone = circuit.cable.cores && !circuit.cable.pipe ? cores : undefined;
  const response = new Response(whole, coresAlone, surroundings);
  const Wc = governing.n * governing.Wc;
  const jouleRise = Wc * response.steady;
  const dried = driedAt(rated);
  const share = (circuit.input.voltage ?? 0) > PD_VOLTAGE ? vanWormerDielectric : undefined;
  return {
    rated,
    response,
    Wc,
    jouleRise,
    base: governing.conductorTemperature - jouleRise - dried,
    groundBase: governing.sharedRise - Wc * response.long.soil,
    drying: dryingOf(rated),
    dielectric: () => new Response({ ...whole, qs: 2, qa: 2 }, coresAlone, surroundings, share),
  };
}
