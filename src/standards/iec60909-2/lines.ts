/** Sequence impedances (Ω/km) of transposed overhead lines. IEC TR 60909-2:1992, 2.4. */
import Complex from "complex.js";
import { ComplexSystem } from "../../numerics/complex-solve";
import { finish } from "../../numerics/work";

/** Effective resistivity, Ω·mm²/m. */
export const LINE_RESISTIVITY = { copper: 1 / 54, aluminium: 1 / 34 } as const;

/** The earth resistivity (Ω·m) to which the report refers its zero-sequence impedances. */
export const REFERENCE_EARTH = 100;

const MU0 = 4e-7 * Math.PI;

/** A conductor, or a bundle of them. */
export interface Wire {
  /** m. */
  x: number;
  y: number;
  /** Of one conductor: mm, Ω/km and relative permeability. */
  radius: number;
  R: number;
  mu: number;
  /** How many conductors, and the radius (mm) of the circle through their axes. */
  bundle: number;
  bundleRadius: number;
}

export interface Line {
  /** One or two circuits of three wires. */
  circuits: readonly (readonly Wire[])[];
  earthWires: readonly Wire[];
  omega: number;
  /** The earth's resistivity, Ω·m. */
  rho: number;
}

/** δ (m), the equivalent depth of the return current. */
export function returnDepth(omega: number, rho: number): number {
  return 1.85 / Math.sqrt((omega * MU0) / rho);
}

/** rB (mm) of equation 2. */
function equivalentRadius({ radius, bundle, bundleRadius }: Wire): number {
  return (bundle * radius * bundleRadius ** (bundle - 1)) ** (1 / bundle);
}

/** The impedance between two wires with earth return, or of a wire with itself. */
function coupling({ omega, rho }: Line, one: Wire, other: Wire): Complex {
  const Re = (1000 * omega * MU0) / 8;
  const Xk = (1000 * omega * MU0) / (2 * Math.PI);
  const delta = returnDepth(omega, rho);
  if (one !== other) return new Complex(Re, Xk * Math.log(delta / Math.hypot(one.x - other.x, one.y - other.y)));
  const inside = one.mu / (4 * one.bundle);
  return new Complex(one.R / one.bundle + Re, Xk * (inside + Math.log((1000 * delta) / equivalentRadius(one))));
}

/** The mean over every pair. A mean of logarithms is the logarithm of the report's geometric mean distance. */
function mean(line: Line, ones: readonly Wire[], others: readonly Wire[]): Complex {
  const all = ones.flatMap((one) => others.map((other) => coupling(line, one, other)));
  return all.reduce((sum, Z) => sum.add(Z)).div(all.length);
}

/** Z(1) of one circuit: its wires' mean self impedance less their mean mutual one. Equations 1 and 2. */
export function positiveSequence(line: Line, circuit: readonly Wire[]): Complex {
  const parts = circuit.map((wire, i) => coupling(line, wire, wire).sub(coupling(line, wire, circuit[(i + 1) % 3])));
  return parts.reduce((sum, Z) => sum.add(Z)).div(3);
}

/**
 * Z(0) of each circuit, with two in parallel. Equations 3 to 7 are all n·(Z_LL − Z_LD²/Z_D) for n phase wires, where
 * Z_LL is the mean among the phase wires, Z_D that among the earth wires and Z_LD that between them.
 */
export function zeroSequence(line: Line): Complex {
  const { earthWires } = line;
  const phases = line.circuits.flat();
  const own = mean(line, phases, phases);
  if (earthWires.length === 0) return own.mul(phases.length);
  const mutual = mean(line, phases, earthWires);
  return own.sub(mutual.mul(mutual).div(mean(line, earthWires, earthWires))).mul(phases.length);
}

/** Z(0) without the equations' premise that two circuits, or two earth wires, carry equal currents. */
export function unequalZeroSequence(line: Line): Complex {
  const groups = [...line.circuits, ...line.earthWires.map((wire) => [wire])];
  const system = new ComplexSystem(groups.length);
  groups.forEach((ones, row) => {
    groups.forEach((others, column) => {
      const { re, im } = mean(line, ones, others);
      system.add(row, column, re, im);
    });
    if (row < line.circuits.length) system.add(row, groups.length, 1, 0);
  });
  const currents = finish(system.solve()).slice(0, line.circuits.length);
  return new Complex(3 * currents.length).div(currents.reduce((sum, current) => sum.add(current)));
}
