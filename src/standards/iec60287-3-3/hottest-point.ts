/** The point along a cable that its crossings heat most. Lengths are m. */
import { type Crossed, type Crossing, crossingRise } from "./crossing";
import { Profile } from "./profile";

const GOLDEN = (3 - Math.sqrt(5)) / 2;
/** m. The rise is flat at its peak, so this finds it within 0.001 K. */
const CLOSE = 0.002;
/** Peaks that are climbed, the highest first. */
const PEAKS = 4;
/** Up to this many sources, the plain sum at every sample is quicker than a profile. */
const FEW = 6;

interface Sample {
  z: number;
  rise: number;
}

/** A golden-section search between `low` and `high`, from a point that is no lower than they are. */
function climb(sample: (z: number) => Sample, start: Sample, low: number, high: number): Sample {
  let best = start;
  while (high - low > CLOSE) {
    const next = sample(best.z + GOLDEN * ((high - best.z > best.z - low ? high : low) - best.z));
    const worse = next.rise > best.rise ? best : next;
    if (worse === best) best = next;
    if (worse.z < best.z) low = worse.z;
    else high = worse.z;
  }
  return best;
}

/** The indices of the rises that are no lower than their neighbours, the highest first. */
function peaksOf(rises: ArrayLike<number>): number[] {
  const peaks: number[] = [];
  const last = rises.length - 1;
  for (let i = 0; i <= last; i++)
    if (rises[i] >= rises[Math.max(i - 1, 0)] && rises[i] >= rises[Math.min(i + 1, last)]) peaks.push(i);
  return peaks.sort((a, b) => rises[b] - rises[a]);
}

/** The sources' distinct z, in ascending order. */
function placesOf(sources: readonly Crossing[]): number[] {
  const sorted = sources.map(({ z }) => z).sort((a, b) => a - b);
  return sorted.filter((z, i) => i === 0 || z !== sorted[i - 1]);
}

/** Where the conductor is hottest, which may be between two sources. */
export function hottestPoint(cable: Crossed, sources: readonly Crossing[]): number {
  const places = placesOf(sources);
  if (places.length === 1) return places[0];
  const profile = sources.length > FEW ? new Profile(cable, sources, places) : undefined;
  const sample = (z: number): Sample => ({ z, rise: profile?.riseAt(z) ?? crossingRise(cable, sources, z) });
  const points = [places[0]];
  for (let i = 1; i < places.length; i++) points.push((places[i - 1] + places[i]) / 2, places[i]);
  const rises = profile?.rises ?? points.map((z) => sample(z).rise);
  return peaksOf(rises)
    .slice(0, PEAKS)
    .map((i) => climb(sample, { z: points[i], rise: rises[i] }, points[Math.max(i - 1, 0)], points[i + 1] ?? points[i]))
    .reduce((best, peak) => (peak.rise > best.rise ? peak : best)).z;
}
