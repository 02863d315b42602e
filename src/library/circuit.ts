/** One circuit, for a program. Each function throws InputError on bad input. */
import { explainCircuit } from "../explain/circuit";
import type { Explanation } from "../explain/step";
import { amperes } from "../inputs/resolved/power";
import { hottest } from "../cross-section/solver/solution";
import { CIRCUIT_LABELS } from "../inputs/labels";
import { readCell } from "../cells/read-value";
import { resultNamed } from "../functions/circuit/outputs";
import { sentencesOf } from "../sentences";
import { assess, valueOf } from "../study/assess/assess";
import { atLoad, studyOf } from "../study/rating/study";
import { finish } from "../numerics/work";
import { type Inputs, readCircuit } from "./inputs";
import { ALL_PURPOSES, type ResultName } from "../study/results";
import { type Finding, ignoreWarnings } from "../findings";

export interface Rating {
  /** The continuous rating, A a phase. */
  rating: number;
  /** What there is to say of it, as data. `sentenceOf` puts one into words. */
  findings: Finding[];
  /** The same in words. */
  warnings: string[];
  /** Any quantity that IEC_RESULT names; undefined where the circuit has no such thing. */
  result(name: ResultName): number | undefined;
}

export function rate(inputs: Inputs): Rating {
  const findings: Finding[] = [];
  const study = finish(studyOf(readCircuit(inputs, (finding) => findings.push(finding))));
  findings.push(...finish(assess(study, { purposes: ALL_PURPOSES })).findings);
  return {
    rating: study.rating,
    // Circuits of one kind share their findings, and the caller may change these.
    findings: structuredClone(findings),
    warnings: sentencesOf(findings),
    result: (name) => finish(valueOf(study, resultNamed(name, "name"))),
  };
}

/** The hottest conductor (°C) at a steady current: A a phase, or a power with its unit. */
export function temperature(current: number | string, inputs: Inputs): number {
  const input = readCircuit(inputs);
  const given = readCell(current, { name: "current", spec: CIRCUIT_LABELS.load });
  return hottest(finish(atLoad(input, amperes(given, input, "current", ignoreWarnings))));
}

/** Every step of a circuit's rating. */
export const explain = (inputs: Inputs): Explanation => finish(explainCircuit(finish(studyOf(readCircuit(inputs)))));
