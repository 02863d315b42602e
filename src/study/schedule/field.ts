/** A group as its thermal field is drawn: at its loads, and by the field method unless another is given. */
import { assess } from "../assess/assess";
import { solve } from "../../cross-section/solver/solve";
import { equalRating } from "../../cross-section/solver/loaded";
import { crossSectionOf } from "../../cross-section/placing/cross-section";
import type { Solution } from "../../cross-section/solver/solution";
import type { Work } from "../../numerics/work";
import type { Group } from "./group";
import { defineNote, defineWarning, figure, type Finding, ofCircuits } from "../../findings";

const noLoad = defineWarning(
  "field-without-load",
  ({ circuit }: { circuit: string | undefined }) => `No load is given for ${circuit}, so it is taken to carry none.`,
  "load",
);
const fieldAtRating = defineNote(
  "field-at-rating",
  ({ current }: { current: number }) => `No load is given, so the field is that at the rating, ${figure(current)} A.`,
  "load",
);
const ambientsDiffer = defineWarning(
  "ambients-differ",
  () => "The circuits' ambients differ; the field is drawn over the highest.",
  "ambient",
);

const peakAsSteady = defineWarning(
  "field-of-peak-as-steady",
  () =>
    "The field is too hot: it is drawn as if the daily peak never ended, though the load factor counts in the rating.",
  "load factor",
);

export interface DrawnGroup {
  solutions: Solution[];
  findings: Finding[];
}

/** Circuits with no load at all carry the most that they all may. With `checking`, each is assessed at its load. */
export function* forField(group: Group, checking: boolean): Work<DrawnGroup> {
  const crossSection = yield* crossSectionOf(
    group.placements.map(({ input, ...place }) => ({
      ...place,
      input: input.with({ "thermal method": input["thermal method"] ?? "field" }),
    })),
  );
  const { circuits } = crossSection;
  const unloaded = circuits.filter(({ input }) => input.load === undefined);
  const current = unloaded.length === circuits.length ? yield* equalRating(crossSection) : undefined;
  const findings: Finding[] = current
    ? [fieldAtRating({ current })]
    : unloaded.map(({ name }) => noLoad({ circuit: name }));
  const solutions = yield* solve(crossSection, { loads: circuits.map(({ input }) => current ?? input.load) });
  if (new Set(circuits.map(({ installation }) => installation.ambient)).size > 1) findings.push(ambientsDiffer());
  if (circuits.some(({ daily }) => daily)) findings.push(peakAsSteady());
  const own: Finding[][] = [];
  for (const [at, solution] of checking ? solutions.entries() : [])
    own.push([...(yield* assess(solution, { purposes: ["load"], circuits })).findings, ...group.findings[at]]);
  return {
    solutions,
    findings: [
      ...findings,
      ...ofCircuits(
        own,
        circuits.map(({ name }) => name),
      ),
    ],
  };
}
