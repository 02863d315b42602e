/**
 * Between a phase's current, which users give and get, and the current that one conductor is solved at.
 * A rating factor stands for heat that the model lacks, so it divides every load as it multiplies every rating:
 * the conductor is then at its limit at the factored rating, whether continuous, cyclic or emergency.
 */
import type { Circuit } from "../circuit/build";
import { atLoad, type Solution } from "./solution";

/** A a phase. */
export const phaseCurrent = ({ circuit, current }: Solution): number => current * circuit.scale;

export const atPhaseLoad = (circuit: Circuit, load: number): Solution => atLoad(circuit, load / circuit.scale);
