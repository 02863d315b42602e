/**
 * Currents in parallel single-core cables and their sheaths. IEC 60287-1-3, 4.1.
 *
 * Each conductor and each sheath loop is an element, with ΔVi = Ri·Ii + j·Σk 2ω·10⁻⁷·ln(1/d(i,k))·Ik summed over the
 * segments. Elements joined at both ends share one ΔV, and their currents add up to the phase current or to zero.
 */
import Complex from "complex.js";
import { refuse } from "../../findings";
import { ComplexSystem, SingularSystem } from "../../numerics/complex-solve";
import type { Work } from "../../numerics/work";
import type { Phase, Rotation } from "./phases";
import { phaseCurrent } from "./phasors";

/** A cable as it lies in one segment. Lengths are mm and resistances Ω/m. */
export interface SharedCable {
  phase: Phase;
  x: number;
  y: number;
  R: number;
  dc: number;
  alpha: number;
  /** The sheath's resistance and mean diameter; without them there is no sheath. */
  Rs?: number;
  ds?: number;
  /** Its row in the user's layout, for messages. */
  row?: number;
}

export interface Segment {
  /** In any unit: only the proportions matter. */
  length: number;
  /** The same cables in the same order in every segment, each with a sheath in all or in none. */
  cables: readonly SharedCable[];
  /** For each cable, the cable whose sheath in the first segment is continued by its own here. Absent: itself. */
  loops?: readonly number[];
}

export interface Route {
  omega: number;
  /** The total in one phase, A. */
  current: number;
  rotation: Rotation;
  /** Whether the sheath loops are joined at both ends of the route. Earth conductors always are. */
  bonded: boolean;
  segments: readonly Segment[];
}

export interface Share {
  conductor: Complex;
  /** Its size is the r.m.s. along the cable, and its angle that of the first segment. */
  sheath: Complex;
  /** At the open end of the loop that starts on this cable, V per metre of route; 0 if it is bonded. */
  sheathVoltage: number;
  /** Means along the route, W/m. λ' is their ratio. */
  conductorLoss: number;
  sheathLoss: number;
}

export const hasSheath = ({ Rs, ds }: SharedCable): boolean => Boolean(Rs && ds);

/** Impedances per metre of route. Element i is cable i's conductor, and count + i the loop that starts on it. */
class Impedances {
  readonly size: number;
  readonly R: Float64Array;
  readonly X: Float64Array;

  constructor(private readonly count: number) {
    this.size = 2 * count;
    this.R = new Float64Array(this.size);
    this.X = new Float64Array(this.size * this.size);
  }

  add({ cables, loops }: Segment, weight: number, omega: number): void {
    const { count, size, R, X } = this;
    const reactance = (distance: number): number => -2e-7 * omega * weight * Math.log(distance);
    const couple = (one: number, other: number, mutual: number): void => {
      X[one * size + other] += mutual;
      X[other * size + one] += mutual;
    };
    cables.forEach((cable, i) => {
      const loop = count + (loops?.[i] ?? i);
      R[i] += weight * cable.R;
      X[i * size + i] += reactance((cable.alpha * cable.dc) / 2);
      if (cable.Rs && cable.ds) {
        R[loop] += weight * cable.Rs;
        X[loop * size + loop] += reactance(cable.ds / 2);
        couple(i, loop, reactance(cable.ds / 2));
      }
      for (let k = 0; k < i; k++) {
        const mutual = reactance(Math.sqrt((cable.x - cables[k].x) ** 2 + (cable.y - cables[k].y) ** 2));
        const otherLoop = count + (loops?.[k] ?? k);
        couple(i, k, mutual);
        couple(i, otherLoop, mutual);
        couple(loop, k, mutual);
        couple(loop, otherLoop, mutual);
      }
    });
  }

  /** |ΔV| of an element that carries no current. */
  induced(element: number, currents: Complex[]): number {
    let [re, im] = [0, 0];
    currents.forEach((current, k) => {
      re += this.X[element * this.size + k] * current.re;
      im += this.X[element * this.size + k] * current.im;
    });
    return Math.hypot(re, im);
  }
}

/** The current of every element. The unknowns are those of the closed elements, then each group's ΔV. */
function* solveCurrents({ current, rotation, bonded, segments }: Route, Z: Impedances): Work<Complex[]> {
  const { cables } = segments[0];
  const closed = cables.map(({ phase }, element) => ({ element, group: phase }));
  cables.forEach((cable, i) => {
    if (bonded && hasSheath(cable)) closed.push({ element: cables.length + i, group: "E" });
  });
  const groups = [...new Set(closed.map(({ group }) => group))];
  const system = new ComplexSystem(closed.length + groups.length);
  // ΔV is solved for in units of this resistance, so that all the coefficients are of a size.
  const unit = Z.R[0];
  closed.forEach(({ element, group }, row) => {
    system.add(row, row, Z.R[element], 0);
    closed.forEach((other, column) => system.add(row, column, 0, Z.X[element * Z.size + other.element]));
    system.add(row, closed.length + groups.indexOf(group), -unit, 0);
    system.add(closed.length + groups.indexOf(group), row, unit, 0);
  });
  groups.forEach((group, index) => {
    const total = phaseCurrent(group, rotation).mul(current * unit);
    system.add(closed.length + index, system.size, total.re, total.im);
  });
  try {
    const solution = yield* system.solve();
    const currents = new Array<Complex>(Z.size).fill(Complex.ZERO);
    closed.forEach(({ element }, row) => (currents[element] = solution[row]));
    return currents;
  } catch (error) {
    if (!(error instanceof SingularSystem)) throw error;
    const { element } =
      closed[error.unknown] ?? closed.find(({ group }) => group === groups[error.unknown - closed.length]);
    const index = element % cables.length;
    return refuse(
      "layout",
      `gives singular equations at row ${cables[index].row ?? index + 1}; check its position, sizes and resistances`,
    );
  }
}

/** A result for each cable. Yields the fraction done. */
export function* shareAlongRoute(route: Route): Work<Share[]> {
  const { omega, bonded, segments } = route;
  const count = segments[0].cables.length;
  const length = segments.reduce((sum, segment) => sum + segment.length, 0);
  const Z = new Impedances(count);
  for (const segment of segments) {
    Z.add(segment, segment.length / length, omega);
    yield 0;
  }
  const currents = yield* solveCurrents(route, Z);
  const squares = currents.map(({ re, im }) => re * re + im * im);
  return segments[0].cables.map((cable, i) => {
    let [meanSquare, sheathLoss] = [0, 0];
    for (const segment of segments) {
      const part = (segment.length / length) * squares[count + (segment.loops?.[i] ?? i)];
      meanSquare += part;
      sheathLoss += part * (segment.cables[i].Rs ?? 0);
    }
    return {
      conductor: currents[i],
      sheath: new Complex({ abs: Math.sqrt(meanSquare), arg: currents[count + i].arg() }),
      sheathVoltage: bonded || !hasSheath(cable) ? 0 : Z.induced(count + i, currents),
      conductorLoss: squares[i] * Z.R[i],
      sheathLoss,
    };
  });
}
