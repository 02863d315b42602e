/** Values that a nameplate lacks, and that are filled in from a standard. */

export const FROM_60909_0 = "IEC 60909-0 (second-hand)";

/** A value that the nameplate lacked, and where it came from instead. */
export interface Filling {
  quantity: readonly [symbol: string, name: string, unit: string];
  /** As the result names it, if not by its symbol. */
  name?: string;
  value: number;
  source: string;
}
