/** The field model applied to the layout of IEC 60287-1-2, Figure 1. */
import type { Phase } from "../iec60287-1-3/phases";
import { phaseCurrent } from "../iec60287-1-3/phasors";
import { fieldLosses } from "./field";
import type { Sequence } from "./printed-tables";

/** λ0·H, or λ0·H·N·J, of three or six cables whose phases are spelt out from cable 1: "RST", "RSTTSR". */
export function flatLosses(phases: string, m: readonly number[], z: number, y: number): number[] {
  return fieldLosses(
    m.map((own, index) => ({
      // In units of s; c = 1/y lies between cables 3 and 4.
      x: index < 3 ? index : index - 1 + 1 / y,
      y: 0,
      d: 2 * z,
      m: own,
      current: phaseCurrent(phases[index] as Phase, "forward"),
    })),
  );
}

/** N·J of the six cables: each one's loss over its loss with the other circuit taken away. */
export function mutualFactors(phases: string, m: number, z: number, y: number): number[] {
  const alone = [phases.slice(0, 3), phases.slice(3)].flatMap((circuit) => flatLosses(circuit, [m, m, m], z, y));
  return flatLosses(phases, new Array<number>(6).fill(m), z, y).map((loss, index) => loss / alone[index]);
}

/** The phases that reproduce the printed N and J. Cable 1 lags in them, although 6.1 and Table 1 have it leading. */
export const TABULATED_PHASES: Readonly<Record<Sequence, string>> = { forward: "TSRTSR", reverse: "TSRRST" };
