/** The choice among cables of different sizes: the smallest that carries the load, survives the fault and keeps the limits. */
import { clauseOf, defineError, defineFailure, defineNote, figure, type Finding } from "../../findings";
import type { Work } from "../../numerics/work";
import { faultBreaches } from "../rating/fault";
import { type Limit, limitChecks } from "../../route/limits";
import type { Study } from "../rating/study";

export type Criterion = "load" | "fault current" | "fault current in the screen" | Limit;

export interface Trial {
  /** mm², and as it is said: "240 mm²", "4/0 AWG". */
  area: number;
  size: string;
  study: Study;
  /** What it fails, and how. */
  fails: (readonly [Criterion, Finding])[];
}

const carriesTooLittle = defineFailure(
  "carries-too-little",
  ({ rating, load }: { rating: number; load: number }) =>
    `It carries ${figure(rating)} A, less than the load of ${figure(load)} A.`,
  "load",
);

/** A check that cannot be made fails nothing; the study's warnings name it. */
export function* trialOf(study: Study, size?: string): Work<Trial> {
  const { rating, load = 0, rated } = study;
  const { area } = rated.circuit.cable.conductor;
  const { conductor, screen } = faultBreaches(rated);
  const fails: Trial["fails"] = [];
  if (rating < load) fails.push(["load", carriesTooLittle({ rating, load })]);
  if (conductor) fails.push(["fault current", conductor]);
  if (screen) fails.push(["fault current in the screen", screen]);
  if (study.input.length !== undefined && load < 1.5 * rating) yield* study.crossSection.atLoads();
  // Far past its rating a cable has no steady state to check.
  if (load < 1.5 * rating) for (const { limit, breach } of limitChecks(study)) if (breach) fails.push([limit, breach]);
  return { area, size: size ?? `${figure(area)} mm²`, study, fails };
}

/** A screen's size is ordered apart from the conductor's, so where no cable's is enough it decides nothing. */
export const WAIVERS: readonly (readonly Criterion[])[] = [[], ["fault current in the screen"]];

export interface Choice<T extends Trial> {
  best: T;
  /** What the next smaller size fails; empty if there is none. */
  decidedBy: Criterion[];
  /** That, as a note. */
  reason: Finding;
}

const leastSizePasses = defineNote(
  "least-size-passes",
  ({ size }: { size: string }) => `${size} is the least size there is, and it passes.`,
);

const sizeDecided = defineNote(
  "size-decided",
  ({ decidedBy, below, cause }: { decidedBy: Criterion[]; below: string; cause: Finding }) =>
    `The size is decided by the ${decidedBy.join(" and the ")}. At ${below}, ${clauseOf(cause)}`,
);

/** The least area that passes all, or else all but each of `waivers` in turn. The first of equal areas wins. */
export function choose<T extends Trial>(trials: readonly T[], waivers = WAIVERS): Choice<T> | undefined {
  const ordered = [...trials].sort((a, b) => a.area - b.area);
  for (const waived of waivers) {
    const failsOf = ({ fails }: T): Trial["fails"] => fails.filter(([criterion]) => !waived.includes(criterion));
    const best = ordered.find((trial) => failsOf(trial).length === 0);
    if (!best) continue;
    const below = ordered.findLast(({ area }) => area < best.area);
    if (!below) return { best, decidedBy: [], reason: leastSizePasses({ size: best.size }) };
    const fails = failsOf(below);
    const decidedBy = fails.map(([criterion]) => criterion);
    return { best, decidedBy, reason: sizeDecided({ decidedBy, below: below.size, cause: fails[0][1] }) };
  }
  return undefined;
}

const noSizePasses = defineError(
  "no-size-passes",
  ({ size, cause }: { size: string; cause: Finding }, criterion) =>
    `No size passes the ${criterion}. At ${size}, ${clauseOf(cause)}`,
);

/** Why none was chosen, from the cable that comes nearest: the largest of those that fail least. */
export function nearestMiss(trials: readonly Trial[]): Finding {
  const failsOf = ({ fails }: Trial): Trial["fails"] => fails.filter(([criterion]) => !WAIVERS[1].includes(criterion));
  const carrying = trials.filter(({ fails }) => fails[0]?.[0] !== "load");
  const nearest =
    carrying.length > 0
      ? carrying.reduce((a, b) => ((failsOf(b).length - failsOf(a).length || a.area - b.area) < 0 ? b : a))
      : trials.reduce((a, b) => (b.study.rating > a.study.rating ? b : a));
  const [criterion, cause] = failsOf(nearest)[0];
  return noSizePasses({ size: nearest.size, cause }, { label: criterion });
}
