/** Everything that can be asked of one circuit's inputs, each part worked out when first wanted. */
import { asWarning, attempt, defineFailure, figure, type Finding, InputError } from "../../findings";
import { buildCircuit } from "../../cross-section/circuit/build";
import { faultFindings } from "./fault";
import type { CircuitInput } from "../../inputs/labels";
import { missing } from "../../inputs/resolved/missing";
import { atPhaseLoad, phaseCurrent } from "../../cross-section/solver/phase";
import { hottest, rate, type Solution, findingsOf } from "../../cross-section/solver/solution";
import { routeFindings } from "../../route/limits";
import { circuitCycle, type Cycle, cycleFindings } from "../../cross-section/transient/cyclic";
import { emergencyRating, type EmergencyRating, emergencyFindings } from "../../cross-section/transient/emergency";
import { type Transient, transientOf } from "../../cross-section/transient/response";
import { type Purposes, unusedFindings } from "../unused";

/** A circuit that was solved among others: at its rating, and at its load if it has one. */
export interface Among {
  rated: Solution;
  loaded: Solution | undefined;
}

/** The smallest standard size that would do, with its own study and what there is to say of the choice. */
export interface Sizing {
  area: number;
  study: Study;
  findings: Finding[];
}

export class Study {
  /** Set by whoever asks for it, as other sizes are built outside the engine. */
  sizing: Sizing | undefined = undefined;
  readonly input: CircuitInput;
  readonly rated: Solution;
  private response: Transient | undefined = undefined;
  private overload: EmergencyRating | undefined = undefined;
  private atLoad: Solution | undefined;

  /** `load` (A a phase) stands in for that of the inputs. */
  constructor(
    given: CircuitInput,
    readonly among?: Among,
    readonly load = given.load,
  ) {
    this.rated = among?.rated ?? rate(buildCircuit(given));
    this.input = this.rated.circuit.input;
    this.atLoad = among?.loaded;
  }

  /** The steady state at the load; undefined with none. */
  get loaded(): Solution | undefined {
    if (this.among || this.load === undefined) return this.atLoad;
    return (this.atLoad ??= atPhaseLoad(this.rated.circuit, this.load));
  }

  /** A a phase. `rated.current` is one conductor's, before any rating factor. */
  get rating(): number {
    return phaseCurrent(this.rated);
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

  /** Every finding about the rating, and about any emergency, fault or route that the inputs describe. */
  findings(): Finding[] {
    const findings = findingsOf(this.rated, !this.among);
    if (this.input["fault current"] ?? this.input["earth fault current"]) findings.push(...faultFindings(this.rated));
    findings.push(...routeFindings(this));
    const mu = this.input["loss-load factor"];
    const cyclic = mu === undefined ? undefined : attempt(() => cycleFindings([mu], this.cycle, this.transient));
    if (Array.isArray(cyclic)) findings.push(...cyclic);
    if (this.input["emergency hours"] === undefined) return findings;
    const emergency = attempt(() => emergencyFindings(this.transient, this.emergency));
    return findings.concat(emergency instanceof InputError ? asWarning(emergency) : emergency);
  }
}

export const overTemperature = defineFailure(
  "over-temperature",
  ({ theta, limit }: { theta: number; limit: number }) =>
    `The conductor reaches ${figure(theta)} °C, above its limit of ${limit} °C.`,
);

/** Every finding about the temperature at a given current. */
export function loadFindings(solution: Solution, purposes: Purposes): Finding[] {
  const { circuit } = solution;
  const theta = hottest(solution);
  // A current typed from a rounded rating is not an overload.
  const over = theta > circuit.limit + 0.5 ? [overTemperature({ theta, limit: circuit.limit })] : [];
  return [...over, ...findingsOf(solution), ...unusedFindings(circuit, purposes)];
}
