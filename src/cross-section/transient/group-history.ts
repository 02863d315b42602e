/** Circuits that heat one another through their records. Each is stepped on its own response, with the others' heat added. */
import { InputError, within } from "../../findings";
import { attempting, type Work } from "../../numerics/work";
import { soilFraction, type Source } from "../../standards/iec60853-2/soil";
import { attainment } from "../../standards/iec60853-2/two-loop";
import { alone, type CrossSection } from "../placing/cross-section";
import { hottest, type Solution } from "../solver/solution";
import { solve } from "../solver/solve";
import { driedAt } from "./dry-zone";
import { type History, PAUSE_EVERY, rootMeanSquare } from "./history";
import { type Curve, fitLateModes, LATE_TIME_CONSTANTS } from "./modes";
import { type Transient, transientOf } from "./response";
import type { Stepper } from "./stepper";
import { sourceAt } from "./surroundings";

export interface Loaded {
  /** What messages call it. */
  name: string;
  stepper: Stepper;
  history: History;
  preload: number;
}

/** Where each circuit's sites start in the group's heating matrix. */
const firstSites = ({ circuits }: CrossSection): number[] =>
  circuits.map((_, i) => circuits.slice(0, i).reduce((sum, one) => sum + one.installation.layout.sites.length, 0));

/** One circuit as if the others carried nothing, with the group's own figures for the heating among its cables. */
export function* ownTransient(crossSection: CrossSection, index: number): Work<Transient> {
  const circuit = crossSection.circuits[index];
  const from = firstSites(crossSection)[index];
  const to = from + circuit.installation.layout.sites.length;
  const heating = crossSection.heating.slice(from, to).map((row) => row.slice(from, to));
  const own = alone({ ...circuit, installation: { ...circuit.installation, heating } });
  return transientOf((yield* solve(own, { rated: 0 }))[0]);
}

/** What reaches one cable: a rise (K) that does not change, and a weight on each mode of each circuit's loss. */
interface Reached {
  fixed: number;
  weights: Float64Array;
}

/** A rise that arrives through the soil from `sources`, or at once through air, as fast as the heat leaves its cable. */
function arriving({ response }: Transient, steady: number, sources: Source[]): Curve {
  const { soil } = response.surroundings;
  const fraction = (t: number): number => (soil && sources.length > 0 ? soilFraction(sources, soil.delta, t) : 1);
  return { steady, at: (t) => steady * attainment(response.long.modes, t) * fraction(t) };
}

/** For each cable of circuit `i`: what the others add, less what it lacks of that circuit's hottest. Equation 4-36. */
function reaching(crossSection: CrossSection, transients: Transient[], unloaded: Solution, i: number): Reached[] {
  const first = firstSites(crossSection);
  const own = transients[i];
  return own.rated.circuit.installation.layout.sites.map((site, s) => {
    const row = crossSection.heating[first[i] + s];
    // Heat sources lie nearer to one cable than to another, whatever the load.
    let fixed = unloaded.states[s].outsideRise - own.rated.governing.outsideRise;
    const curves = transients.map((other, j) => {
      const { states, governing, circuit } = other.rated;
      if (j === i) {
        // In moist ground, as the stepper adds the dry zone itself.
        const [here, there] = [states[s], governing].map(
          (one) => one.conductorTemperature - one.outsideRise - driedAt(own.rated, one),
        );
        const lacking = here - there;
        return arriving(own, lacking / own.Wc, own.response.surroundings.soil?.sources.slice(1) ?? []);
      }
      const dielectric = states.reduce((sum, { n, Wd }, k) => sum + row[first[j] + k] * n * Wd, 0);
      const whole = states.reduce((sum, { W }, k) => sum + row[first[j] + k] * W, 0);
      fixed += dielectric;
      const sources = circuit.installation.layout.sites.map((source) => sourceAt(site, source));
      return arriving(other, (whole - dielectric) / other.Wc, sources);
    });
    return { fixed, weights: Float64Array.from(curves.flatMap((curve) => fitLateModes(curve).map(({ T }) => T))) };
  });
}

const MODES = LATE_TIME_CONSTANTS.length;
/** s. Heat is exchanged after this long, and then whenever the interval has grown by a quarter. */
const FIRST_EXCHANGE = 3600;
/** The steady state is iterated until it moves less than this (K). */
const SETTLED = 1e-6;

/** Every circuit's loss, as each mode has followed it. */
class Exchange {
  private readonly losses: Float64Array;
  private readonly gone = new Float64Array(MODES);
  private seconds = NaN;

  constructor(private readonly reached: Reached[][]) {
    this.losses = new Float64Array(MODES * reached.length);
  }

  /** Takes each stepper's loss to have lasted `seconds`. */
  advance(steppers: Stepper[], seconds: number): void {
    const { losses, gone } = this;
    if (seconds !== this.seconds) LATE_TIME_CONSTANTS.forEach((tau, k) => (gone[k] = -Math.expm1(-seconds / tau)));
    this.seconds = seconds;
    for (let j = 0, at = 0; j < steppers.length; j++) {
      const { loss } = steppers[j];
      for (let k = 0; k < MODES; k++, at++) losses[at] += gone[k] * (loss - losses[at]);
    }
  }

  /** K, for whichever cable of the circuit is now hottest. */
  nearby(index: number): number {
    const { losses } = this;
    let most = -Infinity;
    for (const { fixed, weights } of this.reached[index]) {
      let rise = fixed;
      for (let at = 0; at < weights.length; at++) rise += weights[at] * losses[at];
      most = Math.max(most, rise);
    }
    return most;
  }
}

/** Each round makes up a part of what is lacking, small enough not to overshoot in dry soil. */
const MATCHING_ROUNDS = 20;

/** Where a field dries: each circuit's steady load at the r.m.s. of its record, and its conductor (°C) by the solver. */
function* jointDrying(
  crossSection: CrossSection,
  loaded: Loaded[],
): Work<{ currents: number[]; wanted: number[] } | undefined> {
  const { field, drying } = crossSection.circuits[0].installation;
  if (!field || drying?.mode !== "partial" || loaded.length === 1) return undefined;
  const currents = loaded.map(({ history }) => rootMeanSquare(history));
  const loads = currents.map((current, i) => current * crossSection.circuits[i].scale);
  const solved = yield* attempting(solve(crossSection, { loads }));
  return solved instanceof InputError ? undefined : { currents, wanted: solved.map(hottest) };
}

/** Each circuit's hottest conductor (°C) at each time. `reached` is called then too. */
export function* followGroup(crossSection: CrossSection, loaded: Loaded[], reached?: () => void): Work<number[][]> {
  const steppers = loaded.map(({ stepper }) => stepper);
  const transients = steppers.map(({ transient }) => transient);
  const unloaded = yield* solve(crossSection, {});
  const cables: Reached[][] = [];
  for (let i = 0; i < loaded.length; i++) {
    yield 0;
    cables.push(reaching(crossSection, transients, unloaded[i], i));
  }
  const exchange = new Exchange(cables);
  const gains = loaded.map(() => 1);
  /** Gives the largest change. The others' heat comes slowly, so its effect on the resistance can wait for the next step. */
  const share = (seconds: number): number => {
    exchange.advance(steppers, seconds);
    let most = 0;
    for (let i = 0; i < steppers.length; i++) {
      const nearby = exchange.nearby(i);
      const change = Math.max(nearby, gains[i] * nearby) - steppers[i].nearby;
      steppers[i].nearby += change;
      steppers[i].temperature += change;
      most = Math.max(most, Math.abs(change));
    }
    return most;
  };
  const settle = (currents: number[]): void => {
    do loaded.forEach(({ name, stepper }, i) => within(name, () => stepper.settle(currents[i])));
    while (share(Infinity) > SETTLED);
  };
  // Together, circuits dry ground that none dries alone. The others' heat is raised until the steady state shows that.
  const together = yield* jointDrying(crossSection, loaded);
  for (let round = 0; together && round < MATCHING_ROUNDS; round++) {
    settle(together.currents);
    steppers.forEach(({ temperature, nearby, transient: { drying } }, i) => {
      const lacking = (together.wanted[i] - temperature) / (2 * (drying?.v ?? 1));
      if (nearby > 0.1) gains[i] = Math.max(gains[i] * (1 + lacking / nearby), 1);
    });
  }
  for (const { stepper, history } of loaded) stepper.ambient = history.ambient?.[0] ?? 0;
  settle(loaded.map(({ preload }) => preload));

  const { hours } = loaded[0].history;
  const temperatures = steppers.map(({ temperature }) => [temperature]);
  const step = (index: number): void => {
    const seconds = Math.round(36e5 * (hours[index] - hours[index - 1])) / 1000;
    for (let from = 0, to = 0; from < seconds; from = to) {
      to = Math.min(from + Math.max(FIRST_EXCHANGE, from / 4), seconds);
      for (const { name, stepper, history } of loaded) {
        const { ambient, currents } = history;
        if (ambient) stepper.ambient = ambient[index - 1] + ((ambient[index] - ambient[index - 1]) * to) / seconds;
        within(name, () => stepper.hold(currents[index - 1], to - from));
      }
      share(to - from);
    }
    for (let i = 0; i < steppers.length; i++) temperatures[i].push(steppers[i].temperature);
    reached?.();
  };
  const pause = Math.ceil(PAUSE_EVERY / loaded.length ** 2);
  for (let index = 1; index < hours.length; index++) {
    if (index % pause === 0) yield index / hours.length;
    step(index);
  }
  return temperatures;
}
