/** A circuit's labels, and those of its place among others. */
import { CIRCUIT_LABELS } from "../../inputs/labels";
import { PLACE_LABELS } from "../../inputs/labels/schedule";

// In version 1.0 only a group had a position.
export const GROUP_LABELS = { ...CIRCUIT_LABELS, ...PLACE_LABELS, x: { ...PLACE_LABELS.x, released: true as const } };
