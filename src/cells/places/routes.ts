/** Rows with one circuit's tag and a section each are the segments of one route. */
import type { RouteRows } from "../../study/schedule/table";
import { keyOf } from "../spelling";
import { attempt } from "../../findings";
import { Schedule } from "../schedule";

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
      // A tag may be merged down its sections.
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

  /** A row with the same tag whose section is left blank is part of the route too. */
  list(): RouteRows[] {
    return [...this.all]
      .filter(([, rows]) => rows.length > 1 && rows.some((row) => this.sectionOf(row)))
      .map(([name, rows]) => ({ name, segments: rows.map((row) => ({ row, name: this.sectionOf(row) })) }));
  }
}
