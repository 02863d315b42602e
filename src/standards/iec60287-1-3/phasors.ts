import Complex from "complex.js";
import type { Phase, Rotation } from "./phases";

const LAGGING = new Complex(-0.5, -Math.sqrt(3) / 2);
const FORWARD: Readonly<Record<Phase, Complex>> = {
  R: Complex.ONE,
  S: LAGGING,
  T: LAGGING.conjugate(),
  N: Complex.ZERO,
  E: Complex.ZERO,
};

/** The total current of a phase's conductors under a balanced load of 1 A. */
export function phaseCurrent(phase: Phase, rotation: Rotation): Complex {
  return rotation === "forward" ? FORWARD[phase] : FORWARD[phase].conjugate();
}
