/** The steps between a record's times, in hours. */

export const stepsOf = (hours: readonly number[]): number[] => hours.slice(1).map((hour, at) => hour - hours[at]);

/** The median of a long record is found from this many steps, spread through it. */
const SAMPLED = 501;

/** The median; negative where the newest comes first. */
export function usualStep(hours: readonly number[]): number {
  const steps = Float64Array.from({ length: Math.min(hours.length - 1, SAMPLED) }, (_, k) => {
    const at = Math.floor(k * Math.max((hours.length - 1) / SAMPLED, 1));
    return hours[at + 1] - hours[at];
  }).sort();
  return steps[(steps.length - 1) >> 1] ?? 0;
}
