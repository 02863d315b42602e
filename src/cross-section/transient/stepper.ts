/**
 * The conductor's temperature under any load, with resistance following temperature. The step response is fitted with
 * decaying exponentials, so a step costs the same however long the record.
 */
import { figure, refuse } from "../../findings";
import { HOTTEST } from "../solver/pass";
import { hottest, resistanceAt } from "../solver/solution";
import { atCurrent } from "../solver/solve";
import { DryZone } from "./dry-zone";
import { Channel, type Curve, fitLateModes, fitModes, type Weights } from "./modes";
import type { Transient } from "./response";

/** A rating may take the stepped conductor this much (K) above its limit before that is reported. */
export const OVERSHOOT = 1;

/** The first part of an interval is no longer than this (s); each part after it is as long as all before. */
const FIRST_STEP = 240;
/** Loads up to the rating are matched to the steady-state solver at this many points. */
const MATCHED_LOADS = 32;
/** The dry zone and the loss depend on each other; each pass leaves under a fifth of the error. */
const DRYING_PASSES = 4;

/** What is stepped, where that is not the standard's response. */
export interface Model {
  conductor: Curve;
  ground: Curve;
  /** The part of the rise whose loss follows the conductor's resistance. */
  following: number;
}

/** One part of an interval, with its weights for each channel in turn. */
interface Part {
  end: number;
  length: number;
  weights: Weights[];
}

export class Stepper {
  /** °C. */
  temperature = NaN;
  /** The conductors' mean loss (W/m) over the last interval. */
  loss = 0;
  /** Set before a step: how far (K) the ambient then stands from the circuit's, and what other circuits add to it. */
  ambient = 0;
  nearby = 0;
  /** The conductor's rise, each probe's, and last the ground's if it may dry. */
  private readonly channels: Channel[];
  private readonly ground: Channel | undefined;
  private zone: DryZone | undefined;
  /** n·R = r0 + r1·θ. */
  private readonly r0: number;
  private readonly r1: number;
  private readonly matched = new Float64Array(MATCHED_LOADS + 1).fill(NaN);
  private readonly parts = new Map<number, Part[]>();
  private latest: [key: number, parts: Part[]] = [NaN, []];

  constructor(
    readonly transient: Transient,
    model?: Model,
    probes: Curve[] = [],
  ) {
    const { rated, response } = transient;
    const { circuit, governing } = rated;
    const own = [1 / response.long.modes.b, 1 / response.short.modes.b];
    this.ground = circuit.installation.drying && new Channel(fitLateModes(model?.ground ?? response.ground));
    this.channels = [
      new Channel(fitModes(model?.conductor ?? response, own, model !== undefined)),
      ...probes.map((probe) => new Channel(fitLateModes(probe))),
      ...(this.ground ? [this.ground] : []),
    ];
    const slope = (resistanceAt(circuit, circuit.limit + 20) - resistanceAt(circuit, circuit.limit - 20)) / 40;
    this.r1 = governing.n * slope * (model?.following ?? 1);
    this.r0 = governing.n * governing.R - this.r1 * governing.conductorTemperature;
  }

  /** The rise (K) of the ground at the cable, were it all moist, less the rise at which it dries. */
  get pastCritical(): number {
    return this.ground ? this.moistRise(this.ground.rise) - this.critical : -Infinity;
  }

  /** A probe's rise (K) over its temperature at no load. */
  probe(index: number): number {
    const dried = this.ground && this.zone ? this.zone.extra(this.moistRise(this.ground.rise), this.critical) : 0;
    return this.channels[index + 1].rise + this.ambient + this.nearby + dried;
  }

  /** Starts from the steady state at `current`. */
  settle(current: number, offset = 0): void {
    const { base, response, drying } = this.transient;
    const square = current * current;
    const start = base + this.ambient + this.nearby;
    const lossAt = (theta: number, T: number): number =>
      square * this.r1 * T < 1
        ? (square * (this.r0 + this.r1 * theta) + this.extraLoss(current)) / (1 - square * this.r1 * T)
        : Infinity;
    let loss = lossAt(start, response.steady);
    let dried = 0;
    if (drying?.mode === "partial") {
      const [more, { soil }] = [drying.v - 1, response.long];
      if (this.moistRise(soil * loss) > this.critical)
        loss = lossAt(start + more * (this.moistRise(0) - this.critical), response.steady + more * soil);
      this.zone = new DryZone(drying.v);
      this.zone.reach(this.moistRise(soil * loss), this.critical, Infinity);
      dried = this.zone.extra(this.moistRise(soil * loss), this.critical);
    }
    for (const channel of this.channels) channel.settle(loss);
    this.loss = loss;
    this.temperature = start + response.steady * loss + dried + offset;
    if (!(this.temperature <= HOTTEST)) this.refuse("preload", current);
  }

  /** Holds `current` for `seconds`. `offset` is a further rise (K) at a time into the interval. */
  hold(current: number, seconds: number, offset?: (t: number) => number): number {
    const { channels, zone } = this;
    const conductor = channels[0];
    const square = current * current;
    const fixed = square * this.r0 + this.extraLoss(current);
    const slope = square * this.r1;
    const base = this.transient.base + this.ambient + this.nearby;
    const parts = this.partsOf(seconds);
    let loss = fixed + slope * this.temperature;
    let heat = 0;
    for (let at = 0; at < parts.length; at++) {
      const { end, length, weights } = parts[at];
      const { endTotal } = weights[0];
      const known = base + (offset?.(end) ?? 0) + conductor.begin(weights[0], loss) + endTotal * fixed;
      let last = 0;
      for (let k = 1; k < channels.length; k++) last = channels[k].begin(weights[k], loss);
      // The loss at the end depends on the temperature there; both are linear, so they are solved together.
      const feedback = 1 - endTotal * slope;
      let theta = known / feedback;
      if (zone) {
        let rise = 0;
        for (let pass = 0; pass < DRYING_PASSES; pass++) {
          rise = this.moistRise(last + weights[channels.length - 1].endTotal * (fixed + slope * theta));
          theta = (known + zone.extra(rise, this.critical)) / feedback;
        }
        zone.reach(rise, this.critical, length);
      }
      if (!(feedback > 0 && theta <= HOTTEST)) this.refuse("current", current);
      heat += (length * (loss + (loss = fixed + slope * theta))) / 2;
      for (let k = 0; k < channels.length; k++) channels[k].end(weights[k], loss);
      this.temperature = theta;
    }
    this.loss = seconds > 0 ? heat / seconds : loss;
    return this.temperature;
  }

  /** Gives the means of coming back to this state. */
  save(): () => void {
    const { temperature, ambient, nearby } = this;
    const [rises, zone] = [this.channels.map((channel) => channel.rises.slice()), this.zone?.copy()];
    return () => {
      Object.assign(this, { temperature, ambient, nearby, zone: zone?.copy() });
      this.channels.forEach((channel, k) => channel.rises.set(rises[k]));
    };
  }

  private moistRise(joule: number): number {
    return this.transient.groundBase + this.nearby + joule;
  }

  private get critical(): number {
    const { drying } = this.transient;
    const rise = (drying?.rise ?? Infinity) - this.ambient;
    return drying?.mode === "partial" ? Math.max(rise, 0) : rise;
  }

  private refuse(label: string, current: number): never {
    return refuse(
      label,
      `of ${figure(current * this.transient.rated.circuit.scale)} A takes the conductor above ${HOTTEST} °C, far beyond its rating`,
    );
  }

  /**
   * The response has the loss factors and T4 of the rated state. At lower loads they are higher, so this much more
   * loss (W/m) brings the steady state to the solver's. Above the rating they are lower, and nothing is taken off.
   */
  private extraLoss(current: number): number {
    const place = (current / this.transient.rated.current) * MATCHED_LOADS;
    if (place >= MATCHED_LOADS) return 0;
    const below = Math.floor(place);
    const low = this.matchedLoss(below);
    return place === below ? low : low + (place - below) * (this.matchedLoss(below + 1) - low);
  }

  private matchedLoss(point: number): number {
    if (!Number.isNaN(this.matched[point])) return this.matched[point];
    const { rated, base, groundBase, response, drying } = this.transient;
    const current = (rated.current * point) / MATCHED_LOADS;
    const theta = hottest(atCurrent(rated.circuit, current));
    let loss = (theta - base) / response.steady;
    if (drying?.mode === "partial") {
      const more = drying.v - 1;
      loss = Math.min(
        loss,
        (theta - base - more * (groundBase - Math.max(drying.rise, 0))) / (response.steady + more * response.long.soil),
      );
    }
    return (this.matched[point] = loss - current * current * (this.r0 + this.r1 * theta));
  }

  private partsOf(seconds: number): Part[] {
    // Times worked out from dates differ in their last digits.
    const key = Math.round(seconds * 1000);
    if (key === this.latest[0]) return this.latest[1];
    let parts = this.parts.get(key);
    if (!parts) {
      const count = Math.max(Math.ceil(Math.log2(seconds / FIRST_STEP)), 0) + 1;
      parts = Array.from({ length: count }, (_, index) => {
        const end = seconds / 2 ** (count - 1 - index);
        const length = index === 0 ? end : end / 2;
        return { end, length, weights: this.channels.map((channel) => channel.weights(length)) };
      });
      if (this.parts.size < 1000) this.parts.set(key, parts);
    }
    this.latest = [key, parts];
    return parts;
  }
}
