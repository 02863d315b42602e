/** A cable's data sheet as it is filled in: each value that was not given, with its source. */
import type { CircuitInput, Label } from "../../inputs/labels";
import type { LayerName } from "../../inputs/labels/layers";
import type { Finding } from "../../findings";

/** A dimension (mm) and where it comes from. */
export type Dimension = readonly [mm: number, source: string];

export const NAMED = "the designation";
export const USUAL = "usual where the name does not say";

/** To `places` decimals, halves upward, as IEC 60502 rounds. */
export function rounded(value: number, places = 1): number {
  return Math.round(value * 10 ** places + 1e-9) / 10 ** places;
}

/** A table of bands, each of which includes its upper limit. The last stands for all above. */
export type Bands = readonly (readonly [upTo: number, value: number])[];

export function banded(bands: Bands, at: number): number {
  return (bands.find(([upTo]) => at <= upTo) ?? bands[bands.length - 1])[1];
}

/** The coverings that give way to a known overall diameter. */
const COVERINGS: readonly LayerName[] = ["bedding", "oversheath"];

export class Sheet {
  readonly values: CircuitInput = {};
  readonly sources: Record<string, string> = {};
  readonly findings: Finding[] = [];
  /** What is usual and was not said, for one note. */
  readonly assumed: string[] = [];
  /** Over what has been laid so far, mm. */
  diameter = 0;
  /** The diameter of IEC 60502 Annex A, which only chooses thicknesses. */
  fictitious = 0;
  /** The built coverings' total thickness before `stretch`. */
  coverings = 0;

  constructor(
    readonly given: CircuitInput,
    private readonly stretch = 1,
  ) {}

  /** Supplies a value unless it is given, and returns whichever holds. */
  set<L extends Label>(label: L, value: NonNullable<CircuitInput[L]>, source: string): NonNullable<CircuitInput[L]> {
    const given = this.given[label];
    if (given !== undefined) return given;
    this.values[label] = value;
    this.sources[label] = source;
    return value;
  }

  /** Supplies a value in place of any that is given. The caller says so. */
  insist<L extends Label>(label: L, value: NonNullable<CircuitInput[L]>, source: string): void {
    this.values[label] = value;
    this.sources[label] = source;
  }

  has(name: LayerName): boolean {
    return (this.given[`${name} thickness`] ?? this.given[`diameter over ${name}`]) !== undefined;
  }

  /** Lays a layer as given, or else as `built` if the cable has one. Returns its thickness. */
  layer(name: LayerName, built?: Dimension): number {
    const over = this.given[`diameter over ${name}`];
    let thickness = over === undefined ? this.given[`${name} thickness`] : (over - this.diameter) / 2;
    if (thickness === undefined && built) {
      const covering = COVERINGS.includes(name);
      const stretched = covering && this.stretch !== 1;
      if (covering) this.coverings += built[0];
      thickness = stretched ? rounded(built[0] * this.stretch, 3) : built[0];
      this.set(`${name} thickness`, thickness, stretched ? `${built[0]} mm, fitted to the overall diameter` : built[1]);
    }
    return this.wrap(thickness ?? 0);
  }

  wrap(thickness: number): number {
    this.diameter += 2 * thickness;
    return thickness;
  }

  /** Adds to the fictitious diameter, which is rounded at each step. */
  allow(increase: number): void {
    this.fictitious = rounded(this.fictitious + increase);
  }
}
