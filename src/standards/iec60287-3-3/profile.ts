/**
 * The rise along a cable from many crossings, at a cost a point that does not grow with their number.
 *
 * A source that passes at c, at the distance a (its image at b), gives for each W/m
 *   ρ/2π · Re ∫ γ²/(γ² + k²) · (e^(−ka) − e^(−kb)) · e^(ik|z − c|) dk/k,
 * the Fourier transform of `crossingResistance`. Along the ray k = t·(1 + i) every factor decays, and the trapezoidal
 * rule in ln t converges fast. Each wave number k then carries the sum of all the sources on one side of a place on to
 * the next place, by one multiplication. This is the project's own method, good to 1e-5 of the greatest rise.
 *
 * Arrays of complex numbers hold the real and imaginary parts in turn, a pair for each wave number.
 */
import type { Crossed, Crossing } from "./crossing";

/** Each t is this times the last, so every second one doubles, and its exponentials are squares. */
const RATIO = Math.SQRT2;
/** The least t × the greatest distance. Longer waves raise the whole cable alike. */
const LONGEST_WAVE = 1e-3;
/** The greatest t × the least distance to a source, and the greatest t ÷ γ. Either leaves out under 1e-7. */
const SHORTEST_WAVE = 14;
const SHORTEST_FELT = 2000;

/** Fills `into` with e^(t·(x + iy)) − 1, for t = 1, `RATIO` and so on. Less 1, a small exponent keeps its digits. */
function fillExponentials(into: Float64Array, x: number, y: number): void {
  // The first two exponents are so small that three terms of the series do.
  const squareRe = (x * x - y * y) / 2;
  const squareIm = x * y;
  const cubeRe = (squareRe * x - squareIm * y) / 3;
  const cubeIm = (squareRe * y + squareIm * x) / 3;
  let evenRe = x + squareRe + cubeRe;
  let evenIm = y + squareIm + cubeIm;
  let oddRe = RATIO * (x + RATIO * (squareRe + RATIO * cubeRe));
  let oddIm = RATIO * (y + RATIO * (squareIm + RATIO * cubeIm));
  for (let at = 0; at < into.length; at += 4) {
    into[at] = evenRe;
    into[at + 1] = evenIm;
    into[at + 2] = oddRe;
    into[at + 3] = oddIm;
    const nextEven = evenRe * (2 + evenRe) - evenIm * evenIm;
    const nextOdd = oddRe * (2 + oddRe) - oddIm * oddIm;
    evenIm *= 2 + 2 * evenRe;
    oddIm *= 2 + 2 * oddRe;
    evenRe = nextEven;
    oddRe = nextOdd;
  }
}

/** The index of the last of the sorted `places` that is not beyond `z`. */
function placeAt(places: readonly number[], z: number): number {
  let low = 0;
  for (let high = places.length; high - low > 1;) {
    const middle = (low + high) >> 1;
    if (places[middle] <= z) low = middle;
    else high = middle;
  }
  return low;
}

/** The least t (1/m), and how many wave numbers follow from it: an even number. */
function waveNumbers(cable: Crossed, sources: readonly Crossing[], length: number): [least: number, count: number] {
  let nearest = Infinity;
  let farthest = 0;
  for (const { depth, sine } of sources) {
    nearest = Math.min(nearest, Math.abs(cable.depth - depth) / sine);
    farthest = Math.max(farthest, (cable.depth + depth) / sine);
  }
  const least = LONGEST_WAVE / (farthest + length + 1 / cable.gamma);
  const greatest = Math.min(SHORTEST_WAVE / nearest, SHORTEST_FELT * cable.gamma);
  return [least, 2 * Math.ceil(Math.max(Math.log2(greatest / least), 1))];
}

export class Profile {
  /** θx (K) at each place and halfway between each two, in their order. */
  readonly rises: Float64Array;
  private readonly least: number;
  /** The length of one place's waves. */
  private readonly size: number;
  /** The rise (K) from the waves that are longer than any here. */
  private readonly level: number;
  /** For each place, the conductor's waves there from the sources at or before it, and from those at or after it. */
  private readonly forward: Float64Array;
  private readonly backward: Float64Array;
  private readonly exponentials: Float64Array;

  /** `places` are the sources' distinct z, in ascending order. */
  constructor(
    cable: Crossed,
    sources: readonly Crossing[],
    private readonly places: readonly number[],
  ) {
    const last = places.length - 1;
    const [least, count] = waveNumbers(cable, sources, places[last] - places[0]);
    this.least = least;
    this.size = 2 * count;
    this.exponentials = new Float64Array(this.size);
    this.forward = new Float64Array(places.length * this.size);
    this.level = this.addSources(cable, sources);
    this.backward = this.forward.slice();
    this.rises = new Float64Array(2 * last + 1).fill(this.level);
    this.rises[0] += this.riseFrom(this.forward, 0, places[0]);
    for (let i = 0; i < last; i++) this.carry(this.forward, i, i + 1);
    for (let i = last; i > 0; i--) this.carry(this.backward, i, i - 1);
  }

  /** θx (K) at any z from the first place to the last. */
  riseAt(z: number): number {
    const before = placeAt(this.places, z);
    const ahead = before + 1 < this.places.length ? this.riseFrom(this.backward, before + 1, z) : 0;
    return this.level + this.riseFrom(this.forward, before, z) + ahead;
  }

  /** Puts each source's waves at its own place, and gives the level. */
  private addSources({ depth, rho, gamma }: Crossed, sources: readonly Crossing[]): number {
    const { forward, least, size, exponentials: direct } = this;
    const weight = (rho * Math.log(RATIO)) / (2 * Math.PI);
    const image = new Float64Array(size);
    // The weight × γ²/(γ² + k²), where k² = 2i·t².
    const response = new Float64Array(size);
    for (let at = 0, lag = 2 * (least / gamma) ** 2; at < size; at += 2, lag *= 2) {
      response[at] = weight / (1 + lag * lag);
      response[at + 1] = -lag * response[at];
    }
    let level = 0;
    for (const source of sources) {
      const a = (least * Math.abs(depth - source.depth)) / source.sine;
      const b = (least * (depth + source.depth)) / source.sine;
      fillExponentials(direct, -a, -a);
      fillExponentials(image, -b, -b);
      const first = placeAt(this.places, source.z) * size;
      const { W } = source;
      for (let at = 0; at < size; at += 2) {
        const re = W * (direct[at] - image[at]);
        const im = W * (direct[at + 1] - image[at + 1]);
        forward[first + at] += re * response[at] - im * response[at + 1];
        forward[first + at + 1] += re * response[at + 1] + im * response[at];
      }
      level += (weight * W * (b - a)) / (RATIO - 1);
    }
    return level;
  }

  /** e^(ik·`distance`) − 1, until the next call. */
  private fading(distance: number): Float64Array {
    fillExponentials(this.exponentials, -this.least * distance, this.least * distance);
    return this.exponentials;
  }

  /** Adds the waves at one place to those at its neighbour, in two half steps, and to the rises on the way. */
  private carry(waves: Float64Array, from: number, to: number): void {
    const { size, places, rises } = this;
    const fading = this.fading(Math.abs(places[to] - places[from]) / 2);
    const start = from * size;
    const end = to * size;
    let halfway = 0;
    let arriving = 0;
    let own = 0;
    for (let at = 0; at < size; at += 2) {
      const stepRe = 1 + fading[at];
      const stepIm = fading[at + 1];
      const re = waves[start + at] * stepRe - waves[start + at + 1] * stepIm;
      const im = waves[start + at] * stepIm + waves[start + at + 1] * stepRe;
      halfway += re;
      arriving += re * stepRe - im * stepIm;
      own += waves[end + at];
      waves[end + at] += re * stepRe - im * stepIm;
      waves[end + at + 1] += re * stepIm + im * stepRe;
    }
    rises[from + to] += halfway;
    // A place's own sources are in both sets of waves, and count once.
    rises[2 * to] += to > from ? arriving + own : arriving;
  }

  /** The rise (K) at `z` from the waves at one place. */
  private riseFrom(waves: Float64Array, place: number, z: number): number {
    const { size } = this;
    const fading = this.fading(Math.abs(z - this.places[place]));
    const first = place * size;
    let rise = 0;
    for (let at = 0; at < size; at += 2)
      rise += waves[first + at] * (1 + fading[at]) - waves[first + at + 1] * fading[at + 1];
    return rise;
  }
}
