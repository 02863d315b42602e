import type { Constant } from "../../../files/sheet";

export type Range = Constant[][];
/** Null is an argument that is left out. */
export type Argument = Constant | Range | null;
export type Call = [name: string, ...args: Argument[]];
export type Inputs = Readonly<Record<string, Constant | undefined>>;

/** A figure that somebody else has published, and the call that should give it. */
export interface Figure {
  source: string;
  name: string;
  call: Call;
  /** The heading over the figure, where the result is a table. */
  column?: string;
  /** Several run down the result. */
  expected: number | number[];
  /** In the figure's own unit, or as a part of it if `relative`. */
  within: number;
  relative?: boolean;
  /**
   * `within` was set just above the difference that we found, as the source does not give all its inputs. Such a bound
   * shows when our result moves, and verifies nothing. Otherwise `within` is the source's rounding.
   */
  regression?: true;
}

/** Inputs as a block of labels and values. A true zero is text, as Excel needs it. */
export function block(inputs: Inputs): Range {
  return Object.entries(inputs).flatMap(([label, given]) =>
    given === undefined ? [] : [[label, given === 0 ? "0" : given]],
  );
}

export const down = (values: readonly number[]): Range => values.map((one) => [one]);

export function bySource<F extends Figure>(figures: readonly F[]): { source: string; entries: F[] }[] {
  const sources = new Set(figures.map(({ source }) => source));
  return [...sources].map((source) => ({ source, entries: figures.filter((figure) => figure.source === source) }));
}
