/** A cross-section with a load on each circuit, and the solutions that its circuits share. */
import { InputError } from "../../findings";
import { isInOpenAir } from "../../inputs/resolved/kinds";
import type { Resolved } from "../../inputs/resolved/resolved";
import { attempting, finish, type Work } from "../../numerics/work";
import type { Circuit } from "../circuit/build";
import type { Heating } from "../laying/heating";
import { alone, type CrossSection, crossSectionOf } from "../placing/cross-section";
import type { Placement } from "../placing/placement";
import { fullLoads } from "./full-loads";
import { hottest, phaseCurrent, refuseNoRating, type Solution } from "./solution";
import { solve } from "./solve";

/** New inputs for each circuit of a cross-section. */
export type Change = (input: Resolved, index: number) => Resolved;

/** In open air a factor stands for the neighbours, so no circuit's load changes another's temperature. */
const isCoupled = (circuits: readonly Circuit[]): boolean =>
  circuits.length > 1 && !isInOpenAir(circuits[0].installation.kind);

export class LoadedCrossSection implements CrossSection {
  readonly circuits: readonly Circuit[];
  readonly heating: Heating;
  readonly isCoupled: boolean;
  private solutions: Solution[] | InputError | undefined = undefined;
  private equalRating: number | InputError | undefined = undefined;

  /** `loads` are A a phase. Circuits that heat each other and have no load carry the most that they may at once. */
  private constructor(
    readonly placements: readonly Placement[],
    { circuits, heating }: CrossSection,
    readonly loads: readonly (number | undefined)[],
  ) {
    this.circuits = circuits;
    this.heating = heating;
    this.isCoupled = isCoupled(circuits);
  }

  static *of(placements: readonly Placement[]): Work<LoadedCrossSection> {
    const crossSection = yield* crossSectionOf(placements);
    const given = placements.map(({ input }) => input.load);
    const lacksLoads = isCoupled(crossSection.circuits) && given.includes(undefined);
    return new LoadedCrossSection(placements, crossSection, lacksLoads ? yield* fullLoads(crossSection) : given);
  }

  /** The circuits whose loads are not given, and bear on the others. */
  get unloaded(): Circuit[] {
    return this.isCoupled ? this.circuits.filter(({ input }) => input.load === undefined) : [];
  }

  /** Whether a circuit's rating is its share among several that have no load, and not its own limit. */
  isShare(index: number): boolean {
    return this.circuits[index].input.load === undefined && Boolean(this.loads[index]) && this.unloaded.length > 1;
  }

  /** Every circuit at its load. */
  *atLoads(): Work<Solution[] | InputError> {
    return (this.solutions ??= yield* attempting(solve(this, { loads: this.loads, rated: undefined })));
  }

  /** The same without a pause, which is instant once `atLoads` has run. */
  get loaded(): Solution[] | InputError {
    return this.solutions ?? finish(this.atLoads());
  }

  /** One circuit at its rating, and those that it heats as they then are. */
  atRating(index: number): Work<Solution[]> {
    if (!this.isCoupled) return solve(alone(this.circuits[index]), { loads: undefined, rated: 0 });
    return this.isShare(index) ? this.atShare(index) : solve(this, { loads: this.loads, rated: index });
  }

  private *atShare(index: number): Work<Solution[]> {
    const solutions = yield* this.atLoads();
    if (solutions instanceof InputError) throw solutions;
    return solutions.map((solution, at) => (at === index ? { ...solution, rated: true } : solution));
  }

  /** The most that all may carry at once, A a phase. */
  *equal(): Work<number | InputError> {
    return (this.equalRating ??= yield* attempting(equalRating(this)));
  }

  /** The same circuits in the same places, with other inputs. */
  changed(change: Change): Work<LoadedCrossSection> {
    return LoadedCrossSection.of(this.placements.map((one, at) => ({ ...one, input: change(one.input, at) })));
  }
}

export function* equalRating(crossSection: CrossSection): Work<number> {
  const solutions = yield* solve(crossSection, { rated: "all" });
  // With no rating, the circuit that is furthest over its limit says why.
  const excess = (one: Solution): number => hottest(one) - one.circuit.limit;
  const worst = solutions.reduce((a, b) => (excess(b) > excess(a) ? b : a));
  return phaseCurrent(worst) || refuseNoRating(worst.circuit, worst.governing);
}
