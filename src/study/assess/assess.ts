/** The one assessment of a solved circuit. A cell, IEC_CHECK, the steps, a Status, the pane and a report all show its findings. */
import type { Circuit } from "../../cross-section/circuit/build";
import type { Solution } from "../../cross-section/solver/solution";
import { attempt, type Finding, InputError, refuse } from "../../findings";
import type { Label } from "../../inputs/labels";
import type { Purposes } from "../../inputs/situation";
import { attempting, type Work } from "../../numerics/work";
import { routeFindings } from "../../route/limits";
import { isOverloaded, overloaded } from "../../route/overload";
import { faultFindings } from "../rating/fault";
import { neighbourFindings } from "../rating/neighbours";
import {
  dryingFindings,
  eddyTableFindings,
  solutionFindings,
  temperatureFindings,
  usesEddyTables,
} from "../rating/solution";
import { Study } from "../rating/study";
import { dutyFindings } from "../rating/transients";
import { purposesOf, quantityOf, type ResultName } from "../results";
import { smallestSize } from "../sizing/smallest";
import { unusedFindings } from "../unused/unused";

export interface Asked {
  /** Results beside the rating. They bring their own findings. */
  results?: readonly ResultName[];
  /** What the call works out, which decides what is checked and which inputs count. */
  purposes: Purposes;
  /** The labels that are named if they are unused: all, unless given. */
  labels?: readonly Label[];
  /** All those of its cross-section, for a bare solution that was not alone. */
  circuits?: readonly Circuit[];
}

/** Undefined where the circuit has no such thing. */
export type ResultValue = number | InputError | undefined;

export interface Assessment {
  /** One for each result that was asked for. */
  values: readonly ResultValue[];
  findings: Finding[];
}

/** A continuous rating with these results beside it. */
export const ratingWith = (results: readonly ResultName[] = []): Asked => ({ results, purposes: purposesOf(results) });

/** One result; undefined where the circuit has no such thing. */
export function* valueOf(study: Study, name: ResultName): Work<number | undefined> {
  const quantity = quantityOf(name);
  if (quantity.purposes?.includes("transient") && study.crossSection.circuits.length > 1)
    refuse(name, "is not given among other rows, whose loads change too; IEC_GROUP_PROFILE follows them all");
  if (name === "smallest size") study.sizing ??= yield* smallestSize(study.input.given, study);
  else if (quantity.needs?.includes("load") && study.load !== undefined) yield* study.crossSection.atLoads();
  return quantity.of(study);
}

function addTo(findings: Finding[], more: readonly Finding[]): void {
  for (const finding of more) findings.push(finding);
}

/** The results that are asked for, each with the findings that it brings. */
function* valuesOf(study: Study, results: readonly ResultName[], findings: Finding[]): Work<ResultValue[]> {
  const values: ResultValue[] = [];
  for (const name of results) {
    const value = yield* attempting(valueOf(study, name));
    values.push(value);
    const own = value instanceof InputError ? [] : attempt(() => quantityOf(name).findings?.(study) ?? []);
    if (!(own instanceof InputError)) addTo(findings, own);
  }
  return values;
}

const NO_VALUES: readonly ResultValue[] = [];

/** A study is of a circuit at its rating. The load and the duty of a bare solution are the caller's to check. */
export function* assess(subject: Study | Solution, asked: Asked): Work<Assessment> {
  const { results, purposes, labels } = asked;
  const study = subject instanceof Study ? subject : undefined;
  const solution = subject instanceof Study ? subject.rated : subject;
  const circuits = study?.crossSection.circuits ?? asked.circuits ?? [solution.circuit];
  const findings: Finding[] = [];
  let values = NO_VALUES;
  if (study && isOverloaded(study.load, study.rating))
    findings.push(overloaded({ load: study.load, rating: study.rating }));
  if (!solution.rated) addTo(findings, temperatureFindings(solution));
  if (study?.crossSection.isCoupled) addTo(findings, neighbourFindings(study));
  addTo(findings, solution.circuit.findings);
  if (usesEddyTables(solution)) addTo(findings, yield* eddyTableFindings(solution, circuits.length === 1));
  addTo(findings, solutionFindings(solution, circuits));
  if (!solution.rated) addTo(findings, dryingFindings(solution));
  if (study) {
    if (study.load !== undefined && solution.circuit.installation.drying?.mode === "avoid") {
      const loaded = yield* study.crossSection.atLoads();
      if (!(loaded instanceof InputError)) addTo(findings, dryingFindings(loaded[study.index]));
    }
    if (purposes.includes("fault")) addTo(findings, faultFindings(solution));
    if (purposes.includes("limits")) {
      if (study.input.length !== undefined && study.load !== undefined) yield* study.crossSection.atLoads();
      addTo(findings, routeFindings(study));
    }
    addTo(findings, dutyFindings(study));
    if (results?.length) values = yield* valuesOf(study, results, findings);
  }
  addTo(findings, unusedFindings(solution.circuit, purposes, labels));
  return { values, findings };
}
