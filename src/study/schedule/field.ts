/** A group as its thermal field is drawn: at its loads, and by the field method unless another is given. */
import { assess } from "../assess/assess";
import { solve } from "../../cross-section/solver/solve";
import { equalRating } from "../../cross-section/solver/loaded";
import { crossSectionOf } from "../../cross-section/placing/cross-section";
import type { Solution } from "../../cross-section/solver/solution";
import type { Work } from "../../numerics/work";
import type { Group } from "./group";
import { defineNote, defineWarning, figure, type Finding } from "../../findings";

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

/** Circuits with no load at all carry the most that they all may. With `checking`, each is assessed at its load. */
export function* forField(group: Group, checking: boolean): Work<{ solutions: Solution[]; findings: Finding[] }> {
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
  for (const [at, solution] of checking ? solutions.entries() : [])
    findings.push(...(yield* assess(solution, { purposes: ["load"], circuits })).findings, ...group.findings[at]);
  return { solutions, findings };
}
