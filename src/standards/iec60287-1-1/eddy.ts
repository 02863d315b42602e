/** Eddy-current loss in the sheaths of single-core cables. IEC 60287-1-1, 2.3.6.1. Lengths are mm. */
import type { Role } from "./circulating";

/** x to the power y, for x ≥ 0 and y > 0. It takes under half the time of `**`, which would dominate a long schedule. */
const power = (x: number, y: number): number => Math.exp(y * Math.log(x));

/** β1 (1/m) of a sheath of resistivity `rhoS` Ω·m at its working temperature. */
export function beta1(omega: number, rhoS: number): number {
  return Math.sqrt((4e-7 * Math.PI * omega) / rhoS);
}

/** gs, for a sheath `ts` thick and `Ds` over. */
export function thicknessFactor(beta1: number, ts: number, Ds: number): number {
  return 1 + power(ts / Ds, 1.74) * (beta1 * Ds * 1e-3 - 1.6);
}

/** The loss that the cable's own conductor causes in a thick sheath, as a fraction of Rs·I². Gs in IEC 60287-1-2. */
export function thicknessLoss(beta1: number, ts: number): number {
  const square = beta1 * ts * beta1 * ts;
  return (square * square) / 12e12;
}

export type Position = Role | "trefoil";

/** λ0, with m = ω·10⁻⁷/Rs and z = d/2s. */
export function lambda0(position: Position, m: number, z: number): number {
  const C = position === "trefoil" ? 3 : position === "centre" ? 6 : 1.5;
  return (C * m * m * z * z) / (1 + m * m);
}

export function delta1(position: Position, m: number, z: number): number {
  switch (position) {
    case "trefoil":
      return (1.14 * power(m, 2.45) + 0.33) * power(z, 0.92 * m + 1.66);
    case "centre":
      return 0.86 * power(m, 3.08) * power(z, 1.4 * m + 0.7);
    case "leading":
      return 4.7 * power(m, 0.7) * power(z, 0.16 * m + 2);
    case "lagging":
      return ((-0.74 * (m + 2) * Math.sqrt(m)) / (2 + (m - 0.3) ** 2)) * power(z, m + 1);
  }
}

export function delta2(position: Position, m: number, z: number): number {
  if (position === "leading") return 21 * power(m, 3.3) * power(z, 1.47 * m + 5.06);
  return position === "lagging" ? 0.92 * power(m, 3.7) * power(z, m + 2) : 0;
}

/** λ0(1 + Δ1 + Δ2): the loss in a thin sheath as a fraction of Rs·I². λ1'' = (Rs/R)(gs × this + the thickness loss). */
export function thinSheathLoss(position: Position, m: number, z: number): number {
  return lambda0(position, m, z) * (1 + delta1(position, m, z) + delta2(position, m, z));
}

/** m, from the sheath's resistance in Ω/m. */
export const sheathParameter = (omega: number, Rs: number): number => (omega * 1e-7) / Rs;

/** The loss in a sheath ts mm thick and Ds mm across, as a fraction of Rs·I², from that in a thin one. 2.3.6.1. */
export function thickSheathLoss(thin: number, beta1: number, ts: number, Ds: number): number {
  return thicknessFactor(beta1, ts, Ds) * thin + thicknessLoss(beta1, ts);
}
