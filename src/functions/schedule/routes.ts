/** Rows with one circuit's name and a section each are one route, which carries what its worst section does. */
import { type ResultCell, show } from "../../cells/cell";
import type { Schedule } from "../../cells/schedule";
import { keyOf } from "../../cells/spelling";
import { attempt, defineFailure, defineNote, defineWarning, figure, type Finding } from "../../findings";
import { overload } from "../circuit/loading";
import { errorCell } from "../runtime/run";

/** A route's rating, and what each of its rows should say of it. */
export interface Verdict {
  row: number;
  rating: ResultCell;
  finding: Finding;
}

const named = (section?: string): string => (section ? `section ${show(section)}` : "a section with no name");

const routeNotRated = defineWarning(
  "route-not-rated",
  ({ section }: { section?: string }) => `The route has no rating, as ${named(section)} has none.`,
  "section",
);

interface RouteRating {
  rating: number;
  section: string | undefined;
}

const setBy = ({ rating, section }: RouteRating): string =>
  `The route's rating is ${figure(rating)} A, set by ${named(section)}.`;

const routeRating = defineNote("route-rating", setBy, "section");

const routeOverloaded = defineFailure(
  "route-overloaded",
  (data: RouteRating) => `${setBy(data)} The load is more than that.`,
  "load",
);

export class Routes {
  private readonly all = new Map<string, number[]>();
  private readonly byRow = new Map<number, { route: number[]; section: string }>();

  /** `circuits` are the rows that hold one. */
  constructor(schedule: Schedule, circuits: readonly number[]) {
    if (!schedule.varies("section")) return;
    let [name, last] = ["", -1];
    for (const row of circuits) {
      const tag = schedule.tagOf(row);
      const section = attempt(() => schedule.valueOf(row, "section"));
      // A name may be merged down its sections.
      if (tag !== undefined) name = keyOf(tag);
      else if (row !== last + 1) name = "";
      last = row;
      if (!name || (section === undefined && tag === undefined)) continue;
      const route = this.all.get(name) ?? [];
      this.all.set(name, route);
      route.push(row);
      this.byRow.set(row, { route, section: typeof section === "string" ? section : "" });
    }
  }

  /** The rows of a row's route, if it is a section of one. */
  of(row: number): readonly number[] | undefined {
    const found = this.byRow.get(row);
    return found?.section ? found.route : undefined;
  }

  sectionOf(row: number): string | undefined {
    return this.byRow.get(row)?.section || undefined;
  }

  /** `cellsOf` gives a row's rating and its load in per cent of that. */
  *verdicts(cellsOf: (row: number) => readonly ResultCell[]): Generator<Verdict> {
    for (const rows of this.all.values()) {
      // A row of the same name whose section is left blank is part of the route too.
      if (rows.length < 2 || !rows.some((row) => this.sectionOf(row))) continue;
      const ratingOf = (row: number): number =>
        typeof cellsOf(row)[0] === "number" ? (cellsOf(row)[0] as number) : -1;
      const worst = rows.reduce((least, row) => (ratingOf(row) < ratingOf(least) ? row : least));
      const section = this.sectionOf(worst);
      const rating = ratingOf(worst);
      if (rating < 0) {
        const finding = routeNotRated({ section });
        for (const row of rows) yield { row, rating: errorCell(finding), finding };
        continue;
      }
      for (const row of rows) {
        const [own, share] = cellsOf(row);
        const load = typeof share === "number" ? ((own as number) * share) / 100 : undefined;
        const isOver = row !== worst && overload(load, rating).length > 0;
        yield { row, rating, finding: (isOver ? routeOverloaded : routeRating)({ rating, section }) };
      }
    }
  }
}
