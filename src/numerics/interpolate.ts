/** Values on a grid: one level of nesting for each axis. */
export type Nested = number | readonly Nested[];

/** A place on an axis: `fraction` of the way from point `index` to the next. */
export interface Bracket {
  index: number;
  fraction: number;
}

/** Where `x` lies among ascending `points`; beyond either end, that end. */
export function locate(points: readonly number[], x: number): Bracket {
  let index = 0;
  while (index < points.length - 2 && x >= points[index + 1]) index++;
  const fraction = (x - points[index]) / (points[index + 1] - points[index]);
  return { index, fraction: Math.min(1, Math.max(0, fraction)) };
}

/** Interpolates linearly along each axis in turn. */
export function interpolate(values: Nested, places: readonly Bracket[], axis = 0): number {
  if (typeof values === "number") return values;
  const { index, fraction } = places[axis];
  const low = interpolate(values[index], places, axis + 1);
  return (1 - fraction) * low + fraction * interpolate(values[index + 1], places, axis + 1);
}

export interface Corner {
  /** Its index on each axis. */
  indices: number[];
  value: number;
  weight: number;
}

/** The grid points that `interpolate` draws on: its result is the sum of their values times their weights. */
export function corners(values: Nested, places: readonly Bracket[]): Corner[] {
  if (typeof values === "number") return [{ indices: [], value: values, weight: 1 }];
  const [{ index, fraction }, ...others] = places;
  return [1 - fraction, fraction].flatMap((share, side) =>
    // A place that rounding has moved just off a point does not bring in its neighbour.
    (share < 1e-12 ? [] : corners(values[index + side], others)).map(({ indices, value, weight }) => ({
      indices: [index + side, ...indices],
      value,
      weight: weight * share,
    })),
  );
}
