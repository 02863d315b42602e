/** Metals that carry induced current together. IEC 60287-1-1, 2.4.1. */
import type { MetalPart } from "../../cable/types";
import { type CableState, resistanceOf } from "../../cable/state";

/** Metals in parallel, and the root mean square of their mean diameters. */
export interface Parallel {
  parts: MetalPart[];
  d: number;
}

export function parallel(...candidates: (MetalPart | undefined)[]): Parallel | undefined {
  const parts: MetalPart[] = [];
  let squares = 0;
  for (const part of candidates) {
    if (!part || part.R20 === Infinity) continue;
    parts.push(part);
    squares += part.d * part.d;
  }
  return parts.length > 0 ? { parts, d: Math.sqrt(squares / parts.length) } : undefined;
}

export function parallelResistance({ parts }: Pick<Parallel, "parts">, state: CableState): number {
  let conductance = 0;
  for (const part of parts) conductance += 1 / resistanceOf(part, state);
  return 1 / conductance;
}
