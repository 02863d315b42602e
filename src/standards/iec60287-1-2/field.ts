/**
 * Eddy currents in thin, round sheaths that carry no net current, in any layout: the physics behind H, N and J.
 *
 * Sheath i carries Σk [a(i,k)·e^(jkθ) + b(i,k)·e^(−jkθ)]/2π per radian, and loses Rs·Σk (|a|² + |b|²). With axes at
 * complex positions z, radii r, q = ri/(zj − zi), q' = rj/(zi − zj) and g = jm/(k + jm):
 *
 *     a(i,k) = −g · Σ(j≠i) q^k · [Ij + Σp binom(p + k − 1, p) · q'^p · b(j,p)]
 *
 * and b is the same with a for b and with q and q' conjugated.
 */
import type Complex from "complex.js";
import { refuse } from "../../findings";
import { type Work, finish } from "../../numerics/work";

export interface FieldCable {
  /** The axis and the mean sheath diameter, mm. */
  x: number;
  y: number;
  d: number;
  /** ω·10⁻⁷/Rs; 0 for a bare conductor, which only makes a field. */
  m: number;
  current: Complex;
}

/** A pair's series ends where |q|^k falls below this. The error in a loss is near its square. */
const TRUNCATION = 1e-4;
const MOST_HARMONICS = 48;
const TOLERANCE = 1e-8;
const MOST_SWEEPS = 2000;

/** A series holds harmonic k's real part at 2k and its imaginary part next; harmonic 0 is the conductor's current. */
const SERIES = 2 * (MOST_HARMONICS + 1);

/** binom(p + k − 1, p) at k·SERIES + p. */
const BINOMIALS = new Float64Array(SERIES * (MOST_HARMONICS + 1));
for (let k = 1; k <= MOST_HARMONICS; k++) {
  BINOMIALS[k * SERIES] = 1;
  for (let p = 1; p <= MOST_HARMONICS; p++) {
    BINOMIALS[k * SERIES + p] = (BINOMIALS[k * SERIES + p - 1] * (p + k - 1)) / p;
  }
}

// Scratch space for the inner loop.
const source = new Float64Array(SERIES);
const incident = new Float64Array(SERIES);

class Field {
  /** Each cable's a, then each cable's b. */
  private readonly series: Float64Array;
  /** Where the b series start. In one horizontal row b equals a, and is not worked out again. */
  private readonly mirror: number;
  /** How many harmonics of each cable reach each other one. */
  private readonly orders: Uint8Array;
  private readonly harmonics: number[];

  constructor(private readonly cables: readonly FieldCable[]) {
    const count = cables.length;
    this.mirror = cables.every(({ y }) => y === cables[0].y) ? 0 : count * SERIES;
    this.series = new Float64Array(count * SERIES + this.mirror);
    this.orders = new Uint8Array(count * count);
    this.harmonics = cables.map((cable, i) => {
      this.series[i * SERIES] = this.series[i * SERIES + this.mirror] = cable.current.re;
      this.series[i * SERIES + 1] = this.series[i * SERIES + this.mirror + 1] = cable.current.im;
      let most = 0;
      for (let j = 0; j < count && cable.m > 0; j++) {
        if (j !== i) most = Math.max(most, (this.orders[i * count + j] = order(cable, cables[j])));
      }
      return most;
    });
  }

  /** One Gauss–Seidel pass. Gives the sum of the squared changes. */
  sweep(): number {
    let change = 0;
    for (let i = 0; i < this.cables.length; i++) {
      change += this.respond(i, 1);
      if (this.mirror) change += this.respond(i, -1);
    }
    return change;
  }

  loss(i: number): number {
    let sum = 0;
    for (let at = i * SERIES + 2; at < i * SERIES + 2 * this.harmonics[i] + 2; at++) {
      sum += this.series[at] ** 2 + this.series[at + this.mirror] ** 2;
    }
    return sum;
  }

  /** Renews sheath i's a (side 1) or b (side −1) from the field of all the others. */
  private respond(i: number, side: 1 | -1): number {
    const { cables, series } = this;
    const { m } = cables[i];
    incident.fill(0, 0, 2 * this.harmonics[i] + 2);
    for (let j = 0; j < cables.length; j++) if (j !== i && m > 0) this.addField(i, j, side);
    let change = 0;
    for (let k = 1, at = i * SERIES + (side > 0 ? 0 : this.mirror) + 2; k <= this.harmonics[i]; k++, at += 2) {
      const scale = -m / (k * k + m * m);
      const re = scale * (m * incident[2 * k] - k * incident[2 * k + 1]);
      const im = scale * (m * incident[2 * k + 1] + k * incident[2 * k]);
      change += (re - series[at]) ** 2 + (im - series[at + 1]) ** 2;
      series[at] = re;
      series[at + 1] = im;
    }
    return change;
  }

  /** Adds cable j's term of the sum to `incident`. */
  private addField(i: number, j: number, side: 1 | -1): void {
    const { cables, series } = this;
    const dx = cables[j].x - cables[i].x;
    const dy = cables[j].y - cables[i].y;
    // 1/2(zj − zi), which times a diameter is q or −q'.
    const halfRe = dx / (2 * (dx * dx + dy * dy));
    const halfIm = (-side * dy) / (2 * (dx * dx + dy * dy));
    const terms = this.orders[i * cables.length + j];
    const from = j * SERIES + (side > 0 ? this.mirror : 0);
    let re = 1;
    let im = 0;
    for (let p = 0, d = -cables[j].d; p <= terms; p++) {
      source[2 * p] = re * series[from + 2 * p] - im * series[from + 2 * p + 1];
      source[2 * p + 1] = re * series[from + 2 * p + 1] + im * series[from + 2 * p];
      const next = d * (re * halfRe - im * halfIm);
      im = d * (re * halfIm + im * halfRe);
      re = next;
    }
    re = 1;
    im = 0;
    for (let k = 1, d = cables[i].d; k <= terms; k++) {
      const next = d * (re * halfRe - im * halfIm);
      im = d * (re * halfIm + im * halfRe);
      re = next;
      let sumRe = 0;
      let sumIm = 0;
      for (let p = 0; p <= terms + 1 - k; p++) {
        sumRe += BINOMIALS[k * SERIES + p] * source[2 * p];
        sumIm += BINOMIALS[k * SERIES + p] * source[2 * p + 1];
      }
      incident[2 * k] += re * sumRe - im * sumIm;
      incident[2 * k + 1] += re * sumIm + im * sumRe;
    }
  }
}

function order(cable: FieldCable, other: FieldCable): number {
  const distance = Math.sqrt((other.x - cable.x) ** 2 + (other.y - cable.y) ** 2);
  const q = Math.max(cable.d, other.m > 0 ? other.d : 0) / (2 * distance);
  if (!(q < 1)) refuse("spacing", "puts one cable inside another's sheath");
  return Math.min(MOST_HARMONICS, 1 + Math.ceil(Math.log(TRUNCATION) / Math.log(q)));
}

/** `fieldLosses` with a pause after each pass, for layouts of many cables. */
export function* fieldLossesInSteps(cables: readonly FieldCable[]): Work<number[]> {
  const field = new Field(cables);
  // The first pass starts from nothing, so its change is the size of the solution.
  const size = field.sweep();
  for (let sweep = 1; sweep < MOST_SWEEPS; sweep++) {
    yield 0;
    if (field.sweep() <= TOLERANCE ** 2 * size) return cables.map((_, i) => field.loss(i));
  }
  return refuse("spacing", "is too close for the sheath eddy currents to converge; check it and the sheath resistance");
}

/** Each sheath's eddy loss ÷ Rs, in A². With currents of 1 A it is λ0·H·N·J of IEC 60287-1-2. */
export function fieldLosses(cables: readonly FieldCable[]): number[] {
  return finish(fieldLossesInSteps(cables));
}
