/** One circuit of a cross-section at its rating, and all else that can be asked of it, worked out when first wanted. */
import { crossSectionOf } from "../../cross-section/placing/cross-section";
import { LoadedCrossSection } from "../../cross-section/solver/loaded";
import { phaseCurrent, type Solution } from "../../cross-section/solver/solution";
import { solve } from "../../cross-section/solver/solve";
import { circuitCycle, type Cycle } from "../../cross-section/transient/cyclic";
import { emergencyRating, type EmergencyRating } from "../../cross-section/transient/emergency";
import { type Transient, transientOf } from "../../cross-section/transient/response";
import { type Finding, InputError } from "../../findings";
import { missing } from "../../inputs/resolved/missing";
import type { Resolved } from "../../inputs/resolved/resolved";
import type { Work } from "../../numerics/work";

/** The smallest standard size that would do, with its own study and what there is to say of the choice. */
export interface Sizing {
  area: number;
  study: Study;
  findings: Finding[];
}

export class Study {
  /** Set by whoever asks for it, as it takes a study of every size. */
  sizing: Sizing | undefined = undefined;
  readonly rated: Solution;
  readonly input: Resolved;
  private response: Transient | undefined = undefined;
  private overload: EmergencyRating | undefined = undefined;

  /** `solutions` are of this circuit at its rating, and of those that it heats. */
  constructor(
    readonly crossSection: LoadedCrossSection,
    readonly index: number,
    readonly solutions: readonly Solution[],
  ) {
    this.rated = solutions[crossSection.isCoupled ? index : 0];
    this.input = this.rated.circuit.input;
  }

  /** A a phase. `rated.current` is one conductor's, before any rating factor. */
  get rating(): number {
    return phaseCurrent(this.rated);
  }

  /** A a phase. */
  get load(): number | undefined {
    return this.input.load;
  }

  /** The steady state with every circuit at its load; undefined if this one has none. */
  get loaded(): Solution | undefined {
    if (this.load === undefined) return undefined;
    const { loaded } = this.crossSection;
    if (loaded instanceof InputError) throw loaded;
    return loaded[this.index];
  }

  get transient(): Transient {
    return (this.response ??= transientOf(this.rated));
  }

  /** From the `loss-load factor`. */
  get cycle(): Cycle {
    return circuitCycle(this.transient, [
      this.input["loss-load factor"] ?? missing("loss-load factor", "for a cyclic rating"),
    ]);
  }

  /** From `emergency hours` and `preload`. */
  get emergency(): EmergencyRating {
    const hours = this.input["emergency hours"] ?? missing("emergency hours", "for an emergency rating");
    const preload = this.input.preload ?? missing("preload", "for an emergency rating");
    return (this.overload ??= emergencyRating(this.transient, hours, preload, "emergency hours"));
  }

  /** The same circuit in the same place, with other inputs for it and for its neighbours. */
  *changed(change: (input: Resolved, isOwn: boolean) => Resolved): Work<Study> {
    const crossSection = yield* this.crossSection.changed((input, at) => change(input, at === this.index));
    return yield* studyIn(crossSection, this.index);
  }
}

export function* studyIn(crossSection: LoadedCrossSection, index: number): Work<Study> {
  return new Study(crossSection, index, yield* crossSection.atRating(index));
}

/** A circuit on its own. */
export function* studyOf(input: Resolved): Work<Study> {
  const crossSection = yield* LoadedCrossSection.of([{ input }]);
  return new Study(crossSection, 0, yield* crossSection.atRating(0));
}

/** A circuit on its own at `load`, A a phase. It need have no rating. */
export function* atLoad(input: Resolved, load: number): Work<Solution> {
  return (yield* solve(yield* crossSectionOf([{ input }]), { loads: [load] }))[0];
}
