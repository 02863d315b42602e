/** Where each row of a schedule lies: in which trenches, and on which route. */
import type { Schedule } from "../../cells/schedule";
import { CIRCUIT_LABELS, type CircuitInput } from "../../inputs/labels";
import { completeRows } from "../../designation/inputs";
import { attempt, InputError } from "../../findings";
import type { Solved } from "../circuit/together";
import { Routes } from "./routes";
import { choosesSizes, type Laid, layTrench } from "./trench";
import { type Trench, Trenches } from "./trenches";

export class Places {
  readonly routes: Routes;
  readonly trenches: Trenches | undefined;
  readonly sizes: boolean;
  private readonly varying: string[];
  private readonly slots: ((row: CircuitInput) => CircuitInput)[] = [];

  constructor(private readonly schedule: Schedule) {
    const isPlaced = schedule.offers("trench") || schedule.offers("section");
    const circuits = isPlaced ? [...schedule.table.grid.keys()].filter((index) => schedule.isCircuit(index)) : [];
    this.routes = new Routes(schedule, circuits);
    this.trenches = schedule.offers("trench") ? new Trenches(schedule, circuits, this.routes) : undefined;
    this.sizes = choosesSizes(schedule);
    this.varying = schedule.varying.filter((label) => label in CIRCUIT_LABELS);
  }

  readonly complete = (row: CircuitInput, slot: number): CircuitInput =>
    (this.slots[slot] ??= completeRows(this.varying))(row);

  /** Its rows' inputs hold until the next is laid, or another row is completed. */
  lay(trench: Trench): Laid[] {
    const laid = layTrench(this.schedule, trench, this.complete);
    for (const { findings } of laid) findings.push(...(this.trenches?.findings ?? []));
    return laid;
  }

  /** One row, in the trench that rates it lowest; undefined if it has none. Throws if it cannot be rated. */
  worstOf(index: number): { solved: Solved; laid: Laid; trench: Trench } | undefined {
    const trenches = this.trenches?.of(index) ?? [];
    const layIn = (trench: Trench): Laid => this.lay(trench).find((one) => one.index === index) as Laid;
    const ratings = trenches.map((trench) => {
      const solved = attempt(() => layIn(trench).solve());
      return solved instanceof InputError ? -1 : solved.study.rating;
    });
    const trench = trenches.at(ratings.indexOf(Math.min(...ratings)));
    if (!trench) return undefined;
    const laid = layIn(trench);
    return { solved: laid.solve(), laid, trench };
  }
}
