/** Where each row of a schedule lies: in which trenches, and on which route. */
import { Trenches } from "./trenches";
import { Routes } from "./routes";
import type { Places } from "../../study/schedule/table";
import { Schedule } from "../schedule";

const NONE = [] as const;

/** `circuits` are the rows that hold one. */
export function placesOf(schedule: Schedule, circuits: readonly number[]): Places {
  const routes = new Routes(schedule, circuits);
  const trenches = schedule.offers("trench") ? new Trenches(schedule, circuits, routes) : undefined;
  return {
    routes: routes.list(),
    trenchesOf: (row) => trenches?.of(row) ?? NONE,
    findingsOf(row) {
      const ofTrenches = trenches?.of(row).length ? trenches.findings : NONE;
      const own = trenches?.rowFindings.get(row);
      return own ? [...ofTrenches, ...own] : ofTrenches;
    },
  };
}
