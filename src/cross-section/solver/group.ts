/** Unlike, unequally loaded circuits in one trench, bank, trough, tunnel or tray. */
import type { Circuit } from "../circuit/build";
import { groupFindings } from "../placing/neighbours";
import { checkPair, type Entry, place } from "../placing/places";
import { clearInTunnel, parallelOnly } from "../placing/crossings-and-tunnels";
import type { Heating } from "../laying/heating";
import { isInOpenAir } from "../../inputs/resolved/kinds";
import { jointHeating } from "../laying/neighbours";
import { phaseCurrent } from "./phase";
import { atLoad, driesSoil, hottest, rate, type Solution, solutionOf } from "./solution";
import { type Member, member, solve } from "./solve";

export { type Entry, MOST_CABLES } from "../placing/places";

/** A a phase, one for each circuit, in place of their own. */
export type Loads = readonly (number | undefined)[];

/** One circuit at its limit, and the rows of the others that then pass theirs or dry soil that must stay moist. */
export interface Rated {
  solution: Solution;
  /** Every circuit, as it then is. */
  all: Solution[];
  overheated: number[];
  dried: number[];
}

export class Group {
  readonly circuits: Circuit[];
  readonly heating: Heating;
  /** In open air a factor stands for the neighbours, so no circuit's load changes another's temperature. */
  private readonly apart: boolean;
  private readonly lastAlone: Solution[] = [];

  constructor(readonly entries: Entry[]) {
    this.circuits = place(entries);
    this.circuits.forEach((circuit, j) => {
      for (let i = 0; i < j; i++)
        checkPair([this.circuits[i], circuit], `rows ${entries[i].row} and ${entries[j].row}`);
    });
    this.heating = parallelOnly(this.circuits, jointHeating(this.circuits.map(({ installation }) => installation)));
    this.apart = isInOpenAir(this.circuits[0].installation.kind);
    if (entries.length === 1) return;
    for (const circuit of this.circuits) {
      const alongside = this.circuits.filter(({ angle }) => angle === circuit.angle);
      if (circuit.tunnel) circuit.findings.push(clearInTunnel());
      else circuit.findings.push(...groupFindings(circuit, alongside));
    }
  }

  /** A a conductor. */
  private currentOf(index: number, loads?: Loads): number {
    const { input, scale } = this.circuits[index];
    return (loads?.[index] ?? input.load ?? 0) / scale;
  }

  private alone(index: number, loads?: Loads): Solution {
    const current = this.currentOf(index, loads);
    if (this.lastAlone[index]?.current !== current) this.lastAlone[index] = atLoad(this.circuits[index], current);
    return this.lastAlone[index];
  }

  /** The circuit at `rated`, if any, at its own limit, and the others at their loads. */
  private solved(loads?: Loads, rated = -1): Solution[] {
    const { circuits } = this;
    if (this.apart) return circuits.map((circuit, at) => (at === rated ? rate(circuit) : this.alone(at, loads)));
    const members = circuits.map((circuit, at) =>
      member(circuit, at === rated ? undefined : this.currentOf(at, loads)),
    );
    solve(members, this.heating, rated < 0 ? undefined : members[rated]);
    return members.map((one, at) => solutionOf(one, at === rated));
  }

  /** Every circuit at its load. */
  loaded(loads?: Loads): Solution[] {
    return this.solved(loads);
  }

  /** The most that all may carry at once, A a phase. */
  equal(): number {
    const members = this.circuits.map((circuit) => member(circuit));
    solve(members, this.heating, "all");
    // With no rating, the circuit that is furthest over its limit says why.
    const excess = (one: Member): number => hottest(solutionOf(one, false)) - one.circuit.limit;
    const worst = members.reduce((a, b) => (excess(b) > excess(a) ? b : a));
    return phaseCurrent(solutionOf(worst, true));
  }

  /** One circuit at its own limit, with the others at their loads. */
  rated(index: number, loads?: Loads): Rated {
    const all = this.solved(loads, index);
    const rowsWhere = (test: (other: Solution) => boolean): number[] =>
      this.apart ? [] : this.entries.filter((_, at) => at !== index && test(all[at])).map(({ row }) => row);
    return {
      solution: all[index],
      all,
      overheated: rowsWhere((other) => hottest(other) > other.circuit.limit + 0.01),
      dried: rowsWhere(driesSoil),
    };
  }
}
