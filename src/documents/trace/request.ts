/** A call, and the steps of one that stands alone. */
import { type Grid, isSingle, type Origin } from "../../cells/cell";
import { readLabelled } from "../../cells/labelled";
import { Labels } from "../../cells/labels";
import { resolve } from "../../cross-section/inputs/resolve";
import { studyOf } from "../../study/rating/study";
import { attempt, ignoreWarnings, InputError, refuse } from "../../findings";
import type { Explanation } from "../../explain/step";
import type { Call } from "../../formula/evaluate";
import { solveLayout } from "../../functions/circuit/parallel";
import { findFunction } from "../../functions/registry";
import type { Declaration } from "../../functions/runtime/declaration";
import { explainCall } from "../../functions/runtime/run";
import { finish } from "../../numerics/work";
import type { Subject } from "../subject";

export const SCHEDULE = findFunction("IEC_SCHEDULE") as Declaration;
export const AMPACITY = findFunction("IEC_AMPACITY") as Declaration;

export type Request = Pick<Call, "declaration" | "args">;

export interface Trace {
  explanation: Explanation;
  /** Arguments that the steps do not list cell by cell, such as a record of loads. */
  ranges?: Request["args"];
  /** Worked out only for a report. Undefined where the steps have no cable. */
  subject?: () => Subject | undefined;
}

export const labelsOf = ({ rest }: Declaration): Labels => Labels.of(rest?.specs ?? {});
const positionals = ({ parameters }: Declaration): number => Object.keys(parameters).length;
export const labelled = ({ declaration, args }: Request): Grid[] =>
  args.slice(positionals(declaration)).map((grid) => grid ?? [[null]]);

/** The same call with more labelled arguments. */
export function withInputs(request: Request, inputs: Grid[]): Request {
  const { declaration, args } = request;
  if (inputs.length === 0) return request;
  if (!declaration.rest) refuse(declaration.name, "takes no labelled inputs; give its arguments between the brackets");
  const fixed = Array.from({ length: positionals(declaration) }, (_, index) => args[index]);
  return { declaration, args: [...fixed, ...labelled(request), ...inputs] };
}

function subjectOf(request: Request, origin: Origin): Subject | undefined {
  const labels = labelsOf(request.declaration);
  if (!labels.find("installation")) return undefined;
  const rest = labelled(request);
  const reading = { origin, warn: ignoreWarnings };
  const subject = attempt((): Subject => {
    const input = resolve(readLabelled(rest, { labels, ...reading }).values);
    if (request.declaration.name !== "IEC_PARALLEL") return { study: finish(studyOf(input)) };
    const { study, names, phases } = finish(
      solveLayout(request.args[0] ?? [[null]], input, { ...reading, checking: false, rest }),
    );
    return { study, cables: names.map((name, at) => ({ name: String(name), phase: phases[at] })) };
  });
  // A cyclic rating from six ratios has steps but no cable.
  return subject instanceof InputError ? undefined : subject;
}

/** Undefined for a function that has no steps. Throws InputError on bad input. */
export function traceAlone(request: Request, origin: Origin): Trace | undefined {
  const explanation = explainCall(request.declaration, request.args, origin);
  if (!explanation) return undefined;
  const { chosen } = explanation;
  const ranges = request.args.slice(0, positionals(request.declaration)).filter((grid) => grid && !isSingle(grid));
  return {
    explanation,
    ranges,
    subject: () => (chosen ? { study: finish(studyOf(resolve(chosen))) } : subjectOf(request, origin)),
  };
}
