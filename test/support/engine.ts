/** The engine's steps for inputs as they are given, each run without a pause. */
import { resolve } from "../../src/cross-section/inputs/resolve";
import { crossSectionOf } from "../../src/cross-section/placing/cross-section";
import { explainCircuit, explainLoad } from "../../src/explain/circuit";
import { finish } from "../../src/numerics/work";
import { studyOf } from "../../src/study/rating/study";

export const circuitOf = (given) => finish(crossSectionOf([{ input: resolve(given) }])).circuits[0];

export const studied = (given) => finish(studyOf(resolve(given)));

export const explained = (given) => finish(explainCircuit(studied(given)));

export const explainedAt = (given, current) => finish(explainLoad(resolve(given), current));
